case:
  supply: [{year: 2010, grid_mwh: 1000, captive_mwh: 0}]
  grid:
    operating_margin: average
    project_type: other
    units: [{year: 2009, name: Gas, commissioned: 2005-01-01, generation: 100, fuel: natural_gas, amount: 20, low_cost: false}]
tests:
  a project, for which a higher factor credits less:
    set: {use: project}
    expect: {grid_limit_credits_less: fail}
  a baseline:
    set: {use: baseline}
    expect: {grid_limit_credits_less: pass}
  a stated factor:
    set: {use: project, supply.2010.grid_ef: 0.5}
    expect: {grid_limit_credits_less: pass}
  the fuel's own calorific value alone:
    set: {use: project, grid.units.ncv: 48}
    expect: {grid_limit_credits_less: fail}
  all the fuel's own values:
    set: {use: project, grid.units.ncv: 48, grid.units.ef: 56}
    expect: {grid_limit_credits_less: not_applicable}
  an ex-post factor serves its own year alone:
    set: {use: baseline, grid.vintage: ex_post, grid.project_year: 2010, supply: [{year: 2010-2011, grid_mwh: 1000, captive_mwh: 0}]}
    expect: {ex_post_factor_is_the_years.2010: pass, ex_post_factor_is_the_years.2011: fail}
  published margins:
    set: {use: baseline, grid: {project_type: other, published: {OM: 0.9, BM: 0.7}}}
    expect: {EF.2010: 0.8}
  leakage never takes the captive plant's lower default:
    set: {use: leakage, captive_option: b2, supply: [{year: 2010, grid_mwh: 0, captive_mwh: 1000, project_mwh: 3000, baseline_mwh: 5000}]}
    expect: {electricity_emissions.2010: 1300}
  a captive plant on bagasse is outside the tool:
    set: &bagasse
      use: baseline
      supply: [{year: 2010, grid_mwh: 0, captive_mwh: 1000, captive_generation: 1000}]
      fuels: [{year: 2010, fuel: bagasse, amount: 900, ncv: 15, ef: 100}]
    expect: {captive_plant_is_fossil: fail, biofuel_adds_no_CO2: fail}
  none was burnt:
    set: {<<: *bagasse, fuels.amount: 0}
    expect: {biofuel_adds_no_CO2: pass}
