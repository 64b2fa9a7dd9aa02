format: 1
title: IPCC default values for fuels
version: "2"
source: 2006 IPCC Guidelines for National Greenhouse Gas Inventories, volume 2
library: shared

interpretations:
  fuel_defaults:
    title: Which IPCC value a fuel takes by name
    clause: 2006 IPCC Guidelines, volume 2
    reason: >-
      The CDM tools, and AM00XX through them, take the 95% bound that their texts prescribe, unless the case states this
      option. The IAI's inventory takes the central values.
    default: central
    choices:
      central: the IPCC's default values
      lower: the lower 95% bounds of the IPCC's values
      upper: the upper 95% bounds of the IPCC's values

references:
  fuel_names:
    title: Fuels with IPCC defaults
    clause: 2006 IPCC Guidelines, volume 2
    source: 2006 IPCC Guidelines
    date: "2006"
    key: [fuel]
    columns:
      fuel: {title: Fuel, type: text}
      also: {title: Other names, type: text, many: true}
    rows:
      - {fuel: other_bituminous_coal, also: [bituminous coal]}
      - {fuel: sub_bituminous_coal}
      - {fuel: lignite}
      - {fuel: natural_gas}
      - {fuel: diesel, also: [diesel oil, gas oil]}
      - {fuel: residual_fuel_oil, also: [heavy fuel oil]}
  ipcc_fuels:
    title: Net calorific values and CO2 factors, with their 95% bounds
    clause: 2006 IPCC Guidelines, volume 2
    source: 2006 IPCC Guidelines
    date: "2006"
    key: [fuel, bound]
    columns:
      fuel: {title: Fuel, type: text}
      bound: {title: Which value, type: text}
      ncv: {title: Net calorific value, unit: GJ/t}
      ef: {title: CO2 emission factor, unit: tCO2/TJ}
    rows:
      - {fuel: other_bituminous_coal, bound: central, ncv: 25.8, ef: 94.6}
      - {fuel: other_bituminous_coal, bound: lower, ncv: 19.9, ef: 89.5}
      - {fuel: other_bituminous_coal, bound: upper, ncv: 30.5, ef: 99.7}
      - {fuel: sub_bituminous_coal, bound: central, ncv: 18.9, ef: 96.1}
      - {fuel: sub_bituminous_coal, bound: lower, ncv: 11.5, ef: 92.8}
      - {fuel: sub_bituminous_coal, bound: upper, ncv: 26.0, ef: 100}
      - {fuel: lignite, bound: central, ncv: 11.9, ef: 101}
      - {fuel: lignite, bound: lower, ncv: 5.5, ef: 90.9}
      - {fuel: lignite, bound: upper, ncv: 21.6, ef: 115}
      - {fuel: natural_gas, bound: central, ncv: 48.0, ef: 56.1}
      - {fuel: natural_gas, bound: lower, ncv: 46.5, ef: 54.3}
      - {fuel: natural_gas, bound: upper, ncv: 50.4, ef: 58.3}
      - {fuel: diesel, bound: central, ncv: 43.0, ef: 74.1}
      - {fuel: diesel, bound: lower, ncv: 41.4, ef: 72.6}
      - {fuel: diesel, bound: upper, ncv: 43.3, ef: 74.8}
      - {fuel: residual_fuel_oil, bound: central, ncv: 40.4, ef: 77.4}
      - {fuel: residual_fuel_oil, bound: lower, ncv: 39.8, ef: 75.5}
      - {fuel: residual_fuel_oil, bound: upper, ncv: 41.7, ef: 78.8}

