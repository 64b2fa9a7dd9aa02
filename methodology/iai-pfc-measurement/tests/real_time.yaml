# At 22,400 m3/h, one ppmv for an hour is a mole: 0.088 kg of CF4, or 0.138 kg of C2F6.
case:
  method: real_time
  duct: {flow: 22400}
  interval: 12 h
  cells: 10
  production_rate: 2
  fugitive_fraction: 20 %
  anode_effect_minutes: 60
  start_up_minutes: 30
  readings:
    - {cf4: 0.1, c2f6: 0}
    - {cf4: 2.1, c2f6: 0.1, event: anode_effect}
    - {cf4: 0.1, c2f6: 0, event: none}
    - {cf4: 0.6, c2f6: 0.01, event: start_up}
    - {cf4: 0.1, c2f6: 0}
    - {cf4: 0.1, c2f6: 0}
tests:
  the three kinds are kept apart:
    expect:
      hours: 72
      CF4_duct: = 3.1 * 12 * 0.088
      CF4_HV: = 2 * 12 * 0.088
      CF4_CSU: = 0.5 * 12 * 0.088
      CF4_LV: = 0.6 * 12 * 0.088
      lv_ratio: = 0.3
      c2f6_ratio: = 0.1 * 0.138 / (2 * 0.088)
      R_CF4: = 3.2736 / 0.8 / 60
      R_C2F6: = 0.11 * 12 * 0.138 / 0.8 / 60
      slope: = 2.112 / 0.8 / 60 / 2
      drift: = 3.1 / 6 / (3 / 5) - 1
      average_has_settled: fail
      kinds_are_separated: pass
  a reading with its own flow and length:
    set: {readings.2.flow: 44800, readings.2.seconds: 6 h}
    expect: {CF4_HV: = 2 * 12 * 0.088, hours: 66}
  no event is marked:
    set: {readings.event: , low_voltage_cf4: 0.1}
    expect: {is_separated: false, CF4_HV: = 3.2736}
  the average moves by exactly 10%:
    set: {readings.cf4: 1, readings.6.cf4: 1.6}
    expect: {average_has_settled: pass}
  and by a little more:
    set: {readings.cf4: 1, readings.6.cf4: 1.601, quality.calibrated_to: 1.6}
    expect: {average_has_settled: fail, within_calibration: fail}
  two readings are enough to compare:
    set: {readings: [{cf4: 1, c2f6: 0}, {cf4: 3, c2f6: 0}]}
    expect: {drift: 1, average_has_settled: fail}
  the last twelve hours are two shorter readings:
    set: {interval: 6 h, readings: [{cf4: 1, c2f6: 0}, {cf4: 2, c2f6: 0}, {cf4: 3, c2f6: 0}]}
    expect: {drift: 1}
  one is not:
    set: {readings: [{cf4: 1, c2f6: 0}]}
    expect: {drift: not_applicable, average_has_settled: not_applicable}
  hours within a reading of the sum:
    set: {hours: 78, readings.6.seconds: 6 h}
    expect: {production: 65}
  hours that are not:
    set: {hours: 85}
    expect: {error: 85 hours are stated}
  Tier 3a for a period, with measured start-ups:
    set: &period {period: {tier: 3a, production: 2000, cell_days: 1000, anode_effect_minutes: 500, start_up_minutes: 90}}
    expect:
      E_CF4_HV: = 0.022 * 0.5 * 2000
      E_CF4_LV: = 22 * 0.3
      E_CF4_CSU: = 0.528 / 0.8 * 3
      E_CF4: = 22 + 6.6 + 1.98
      E_C2F6: = 22 * 0.0138 / 0.176 + 0.01656 / 0.8 * 3
      E_PFC: = 30.58 * 6.5 + 1.7871 * 9.2
  Tier 2a, with start-ups as anode effects:
    set: &tier_2a {<<: *period, period.tier: 2a, period.lv_factor: 0.01, technology: PFPB_L}
    expect: {E_CF4_HV: 122, E_CF4_LV: 20, E_CF4_CSU: = 0.122 * 0.09 * 2000, E_C2F6: = 143.96 * 0.097}
  Tier 2a for modern cells:
    set: {<<: *tier_2a, technology: PFPB_M}
    expect: {period.slope: = 0.104, period.c2f6_ratio: = 0.057}
  for CWPB:
    set: {<<: *tier_2a, technology: CWPB}
    expect: {period.slope: = 0.143, period.c2f6_ratio: = 0.121}
  for SWPB:
    set: {<<: *tier_2a, technology: SWPB}
    expect: {period.slope: = 0.233, period.c2f6_ratio: = 0.28}
  for VSS:
    set: {<<: *tier_2a, technology: VSS}
    expect: {period.slope: = 0.058, period.c2f6_ratio: = 0.086}
  for HSS:
    set: {<<: *tier_2a, technology: HSS}
    expect: {period.slope: = 0.165, period.c2f6_ratio: = 0.077}
  a factor that does not ship is missing:
    set: {<<: *tier_2a, technology: PFPB_MW}
    expect: {missing: [period.c2f6_ratio, period.slope]}
