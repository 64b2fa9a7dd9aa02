figures:
  ranks_project:
    title: The project is compared with others in an investment analysis
    clause: TOOL02 v02.2, step 3
    working: true
    formula: project_is_left and any(goes_to_step_3[s] for s in scopes)
  years_assessed:
    title: Years from the project's first cash flow to the end of its running, less those with a token amount
    clause: TOOL02 v02.2, annex para. 3
    working: true
    formula: >-
      (running_ends['project_without_cdm'] - token_years['project_without_cdm'] if runs['project_without_cdm']
      else max(model.ends[line] for line in model.counted_lines['project_without_cdm']))
      - min(f.from for line in model.counted_lines['project_without_cdm'] for f in model.rows_of[line])
  project_earns:
    title: The project has an income other than from credits
    clause: TOOL02 v02.2, annex para. 3
    working: true
    formula: >-
      ranks_project and given(cash_flows['project_without_cdm'])
      and any(model.highest[line] > 0 for line in model.counted_lines['project_without_cdm'])

rules:
  flow_has_alternative:
    title: Each cash flow belongs to an alternative
    clause: TOOL02 v02.2, step 3
    finding: error
    help: Correct the name, or add the alternative.
    per: [cash_flows]
    holds: available(row.amount) and row.alternative in all_alternatives
    otherwise: "the cash flow '{row.item}' belongs to '{row.alternative}', which is not an alternative."
  flow_runs_forward:
    title: Each cash flow ends after it starts
    clause: TOOL02 v02.2, step 3
    finding: error
    help: Correct 'from' or 'to'.
    per: [cash_flows]
    holds: not given(row.to) or row.from <= row.to
    otherwise: "the cash flow '{row.item}' of {row.alternative} ends in {last_year}, before it starts."
  range_has_item:
    title: Each range belongs to an item of the cash flows
    clause: TOOL02 v02.2, annex para. 17
    finding: error
    help: Spell it as in the cash flows.
    per: [sensitivity]
    holds: item in model.all_totals or any(item in [line.item, model.moved_by[line]] for line in model.all_lines)
    otherwise: "there is a range for '{item}', but no such cash flow."
  sign_suits:
    title: Each cash flow has the sign that goes with its kind
    clause: TOOL02 v02.2, step 3
    finding: CAR
    per: [cash_flows]
    applies: row in model.item_lines[alternative, item] and is_counted
    holds: model.signs_suit
    otherwise: "The cash flow '{row.item}' of '{row.alternative:title}' {sign_advice(kind_of)}."
  project_has_outlay:
    title: The project has an outlay
    clause: TOOL02 v02.2, step 3
    finding: CAR
    applies: ranks_project and given(cash_flows['project_without_cdm'])
    holds: has_costs['project_without_cdm']
    otherwise: The project's cash flows hold no outlay. Add its investment and running costs, as negative amounts.
  simple_cost_is_allowed:
    title: The project has costs, and its one rival has none and earns the same
    clause: TOOL02 v02.2, footnote 6
    finding: CAR
    per: [scope]
    applies: indicator == 'simple_cost' and goes_to_step_3
    holds: >-
      project_is_left and count(others_left) == 1 and has_costs['project_without_cdm'] and not has_costs[first(others_left)]
      and all(revenue_in['project_without_cdm', y] == revenue_in[first(others_left), y] for y in flow_years)
    otherwise: >-
      Simple cost needs just two alternatives ({scope}): the project, with costs, and one with no costs and exactly the same
      revenue. Choose another indicator.
  indicator_exists:
    title: The indicator can be worked out for every alternative in every run
    clause: TOOL02 v02.2, step 3
    finding: CL
    per: [scope]
    applies: (by_irr or indicator == 'cost_benefit_ratio') and goes_to_step_3
    holds: all_have_indicator[scope, '', 'none'] and all(all_have_indicator for item in items for direction in ['down', 'up'])
    otherwise: >-
      Some alternative ({scope}) has {'no single rate of return on an outlay' if by_irr else 'no cost to divide by'}, so the
      runs in which that is so were ranked by net present value. Consider that indicator for the whole analysis.
  period_is_long_enough:
    title: The project's returns are assessed over ten years, or its whole life
    clause: TOOL02 v02.2, annex para. 3
    finding: CL
    applies: project_earns
    holds: years_assessed >= 10 or given(technical_life) and years_assessed >= technical_life
    otherwise: >-
      The project's cash flows end {years_assessed} years after the first, where ten are the usual least. Extend them, or give
      a shorter technical_life.
  has_residual_value:
    title: An assessment shorter than the technical life includes a residual value
    clause: TOOL02 v02.2, annex para. 3; TOOL02 v02.2, annex para. 4
    finding: CAR
    applies: given(technical_life) and project_earns and years_assessed < technical_life
    holds: count(model.lines_in['project_without_cdm', 'residual_value']) > 0
    otherwise: "The assessment covers {years_assessed} of {technical_life} years. Add the value that is left at its end."
  input_predates_decision:
    title: Each input dates from the investment decision
    clause: TOOL02 v02.2, annex para. 6
    finding: CAR
    per: [cash_flows]
    once_per: [alternative, item]
    applies: given(row.dated) and given(decision_date)
    holds: row.dated <= decision_date
    otherwise: "The evidence for '{row.item}' dates from {row.dated}, after the decision of {decision_date}."
  listed_tax_has_rate:
    title: Tax that is listed can be worked out again in the runs that it could decide
    clause: TOOL02 v02.2, annex para. 5; TOOL02 v02.2, annex para. 17
    finding: CL
    applies: model.is_used and not given(tax_rate) and any(model.lists_tax[a] for a in model.options)
    holds: >-
      not any(count(runs_won) > 0 and alternative not in leaders[scope, '', 'none']
      or alternative != 'project_without_cdm' and model.lists_tax[alternative] for scope in scopes if goes_to_step_3 for alternative in left)
    otherwise: >-
      Tax is a row of the cash flows and there is no tax_rate, so it stays the same in every run. That overstates what a
      change does, and can decide a run. Give tax_rate.
  narrow_range_is_justified:
    title: A range under 10% has a reason
    clause: TOOL02 v02.2, annex para. 17
    finding: CL
    per: [sensitivity]
    applies: min(abs(row.down), row.up) < variation
    holds: given(row.range_reason)
    otherwise: "The range of '{item}' is under 10% with no reason given, so 10% was used."
  no_run_is_set_aside:
    title: The result does not rest on a run being unlikely
    clause: TOOL02 v02.2, annex para. 17
    finding: CL
    per: [sensitivity]
    applies: given(row.justification) and ranks_project and indicator != 'simple_cost'
    holds: >-
      not any(goes_to_step_3[s] and is_set_aside[s, i, d]
      for i in [item] + [t for t in totals if item in parts[t]] for s in scopes for d in ['down', 'up'])
    otherwise: >-
      A change in '{item}', alone or with its total, makes the project the most attractive. That run was set aside as unlikely, which the validator must
      assess: {row.justification}
