# Illustrative: every figure, plant and project here is made up.
format: 1
methodology: electricity-consumption
name: Electricity of a pumping station

use: project
supply_scenario: c3
supply:
  - {year: 2012, grid_mwh: 9000, grid_ef: 0.78, captive_mwh: 1000, captive_generation: 1250}
  - {year: 2013, grid_mwh: 8000, grid_ef: 0.76, grid_losses: 9 %, captive_mwh: 2000, captive_generation: 2400}
fuels:
  - {year: 2012, fuel: diesel, amount: 300}
  - {year: 2013, fuel: natural gas, amount: 680000 m3, ncv: 36 MJ/m3}
