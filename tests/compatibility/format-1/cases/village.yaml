format: 1
methodology: lamps
name: An illustrative village
old_power: 0.06
new_power: 0.015
grid_ef: 0.8
usage:
  - {year: 2010-2011, lamps: 10000, hours: 1200}
