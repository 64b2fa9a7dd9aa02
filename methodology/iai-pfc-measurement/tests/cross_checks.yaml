# The sample gives 101,250 m3/h, 300 t of metal in 150 cell-days, and 0.2376 kg/t. Its slope is 35.64 over the minutes.
case: average_sample.yaml
set: {anode_effects: 150, technology: CWPB}
tests:
  a sound campaign:
    expect: {anode_effects_occur: pass, minutes_fit_the_time: pass, durations_are_plausible: pass, slope_is_plausible: pass,
             ratio_is_plausible: pass, rate_is_plausible: pass, flow_suits_metal: pass, gas_per_tonne: 24300,
             fugitives_are_plausible: pass, inputs_are_used: pass}
  seconds as minutes:
    set: {anode_effect_minutes: 18000}
    expect: {durations_are_plausible: fail, slope_is_plausible: fail}
  minutes as seconds:
    set: {anode_effect_minutes: 5}
    expect: {durations_are_plausible: fail, slope_is_plausible: fail}
  the longest mean:
    set: {anode_effects: 30}
    expect: {durations_are_plausible: pass}
  and a longer one:
    set: {anode_effects: 29}
    expect: {durations_are_plausible: fail}
  more minutes than there were:
    set: {anode_effect_minutes: 216001}
    expect: {minutes_fit_the_time: fail, slope: unknown, R_CF4: 0.2376}
  no anode effects:
    set: {anode_effects: 0, aeo: 19, current_efficiency: 95 %}
    expect: {anode_effects_occur: fail, slope: unknown, overvoltage_coefficient: unknown, verdict: undetermined}
  no minutes:
    set: {anode_effect_minutes: 0}
    expect: {anode_effects_occur: fail, slope: unknown}
  continuous monitoring needs none:
    set: {method: continuous, anode_effects: 0, anode_effect_minutes: }
    expect: {anode_effects_occur: not_applicable, verdict: calculated}
  nothing above the background gives no slope:
    set: {low_voltage_cf4: 3}
    expect: {slope: unknown, c2f6_ratio: unknown}
  a third of the published slope:
    set: {anode_effect_minutes: 747}
    expect: {slope_is_plausible: pass}
  and less:
    set: {anode_effect_minutes: 748}
    expect: {slope_is_plausible: fail}
  which suits another technology:
    set: {anode_effect_minutes: 748, technology: VSS}
    expect: {slope_is_plausible: pass}
  or an unstated one:
    set: {anode_effect_minutes: 748, technology: }
    expect: {slope_is_plausible: pass}
  point-fed cells of no class take both classes:
    set: {technology: PFPB}
    expect: {published_slopes: [0.104, 0.122]}
  overvoltage:
    set: &overvoltage {aeo: 19, current_efficiency: 95 %}
    expect: {overvoltage_is_plausible: pass}
  that is too low for side-worked cells:
    set: {<<: *overvoltage, technology: SWPB}
    expect: {overvoltage_is_plausible: fail}
  a zero too many in C2F6:
    set: {c2f6: 0.0224}
    expect: {ratio_is_plausible: fail}
  ppb as ppmv:
    set: {cf4: 224}
    expect: {rate_is_plausible: fail}
  a flow 15% above the tracer's:
    set: &tracer {duct: {flow: 138000}, tracer: {injection: 1000, concentration: 0.5}}
    expect: {tracer_agrees: pass}
  and more:
    set: {<<: *tracer, duct.flow: 138001}
    expect: {tracer_agrees: fail}
  a pitot flow 16% below it:
    set: {tracer: {injection: 1000, concentration: 0.5}}
    expect: {tracer_agrees: fail}
  a meter near the velocity:
    set: {duct.flow: 100000}
    expect: {meter_agrees: pass}
  a meter in cubic metres a minute:
    set: {duct.flow: 1688}
    expect: {meter_agrees: fail, flow_suits_metal: fail}
  ten times the cells:
    set: {cells: 500}
    expect: {flow_suits_metal: fail}
  which VSS cells could be:
    set: {cells: 500, technology: VSS}
    expect: {flow_suits_metal: pass}
  fugitives and temperature at their limits:
    set: {fugitive_fraction: 15 %, duct.temperature: 15}
    expect: {hoods_collect_most: pass, duct_is_warm: pass}
  and past them:
    set: {fugitive_fraction: 15.1 %, duct.temperature: 14.9}
    expect: {hoods_collect_most: fail, duct_is_warm: fail}
  no fugitives:
    set: {fugitive_fraction: 0}
    expect: {fugitives_are_plausible: fail}
  too few for Søderberg cells:
    set: {fugitive_fraction: 2.9 %, technology: HSS}
    expect: {fugitives_are_plausible: fail}
  a period like the campaign:
    set: &period {period: {tier: 2a, production: 2000, cell_days: 1000, anode_effect_minutes: 400, start_up_minutes: 0, lv_ratio: 0, slope: 0.1}}
    expect: {period_suits_cells: pass, period_suits_campaign: pass, period_minutes_fit: pass, period_factors_are_plausible: pass}
  and unlike it:
    set: {<<: *period, period.production: 200, period.anode_effect_minutes: 399, period.slope: 0.01}
    expect: {period_suits_cells: fail, period_suits_campaign: fail, period_factors_are_plausible: fail}
  more minutes than the period had:
    set: {<<: *period, period.anode_effect_minutes: 1440001}
    expect: {period_minutes_fit: fail, E_PFC: unknown}
  logs that agree with their totals:
    set: &logs {<<: *period, period.log: [{duration: 24000}], anode_effects: 1, events: [{duration: 18000}]}
    expect: {events_agree: pass, period_log_agrees: pass}
  and that do not:
    set: {<<: *logs, period.anode_effect_minutes: 391, anode_effect_minutes: 307}
    expect: {events_agree: fail, period_log_agrees: fail}
  a roof that lacks its samples:
    set: {roof.velocity: 1}
    expect: {inputs_are_used: fail}
  a period that lacks its tier:
    set: {<<: *period, period.tier: }
    expect: {inputs_are_used: fail}
  readings beside a mean:
    set: &readings
      anode_effects: 2
      interval: 12 h
      readings: [&peak {cf4: 2, c2f6: 0.1, event: anode_effect}, *peak, &quiet {cf4: 0, c2f6: 0}, *peak, *quiet, *quiet]
    expect: {inputs_are_used: fail, peaks: 2, peaks_are_recorded: pass, gases_are_not_negative: pass}
  a peak that is not counted:
    set: {<<: *readings, anode_effects: 1}
    expect: {peaks_are_recorded: fail}
  readings below zero:
    set: {<<: *readings, readings.c2f6: -0.01}
    expect: {gases_are_not_negative: fail, R_C2F6: unknown, c2f6_ratio: unknown}
  a peak and an anode effect at their limits:
    set: {<<: *readings, interval: 100, readings.1.seconds: 800, hours: , events: [{duration: 1}]}
    expect: {peaks_are_alike: pass, events_are_plausible: pass}
  and one of each past them:
    set: {<<: *readings, interval: 100, readings.1.seconds: 801, hours: , events: [{duration: 0.9}]}
    expect: {peaks_are_alike: fail, events_are_plausible: fail}
