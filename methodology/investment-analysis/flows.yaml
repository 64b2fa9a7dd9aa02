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
    formula: unique([''] + model.options)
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
    formula: model.kind_of
  until:
    title: Last year of a cash flow
    clause: TOOL01 v07.0.0, para. 39
    per: [cash_flows]
    working: true
    formula: row.to if given(row.to) else row.from
  years:
    title: The years assessed
    clause: TOOL01 v07.0.0, para. 39
    working: true
    formula: model.years
  items:
    title: The items and quantities that are varied
    clause: TOOL27 v06.0, para. 28
    working: true
    formula: model.items
