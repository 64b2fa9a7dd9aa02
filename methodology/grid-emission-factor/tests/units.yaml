# Each year has 10,000 MWh, of which 5,000 are fossil: departures count from 20 MWh and 10 tCO2.
case:
  operating_margin: average
  project_type: other
  version: acm0002
  units:
    - {year: 2008-2010, name: Hydro, commissioned: 1980-01-01, generation: 5000, emissions: 0, low_cost: true}
    - {year: 2008-2010, name: Coal, commissioned: 2002-01-01, generation: 4000, emissions: 4000, low_cost: false}
    - {year: 2008-2010, name: Gas, commissioned: 2005-01-01, generation: 1000, emissions: 500, low_cost: false}
tests:
  a sound grid:
    expect: {least_generation.2010: 20, least_emissions.2010: 10, unit_is_possible: pass, unit_is_usual.2010.Gas: pass,
             unit_factor_is_steady: pass, low_cost_output_is_steady.2010.Hydro: pass, unit_keeps_its_facts.2010.Gas: pass,
             units_were_built: pass, no_unit_vanishes.2010: pass, no_old_unit_appears.2010: pass}
  pumped storage:
    set: {units.2010.Pumped: {commissioned: 2009-01-01, generation: -200, emissions: 0, low_cost: true}}
    expect: {no_unit_draws.2010: fail, draws_are_small.2010: pass, unit_is_possible: pass, low_cost_share: 0.5,
             OM: = 13500 / 29800, BM: = 4500 / 10000}
  a wrong sign:
    set: {units.2010.Hydro.generation: -5000}
    expect: {draws_are_small.2010: fail}
  an impossible factor:
    set: {units.2010.Gas.emissions: 3511}
    expect: {unit_is_possible.2010.Gas: fail, OM: unknown, BM: unknown, missing: []}
  just possible:
    set: {units.2010.Gas.emissions: 3510}
    expect: {unit_is_possible.2010.Gas: pass, unit_is_usual.2010.Gas: fail, BM: = 7510 / 10000}
  a unit that barely runs:
    set: {units.2010.Gas.generation: 1, units.2010.Gas.emissions: 8}
    expect: {unit_is_possible.2010.Gas: pass, unit_is_usual.2010.Gas: pass, unit_factor_is_steady.2010.Gas: pass}
  more power than fuel:
    set: {units.2010.Gas.emissions: , units.2010.Gas.fuel: natural gas, units.2010.Gas.amount: 70}
    expect: {unit_is_possible.2010.Gas: fail, unit_fuel_suits_name.2010.Gas: pass}
  a calorific value in MWh/t:
    set: {units.2010.Gas.emissions: , units.2010.Gas.fuel: natural gas, units.2010.Gas.amount: 700, units.2010.Gas.ncv: 13.3}
    expect: {unit_fuel_suits_name.2010.Gas: fail}
  a zero too few:
    set: {units.2010.Gas.emissions: 50}
    expect: {unit_is_usual.2010.Gas: fail, unit_factor_is_steady.2009.Gas: pass}
  a factor that more than doubles:
    set: {units.2010.Gas.emissions: 1001}
    expect: {unit_factor_is_steady.2010.Gas: fail, unit_factor_is_steady.2009.Gas: pass}
  hydro at under a quarter:
    set: {units.2010.Hydro.generation: 1249}
    expect: {low_cost_output_is_steady.2010.Hydro: fail, low_cost_output_is_steady.2009.Hydro: pass}
  a flag and a date that change:
    set: {units.2010.Gas.low_cost: true, units.2010.Coal.commissioned: 2008-01-01}
    expect: {unit_keeps_its_facts.2010.Gas: fail, unit_keeps_its_facts.2010.Coal: fail}
  a unit of the future:
    set: {units.2010.Coal.commissioned: 2012-01-01}
    expect: {units_were_built: fail, BM: unknown, OM: = 0.45}
  a row left out:
    set: {units.2009.Gas: }
    expect: {no_unit_vanishes.2009: fail, no_old_unit_appears.2010: fail}
  a new name:
    set: {units.2010.Gas: , units.2010.Turbine: {commissioned: 2005-01-01, generation: 1000, emissions: 500, low_cost: false}}
    expect: {no_unit_vanishes.2010: pass, no_old_unit_appears.2010: pass}
  hydro that is not marked low-cost:
    set: {operating_margin: simple, units.low_cost: false}
    expect: {clean_units_are_low_cost: fail}
  and too little of it to decide:
    set: {operating_margin: simple, units.low_cost: false, units.2010.Hydro.generation: 4999}
    expect: {clean_units_are_low_cost: pass}
  at the highest usual factor:
    set: {units.2010.Gas.emissions: 2010}
    expect: {unit_is_usual.2010.Gas: pass}
  and over it:
    set: {units.2010.Gas.emissions: 2011}
    expect: {unit_is_usual.2010.Gas: fail}
  at the lowest usual factor:
    set: {units.2010.Gas.emissions: 196}
    expect: {unit_is_usual.2010.Gas: pass}
  a factor that doubles:
    set: {units.2010.Gas.emissions: 1000}
    expect: {unit_factor_is_steady.2010.Gas: pass}
  hydro at a quarter:
    set: {units.2010.Hydro.generation: 1250}
    expect: {low_cost_output_is_steady.2010.Hydro: pass}
  a draw just over our limit:
    set: {units.2010.Pumped: {commissioned: 2009-01-01, generation: -201, emissions: 0, low_cost: true}}
    expect: {draws_are_small.2010: fail}
  an idle unit draws nothing:
    set: {units.2010.Gas.generation: 0, units.2010.Gas.emissions: 0}
    expect: {no_unit_draws.2010: pass, draws_are_small.2010: not_applicable, unit_is_usual.2010.Gas: not_applicable,
             unit_keeps_its_facts.2010.Gas: not_applicable}
  a unit in its first year is not judged:
    set: {units.2010.New: {commissioned: 2010-06-01, generation: 1, emissions: 900, low_cost: false}}
    expect: {unit_is_possible.2010.New: not_applicable, is_starting.2010.New: true}
  trial runs in the year before its start:
    set: {units.2010.Coal.commissioned: 2011-01-01}
    expect: {units_were_built: pass}
  a unit that is listed before it runs:
    set: {units.2010.New: {commissioned: 2015-01-01, generation: 0, emissions: 0, low_cost: false}}
    expect: {units_were_built: pass}
  a unit of last year is new enough:
    set: {units.2010.New: {commissioned: 2009-01-01, generation: 900, emissions: 500, low_cost: false}}
    expect: {no_old_unit_appears.2010: pass}
  one of the year before is not:
    set: {units.2010.New: {commissioned: 2008-01-01, generation: 900, emissions: 500, low_cost: false}}
    expect: {no_old_unit_appears.2010: fail}
  a unit split from a summary row:
    set: {units.2010.Coal.generation: 3500, units.2010.Coal.emissions: 3500, units.2010.Part: {commissioned: 2002-01-01, generation: 1021, emissions: 900, low_cost: false}}
    expect: {given_up.2010: 500, no_old_unit_appears.2010: pass}
  and one that is too large for that:
    set: {units.2010.Coal.generation: 3500, units.2010.Coal.emissions: 3500, units.2010.Part: {commissioned: 2002-01-01, generation: 1022, emissions: 900, low_cost: false}}
    expect: {no_old_unit_appears.2010: fail}
  a new name that leaves a third unexplained:
    set: {units.2010.Gas: , units.2010.Turbine: {commissioned: 2005-01-01, generation: 653, emissions: 300, low_cost: false}}
    expect: {no_unit_vanishes.2010: fail}
  just enough fuel:
    set: {units.2010.Gas.emissions: , units.2010.Gas.ef: 60, units.2010.Gas.ncv: 36, units.2010.Gas.amount: 98}
    expect: {unit_is_possible.2010.Gas: pass, least_emissions.2010: 10}
  the years beside each other:
    set: {units.2005-2007.Hydro: {commissioned: 1980-01-01, generation: 5000, emissions: 0, low_cost: true}}
    expect: {emissions_like_others.2008.Gas: [500, 500], emissions_like_others.2010.Hydro: [0, 0], unit_keeps_its_facts.2010.Hydro: pass,
             low_cost_output_is_steady.2005.Hydro: not_applicable, low_cost_output_is_steady.2006.Hydro: pass}
  the smallest unit is judged too:
    set: {units.2010.Gas.generation: 1, units.2010.Gas.emissions: 1}
    expect: {unit_is_usual.2010.Gas: pass, least_emissions.2010: = 0.002 * 4001}
  a unit with no other year has nothing to be compared with:
    set: {units.2010.New: {commissioned: 2009-01-01, generation: 900, emissions: 500, low_cost: true}}
    expect: {unit_factor_is_steady.2010.New: not_applicable, low_cost_output_is_steady.2010.New: not_applicable}
  one other year is enough:
    set: {units.2008.Hydro: }
    expect: {low_cost_output_is_steady.2010.Hydro: pass}
  a factor that departs by just what does not count:
    # 0.2% of 4,000 + 10 MWh is 8.02 t, and the other years' factor gives 5 t.
    set: {units.2010.Gas.generation: 10, units.2010.Gas.emissions: 13.02}
    expect: {unit_factor_is_steady.2010.Gas: pass}
  a small hydro unit that departs by just what does not count:
    # The years before have 10,025 MWh, of which 0.2% is 20.05.
    set: &small {units.2008-2009.Mill: {commissioned: 1980-01-01, generation: 25, emissions: 0, low_cost: true},
                 units.2010.Mill: {commissioned: 1980-01-01, generation: 4.95, emissions: 0, low_cost: true}}
    expect: {low_cost_output_is_steady.2010.Mill: pass}
  and by more:
    set: {<<: *small, units.2010.Coal.generation: 9000, units.2010.Coal.emissions: 9000, units.2010.Mill.generation: 4.9}
    expect: {low_cost_output_is_steady.2010.Mill: fail}
  facts are compared with the year just before:
    set: {units.2008.Gas.low_cost: true, units.2008.Gas.commissioned: 2006-01-01}
    expect: {unit_keeps_its_facts.2009.Gas: fail, unit_keeps_its_facts.2010.Gas: pass}
  and over five years only:
    set: {units.2004-2007.Hydro: {commissioned: 1980-01-01, generation: 5000, emissions: 0, low_cost: true}}
    expect: {unit_keeps_its_facts.2005.Hydro: not_applicable, unit_keeps_its_facts.2006.Hydro: pass}
  a unit too small for its facts to count:
    set: {units.2010.Gas.generation: 20, units.2010.Gas.emissions: 10, units.2010.Hydro.generation: 5980}
    expect: {unit_keeps_its_facts.2010.Gas: not_applicable}
  a closed unit may be dropped:
    set: {units.2009.Gas.generation: 0, units.2009.Gas.emissions: 0, units.2010.Gas: }
    expect: {vanished.2010: [], given_up.2010: 0}
  the smallest one that ran is missed:
    set: {units.2009.Gas.generation: 1, units.2009.Gas.emissions: 0.5, units.2010.Gas: }
    expect: {given_up.2010: 1}
  a lost unit of just the size that does not count:
    set: {units.2009.Gas.generation: 18, units.2009.Gas.emissions: 9, units.2010.Gas: }
    expect: {no_unit_vanishes.2010: pass}
  an old unit that appears at just that size:
    set: {units.2010.Part: {commissioned: 2002-01-01, generation: 20, emissions: 10, low_cost: false}, units.2009.Hydro.generation: 4980,
          units.2010.Hydro.generation: 4980}
    expect: {no_old_unit_appears.2010: pass, no_old_unit_appears.2009: pass, no_old_unit_appears.2008: not_applicable}
  twice the rows are still compared:
    set: {units.2009.Gas: , units.2009.Coal: , units.2010.Gas: }
    expect: {no_old_unit_appears.2010: fail}
  more are a list in more detail:
    set: {units.2009.Gas: , units.2009.Coal: }
    expect: {no_old_unit_appears.2010: not_applicable}
  an idle year has no factor to compare:
    set: {units.2009.Gas.generation: 0, units.2009.Gas.emissions: 5, units.2008.Gas.generation: 1, units.2008.Gas.emissions: 1}
    expect: {emissions_like_others.2010.Gas: [1000]}
  the smallest unit of the future:
    set: {units.2010.New: {commissioned: 2015-01-01, generation: 1, emissions: 0, low_cost: false}}
    expect: {units_were_built: fail}
  two fossil fuels that hold too little:
    set: {units.2010.Gas.emissions: , unit_fuels: [{year: 2010, name: Gas, fuel: diesel, amount: 5}, {year: 2010, name: Gas, fuel: lignite, amount: 5}]}
    expect: {unit_is_possible.2010.Gas: fail}
  a trace of fuel:
    set: {units.2010.Gas.emissions: , units.2010.Gas.ef: 60, units.2010.Gas.ncv: 10, units.2010.Gas.amount: 0.1}
    expect: {unit_is_possible.2010.Gas: fail}
