case:
  use: project
  supply: [{year: 2010-2012, grid_mwh: 1000, grid_ef: 0.6, grid_losses: 6 %, captive_mwh: 0}]
tests:
  a steady supply:
    expect: {no_supply_year_is_left_out: pass, consumption_is_steady: pass, grid_ef_is_usual: pass, grid_emits: pass,
             grid_ef_is_steady: pass, losses_are_usual: pass, grid_ef_matches_units: not_applicable}
  a year left out:
    set: {supply.2011: }
    expect: {no_supply_year_is_left_out: fail, years_without_supply: [2011]}
  fuels for a later year:
    set: {fuels: [{year: 2013, fuel: diesel, amount: 1}]}
    expect: {years_without_supply: [2013]}
  a year at each limit:
    set: {supply.2011: {grid_mwh: 200, grid_ef: 0.9, grid_losses: 2 %, captive_mwh: 0}}
    expect: {consumption_is_steady: pass, grid_ef_is_steady: pass, losses_are_usual: pass}
  a year beyond each, which does not taint the others:
    set: {supply.2011: {grid_mwh: 199, grid_ef: 0.91, grid_losses: 1.9 %, captive_mwh: 0}}
    expect: {consumption_is_steady.2011: fail, grid_ef_is_steady.2011: fail, losses_are_usual.2011: fail,
             consumption_is_steady.2010: pass, grid_ef_is_steady.2012: pass, losses_are_usual.2010: pass}
  dated records that start late in a year:
    set: {supply.2010.record_days: 31, supply.2010.grid_mwh: 80}
    expect: {consumption_is_steady.2010: not_applicable, consumption_is_steady.2011: pass}
  a factor in t/kWh, and losses divided by 100 twice:
    set: {supply.grid_ef: 0.0006, supply.grid_losses: 0.06 %}
    expect: {grid_ef_is_usual.2010: fail, losses_are_usual.2010: fail}
  a factor in lb/kWh:
    set: {supply.grid_ef: 1.51}
    expect: {grid_ef_is_usual.2010: fail}
  the ends of the usual ranges:
    set: {supply.2010.grid_ef: 1.5, supply.2011.grid_ef: 0.005, supply.grid_losses: 0.5 %}
    expect: {grid_ef_is_usual: pass, losses_are_usual: pass}
  a grid with no CO2 and no losses:
    set: {supply.grid_ef: 0, supply.grid_losses: 0}
    expect: {grid_emits.2010: fail, grid_ef_is_usual: not_applicable, grid_ef_is_steady: pass, losses_are_usual: pass}
  a stated factor beside the units:
    set:
      supply.2010.grid_ef: 0.55
      grid: {operating_margin: average, project_type: other}
      grid.units: [{year: 2009, name: Gas, commissioned: 2005-01-01, generation: 100, emissions: 50, low_cost: false}]
    expect: {grid_ef_matches_units.2010: pass, grid_ef_matches_units.2011: fail}
  a year three from the others has none to be compared with:
    set: {supply.2015: {grid_mwh: 1, grid_ef: 0.1, grid_losses: 30 %, captive_mwh: 0}}
    expect: {grid_ef_is_steady.2015: not_applicable, consumption_is_steady.2015: not_applicable, losses_are_usual.2015: pass,
             grid_ef_is_usual.2015: pass}
  one small year beside one other:
    set: {supply.2010: , supply.grid_mwh: 1, supply.2012.grid_ef: 0.901, supply.2012.grid_losses: 19 %}
    expect: {grid_ef_is_steady.2012: fail, losses_are_usual.2012: fail}
  a year that takes nothing from the grid is not judged, and judges no other:
    set: {supply.2011: {grid_mwh: 0, grid_ef: 1.9, grid_losses: 50 %, captive_mwh: 0}}
    expect: {grid_ef_is_usual.2011: not_applicable, losses_are_usual.2011: not_applicable, nearby_losses.2010: [= 0.06]}
  dated records that end early in a year:
    set: {supply.record_days: 31, supply.2012.grid_mwh: 80}
    expect: {may_be_part_year.2011: false, consumption_is_steady.2012: not_applicable}
  a stated factor just beyond the units':
    set:
      supply.2010.grid_ef: 0.551
      grid: {operating_margin: average, project_type: other}
      grid.units: [{year: 2009, name: Gas, commissioned: 2005-01-01, generation: 100, emissions: 50, low_cost: false}]
    expect: {grid_ef_matches_units.2010: fail}
