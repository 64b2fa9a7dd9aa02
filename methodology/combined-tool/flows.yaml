# A run moves one item down or up in all alternatives at once. The direction 'none' is the case as it stands.
dimensions:
  flow_year: {title: Year, labels: flow_years}
  item: {title: Cash-flow item, labels: items}
  direction: {title: Direction, labels: "['down', 'up', 'none']"}

constants:
  variation: {title: Variation of each item, value: 0.1, clause: "TOOL02 v02.2, annex para. 17"}
  large_share: {title: Share of costs or revenues above which an item must be varied, value: 0.2, clause: "TOOL02 v02.2, annex para. 16"}

figures:
  kind_of:
    title: Kind of a cash flow
    clause: TOOL02 v02.2, step 3
    per: [cash_flows]
    working: true
    formula: row.kind if given(row.kind) else kind_by_name(row.item)
  is_counted:
    title: The cash flow counts in the indicator
    clause: TOOL02 v02.2, step 3; TOOL02 v02.2, annex para. 5; TOOL02 v02.2, annex para. 9; TOOL02 v02.2, annex para. 10
    per: [cash_flows]
    working: true
    formula: kind_counts(kind_of, indicator == 'equity_irr')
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
    formula: min(f.from for f in cash_flows)
  last_year:
    title: Last year of a cash flow
    clause: TOOL02 v02.2, step 3
    per: [cash_flows]
    working: true
    formula: row.to if given(row.to) else row.from
  flow_years:
    title: The years assessed
    clause: TOOL02 v02.2, step 3
    working: true
    formula: range(first_year, max(last_year[f] for f in cash_flows) + 1)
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
    formula: 1 / (1 + discount_rate) ** (flow_year - first_year)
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
  revenue_in:
    title: Revenue of an alternative in a year, other than from credits
    clause: TOOL02 v02.2, footnote 6
    per: [alternative, flow_year]
    working: true
    formula: sum(max(amount_of[f], 0) for f in flows_in)
  has_costs:
    title: The alternative incurs costs
    clause: TOOL02 v02.2, footnote 6
    per: [alternative]
    working: true
    formula: any(f.amount < 0 for f in counted_flows)

  is_large:
    title: The item is above 20% of the alternative's costs or of its revenues
    clause: TOOL02 v02.2, annex para. 16
    per: [cash_flows]
    working: true
    formula: >-
      any(sum(max(sign * total_of[f], 0) for f in cash_flows[row.alternative, row.item] if is_counted[f])
      > large_share * sum(max(sign * total_of[f], 0) for f in cash_flows[row.alternative] if is_counted[f]) for sign in [-1, 1])
  items:
    title: The cash-flow items that are varied
    clause: TOOL02 v02.2, annex para. 16
    working: true
    formula: >-
      unique([f.item for f in cash_flows if is_counted[f]
      and (options.items_varied == 'all' or given(sensitivity[f.item]) or is_large[f])] + totals)
  stated_change:
    title: Size of the change that the case asks for
    clause: TOOL02 v02.2, annex para. 17
    per: [item, direction]
    working: true
    cases:
      - when: not given(sensitivity[item])
        then: variation
      - then: sensitivity[item].up if direction == 'up' else abs(sensitivity[item].down)
  own_change:
    title: Size of the change, which is under the usual one only with a reason
    clause: TOOL02 v02.2, annex para. 17
    per: [item, direction]
    working: true
    formula: >-
      stated_change if given(sensitivity[item]) and given(sensitivity[item].range_reason) else max(stated_change, variation)
  change:
    title: Change of the item in a run
    clause: TOOL02 v02.2, annex para. 17
    per: [item, direction]
    working: true
    cases:
      - when: direction == 'none'
        then: 0
      - when: item in totals and not given(sensitivity[item])
        then: >-
          (1 if direction == 'up' else -1) * range_of_total(min(own_change[i, direction] for i in parts), max(own_change[i,
          direction] for i in parts), variation)
      - then: own_change if direction == 'up' else -own_change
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
    formula: sum(amount_of[f] * (1 + change) if item in [f.item, part_of[f]] else amount_of[f] for f in flows_in)
