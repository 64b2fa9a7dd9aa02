# Illustrative: every figure, plant and project here is made up.
# Two potlines report by month, the slope comes from a campaign, and the grid factor from its power units.
format: 1
methodology: am00xx
name: Monthly records and a measured slope
host_country: IN

project:
  start: 2008-01-01
  commercial_operation_since: 1975-06-01
  current_technology: HSS
  project_technology: PFPB
  measures: [technology_substitution]
  primary_purpose: reduce_pfc
  new_potlines: false
  expansion: false
  purchased_green_anodes: false

crediting_period: {start: 2008-01-01, years: 10}
lifetime:
  - {approach: sector_practice, remaining_years: [12, 15]}
  - {approach: replacement_schedule, remaining_years: 14}

plants:
  - {name: Project plant, country: IN, technology: HSS, own: true}
  - {name: Plant B, country: IN, technology: HSS}
  - {name: Plant C, country: IN, technology: HSS}
  - {name: Plant D, country: IN, technology: VSS}
  - {name: Plant E, country: IN, technology: PFPB}

additionality:
  cdm_alleviates_barriers: true
  similar_activities: none
  alternatives:
    - {id: continue, legal: true, barriers: []}
    - {id: continue_with_controls, legal: true, barriers: [no_skilled_labour], evidence: Labour survey}
    - {id: project_without_cdm, legal: true, barriers: [failure_risk], evidence: Supplier's report}
    - {id: other_technology, legal: true, barriers: [failure_risk], evidence: Supplier's report}

baseline_pfc: {tier: 2, method: slope, manual_termination: 98 %}
history: {file: data/history.csv}
benchmarks: {file: data/benchmarks.csv}

project_pfc:
  - {measured: 2008-03-15, method: slope, coefficient: {case: campaign-real-time.yaml}}

monitoring: {file: data/monthly-2008.csv, source: Monthly technical reports}
supply:
  - {year: 2008, grid_mwh: 925000, other_mwh: 5800, grid_losses: 4 %, captive_mwh: 0}
grid:
  operating_margin: simple
  units: {file: data/power-units.csv}
