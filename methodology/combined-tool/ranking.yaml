figures:
  is_ranked:
    title: The alternative is ranked by a financial indicator
    clause: TOOL02 v02.2, step 3
    per: [alternative]
    working: true
    formula: indicator != 'simple_cost' and any(goes_to_step_3[s] and alternative in left[s] for s in scopes)
  NPV:
    title: Net present value, without CER revenue
    clause: TOOL02 v02.2, step 3
    per: [alternative]
    format: ",.2f"
    applies: is_ranked
    formula: NPV_varied[alternative, '', 'none']
  NPV_varied:
    title: Net present value with one item varied in all alternatives
    clause: TOOL02 v02.2, step 3
    per: [alternative, item, direction]
    working: true
    formula: model.NPV[alternative, run_item, step_of(run_item, direction)] if has_sound_signs else 0
  is_idle:
    title: The alternative neither costs nor earns anything
    clause: TOOL02 v02.2, step 3
    per: [alternative]
    working: true
    formula: >-
      has_sound_signs and not has_costs and max((model.highest[line] for line in model.counted_lines[alternative]), default=0) == 0
  costs_varied:
    title: Discounted costs in a run
    clause: TOOL02 v02.2, step 3
    per: [alternative, item, direction]
    working: true
    formula: >-
      sum(model.paid[line] * (1 + change if item in model.payments_move_with[line] else 1)
      for line in model.counted_lines[alternative])
  discounted_output:
    title: Discounted output
    clause: TOOL02 v02.2, step 3
    per: [alternative]
    working: true
    formula: sum(o.quantity * model.discount_factor[o.year] for o in output[alternative])
  by_irr:
    title: The indicator is a rate of return
    clause: TOOL02 v02.2, step 3
    working: true
    formula: indicator in ['project_irr', 'equity_irr']
  has_indicator:
    title: The indicator can be worked out for the alternative in a run
    clause: TOOL02 v02.2, step 3
    per: [alternative, item, direction]
    working: true
    cases:
      - when: by_irr
        then: is_idle or (model.rates[alternative, run_item, step_of(run_item, direction)] == 1 and starts_with_outlay if has_sound_signs else false)
      - when: indicator == 'cost_benefit_ratio'
        then: is_idle or costs_varied > 0
      - then: true
  starts_with_outlay:
    title: Money goes out before any comes in, so that a higher rate of return is better
    clause: TOOL02 v02.2, step 3
    per: [alternative, item, direction]
    working: true
    help: Where there is one rate of return, the NPV at any higher rate has the sign of the first flow.
    formula: npv(model.net_flow[alternative, run_item, step_of(run_item, direction)], model.IRR[alternative, run_item, step_of(run_item, direction)] + 1) < 0
  indicator_varied:
    title: The financial indicator in a run
    clause: TOOL02 v02.2, step 3
    per: [alternative, item, direction]
    working: true
    applies: has_indicator
    cases:
      - when: by_irr
        then: discount_rate if is_idle else model.IRR[alternative, run_item, step_of(run_item, direction)]
      - when: indicator == 'cost_benefit_ratio'
        then: 1 if is_idle else 1 + NPV_varied / costs_varied
      - when: indicator == 'levelised_cost'
        then: -NPV_varied / provided(discounted_output, output_is_whole)
      - then: NPV_varied
  IRR:
    title: Internal rate of return, without CER revenue
    clause: TOOL02 v02.2, step 3
    per: [alternative]
    format: ".2%"
    applies: by_irr and is_ranked and has_indicator[alternative, '', 'none']
    formula: indicator_varied[alternative, '', 'none']
  has_project_flows:
    title: The case gives the project's cash flows, for an indicator that discounts them
    clause: TOOL02 v02.2, step 3
    working: true
    formula: indicator != 'simple_cost' and given(cash_flows['project_without_cdm'])
  project_IRR:
    title: The project's internal rate of return, without CER revenue
    clause: TOOL02 v02.2, step 3
    format: ".2%"
    applies: has_project_flows
    formula: model.IRR['project_without_cdm', 'none', 0] if has_sound_signs['project_without_cdm'] else 0
  project_NPV:
    title: The project's net present value, without CER revenue
    clause: TOOL02 v02.2, step 3
    format: ",.2f"
    applies: has_project_flows
    formula: NPV_varied['project_without_cdm', '', 'none']
  IRR_with_cer:
    title: The project's internal rate of return with CER revenue
    symbol: IRR_{CER}
    clause: TOOL02 v02.2, step 3
    format: ".2%"
    applies: has_project_flows and model.has_credit_income
    formula: model.IRR['project_without_cdm', 'cer_revenue', 0] if has_sound_signs['project_without_cdm'] else 0
  NPV_with_cer:
    title: The project's net present value with CER revenue
    symbol: NPV_{CER}
    clause: TOOL02 v02.2, step 3
    format: ",.2f"
    applies: has_project_flows and model.has_credit_income
    formula: model.NPV['project_without_cdm', 'cer_revenue', 0] if has_sound_signs['project_without_cdm'] else 0
  break_even_cer_price:
    title: CER price at which the project earns the discount rate
    clause: TOOL02 v02.2, step 3
    applies: has_project_flows
    formula: model.break_even_price if has_sound_signs['project_without_cdm'] else 0
  cost_benefit_ratio:
    title: Discounted benefits over discounted costs, without CER revenue
    clause: TOOL02 v02.2, step 3
    per: [alternative]
    applies: indicator == 'cost_benefit_ratio' and is_ranked and has_indicator[alternative, '', 'none']
    formula: indicator_varied[alternative, '', 'none']
  levelised_cost:
    title: Unit cost of service, less revenues other than from credits
    clause: TOOL02 v02.2, step 3
    per: [alternative]
    applies: indicator == 'levelised_cost' and is_ranked
    formula: indicator_varied[alternative, '', 'none']

  all_have_indicator:
    title: The indicator can be worked out for every alternative in a run
    clause: TOOL02 v02.2, step 3
    per: [scope, item, direction]
    working: true
    formula: all(has_indicator for alternative in left)
  score:
    title: How attractive the alternative is in a run
    clause: TOOL02 v02.2, step 3
    per: [scope, alternative, item, direction]
    working: true
    cases:
      - when: indicator == 'npv' or not all_have_indicator
        then: NPV_varied
      - when: indicator == 'levelised_cost'
        then: -indicator_varied
      - then: indicator_varied
  best_varied:
    title: Best score in a run
    clause: TOOL02 v02.2, step 3
    per: [scope, item, direction]
    working: true
    formula: max(score for alternative in left)
  leaders:
    title: The most attractive alternatives in a run
    clause: TOOL02 v02.2, step 3
    per: [scope, item, direction]
    working: true
    formula: "[alternative for alternative in left if score >= best_varied]"
  is_set_aside:
    title: The project wins the run, and the case says why that run is unlikely
    clause: TOOL02 v02.2, annex para. 17
    per: [scope, item, direction]
    working: true
    formula: >-
      count(justifications) > 0 and 'project_without_cdm' in leaders
      and 'project_without_cdm' not in leaders[scope, '', 'none']
  runs_won:
    title: The items with a run in which the alternative is the most attractive
    clause: TOOL02 v02.2, step 3
    per: [scope, alternative]
    working: true
    formula: "[item for item in items if any(alternative in leaders for direction in ['down', 'up'])]"
  runs_to_justify:
    title: The items with a run that the project wins, though it does not win as it stands
    clause: TOOL02 v02.2, annex para. 17
    working: true
    formula: >-
      unique(item for scope in scopes if goes_to_step_3 and indicator != 'simple_cost' and 'project_without_cdm' in left
      and 'project_without_cdm' not in leaders[scope, '', 'none'] for item in runs_won[scope, 'project_without_cdm']
      if count(justifications) == 0)
  wins:
    title: The alternative is the most attractive in some run
    clause: TOOL02 v02.2, step 3
    per: [scope, alternative]
    working: true
    formula: >-
      alternative in leaders[scope, '', 'none']
      or any(alternative in leaders and not is_set_aside for item in items for direction in ['down', 'up'])

documents:
  pdd:
    title: Sections for the design document
    sections: [verdict, context, gates, details, sensitivity_by_item, statement, flow, assumptions, equations, fixed, results, findings, missing]

sections:
  sensitivity:
    blocks:
      - caption: The financial indicator, with each item moved down and up in all alternatives at once.
        when: indicator != 'simple_cost' and any(goes_to_step_3[s] for s in scopes)
        rows: i in items for d in ['down', 'up']
        columns: {Item: "{i:title} {change[i, d]:+.0%}"}
        across: a in unique(x for s in scopes if goes_to_step_3[s] for x in left[s])
        heading: "{a:title}{' (%)' if by_irr else ''}"
        cell: "{indicator_varied[a, i, d] * 100 if by_irr else indicator_varied[a, i, d] / (model.scale if indicator == 'npv' else 1):,.2f}"
