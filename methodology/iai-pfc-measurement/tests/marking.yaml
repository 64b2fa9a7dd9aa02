# At 22,400 m3/h, one ppmv for an hour is 0.088 kg of CF4, or 0.138 kg of C2F6. The cells make 5 t in the six hours.
case:
  method: real_time
  duct: {flow: 22400}
  interval: 1 h
  cells: 10
  production_rate: 2
  fugitive_fraction: 0
  readings:
    - {time: "2006-03-15 21:00", cf4: 0.1, c2f6: 0}
    - {time: "2006-03-15 22:00", cf4: 0.1, c2f6: 0}
    - {time: "2006-03-15 23:00", cf4: 2.1, c2f6: 0.1}
    - {time: "2006-03-16 00:00", cf4: 0.6, c2f6: 0}
    - {time: "2006-03-16 01:00", cf4: 0.1, c2f6: 0}
    - {time: "2006-03-16 02:00", cf4: 0.1, c2f6: 0}
  events: [{start: "15.03.2006 23:30:00", duration: 120}]
tests:
  the log marks the readings on either side of its start:
    expect: {CF4_HV: = 2.5 * 0.088, CF4_LV: = 0.6 * 0.088, slope: = 0.22 / 5 / (2 / 2.5), log_marks_readings: pass,
             times_match_readings: pass, peaks_stand_out: pass, start_ups_are_told_apart: not_applicable}
  a tail that reaches the next reading adds only background:
    set: {peak_tail: 1700}
    expect: {CF4_HV: = 2.5 * 0.088, volume_during.anode_effect: = 3 * 22400}
  the log keeps another clock:
    set: {events: [{start: "2006-03-16 12:30 AM", duration: 120}]}
    expect: {peaks_stand_out: fail}
  it is of another day:
    set: {events: [{start: "2006-03-17 00:30", duration: 120}]}
    expect: {log_marks_readings: fail}
  its date can be read in two ways:
    set: {events: [{start: "03/04/2006 23:30", duration: 120}]}
    expect: {log_times_are_read: fail, is_separated: false}
  its clock is an hour ahead:
    set: {events: [{start: "2006-03-16 1800 s", duration: 120}], clock_offset: 1 h}
    expect: {CF4_HV: = 2.5 * 0.088, log_times_are_read: pass}
  the instrument was off during an anode effect:
    set:
      readings: [{time: "2006-03-15 21:00", cf4: 0.1, c2f6: 0}, {time: "2006-03-16 02:00", cf4: 0.1, c2f6: 0}]
    expect: {log_marks_readings: fail}
  the interval is longer than the stamps allow:
    set: {interval: 90 min}
    expect: {times_match_readings: fail}
  or shorter:
    set: {interval: 30 min}
    expect: {times_match_readings: fail}
  start-ups that no reading marks go by the slope:
    set: &started
      start_up_minutes: 30
      period: {tier: 3a, production: 200, cell_days: 100, anode_effect_minutes: 50, start_up_minutes: 10}
    expect: {start_ups_are_told_apart: fail, E_CF4_CSU: = 0.055 * 10 / 100 * 200}
  marked ones go by their own rate:
    set: {<<: *started, readings.2006-03-16 02:00: {cf4: 1.1, c2f6: 0, event: start_up}}
    expect: {start_ups_are_told_apart: pass, E_CF4_CSU: = 0.088 / 30 * 10}
  continuous monitoring gives its own total:
    set: {method: continuous}
    expect: {E_CF4: = 3.1 * 0.088, E_PFC: = (3.1 * 0.088 * 6500 + 0.0138 * 9200) / 1000}
  or that of a stated production:
    set: {method: continuous, period.production: 50}
    expect: {E_CF4: = 31 * 0.088, inputs_are_used: pass}
  a period by overvoltage:
    set:
      aeo: 2
      current_efficiency: 90 %
      period: {tier: 3a, production: 1000, aeo: 3, current_efficiency: 95 %, start_up_minutes: 0}
    expect: {E_CF4_HV: = 0.044 * 3 / 2 * 90 / 95 * 1000, E_CF4: = 44 * 3 / 2 * 90 / 95 * (1 + 0.6 / 2.5)}
