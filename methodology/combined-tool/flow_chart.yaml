flows:
  combined_tool:
    title: Combined tool (TOOL02)
    steps:
      open: {ask: "Is every alternative open to the participants?", rules: [tool_is_applicable], exit: the tool does not apply}
      law:
        ask: "Step 1: is the project lawful, and not the only lawful alternative?"
        rules: [project_is_lawful, law_leaves_a_choice]
        shows: "{count(a for a in considered if lawful[a])} of {count(considered)} alternatives are lawful."
        exit: "not additional, by law"
      barriers:
        ask: "Step 2: do the barriers leave an alternative?"
        rules: [an_alternative_is_left]
        shows: "{count(a for a in considered if lawful[a] and not barred[a])} are left."
        exit: no baseline is left
      alleviated:
        ask: If barriers stop the project, does the CDM alleviate them?
        rules: [cdm_alleviates]
        exit: not additional
      selection:
        cases: baseline
        asks:
          - ""
          - Is only one alternative left?
          - Is the project barred, and the choice made by emissions?
          - "Sensitivity: is the same alternative the most attractive in every run?"
          - Has the project the least emissions of those left?
        before: {4: "Step 3, investment: rank those left, without credits"}
        shows: ["", "Left: {count(left)}.", "", "Winners: {count(winners)} of {count(left)}."]
        outcomes:
          - No baseline
          - "Baseline: that one"
          - "Baseline: the one with the least emissions"
          - "Baseline: the most attractive"
          - "Baseline: the project"
          - "Baseline: the one with the least emissions"
      not_baseline:
        ask: Is there a baseline, and is it not the project without the CDM?
        rules: [baseline_is_identified, project_is_not_baseline]
        exit: not additional
      common_practice:
        ask: "Step 4: are similar activities absent, or essentially distinct?"
        rules: [no_similar_activities, not_common_practice]
        exit: common practice
