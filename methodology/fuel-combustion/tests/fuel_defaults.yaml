# A thousand tonnes of each fuel, against the values of the 2006 IPCC Guidelines.
case:
  fuels:
    - {year: 2010, fuel: other_bituminous_coal, amount: 1000}
    - {year: 2010, fuel: sub_bituminous_coal, amount: 1000}
    - {year: 2010, fuel: lignite, amount: 1000}
    - {year: 2010, fuel: natural_gas, amount: 1000}
    - {year: 2010, fuel: diesel, amount: 1000}
    - {year: 2010, fuel: residual_fuel_oil, amount: 1000}
tests:
  central values:
    set: {options.fuel_defaults: central}
    expect:
      fuel_emissions.2010.other_bituminous_coal: = 25.8 * 94.6
      fuel_emissions.2010.sub_bituminous_coal: = 18.9 * 96.1
      fuel_emissions.2010.lignite: = 11.9 * 101
      fuel_emissions.2010.natural_gas: = 48.0 * 56.1
      fuel_emissions.2010.diesel: = 43.0 * 74.1
      fuel_emissions.2010.residual_fuel_oil: = 40.4 * 77.4
  lower values:
    set: {options.fuel_defaults: lower}
    expect:
      fuel_emissions.2010.other_bituminous_coal: = 19.9 * 89.5
      fuel_emissions.2010.sub_bituminous_coal: = 11.5 * 92.8
      fuel_emissions.2010.lignite: = 5.5 * 90.9
      fuel_emissions.2010.natural_gas: = 46.5 * 54.3
      fuel_emissions.2010.diesel: = 41.4 * 72.6
      fuel_emissions.2010.residual_fuel_oil: = 39.8 * 75.5
  upper values:
    set: {options.fuel_defaults: upper}
    expect:
      fuel_emissions.2010.other_bituminous_coal: = 30.5 * 99.7
      fuel_emissions.2010.sub_bituminous_coal: = 26.0 * 100
      fuel_emissions.2010.lignite: = 21.6 * 115
      fuel_emissions.2010.natural_gas: = 50.4 * 58.3
      fuel_emissions.2010.diesel: = 43.3 * 74.8
      fuel_emissions.2010.residual_fuel_oil: = 41.7 * 78.8
