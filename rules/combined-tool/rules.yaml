gates:
  baseline: {title: Baseline scenario, clause: "TOOL02 v02.2, section I"}
  additionality: {title: Additionality, clause: "TOOL02 v02.2, section I"}

rules:
  tool_is_applicable:
    title: Every alternative is open to the project participants
    clause: TOOL02 v02.2, section I
    gate: baseline
    holds: alternatives_are_available
    reason: The project participants could carry out every alternative.
    otherwise: The combined tool does not apply where an alternative is in the hands of others. Use the additionality tool.
  project_is_lawful:
    title: The project complies with mandatory law
    clause: TOOL02 v02.2, step 1b
    gate: additionality
    holds: lawful['project_without_cdm']
    reason: The project complies with the law that is enforced.
    otherwise: The project itself breaks a law that is enforced.
  law_leaves_a_choice:
    title: The project is not the only lawful alternative
    clause: TOOL02 v02.2, step 1b
    gate: additionality
    per: [scope]
    holds: any(lawful[a] for a in candidates if a != 'project_without_cdm')
    reason: "The law allows an alternative to the project ({scope})."
    otherwise: "The law leaves no alternative to the project ({scope}), so it is not additional."
  an_alternative_is_left:
    title: Some alternative is lawful and faces no barrier
    clause: TOOL02 v02.2, step 2b
    gate: baseline
    per: [scope]
    holds: count(left) > 0
    reason: "Left after law and barriers ({scope}): {left:phrase}."
    otherwise: "Law and barriers leave no alternative ({scope}), so the analysis is inconsistent."
  cdm_alleviates:
    title: Registration alleviates the barriers that stop the project
    clause: TOOL02 v02.2, step 2b
    gate: additionality
    applies: barred['project_without_cdm']
    holds: cdm_alleviates_barriers
    reason: "Registration alleviates the project's barriers: {barriers['project_without_cdm']:phrase}."
    otherwise: Barriers stop the project, and registration does not alleviate them.
  baseline_is_identified:
    title: One of the alternatives left is identified as the baseline
    clause: TOOL02 v02.2, step 2b; TOOL02 v02.2, step 3
    gate: baseline
    per: [scope]
    holds: baseline != 'none'
    reason: "The baseline ({scope}) is '{baseline:title}'."
    otherwise: "No baseline can be identified ({scope})."
  project_is_not_baseline:
    title: The project without the CDM is not the baseline
    clause: TOOL02 v02.2, step 2b; TOOL02 v02.2, step 3
    gate: additionality
    per: [scope]
    holds: count(left) > 0 and (not project_is_left or baseline != 'project_without_cdm')
    reason: "The project without the CDM ({scope}) {fate[scope, 'project_without_cdm']}."
    otherwise: >-
      {'No baseline can be identified' if count(left) == 0 else 'The project would go ahead without the CDM'} ({scope}),
      so it is not additional.
    advice: >-
      If the runs of {runs_to_justify:phrase} are unlikely, give each a justification under sensitivity, with its evidence.
    advice_when: count(runs_to_justify) > 0
  no_similar_activities:
    title: Similar activities are absent, or essentially distinct
    clause: TOOL02 v02.2, step 4
    gate: additionality
    applies: not has_step_0
    holds: similar_activities != 'common'
    reason: "{'No similar activities are observed' if similar_activities == 'none' else 'The similar activities are essentially distinct'}."
    otherwise: Similar activities are common in the area, with no essential distinction.
  not_common_practice:
    title: The project is the first of its kind, or is not common practice
    clause: TOOL02 v07, step 0; TOOL02 v07, step 4
    gate: additionality
    applies: has_step_0
    holds: version_07.passes_step_4
    reason: "{'The project is the first of its kind' if is_first else 'The project is not common practice by TOOL24'}."
    otherwise: >-
      The project is common practice: F = {common_practice.F}, and N_all - N_diff = {common_practice.N_same}.

  version_is_checked:
    title: The version of the tool was checked against its text
    clause: TOOL02 v02.2, section I
    finding: note
    holds: not has_step_0
    otherwise: Version 07 of the combined tool is unchecked against its official text. Only version 02.2 was checked.
