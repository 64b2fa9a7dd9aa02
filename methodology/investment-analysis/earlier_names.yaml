# Names that a pack which imports this one may use. This pack itself reads the financial model, and none of these.
figures:
  group_of:
    title: Where a cash flow enters the calculation
    clause: TOOL01 v07.0.0, para. 39; TOOL27 v06.0, para. 10
    per: [cash_flows]
    working: true
    formula: "'operating' if model.group_of == 'tax' else model.group_of"
  own_flows:
    title: The cash flows other than credits, financing and entries that are not paid
    clause: TOOL01 v07.0.0, para. 39; TOOL27 v06.0, para. 14
    per: [option]
    working: true
    formula: "[f for f in cash_flows[option] if group_of[f] in ['investment', 'operating', 'residual_value']]"
  moved_by:
    title: The item or quantity whose variation moves a cash flow, beside its own item
    clause: TOOL27 v06.0, para. 28
    per: [cash_flows]
    working: true
    formula: model.moved_by
  first_year:
    title: The earliest year, which is not discounted
    symbol: y_{0}
    clause: TOOL01 v07.0.0, para. 39
    working: true
    formula: model.first_year
  last_year:
    title: The last year assessed
    symbol: y_{n}
    clause: TOOL01 v07.0.0, para. 39
    working: true
    formula: model.last_year
  flows_in:
    title: The cash flows of a kind in a year
    clause: TOOL01 v07.0.0, para. 39
    per: [option, year, kind]
    working: true
    formula: "[f for f in cash_flows[option] if group_of[f] == kind and f.from <= year and year <= until[f]]"
  amount_in:
    title: A cash flow in one of its years, with escalation
    symbol: A
    clause: TOOL01 v07.0.0, para. 39
    per: [cash_flows, year]
    working: true
    formula: row.amount * (1 + row.escalation) ** (year - row.from) if given(row.escalation) else row.amount
  total_of:
    title: Sum of a cash flow over its years
    clause: TOOL01 v07.0.0, para. 33
    per: [cash_flows]
    working: true
    formula: sum(amount_in[row, y] for y in range(row.from, until + 1))
  flow:
    title: Sum of the cash flows of a kind in a year of a run
    symbol: CF
    clause: TOOL01 v07.0.0, para. 39
    per: [option, item, change, kind, year]
    working: true
    cases:
      - {when: kind == 'cer_revenue', then: model.credit_flow}
      - {when: kind == 'operating', then: "model.flow[option, item, change, 'operating', year] + model.flow[option, item, change, 'tax', year]"}
      - {then: "model.flow[option, item, change, kind, year]"}
  outlay_years:
    title: Years with an investment
    clause: TOOL01 v07.0.0, para. 39
    per: [option]
    working: true
    formula: model.outlay_years
  operating:
    title: Revenues less running costs
    symbol: CF_{operating}
    clause: TOOL01 v07.0.0, para. 39
    per: [option, item, change, year]
    working: true
    formula: model.operating[option, item, change, year] + model.flow[option, item, change, 'tax', year]
  income_starts:
    title: The years in which an income of the flow's alternative starts
    clause: TOOL27 v06.0, para. 28
    per: [cash_flows]
    working: true
    formula: "[f.from for f in cash_flows[row.alternative] if kind_of[f] in ['revenue', 'operating'] and f.amount > 0]"
  is_up_front:
    title: The item is paid before its alternative runs, whatever its name
    clause: TOOL27 v06.0, para. 28
    per: [cash_flows]
    working: true
    formula: model.is_up_front
  part_of:
    title: The total that a cash flow belongs to
    clause: TOOL27 v06.0, para. 28
    per: [cash_flows]
    working: true
    formula: total_named(kind_of, row.amount, is_up_front)
  varied_with:
    title: The items, quantities and totals whose variation moves a cash flow
    clause: TOOL27 v06.0, para. 28
    per: [cash_flows]
    working: true
    formula: "[row.item, moved_by, part_of]"
  moves_outlay:
    title: Varying the item changes an investment
    clause: TOOL27 v06.0, para. 28
    per: [item]
    working: true
    formula: any(model.moves[o, item, 'investment'] for o in options_compared)
  is_geared:
    title: The flows are those of the equity, with a loan
    clause: TOOL27 v06.0, para. 15
    working: true
    formula: model.is_geared
  depreciation:
    title: Depreciation
    symbol: Dep
    clause: TOOL27 v06.0, para. 9
    per: [option, item, change, year]
    working: true
    formula: model.depreciation[option, item, change, year]
  debt_at_end:
    title: Debt at the end of a year
    clause: TOOL27 v06.0, para. 15
    per: [option, item, change, year]
    working: true
    formula: model.debt_at_end[option, item, change, year]
  interest:
    title: Interest
    clause: TOOL27 v06.0, para. 15
    per: [option, item, change, year]
    working: true
    formula: model.interest[option, item, change, year]
  repayment:
    title: Repayments less new borrowing
    clause: TOOL27 v06.0, para. 15
    per: [option, item, change, year]
    working: true
    formula: model.repayment[option, item, change, year]
  profit:
    title: Taxable profit
    symbol: P_{taxable}
    clause: TOOL27 v06.0, para. 9
    per: [option, item, change, year]
    working: true
    formula: model.profit[option, item, change, year]
  profit_to_date:
    title: Taxable profit up to and including a year
    clause: TOOL27 v06.0, para. 9
    per: [option, item, change, year]
    working: true
    formula: model.profit_to_date[option, item, change, year]
  taxed_to_date:
    title: Profit taxed up to and including a year, with losses carried forward
    clause: TOOL27 v06.0, para. 9
    per: [option, item, change, year]
    working: true
    formula: model.taxed_to_date[option, item, change, year]
  net_flow:
    title: Net cash flow
    symbol: NCF
    clause: TOOL27 v06.0, para. 9; TOOL27 v06.0, para. 14; TOOL27 v06.0, para. 15
    per: [option, item, change, year]
    working: true
    formula: model.net_flow[option, item, change, year]
  tax:
    title: Tax
    symbol: Tax
    clause: TOOL27 v06.0, para. 9
    per: [option, item, change, year]
    working: true
    formula: model.tax_worked_out[option, item, change, year]
  profits_before:
    title: Taxable profit before each year
    clause: TOOL27 v06.0, para. 9
    per: [option, item, change]
    working: true
    formula: totals_before((year, profit) for year in years)
  taxed_before:
    title: Profit taxed before each year
    clause: TOOL27 v06.0, para. 9
    per: [option, item, change]
    working: true
    formula: peaks_before((year, profit_to_date) for year in years)
  lumps_in:
    title: The kinds of flow in a year that count, but are not taxed
    clause: TOOL27 v06.0, para. 7; TOOL27 v06.0, para. 14; TOOL27 v06.0, para. 15
    per: [option, year]
    working: true
    formula: >-
      [kind for kind in ['investment', 'residual_value', 'financing']
      if count(flows_in) > 0 and (kind != 'financing' or indicator == 'equity_irr')]
  discount_factor:
    title: Discount factor
    symbol: DF
    clause: TOOL27 v06.0, para. 8
    per: [year]
    working: true
    formula: model.discount_factor
  present_value:
    title: Present value of a cash flow
    clause: TOOL01 v07.0.0, para. 35
    per: [cash_flows]
    working: true
    formula: >-
      provided(provided(provided(sum(amount_in[row, y] * discount_factor[y] for y in range(row.from, until + 1)),
      investment_is_a_cost), signs_suit_kinds), has_outlay)
  wrong_signs:
    title: The cash flows whose sign contradicts their kind
    clause: TOOL01 v07.0.0, para. 39
    working: true
    formula: "[f for f in cash_flows if not sign_suits_kind(kind_of[f], f.amount)]"
  running_flows:
    title: The revenues and running costs
    clause: Our cross-checks
    per: [option]
    working: true
    formula: "[f for f in own_flows if part_of[f] in ['total revenue', 'total cost']]"
  earns_yearly:
    title: There is revenue in more than one year
    clause: Our cross-checks
    per: [option]
    working: true
    formula: model.earns_yearly[option]
  least_activity:
    title: The activity under which a year is a token
    clause: Our cross-checks
    per: [option]
    working: true
    formula: model.least_activity[option]
  activity:
    title: The revenue of a year, or all its running flows where there is no yearly revenue
    clause: Our cross-checks
    per: [option, year]
    working: true
    formula: model.activity[option, year]
