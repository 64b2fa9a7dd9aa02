# A line is an item of one alternative, as a series over the years. Its first row stands for it.
# An item whose rows differ in their kind, or in what their quantity measures, has a line for each.
dimensions:
  option: {title: Alternative, labels: options}
  name: {title: Item, labels: unique(f.item for f in cash_flows)}
  item: {title: "Item, quantity or total", labels: items}
  year: {title: Year, labels: years}

figures:
  options:
    title: The alternatives that have cash flows
    clause: Financial model
    working: true
    formula: unique(f.alternative for f in cash_flows)
  first_year:
    title: The earliest year, which is not discounted
    symbol: y_{0}
    clause: Financial model
    working: true
    formula: min(f.from for f in cash_flows)
  last_year:
    title: The last year assessed
    symbol: y_{n}
    clause: Financial model
    working: true
    formula: max(f.to if given(f.to) else f.from for f in cash_flows)
  years:
    title: The years assessed
    clause: Financial model
    working: true
    formula: range(first_year, last_year + 1)
  money:
    title: The money in which the case wrote its cash flows, if it names any
    clause: Financial model
    working: true
    formula: unit_written('money')
  scale:
    title: How many whole units of the currency that is
    clause: Financial model
    working: true
    formula: scale_written('money')

  named_kind:
    title: The kind that an item's name suggests
    clause: Financial model
    per: [name]
    working: true
    formula: kind_by_name(name)
  has_stated_kind:
    title: The case states the kind of a cash flow
    clause: Financial model
    per: [cash_flows]
    working: true
    formula: given(row.kind) or given(item_kinds[row.item].kind)
  kind_of:
    title: Kind of a cash flow
    clause: Financial model
    per: [cash_flows]
    working: true
    cases:
      - {when: given(row.kind), then: row.kind}
      - {when: "given(item_kinds[row.item].kind)", then: "item_kinds[row.item].kind"}
      - {then: "named_kind[row.item]"}
  group_of:
    title: Where a cash flow enters the calculation
    clause: Financial model
    per: [cash_flows]
    working: true
    cases:
      - {when: comes_with_credits(kind_of), then: "'cer_revenue'"}
      - {when: "kind_of in ['revenue', 'cost', 'operating', 'unclear']", then: "'operating'"}
      - {then: kind_of}
  moved_by:
    title: The item or quantity whose variation moves a cash flow, beside its own item
    clause: Financial model
    per: [cash_flows]
    working: true
    cases:
      - {when: given(row.quantity_of), then: row.quantity_of}
      - {when: given(row.quantity) and group_of == 'operating', then: "'output'"}
      - {then: row.item}

  is_uniform:
    title: No row of the item says anything that could set it apart from the others
    clause: Financial model
    per: [option, name]
    working: true
    formula: not any(given(f.kind) or given(f.quantity) or given(f.quantity_of) for f in cash_flows[option, name])
  item_lines:
    title: The lines of an item
    clause: Financial model
    per: [option, name]
    working: true
    cases:
      - {when: is_uniform, then: "[first(cash_flows[option, name])]"}
      - then: >-
          [first(f for f in cash_flows[option, name] if kind_of[f] == k and moved_by[f] == m)
          for k in unique(kind_of[f] for f in cash_flows[option, name])
          for m in unique(moved_by[f] for f in cash_flows[option, name] if kind_of[f] == k)]
  lines:
    title: The lines of an alternative
    clause: Financial model
    per: [option]
    working: true
    formula: "[line for name in unique(f.item for f in cash_flows[option]) for line in item_lines]"
  all_lines:
    title: The lines of all alternatives
    clause: Financial model
    working: true
    formula: "[line for option in options for line in lines]"
  rows_of:
    title: The rows of a line
    clause: Financial model
    per: [cash_flows]
    working: true
    cases:
      - {when: "is_uniform[alternative, item]", then: "cash_flows[alternative, item]"}
      - {then: "[f for f in cash_flows[alternative, item] if kind_of[f] == kind_of and moved_by[f] == moved_by]"}
  own_lines:
    title: The lines other than credits, financing and entries that are not paid
    clause: Financial model
    per: [option]
    working: true
    formula: "[line for line in lines if group_of[line] not in ['cer_revenue', 'financing', 'non_cash']]"
  counted_lines:
    title: The lines that count in the indicator
    clause: Financial model
    per: [option]
    working: true
    formula: "[line for line in lines if kind_counts(kind_of[line], on_equity)]"

  amounts:
    title: Cash flow
    help: An amount holds from its first year to its last, and rises each year by its escalation.
    symbol: A
    clause: Financial model
    per: [cash_flows, year]
    series: true
    working: true
    formula: >-
      series(((y, f.amount * (1 + f.escalation) ** (y - f.from) if given(f.escalation) else f.amount)
      for f in rows_of for y in range(f.from, (f.to if given(f.to) else f.from) + 1)), years)
  lowest:
    title: The lowest amount of a line
    clause: Financial model
    per: [cash_flows]
    working: true
    formula: min(f.amount for f in rows_of)
  highest:
    title: The highest amount of a line
    clause: Financial model
    per: [cash_flows]
    working: true
    formula: max(f.amount for f in rows_of)
  total:
    title: The sum of a line over its years
    clause: Financial model
    per: [cash_flows]
    working: true
    formula: sum(yearly(amounts))
  ends:
    title: The last year of a line
    clause: Financial model
    per: [cash_flows]
    working: true
    formula: max(f.to if given(f.to) else f.from for f in rows_of)
  signs_suit:
    title: Every amount of a line has the sign that goes with its kind
    clause: Financial model
    per: [cash_flows]
    working: true
    formula: sign_suits_kind(kind_of, lowest) and sign_suits_kind(kind_of, highest)

  incomes:
    title: Revenues and savings
    clause: Financial model
    per: [option, year]
    series: true
    working: true
    formula: sum(max(amounts[line], 0) for line in lines if group_of[line] == 'operating')
  first_income:
    title: The first year with an income, or else the year after the first cash flow
    clause: Financial model
    per: [option]
    working: true
    formula: min((year for year in years if incomes > 0), default=min(f.from for f in cash_flows[option]) + 1)
  is_earning:
    title: 1 from the first year with an income, and 0 before it
    clause: Financial model
    per: [option, year]
    series: true
    working: true
    formula: series(1 if year >= first_income else 0 for year in years)
  while_earning:
    title: The size of a line in the years in which its alternative runs
    clause: Financial model
    per: [cash_flows, year]
    series: true
    working: true
    formula: abs(amounts) * is_earning[alternative]
  is_up_front:
    title: The line is paid before its alternative runs, whatever its name
    clause: Financial model
    per: [cash_flows]
    working: true
    formula: sum(yearly(while_earning)) == 0
