# 60,000 t a year on HSS cells with 2 minutes of anode effect a cell-day and 16.5 MWh/t. In 2008 a quarter is still made so.
# For each minute and tonne, HSS emits 0.099 * 0.56 * (6.5 + 9.2 * 0.085 * 0.52) = 0.38290412 t at the lower limit, and
# 0.099 * 1.44 * (6.5 + 9.2 * 0.085 * 1.48) = 1.09163324 t at the upper. PFPB emits 0.133 * 1.12 * 6.96 = 1.0367616 t.
case: applicability.yaml
set:
  project.start: 2008-01-01
  project.current_technology: HSS
  project.project_technology: PFPB
  crediting_period.start: 2008-01-01
  baseline_pfc: {tier: 2, method: slope, manual_termination: 0.98}
  history: [{year: 2005-2007, production: 60000, aef: 1, aed: 2, electricity: 16.5}]
  benchmarks:
    - {year: 2006, technology: HSS, pfc_average: 5, pfc_top20: 0.9, electricity: 16.6}
    - {year: 2006, technology: PFPB, pfc_average: 0.32, pfc_top20: 0.06, electricity: 14.7}
  project_pfc: [{measured: 2008-03-15, method: slope, coefficient: 0.133, c2f6_ratio: 0.05, uncertainty: 0.12, anode_effects: 21}]
  monitoring:
    - {year: 2008, technology: HSS, production: 15000, aef: 1, aed: 2, electricity: 16.5}
    - {year: 2008, technology: PFPB, production: 45000, aef: 0.2, aed: 1.5, electricity: 14.5}
  supply: [{year: 2008, grid_mwh: 900000, grid_ef: 1, grid_losses: 0, captive_mwh: 0}]
tests:
  each takes its own coefficient:
    expect: {MP.2008: 60000, MP_EC.2008: 0, PE_PFC_potline.2008.HSS: 32749.0, PE_PFC_potline.2008.PFPB: 13996.3, LE.2008: 0,
             ER.2008: 89203.2, campaign_is_measured: pass, technology_is_old_or_new: pass, old_cells_are_as_before: pass,
             supply_is_explained: pass, anode_effects_are_usual: pass}
  neutral old cells earn and cost nothing:
    set: {options.unconverted_cells: neutral}
    expect: {MP.2008: 45000, PE_PFC.2008: 13996.3, ER.2008: 110465.1, supply_matches_consumption: pass}
  and use up the historic capacity first:
    set: {options.unconverted_cells: neutral, monitoring.2008.HSS.production: 25000}
    expect: {MP_historic.2008: 35000, MP_EC.2008: 10000}
  equation 12 looks at the new cells alone:
    set: {monitoring.2008.PFPB.electricity: 14.9}
    expect: {E_project.2008: 14.9, LE.2008: = 0.2 * 45000}
  old cells take a measured baseline's slope, raised by its uncertainty:
    set:
      baseline_pfc: {tier: 3, method: slope, coefficient: 0.1, c2f6_ratio: 0.1, uncertainty: 0.1, measured: 2007-05-01, anode_effects: 20}
    expect: {PE_PFC_potline.2008.HSS: = 0.11 * 2 * 7.42 * 15000}
  a third technology takes its own default:
    set: {monitoring.2008.HSS.technology: VSS}
    expect: {coefficient_PJ.2008.HSS: 0.092, technology_is_old_or_new: fail}
  a word that is no technology is questioned:
    set: {monitoring.2008.PFPB.technology: AP30}
    expect: {coefficient_PJ.2008.PFPB: 0.133, technology_is_old_or_new: fail}
  old cells that are much better than before:
    set: {monitoring.2008.HSS.aef: 0.6}
    expect: {old_cells_are_as_before: fail}
  old cells with much less power:
    set: {monitoring.2008.HSS.electricity: 15.6}
    expect: {old_cells_are_as_before: fail}
  one follows the other, and the potline has all its days:
    set: {monitoring.2008.HSS.last_day: 2008-03-31, monitoring.2008.PFPB.first_day: 2008-04-01}
    expect: {MP_capacity.2008: 60000, row_covers_its_days: pass}
  a month between them is missed:
    set: {monitoring.2008.HSS.last_day: 2008-03-31, monitoring.2008.PFPB.first_day: 2008-05-01}
    expect: {MP_capacity.2008: = 60000 * 336 / 366, row_covers_its_days: fail}
  a potline that has not joined is outside, though its records are given:
    set:
      history:
        - {year: 2005-2007, potline: A, production: 45000, aef: 1, aed: 2, electricity: 16.5}
        - {year: 2005-2007, potline: B, production: 15000, aef: 1, aed: 2, electricity: 16.5}
      monitoring:
        - {year: 2008, potline: B, technology: HSS, production: 15000, aef: 1, aed: 2, electricity: 16.5}
        - {year: 2008, potline: A, production: 45000, aef: 0.2, aed: 1.5, electricity: 14.5}
      potlines: [{name: B, joined: 2009-01-01}]
    expect: {MP_capacity.2008: 45000, ER.2008: 110465.1, supply_is_explained: pass, baseline_rests_on_joined_lines: pass}
  cells that perform as before, under a lower slope:
    set:
      project_pfc.coefficient: 0.044
      monitoring: [{year: 2008, production: 60000, aef: 1, aed: 2, electricity: 16.5}]
    expect: {cells_are_converted: fail}
  the same power, with far fewer anode effects:
    set: {monitoring: [{year: 2008, production: 60000, aef: 0.2, aed: 1.5, electricity: 16.5}]}
    expect: {cells_are_converted: pass}
  less power is metered than the metal took:
    set: {supply.grid_mwh: 860000}
    expect: {supply_at_stake.2008: 3964.6}
  a dirtier potline that is only promised:
    set:
      history:
        - {year: 2005-2007, potline: A, production: 45000, aef: 1, aed: 2, electricity: 16}
        - {year: 2005-2007, potline: B, production: 15000, aef: 2, aed: 2, electricity: 17}
      monitoring: [{year: 2008, potline: A, production: 45000, aef: 0.2, aed: 1.5, electricity: 14.5}]
      potlines: [{name: B, joined: 2015-01-01}]
    # Half a minute more of anode effect, and 0.25 MWh more, for each of 45,000 t.
    expect: {promised_lines_at_stake.2008: 19865.3, baseline_rests_on_joined_lines: fail}
  other users who take as much each year:
    set:
      monitoring: &two_years [{year: 2008-2009, production: 60000, aef: 0.2, aed: 1.5, electricity: 14.5}]
      supply: [{year: 2008-2009, grid_mwh: 900000, other_mwh: 30000, grid_ef: 1, grid_losses: 0, captive_mwh: 0}]
    expect: {other_use_is_steady: pass, other_use_has_a_source: fail}
  other users who take twice as much in one year:
    set:
      monitoring: *two_years
      supply: [{year: 2008-2009, grid_mwh: 900000, other_mwh: 30000, grid_ef: 1, grid_losses: 0, captive_mwh: 0, source: Meters}]
      supply.2009.other_mwh: {value: 60000, source: Meters}
    expect: {other_use_at_stake.2009: 15000, other_use_is_steady.2009: fail, other_use_has_a_source: pass}
