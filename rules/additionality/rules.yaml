gates:
  additionality: {title: Additionality, clause: TOOL01 v07.0.0}

rules:
  step_0:
    title: The project is the first of its kind, which settles additionality
    clause: TOOL01 v07.0.0, para. 18
    gate: additionality
    applies: is_first
    holds: lawful['project_without_cdm']
    reason: The project is lawful and the first of its kind, so it is additional.
    otherwise: The project is the first of its kind, but breaks a law that is enforced.
  step_1:
    title: The project is lawful, and is not the only lawful alternative
    clause: TOOL01 v07.0.0, para. 26
    gate: additionality
    applies: not is_first
    holds: lawful['project_without_cdm'] and count(other_alternatives) > 0
    reason: "Lawful beside the project: {other_alternatives:phrase}."
    otherwise: "{'The law leaves no alternative to the project' if lawful['project_without_cdm'] else 'The project breaks the law'}."
  barriers_are_lifted:
    title: With both analyses, the CDM alleviates the barriers that stop the project
    clause: TOOL01 v07.0.0, para. 49
    gate: additionality
    applies: not is_first and analysis == 'both'
    holds: cdm_alleviates_barriers or not barrier_stops_project
    otherwise: A barrier stops the project, and the CDM does not alleviate it, so it is not additional whatever its return.
  step_2_or_3:
    title: An investment or a barrier analysis shows that the project needs the CDM
    clause: TOOL01 v07.0.0, para. 44; TOOL01 v07.0.0, para. 45; TOOL01 v07.0.0, para. 55; TOOL01 v07.0.0, para. 56
    gate: additionality
    applies: not is_first
    holds: shown_by_investment or shown_by_barriers
    reason: "Shown by investment analysis: {shown_by_investment}. By barriers: {shown_by_barriers}."
    otherwise: >-
      The analysis chosen ({analysis}) does not show that the project needs the CDM. It must be unattractive in every
      run; or be stopped by a barrier that spares some alternative and that registration alleviates.
    advice: >-
      If the runs of {investment.attractive_with:phrase} are unlikely, give each a justification under investment.sensitivity, with its evidence.
    advice_when: analysis != 'barriers' and investment.analysis != 'simple_cost' and investment.base_margin < 0
  step_4:
    title: By a count of similar projects, the project is not common practice
    clause: TOOL01 v07.0.0, para. 57; TOOL01 v07.0.0, para. 58; TOOL01 v07.0.0, para. 64; TOOL01 v07.0.0, para. 65
    gate: additionality
    applies: not is_first and counts_projects
    holds: common_practice.is_not_common
    reason: >-
      Not common practice: of {common_practice.N_all} similar projects, {common_practice.N_same} use the same technology. It
      would take more than three, and more than a fifth.
    otherwise: >-
      The project is common practice: of {common_practice.N_all} similar projects, {common_practice.N_same} use the same
      technology, which is more than three and more than a fifth.
  step_4b:
    title: For a measure that the tool does not list, similar activities are absent or essentially distinct
    clause: TOOL01 v07.0.0, para. 57; TOOL01 v07.0.0, para. 63; TOOL01 v07.0.0, para. 64; TOOL01 v07.0.0, para. 65
    gate: additionality
    applies: not is_first and not counts_projects
    holds: similar_activities != 'common'
    reason: "{'No similar activities are observed' if similar_activities == 'none' else 'The similar activities are essentially distinct'}."
    otherwise: Similar activities are observed, with no essential distinction, so the project is common practice.

  first_has_an_approach:
    title: The test for the first of its kind is meant for the project's measure
    clause: TOOL01 v07.0.0, para. 17
    finding: CL
    applies: is_first
    holds: counts_projects
    otherwise: >-
      For a measure that the tool does not list, the project must propose its own way to show that it is the first of its
      kind. The test for listed measures was used: say why it suits.
  rivals_are_lawful:
    title: The investment analysis compares the project with lawful alternatives only
    clause: TOOL01 v07.0.0, para. 25; TOOL01 v07.0.0, para. 33; TOOL01 v07.0.0, para. 42
    finding: CAR
    applies: not is_first and analysis != 'barriers' and investment.analysis != 'benchmark'
    holds: all(lawful[a] for a in investment.rivals if a in all_alternatives)
    otherwise: >-
      The investment analysis includes {[a for a in investment.rivals if a in all_alternatives and not lawful[a]]}, which
      fell at step 1 for breaking the law. Take those cash flows out.
  rivals_passed_step_1:
    title: Each rival in the investment analysis is one of the alternatives of step 1
    clause: TOOL01 v07.0.0, para. 24; TOOL01 v07.0.0, para. 42
    finding: CAR
    applies: not is_first and analysis != 'barriers' and investment.analysis != 'benchmark'
    holds: all(a in all_alternatives for a in investment.rivals)
    otherwise: >-
      The investment analysis compares with {[a for a in investment.rivals if a not in all_alternatives]}, which step 1 does not
      list, so nothing shows that it is realistic and lawful. Add it under 'alternatives', with the same name as its id.
  other_test_agrees:
    title: The test of common practice that is not used does not contradict the one that is
    clause: TOOL01 v07.0.0, para. 57
    finding: CL
    applies: not is_first and (given(similar_activities) if counts_projects else given(common_practice.projects))
    holds: >-
      similar_activities != 'common' if counts_projects
      else not common_practice.is_common(common_practice.N_same, common_practice.N_all)
    otherwise: >-
      By {'the answer on similar activities' if counts_projects else 'the count of listed projects'} the project is common
      practice, but its kind of measure calls for the other test. Check 'measure', and explain the difference.
