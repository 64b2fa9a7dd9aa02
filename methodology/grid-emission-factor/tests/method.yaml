# Figure 2. Low-cost sources supply 60%, at a mean load of 6 MW.
case:
  operating_margin: simple
  project_type: other
  units:
    - {year: 2014-2018, name: Hydro, commissioned: 2010-01-01, generation: 52560, emissions: 0, low_cost: true}
    - {year: 2014-2018, name: Coal, commissioned: 2012-01-01, generation: 35040, emissions: 35040, low_cost: false}
tests:
  under half leads to the simple method:
    set: {units.*.Hydro.generation: 35039}
    expect: {open_method: simple, verdict: eligible}
  so does a mean load below the lowest:
    set: {load_range: [{year: 2016-2017, lowest: 6, highest: 20}, {year: 2018, lowest: 6.001, highest: 20}]}
    expect: {open_method: simple, verdict: eligible, OM: 1, load_range_is_possible: pass, grid_has_five_years: not_applicable}
  an equal one does not, and a flat load leads to the adjusted method:
    set: {load_range: [{year: 2016-2018, lowest: 6, highest: 18}]}
    expect: {open_method: simple adjusted, margin_method_is_allowed: fail}
  so do hourly loads, which must be a whole year's to show the lowest:
    set: {load: [{year: 2016-2018, hour: 1, load: 9}, {year: 2016-2018, hour: 2, load: 12}]}
    expect: {open_method: simple adjusted, lowest_load.2018: 9, margin_method_is_allowed: fail}
  a peaked load leads to the average:
    set: {load_range: [{year: 2016-2017, lowest: 6, highest: 18}, {year: 2018, lowest: 6, highest: 18.1}]}
    expect: {open_method: average}
  so does exactly half with no loads:
    set: {units.*.Hydro.generation: 35040}
    expect: {open_method: average, verdict: not_eligible, clean_units_are_low_cost: not_applicable}
  two years of loads are too few:
    set: {load_range: [{year: 2017-2018, lowest: 11, highest: 18}]}
    expect: {margin_method_is_allowed: fail, load_range_is_possible.2018: pass}
  a lowest load that the units cannot supply:
    set: {load_range: [{year: 2016-2018, lowest: 11.01, highest: 18}]}
    expect: {load_range_is_possible.2018: fail}
  the mean of the yearly shares:
    set: {low_cost_average: shares, units.2014.Hydro.generation: 0}
    expect: {low_cost_share: = 4 * 0.6 / 5, verdict: eligible}
  fifteen years of hydro power:
    # The mean is (10 * 13140 + 5 * 52560) / 15 = 26280, of a total of 87600.
    set: &long {low_cost_average: long_term_hydro, hydro_history: [{year: 2004-2013, generation: 13140}, {year: 2014-2018, generation: 52560}]}
    expect: {low_cost_share: = 0.3, verdict: eligible}
  fourteen:
    set: {<<: *long, hydro_history.2004: }
    expect: {hydro_record_is_long: fail, low_cost_share: unknown}
  fifteen with a gap:
    set: {low_cost_average: long_term_hydro, hydro_history: [{year: 2003, generation: 1}, {year: 2005-2018, generation: 52560}]}
    expect: {hydro_record_is_long: fail}
  the default lambda:
    set: &lambda {operating_margin: simple_adjusted, load_range: [{year: 2016-2018, lowest: 1, highest: 3}]}
    expect: {OM: = 0.85, default_lambda_is_allowed: pass, grid_has_five_years: pass}
  not for a peaked load:
    set: {<<: *lambda, load_range.2017.highest: 3.01}
    expect: {default_lambda_is_allowed: fail, OM: unknown}
  a year with its own lambda:
    set: {<<: *lambda, margin_shares: {2018: 0.45}}
    expect: {OM: = (0.85 + 0.85 + 0.55) / 3, default_lambda_is_allowed: pass, grid_has_five_years: pass}
  lambda from 0%:
    set: {<<: *lambda, units.*.Hydro.generation: 0, units.*.Coal.generation: 10000}
    expect: {margin_share.2018: = 0}
  lambda from 50%:
    set: {<<: *lambda, units.*.Hydro.generation: 5000, units.*.Coal.generation: 5000}
    expect: {margin_share.2018: = 0.05}
  lambda from 54.54%:
    set: {<<: *lambda, units.*.Hydro.generation: 5454, units.*.Coal.generation: 4546}
    expect: {margin_share.2018: = 0.1}
  lambda from 59.20%:
    set: {<<: *lambda, units.*.Hydro.generation: 5920, units.*.Coal.generation: 4080}
    expect: {margin_share.2018: = 0.15}
  lambda from 63.60%:
    set: {<<: *lambda, units.*.Hydro.generation: 6360, units.*.Coal.generation: 3640}
    expect: {margin_share.2018: = 0.2}
  lambda from 67.76%:
    set: {<<: *lambda, units.*.Hydro.generation: 6776, units.*.Coal.generation: 3224}
    expect: {margin_share.2018: = 0.25}
  lambda from 71.66%:
    set: {<<: *lambda, units.*.Hydro.generation: 7166, units.*.Coal.generation: 2834}
    expect: {margin_share.2018: = 0.3}
  lambda from 75.32%:
    set: {<<: *lambda, units.*.Hydro.generation: 7532, units.*.Coal.generation: 2468}
    expect: {margin_share.2018: = 0.35}
  lambda from 78.72%:
    set: {<<: *lambda, units.*.Hydro.generation: 7872, units.*.Coal.generation: 2128}
    expect: {margin_share.2018: = 0.4}
  lambda from 81.86%:
    set: {<<: *lambda, units.*.Hydro.generation: 8186, units.*.Coal.generation: 1814}
    expect: {margin_share.2018: = 0.45}
  lambda from 84.76%:
    set: {<<: *lambda, units.*.Hydro.generation: 8476, units.*.Coal.generation: 1524}
    expect: {margin_share.2018: = 0.5}
  lambda from 87.41%:
    set: {<<: *lambda, units.*.Hydro.generation: 8741, units.*.Coal.generation: 1259}
    expect: {margin_share.2018: = 0.55}
  lambda from 89.80%:
    set: {<<: *lambda, units.*.Hydro.generation: 8980, units.*.Coal.generation: 1020}
    expect: {margin_share.2018: = 0.6}
  lambda from 91.94%:
    set: {<<: *lambda, units.*.Hydro.generation: 9194, units.*.Coal.generation: 806}
    expect: {margin_share.2018: = 0.65}
  lambda from 93.83%:
    set: {<<: *lambda, units.*.Hydro.generation: 9383, units.*.Coal.generation: 617}
    expect: {margin_share.2018: = 0.7}
  lambda from 95.47%:
    set: {<<: *lambda, units.*.Hydro.generation: 9547, units.*.Coal.generation: 453}
    expect: {margin_share.2018: = 0.75}
  lambda from 96.85%:
    set: {<<: *lambda, units.*.Hydro.generation: 9685, units.*.Coal.generation: 315}
    expect: {margin_share.2018: = 0.8}
  lambda from 97.98%:
    set: {<<: *lambda, units.*.Hydro.generation: 9798, units.*.Coal.generation: 202}
    expect: {margin_share.2018: = 0.85}
  lambda from 98.87%:
    set: {<<: *lambda, units.*.Hydro.generation: 9887, units.*.Coal.generation: 113}
    expect: {margin_share.2018: = 0.9}
  lambda from 99.50%:
    set: {<<: *lambda, units.*.Hydro.generation: 9950, units.*.Coal.generation: 50}
    expect: {margin_share.2018: = 0.95}
  lambda from 99.87%:
    set: {<<: *lambda, units.*.Hydro.generation: 9987, units.*.Coal.generation: 13}
    expect: {margin_share.2018: = 1}
  fifteen that stop short of the latest year:
    set: {low_cost_average: long_term_hydro, hydro_history: [{year: 2003-2017, generation: 52560}]}
    expect: {hydro_record_is_long: fail}
