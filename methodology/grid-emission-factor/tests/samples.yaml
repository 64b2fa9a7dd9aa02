case:
  operating_margin: simple
  project_type: other
  units:
    - &hydro {year: 2015-2019, name: Hydro, commissioned: 1990-01-01, generation: 300, emissions: 0, low_cost: true}
    - &coal {year: 2015-2019, name: Coal, commissioned: 2011-01-01, generation: 400, emissions: 400, low_cost: false}
    - &gas {year: 2015-2019, name: Gas, commissioned: 2013-01-01, generation: 300, emissions: 150, low_cost: false}
tests:
  one year's survey of off-grid plants stands for three:
    set: &surveyed
      off_grid: {standby_only: true, grid_lacks_generation: true}
      units: [*hydro, *coal, *gas, &gensets {year: 2015, name: Gensets, generation: 300, emissions: 360, counts_as: off_grid}]
    expect: {off_grid_survey_is_allowed: pass, OM: 0.91}
  it may be later than the grid's data:
    set: {<<: *surveyed, units: [*hydro, *coal, *gas, {<<: *gensets, year: 2020}]}
    expect: {OM: 0.91, last_year: 2019}
  but not over five years old:
    set: {<<: *surveyed, units: [*hydro, *coal, *gas, {<<: *gensets, year: 2014}]}
    expect: {off_grid_survey_is_allowed: fail}
  planned units are not among the newest:
    set: {units: [*hydro, *coal, *gas, {<<: *gas, year: 2019, name: Planned, commissioned: 2020-01-01, generation: 0, emissions: 0}]}
    expect: {build_units: [Gas, Coal]}
  nor is one that came after submission:
    set: {submitted: 2012-12-31}
    expect: {build_units: [Coal], BM: 1, data_precede_submission: fail}
  a planned unit needs no figures, in whichever year it is listed:
    set:
      submitted: 2020-01-01
      units: [*hydro, *coal, *gas, {year: 2019-2021, name: Planned, commissioned: 2022-01-01, low_cost: false}]
    expect: {last_year: 2019, CM: = 550 / 700, data_precede_submission: pass}
  ex post, the sample runs to the year of registration:
    set: &ex_post {vintage: ex_post, project_year: 2019, submitted: 2012-12-31, registration_year: 2013}
    expect: {build_units: [Gas, Coal], sample_ends_with_registration: pass}
  which must be given:
    set: {<<: *ex_post, registration_year: }
    expect: {build_units: [Coal], sample_ends_with_registration: fail}
  an ex-ante build margin keeps its year beside an ex-post operating margin:
    set: {<<: *ex_post, build_vintage: ex_ante, submitted: 2017-06-01, units.2019.Coal.emissions: 330}
    expect: {build_year: 2016, BM: = 550 / 700, OM: = 480 / 700}
  published margins:
    set:
      units:
      operating_margin:
      published: {OM: {value: 0.9, source: A publication}, BM: {value: 0.7, source: A publication}}
    expect: {verdict: eligible, CM: 0.8, published_margins_have_sources: pass}
  a published operating margin with no source, beside the units' build margin:
    set: {published.OM: 0.9}
    expect: {CM: = (0.9 + 550 / 700) / 2, published_margins_have_sources: fail}
  a biofuel's stated CO2 counts as zero:
    set: {units.*.Gas.fuel: Landfill gas}
    expect: {OM: = 400 / 700, biofuel_states_no_CO2.2019.Gas: fail}
  so does that of its amount:
    set: {units: [*hydro, *coal, {<<: *gas, emissions: , fuel: bio-diesel, amount: 70, ncv: 27, ef: 70}]}
    expect: {OM: = 400 / 700}
  a mix with coal is no biofuel:
    set: {units.*.Gas.fuel: Bagasse and coal}
    expect: {OM: = 550 / 700}
  nothing is stated:
    set: {units.*.Hydro.fuel: bagasse}
    expect: {biofuel_states_no_CO2.2019.Hydro: pass}
  an hour's imports from Annex I count as zero:
    set:
      operating_margin: dispatch
      units: [*hydro, *coal, *gas, {year: 2019, name: Link, generation: 100, counts_as: annex_i_import}]
      project_output: [{hour: h1, output: 1}]
      dispatch: [{hour: h1, name: Coal, generation: 80, order: 1}, {hour: h1, name: Link, generation: 20, order: 2, hourly_emissions: 18}]
    expect: {OM: 0}
  fuel totals are refused beside a fossil must-run unit:
    set:
      fuel_totals: {no_unit_data: true, clean_low_cost: true}
      system_fuels: [{year: 2017-2019, fuel: natural_gas, amount: 200}]
      units.*.Hydro.emissions: 150
    expect: {fuel_totals_are_allowed: fail}
  any grid of a least developed country may take the average margin:
    set: {combined_margin: simplified, operating_margin: average, data_unavailable: true, isolated_grid: true, host_group: least_developed}
    expect: {verdict: eligible, CM: 0.55}
