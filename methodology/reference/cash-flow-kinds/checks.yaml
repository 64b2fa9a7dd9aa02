# What the investment analysis and the combined tool both ask of their cash flows. The thresholds are ours.
constants:
  token_share: {title: Our share of the usual amount under which another is a token, value: 0.2, clause: Our cross-checks}
  least_salvage: {title: Our least residual value that counts as one, value: 0.01, clause: Our cross-checks}
  fair_period: {title: Our years of assessment under which an unstated life is questioned, value: 15, clause: Our cross-checks}
  long_period: {title: Our years of assessment under which an unstated life is noted, value: 20, clause: Our cross-checks}

equations:
  total_named:
    title: The total that a flow is varied with, if any
    clause: Our cross-checks
    takes: {kind: text, amount: "1", is_up_front: boolean}
    cases:
      - {when: kind == 'investment', then: "'total investment'"}
      - {when: "kind not in ['revenue', 'cost', 'operating'] or amount == 0", then: "''"}
      - {when: amount > 0, then: "'total revenue'"}
      - {then: "'total investment' if is_up_front else 'total cost'"}
  range_of_total:
    title: The range of a total, which is the usual one unless those of its items are all wider or all narrower
    clause: Our cross-checks
    takes: {narrowest: "1", widest: "1", usual: "1"}
    formula: min(widest, max(narrowest, usual))
  kind_counts:
    title: A flow of this kind counts in the indicator
    clause: Our cross-checks
    takes: {kind: text, on_equity: boolean}
    formula: not comes_with_credits(kind) and kind != 'non_cash' and (kind != 'financing' or on_equity)
  kind_harms_project:
    title: The kind of a flow makes the project look worse than its name or sign would
    help: The gain is the amount for a flow of the project, and its opposite for that of another alternative.
    clause: Our cross-checks
    takes: {name: text, kind: text, amount: "1", gain: "1", on_equity: boolean}
    cases:
      - when: kind == 'financing' and amount > 0 and gain > 0
        then: not mentions(name, word_lists['borrowed'].words)
          or kind_by_name(name) == 'revenue' and not mentions(name, word_lists['received'].words)
      - when: kind == kind_by_name(name)
        then: "false"
      # A name for credits that is not on our list, or is in another language.
      - when: >-
          kind == 'cer_revenue' and kind_by_name(name) == 'operating'
          and mentions(name, word_lists['other_credits'].words)
        then: "false"
      - when: not kind_counts(kind, on_equity)
        then: gain > 0 and kind_counts(kind_by_name(name), on_equity)
      - then: gain < 0 and (not kind_counts(kind_by_name(name), on_equity) or not sign_suits_kind(kind_by_name(name), amount))
