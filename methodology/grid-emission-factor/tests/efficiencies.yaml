# TOOL07 v01.1, annex I.
case:
  operating_margin: average
  project_type: other
  units:
    - {year: 2010, name: coal_subcritical, commissioned: 1999-12-31, generation: 1, plant_class: coal_subcritical}
    - {year: 2010, name: coal_supercritical, commissioned: 1999-12-31, generation: 1, plant_class: coal_supercritical}
    - {year: 2010, name: coal_ultra_supercritical, commissioned: 1999-12-31, generation: 1, plant_class: coal_ultra_supercritical}
    - {year: 2010, name: coal_igcc, commissioned: 1999-12-31, generation: 1, plant_class: coal_igcc}
    - {year: 2010, name: coal_fbs, commissioned: 1999-12-31, generation: 1, plant_class: coal_fbs}
    - {year: 2010, name: coal_cfbs, commissioned: 1999-12-31, generation: 1, plant_class: coal_cfbs}
    - {year: 2010, name: coal_pfbs, commissioned: 1999-12-31, generation: 1, plant_class: coal_pfbs}
    - {year: 2010, name: oil_steam_turbine, commissioned: 1999-12-31, generation: 1, plant_class: oil_steam_turbine}
    - {year: 2010, name: oil_open_cycle, commissioned: 1999-12-31, generation: 1, plant_class: oil_open_cycle}
    - {year: 2010, name: oil_combined_cycle, commissioned: 1999-12-31, generation: 1, plant_class: oil_combined_cycle}
    - {year: 2010, name: gas_steam_turbine, commissioned: 1999-12-31, generation: 1, plant_class: gas_steam_turbine}
    - {year: 2010, name: gas_open_cycle, commissioned: 1999-12-31, generation: 1, plant_class: gas_open_cycle}
    - {year: 2010, name: gas_combined_cycle, commissioned: 1999-12-31, generation: 1, plant_class: gas_combined_cycle}
tests:
  built before 2000:
    expect:
      unit_efficiency.2010.coal_subcritical: = 37 / 100
      unit_efficiency.2010.coal_supercritical: = 45 / 100
      unit_efficiency.2010.coal_ultra_supercritical: = 50 / 100
      unit_efficiency.2010.coal_igcc: = 50 / 100
      unit_efficiency.2010.coal_fbs: = 35.5 / 100
      unit_efficiency.2010.coal_cfbs: = 36.5 / 100
      unit_efficiency.2010.coal_pfbs: = 41.5 / 100
      unit_efficiency.2010.oil_steam_turbine: = 37.5 / 100
      unit_efficiency.2010.oil_open_cycle: = 30 / 100
      unit_efficiency.2010.oil_combined_cycle: = 46 / 100
      unit_efficiency.2010.gas_steam_turbine: = 37.5 / 100
      unit_efficiency.2010.gas_open_cycle: = 30 / 100
      unit_efficiency.2010.gas_combined_cycle: = 46 / 100
  built later:
    set: {units.commissioned: 2000-01-01}
    expect:
      unit_efficiency.2010.coal_subcritical: = 39 / 100
      unit_efficiency.2010.coal_supercritical: = 45 / 100
      unit_efficiency.2010.coal_ultra_supercritical: = 50 / 100
      unit_efficiency.2010.coal_igcc: = 50 / 100
      unit_efficiency.2010.coal_fbs: = 35.5 / 100
      unit_efficiency.2010.coal_cfbs: = 40 / 100
      unit_efficiency.2010.coal_pfbs: = 41.5 / 100
      unit_efficiency.2010.oil_steam_turbine: = 39 / 100
      unit_efficiency.2010.oil_open_cycle: = 39.5 / 100
      unit_efficiency.2010.oil_combined_cycle: = 46 / 100
      unit_efficiency.2010.gas_steam_turbine: = 37.5 / 100
      unit_efficiency.2010.gas_open_cycle: = 39.5 / 100
      unit_efficiency.2010.gas_combined_cycle: = 60 / 100