# The columns of any table that burns fuel.
fields:
  fuel:
    title: Fuel
    help: One of these names brings the IPCC's values for an empty ncv or ef.
    type: choice
    choices: fuel_names
    open: true
    also: [fuel type]
  fuel_amount: {title: Fuel burnt, unit: t, min: 0, max: 1e9, or_as: volume, roll_up: sum, monitored: Yearly,
                suggested_by: &burnt [coal, lignite, oil, diesel, gas, fuel, burnt, burned, fired, fuel consumption, quantity, qty]}
  fuel_volume:
    {title: Fuel burnt by volume, unit: m3, min: 0, max: 1e12, optional: true, roll_up: sum, monitored: Yearly, suggested_by: *burnt}
  fuel_density: {title: Density of a fuel given by volume, unit: t/m3, min: 0.0005, max: 2, optional: true}
  fuel_ncv:
    title: Net calorific value
    unit: GJ/t
    min: 3
    max: 125
    or_as: ncv_volume
    suggested_by: [calorific value, heating value, LHV, GCV, HHV]
    mistaken_for: &gross
      words: [gross, GCV, HHV, higher heating]
      # 2006 IPCC Guidelines, volume 2, section 1.4.1.2: net values are about 5% lower for coal and oil, and 10% for gas.
      factors: {"It is gross, and of coal or oil (the IPCC's ratio)": 0.95, "It is gross, and of gas (the IPCC's ratio)": 0.90}
    shared: true
    default_when: given(row.fuel) and given(fuel_names[row.fuel])
    default: ipcc_fuels[row.fuel, options.fuel_defaults].ncv
  fuel_ncv_volume:
    title: Net calorific value by volume
    unit: GJ/m3
    mistaken_for: *gross
    min: 0.002
    max: 50
    shared: true
    default: row.ncv * row.density
  fuel_ef:
    title: CO2 emission factor
    unit: tCO2/TJ
    min: 30
    max: 310
    shared: true
    also: [emission factor]
    default_when: given(row.fuel) and given(fuel_names[row.fuel])
    default: ipcc_fuels[row.fuel, options.fuel_defaults].ef

# The limits are ours. They are wide, so that only a slip of unit or of scale passes them.
constants:
  ncv_margin: {title: Our factor beyond the IPCC's bounds for a calorific value, value: 1.5, clause: Our cross-checks}
  ef_margin: {title: Our factor beyond the IPCC's bounds for a CO2 factor, value: 1.15, clause: Our cross-checks}
  least_efficiency: {title: Our lowest possible efficiency of a power plant, value: 0.07, clause: Our cross-checks}
  low_efficiency: {title: Our lowest usual efficiency of a power plant, value: 0.2, clause: Our cross-checks}
  high_efficiency: {title: Our highest usual efficiency of a power plant, value: 0.65, clause: Our cross-checks}
  high_power_factor: {title: Our highest usual factor of a power plant, value: 2, unit: tCO2/MWh, clause: Our cross-checks}

equations:
  names_a_fossil_fuel:
    title: The fuel's name holds a fossil fuel
    clause: 2006 IPCC Guidelines, volume 2
    stand_in: default
    takes: {name: text}
    formula: >-
      mentions(name, ['coal', 'lignite', 'anthracite', 'peat', 'coke', 'petcoke', 'natural gas', 'LNG', 'LPG', 'fuel oil',
      'gas oil', 'furnace oil', 'HFO', 'naphtha', 'kerosene', 'fossil'])
      or mentions(name, ['diesel']) and not starts_with(name, ['bio diesel'])
  names_a_biofuel:
    title: The fuel's name is that of a biofuel, with no fossil fuel beside it
    help: Municipal waste is partly fossil, and is not among them.
    clause: 2006 IPCC Guidelines, volume 2
    stand_in: default
    takes: {name: text}
    formula: >-
      mentions(name, ['bio', 'biofuel', 'biomass', 'biogas', 'biodiesel', 'bioethanol', 'biomethane', 'ethanol', 'bagasse',
      'landfill gas', 'LFG', 'sewage gas', 'sludge gas', 'wood', 'firewood', 'fuelwood', 'woodchip', 'sawdust', 'charcoal',
      'husk', 'straw', 'black liquor', 'palm oil', 'vegetable oil']) and not names_a_fossil_fuel(name) and not mentions(name, ['blend'])
  ncv_suits:
    title: A calorific value is near the IPCC's for that fuel
    clause: Our cross-checks
    takes: {name: text, ncv: GJ/t}
    formula: ipcc_fuels[name, 'lower'].ncv / ncv_margin <= ncv and ncv <= ipcc_fuels[name, 'upper'].ncv * ncv_margin
  ef_suits:
    title: A CO2 factor is near the IPCC's for that fuel
    clause: Our cross-checks
    takes: {name: text, ef: tCO2/TJ}
    formula: ipcc_fuels[name, 'lower'].ef / ef_margin <= ef and ef <= ipcc_fuels[name, 'upper'].ef * ef_margin
  are_within:
    title: Neither of two numbers is more than so many times the other
    clause: Our cross-checks
    takes: {one: "1", other: "1", times: "1"}
    formula: one <= other * times and other <= one * times
  fuel_CO2:
    title: CO2 from the energy of a fuel
    clause: Baseline emissions, eq. 7; 2006 IPCC Guidelines, volume 2
    takes: {energy: GJ, ef: tCO2/TJ}
    unit: tCO2
    formula: energy * ef / GJ_per_TJ
