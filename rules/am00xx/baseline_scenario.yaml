rules:
  baseline_is_continuation:
    title: The baseline for the historic capacity is to carry on without control measures
    clause: Baseline scenario
    gate: baseline
    holds: "'continue' in additionality.left['historic'] and additionality.baseline['historic'] == 'continue'"
    reason: The baseline for the historic capacity is to carry on without control measures.
    otherwise: >-
      The baseline for the historic capacity is '{additionality.baseline['historic']:title}'. The methodology applies only if it
      is to carry on as today, which {additionality.fate['historic', 'continue']}.
    advice: >-
      If the runs of {additionality.runs_to_justify:phrase} are unlikely, give each a justification under sensitivity, with its evidence.
    advice_when: count(additionality.runs_to_justify) > 0
  expansion_is_common_practice:
    title: The baseline for the expanded capacity is the common-practice technology
    clause: Baseline scenario
    gate: baseline
    applies: project.expansion
    holds: "'expand_common' in additionality.left['expanded'] and additionality.baseline['expanded'] == 'expand_common'"
    reason: The baseline for the expanded capacity is the common-practice technology.
    otherwise: >-
      The baseline for the expanded capacity is '{additionality.baseline['expanded']:title}'. The methodology applies only if it
      is to expand with the common-practice technology, which {additionality.fate['expanded', 'expand_common']}.
    advice: >-
      If the runs of {additionality.runs_to_justify:phrase} are unlikely, give each a justification under sensitivity, with its evidence.
    advice_when: count(additionality.runs_to_justify) > 0

  extra_production_is_counted:
    title: The investment analysis counts the profit of extra production
    clause: Step 3, extra production
    gate: additionality
    applies: project.expansion and additionality.project_is_left and any(additionality.goes_to_step_3[s] for s in capacities)
    holds: >-
      any(mentions(line.item, [additionality.expansion_income]) and made_of(line.item, [additionality.expansion_income])
      for line in additionality.model.counted_lines['project_without_cdm'])
    reason: The project's cash flows count the profit of extra production.
    otherwise: >-
      The project expands capacity, so its cash flows must hold the income of the extra metal, and they have no income named
      {additionality.expansion_income}. Add it, or name its item under additionality.expansion_income.
  technology_is_not_most_frequent:
    title: The project's technology is not the most frequent in the area
    margins:
      - vary: ["plants_using[project.project_technology]"]
        way: up
        says: "{spelled} more {project.project_technology} plant{plural} would make that technology common practice."
    clause: Step 4, most frequent technology
    gate: additionality
    holds: plants_using[project.project_technology] < most_plants
    reason: "The most frequent technology in the area is {most_frequent}, not {project.project_technology}."
    otherwise: "{project.project_technology} is the most frequent technology in the area, or ties for it, so it is common practice."

  one_technology_is_most_frequent:
    title: One technology is the most frequent
    clause: Step 4, most frequent technology
    finding: note
    holds: count(most_frequent) == 1
    otherwise: "There is a tie for the most frequent technology, between {most_frequent}."
  expansion_is_declared:
    title: Production stays within the historic capacity, unless expansion is declared
    clause: Step 1, expanded capacity
    finding: CAR
    per: [year]
    applies: not project.expansion
    holds: MP <= MP_capacity
    otherwise: >-
      Production in {year} is {MP - MP_capacity:,.0f} t above the historic capacity, but the case declares no expansion,
      so no baseline was selected for it. Set project.expansion to true.
  scope_is_a_capacity:
    title: An alternative of the case's own belongs to the historic or the expanded capacity
    clause: Step 1, alternatives
    finding: error
    help: Write historic or expanded, or leave it empty for both.
    per: [additionality.alternatives]
    applies: given(row.scope)
    holds: row.scope in ['historic', 'expanded']
    otherwise: "the scope of {id} is '{row.scope}'."
