# Illustrative: every figure, plant and project here is made up.
# The project has the highest net present value even without credits.
format: 1
methodology: am00xx
name: A conversion that pays for itself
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
  similar_activities: none
  discount_rate: 10 %
  alternatives:
    - {id: continue, legal: true, barriers: [], emissions: 14.5}
    - {id: continue_with_controls, legal: true, barriers: [no_skilled_labour], evidence: Labour survey}
    - {id: project_without_cdm, legal: true, barriers: [], emissions: 12.2}
    - {id: other_technology, legal: true, barriers: [technology_unavailable], evidence: Supplier's letter}
  cash_flows:  # million USD, against carrying on as today
    - {alternative: continue, item: operation, from: 2007, amount: 0}
    - {alternative: project_without_cdm, item: investment, from: 2007, amount: -60}
    - {alternative: project_without_cdm, item: energy_savings, from: 2008, to: 2027, amount: 11}

baseline_pfc: {tier: 2, method: slope, manual_termination: 98 %}
history: {file: data/history.csv}
benchmarks: {file: data/benchmarks.csv}

monitoring:
  - {year: 2008-2017, forecast: true, production: 64000, aef: 0.20, aed: 1.50, electricity: 14.50}
supply:
  - {year: 2008-2017, grid_mwh: 928000, grid_ef: 0.82, grid_losses: 4 %, captive_mwh: 0}
