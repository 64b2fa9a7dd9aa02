format: 1
title: Materiality, calibration and the design estimate, for any project that earns credits
version: "1"
source: The CDM's rules for verification
library: part
checked_against_text: false

inputs:
  scale:
    title: Scale of the project
    clause: Verification, materiality
    type: choice
    choices: {large: Large-scale, small: Small-scale, micro: Micro-scale}
    default: large
  monitored_from: {title: First day monitored, clause: Verification, type: date}
  monitored_to: {title: Last day monitored, clause: Verification, type: date}

tables:
  estimates:
    title: The PDD's estimates
    clause: Verification, comparison with the estimate
    key: [year]
    optional: true
    period: loose
    columns:
      year: {title: Year, type: year}
      reductions: {title: Estimated emission reductions, unit: tCO2e, above: 0, roll_up: sum, also: [estimate]}
      is_monitored: {title: The year was monitored, type: boolean}
      achieved: {title: Emission reductions achieved, unit: tCO2e}
  calibrations:
    title: Calibrations of the meters
    clause: Verification, calibration
    key: [instrument, calibrated]
    optional: true
    columns:
      instrument: {title: Instrument, type: text}
      calibrated: {title: Date of calibration, type: date}
      valid_until: {title: Last day on which it is valid, type: date}

constants:
  well_above:
    title: Excess over the estimate that needs an explanation
    help: The CDM sets no figure. This one is cdmrules' own.
    value: 0.2
    clause: Verification, comparison with the estimate

dimensions:
  instrument: {title: Instrument, labels: unique(c.instrument for c in calibrations)}

equations:
  materiality_threshold:
    title: Materiality threshold, as a share of the reductions claimed
    clause: Verification, materiality
    takes: {yearly: tCO2e}
    cases:
      - {when: scale == 'micro', then: 0.10}
      - {when: scale == 'small', then: 0.05}
      - {when: "yearly >= quantity(500000, 'tCO2e')", then: 0.005}
      - {when: "yearly > quantity(300000, 'tCO2e')", then: 0.01}
      - {then: 0.02}

figures:
  threshold_for_year:
    title: Materiality threshold for the reductions achieved
    clause: Verification, materiality
    per: [estimates]
    working: true
    formula: materiality_threshold(row.achieved)
  uncalibrated_from:
    title: Days on which an instrument starts to run with no valid calibration
    clause: Verification, calibration
    per: [instrument]
    working: true
    formula: >-
      [day for day in [monitored_from] + [add_days(c.valid_until, 1) for c in calibrations[instrument]]
      if monitored_from <= day <= monitored_to
      and not any(c.calibrated <= day <= c.valid_until for c in calibrations[instrument])]

rules:
  reductions_are_near_estimate:
    title: The reductions are not well above the PDD's estimate
    clause: Verification, comparison with the estimate
    finding: CL
    audit: true
    per: [estimates]
    applies: row.is_monitored
    holds: row.achieved <= row.reductions * (1 + well_above)
    otherwise: >-
      The reductions of {year}, {row.achieved:,.0f} tCO2e, are {row.achieved / row.reductions - 1:.0%} above the PDD's
      estimate of {row.reductions:,.0f}. Explain the excess.
    tonnes: row.achieved - row.reductions
  calibration_is_valid:
    title: Each instrument was calibrated throughout the period
    clause: Verification, calibration
    finding: CAR
    audit: true
    per: [instrument]
    holds: count(uncalibrated_from) == 0
    otherwise: "'{instrument}' has no valid calibration from {uncalibrated_from}."

sections:
  against_estimate:
    title: Comparison with the PDD's estimate
    blocks:
      - rows: e in estimates if e.is_monitored
        columns:
          Year: "{e.year}"
          Estimated: "{e.reductions:,.0f}"
          Achieved: "{e.achieved:,.0f}"
          Difference: "{e.achieved / e.reductions - 1:+.1%}"
          Materiality threshold: "{threshold_for_year[e]:.1%}"
      - gap: the PDD's estimate for the period, and the reasons for any difference from it
        name: difference_from_estimate
