gates:
  investment: {title: Not financially attractive, clause: "TOOL01 v07.0.0, para. 44"}

figures:
  other_earnings:
    title: What the project or an alternative earns, other than from credits
    clause: TOOL01 v07.0.0, para. 32
    working: true
    formula: "[line.item for o in options_compared for line in model.own_lines[o] if model.highest[line] > 0]"
  is_costlier:
    title: Nothing but credits is earned, and the project costs more than some alternative
    help: With no alternative listed, the project is compared with spending nothing.
    clause: TOOL01 v07.0.0, para. 32; TOOL01 v07.0.0, para. 33; TOOL01 v07.0.0, para. 34
    working: true
    formula: count(other_earnings) == 0 and net_cost[''] > min((net_cost[o] for o in rivals), default=0)
  is_unattractive:
    title: The project is unlikely to be attractive
    clause: TOOL01 v07.0.0, para. 42; TOOL01 v07.0.0, para. 43; TOOL01 v07.0.0, para. 44; TOOL27 v06.0, para. 29
    working: true
    cases:
      - {when: analysis == 'simple_cost', then: is_costlier}
      - {when: "base_margin >= 0", then: "false"}
      - {when: not any(crosses for item in items), then: "true"}
      - {when: not any(crosses and is_justified for item in items), then: "false"}
      - {then: "all(not crosses or is_justified or available(sensitivity[item].justification) for item in items)"}

rules:
  is_not_attractive:
    title: Without CER revenue, the project is not attractive in any likely run
    clause: TOOL01 v07.0.0, para. 44; TOOL27 v06.0, para. 29
    gate: investment
    holds: provided(provided(provided(is_unattractive, investment_is_a_cost), signs_suit_kinds), has_outlay)
    reason: >-
      {'Nothing but credits is earned, and the project is not the cheapest alternative' if analysis == 'simple_cost'
      else 'The project is attractive only in runs that the case holds to be unlikely' if count(attractive_with) > 0
      else "The project's cost stays above the benchmark cost in every run" if analysis == 'benchmark' and indicator == 'levelised_cost'
      else 'The project stays below the benchmark in every run' if analysis == 'benchmark'
      else 'Another alternative is better than the project in every run'}.
    otherwise: >-
      {('Simple cost is only for a project and alternatives that earn nothing but credits. Other earnings'
      if count(other_earnings) > 0 else 'No alternative costs less than the project. Alternatives') if analysis == 'simple_cost'
      else 'The project is attractive as it stands. Items that decide a run' if base_margin >= 0
      else 'A variation makes the project attractive, and there is no justification under sensitivity of why it is unlikely. Items'}:
      {(other_earnings if count(other_earnings) > 0 else rivals) if analysis == 'simple_cost' else attractive_with:phrase}.
    advice: >-
      If the runs of {attractive_with:phrase} are unlikely, give each a justification under sensitivity, with its evidence.
    advice_when: analysis != 'simple_cost' and base_margin < 0
  crossing_is_assessed:
    title: No run that makes the project attractive is set aside as unlikely
    clause: TOOL27 v06.0, para. 29
    finding: CL
    per: [item]
    applies: analysis != 'simple_cost' and is_justified and base_margin < 0
    holds: not crosses
    otherwise: >-
      A change of {break_even:+.1%} in '{item}' makes the project attractive. The case holds that unlikely:
      "{justifications}". The validator must assess its probability.
      {'The report estimates it from the stated uncertainty' if spread > 0 else 'Give the item an uncertainty for an estimate'}.
  listed_tax_has_rate:
    title: Tax that is listed can be worked out again in the runs that it could decide
    clause: TOOL27 v06.0, para. 9; TOOL27 v06.0, para. 28
    finding: CL
    applies: analysis != 'simple_cost' and indicator != 'levelised_cost' and lists_tax and not given(tax_rate) and base_margin < 0
    holds: count(attractive_with) == 0 and not (analysis == 'comparison' and any(model.lists_tax[o] for o in rivals))
    otherwise: >-
      Tax is a row of the cash flows and there is no tax_rate, so it stays the same in every run. That overstates what a
      change does, and can decide a run. Give tax_rate.
  range_is_usual:
    title: A range of variation covers 10% each way
    clause: TOOL27 v06.0, para. 29
    finding: CL
    per: [sensitivity]
    applies: analysis != 'simple_cost'
    holds: >-
      (not given(row.down) or 100 * abs(row.down) >= usual_change) and (not given(row.up) or 100 * row.up >= usual_change)
    otherwise: >-
      The range for '{row.item}' is under 10%. {'The validator must assess its reason' if given(row.range_reason)
      else 'It has no range_reason, so 10% is used'}.
  varied_item_exists:
    title: Each range or justification belongs to an item that is varied
    clause: TOOL27 v06.0, para. 28
    finding: error
    help: Write the name as in the cash flows.
    per: [sensitivity]
    holds: row.item in items or row.item in model.all_totals
    otherwise: "'{row.item}' under sensitivity is none of the items that are varied: {items}."
  has_rivals:
    title: A comparison has something to compare with
    clause: TOOL01 v07.0.0, para. 42
    finding: error
    help: Give the other alternatives' flows under 'alternative', or set 'analysis' to benchmark.
    applies: analysis == 'comparison'
    holds: count(rivals) > 0
    otherwise: a comparison needs the cash flows of another alternative.
  has_one_irr:
    title: The cash flows have one internal rate of return
    clause: TOOL01 v07.0.0, para. 42
    finding: note
    applies: analysis != 'simple_cost' and indicator in ['project_irr', 'equity_irr']
    holds: rates_run['', 'none', 0] == 1
    otherwise: >-
      The cash flows have {'no IRR' if count(IRR_roots) == 0 else 'several IRRs'} ({IRR_roots:.2%}), so they are judged
      by their NPV.
