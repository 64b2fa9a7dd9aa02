gates:
  common_practice: {title: Not common practice, clause: TOOL24}

rules:
  is_not_common:
    title: The project is not common practice
    clause: TOOL24, step 5
    gate: common_practice
    holds: not (N_same > 3 and F > 0.2)
    reason: >-
      Not common practice: N_all = {N_all}, N_diff = {N_diff}, F = {F}. It would take F above 0.2 and N_all - N_diff
      above 3.
    otherwise: "Common practice: F = {F} is above 0.2, and N_all - N_diff = {N_same} is above 3."
