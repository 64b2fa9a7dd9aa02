format: 1
title: Investment analysis (TOOL27)
version: "2"
source: CDM TOOL27, Investment analysis, and step 2 of TOOL01
checked_against_text: false
headline: [IRR, IRR_with_cer, NPV_with_cer, levelised_cost, NPV]

fields:
  rate: {clause: "TOOL27, benchmark", min: 0, max: 0.6}
  price_basis:
    clause: TOOL27, benchmark
    type: choice
    choices: {real: Without inflation, nominal: With inflation}
    optional: true

inputs:
  analysis:
    title: Kind of analysis
    clause: TOOL01, step 2
    type: choice
    choices: {benchmark: Against a benchmark, comparison: Against other alternatives, simple_cost: Simple cost}
    default: benchmark
  indicator:
    title: Financial indicator
    clause: TOOL01, step 2
    type: choice
    choices: {project_irr: Project IRR, equity_irr: Equity IRR, npv: Net present value, levelised_cost: Levelised cost}
  benchmark:
    like: rate
    title: Benchmark, which is also the discount rate
    default_when: given(wacc.cost_of_equity)
    default: wacc.cost_of_equity if indicator == 'equity_irr' else WACC
  benchmark_type:
    title: What the benchmark is
    clause: TOOL27, benchmark
    type: choice
    choices: {wacc: Weighted average cost of capital, lending_rate: Lending rate, cost_of_equity: Cost of equity}
    optional: true
  benchmark_cost:
    title: Levelised cost to be compared with, for that indicator
    clause: TOOL27, benchmark
    min: 0
    optional: true
  benchmark_prices: {like: price_basis, title: Whether the benchmark is real or nominal}
  flow_prices: {like: price_basis, title: Whether the cash flows are real or nominal}
  benchmark_after_tax: {title: The benchmark is after tax, clause: "TOOL27, benchmark", type: boolean, optional: true}
  wacc.cost_of_equity: {like: rate, title: Cost of equity, optional: true}
  wacc.cost_of_debt: {like: rate, title: Cost of debt, optional: true}
  wacc.debt_share: {title: Share of debt in the capital, clause: "TOOL27, benchmark", min: 0, max: 1, optional: true}
  tax_rate: {title: Rate of tax on profit, clause: "TOOL27, cash flows", min: 0, max: 0.8, default: 0}
  depreciation_years:
    title: Years of straight-line depreciation, where there is tax
    clause: TOOL27, cash flows
    type: integer
    min: 1
    max: 100
    optional: true
  debt.share:
    title: Share of the investment that is borrowed, for equity IRR
    clause: TOOL27, equity
    min: 0
    max: 0.99
    default: 0
  debt.rate: {like: rate, title: Interest on the loan, clause: "TOOL27, equity", optional: true}
  debt.years: {title: Years of repayment, clause: "TOOL27, equity", type: integer, min: 1, max: 100, optional: true}
  decision_date: {title: Date of the investment decision, clause: "TOOL27, inputs", type: date, optional: true}
  technical_life:
    title: Technical life, in years after the first outlay
    clause: TOOL27, residual value
    type: integer
    min: 1
    max: 150
    optional: true

tables:
  cash_flows:
    title: Cash flows
    help: In any one currency, with costs negative.
    clause: TOOL27, cash flows
    key: [alternative, item, from]
    columns:
      alternative: {title: "Alternative, if not the project", type: text, optional: true}
      item:
        title: Item
        type: choice
        open: true
        choices: {investment: Investment, cer_revenue: CER revenue, residual_value: Residual value}
      from: {title: First year, type: year}
      to: {title: Last year, type: year, optional: true}
      amount: {title: Amount in each year, any_unit: money, roll_up: sum}
      kind:
        title: Kind of flow
        help: The items investment, cer_revenue and residual_value are of their own kind; others are operating.
        type: choice
        optional: true
        choices:
          investment: An outlay that is depreciated
          operating: A revenue or a running cost
          cer_revenue: Revenue from credits
          residual_value: Value left at the end
          financing: A loan or its service
      dated: {title: Date of the evidence, type: date, optional: true}
  output:
    title: Output, for a levelised cost
    clause: TOOL27, cash flows
    key: [alternative, year]
    columns:
      alternative: {title: "Alternative, if not the project", type: text, optional: true}
      year: {title: Year, type: year}
      quantity: {title: "Output, in any one unit", min: 0}

interpretations:
  every_item_varied:
    title: Items in the sensitivity analysis
    clause: TOOL27, sensitivity
    reason: Every item is varied by 10%, which covers those above 20% of costs or revenues that the tool asks for.
    affects: [is_not_attractive]
  judged_by_npv:
    title: Rates against a benchmark
    clause: TOOL27, benchmark
    reason: >-
      A run is below the benchmark when its NPV at the benchmark is negative. For an outlay followed by returns that is
      the same as a lower IRR, and it also holds where there is no IRR or several.
    affects: [margin]
  tax_and_debt:
    title: Tax and debt
    clause: TOOL27, cash flows
    reason: >-
      Depreciation and equal repayments start the year after each outlay, and debt left at the end is repaid then.
      Losses are carried forward without limit, and a residual value is not taxed.
    affects: [depreciation, repayment]
