# Steps 1 and 2, and figure 1. Without off-grid plants the margins are 1 and 0.6.
case:
  operating_margin: simple
  project_type: other
  units:
    - {year: 2014-2018, name: Hydro, commissioned: 2010-01-01, generation: 4000, emissions: 0, low_cost: true}
    - {year: 2014-2018, name: Coal, commissioned: 2012-01-01, generation: 6000, emissions: 6000, low_cost: false}
tests:
  a grid in an Annex I country:
    set: {in_annex_i: true}
    expect: {verdict: not_eligible, CM: unknown}
  one dispatch area:
    set: {border: dispatch_area}
    expect: {areas_form_one_grid: not_applicable, grid_is_outside_annex_i: pass, CM: = 0.8, weights_are_default: pass}
  areas with close prices:
    set: {border: several_areas, links: {close_price_hours: 0.9, legally_restricted: false}}
    expect: {areas_form_one_grid: pass}
  with idle lines:
    set: {border: several_areas, links: {busy_hours: 0.0999, legally_restricted: false}}
    expect: {areas_form_one_grid: pass}
  with large lines:
    set: {border: several_areas, links: {capacity_share: 0.1001, legally_restricted: false}}
    expect: {areas_form_one_grid: pass}
  with none of these:
    set: {border: several_areas, links: {close_price_hours: 0.899, busy_hours: 0.1, capacity_share: 0.1, legally_restricted: false}}
    expect: {areas_form_one_grid: fail, CM: unknown}
  with a legal restriction:
    set: {border: several_areas, links: {capacity_share: 0.5, legally_restricted: true}}
    expect: {areas_form_one_grid: fail}
  figure 1, the default values:
    set: &defaults {host_group: small_island, off_grid.defaults: true, off_grid.renewable_project: true, off_grid.load_shedding: true}
    expect: {verdict: eligible, OM: = 6800 / 7000, BM: = 0.6, low_cost_share: = 0.4}
  in the build margin too, and not on imports:
    set: {<<: *defaults, off_grid.in_build_margin: true, units.2018.Line: {generation: 500, counts_as: import}}
    expect: {OM: = 6800 / 7000, BM: = 6800 / 11000}
  wind is renewable:
    set: {<<: *defaults, off_grid.renewable_project: , project_type: wind}
    expect: {off_grid_defaults_are_allowed: pass}
  not in another country:
    set: {<<: *defaults, host_group: other}
    expect: {off_grid_defaults_are_allowed: fail, CM: unknown}
  not for another project:
    set: {<<: *defaults, off_grid.renewable_project: false}
    expect: {off_grid_defaults_are_allowed: fail, CM: unknown}
  not without load shedding:
    set: {<<: *defaults, off_grid.load_shedding: false}
    expect: {off_grid_defaults_are_allowed: fail, CM: unknown}
  not in a second period:
    set: {<<: *defaults, period_number: 2}
    expect: {off_grid_defaults_are_allowed: fail, CM: unknown}
  not with the dispatch method:
    set: {<<: *defaults, operating_margin: dispatch}
    expect: {dispatch_has_no_off_grid: fail, CM: unknown}
  figure 1, a survey that finds a tenth of the generation:
    set: &survey
      off_grid.standby_only: true
      off_grid.grid_lacks_generation: true
      units.2016-2018.Sets: {counts_as: off_grid, commissioned: 2015-01-01, generation: 1000, emissions: 700, low_cost: true}
    expect: {verdict: eligible, OM: = 6700 / 7000, BM: = 0.6, low_cost_share: = 0.4}
  in the build margin too:
    set: {<<: *survey, off_grid.in_build_margin: true}
    expect: {BM: = 6700 / 11000}
  figure 1, too few to be included:
    set: {<<: *survey, units.2018.Coal.generation: 6001}
    expect: {off_grid_survey_is_allowed: fail, CM: unknown}
  not for plants that always run:
    set: {<<: *survey, off_grid.standby_only: false}
    expect: {off_grid_survey_is_allowed: fail}
  nor for a reliable grid:
    set: {<<: *survey, off_grid.grid_lacks_generation: false}
    expect: {off_grid_survey_is_allowed: fail}
  nor beside the defaults:
    set: {<<: [*survey, *defaults]}
    expect: {off_grid_defaults_are_allowed: fail}
  a tenth of the capacity, for 300 hours:
    set: &capacity
      off_grid.standby_only: true
      off_grid.grid_lacks_generation: true
      off_grid.grid_capacity: 2
      units.2016-2018.Sets: {counts_as: off_grid, off_grid_capacity: 0.2, ef: 70, efficiency: 0.36}
    expect: {supplied.2018.Sets: 60, OM: = 6042 / 6060, verdict: eligible}
  under a tenth:
    set: {<<: *capacity, off_grid.grid_capacity: 2.01}
    expect: {off_grid_survey_is_allowed: fail}
  for half of the time that the grid is down:
    set: {<<: *capacity, off_grid.grid_hours: 7760}
    expect: {supplied.2018.Sets: 100}
  from their fuel:
    set: {units.2018.Sets: {counts_as: off_grid, amount: 10, ncv: 40, ef: 70, default_efficiency: 0.36}}
    expect: {supplied.2018.Sets: 40}
  the defaults in the average margin:
    set: {<<: *defaults, operating_margin: average}
    expect: {OM: = 6800 / 11000}
