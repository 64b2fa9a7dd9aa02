figures:
  totals:
    title: The totals that hold several items of one alternative
    clause: TOOL27 v06.0, para. 28
    working: true
    formula: model.totals
  parts:
    title: The items of a total
    clause: TOOL27 v06.0, para. 28
    per: [item]
    working: true
    formula: model.parts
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
