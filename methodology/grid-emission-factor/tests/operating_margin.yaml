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
tests:
  simple, over three years:
    expect:
      verdict: eligible
      low_cost_share: = 2000 / 5000
      OM: = 2000 / 2400
      BM: = 820 / 1600
      CM: = 0.5 * 2000 / 2400 + 0.5 * 820 / 1600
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
             CM: = 0.75 * 2060 / 3600 + 0.25 * 820 / 1600}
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
    set:
      operating_margin: dispatch
      project_output: {h1: 3, h2: 0.5, h3: 0}
      dispatch:
        - {hour: h1, name: Hydro, generation: 50, order: 1}
        - {hour: h1, name: Gas, generation: 10, order: 3}
        - {hour: h1, name: Coal, generation: 40, order: 2}
        - {hour: h2, name: Hydro, generation: 61, order: 1}
        - {hour: h2, name: Coal, generation: 30, order: 2}
        - {hour: h2, name: Gas, generation: 9, order: 3}
    expect: {OM: = (3 * 0.45 + 0.5 * (9 * 0.45 + 30 * 1.1) / 39) / 3.5, grid_has_three_years: not_applicable}
  a unit by its fuel:
    set: {units.2007.Gas.emissions: , units.2007.Gas.fuel: natural gas, units.2007.Gas.amount: 100}
    expect: {unit_emissions.2007.Gas: = 100 * 48 * 56.1 / 1000}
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
