case:
  use: project
  supply: [{year: 2010, grid_mwh: 300, grid_ef: 0.8, grid_losses: 10 %, captive_mwh: 100, captive_generation: 200}]
  fuels: [{year: 2010, fuel: coal, amount: 100, ncv: 20, ef: 100}, {year: 2010, fuel: oil, amount: 10, ncv: 40, ef: 75}]
tests:
  both sources:
    expect: {verdict: calculated, EF_CAP.2010: = 230 / 200, EF.2010: = 1.15,
             electricity_emissions.2010: = 400 * 1.15 * 1.1, captive_use_is_generated: pass}
  the grid alone needs no fuel:
    set: {supply.captive_mwh: 0, fuels: }
    expect: {electricity_emissions.2010: 264, EF_CAP.2010: not_applicable, captive_use_is_generated: not_applicable}
  captive plant alone has no losses:
    set: {supply: [{year: 2010, grid_mwh: 0, captive_mwh: 200, captive_generation: 200}]}
    expect: {electricity_emissions.2010: 230, captive_use_is_generated: pass}
  default losses for a project:
    set: {supply.grid_losses: }
    expect: {electricity_emissions.2010: = 400 * 1.15 * 1.2}
  and for a baseline:
    set: {supply.grid_losses: , use: baseline}
    expect: {electricity_emissions.2010: = 400 * 0.8 * 1.03}
  conservative defaults:
    set: {supply.grid_ef: , fuels: , default_factors: true}
    expect: {electricity_emissions.2010: = 400 * 1.3 * 1.1}
  they yield to data:
    set: {default_factors: true}
    expect: {EF_CAP.2010: 1.15}
  they are never taken unasked:
    set: {supply.grid_ef: }
    expect: {verdict: undetermined, missing: [supply.2010.grid_ef]}
  a baseline's needs the share of hydro power:
    set: {supply.grid_ef: , default_factors: true, use: baseline}
    expect: {verdict: undetermined, missing: [hydro_share]}
  a fuel that is not named has no default:
    set: {fuels.2010.coal.ncv: , fuels.2010.oil.ef: }
    expect: {missing: [fuels.2010.coal.ncv, fuels.2010.oil.ef]}
  by volume and density:
    set: {fuels: [{year: 2010, fuel: diesel, amount: 100000 L, density: 0.84}]}
    expect: {fuel_emissions.2010.diesel: = 84 * 43.3 * 74.8 / 1000}
  by both mass and volume:
    set: {fuels.2010.oil.volume: 12}
    expect: {error: both by mass and by volume}
  more is taken than generated:
    set: {supply.captive_generation: 99}
    expect: {captive_use_is_generated: fail}
  no generation:
    set: {supply.captive_generation: 0}
    expect: {verdict: undetermined, missing: [], EF.2010: unknown}
  the combined margin, by a method that is not allowed:
    set:
      supply.grid_ef:
      grid: {operating_margin: simple, project_type: other}
      grid.units:
        - {year: 2009, name: Coal, commissioned: 2005-01-01, generation: 1, emissions: 1, low_cost: false}
        - {year: 2009, name: Hydro, commissioned: 2004-01-01, generation: 3, emissions: 0, low_cost: true}
    expect: {supply.2010.grid_ef: = 0.5 + 0.5 * 0.25, grid_method_is_allowed: fail}
