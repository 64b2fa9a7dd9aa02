case:
  fuels:
    - {year: 2010, fuel: gas, volume: 1000, density: 0.005}
    - {year: 2011, fuel: gas, volume: 1000, density: 0.00501}
    - {year: 2012, fuel: oil, volume: 1000, density: 0.399}
    - {year: 2013, fuel: oil, volume: 1000, density: 0.4}
tests:
  between a gas and a liquid:
    expect: {density_is_of_a_fuel.2010.gas: pass, density_is_of_a_fuel.2011.gas: fail, density_is_of_a_fuel.2012.oil: fail,
             density_is_of_a_fuel.2013.oil: pass}
