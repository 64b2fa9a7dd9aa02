# Figure 5. The average operating margin is 0.6.
case:
  operating_margin: average
  project_type: other
  units:
    - {year: 2014-2018, name: Hydro, commissioned: 2010-01-01, generation: 4000, emissions: 0, low_cost: true}
    - {year: 2014-2018, name: Coal, commissioned: 2012-01-01, generation: 6000, emissions: 6000, low_cost: false}
tests:
  no data for the operating margin:
    set: {units: }
    expect: {verdict: undetermined}
  data for both margins:
    set: {operating_margin: simple}
    expect: {combined_route: both margins, CM: = 0.8, verdict: eligible, grid_is_isolated: not_applicable}
  weights of its own:
    set: {operating_margin: simple, own_weight: 0.6}
    expect: {CM: = 0.6 + 0.4 * 0.6, weights_are_default: fail}
  the average alone in a least developed country:
    set: &simplified {combined_margin: simplified, data_unavailable: true, host_group: least_developed, units.commissioned: }
    expect: {CM: = 0.6, w_OM: 1, BM: not_applicable, verdict: eligible}
  and on an isolated grid:
    set: {<<: *simplified, host_group: other, isolated_grid: true, isolated.liquid_share: 0.65}
    expect: {CM: = 0.6, grid_is_isolated: pass, verdict: eligible}
  elsewhere a default build margin, with gas:
    set: &elsewhere {<<: *simplified, host_group: other, renewable_capacity_share: 0.199, gas_is_used: true}
    expect: {CM: = (0.6 + 0.326) / 2, verdict: eligible}
  without gas:
    set: {<<: *elsewhere, gas_is_used: false}
    expect: {CM: = (0.6 + 0.568) / 2}
  with a fifth of renewables:
    set: {<<: *elsewhere, renewable_capacity_share: 0.2}
    expect: {CM: = 0.3}
  not where the data can be had:
    set: {<<: *simplified, data_unavailable: false}
    expect: {simplified_margin_is_allowed: fail, CM: unknown}
  nor with the simple method:
    set: {<<: *simplified, operating_margin: simple}
    expect: {simplified_margin_is_allowed: fail}
