case:
  project_type: wind
  combined_margin: isolated_default
  data_unavailable: true
  isolated_grid: true
  host_group: other
  isolated: {plants: single, capacity: 1000, fossil_share: 0.8, liquid_share: 0.649}
tests:
  one generator:
    expect: {OM: = 0.79, BM: = 0.58, CM: = 0.75 * 0.79 + 0.25 * 0.58, verdict: eligible, missing: [],
             grid_has_three_years: not_applicable, grid_has_five_years: not_applicable}
  several on liquid fuel:
    set: {isolated.plants: liquid, project_type: other}
    expect: {CM: = 0.685}
  several fuels:
    set: {isolated.plants: mixed}
    expect: {CM: = 0.4, OM: not_applicable, BM: not_applicable, verdict: eligible}
  with gas:
    set: {isolated.plants: mixed_gas}
    expect: {CM: = 0.32, OM: not_applicable, BM: not_applicable, verdict: eligible}
  with a combined cycle:
    set: {isolated.plants: combined_cycle}
    expect: {CM: = 0.27, OM: not_applicable, BM: not_applicable, verdict: eligible}
  with one on gas:
    set: {isolated.plants: gas_combined_cycle}
    expect: {CM: = 0.2, OM: not_applicable, BM: not_applicable, verdict: eligible}
  a similar plant:
    set: {combined_margin: similar_plant, isolated.similar_factor: 0.7, isolated.similar_age: 9.9}
    expect: {CM: = 0.7, verdict: eligible}
  ten years old:
    set: {combined_margin: similar_plant, isolated.similar_factor: 0.7, isolated.similar_age: 10}
    expect: {isolated_option_is_allowed: fail, CM: unknown}
  for several plants:
    set: {combined_margin: similar_plant, isolated.similar_age: 1, isolated.plants: liquid}
    expect: {isolated_option_is_allowed: fail}
  a mix of one:
    set: {combined_margin: isolated_mix}
    expect: {isolated_option_is_allowed: fail}
  known fuel totals:
    set: {system_fuels: [{year: 2018, fuel: diesel, amount: 1}]}
    expect: {isolated_option_is_allowed: fail}
  too large:
    set: {isolated.capacity: 1000.5}
    expect: {grid_is_isolated: fail, CM: unknown}
  too little fossil capacity:
    set: {isolated.fossil_share: 0.799}
    expect: {grid_is_isolated: fail}
  enough for an island state:
    set: {isolated.fossil_share: 0.65, host_group: small_island}
    expect: {grid_is_isolated: pass}
  and not enough:
    set: {isolated.fossil_share: 0.649, host_group: small_island}
    expect: {grid_is_isolated: fail}
  a connected grid:
    set: {isolated_grid: false}
    expect: {grid_is_isolated: fail}
  a mix of plants:
    set:
      combined_margin: isolated_mix
      isolated.plants: gas_combined_cycle
      isolated_supply:
        - {name: A, plant_type: liquid_or_solid, generation: 10}
        - {name: B, plant_type: liquid_combined_cycle, generation: 20}
        - {name: C, plant_type: gas_open_cycle, generation: 35}
        - {name: D, plant_type: gas_combined_cycle, generation: 40}
        - {name: E, plant_type: renewable, generation: 95}
    expect: {CM: = (10 * 0.7375 + 20 * 0.42 + 35 * 0.47 + 40 * 0.32) / 200, verdict: eligible}
