# Meters, their days of service, and the days on which they ran with no valid calibration.
tables:
  calibrations:
    title: Calibrations of the meters
    help: What is said of an instrument in one row holds for all its rows.
    clause: Verification, calibration
    key: [instrument, calibrated]
    optional: true
    ex_ante: no
    columns:
      instrument: {title: Instrument, type: text}
      calibrated: {title: Date of calibration, type: date}
      valid_until: {title: Last day on which it is valid, type: date}
      measures: {title: What it measures, help: "Paths, like monitoring.production or monitoring.*.A.aef.", type: text, many: true, optional: true}
      max_error: {title: Largest error permitted, min: 0, max: 0.5, optional: true}
      found_error: {title: Error that this calibration found, min: -0.5, max: 0.5, optional: true}
      installed: {title: Its first day of service, type: date, optional: true}
      removed: {title: Its last day of service, type: date, optional: true}

interpretations:
  late_calibration:
    title: Days with a late calibration
    clause: Verification, calibration
    reason: >-
      The readings of those days are moved by the larger of the permitted error and the one found at the late calibration,
      in the direction that credits less. This rule is unchecked against the CDM's validation and verification standard.
    affects: [lapse_errors]

dimensions:
  instrument: {title: Instrument, labels: unique(c.instrument for c in calibrations)}

figures:
  in_service_from:
    title: First monitored day on which the instrument was in service
    <<: &each {clause: "Verification, calibration", per: [instrument], working: true}
    # A list may start with the present certificate. Days before it that have been verified are then no lapse.
    formula: >-
      max(monitored_from, min((c.installed for c in calibrations[instrument] if given(c.installed)), default=monitored_from),
      min([settled_until] + [c.calibrated for c in calibrations[instrument]]))
  in_service_to:
    title: The last such day
    <<: *each
    formula: min(monitored_to, max((c.removed for c in calibrations[instrument] if given(c.removed)), default=monitored_to))
  instrument_measures:
    title: What the instrument measures
    <<: *each
    formula: unique(path for c in calibrations[instrument] if given(c.measures) for path in c.measures)
  permitted_errors:
    title: The errors that are stated as permitted
    <<: *each
    formula: "[c.max_error for c in calibrations[instrument] if given(c.max_error)]"
  permitted_error: {title: The largest of them, <<: *each, applies: count(permitted_errors) > 0, formula: max(permitted_errors)}
  error_found: {title: The error that a calibration states, <<: *each, per: [calibrations], applies: given(row.found_error), formula: row.found_error}
  uncalibrated_from:
    title: Days on which an instrument starts to run with no valid calibration
    <<: *each
    formula: >-
      unique(day for day in [in_service_from] + [add_days(c.valid_until, 1) for c in calibrations[instrument]]
      if in_service_from <= day <= in_service_to
      and not any(c.calibrated <= day <= c.valid_until for c in calibrations[instrument]))
  uncalibrated_until:
    title: For each, the day on which it is calibrated again, or no longer monitors
    <<: *each
    formula: >-
      [min([add_days(in_service_to, 1)] + [c.calibrated for c in calibrations[instrument] if c.calibrated > day])
      for day in uncalibrated_from]
  lapse_errors:
    title: For each, the share by which its readings are moved
    <<: *each
    corrects: {inputs: instrument_measures, starts: uncalibrated_from, ends: uncalibrated_until}
    formula: >-
      [max([0] + permitted_errors + [abs(c.found_error) for c in calibrations[instrument] if given(c.found_error)
      and c.calibrated == min((d.calibrated for d in calibrations[instrument] if d.calibrated > day), default=day)])
      for day in uncalibrated_from]
  unsettled_from:
    title: The lapses that no late calibration settles
    <<: *each
    formula: >-
      [day for day in uncalibrated_from if count(instrument_measures) == 0 or count(permitted_errors) == 0
      or not any(c.calibrated > day for c in calibrations[instrument])]
  like_instruments:
    title: The other instruments that may measure the same
    <<: *each
    formula: >-
      unique(c.instrument for c in calibrations if c.instrument != instrument
      and (count(instrument_measures) == 0 or count(instrument_measures[c.instrument]) == 0
      or any(path in instrument_measures[c.instrument] for path in instrument_measures)))
  unmetered_days:
    title: The monitored days next to its service on which none of those was in service
    <<: *each
    formula: >-
      [day for day in [add_days(in_service_from, -1), add_days(in_service_to, 1)]
      if monitored_from <= day <= monitored_to and in_service_from <= in_service_to
      and not any(in_service_from[other] <= day <= in_service_to[other] for other in like_instruments)]

rules:
  calibrations_are_given:
    title: The meters' calibrations are on record
    clause: Verification, calibration
    finding: CL
    audit: true
    applies: is_monitoring
    holds: given(calibrations)
    otherwise: >-
      No calibration of any meter is given. List each under 'calibrations', with its dates, what it measures and its
      permitted error.
  calibration_is_valid:
    title: Each instrument was calibrated throughout the period, or its readings are corrected
    clause: Verification, calibration
    finding: CAR
    audit: true
    per: [instrument]
    applies: is_monitoring
    holds: count(unsettled_from) == 0
    otherwise: >-
      '{instrument}' has no valid calibration from {unsettled_from}. If it was out of service, give 'installed' or 'removed'.
      Otherwise add its late calibration, with 'measures', 'max_error' and 'found_error', and its readings are corrected.
  late_calibration_states_its_error:
    title: A late calibration says what error it found
    clause: Verification, calibration
    finding: CL
    audit: true
    per: [calibrations]
    applies: is_monitoring and calibrated in uncalibrated_until[instrument] and count(unsettled_from[instrument]) == 0
    holds: given(row.found_error)
    otherwise: >-
      The calibration of '{instrument}' on {calibrated} was late, and gives no found_error. Only the permitted error is
      applied, which is too little if more was found.
  instrument_was_accurate:
    title: A calibration in good time found no more than the permitted error
    clause: Verification, calibration
    finding: CL
    audit: true
    per: [calibrations]
    applies: is_monitoring and given(row.found_error) and count(permitted_errors[instrument]) > 0 and calibrated > monitored_from
    holds: abs(row.found_error) <= max(permitted_errors[instrument]) or calibrated in uncalibrated_until[instrument]
    otherwise: >-
      On {calibrated}, '{instrument}' was found to be out by {row.found_error:.2%}, which is more than permitted. Show how the
      readings before that day were corrected.
  instrument_is_replaced:
    title: Another meter takes over on the day after one is removed
    clause: Verification, calibration
    finding: CL
    audit: true
    per: [instrument]
    applies: is_monitoring
    holds: count(unmetered_days) == 0
    otherwise: >-
      '{instrument}' was not in service on {unmetered_days}, and no other instrument that measures the same was. List the
      one that was, or say how those days were measured.

sections:
  meters:
    title: Meters and their calibration
    when: given(calibrations)
    blocks:
      - rows: c in calibrations
        columns:
          Instrument: "{c.instrument}"
          Calibrated: "{c.calibrated}"
          Valid until: "{c.valid_until}"
          Error permitted: "{permitted_error[c.instrument]:.2%}"
          Error found: "{error_found[c]:.2%}"
          Late: "{'Yes' if is_monitoring and c.calibrated in uncalibrated_until[c.instrument] else 'No'}"
