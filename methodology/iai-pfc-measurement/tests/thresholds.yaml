# Made-up figures. 180 cell-days make 360 t, so a tonne takes a fifth of the hourly flow. With 88% collected, the kg of CF4 a
# tonne are those m3 x ppmv / 224,000. With no technology, the published slopes span 0.058 to 0.233, the ratios 0.057 to 0.28
# and the overvoltage coefficients 1.16 to 3.65. The velocity gives 101,250 m3/h, and the tracer 120,000.
case: average_sample.yaml
set: {cells: 60, fugitive_fraction: 12 %}
tests:
  the lower limits:
    # An overvoltage coefficient of 0.4, and a ratio of 0.0157.
    set: {duct: {flow: 50000}, cf4: 0.00896, c2f6: 0.0000896, anode_effects: 20, anode_effect_minutes: 1, aeo: 0.1, current_efficiency: 1,
          period: {tier: 2a, production: 360, cell_days: 180, anode_effect_minutes: 1, slope: 0.02, c2f6_ratio: 0.01425, lv_ratio: 0}}
    expect: {gas_per_tonne: 10000, R_CF4: = 0.0004, flow_suits_metal: pass, rate_is_plausible: pass, durations_are_plausible: pass,
             overvoltage_is_plausible: pass, ratio_is_plausible: pass, period_factors_are_plausible: pass,
             period_suits_campaign: pass, inputs_are_used: pass, tracer_agrees: not_applicable, meter_agrees: not_applicable,
             hoods_collect_most: not_applicable, peaks_are_recorded: not_applicable}
  the upper limits:
    # A slope of 0.5, an overvoltage coefficient of 10, and a ratio of 0.78.
    set: {duct: {flow: 2500000}, cf4: 1.792, c2f6: 0.896, anode_effect_minutes: 1440, aeo: 40, current_efficiency: 1,
          period: {cell_days: 1, anode_effect_minutes: 1440, slope: 0.699, c2f6_ratio: 1}}
    expect: {gas_per_tonne: 500000, R_CF4: 4, flow_suits_metal: pass, rate_is_plausible: pass, slope_is_plausible: pass,
             overvoltage_is_plausible: pass, ratio_is_plausible: pass, period_factors_are_plausible: pass, period_minutes_fit: pass,
             period_suits_campaign: not_applicable}
  just past the limits:
    # A cell of the period makes 1.505 times the metal, in 5.005 times the anode effect minutes.
    set: {duct: {flow: 2500001}, cf4: 1.792, anode_effects: 1, anode_effect_minutes: 10.01, tracer.injection: 1000,
          period: {tier: 2a, production: 541.8, cell_days: 180, anode_effect_minutes: 50.1, slope: 0.1, c2f6_ratio: 0.0142}}
    expect: {flow_suits_metal: fail, rate_is_plausible: fail, durations_are_plausible: fail, period_suits_cells: fail,
             period_suits_campaign: fail, period_factors_are_plausible: fail, inputs_are_used: fail}
  the limits for VSS cells, on anode effect throughout:
    set: {technology: VSS, duct: {flow: 10000}, fugitive_fraction: 3 %, anode_effect_minutes: 259200, anode_effects: 0,
          period.cell_days: 1}
    expect: {flow_suits_metal: pass, fugitives_are_plausible: pass, hoods_collect_most: not_applicable, minutes_fit_the_time: pass,
             durations_are_plausible: not_applicable, period_minutes_fit: not_applicable}
  a meter 15% above the velocity, the tightest hoods, and little above the background:
    set: {technology: CWPB, duct.flow: 116437.5, fugitive_fraction: 0.5 %, low_voltage_cf4: 2.23, anode_effect_minutes: 0,
          period: {tier: 2a, production: 360, cell_days: 180, anode_effect_minutes: 1}}
    expect: {meter_agrees: pass, fugitives_are_plausible: pass, high_voltage_is_found: pass,
             durations_are_plausible: not_applicable, period_suits_campaign: not_applicable}

  readings of nothing, with a start-up and the tracer's flow:
    set: {duct: , cf4: , c2f6: , hours: , interval: 12 h, tracer: &tracer {injection: 1000, concentration: 0.5},
          readings: [&quiet {cf4: 0, c2f6: 0}, *quiet, {<<: *quiet, event: start_up}]}
    expect: {gases_are_not_negative: pass, peaks_are_alike: not_applicable, tracer_agrees: not_applicable, inputs_are_used: pass,
             hours_match_readings: not_applicable}
  one peak, no metered flow, and a mean of one gas:
    set: {c2f6: , interval: 12 h, hours: , readings: [*quiet, {cf4: 2, c2f6: 0.1, event: anode_effect}]}
    expect: {peaks_are_alike: pass, meter_agrees: not_applicable, inputs_are_used: fail}
  a flow in some readings only:
    set: {interval: 12 h, hours: , readings: &metered [*quiet, {<<: *quiet, flow: 101250}]}
    expect: {meter_agrees: pass}
  and the tracer's in the others:
    set: {duct: , interval: 12 h, hours: , readings: *metered, tracer: *tracer}
    expect: {mean_flow: 110625, tracer_agrees: pass}

  totals 2% from their logs:
    set: &logs
      anode_effects: 2
      anode_effect_minutes: 102
      events: [{duration: 0.9}, {duration: 5999.1}]
      period: {anode_effect_minutes: 102, start_up_minutes: 98, log: [{duration: 6000}, {duration: 6000, start_up: true}]}
    expect: {events_agree: pass, period_log_agrees: pass, events_are_plausible: fail}
  one total of each, a little further:
    set: {<<: *logs, anode_effects: , anode_effect_minutes: 102.01, period.anode_effect_minutes: , period.start_up_minutes: 97.99}
    expect: {events_agree: fail, period_log_agrees: fail}
  logs with no totals, in which 5 of 26 anode effects overlap:
    set:
      anode_effects:
      anode_effect_minutes:
      events: [&o {duration: 60, cf4: 2, overlapping: true}, *o, *o, *o, *o, {duration: 30, cf4: 1}, &e {duration: 60, cf4: 2},
               *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e, *e]
      period: {tier: 3b, log: [{duration: 60}]}
    expect: {events_agree: not_applicable, period_log_agrees: not_applicable, few_overlap: pass}
