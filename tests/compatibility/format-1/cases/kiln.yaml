# Illustrative: every figure, plant and project here is made up.
format: 1
methodology: combined-tool
name: Waste heat recovery at a cement kiln

tool: combined-v07
project: {start: 2018-02-01}
discount_rate: 12 %
alternatives:
  - {id: continue, legal: true, barriers: [], emissions: 0.92}
  - {id: captive_coal, legal: false, barriers: [], emissions: 0.99}
  - {id: captive_gas, legal: true, barriers: [{id: no_pipeline, evidence: Gas company's letter}], emissions: 0.88}
  - {id: project_without_cdm, legal: true, barriers: [], emissions: 0.85}
cash_flows:  # million USD, against carrying on as today
  - {alternative: continue, item: operation, from: 2018, amount: 0}
  - {alternative: project_without_cdm, item: investment, from: 2018, amount: -18}
  - {alternative: project_without_cdm, item: power_savings, from: 2019, to: 2033, amount: 2.1}

common_practice:
  project: {capacity: 9}
  projects:
    - {name: Kiln A, capacity: 7.5, operating_since: 2014-05-01, cdm: false, different_technology: false}
