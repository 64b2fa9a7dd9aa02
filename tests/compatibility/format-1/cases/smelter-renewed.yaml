# Illustrative: every figure, plant and project here is made up.
# At renewal the baseline and the 50% test are checked again, and additionality is not.
format: 1
methodology: am00xx
name: A second crediting period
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

crediting_period: {start: 2015-01-01, years: 7, number: 2}
renewal: {baseline_lawful: true, defaults_updated: true, baseline_updated: true, plants_updated: true}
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
  alternatives:
    - {id: continue, legal: true, barriers: []}
    - {id: continue_with_controls, legal: true, barriers: [no_skilled_labour], evidence: Labour survey}
    - {id: project_without_cdm, legal: true, barriers: [failure_risk], evidence: Supplier's report}
    - {id: other_technology, legal: true, barriers: [failure_risk], evidence: Supplier's report}

baseline_pfc: {tier: 2, method: slope, manual_termination: 98 %}
history: {file: data/history.csv}
benchmarks: {file: data/benchmarks.csv}

monitoring:
  - {year: 2015-2021, forecast: true, production: 64000, aef: 0.20, aed: 1.50, electricity: 14.50}
supply:
  - {year: 2015-2021, grid_mwh: 928000, grid_ef: 0.82, grid_losses: 4 %, captive_mwh: 0}
