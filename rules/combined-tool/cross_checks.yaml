rules:
  # The thresholds of these cross-checks are ours, not the tool's.
  investment_is_a_cost:
    title: An alternative's investment is a cost
    clause: TOOL02 v02.2, step 3
    finding: CL
    per: [alternative]
    applies: given(cash_flows[alternative, 'investment'])
    holds: sum(f.amount for f in cash_flows[alternative, 'investment']) <= 0
    otherwise: "The investment of {alternative:phrase} is positive. Write costs as negative."
  outlay_is_earned_back:
    title: A project with an income earns back a fair part of its outlay
    clause: TOOL02 v02.2, step 3
    finding: CL
    applies: project_is_left and given(cash_flows['project_without_cdm']) and project_outlay > 0 and project_income > 0
    holds: project_income >= 0.5 * project_outlay
    otherwise: >-
      Over all its years the project earns {project_income:,.2f} on an investment of {project_outlay:,.2f}, under our limit
      of half. Look in cash_flows for a revenue or a 'to' left out, or a zero in an amount.
  discount_rate_is_usual:
    title: The discount rate is of a usual size
    clause: TOOL02 v02.2, step 3
    finding: CL
    applies: given(discount_rate)
    holds: discount_rate <= 0.3
    otherwise: "The discount rate of {discount_rate:.1%} is above our usual 30%, which counts against any investment."
  other_version_agrees:
    title: The input that only the other version uses does not show common practice
    clause: TOOL02 v02.2, step 4
    finding: CL
    applies: given(similar_activities) if has_step_0 else given(common_practice.projects)
    holds: similar_activities != 'common' if has_step_0 else not common_practice.is_common(common_practice.N_same, common_practice.N_all)
    otherwise: >-
      By {'similar_activities' if has_step_0 else 'common_practice.projects'} the project is common practice, but {tool:phrase}
      does not use that input. Correct it, or 'tool'.
  kind_suits_name:
    title: No flow's kind makes the project look worse than its name or sign would
    clause: TOOL02 v02.2, step 3; Our cross-checks
    finding: CL
    per: [cash_flows]
    applies: >-
      row in model.item_lines[alternative, item]
      and (model.has_stated_kind or kind_of == 'financing' and not (given(row.outside_net_flow) and row.outside_net_flow))
    holds: >-
      not any(kind_harms_project(item, kind_of, amount, amount if alternative == 'project_without_cdm' else -amount,
      indicator == 'equity_irr') for amount in [model.lowest, model.highest])
    otherwise: >-
      '{row.item}' is taken as {kind_of:phrase}, which its name or sign does not suggest, and which counts against the project. Correct
      its kind or its name, or show why it is right.

figures:
  project_outlay:
    title: The project's investment, undiscounted
    clause: TOOL02 v02.2, step 3
    working: true
    formula: >-
      -sum(model.total[line] for line in model.lines_in['project_without_cdm', 'investment']) if has_sound_signs['project_without_cdm'] else 0
  project_income:
    title: Its other flows, undiscounted
    clause: TOOL02 v02.2, step 3
    working: true
    formula: >-
      sum(model.total[line] for line in model.lines['project_without_cdm'] if kind_of[line] not in ['investment', 'financing', 'non_cash'])
