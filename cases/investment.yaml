# Illustrative: every figure, plant and project here is made up.
format: 1
methodology: investment-analysis
name: Project IRR of a 50 MW wind farm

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
  - {item: power_sales, from: 2013, to: 2032, quantity: 120, price: 0.085, dated: 2011-05-20}  # GWh
  - {item: operation, from: 2013, to: 2032, amount: -1.9}
  - {item: cer_revenue, from: 2013, to: 2022, amount: 2.4}
