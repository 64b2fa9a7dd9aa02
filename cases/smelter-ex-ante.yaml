# Illustrative: every figure, plant and project here is made up.
# A ten-year forecast for a PDD, with uncertain inputs and some what-if scenarios.
format: 1
methodology: am00xx
name: Ten-year forecast for an HSS to PFPB conversion
host_country: IN

project:
  start: 2008-01-01
  commercial_operation_since: 1975-06-01
  current_technology: HSS
  project_technology: PFPB
  measures: [technology_substitution]
  primary_purpose: reduce_pfc
  new_potlines: false
  expansion: true
  purchased_green_anodes: true

crediting_period: {start: 2008-01-01, years: 10}

lifetime:
  - {approach: sector_practice, remaining_years: [9, 15]}
  - {approach: replacement_schedule, remaining_years: 12}

plants:
  - {name: Project plant, country: IN, technology: HSS, own: true}
  - {name: Plant B, country: IN, technology: HSS}
  - {name: Plant C, country: IN, technology: [HSS, PFPB]}
  - {name: Plant D, country: IN, technology: VSS}
  - {name: Plant E, country: CN, technology: PFPB}
  - {name: Plant F, country: CN, technology: HSS}
  - {name: Plant G, country: BH, technology: PFPB}

additionality:
  tool: combined-v02
  cdm_alleviates_barriers: true
  similar_activities: none
  discount_rate: 12 %
  alternatives:
    - {id: continue, legal: true, barriers: [], emissions: 19.4}
    - {id: continue_with_controls, legal: true, barriers: [], emissions: 18.5}
    - {id: project_without_cdm, legal: true, barriers: [], emissions: 15.6}
    - {id: other_technology, legal: true, barriers: [{id: technology_unavailable, evidence: Supplier's letter}], emissions: 16.1}
    - {id: expand_same, legal: false, barriers: [], emissions: 19.4}
    - {id: expand_other, legal: true, barriers: [{id: failure_risk, evidence: Pilot report}], emissions: 16.1}
    - {id: expand_common, legal: true, barriers: [], emissions: 15.5}
  cash_flows:  # million USD, against carrying on as today
    - {alternative: continue, item: operation, from: 2007, amount: 0}
    - {alternative: continue_with_controls, item: investment, from: 2007, amount: -14}
    - {alternative: continue_with_controls, item: energy_savings, from: 2008, to: 2027, amount: 1.4}
    - {alternative: project_without_cdm, item: investment, from: 2007, amount: {value: -160, uncertainty: 15 %}}
    - {alternative: project_without_cdm, item: energy_savings, from: 2008, to: 2027, amount: 5.5}
    - {alternative: project_without_cdm, item: extra_production, from: 2008, to: 2027, amount: 12}
    - {alternative: expand_common, item: investment, from: 2007, amount: -85}
    - {alternative: expand_common, item: extra_production, from: 2008, to: 2027, amount: 12}

baseline_pfc:
  tier: 2
  method: slope
  manual_termination: {value: 98 %, source: Potroom logs 2005-2007}

history:
  - {year: 2005, production: 62400, aef: 1.10, aed: 2.60, electricity: 16.90}
  - {year: 2006, production: 65100, aef: 0.95, aed: 2.40, electricity: 16.70}
  - {year: 2007, production: 64200, aef: 1.02, aed: 2.50, electricity: 16800 kWh/t}

benchmarks:
  - {year: 2006, technology: HSS, pfc_average: 1.30, pfc_top20: 0.55, electricity: 16.60}
  - {year: 2006, technology: PFPB, pfc_average: 0.32, pfc_top20: 0.06, electricity: 14.70}
  - {year: 2009, technology: HSS, pfc_average: 0.85, pfc_top20: 0.45, electricity: 16.90}
  - {year: 2009, technology: PFPB, pfc_average: 0.28, pfc_top20: 0.05, electricity: 14.50}

monitoring:
  - {year: 2008, forecast: true, production: 70000, aef: 0.30, aed: 1.80, electricity: 14.60}
  - year: 2009-2017
    forecast: true
    production: {value: 100000, uncertainty: 5 %, source: Feasibility study}
    aef: {value: 0.15, uncertainty: 30 %, source: Supplier's guarantee}
    aed: 1.50
    electricity: {value: 14.40, uncertainty: 2 %, source: Supplier's guarantee}

supply:
  - {year: 2008, grid_mwh: 0, captive_mwh: 1022000, captive_generation: 1560000}
  - {year: 2009-2017, grid_mwh: 0, captive_mwh: 1440000, captive_generation: 1560000}
fuels:
  - {year: 2008-2017, fuel: sub-bituminous coal, amount: 1130000, ncv: {value: 15.3, uncertainty: 4 %}}
anodes:
  - {year: 2008, consumption: 38000}
  - {year: 2009-2017, consumption: 55000}
transport:
  - {year: 2008, mode: rail, distance: 720, trips: 38, load: 1000, tef: 28}
  - {year: 2009-2017, mode: rail, distance: 720, trips: 55, load: 1000, tef: 28}

scenarios:
  Grid for coal:
    supply:
      - {year: 2008, grid_mwh: 1022000, grid_ef: 0.82, grid_losses: 4 %, captive_mwh: 0}
      - {year: 2009-2017, grid_mwh: 1440000, grid_ef: 0.82, grid_losses: 4 %, captive_mwh: 0}
    fuels:
  More output:
    monitoring.2009-2017: {forecast: true, production: 120000, aef: 0.15, aed: 1.50, electricity: 14.40}
    supply.2009-2017: {grid_mwh: 0, captive_mwh: 1728000, captive_generation: 1872000}
    fuels.2009-2017.sub-bituminous coal.amount: 1356000
  Cheaper conversion:
    additionality.cash_flows.project_without_cdm.investment.amount: -110
