# Splitting an item into rows must not shrink its variation, so a total with several items is varied as well.
figures:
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
    formula: >-
      all(until[f] < min(income_starts, default=min(g.from for g in cash_flows[row.alternative]) + 1) for f in
      cash_flows[row.alternative, row.item])
  part_of:
    title: The total that a cash flow belongs to
    clause: TOOL27 v06.0, para. 28
    per: [cash_flows]
    working: true
    formula: total_named(kind_of, row.amount, is_up_front)
  totals:
    title: The totals that hold several items of one alternative
    clause: TOOL27 v06.0, para. 28
    working: true
    formula: >-
      unique(part_of[f] for f in cash_flows if part_of[f] != '' and any(part_of[g] == part_of[f] and g.item != f.item for g in
      cash_flows[f.alternative]))
  parts:
    title: The items of a total
    clause: TOOL27 v06.0, para. 28
    per: [item]
    working: true
    formula: unique(f.item for f in cash_flows if part_of[f] == item)
  justifications:
    title: Why a run is unlikely. A total with no reason of its own has those of its items, if each has one
    clause: TOOL27 v06.0, para. 28
    per: [item]
    working: true
    cases:
      - when: any(s.item == item and given(s.justification) for s in sensitivity)
        then: "[sensitivity[item].justification]"
      - then: >-
          [s.justification for s in sensitivity if item in totals and s.item in parts and all(any(t.item == i and
          given(t.justification) for t in sensitivity) for i in parts)]
  varied_with:
    title: The items, quantities and totals whose variation moves a cash flow
    clause: TOOL27 v06.0, para. 28
    per: [cash_flows]
    working: true
    formula: "[row.item, moved_by, part_of]"
