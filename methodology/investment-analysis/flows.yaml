# A run changes one item by some per cent. The item 'none' is the base case, and 'cer_revenue' adds that revenue to it.
dimensions:
  option: {title: "Alternative, left blank for the project", labels: options_compared}
  item: {title: Item, labels: items}
  change: {title: Change in per cent, labels: changes}
  year: {title: Year, labels: years}
  kind: {title: Group of flows, labels: "['investment', 'operating', 'cer_revenue', 'residual_value', 'financing']"}

equations:
  scale:
    title: The factor on a cash flow in a run, alike in every alternative
    clause: TOOL27 v06.0, para. 28; TOOL01 v07.0.0, para. 41
    takes: {is_varied: boolean, per_cent: "1"}
    formula: 1 + per_cent / 100 if is_varied else 1

figures:
  options_compared:
    title: The project and its alternatives
    clause: TOOL01 v07.0.0, para. 42
    working: true
    formula: unique([''] + [f.alternative for f in cash_flows])
  rivals:
    title: The alternatives to the project
    clause: TOOL01 v07.0.0, para. 42
    working: true
    formula: "[o for o in options_compared if o != '']"
  kind_of:
    title: Kind of a cash flow
    clause: TOOL01 v07.0.0, para. 39
    per: [cash_flows]
    working: true
    formula: row.kind if given(row.kind) else kind_by_name(row.item)
  group_of:
    title: Where a cash flow enters the calculation
    clause: TOOL01 v07.0.0, para. 39; TOOL27 v06.0, para. 10
    per: [cash_flows]
    working: true
    cases:
      - {when: comes_with_credits(kind_of), then: "'cer_revenue'"}
      - {when: "kind_of in ['investment', 'residual_value', 'financing', 'non_cash']", then: kind_of}
      - {then: "'operating'"}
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
    cases:
      - {when: given(row.quantity_of), then: row.quantity_of}
      - {when: given(row.quantity) and group_of == 'operating', then: "'output'"}
      - {then: row.item}
  until:
    title: Last year of a cash flow
    clause: TOOL01 v07.0.0, para. 39
    per: [cash_flows]
    working: true
    formula: row.to if given(row.to) else row.from
  first_year:
    title: The earliest year, which is not discounted
    symbol: y_{0}
    clause: TOOL01 v07.0.0, para. 39
    working: true
    formula: min(f.from for f in cash_flows)
  last_year:
    title: The last year assessed
    symbol: y_{n}
    clause: TOOL01 v07.0.0, para. 39
    working: true
    formula: max(until[f] for f in cash_flows)
  years:
    title: The years assessed
    clause: TOOL01 v07.0.0, para. 39
    working: true
    formula: range(first_year, last_year + 1)
  items:
    title: The items and quantities that are varied
    clause: TOOL27 v06.0, para. 28
    working: true
    formula: >-
      unique([i for f in cash_flows if group_of[f] not in ['cer_revenue', 'non_cash'] for i in [f.item, moved_by[f]]] + totals)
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
    formula: sum(amount_in[f, year] * scale(item in varied_with[f], change) for f in flows_in)
  outlay_years:
    title: Years with an investment
    clause: TOOL01 v07.0.0, para. 39
    per: [option]
    working: true
    formula: "[y for y in years if count(flows_in[option, y, 'investment']) > 0]"
  operating:
    title: Revenues less running costs
    symbol: CF_{operating}
    clause: TOOL01 v07.0.0, para. 39
    per: [option, item, change, year]
    working: true
    formula: >-
      flow[option, item, change, 'operating', year]
      + (flow[option, 'none', 0, 'cer_revenue', year] if item == 'cer_revenue' else 0)
