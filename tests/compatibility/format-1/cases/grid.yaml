# Illustrative: every figure, plant and project here is made up.
format: 1
methodology: grid-emission-factor
name: Combined margin for a wind farm

operating_margin: simple
project_type: wind
units: {file: data/power-units.csv}
