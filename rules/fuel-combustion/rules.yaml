figures:
  follows_tool:
    title: The tool's own checks apply
    help: A methodology with its own equations for fuel and supply replaces it with false.
    clause: TOOL03 v03.0, para. 2
    working: true
    formula: "true"
  fuel_tonnes:
    title: Tonnes that rest on a fuel's values
    clause: Our cross-checks
    per: [fuels]
    unit: tCO2
    working: true
    formula: fuel_emissions
  least_carbon:
    title: Carbon that the IPCC's lower limits imply
    clause: TOOL03 v03.0, parameter table 2
    per: [fuels]
    working: true
    formula: >-
      fuel_CO2(quantity(1, 't') * ipcc_fuels[fuel, 'lower'].ncv, ipcc_fuels[fuel, 'lower'].ef)
      / (quantity(1, 't') * CO2_of_carbon)

rules:
  fuel_is_given_once:
    title: A fuel is given by mass or by volume
    clause: TOOL03 v03.0, parameter table 1
    finding: error
    help: Keep 'amount' or 'volume'.
    per: [fuels]
    applies: given(row.amount) and given(row.volume)
    holds: not available(row.amount)
    otherwise: "{fuel} is given for {year} both by mass and by volume."
  carbon_is_not_low:
    title: A stated share of carbon is not below the IPCC's range
    clause: TOOL03 v03.0, parameter table 2
    finding: CL
    per: [fuels]
    applies: by_carbon and given(fuel_names[fuel])
    holds: row.carbon >= least_carbon
    otherwise: >-
      The carbon of {fuel:phrase} in {year} is {row.carbon:.1%}, and the IPCC's range starts at {least_carbon:.1%}. Get the
      laboratory's explanation, or measure again.
  ncv_is_not_low:
    title: A stated calorific value is not below the IPCC's range
    clause: TOOL03 v03.0, parameter table 4
    finding: CL
    per: [fuels]
    applies: follows_tool and not by_carbon and given(row.ncv) and given(fuel_names[fuel]) and ncv_suits_fuel
    holds: row.ncv >= ipcc_fuels[fuel, 'lower'].ncv
    otherwise: >-
      The calorific value of {fuel:phrase} in {year} is {row.ncv} GJ/t, and the IPCC's range starts at
      {ipcc_fuels[fuel, 'lower'].ncv}. Get the laboratory's explanation, or measure again.
  stated_limit_credits_less:
    title: The IPCC value that the case chooses is the one that credits less
    clause: TOOL03 v03.0, parameter table 4; TOOL03 v03.0, parameter table 5
    finding: CAR
    per: [fuels]
    applies: limit_is_stated and not by_carbon and (takes_ipcc_ncv or takes_ipcc_ef)
    holds: options.fuel_defaults == ('upper' if takes_upper_limit else 'lower')
    otherwise: >-
      The case takes the IPCC's {options.fuel_defaults} values for {fuel:phrase} in {year}, but the
      {'upper' if takes_upper_limit else 'lower'} limit credits less. Remove fuel_defaults from the options, or give the
      fuel's own values.
  ncv_suits_fuel:
    title: A named fuel's calorific value is near the IPCC's
    clause: Our cross-checks
    finding: CL
    per: [fuels]
    applies: given(row.ncv) and given(fuel_names[fuel])
    holds: ncv_suits(fuel, row.ncv)
    otherwise: >-
      The ncv of {fuel:phrase} in {year} is {row.ncv} GJ/t, and the IPCC's is {ipcc_fuels[fuel, 'central'].ncv}. Our limit is
      {ncv_margin} times beyond its bounds. If it is in MWh/t or Mcal/kg, write the unit with it.
    tonnes: fuel_tonnes * abs(1 - ipcc_fuels[fuel, 'central'].ncv / row.ncv)
  ef_suits_fuel:
    title: A named fuel's CO2 factor is near the IPCC's
    clause: Our cross-checks
    finding: CL
    per: [fuels]
    applies: given(row.ef) and given(fuel_names[fuel])
    holds: ef_suits(fuel, row.ef)
    otherwise: >-
      The ef of {fuel:phrase} in {year} is {row.ef} tCO2/TJ, and the IPCC's is {ipcc_fuels[fuel, 'central'].ef}. Our limit is
      {ef_margin} times beyond its bounds. It may be in kg/MWh, or another fuel's.
    tonnes: fuel_tonnes * abs(1 - ipcc_fuels[fuel, 'central'].ef / row.ef)
  density_is_of_a_fuel:
    title: A density is that of a gas or of a liquid
    clause: Our cross-checks
    finding: CL
    per: [fuels]
    applies: given(row.density)
    holds: number(row.density, 't/m3') <= 0.005 or number(row.density, 't/m3') >= 0.4
    otherwise: >-
      The density of {fuel:phrase} in {year} is {row.density} t/m3, which lies between our limits for a gas (0.005) and a liquid
      (0.4). Check its decimal point and its unit.
