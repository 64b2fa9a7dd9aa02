# Illustrative: every figure, plant and project here is made up.
# The example 'smelter' as a careless report might state it. `verify` finds each mistake and its cause.
format: 1
methodology: am00xx
name: A monitoring report with planted mistakes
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
    - {id: other_technology, legal: true, barriers: [technology_unavailable], emissions: 16.1}
    - {id: expand_same, legal: false, barriers: [], emissions: 19.4}
    - {id: expand_other, legal: true, barriers: [failure_risk], emissions: 16.1}
    - {id: expand_common, legal: true, barriers: [], emissions: 15.5}
  cash_flows:  # million USD, against carrying on as today
    - {alternative: continue, item: operation, from: 2007, amount: 0}
    - {alternative: continue_with_controls, item: investment, from: 2007, amount: -14}
    - {alternative: continue_with_controls, item: energy_savings, from: 2008, to: 2027, amount: 1.4}
    - {alternative: project_without_cdm, item: investment, from: 2007, amount: -160}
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

project_pfc:
  - {measured: 2008-03-15, method: slope, coefficient: 0.133, c2f6_ratio: 0.05, uncertainty: 12 %, anode_effects: 21}

monitoring:
  - {year: 2008, production: 60000, aef: 0.30, aed: 1.80, electricity: 14.60}
  - {year: 2009, production: 96000, aef: 0.18, aed: 1.50, electricity: 14.55}
  - {year: 2010, production: 101000, aef: 0.12, aed: 1.40, electricity: 14.40}

supply:
  - {year: 2008, grid_mwh: 176000, grid_ef: 0.82, grid_losses: 4 %, captive_mwh: 700000, captive_generation: 760000}
  - {year: 2009, grid_mwh: 296800, grid_ef: 0.81, grid_losses: 4 %, captive_mwh: 1100000, captive_generation: 1190000}
  - {year: 2010, grid_mwh: 0, captive_mwh: 1454400, captive_generation: 1560000}

fuels:
  - {year: 2008, fuel: coal, amount: 560000, ncv: 15.2, ef: 96.1}
  - {year: 2008, fuel: fuel oil, amount: 900, ncv: 40.4, ef: 77.4}
  - {year: 2009, fuel: coal, amount: 870000, ncv: 15.1, ef: 96.1}
  - {year: 2010, fuel: coal, amount: 1130000, ncv: 15.3, ef: 96.1}

anodes:
  - {year: 2008, consumption: 33000}
  - {year: 2009, consumption: 52800}
  - {year: 2010, consumption: 55000}

transport:
  - {year: 2008, mode: truck, distance: 640, trips: 1650, load: 20, tef: 1.1}
  - {year: 2009, mode: truck, distance: 640, trips: 1400, load: 20, tef: 1.1, tef_measured: 1.25}
  - {year: 2009, mode: rail, distance: 720, trips: 25, load: 1000, tef: 28}
  - {year: 2010, mode: rail, distance: 720, trips: 55, load: 1000, tef: 28}

claimed:
  - {symbol: MP_CC, value: 65100}                       # right
  - {symbol: BE_PFCE, value: 1.6437}                    # no uncertainty discount
  - {symbol: PE_PFC, year: 2008, value: 33591}          # right
  - {symbol: PE_PFC, year: 2009, value: 30888}          # AR4 potentials
  - {symbol: LE_transport, year: 2008, value: 1916640}  # equation 13 as printed
  - {symbol: LE, year: 2008, value: 1916640}            # follows from the line above
  - {symbol: EF_CAP, year: 2009, value: 1060.9}         # kg for t
  - {symbol: MP, value: 156000}                         # 2010 left out
  - {symbol: ER, year: 2010, value: 208558}             # right
  - {symbol: area_level, value: host}                   # a wrong decision
