format: 1
title: Additionality tool (TOOL01)
version: "5"
source: CDM TOOL01 v07.0.0, Tool for the demonstration and assessment of additionality
imports:
  - pack: additionality-steps
    with:
      has_step_0: "true"
      counts_projects: >-
        common_practice.is_listed(common_practice.project.measure
        if given(common_practice.project.measure) and not given(measure) else measure)
      common_practice.switches_technology: >-
        given(measure) and measure == 'technology_switch'
        or given(common_practice.project.measure) and common_practice.project.measure == 'technology_switch'
      weak_evidence: "['anecdote', 'company_documents']"
  - pack: investment-analysis
    as: investment
    when: not is_first and analysis != 'barriers'
    clauses:
      analysis: TOOL01 v07.0.0, para. 32
      is_costlier: TOOL01 v07.0.0, para. 33; TOOL01 v07.0.0, para. 34
      indicator: TOOL01 v07.0.0, para. 35; TOOL01 v07.0.0, para. 36
      benchmark: TOOL01 v07.0.0, para. 38
      cash_flows: TOOL01 v07.0.0, para. 39
      is_not_attractive: TOOL01 v07.0.0, para. 42; TOOL01 v07.0.0, para. 43

clauses:
  - TOOL01 v07.0.0, para. 13
  - TOOL01 v07.0.0, para. 14
  - TOOL01 v07.0.0, para. 15
  - TOOL01 v07.0.0, para. 16
  - TOOL01 v07.0.0, para. 17
  - TOOL01 v07.0.0, para. 18
  - TOOL01 v07.0.0, para. 20
  - TOOL01 v07.0.0, para. 24
  - TOOL01 v07.0.0, para. 25
  - TOOL01 v07.0.0, para. 26
  - TOOL01 v07.0.0, para. 28
  - TOOL01 v07.0.0, para. 29
  - TOOL01 v07.0.0, para. 30
  - TOOL01 v07.0.0, para. 32
  - TOOL01 v07.0.0, para. 33
  - TOOL01 v07.0.0, para. 34
  - TOOL01 v07.0.0, para. 35
  - TOOL01 v07.0.0, para. 36
  - TOOL01 v07.0.0, para. 38
  - TOOL01 v07.0.0, para. 39
  - TOOL01 v07.0.0, para. 42
  - TOOL01 v07.0.0, para. 43
  - TOOL01 v07.0.0, para. 44
  - TOOL01 v07.0.0, para. 45
  - TOOL01 v07.0.0, para. 47
  - TOOL01 v07.0.0, para. 48
  - TOOL01 v07.0.0, para. 49
  - TOOL01 v07.0.0, para. 51
  - TOOL01 v07.0.0, para. 53
  - TOOL01 v07.0.0, para. 54
  - TOOL01 v07.0.0, para. 55
  - TOOL01 v07.0.0, para. 56
  - TOOL01 v07.0.0, para. 57
  - TOOL01 v07.0.0, para. 58
  - TOOL01 v07.0.0, para. 60
  - TOOL01 v07.0.0, para. 61
  - TOOL01 v07.0.0, para. 62
  - TOOL01 v07.0.0, para. 63
  - TOOL01 v07.0.0, para. 64
  - TOOL01 v07.0.0, para. 65
not_encoded:
  TOOL01 v07.0.0, paras. 1 to 6 and 9 to 12: They give the tool's purpose, scope and date, and the validator's duties.
  TOOL01 v07.0.0, para. 7: Prior consideration of the CDM belongs to the guidelines for the PDD.
  TOOL01 v07.0.0, para. 8: It needs no rule of its own, as one lawful alternative is enough for any project here.
  TOOL01 v07.0.0, paras. 19, 23, 27, 31, 50, 52 and 59: They only lead from one step to the next.
  TOOL01 v07.0.0, paras. 21 and 22: Whether the list of alternatives is realistic and complete is for the validator to judge.
  TOOL01 v07.0.0, paras. 37, 40 and 41: >-
    Whether assumptions are standard in the market, justified and alike for all alternatives is for the validator to judge.
  TOOL01 v07.0.0, para. 46: The guidelines on barriers that it refers to are not at hand.

