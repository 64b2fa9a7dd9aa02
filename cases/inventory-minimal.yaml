# Illustrative: every figure, plant and project here is made up.
format: 1
methodology: iai-inventory
name: One smelter, from production and anode effects alone

potlines:
  - {year: 2007, potline: 1, technology: CWPB, production: 100000, aef: 0.5, aed: 2.0}
  - {year: 2007, potline: 2, technology: HSS, production: 40000}
