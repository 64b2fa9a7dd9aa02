format: 1
title: Additionality tool (TOOL01)
version: "2"
source: CDM TOOL01, Tool for the demonstration and assessment of additionality
checked_against_text: false
imports:
  - pack: additionality-steps
    with:
      has_step_0: "true"
  - pack: investment-analysis
    as: investment
    when: not is_first and analysis != 'barriers'

inputs:
  analysis:
    title: The analysis that shows additionality
    help: With both, either one is enough.
    clause: Step 2, investment; Step 3, barriers
    type: choice
    choices: {investment: Investment analysis, barriers: Barrier analysis, both: Both analyses}

figures:
  other_alternatives:
    title: The lawful alternatives to the project
    clause: Step 1, mandatory law
    formula: "[a for a in all_alternatives if a != 'project_without_cdm' and lawful[a]]"
  shown_by_investment:
    title: The investment analysis shows that the project is not attractive
    clause: Step 2, investment
    formula: analysis != 'barriers' and investment.is_not_attractive
  shown_by_barriers:
    title: Barriers stop the project but not every alternative, and registration alleviates them
    clause: Step 3, barriers
    formula: >-
      analysis != 'investment' and barred['project_without_cdm'] and cdm_alleviates_barriers
      and any(not barred[a] for a in other_alternatives)

sections:
  details:
    blocks: [{sections: [steps, investment.details, precedents]}]
  steps:
    title: Alternatives
    when: not is_first
    blocks:
      - rows: a in all_alternatives
        columns: {Alternative: "{a}", Lawful: "{lawful[a]}", Barriers: "{barriers[a]}"}
      - sections: [barrier_matrix]
