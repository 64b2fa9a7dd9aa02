# Illustrative: every figure, plant and project here is made up.
format: 1
methodology: iai-pfc-measurement
name: A campaign with sample bags

method: average_sample
measured: 2008-03-15
duct: {velocity: 15.0, area: 7.50, temperature: 90, pressure: 745}
hours: 72
cells: 80
production_rate: 1.10
cf4: 0.150
c2f6: 0.0055
fugitive_fraction: 2.5 %
anode_effects: 52
anode_effect_minutes: 80
uncertainty_sources: {calibration: 2 %, analysis: 10 %, flow: 5 %, collection: 5 %}
