# A run moves one item down or up in all alternatives at once. The direction 'none' is the case as it stands.
dimensions:
  flow_year: {title: Year, labels: flow_years}
  item: {title: Cash-flow item, labels: items}
  direction: {title: Direction, labels: "['down', 'up', 'none']"}

constants:
  variation: {title: Variation of each item, value: 0.1, clause: "TOOL02 v02.2, annex para. 17"}
  large_share: {title: Share of costs or revenues above which an item must be varied, value: 0.2, clause: "TOOL02 v02.2, annex para. 16"}

equations:
  step_of:
    title: The model's step for a run, which is 0 in the base case
    clause: TOOL02 v02.2, annex para. 17
    takes: {item: text, direction: text}
    formula: "0 if item == 'none' else 1 if direction == 'up' else -1"

figures:
  kind_of:
    title: Kind of a cash flow
    clause: TOOL02 v02.2, step 3
    per: [cash_flows]
    working: true
    formula: model.kind_of
  is_counted:
    title: The cash flow counts in the indicator
    clause: TOOL02 v02.2, step 3; TOOL02 v02.2, annex para. 5; TOOL02 v02.2, annex para. 9; TOOL02 v02.2, annex para. 10
    per: [cash_flows]
    working: true
    formula: kind_counts(kind_of, indicator == 'equity_irr')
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
    formula: model.years
  revenue_in:
    title: Revenue of an alternative in a year, other than from credits
    clause: TOOL02 v02.2, footnote 6
    per: [alternative, flow_year]
    working: true
    formula: sum(max(model.amounts[line, flow_year], 0) for line in model.counted_lines[alternative])
  has_costs:
    title: The alternative incurs costs
    clause: TOOL02 v02.2, footnote 6
    per: [alternative]
    working: true
    formula: min((model.lowest[line] for line in model.counted_lines[alternative]), default=0) < 0

  is_large:
    title: The item is above 20% of the alternative's costs or of its revenues
    clause: TOOL02 v02.2, annex para. 16
    per: [cash_flows]
    working: true
    formula: >-
      any(sum(yearly(max(sign * model.amounts, 0)))
      > large_share * sum(yearly(sum(max(sign * model.amounts[line], 0) for line in model.counted_lines[alternative]))) for sign in [-1, 1])
  items:
    title: The cash-flow items that are varied
    clause: TOOL02 v02.2, annex para. 16
    working: true
    formula: >-
      unique([i for line in model.all_lines if is_counted[line] for i in [line.item, model.moved_by[line]]
      if options.items_varied == 'all' or given(sensitivity[i]) or is_large[line]] + totals)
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
  run_item:
    title: The model's item for a run
    clause: TOOL02 v02.2, annex para. 17
    per: [alternative, item, direction]
    working: true
    formula: "item if direction != 'none' and item in movers else 'none'"
  movers:
    title: The items, quantities and totals that can move an alternative
    clause: TOOL02 v02.2, annex para. 17
    per: [alternative]
    working: true
    formula: >-
      unique([i for line in model.counted_lines[alternative] for i in [line.item, model.moved_by[line]]]
      + ['total investment', 'total revenue', 'total cost'])
  has_sound_signs:
    title: The alternative's cash flows have the signs of their kinds, and until then its indicators are unknown
    clause: TOOL02 v02.2, step 3
    per: [alternative]
    working: true
    formula: all(provided(true, sign_suits[line]) for line in model.counted_lines[alternative])
