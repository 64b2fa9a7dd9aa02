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
  tax_rate: {like: model_tax_rate, clause: "TOOL27 v06.0, para. 9"}
  depreciation_years: {like: model_depreciation_years, clause: "TOOL27 v06.0, para. 9"}
  depreciation_rate: {like: model_depreciation_rate, clause: "TOOL27 v06.0, para. 9"}
  tax_holiday_years: {like: model_tax_holiday, clause: "TOOL27 v06.0, para. 9"}
  debt.share: {like: model_debt_share, clause: "TOOL27 v06.0, para. 15"}
  debt.rate: {like: model_debt_rate, clause: "TOOL27 v06.0, para. 15"}
  debt.years: {like: model_debt_years, clause: "TOOL27 v06.0, para. 15"}
  working_capital: {like: model_working_capital, clause: "TOOL01 v07.0.0, para. 39"}
  cer_price: {like: model_cer_price, clause: "TOOL01 v07.0.0, para. 29"}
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
    statement: statement_words
    suggested_by: [cash flow, IRR, financial, capex, capital, investment, revenue, sales, O&M, EBITDA, depreciation, tax]
    columns:
      alternative: {title: "Alternative, if not the project", type: text, optional: true}
      item: {like: model_item}
      from: {like: model_from}
      to: {like: model_to}
      amount: {like: model_amount}
      kind: {like: flow_kind}
      dated: {title: Date of the evidence, clause: "TOOL27 v06.0, para. 11", type: date, optional: true}
      quantity: {like: model_quantity}
      price: {like: model_price}
      quantity_of: {like: model_quantity_of}
      escalation: {like: model_escalation}
      outside_net_flow: {like: model_outside}
  item_kinds:
    title: Kinds of the items, where their rows do not state them
    clause: TOOL01 v07.0.0, para. 39
    optional: true
    key: [item]
    columns:
      item: {like: model_item}
      kind: {like: flow_kind}
  expected_cers:
    title: CERs expected, for the income at cer_price
    nature: description
    clause: TOOL01 v07.0.0, para. 39
    optional: true
    key: [year]
    columns:
      year: {like: model_from, title: Year}
      cers: {title: CERs, min: 0}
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
      year: {like: model_from, title: Year}
      quantity: {title: "Output, in any one unit", min: 0}
