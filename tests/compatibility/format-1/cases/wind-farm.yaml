# Illustrative: every figure, plant and project here is made up.
# Nothing in the tools is tied to aluminium.
format: 1
methodology: additionality
name: A 50 MW wind farm

project: {start: 2012-01-10}
analysis: investment
alternatives:
  - {id: continue, legal: true, barriers: []}
  - {id: project_without_cdm, legal: true, barriers: []}

investment:
  indicator: project_irr
  benchmark_type: wacc
  benchmark_after_tax: true
  wacc: {cost_of_equity: 16 %, cost_of_debt: 10 %, debt_share: 60 %}
  tax_rate: 25 %
  depreciation_years: 10
  technical_life: 20
  decision_date: 2011-09-15
  cash_flows:  # million USD
    - {item: investment, from: 2012, amount: -75, dated: 2011-07-01}
    - {item: power_sales, from: 2013, to: 2032, amount: 10.2, dated: 2011-05-20}
    - {item: operation, from: 2013, to: 2032, amount: -1.9}
    - {item: cer_revenue, from: 2013, to: 2022, amount: 2.4}

common_practice:
  project: {capacity: 50}
  projects:
    - {name: Farm A, capacity: 30, operating_since: 2008-04-01, cdm: false, different_technology: false}
    - {name: Farm B, capacity: 75, operating_since: 2009-10-01, cdm: false, different_technology: true}
    - {name: Farm C, capacity: 48, operating_since: 2010-02-01, cdm: true, different_technology: false}
    - {name: Farm D, capacity: 12, operating_since: 2006-06-01, cdm: false, different_technology: false}
    - {name: Farm E, capacity: 60, operating_since: 2012-08-01, cdm: false, different_technology: false}
