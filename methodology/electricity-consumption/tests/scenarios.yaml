# The captive plant emits 1,800 tCO2 for 2,000 MWh, which is 0.9 tCO2/MWh.
case:
  use: project
  supply: [{year: 2010, grid_mwh: 600, grid_ef: 0.5, captive_mwh: 400, captive_generation: 2000}]
  fuels: [{year: 2010, fuel: coal, amount: 1000, ncv: 18, ef: 100}]
tests:
  scenario A, option A1:
    set: &grid {supply.captive_mwh: 0, supply.grid_mwh: 1000, fuels: }
    expect: {supply_case.2010: A, electricity_emissions.2010: 600, approach_taken.2010: Combined margin of the grid (option A1),
             scenario_fits_supply: not_applicable, captive_plant_is_off_grid: not_applicable, values_serve_both_sides: pass,
             captive_plant_is_fossil: pass, whole_plant_is_allowed: not_applicable, grid_reach.2010: 1}
  scenario A as stated:
    set: {<<: *grid, supply_scenario: a}
    expect: {scenario_fits_supply: pass}
  scenario A stated beside a captive plant:
    set: {supply_scenario: a}
    expect: {scenario_fits_supply.2010: fail, supply_case.2010: C.III}
  scenario B stated beside the grid:
    set: {supply_scenario: b}
    expect: {scenario_fits_supply.2010: fail, supply_case.2010: C.III}
  scenario B, option B1:
    set: &captive {supply.grid_mwh: 0, supply.captive_mwh: 1000}
    expect: {supply_case.2010: B, electricity_emissions.2010: 900, captive_plant_is_off_grid: pass,
             approach_taken.2010: Factor of the captive plant (option B1), combustion_emissions: not_applicable}
  scenario B as stated:
    set: {<<: *captive, supply_scenario: b}
    expect: {scenario_fits_supply: pass, captive_plant_is_off_grid: not_applicable}
  a year off the grid beside one on it:
    set: {supply.grid_mwh: 0, supply.captive_mwh: 1, supply.2011: {grid_mwh: 1, grid_ef: 0.5, captive_mwh: 0}}
    expect: {captive_plant_is_off_grid.2010: fail, electricity_emissions: [= 0.9, = 0.6]}
  a year that uses nothing:
    set: {supply.grid_mwh: 0, supply.captive_mwh: 0, fuels: }
    expect: {electricity_emissions.2010: 0, captive_plant_is_off_grid: not_applicable}
  option A2 for a project, though a factor is given:
    set: {<<: *grid, grid_option: a2}
    expect: {electricity_emissions.2010: = 1300 * 1.2, approach_taken.2010: Default for the grid (option A2)}
  option A2 for a baseline, under half hydro:
    set: {<<: *grid, grid_option: a2, supply.grid_ef: , use: baseline, hydro_share: 49.9 %}
    expect: {electricity_emissions.2010: = 400 * 1.03, values_serve_both_sides: pass, project_total.2010: 0}
  and at half:
    set: {<<: *grid, grid_option: a2, use: baseline, hydro_share: 50 %}
    expect: {electricity_emissions.2010: = 250 * 1.03}
  defaults where nothing is given:
    set: {default_factors: true, supply.grid_ef: , fuels: }
    expect: {grid_option: a2, captive_option: b2, EF.2010: = 1.3, approach_taken.2010: Default for the grid (option A2)}
  defaults for the one year that lacks data:
    set: {default_factors: true, supply.2011: {grid_mwh: 1000, captive_mwh: 0}, supply.2012: {grid_mwh: 0, captive_mwh: 1000}}
    expect: {grid_option: a1, captive_option: b1, EF: [= 0.9, = 1.3, = 1.3], approach_taken.2011: Default for the grid (option A2)}
  a baseline that uses less than the project:
    set: {<<: *grid, grid_option: a2, use: baseline, supply.project_mwh: 1001}
    expect: {electricity_emissions.2010: = 1300 * 1.2, values_serve_both_sides.2010: fail}
  a baseline that uses as much:
    set: {<<: *grid, use: baseline, supply.project_mwh: 1000}
    expect: {electricity_emissions.2010: = 500 * 1.03}
  a baseline whose other sources make it the larger:
    set: {<<: *grid, use: baseline, supply.project_mwh: 1001, supply.baseline_mwh: 1002}
    expect: {electricity_emissions.2010: = 500 * 1.03}
  a project that uses less than the baseline:
    set: {<<: *grid, grid_option: a2, hydro_share: 0, supply.baseline_mwh: 1001}
    expect: {electricity_emissions.2010: = 400 * 1.03, values_serve_both_sides.2010: fail}
  a project that uses as much:
    set: {<<: *grid, supply.baseline_mwh: 1000}
    expect: {electricity_emissions.2010: 600}
  a project's total cannot be less than this source:
    set: {<<: *grid, supply.baseline_mwh: 999, supply.project_mwh: 1}
    expect: {electricity_emissions.2010: 600}
  leakage is the increase:
    set: {<<: *grid, use: leakage, supply.without_project_mwh: 900}
    expect: {electricity_used.2010: 100, electricity_emissions.2010: 60, baseline_total.2010: 0}
  a decrease is no leakage:
    set: {<<: *grid, use: leakage, supply.without_project_mwh: 1100}
    expect: {electricity_used.2010: 0, electricity_emissions.2010: 0}
  nothing is taken off a project:
    set: {<<: *grid, supply.without_project_mwh: 900}
    expect: {electricity_used.2010: 1000}
  leakage below the baseline, with the project's total not known:
    set: {<<: *grid, use: leakage, supply.baseline_mwh: 5000}
    expect: {electricity_emissions.2010: 600}
  and with it known:
    set: {<<: *grid, use: leakage, supply.baseline_mwh: 5000, supply.project_mwh: 4000}
    expect: {electricity_emissions.2010: 515}
  option B2 for a project:
    set: {<<: *captive, captive_option: b2}
    expect: {electricity_emissions.2010: 1300, approach_taken.2010: Default for captive plant (option B2)}
  option B2 for a baseline:
    set: {<<: *captive, captive_option: b2, use: baseline}
    expect: {electricity_emissions.2010: 400}
  option B2 for a baseline that uses less than the project:
    set: {<<: *captive, captive_option: b2, use: baseline, supply.project_mwh: 1001}
    expect: {electricity_emissions.2010: 1300}
  option B2 for a project that uses less than the baseline:
    set: {<<: *captive, captive_option: b2, supply.baseline_mwh: 1001}
    expect: {electricity_emissions.2010: 400}
  case C.I:
    set: {supply_scenario: c1, supply_justification: Demand always exceeds the plant's capacity, fuels: }
    expect: {verdict: calculated, electricity_emissions.2010: 600, EF_CAP: not_applicable, single_source_is_justified: pass}
  case C.II has no losses:
    set: {supply_scenario: c2, supply_justification: The transformer is always at its limit, supply.grid_ef: }
    expect: {verdict: calculated, electricity_emissions.2010: 900, single_source_is_justified: pass, captive_reach.2010: 1}
  case C.I without its justification:
    set: {supply_scenario: c1}
    expect: {supply_case.2010: C.III, electricity_emissions.2010: 1080, single_source_is_justified: fail}
  case C.II without it:
    set: {supply_scenario: c2}
    expect: {electricity_emissions.2010: 1080, single_source_is_justified: fail}
  case C.III for a project, where the captive factor is higher:
    expect: {EF.2010: = 0.9, electricity_emissions.2010: 1080, single_source_is_justified: not_applicable, grid_reach.2010: 1}
  and where the grid's is:
    set: {supply.grid_ef: 1}
    expect: {electricity_emissions.2010: 1200}
  case C.III for a baseline, where the grid's factor is lower:
    set: {use: baseline}
    expect: {electricity_emissions.2010: 515}
  and where the captive one is:
    set: {use: baseline, supply.grid_ef: 1}
    expect: {electricity_emissions.2010: 927}
  equal factors, for a project:
    set: {supply.grid_ef: 0.9}
    expect: {grid_weight.2010: 1, EF.2010: = 0.9}
  equal factors, for a baseline:
    set: {supply.grid_ef: 0.9, use: baseline}
    expect: {grid_weight.2010: 1, EF.2010: = 0.9}
  case C.III in a year that takes all from the grid:
    set: {supply_scenario: c3, supply.captive_mwh: 0}
    expect: {EF.2010: = 0.9, fuels_are_used: pass, captive_plant_is_possible: pass}
  option B3 counts all fuel:
    set: {<<: *captive, captive_option: b3, supply.captive_generation: }
    expect: {verdict: calculated, electricity_emissions.2010: 1800, EF: not_applicable, whole_plant_is_allowed: pass,
             approach_taken.2010: All fuel burnt (option B3), electricity_used.2010: 1000, fuel_tonnes.2010.coal: 1800}
  option B3 by carbon:
    set: {<<: *captive, captive_option: b3, fuels.carbon: 60 %, use: leakage}
    expect: {electricity_emissions.2010: 2200}
  option B1 does not go by carbon:
    set: {<<: *captive, fuels.carbon: 60 %}
    expect: {electricity_emissions.2010: 900, fuel_tonnes.2010.coal: 900}
  option B3 takes the upper limit whatever the baseline uses:
    set: {<<: *captive, captive_option: b3, supply.baseline_mwh: 5000, fuels: [{year: 2010, fuel: lignite, amount: 1000}]}
    expect: {electricity_emissions.2010: 2484}
  option B4 needs no meter:
    set: {captive_option: b4, captive_capacity: 500 kW, supply: [{year: 2010, grid_mwh: 0}], fuels: }
    expect: {verdict: calculated, missing: [], electricity_emissions.2010: 5700, approach_taken.2010: Rated capacity (option B4)}
  option B4 is not for a baseline:
    set: {<<: *captive, captive_option: b4, captive_capacity: 1, use: baseline}
    expect: {verdict: undetermined, whole_plant_is_allowed.2010: fail, electricity_emissions.2010: unknown}
  option B3 is not for a site on the grid:
    set: {captive_option: b3}
    expect: {verdict: undetermined, whole_plant_is_allowed.2010: fail}
  captive power without fuel:
    set: {supply.captive_without_fuel: 1}
    expect: {captive_plant_is_fossil: fail}
  none of it:
    set: {supply.captive_without_fuel: 0}
    expect: {captive_plant_is_fossil: pass}
  or from waste heat:
    set: {supply.captive_without_fuel: 1, captive_renewables: false}
    expect: {captive_plant_is_fossil: pass}
  IPCC limits follow the side that uses more, year by year:
    set:
      supply: [{year: 2010, grid_mwh: 0, captive_mwh: 1000, captive_generation: 1000, baseline_mwh: 900},
               {year: 2011, grid_mwh: 0, captive_mwh: 1000, captive_generation: 1000, baseline_mwh: 1100}]
      fuels: [{year: 2010-2011, fuel: lignite, amount: 1000}]
    expect: {electricity_emissions: [= 21.6 * 115, = 5.5 * 90.9], captive_plant_is_steady: pass, captive_plant_is_usual: pass}
  a calorific value at the top of the IPCC's range:
    set: {fuels: [{year: 2010, fuel: lignite, amount: 1000, ncv: 21.6}]}
    expect: {ncv_is_not_high: pass}
  and above it:
    set: {fuels: [{year: 2010, fuel: lignite, amount: 1000, ncv: 21.7}]}
    expect: {ncv_is_not_high.2010.lignite: fail}
  which only option B1 questions:
    set: {captive_option: b2, fuels: [{year: 2010, fuel: lignite, amount: 1000, ncv: 21.7}]}
    expect: {ncv_is_not_high: not_applicable}
