constants:
  usual_change: {title: "Least variation each way, in per cent", value: 10, clause: "TOOL27 v06.0, para. 29"}
  deviations_95: {title: Standard deviations in half of a 95% interval, value: 1.96, clause: "TOOL27 v06.0, para. 29"}

equations:
  change_used:
    title: A stated variation in per cent, which is under the usual one only with a reason
    clause: TOOL27 v06.0, para. 29
    takes: {share: "1", has_reason: boolean}
    formula: 100 * abs(share) if has_reason else max(100 * abs(share), usual_change)

figures:
  own_fall:
    title: The fall that an item is given, in per cent
    clause: TOOL27 v06.0, para. 28; TOOL27 v06.0, para. 29
    per: [item]
    working: true
    formula: >-
      max((change_used(s.down, given(s.range_reason)) for s in sensitivity if s.item == item and given(s.down)),
      default=usual_change)
  fall:
    title: The change in an item's lower run, in per cent
    clause: TOOL27 v06.0, para. 28; TOOL27 v06.0, para. 29
    per: [item]
    working: true
    cases:
      - when: item in totals and not any(s.item == item and given(s.down) for s in sensitivity)
        then: -range_of_total(min(own_fall[i] for i in parts), max(own_fall[i] for i in parts), usual_change)
      - then: -own_fall
  own_rise:
    title: The rise that an item is given, in per cent
    clause: TOOL27 v06.0, para. 28; TOOL27 v06.0, para. 29
    per: [item]
    working: true
    formula: >-
      max((change_used(s.up, given(s.range_reason)) for s in sensitivity if s.item == item and given(s.up)),
      default=usual_change)
  rise:
    title: The change in an item's upper run, in per cent
    clause: TOOL27 v06.0, para. 28; TOOL27 v06.0, para. 29
    per: [item]
    working: true
    cases:
      - when: item in totals and not any(s.item == item and given(s.up) for s in sensitivity)
        then: range_of_total(min(own_rise[i] for i in parts), max(own_rise[i] for i in parts), usual_change)
      - then: own_rise
  changes:
    title: The changes that some run makes
    clause: TOOL27 v06.0, para. 29
    working: true
    formula: sorted(unique([fall for item in items] + [rise for item in items]))
  crosses:
    title: A variation of the item makes the project attractive
    clause: TOOL01 v07.0.0, para. 43
    per: [item]
    working: true
    formula: margin[item, fall] >= 0 or margin[item, rise] >= 0
  attractive_with:
    title: The items whose variation makes the project attractive
    clause: TOOL01 v07.0.0, para. 43
    working: true
    formula: "[item for item in items if crosses]"
  is_justified:
    title: The case says why that variation is unlikely
    clause: TOOL27 v06.0, para. 29
    per: [item]
    working: true
    formula: count(justifications) > 0
  indicator_run:
    title: The project's indicator with one item varied
    clause: TOOL27 v06.0, para. 28
    per: [item, change]
    applies: analysis != 'simple_cost' and change in [fall, rise]
    cases:
      - {when: indicator == 'benefit_cost_ratio', then: "ratio_run['', item, change]"}
      - {when: indicator == 'levelised_cost', then: "cost_run['', item, change]"}
      - {when: indicator == 'npv', then: "NPV_run['', item, change]"}
      - {then: "IRR_run['', item, change]"}
  break_even:
    title: Change in the item at which the project becomes attractive, or stops being so
    help: Looked for from -100% to +1,000%. Against a benchmark, that is on the side where the runs come closer to it.
    clause: TOOL27 v06.0, para. 28
    per: [item]
    format: "+.1%"
    applies: analysis != 'simple_cost'
    cases:
      - when: (margin[item, fall] < 0) != (margin[item, rise] < 0)
        then: solve(margin for change in [fall, rise]) / 100
      - when: analysis == 'comparison'  # the best alternative differs from run to run, so the lead can be lost and regained
        then: solve(margin for change in [fall, rise, -15, 15, -25, 25, -35, 35, -50, 50, -65, -80, 100, -99, 300, 1000]) / 100
      - when: abs(margin[item, rise]) < abs(margin[item, fall])
        then: solve(margin for change in [rise, 1000]) / 100
      - then: solve(margin for change in [-99 if item == 'output' else -100, fall]) / 100

  uncertainty_of:
    title: The uncertainty of an item or a quantity
    clause: TOOL27 v06.0, para. 29
    per: [item]
    working: true
    formula: >-
      max([max(uncertainty(f.amount), uncertainty(f.price)) for line in model.all_lines if line.item == item for f in model.rows_of[line]]
      + [uncertainty(f.quantity) for line in model.all_lines if model.moved_by[line] == item for f in model.rows_of[line]], default=0)
  spread:
    title: The standard deviation that it gives the project's margin
    clause: TOOL27 v06.0, para. 29
    per: [item]
    working: true
    formula: abs(margin[item, 10] - base_margin) / 0.1 * uncertainty_of / deviations_95 if uncertainty_of > 0 else 0
  probability_with:
    title: Probability that the item alone makes the project attractive
    clause: TOOL27 v06.0, para. 29
    per: [item]
    format: ".1%"
    applies: analysis != 'simple_cost' and spread > 0
    formula: normal_below(base_margin / spread)
  probability:
    title: Probability that the project is attractive, over all stated uncertainties
    clause: TOOL27 v06.0, para. 29
    format: ".1%"
    applies: analysis != 'simple_cost' and any(spread > 0 for item in items)
    formula: normal_below(base_margin / sqrt(sum(spread ** 2 for item in items)))
