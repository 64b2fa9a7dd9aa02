# Illustrative: every figure, plant and project here is made up.
# The continent has under ten plants. Among all plants PFPB is the most frequent, so the project is not eligible.
format: 1
methodology: am00xx
name: The IAI's statistics are the area
host_country: GH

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
  - {name: Project plant, country: GH, technology: HSS, own: true}
  - {name: Plant B, country: CM, technology: SWPB}
  - {name: Plant C, country: ZA, technology: PFPB}
iai_plant_counts: {PFPB: 90, VSS: 30, HSS: 15, SWPB: 10, CWPB: 5}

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

monitoring:
  - {year: 2008-2017, forecast: true, production: 64000, aef: 0.20, aed: 1.50, electricity: 14.50}
supply:
  - {year: 2008-2017, grid_mwh: 928000, grid_ef: 0.82, grid_losses: 4 %, captive_mwh: 0}
