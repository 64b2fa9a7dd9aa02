figures:
  capacities:
    title: The capacities for which a baseline is selected
    clause: Step 1, expanded capacity
    working: true
    formula: "['historic'] + (['expanded'] if project.expansion else [])"
  listed_alternatives:
    title: The seven alternatives that the draft lists
    clause: Step 1, alternatives
    working: true
    formula: >-
      ['continue', 'continue_with_controls', 'expand_same', 'expand_other', 'expand_common', 'project_without_cdm',
      'other_technology']
  own_alternatives:
    title: The case's own alternatives
    clause: Step 1, alternatives
    working: true
    cases:
      - when: given(additionality.alternatives)
        then: "[a.id for a in additionality.alternatives if a.id not in listed_alternatives]"
      - then: "[]"
  baseline_historic:
    title: Baseline for the historic capacity
    clause: Baseline scenario
    applies: additionality.baseline['historic'] != 'none'
    formula: additionality.baseline['historic']
  baseline_expanded:
    title: Baseline for the expanded capacity
    clause: Baseline scenario
    applies: project.expansion and additionality.baseline['expanded'] != 'none'
    formula: additionality.baseline['expanded']
