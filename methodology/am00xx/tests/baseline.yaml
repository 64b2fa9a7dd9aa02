case: applicability.yaml
tests:
  Tier 3 by slope, in the lowest year:
    expect:
      MP_CC: 120000
      baseline_year: 2006
      EF_CF4_BL: = 0.1 * 2 * 0.9
      BE_PFCE: = 0.18 * (6500 + 0.05 * 9200) / 1000
      E_consumption: = (100 * 16 + 120 * 17 + 80 * 18) / 300
      MP_historic.2008: 120000
      MP_EC.2008: 30000
      BE_PFC.2008: = 1.2528 * 120000 + 0.1 * 30000
      BE_elec.2008: = (5080 / 300 * 120000 + 15 * 30000) * 0.8
      BE.2008: = 153336 + 1985600
      tier_is_allowed: pass
      anode_effects_are_short: pass
      baseline_ratio_is_measured: pass
  the last year:
    set: {options.baseline_period: last_year}
    expect: {baseline_year: 2007, EF_CF4_BL: = 0.1 * 4 * 0.9}
  by overvoltage, whose lowest year is another:
    set: {baseline_pfc.method: overvoltage, baseline_pfc.coefficient: 1.5}
    expect: {baseline_year: 2005, EF_CF4_BL: = 1.5 * 9 / 90 * 0.9, method_has_coefficient: pass}
  by Tabereaux, for Søderberg:
    set: {baseline_pfc.method: tabereaux, baseline_pfc.coefficient: , history.2006.aef: 1.1}
    expect: {EF_CF4_BL: = 1.698 * 0.04 / 0.8 * 2.2 * 0.9, missing: [], coefficient_BL: not_applicable}
  with no measured ratio:
    set: {baseline_pfc.c2f6_ratio: }
    expect: {EF_C2F6_BL: 0.018, baseline_ratio_is_measured: fail}
  with one tenth chosen:
    set: {options.c2f6_ratio: one_tenth}
    expect: {EF_C2F6_BL: 0.018, EF_C2F6_PJ.2008: 0.0055}
  Tier 2 for HSS, at exactly 95%:
    set: &tier_2 {baseline_pfc: {tier: 2, method: slope, manual_termination: 95 %}}
    expect: {tier_is_allowed: pass, EF_CF4_BL: = 0.099 * 2 * 0.56, EF_C2F6_BL: = 0.11088 * 0.085 * 0.52}
  Tier 2 just under 95%:
    set: {baseline_pfc: {tier: 2, method: slope, manual_termination: 94.99 %}}
    expect: {tier_is_allowed: fail}
  no tier:
    set: {baseline_pfc.tier: , baseline_pfc.manual_termination: 99 %}
    expect: {tier_is_allowed: unknown}
  no method:
    set: {baseline_pfc.method: }
    expect: {method_has_coefficient: unknown}
  Tier 2 for VSS:
    set: {<<: *tier_2, project.current_technology: VSS}
    expect: {EF_CF4_BL: = 0.092 * 2 * 0.83, EF_C2F6_BL: = 0.15272 * 0.053 * 0.85, method_has_coefficient: pass}
  Tier 2 for SWPB:
    set: {<<: *tier_2, project.current_technology: SWPB}
    expect: {EF_CF4_BL: = 0.272 * 2 * 0.85, EF_C2F6_BL: = 0.4624 * 0.252 * 0.77}
  Tier 2 overvoltage for SWPB:
    set: {<<: *tier_2, project.current_technology: SWPB, baseline_pfc.method: overvoltage}
    expect: {EF_CF4_BL: = 3.65 * 0.1 * 0.57, method_has_coefficient: pass}
  and as the draft prints it:
    set: {<<: *tier_2, project.current_technology: SWPB, baseline_pfc.method: overvoltage, options.swpb_overvoltage: printed}
    expect: {EF_CF4_BL: = 2.65 * 0.1 * 0.57}
  Tier 2 overvoltage for CWPB:
    set: {<<: *tier_2, project.current_technology: CWPB, baseline_pfc.method: overvoltage, options.swpb_overvoltage: printed}
    expect: {EF_CF4_BL: = 1.16 * 0.1 * 0.76}
  Søderberg has no default overvoltage coefficient:
    set: {<<: *tier_2, baseline_pfc.method: overvoltage}
    expect: {method_has_coefficient: fail}
  AR4:
    set: {options.gwp: AR4}
    expect: {BE_PFCE: = 0.18 * (7390 + 0.05 * 12200) / 1000}
  AR5:
    set: {options.gwp: AR5}
    expect: {BE_PFCE: = 0.18 * (6630 + 0.05 * 11100) / 1000}
  AR6:
    set: {options.gwp: AR6, benchmarks.gwp: AR6}
    expect: {BE_PFCE: = 0.18 * (7380 + 0.05 * 12400) / 1000}
  benchmarks in other potentials:
    set: {benchmarks.gwp: AR5}
    expect: {error: "is in AR5 potentials"}
  the latest benchmark caps both rates:
    set:
      benchmarks.2008.HSS: {pfc_average: 1, electricity: 16}
      benchmarks.2009.HSS: {pfc_average: 0.1, electricity: 11}
    expect: {BE_PFCE_CC.2008: 1, E_elec_CC.2008: 16}
  no benchmark is early enough:
    set: {benchmarks.2007.HSS.year: 2009}
    expect: {missing: [benchmarks.2008.HSS.pfc_average, benchmarks.2008.HSS.electricity]}
  expansion compared with the area's technology:
    set: {options.expanded_technology: area}
    expect: {BE_IAI_EC.2008: 0.5, E_benchmark_EC.2008: 20}
  a weak year:
    set: {monitoring.2008.production: 100000}
    expect: {MP_historic.2008: 100000, MP_EC.2008: 0, BE_PFC.2008: 125280, BE_elec_EC.2008: 0}
  a weak year, as printed:
    set: {monitoring.2008.production: 100000, options.production_split: literal}
    expect: {MP_EC.2008: -20000, BE_PFC.2008: = 150336 - 2000, BE_elec.2008: = (2032000 - 300000) * 0.8}
  an idle year:
    set: {monitoring.2008.production: 0, supply.2008: {grid_mwh: 0, captive_mwh: 0}}
    expect: {ER.2008: 0, E_project.2008: not_applicable}
  half a tonne:
    set: {monitoring.2008.production: 0.5, monitoring.2008.electricity: 16}
    expect: {BE_elec.2008: = 5080 / 300 * 0.5 * 0.8, LE_consumption.2008: 0.4}
  two potlines are weighted by production:
    set:
      history.2006: 
      history.2006.A: {production: 90000, aef: 1, aed: 1, electricity: 17}
      history.2006.B: {production: 30000, aef: 2, aed: 2.5, electricity: 21}
    expect: {MP_CC: 120000, AEM_history.2006: 2, E_consumption: = (1600 + 1530 + 630 + 1440) / 300, anode_effects_are_short: fail}
  a potline that lacks a year is unknown, not idle:
    set: {history.2005.potline: A, history.2006.potline: A, history.2006.B: {production: 1, aef: 1, aed: 1, electricity: 17}}
    expect: {MP_CC: unknown, MP_history.2007: 80000}
  anode effects just over two minutes:
    set: {history.2006.aed: 2.01}
    expect: {anode_effects_are_short: fail}
  a slope of 1:
    set: {baseline_pfc.coefficient: 1}
    expect: {EF_CF4_BL: 1.8}
  a slope above 1:
    set: {baseline_pfc.coefficient: 1.16}
    expect: {error: "a baseline slope of 1.16"}
  a sound campaign:
    set: {baseline_pfc.measured: 2008-01-01, baseline_pfc.anode_effects: 15, baseline_pfc.kill_practice: fast}
    expect: {baseline_is_measured_first: pass, baseline_has_enough_anode_effects: pass, baseline_suits_kill_practice: pass}
  a late and short campaign, by an unsuited method:
    set: {baseline_pfc.measured: 2008-01-02, baseline_pfc.anode_effects: 14, baseline_pfc.kill_practice: slow}
    expect: {baseline_is_measured_first: fail, baseline_has_enough_anode_effects: fail, baseline_suits_kill_practice: fail}
  a campaign on the first day of the historic years:
    set: {baseline_pfc.measured: 2005-01-01}
    expect: {baseline_is_recent: pass}
  and one a day older:
    set: {baseline_pfc.measured: 2004-12-31}
    expect: {baseline_is_recent: fail}
  Tier 2 has no campaign to check:
    set: {<<: *tier_2, baseline_pfc.measured: 2009-01-01, baseline_pfc.anode_effects: 1}
    expect: {baseline_is_measured_first: not_applicable, baseline_has_enough_anode_effects: not_applicable}
  a log of anode effects:
    set:
      history.2006: {production: 120000, electricity: 17, cells: 2}
      anode_effect_log: [{date: 2006-02-01, duration: 1}, {date: 2006-02-01, duration: 2}, {date: 2006-07-04, duration: 6}]
    expect: {history.2006.aef: = 3 / 730, history.2006.aed: 3}
  cells over a leap year:
    set: {monitoring.2008.cells: 10}
    expect: {monitoring.2008.cell_days: 3660}
  a count of anode effects over ten days:
    set: {history.2006: {production: 1, aed: 2, electricity: 17, cells: 5, anode_effects: 20, first_day: 2006-01-01, last_day: 2006-01-10}}
    expect: {history.2006.aef: 0.4}
