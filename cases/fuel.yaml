# Illustrative: every figure, plant and project here is made up.
format: 1
methodology: fuel-combustion
name: Fuel of a composting site

fuels:
  - {year: 2019, fuel: diesel, amount: 150000 L, density: 0.84, carbon: 86 %}
  - {year: 2019, fuel: natural gas, amount: 40000 m3, ncv: 36 MJ/m3}
  - {year: 2020, fuel: diesel, amount: 130}
