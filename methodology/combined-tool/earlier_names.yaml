# Names that a pack which imports this one may use. This pack itself reads the financial model, and none of these.
figures:
  counted_flows:
    title: The cash flows of an alternative that count
    clause: TOOL02 v02.2, step 3
    per: [alternative]
    working: true
    formula: "[f for f in cash_flows[alternative] if is_counted[f]]"
  amount_of:
    title: Amount in each year, if its sign suits its kind
    clause: TOOL02 v02.2, step 3
    per: [cash_flows]
    working: true
    formula: provided(row.amount, sign_suits)
  first_year:
    title: The earliest year, which is not discounted
    clause: TOOL02 v02.2, step 3
    working: true
    formula: model.first_year
  total_of:
    title: Sum of a cash flow over its years
    clause: TOOL02 v02.2, step 3
    per: [cash_flows]
    working: true
    formula: amount_of * (last_year - row.from + 1)
  discount_factor:
    title: Discount factor
    clause: TOOL02 v02.2, step 3
    per: [flow_year]
    working: true
    formula: model.discount_factor[flow_year]
  present_value:
    title: Present value of a cash flow
    clause: TOOL02 v02.2, step 3
    per: [cash_flows]
    working: true
    formula: amount_of * sum(discount_factor[y] for y in range(row.from, last_year + 1))
  flows_in:
    title: The cash flows of an alternative in a year
    clause: TOOL02 v02.2, step 3
    per: [alternative, flow_year]
    working: true
    formula: "[f for f in counted_flows if f.from <= flow_year and flow_year <= last_year[f]]"
  swing:
    title: What a variation of one item by 10% does to the net present value
    clause: TOOL02 v02.2, annex para. 17
    per: [alternative, item]
    working: true
    formula: variation * sum(present_value[f] for f in counted_flows if item in [f.item, part_of[f]])
  net_flow:
    title: Net cash flow in a run
    clause: TOOL02 v02.2, step 3
    per: [alternative, item, direction, flow_year]
    working: true
    formula: model.net_flow[alternative, run_item, step_of(run_item, direction), flow_year]
  income_starts:
    title: The years in which an income of the flow's alternative starts
    clause: TOOL02 v02.2, annex para. 16
    per: [cash_flows]
    working: true
    formula: "[f.from for f in cash_flows[row.alternative] if kind_of[f] in ['revenue', 'operating'] and f.amount > 0]"
  is_up_front:
    title: The item is paid before its alternative runs, whatever its name
    clause: TOOL02 v02.2, annex para. 16
    per: [cash_flows]
    working: true
    formula: model.is_up_front
  part_of:
    title: The total that a cash flow belongs to
    clause: TOOL02 v02.2, annex para. 16
    per: [cash_flows]
    working: true
    formula: total_named(kind_of, row.amount, is_up_front)
  running_flows:
    title: The revenues and running costs
    clause: Our cross-checks
    per: [alternative]
    working: true
    formula: "[f for f in counted_flows if part_of[f] in ['total revenue', 'total cost']]"
  earns_yearly:
    title: There is revenue in more than one year
    clause: Our cross-checks
    per: [alternative]
    working: true
    formula: model.earns_yearly[alternative]
  least_activity:
    title: The activity under which a year is a token
    clause: Our cross-checks
    per: [alternative]
    working: true
    formula: model.least_activity[alternative]
  activity:
    title: The revenue of a year, or all its running flows where there is no yearly revenue
    clause: Our cross-checks
    per: [alternative, flow_year]
    working: true
    formula: model.activity[alternative, flow_year]
