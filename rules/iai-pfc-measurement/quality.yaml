constants:
  averaging_time: {title: Time between running averages, value: 12, unit: h, clause: Section 4.5}

figures:
  seconds_after:
    title: Time sampled after each reading
    clause: Section 4.5
    unit: s
    working: true
    formula: totals_before((r, r.seconds) for r in ranked((r, places[r]) for r in readings))
  places:
    title: Readings before each
    clause: Section 4.5
    working: true
    formula: totals_before((r, 1) for r in readings)
  earlier_readings:
    title: The readings before the last twelve hours
    clause: Section 4.5
    working: true
    formula: "[r for r in readings if seconds_after[r] >= averaging_time * seconds_per_hour]"
  drift:
    title: Change in the running average of CF4 over the last twelve hours
    clause: Section 4.5
    format: "+.1%"
    applies: given(readings) and count(earlier_readings) > 0
    formula: >-
      CF4_duct / sum(r.seconds for r in readings) * sum(r.seconds for r in earlier_readings)
      / gas_mass(sum(r.cf4 * volume[r] for r in earlier_readings), mole_of_CF4) - 1

rules:
  sampled_long_enough:
    title: Sampling lasts at least 72 hours
    clause: Section 4.5
    finding: CAR
    holds: hours >= quantity(72, 'h')
    otherwise: "Sampling lasted {hours} hours; at least 72 are needed."
  average_has_settled:
    title: The running average changes by no more than 10%
    clause: Section 4.5
    finding: CAR
    applies: method == 'real_time' and given(readings) and count(earlier_readings) > 0
    holds: abs(drift) <= 0.1
    otherwise: "The last twelve hours moved the running average by {drift:+.1%}. Sample until it moves by 10% or less."
  hours_match_readings:
    title: The hours stated are those of the readings
    clause: Appendix 5
    finding: error
    help: Leave 'hours' empty, or correct 'interval'.
    applies: given(readings) and given(hours)
    holds: abs(hours * seconds_per_hour - sum(r.seconds for r in readings)) <= max(r.seconds for r in readings)
    otherwise: "{hours} hours are stated, and the readings cover {sum(r.seconds for r in readings) / seconds_per_hour}."
  kinds_are_separated:
    title: The coefficients rest on high-voltage emissions alone
    clause: Section 6.4; Appendix 2
    finding: CL
    applies: has_minutes or given(aeo)
    holds: is_separated
    otherwise: >-
      All CF4 is taken as high-voltage, so the coefficients are too high if there are low-voltage emissions. Mark the
      readings' events, or give low_voltage_cf4.
  high_voltage_is_found:
    title: Anode effects raise CF4 above the background
    clause: Appendix 2
    finding: CAR
    applies: is_separated
    holds: CF4_HV > 0
    otherwise: There is no CF4 above the background, so no coefficient follows. Check the events and the concentrations.
  anode_effects_are_frequent:
    title: Anode effects are frequent enough for a slope
    clause: Section 2; Section 4.1
    finding: note
    holds: anode_effects / cell_days >= quantity(0.1, '1/cell-day')
    otherwise: >-
      With {anode_effects / cell_days:.3f} anode effects a cell-day, under 0.1, sample for longer or use a non-linear tier.
  enough_start_ups:
    title: Five or more start-ups are measured
    clause: Section 6.6
    finding: note
    applies: given(start_ups) and start_ups > 0
    holds: start_ups >= 5
    otherwise: "Only {start_ups} start-ups were measured; five or more are advised."
  few_overlap:
    title: Under 20% of the anode effects overlap
    clause: Section 6.5
    finding: CL
    applies: is_fitted
    holds: count(single_events) > 0.8 * count(events)
    otherwise: A fifth or more of the anode effects overlap, which is too many to leave out of the fit.
  detects_low_voltage:
    title: The detection limit is 0.01 ppmv or better
    clause: Section 6.1
    finding: CAR
    applies: given(quality.detection_limit) and (is_separated or method == 'continuous')
    holds: quality.detection_limit <= quantity(0.01, 'ppmv')
    otherwise: "A detection limit of {quality.detection_limit} ppmv cannot measure low-voltage emissions, which need 0.01."
  within_calibration:
    title: The concentrations lie in the calibrated range
    clause: Section 5.1
    finding: CAR
    applies: given(quality.calibrated_to)
    holds: (max(r.cf4 for r in readings) if given(readings) else cf4) <= quality.calibrated_to
    otherwise: "CF4 rose above the calibrated range, which ends at {quality.calibrated_to} ppmv."
  standards_are_certified:
    title: The gas standards are certified to 5%
    clause: Section 5.1
    finding: CAR
    applies: given(quality.standard_accuracy)
    holds: quality.standard_accuracy <= 0.05
  leak_is_small:
    title: The leak is at most 0.02 m3/h
    clause: Section 7.1
    finding: CAR
    applies: given(quality.leak_rate)
    holds: quality.leak_rate <= quantity(0.02, 'm3/h')
  leak_share_is_small:
    title: The leak is at most 2% of the sampling rate
    clause: Section 7.1
    finding: CAR
    applies: given(quality.leak_share)
    holds: quality.leak_share <= 0.02
  sampling_is_steady:
    title: The sampling flow varies by less than 5%
    clause: Section 4.1
    finding: CAR
    applies: given(quality.sampling_variation)
    holds: quality.sampling_variation < 0.05
  bag_is_fresh:
    title: A Tedlar bag is analysed within 72 hours
    clause: Section 4.1
    finding: CAR
    applies: given(quality.tedlar_hours)
    holds: quality.tedlar_hours <= quantity(72, 'h')
  operation_was_normal:
    title: Power and fans ran without interruption
    clause: Section 2; Section 7.3
    finding: CL
    applies: given(quality.interruptions)
    holds: not quality.interruptions
    otherwise: Power or fans were interrupted. Say how the data of that time were treated.
  slope_is_in_range:
    title: The slope is within the uncertainty of the Tier 2a value
    clause: Section 7.3
    finding: CL
    applies: given(quality.slope_range)
    holds: abs(slope / period.slope - 1) <= quality.slope_range
    otherwise: "The slope of {slope} is outside the range about the Tier 2a value of {period.slope}. Review the data."
  uncertainty_is_reported:
    title: The uncertainty is reported
    clause: Section 7.4
    finding: CL
    holds: given(uncertainty_sources)
    otherwise: No source of uncertainty is given. List them under uncertainty_sources.
  curve_starts_at_zero:
    title: The Tier 2b equation covers every duration
    clause: Section 6.5
    finding: error
    help: "Give a row with 'longer_than: 0'."
    applies: given(curve)
    holds: min(c.longer_than for c in curve) == 0
    otherwise: "no row of the curve covers anode effects of up to {min(c.longer_than for c in curve)} s."
