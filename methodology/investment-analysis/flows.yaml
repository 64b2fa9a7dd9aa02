# A run changes one item by some per cent. The item 'none' is the base case, and 'cer_revenue' adds that revenue to it.
dimensions:
  option: {title: "Alternative, with '' for the project", labels: options_compared}
  item: {title: Item, labels: items}
  change: {title: Change in per cent, labels: "[-10, 10]"}
  year: {title: Year, labels: years}
  kind: {title: Kind of flow, labels: "['investment', 'operating', 'cer_revenue', 'residual_value', 'financing']"}

figures:
  options_compared:
    title: The project and its alternatives
    clause: TOOL01, step 2
    working: true
    formula: unique([''] + [f.alternative for f in cash_flows])
  rivals:
    title: The alternatives to the project
    clause: TOOL01, step 2
    working: true
    formula: "[o for o in options_compared if o != '']"
  kind_of:
    title: Kind of a cash flow
    clause: TOOL27, cash flows
    per: [cash_flows]
    working: true
    cases:
      - {when: given(row.kind), then: row.kind}
      - {when: "row.item in ['investment', 'cer_revenue', 'residual_value']", then: row.item}
      - {then: "'operating'"}
  until:
    title: Last year of a cash flow
    clause: TOOL27, cash flows
    per: [cash_flows]
    working: true
    formula: row.to if given(row.to) else row.from
  first_year:
    title: The earliest year, which is not discounted
    clause: TOOL27, cash flows
    working: true
    formula: min(f.from for f in cash_flows)
  last_year:
    title: The last year assessed
    clause: TOOL27, cash flows
    working: true
    formula: max(until[f] for f in cash_flows)
  years:
    title: The years assessed
    clause: TOOL27, cash flows
    working: true
    formula: range(first_year, last_year + 1)
  items:
    title: The items that are varied
    clause: TOOL27, sensitivity
    working: true
    formula: unique(f.item for f in cash_flows if kind_of[f] != 'cer_revenue')
  flows_in:
    title: The cash flows of a kind in a year
    clause: TOOL27, cash flows
    per: [option, year, kind]
    working: true
    formula: "[f for f in cash_flows[option] if kind_of[f] == kind and f.from <= year and year <= until[f]]"
  flow:
    title: Their sum in a run
    clause: TOOL27, cash flows
    per: [option, item, change, kind, year]
    working: true
    formula: sum(f.amount * (1 + change / 100) if f.item == item else f.amount for f in flows_in)
  outlay_years:
    title: Years with an investment
    clause: TOOL27, cash flows
    per: [option]
    working: true
    formula: "[y for y in years if count(flows_in[option, y, 'investment']) > 0]"
  operating:
    title: Revenues less running costs
    clause: TOOL27, cash flows
    per: [option, item, change, year]
    working: true
    formula: >-
      flow[option, item, change, 'operating', year]
      + (flow[option, 'none', 0, 'cer_revenue', year] if item == 'cer_revenue' else 0)
  depreciation:
    title: Depreciation
    clause: TOOL27, cash flows
    per: [option, item, change, year]
    working: true
    formula: >-
      sum(-flow[option, item, change, 'investment', y] / depreciation_years
      for y in outlay_years if y < year and year <= y + depreciation_years)

  is_geared:
    title: The flows are those of the equity, with a loan
    clause: TOOL27, equity
    working: true
    formula: indicator == 'equity_irr' and debt.share > 0
  debt_at_end:
    title: Debt at the end of a year
    clause: TOOL27, equity
    per: [option, item, change, year]
    working: true
    formula: >-
      sum(-debt.share * flow[option, item, change, 'investment', y] * max(0, 1 - (year - y) / debt.years)
      for y in outlay_years if y <= year and year < last_year)
  interest:
    title: Interest
    clause: TOOL27, equity
    per: [option, item, change, year]
    working: true
    formula: debt.rate * debt_at_end[option, item, change, year - 1] if is_geared else 0
  repayment:
    title: Repayments less new borrowing
    clause: TOOL27, equity
    per: [option, item, change, year]
    working: true
    formula: debt_at_end[option, item, change, year - 1] - debt_at_end

  profit:
    title: Taxable profit
    clause: TOOL27, cash flows
    per: [option, item, change, year]
    working: true
    formula: operating - depreciation - interest
  profit_to_date:
    title: Taxable profit up to and including a year
    clause: TOOL27, cash flows
    per: [option, item, change, year]
    working: true
    formula: sum(profit[option, item, change, y] for y in range(first_year, year + 1))
  taxed_to_date:
    title: Profit taxed up to and including a year, with losses carried forward
    clause: TOOL27, cash flows
    per: [option, item, change, year]
    working: true
    formula: max([profit_to_date[option, item, change, y] for y in range(first_year, year + 1)], 0)
  tax:
    title: Tax
    clause: TOOL27, cash flows
    per: [option, item, change, year]
    working: true
    formula: tax_rate * (taxed_to_date - taxed_to_date[option, item, change, year - 1]) if tax_rate > 0 else 0
  net_flow:
    title: Net cash flow
    clause: TOOL27, cash flows; TOOL27, equity
    per: [option, item, change, year]
    working: true
    formula: >-
      flow[option, item, change, 'investment', year] + operating + flow[option, item, change, 'residual_value', year]
      - tax - (interest + repayment if is_geared else 0)
      + (flow[option, item, change, 'financing', year] if indicator == 'equity_irr' else 0)
