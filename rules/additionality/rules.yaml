gates:
  additionality: {title: Additionality, clause: TOOL01}

rules:
  step_0:
    title: The project is the first of its kind, which settles additionality
    clause: Step 0
    gate: additionality
    applies: is_first
    holds: lawful['project_without_cdm']
    reason: The project is lawful and the first of its kind, so it is additional.
    otherwise: The project is the first of its kind, but breaks a law that is enforced.
  step_1:
    title: The project is lawful, and is not the only lawful alternative
    clause: Step 1, mandatory law
    gate: additionality
    applies: not is_first
    holds: lawful['project_without_cdm'] and count(other_alternatives) > 0
    reason: "Lawful beside the project: {other_alternatives}."
    otherwise: "{'The law leaves no alternative to the project' if lawful['project_without_cdm'] else 'The project breaks the law'}."
  step_2_or_3:
    title: An investment or a barrier analysis shows that the project needs the CDM
    clause: Step 2, investment; Step 3, barriers
    gate: additionality
    applies: not is_first
    holds: shown_by_investment or shown_by_barriers
    reason: "Shown by investment analysis: {shown_by_investment}. By barriers: {shown_by_barriers}."
    otherwise: >-
      The analysis chosen ({analysis}) does not show that the project needs the CDM. It must be unattractive in every
      run; or be stopped by a barrier that spares some alternative and that registration alleviates.
  step_4:
    title: The project is not common practice
    clause: Step 4, common practice
    gate: additionality
    applies: not is_first
    holds: common_practice.is_not_common
    reason: "N_all = {common_practice.N_all}, N_diff = {common_practice.N_diff}, F = {common_practice.F}."
    otherwise: "The project is common practice: F = {common_practice.F}, N_all - N_diff = {common_practice.N_same}."
