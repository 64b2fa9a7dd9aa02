# The flow is 10 x 5 x 273/364 x 570/760 x 3,600 = 101,250 m3/h, so 72 hours pass 7,290,000 m3.
case:
  method: average_sample
  duct: {velocity: 10, area: 5, temperature: 91, pressure: 570}
  hours: 72
  cells: 50
  production_rate: 2
  cf4: 2.24
  c2f6: 0.224
  fugitive_fraction: 10 %
  anode_effects: 15
  anode_effect_minutes: 300
tests:
  steps 1 to 8:
    expect:
      verdict: calculated
      duct_flow: 101250
      CF4_duct: = 7290 * 0.1 * 0.088
      C2F6_duct: = 7290 * 0.01 * 0.138
      c2f6_ratio: = 0.0138 / 0.088
      production: 300
      R_CF4: = 64.152 / 0.9 / 300
      R_C2F6: = 10.0602 / 0.9 / 300
      slope: = 0.2376 / (300 / 150)
      overvoltage_coefficient: not_applicable
      tracer_flow: not_applicable
      CF4_LV: not_applicable
      sampled_long_enough: pass
      kinds_are_separated: fail
      anode_effects_are_frequent: pass
      uncertainty_is_reported: fail
      durations_are_compared: fail
      average_has_settled: not_applicable
      enough_start_ups: not_applicable
      slope_still_holds: not_applicable
      duration_distance: not_applicable
  step 9, with no minutes:
    set: {aeo: 19, current_efficiency: 95 %, anode_effect_minutes: }
    expect: {verdict: calculated, overvoltage_coefficient: = 0.2376 * 95 / 19, slope: not_applicable, kinds_are_separated: fail}
  a slope needs the minutes:
    set: {anode_effect_minutes: }
    expect: {missing: [anode_effect_minutes]}
  continuous monitoring needs none:
    set: {method: continuous, anode_effect_minutes: , quality.detection_limit: 0.0101}
    expect: {verdict: calculated, kinds_are_separated: not_applicable, detects_low_voltage: fail}
  flow by tracer:
    set: {duct: , tracer: {injection: 1000, concentration: 0.5}}
    expect: {duct_flow: = 1000 * 1000 / 0.5 * 60 / 1000}
  half of a tracer test:
    set: {duct: , tracer.injection: 1000}
    expect: {missing: [tracer.concentration]}
  a tracer beside the velocity is a check:
    set: {tracer: {injection: 1000, concentration: 0.5}}
    expect: {duct_flow: 101250, tracer_flow: 120000}
  a metered flow:
    set: {duct: {flow: 5000}}
    expect: {duct_flow: 5000}
  fugitives measured at the roof:
    # 1 x 100 x 3,600 x 10 hours at a mean of 0.224 ppmv is 3.168 kg, over 100 minutes.
    set:
      fugitive_fraction:
      roof: {velocity: 1, area: 100, temperature: 0, pressure: 760, hours: 10, cf4: [0.2, 0.2, 0.272], anode_effect_minutes: 100}
    expect: {CF4_roof: 3.168, fugitive_share: = 0.03168 / (0.03168 + 64.152 / 300)}
  low voltage by difference:
    set: {low_voltage_cf4: 0.56, quality.detection_limit: 0.01}
    expect: {CF4_HV: = 64.152 * 0.75, CF4_CSU: 0, lv_ratio: = 1 / 3, slope: = 0.1188 * 0.75, R_CF4: 0.2376,
             kinds_are_separated: pass, detects_low_voltage: pass, high_voltage_is_found: pass}
  nothing above the background:
    set: {low_voltage_cf4: 2.24}
    expect: {high_voltage_is_found: fail}
  Krasnoyarsk's sources of uncertainty:
    set: {uncertainty_sources: {calibration: 2 %, calculation: 10 %, flow: 5 %, collection: 5 %}}
    expect: {uncertainty: 0.124, uncertainty_is_reported: pass}
  every check at its limit:
    set:
      measured: 2020-01-15
      technology: PFPB_M
      start_ups: 5
      period.slope: 0.108
      quality: {calibrated_to: 2.24, standard_accuracy: 5 %, leak_rate: 0.02, leak_share: 2 %, sampling_variation: 4.99 %,
                tedlar_hours: 72, interruptions: false, slope_range: 10 %, detection_limit: 1}
      since: {date: 2023-01-15, amperage_increase: 10 %, process_changed: false}
    expect: {within_calibration: pass, standards_are_certified: pass, leak_is_small: pass, leak_share_is_small: pass,
             sampling_is_steady: pass, bag_is_fresh: pass, operation_was_normal: pass, slope_is_in_range: pass,
             campaign_is_recent: pass, amperage_is_steady: pass, process_is_unchanged: pass, enough_start_ups: pass,
             detects_low_voltage: not_applicable}
  every check just past it:
    set:
      measured: 2020-01-15
      hours: 71.9
      anode_effects: 14
      start_ups: 4
      period.slope: 0.107
      quality: {calibrated_to: 2.23, standard_accuracy: 5.01 %, leak_rate: 0.0201, leak_share: 2.01 %, sampling_variation: 5 %,
                tedlar_hours: 72.1, interruptions: true, slope_range: 10 %}
      since: {date: 2023-01-16, amperage_increase: 10.01 %, process_changed: true}
    expect: {within_calibration: fail, standards_are_certified: fail, leak_is_small: fail, leak_share_is_small: fail,
             sampling_is_steady: fail, bag_is_fresh: fail, operation_was_normal: fail, slope_is_in_range: fail,
             campaign_is_recent: fail, amperage_is_steady: fail, process_is_unchanged: fail, enough_start_ups: fail,
             sampled_long_enough: fail, anode_effects_are_frequent: fail}
  no start-up:
    set: {start_ups: 0}
    expect: {enough_start_ups: not_applicable}
  one start-up:
    set: {start_ups: 1}
    expect: {enough_start_ups: fail}
  an undated campaign of no stated technology:
    expect: {campaign_date: not_applicable, campaign_technology: unknown, verdict: calculated}
  every class of point-fed prebake is PFPB to another case:
    set: {measured: 2020-01-15, technology: PFPB_MW}
    expect: {campaign_date: 2020-01-15, campaign_technology: PFPB}
  other technologies keep their names:
    set: {technology: SWPB}
    expect: {campaign_technology: SWPB}
