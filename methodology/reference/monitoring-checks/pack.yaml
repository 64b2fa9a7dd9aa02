format: 1
title: Materiality, calibration and the design estimate, for any project that earns credits
version: "2"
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
    help: Each is for the days of its year that can be credited. A registered design gives them.
    clause: Verification, comparison with the estimate
    key: [year]
    optional: true
    ex_ante: no
    columns:
      year: {title: Year, type: year}
      reductions: {title: Estimated emission reductions, unit: tCO2e, roll_up: sum, also: [estimate], from_design: true}
      is_monitored: {title: The year was monitored, type: boolean}
      achieved: {title: Emission reductions achieved, unit: tCO2e}

constants:
  most_at_small_scale: {title: Most that a small-scale project reduces in a year, value: 60000, unit: tCO2e, clause: "Verification, materiality"}
  most_at_micro_scale: {title: Most that a micro-scale project reduces in a year, value: 20000, unit: tCO2e, clause: "Verification, materiality"}
  well_above:
    title: Excess over the estimate that needs an explanation
    help: The CDM sets no figure. This one is cdmrules' own.
    value: 0.2
    clause: Verification, comparison with the estimate

equations:
  materiality_threshold:
    title: Materiality threshold, as a share of the reductions claimed
    clause: Verification, materiality
    takes: {yearly: tCO2e}
    cases:
      - {when: scale == 'micro' and yearly <= most_at_micro_scale, then: 0.10}
      - {when: scale != 'large' and yearly <= most_at_small_scale, then: 0.05}
      - {when: "yearly >= quantity(500000, 'tCO2e')", then: 0.005}
      - {when: "yearly > quantity(300000, 'tCO2e')", then: 0.01}
      - {then: 0.02}
  estimate_between:
    title: The estimate for some days, shared out over each year's credited days
    clause: Verification, comparison with the estimate
    takes: {start: date, end: date}
    unit: tCO2e
    formula: >-
      sum(e.reductions * days_shared(start, end, estimated_from[e], estimated_until[e]) / days_between(estimated_from[e], estimated_until[e])
      for e in estimates if estimated_from[e] < estimated_until[e])
  is_estimated:
    title: The estimates cover all credited days between two dates
    clause: Verification, comparison with the estimate
    takes: {start: date, end: date}
    formula: >-
      given(estimates) and sum(days_shared(start, end, estimated_from[e], estimated_until[e]) for e in estimates)
      == days_shared(start, end, estimates_start, estimates_end)

figures:
  is_monitoring: {title: Some time has been monitored, clause: Verification, working: true, formula: "true"}
  settled_until: {title: The day before which all has been verified, clause: Verification, working: true, formula: new_year(1900)}
  estimates_start: {title: First day that the estimates are for, formula: new_year(1900), <<: &span {clause: "Verification, comparison with the estimate", working: true}}
  estimates_end: {title: First day after those, formula: new_year(9000), <<: *span}
  estimated_from: {title: First day of a year's estimate, per: [estimates], formula: "max(estimates_start, new_year(year))", <<: *span}
  estimated_until: {title: The day after its last, per: [estimates], formula: "min(estimates_end, new_year(year + 1))", <<: *span}
  estimate_as_monitored:
    title: The estimate for the days of a year that were monitored
    clause: Verification, comparison with the estimate
    per: [estimates]
    unit: tCO2e
    working: true
    formula: estimate_between(max(monitored_from, new_year(year)), min(add_days(monitored_to, 1), new_year(year + 1)))
  threshold_for_year:
    title: Materiality threshold for the reductions achieved
    clause: Verification, materiality
    per: [estimates]
    working: true
    formula: materiality_threshold(row.achieved)
  excess_over_estimate:
    title: The reductions less the estimate, as a share of the estimate's size
    clause: Verification, comparison with the estimate
    per: [estimates]
    working: true
    applies: estimate_as_monitored != 0
    formula: (row.achieved - estimate_as_monitored) / abs(estimate_as_monitored)

rules:
  reductions_are_near_estimate:
    title: The reductions are not well above the PDD's estimate
    clause: Verification, comparison with the estimate
    finding: CL
    audit: true
    per: [estimates]
    applies: row.is_monitored
    holds: row.achieved <= estimate_as_monitored + well_above * abs(estimate_as_monitored)
    otherwise: >-
      The reductions of {year}, {row.achieved:,.0f} tCO2e, are {excess_over_estimate:.0%} above the PDD's
      estimate of {estimate_as_monitored:,.0f} for the same days. Explain the excess.
    tonnes: row.achieved - estimate_as_monitored

sections:
  against_estimate:
    title: Comparison with the PDD's estimate
    blocks:
      - sections: [estimates_beside_results]
      - gap: the PDD's estimate for the period, and the reasons for any difference from it
        name: difference_from_estimate
  estimate_verified:
    title: Comparison with the PDD's estimate
    blocks: [{sections: [estimates_beside_results]}]
  estimates_beside_results:
    blocks:
      - caption: The estimate for the same days, and what was achieved, in tCO2e
        rows: e in estimates if e.is_monitored
        columns:
          Year: "{e.year}"
          Estimated: "{estimate_as_monitored[e]:,.0f}"
          Achieved: "{e.achieved:,.0f}"
          Difference: "{excess_over_estimate[e]:+.1%}"
          Materiality threshold: "{threshold_for_year[e]:.1%}"