inputs:
  analysis:
    title: The analysis that shows additionality
    help: With both, either one is enough, unless a barrier stops the project that the CDM does not lift.
    clause: TOOL01 v07.0.0, para. 28
    type: choice
    choices: {investment: Investment analysis, barriers: Barrier analysis, both: Both analyses}
  measure:
    like: measure
    help: For the four listed measures common practice is counted. For any other it is judged in words.
    clause: TOOL01 v07.0.0, para. 13; TOOL01 v07.0.0, para. 57
    default_when: not given(similar_activities)
    default: listed

interpretations:
  barriers_beside_investment:
    title: A barrier that the CDM does not lift, beside an investment analysis that passes
    clause: TOOL01 v07.0.0, para. 44; TOOL01 v07.0.0, para. 49
    reason: >-
      Paragraph 44 lets the project go on to step 4. Paragraph 49 says without condition that it is then not additional, and
      is followed, since such a project would not happen with the CDM either.
    affects: [barriers_are_lifted]

figures:
  other_alternatives:
    title: The lawful alternatives to the project
    clause: TOOL01 v07.0.0, para. 25; TOOL01 v07.0.0, para. 26
    formula: "[a for a in all_alternatives if a != 'project_without_cdm' and lawful[a]]"
  shown_by_investment:
    title: The investment analysis shows that the project is not attractive
    clause: TOOL01 v07.0.0, para. 29; TOOL01 v07.0.0, para. 30; TOOL01 v07.0.0, para. 44
    formula: >-
      analysis != 'barriers' and provided(provided(investment.is_not_attractive, rivals_are_lawful), rivals_passed_step_1)
      and (is_first or investment.analysis == 'benchmark' or available(rivals_are_lawful))
  IRR:
    title: Internal rate of return, without CER revenue
    clause: TOOL01 v07.0.0, para. 29
    format: ".2%"
    applies: not is_first and analysis != 'barriers'
    formula: investment.IRR
  NPV:
    title: Net present value, without CER revenue
    clause: TOOL01 v07.0.0, para. 29
    format: ",.2f"
    applies: not is_first and analysis != 'barriers'
    formula: investment.NPV
  IRR_with_cer:
    title: Internal rate of return with CER revenue
    clause: TOOL01 v07.0.0, para. 29
    format: ".2%"
    applies: not is_first and analysis != 'barriers'
    formula: investment.IRR_with_cer
  NPV_with_cer:
    title: Net present value with CER revenue
    clause: TOOL01 v07.0.0, para. 29
    format: ",.2f"
    applies: not is_first and analysis != 'barriers'
    formula: investment.NPV_with_cer
  barrier_stops_project:
    title: A barrier prevents the project without the CDM
    clause: TOOL01 v07.0.0, para. 47; TOOL01 v07.0.0, para. 48; TOOL01 v07.0.0, para. 51
    working: true
    formula: barred['project_without_cdm']
  barriers_spare_another:
    title: Some lawful alternative is prevented by no barrier
    clause: TOOL01 v07.0.0, para. 47; TOOL01 v07.0.0, para. 53
    working: true
    formula: any(not barred[a] for a in other_alternatives)
  shown_by_barriers:
    title: Barriers stop the project but not every alternative, and registration alleviates them
    clause: TOOL01 v07.0.0, para. 49; TOOL01 v07.0.0, para. 55; TOOL01 v07.0.0, para. 56
    formula: analysis != 'investment' and barrier_stops_project and cdm_alleviates_barriers and barriers_spare_another

sections:
  details:
    blocks: [{sections: [steps, investment.details, precedents]}]
  steps:
    title: Alternatives
    when: not is_first
    blocks:
      - rows: a in all_alternatives
        columns: {Alternative: "{a:title}", Lawful: "{lawful[a]}", Barriers: "{barriers[a]:title}"}
      - sections: [barrier_matrix]
