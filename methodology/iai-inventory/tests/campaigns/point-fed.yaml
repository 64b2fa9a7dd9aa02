# Illustrative. One ppmv for a reading is 1.056 kg of CF4, and the cells make 60 t.
# The slope is 2.112 / 0.8 / 60 / 2 = 0.022, low voltage adds 0.3, and a minute of start-up gives 0.528 / 0.8 / 30 = 0.022 kg.
format: 1
methodology: iai-pfc-measurement
method: real_time
technology: PFPB_M
measured: 2006-03-15
duct: {flow: 22400}
interval: 12 h
cells: 10
production_rate: 2
fugitive_fraction: 20 %
anode_effects: 14
anode_effect_minutes: 60
aeo: 4
current_efficiency: 90 %
start_up_minutes: 30
readings:
  - {cf4: 0.1, c2f6: 0}
  - {cf4: 2.1, c2f6: 0.1, event: anode_effect}
  - {cf4: 0.1, c2f6: 0}
  - {cf4: 0.6, c2f6: 0.01, event: start_up}
  - {cf4: 0.1, c2f6: 0}
  - {cf4: 0.1, c2f6: 0}
