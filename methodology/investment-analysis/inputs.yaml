inputs:
  analysis:
    title: Kind of analysis
    clause: TOOL01 v07.0.0, para. 32
    type: choice
    choices: {benchmark: Against a benchmark, comparison: Against other alternatives, simple_cost: Simple cost}
    default: benchmark
  indicator:
    title: Financial indicator
    clause: TOOL01 v07.0.0, para. 35; TOOL01 v07.0.0, para. 36
    type: choice
    choices:
      project_irr: Project IRR
      equity_irr: Equity IRR
      npv: Net present value
      levelised_cost: Levelised cost
      benefit_cost_ratio: Ratio of benefits to costs
  tax_rate: {title: Rate of tax on profit, symbol: T, clause: "TOOL27 v06.0, para. 9", min: 0, max: 0.8, default: 0, nature: estimate}
  depreciation_years:
    title: Years of straight-line depreciation, where there is tax
    clause: TOOL27 v06.0, para. 9
    type: integer
    min: 1
    max: 100
    optional: true
  debt.share:
    title: Share of the investment that is borrowed, for equity IRR
    clause: TOOL27 v06.0, para. 15
    min: 0
    max: 0.99
    default: 0
  debt.rate: {like: rate, title: Interest on the loan, clause: "TOOL27 v06.0, para. 15", optional: true}
  debt.years: {title: Years of repayment, clause: "TOOL27 v06.0, para. 15", type: integer, min: 1, max: 100, optional: true}
  decision_date: {title: Date of the investment decision, clause: "TOOL27 v06.0, para. 11", type: date, optional: true, nature: past}
  technical_life:
    title: Technical life, in years after the first outlay
    nature: estimate
    clause: TOOL27 v06.0, para. 6
    type: integer
    min: 1
    max: 150
    optional: true

tables:
  cash_flows:
    title: Cash flows
    nature: estimate
    help: In any one currency, with costs negative. Give an amount, or a quantity and a price.
    clause: TOOL01 v07.0.0, para. 39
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
      amount:
        title: Amount in each year
        symbol: A_{stated}
        any_unit: money
        roll_up: sum
        default_when: given(row.price)
        default: row.quantity * row.price
      kind: {like: flow_kind}
      dated: {title: Date of the evidence, clause: "TOOL27 v06.0, para. 11", type: date, optional: true}
      quantity: {title: Quantity in each year, min: 0, optional: true}
      price: {title: Price of one unit, help: "In the same money as the amounts, and negative for a cost.", any_unit: money, optional: true}
      quantity_of:
        title: What the quantity measures
        help: Rows that name the same thing move together in a run. Revenues and running costs follow the output if it is left out.
        type: text
        optional: true
      escalation: {title: Yearly rise after the first year, min: -0.5, max: 0.5, optional: true}
  sensitivity:
    title: Ranges of variation, and justifications
    help: For an item or a quantity. Those that are not listed are varied by 10% each way.
    clause: TOOL27 v06.0, para. 28; TOOL27 v06.0, para. 29
    optional: true
    key: [item]
    columns:
      item: {title: Item or quantity, type: text}
      down: {title: Greatest fall, help: With or without a minus sign., min: -1, max: 1, optional: true}
      up: {title: Greatest rise, min: 0, max: 3, optional: true}
      range_reason: {title: Why a range of under 10% is enough, type: text, optional: true}
      justification: {title: Why the run that makes the project attractive is unlikely, type: text, optional: true}
  output:
    title: Output, for a levelised cost
    nature: estimate
    clause: TOOL01 v07.0.0, para. 35
    key: [alternative, year]
    columns:
      alternative: {title: "Alternative, if not the project", type: text, optional: true}
      year: {title: Year, type: year}
      quantity: {title: "Output, in any one unit", min: 0}
