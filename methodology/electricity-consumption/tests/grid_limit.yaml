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
