case: applicability.yaml
tests:
  a measured slope and the grid:
    expect:
      EF_CF4_PJ.2008: = 0.1 * 0.5 * 1.1
      PE_PFC.2008: = 0.055 * (6500 + 0.05 * 9200) / 1000 * 150000
      PE_elec.2008: = 14 * 150000 * 0.8 * 1.05
      PE.2008: = 57420 + 1764000
      LE.2008: 0
      ER.2008: = 2138936 - 1821420
      CER.2008: 317516
      campaign_is_measured: pass
      campaign_has_enough_anode_effects: pass
      ratio_is_measured: pass
      reductions_are_positive: pass
      years_are_consecutive: pass
  overvoltage:
    set: {project_pfc.method: overvoltage, project_pfc.coefficient: 1.5, project_pfc.kill_practice: slow}
    expect: {EF_CF4_PJ.2008: = 1.5 * 1.9 / 95 * 1.1, campaign_suits_kill_practice: pass}
  Tabereaux, for prebake:
    set: {project_pfc.method: tabereaux, project_pfc.kill_practice: slow, project_pfc.anode_effects: 14, project_pfc.c2f6_ratio: }
    expect: {EF_CF4_PJ.2008: = 1.698 * 0.08 / 0.95 * 0.5 * 1.1, ratio_PJ.2008: 0.1, campaign_suits_kill_practice: fail,
             campaign_has_enough_anode_effects: fail, ratio_is_measured: fail}
  no campaign by the year's end:
    set: {project_pfc.measured: 2009-01-01}
    expect: {EF_CF4_PJ.2008: = 0.143 * 0.5 * 1.06, EF_C2F6_PJ.2008: = 0.07579 * 0.121 * 1.11, campaign_is_measured: fail}
  no campaign, in a forecast by overvoltage:
    set: {project_pfc: , monitoring.2008.aef: , monitoring.2008.forecast: true}
    expect: {EF_CF4_PJ.2008: = 1.16 * 0.02 * 1.24, campaign_is_measured: not_applicable}
  the last campaign, and a potline's own:
    set:
      project_pfc.2008-12-31.B: {method: slope, coefficient: 0.2, c2f6_ratio: 0.05, uncertainty: 0}
      monitoring:
        - {year: 2008, potline: A, production: 100000, aef: 0.25, aed: 2, electricity: 14}
        - {year: 2008, potline: B, production: 50000, aef: 0.5, aed: 2, electricity: 17}
    # B's own campaign holds for the last of 366 days.
    expect: {EF_CF4_PJ: [0.055, = (0.11 * 365 + 0.2) / 366], PE_PFC.2008: = (5500 + (5500 * 365 + 10000) / 366) * 6.96,
             E_project.2008: 15, LE_consumption.2008: 0}
  one of two potlines has no campaign:
    set: {project_pfc.potline: A, monitoring.2008.potline: A, monitoring.2008.B: {production: 1, aef: 1, aed: 1, electricity: 14}}
    expect: {campaign_is_measured: fail, campaign_is_recent: pass}
  a campaign three years old to the day:
    set: {project_pfc.measured: 2005-12-31}
    expect: {campaign_is_recent: pass}
  and a day older:
    set: {project_pfc.measured: 2005-12-30}
    expect: {campaign_is_recent: fail}
  one potline's campaign is too old:
    set:
      project_pfc: [{measured: 2005-01-01}, {measured: 2008-01-01, potline: B}]
      monitoring: [{year: 2008, potline: A}, {year: 2008, potline: B}]
    expect: {campaign_is_recent: fail}
  losses default to 20% and spare the baseline:
    set: {supply.2008.grid_losses: , supply.2008.grid_ef: 0.5}
    expect: {PE_elec.2008: = 2100000 * 0.5 * 1.2, BE_elec.2008: = 2482000 * 0.5}
  the grid factor has no default:
    set: {supply.2008.grid_ef: }
    expect: {verdict: eligible, ER.2008: unknown, missing: [supply.2008.grid_ef]}
  the grid factor from power units:
    set:
      supply.2008.grid_ef:
      grid.operating_margin: average
      grid.units:
        - {year: 2007, name: Coal, commissioned: 2000-01-01, generation: 300, emissions: 300, low_cost: false}
        - {year: 2007, name: Wind, commissioned: 2006-01-01, generation: 100, emissions: 0, low_cost: true, cdm: true}
    expect: {EF.2008: = 0.5 * 0.75 + 0.5 * 1}
  electricity above the benchmark:
    set: {monitoring.2008.electricity: 15.5}
    expect: {LE_consumption.2008: = 0.5 * 150000 * 0.8, ER.2008: = 2138936 - 57420 - 15.5 * 150000 * 0.84 - 60000}
  transport, with the higher factor:
    set: &transport
      project.purchased_green_anodes: true
      anodes: [{year: 2008, consumption: 1500}]
      transport:
        - {year: 2008, mode: truck, distance: 100, trips: 50, load: 20, tef: 1, tef_measured: 2}
        - {year: 2008, mode: rail, distance: 200, trips: 4, load: 500, tef: 30, tef_measured: 20}
    expect: {LE_transport.2008: = (10 + 24) * 1500 / 3000, LE.2008: 17}
  transport, as printed:
    set: {<<: *transport, options.transport: literal}
    expect: {LE_transport.2008: = (10 / 20 + 24 / 500) * 1500}
  no anodes in that year:
    set: {project.purchased_green_anodes: true, anodes: [{year: 2008, consumption: 0}]}
    expect: {LE_transport.2008: 0}
  the lifetime ends within a year:
    set: {lifetime.2.remaining_years: 0.5}
    expect: {credited_share.2008: = 183 / 366, CER.2008: 158758}
  crediting starts within a year:
    set: {crediting_period.start: 2008-12-31}
    expect: {credited_share.2008: = 1 / 366, CER.2008: 867}
  a quarter of a year has a quarter of the capacity:
    set: {monitoring.2008.first_day: 2008-04-01, monitoring.2008.last_day: 2008-06-30}
    expect: {MP_historic.2008: = 120000 * 91 / 366, credited_share.2008: 1}
  one day:
    set: {monitoring.2008.first_day: 2008-04-01, monitoring.2008.last_day: 2008-04-01}
    expect: {days_covered.2008: 1}
  two potlines that cover different days:
    set:
      monitoring:
        - {year: 2008, potline: A, production: 1, first_day: 2008-01-01, last_day: 2008-01-10}
        - {year: 2008, potline: B, production: 1, first_day: 2008-01-05, last_day: 2008-01-20}
    expect: {days_covered.2008: 20}
  days that run backwards:
    set: {monitoring.2008.first_day: 2008-04-02, monitoring.2008.last_day: 2008-04-01}
    expect: {error: "run from 2008-04-02"}
  days outside the year:
    set: {monitoring.2008.last_day: 2009-01-01}
    expect: {error: "to 2009-01-01"}
  a negative year is carried forward:
    # 2009 makes 317,516 - 150,000 x (2 x 0.84 + 1 x 0.8) = -54,484.
    set:
      monitoring.2009: {production: 150000, aef: 0.25, aed: 2, electricity: 16}
      monitoring.2010-2011: {production: 150000, aef: 0.25, aed: 2, electricity: 14}
    expect: {ER.2009: -54484, CER: [317516, 0, 263032, 317516], carried_forward: [0, 0, 54484, 0], reductions_are_positive: fail}
  a negative first year, larger than the next:
    # 2008 makes 317,516 - 150,000 x (4 x 0.84 + 3 x 0.8) = -546,484.
    set:
      monitoring.2008.electricity: 18
      monitoring.2009-2010: {production: 150000, aef: 0.25, aed: 2, electricity: 14}
    expect: {CER: [0, 0, 88548], years_are_consecutive: pass}
  after the period nothing is credited, so a gap before it does not matter:
    set: {monitoring.2018: {production: 150000}}
    expect: {CER.2018: 0, reductions_are_positive: pass, years_are_consecutive: pass, creditable_total: 317516}
