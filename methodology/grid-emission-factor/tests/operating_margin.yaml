case:
  operating_margin: simple
  project_type: other
  units:
    - {year: 2002, name: Hydro, commissioned: 1980-01-01, generation: 9000, emissions: 0, low_cost: true}
    - {year: 2003-2007, name: Hydro, commissioned: 1980-01-01, generation: 400, emissions: 20, low_cost: true}
    - {year: 2003-2004, name: Coal, commissioned: 1998-01-01, generation: 300, emissions: 900, low_cost: false}
    - {year: 2005-2006, name: Coal, commissioned: 1998-01-01, generation: 600, emissions: 600, low_cost: false}
    - {year: 2007, name: Coal, commissioned: 1998-01-01, generation: 400, emissions: 440, low_cost: false}
    - {year: 2007, name: Gas, commissioned: 2006-01-01, generation: 800, emissions: 360, low_cost: false}
# The build margin is Coal and Gas: Hydro is over ten years old, and they pass a fifth without it.
tests:
  simple, over three years:
    expect:
      verdict: eligible
      low_cost_share: = 2000 / 5000
      OM: = 2000 / 2400
      BM: = 800 / 1200
      CM: = 0.5 * 2000 / 2400 + 0.5 * 800 / 1200
      grid_has_three_years: pass
      grid_has_five_years: pass
      margin_share.2007: not_applicable
  low-cost sources at exactly 50%:
    set: {units.2003.Hydro.generation: 1400}
    expect: {margin_method_is_allowed: fail}
  and just under:
    set: {units.2003.Hydro.generation: 1399}
    expect: {margin_method_is_allowed: pass}
  average:
    set: {operating_margin: average, units.2003.Hydro.generation: 9000, project_type: wind}
    expect: {verdict: eligible, OM: = 2060 / 3600, w_OM: = 0.75, grid_has_five_years: not_applicable,
             CM: = 0.75 * 2060 / 3600 + 0.25 * 800 / 1200}
  a second period:
    set: {period_number: 2}
    expect: {w_OM: = 0.25}
  solar keeps its weights:
    set: {period_number: 2, project_type: solar}
    expect: {w_OM: = 0.75}
  too few years:
    set: {units.2005: }
    expect: {grid_has_three_years: fail, grid_has_five_years: fail}
  simple adjusted:
    set: &adjusted {operating_margin: simple_adjusted, margin_shares: {2005: 0, 2006: 0.5, 2007: 0.25}}
    expect: {OM: = (1 * 1000 + (0.5 + 0.5 * 0.05) * 1000 + (0.75 * 800 / 1200 + 0.25 * 0.05) * 1600) / 3600}
  lambda from the load curve:
    # 400 MWh fill the curve to 110 MW: 70 + 110 + 110 + 110. One hour of four lies below.
    set:
      <<: *adjusted
      margin_shares.2007:
      load: [{year: 2007, load: 70}, {year: 2007, load: 110}, {year: 2007, load: 500}, {year: 2007, load: 920}]
    expect: {low_cost_level.2007: 110, margin_share.2007: 0.25, load_is_hourly.2007: fail}
  a stated lambda comes before the load curve:
    set: {<<: *adjusted, load: [{year: 2007, load: 1}]}
    expect: {margin_share.2007: 0.25}
  a year with no low-cost source:
    set: {<<: *adjusted, units.2005.Hydro: , units.2006.Hydro.emissions: 0}
    expect: {OM_adjusted.2005: 1}
  dispatch:
    # In hour 1 gas is exactly the top tenth. In hour 2 it falls short, so coal counts whole.
    set: &dispatch
      operating_margin: dispatch
      project_output: {h1: 3, h2: 0.5, h3: 0}
      dispatch:
        - {hour: h1, name: Hydro, generation: 50, order: 1}
        - {hour: h1, name: Gas, generation: 10, order: 3}
        - {hour: h1, name: Coal, generation: 40, order: 2}
        - {hour: h2, name: Hydro, generation: 61, order: 1}
        - {hour: h2, name: Coal, generation: 30, order: 2}
        - {hour: h2, name: Gas, generation: 9, order: 3}
    expect: {OM: = (3 * 0.45 + 0.5 * (9 * 0.45 + 30 * 1.1) / 39) / 3.5, open_method: dispatch data, margin_is_usual: pass,
             grid_has_three_years: not_applicable}
  a unit by its fuel:
    set: {units.2007.Gas.emissions: , units.2007.Gas.fuel: natural gas, units.2007.Gas.amount: 100}
    expect: {unit_emissions.2007.Gas: = 100 * 46.5 * 54.3 / 1000, fuels_are_at_lower_limit: not_applicable}
  by volume:
    set: {units.2007.Gas: {volume: 1000, ncv_volume: 0.04, ef: 50}}
    expect: {unit_emissions.2007.Gas: 2}
  by efficiency:
    set: {units.2007.Gas: {generation: 800, ef: 50, efficiency: 40 %}}
    expect: {unit_emissions.2007.Gas: = 800 * 3.6 / 0.4 * 0.05}
  by a fuel with no efficiency:
    set: {units.2007.Gas.emissions: , units.2007.Gas.fuel: diesel}
    expect: {missing: [units.2007.Gas.efficiency]}
  by nothing:
    set: {units.2007.Gas.emissions: }
    expect: {missing: [units.2007.Gas.emissions]}
  a project that displaces more than a tenth:
    set: {<<: *dispatch, project_output: {h1: 25}, project_year: 2007}
    expect: {OM: = (10 * 0.45 + 40 * 1.1) / 50, ex_post_data_are_recent: pass, margin_years: [2007]}
  dispatch data of another year:
    set: {<<: *dispatch, project_year: 2008}
    expect: {ex_post_data_are_recent: fail, CM: unknown}
  the fuel of the hour:
    set: {<<: *dispatch, project_output: {h1: 25}, dispatch.h1.Gas.hourly_fuel: 2, units.2007.Gas.fuel: natural gas,
          dispatch.h1.Coal.hourly_emissions: 30}
    expect: {OM: = (2 * 46.5 * 0.0543 + 30) / 50}
  an idle unit at the top of the order:
    set: {<<: *dispatch, project_output: {h1: 1}, dispatch.h1.Gas.generation: 0, units.2007.Gas.generation: 0, units.2007.Gas.emissions: 0}
    expect: {OM: = 1.1}
  a slip in the hour's CO2:
    set: {<<: *dispatch, project_output: {h1: 1}, dispatch.h1.Gas.hourly_emissions: 21}
    expect: {margin_is_usual: fail}
  ex post, two years late:
    set: {vintage: ex_post, project_year: 2009}
    expect: {OM: = 800 / 1200, verdict: eligible, grid_has_three_years: not_applicable}
  three years late:
    set: {vintage: ex_post, project_year: 2010}
    expect: {ex_post_data_are_recent: fail}
  from a later year:
    set: {vintage: ex_post, project_year: 2006}
    expect: {ex_post_data_are_recent: fail}
  adjusted and ex post needs one lambda:
    set: {operating_margin: simple_adjusted, vintage: ex_post, project_year: 2007, margin_shares: {2007: 1}}
    expect: {OM: = 0.05, margin_share.2006: not_applicable}
  a grid with nothing but low-cost sources:
    set: {operating_margin: simple_adjusted, margin_shares: {2005: 1, 2006: 1, 2007: 1}, units.low_cost: true}
    expect: {OM: = 2060 / 3600}
  a saved choice of the central values:
    set: {options.fuel_defaults: central, units.2007.Gas.emissions: , units.2007.Gas.fuel: natural gas, units.2007.Gas.amount: 100}
    expect: {unit_emissions.2007.Gas: = 100 * 48 * 56.1 / 1000, fuels_are_at_lower_limit: fail}
  which a fuel's own values do not need:
    set: {options.fuel_defaults: central, units.2007.Gas.fuel: natural gas, units.2007.Gas.ncv: 48, units.2007.Gas.ef: 56}
    expect: {fuels_are_at_lower_limit: pass}
  unless one is lacking:
    set: {options.fuel_defaults: central, units.2007.Gas.fuel: natural gas, units.2007.Gas.ncv: 48}
    expect: {fuels_are_at_lower_limit: fail}
  by the default efficiency:
    set: {units.2007.Gas.emissions: , units.2007.Gas.ef: 50, units.2007.Gas.default_efficiency: 0.6}
    expect: {unit_emissions.2007.Gas: 240}
  its own efficiency comes first:
    set: {units.2007.Gas.emissions: , units.2007.Gas.ef: 50, units.2007.Gas.default_efficiency: 0.6, units.2007.Gas.efficiency: 0.4}
    expect: {unit_emissions.2007.Gas: 360}
  an idle unit needs none:
    set: {units.2007.Gas.emissions: , units.2007.Gas.fuel: diesel, units.2007.Gas.generation: 0}
    expect: {unit_emissions.2007.Gas: 0}
  by generation alone, if the case chooses:
    set: {units.2007.Gas.emissions: , zero_without_fuel_data: true}
    expect: {OM: = 1640 / 2400, no_unit_is_taken_as_zero: fail}
  which changes no unit that has data:
    set: {zero_without_fuel_data: true}
    expect: {OM: = 2000 / 2400, no_unit_is_taken_as_zero: pass}
  biomass emits nothing:
    set: {units.2007.Gas.emissions: , units.2007.Gas.fuel: Biomass, units.2007.Gas.amount: 500}
    expect: {unit_emissions.2007.Gas: 0}
  several fuels:
    set: &several
      units.2007.Gas.emissions:
      unit_fuels:
        - {year: 2007, name: Gas, fuel: natural gas, volume: 100000, ncv_volume: 0.04}
        - {year: 2007, name: Gas, fuel: diesel, amount: 50}
    expect: {unit_emissions.2007.Gas: = 4000 * 0.0543 + 50 * 41.4 * 0.0726, unit_fuel_energy.2007.Gas: 6070,
             listed_fuels_have_a_unit: pass}
  one of them a biofuel:
    set: {units.2007.Gas.emissions: , unit_fuels: [{year: 2007, name: Gas, fuel: diesel, amount: 5}, {year: 2007, name: Gas, fuel: biomass, amount: 500}]}
    expect: {unit_emissions.2007.Gas: = 5 * 41.4 * 0.0726, unit_is_usual.2007.Gas: pass, unit_is_possible.2007.Gas: pass}
  with no amounts, the cleanest counts:
    set: {units.2007.Gas.emissions: , units.2007.Gas.efficiency: 0.4,
          unit_fuels: [{year: 2007, name: Gas, fuel: diesel}, {year: 2007, name: Gas, fuel: natural gas}]}
    expect: {unit_emissions.2007.Gas: = 800 * 9 * 0.0543}
  fuel in both tables:
    set: {<<: *several, units.2007.Gas.amount: 10}
    expect: {listed_fuels_have_a_unit: fail}
  fuel of no unit:
    set: {unit_fuels: [{year: 2007, name: Gaz, fuel: diesel, amount: 5}]}
    expect: {listed_fuels_have_a_unit: fail}
  imports are low-cost, at no CO2 by default:
    set: {units.2007.Line: {generation: 400, counts_as: import, low_cost: false}}
    expect: {OM: = 2000 / 2400, low_cost_share: = 2400 / 5400, unit_emissions.2007.Line: 0}
  or at the exporting grid's margin:
    set: {operating_margin: average, units.2007.Line: {generation: 400, counts_as: import, import_factor: 0.5}}
    expect: {OM: = 2260 / 4000}
  but never from an Annex I country:
    set: {operating_margin: average, units.2007.Line: {generation: 400, counts_as: annex_i_import, emissions: 200}}
    expect: {OM: = 2060 / 4000}
  the grid's fuel totals:
    set: &totals
      fuel_totals: {no_unit_data: true, clean_low_cost: true}
      system_fuels:
        - {year: 2005-2007, fuel: lignite, amount: 1000}
        - {year: 2007, fuel: natural gas, volume: 100000, ncv_volume: 0.04}
        - {year: 2007, fuel: biomass, amount: 100}
    expect: {OM: = (3 * 5.5 * 90.9 + 4 * 54.3) / 2400, fuel_totals_are_allowed: pass, margin_is_usual: pass}
  for the average, with imports:
    set: {<<: *totals, operating_margin: average, fuel_totals: {no_unit_data: true},
          units.2007.Line: {generation: 400, counts_as: import, import_factor: 0.5}}
    expect: {OM: = (3 * 5.5 * 90.9 + 4 * 54.3 + 200) / 4000}
  not where the units' data can be had:
    set: {<<: *totals, fuel_totals: {no_unit_data: false, clean_low_cost: true}}
    expect: {fuel_totals_are_allowed: fail, OM: unknown}
  nor with fossil must-run plants:
    set: {<<: *totals, fuel_totals: {no_unit_data: true, clean_low_cost: false}}
    expect: {fuel_totals_are_allowed: fail}
  nor for the adjusted method:
    set: {<<: *totals, operating_margin: simple_adjusted}
    expect: {fuel_totals_are_allowed: fail}
  nor with off-grid plants:
    set: {<<: *totals, off_grid.defaults: true}
    expect: {fuel_totals_are_allowed: fail}
  one of several fuels with no amount leaves the unit open:
    set: {units.2007.Gas.emissions: , units.2007.Gas.efficiency: 0.4,
          unit_fuels: [{year: 2007, name: Gas, fuel: diesel, amount: 50}, {year: 2007, name: Gas, fuel: natural gas}]}
    expect: {OM: unknown}
  biomass needs no efficiency:
    set: {units.2007.Gas.emissions: , units.2007.Gas.fuel: biomass}
    expect: {unit_emissions.2007.Gas: 0}
  the smallest unit by efficiency:
    set: {units.2007.Gas.emissions: , units.2007.Gas.generation: 1, units.2007.Gas.ef: 50, units.2007.Gas.efficiency: 0.4}
    expect: {unit_emissions.2007.Gas: = 0.45}
  a fuel by volume and density:
    set: {units.2007.Gas.emissions: , units.2007.Gas.fuel: diesel, units.2007.Gas.volume: 200, units.2007.Gas.density: 0.8}
    expect: {unit_emissions.2007.Gas: = 160 * 41.4 * 0.0726}
  a fuel with no IPCC values:
    set: {units.2007.Gas.emissions: , units.2007.Gas.fuel: peat, units.2007.Gas.amount: 200}
    expect: {missing: [units.2007.Gas.ncv, units.2007.Gas.ef], unit_fuel_suits_name.2007.Gas: not_applicable}
  zero is not chosen:
    set: {zero_without_fuel_data: false, project_year: 2020}
    expect: {no_unit_is_taken_as_zero: not_applicable, ex_post_data_are_recent: not_applicable}
  a margin at our limit:
    set: {<<: *dispatch, project_output: {h1: 1}, dispatch.h1.Gas.hourly_emissions: 20}
    expect: {margin_is_usual: pass}
