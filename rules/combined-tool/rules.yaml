gates:
  baseline: {title: Baseline scenario, clause: Combined tool}
  additionality: {title: Additionality, clause: Combined tool}

rules:
  an_alternative_is_left:
    title: Some alternative is lawful and faces no barrier
    clause: Step 2, barriers
    gate: baseline
    per: [scope]
    holds: count(left) > 0
    reason: "Left after law and barriers ({scope}): {left}."
    otherwise: "Law and barriers leave no alternative ({scope}), so the analysis is inconsistent."

  project_is_lawful:
    title: The project complies with mandatory law
    clause: Step 1, mandatory law
    gate: additionality
    holds: lawful['project_without_cdm']
    reason: The project complies with the law that is enforced.
    otherwise: The project itself breaks a law that is enforced.
  cdm_alleviates:
    title: Registration alleviates the barriers that stop the project
    clause: Step 2, barriers
    gate: additionality
    applies: barred['project_without_cdm']
    holds: cdm_alleviates_barriers
    reason: "Registration alleviates the project's barriers: {barriers['project_without_cdm']}."
    otherwise: Barriers stop the project, and registration does not alleviate them.
  project_is_not_baseline:
    title: The project without the CDM is not the baseline
    clause: Step 2, barriers; Step 3, investment
    gate: additionality
    per: [scope]
    holds: count(left) > 0 and (not project_is_left or baseline != 'project_without_cdm')
    reason: "The project without the CDM ({scope}) {fate[scope, 'project_without_cdm']}."
    otherwise: >-
      {'No baseline can be identified' if count(left) == 0 else 'The project would go ahead without the CDM'} ({scope}),
      so it is not additional.
  no_similar_activities:
    title: Similar activities are absent, or essentially distinct
    clause: Step 4, common practice
    gate: additionality
    applies: not has_step_0
    holds: similar_activities != 'common'
    reason: "Similar activities in the area: {similar_activities}."
    otherwise: Similar activities are common in the area, with no essential distinction.
  not_common_practice:
    title: The project is the first of its kind, or is not common practice
    clause: Step 0; Step 4, common practice
    gate: additionality
    applies: has_step_0
    holds: is_first or common_practice.is_not_common
    reason: "{'The project is the first of its kind' if is_first else 'The project is not common practice by TOOL24'}."
    otherwise: >-
      The project is common practice: F = {common_practice.F}, and N_all - N_diff = {common_practice.N_same}.

  flow_has_alternative:
    title: Each cash flow belongs to an alternative
    clause: Step 3, investment
    finding: error
    help: Correct the name, or add the alternative.
    per: [cash_flows]
    holds: available(row.amount) and row.alternative in all_alternatives
    otherwise: "the cash flow '{row.item}' belongs to '{row.alternative}', which is not an alternative."
  flow_runs_forward:
    title: Each cash flow ends after it starts
    clause: Step 3, investment
    finding: error
    help: Correct 'from' or 'to'.
    per: [cash_flows]
    holds: row.from <= last_year
    otherwise: "the cash flow '{row.item}' of {row.alternative} ends in {last_year}, before it starts."

  # The thresholds of these cross-checks are ours, not the tool's.
  investment_is_a_cost:
    title: An alternative's investment is a cost
    clause: Step 3, investment
    finding: CL
    per: [alternative]
    applies: given(cash_flows[alternative, 'investment'])
    holds: sum(f.amount for f in cash_flows[alternative, 'investment']) <= 0
    otherwise: "The investment of {alternative} is positive, so it counts as an income. Write costs as negative."
  outlay_is_earned_back:
    title: A project with an income earns back a fair part of its outlay
    clause: Step 3, investment
    finding: CL
    applies: project_is_left and given(cash_flows['project_without_cdm', 'investment']) and project_income > 0
    holds: project_income >= 0.5 * project_outlay
    otherwise: >-
      Over all its years the project earns {project_income:,.2f} on an investment of {project_outlay:,.2f}, under our limit
      of half. Look in cash_flows for a revenue or a 'to' left out, or a zero in an amount.
  discount_rate_is_usual:
    title: The discount rate is of a usual size
    clause: Step 3, investment
    finding: CL
    applies: given(discount_rate)
    holds: discount_rate <= 0.3
    otherwise: "The discount_rate of {discount_rate:.1%} is above our usual 30%, which counts against any investment."
  other_version_agrees:
    title: The input that only the other version uses does not show common practice
    clause: Step 4, common practice
    finding: CL
    applies: given(similar_activities) if has_step_0 else given(common_practice.projects)
    holds: similar_activities != 'common' if has_step_0 else not common_practice.is_common(common_practice.N_same, common_practice.N_all)
    otherwise: >-
      By {'similar_activities' if has_step_0 else 'common_practice.projects'} the project is common practice, but {tool}
      does not use that input. Correct it, or 'tool'.

figures:
  project_outlay:
    title: The project's investment, undiscounted
    clause: Step 3, investment
    working: true
    formula: -sum(f.amount * (last_year[f] - f.from + 1) for f in cash_flows['project_without_cdm', 'investment'])
  project_income:
    title: Its other flows, undiscounted
    clause: Step 3, investment
    working: true
    formula: sum(f.amount * (last_year[f] - f.from + 1) for f in cash_flows['project_without_cdm'] if f.item != 'investment')
