# The steps run once for each scope. On its own the tool has one; a methodology may set several.
constants:
  variation: {title: Variation of each item, value: 0.1, clause: "Step 3, sensitivity"}

dimensions:
  scope: {title: Decision, labels: scopes}
  flow_year: {title: Year, labels: "range(first_year, max(last_year[f] for f in cash_flows) + 1)"}
  item: {title: Cash-flow item, labels: items}
  direction: {title: Direction, labels: "['down', 'up']"}

figures:
  scopes:
    title: The decisions for which a baseline is selected
    clause: Step 1, alternatives
    working: true
    formula: "['all']"
  candidates:
    title: The alternatives to be addressed
    clause: Step 1, alternatives
    per: [scope]
    working: true
    formula: all_alternatives
  left:
    title: The alternatives left after law and barriers
    clause: Step 2, barriers
    per: [scope]
    formula: "[a for a in candidates if lawful[a] and not barred[a]]"
  project_is_left:
    title: The project is among those left
    clause: Step 2, barriers
    working: true
    formula: lawful['project_without_cdm'] and not barred['project_without_cdm']
  goes_to_step_3:
    title: The choice needs an investment analysis
    clause: Step 2, barriers
    per: [scope]
    working: true
    formula: count(left) > 1 and (project_is_left or after_barriers == 'investment')

  first_year:
    title: The earliest year, which is not discounted
    clause: Step 3, investment
    working: true
    formula: min(f.from for f in cash_flows)
  last_year:
    title: Last year of a cash flow
    clause: Step 3, investment
    per: [cash_flows]
    working: true
    formula: row.to if given(row.to) else row.from
  discount_factor:
    title: Discount factor
    clause: Step 3, investment
    per: [flow_year]
    working: true
    formula: 1 / (1 + discount_rate) ** (flow_year - first_year)
  present_value:
    title: Present value of a cash flow
    clause: Step 3, investment
    per: [cash_flows]
    working: true
    formula: row.amount * sum(discount_factor[y] for y in range(row.from, last_year + 1))
  NPV:
    title: Net present value, without CER revenue
    clause: Step 3, investment
    per: [alternative]
    format: ",.2f"
    applies: any(goes_to_step_3[s] and alternative in left[s] for s in scopes)
    formula: sum(present_value[f] for f in cash_flows[alternative] if f.item != 'cer_revenue')
  items:
    title: The cash-flow items
    clause: Step 3, sensitivity
    working: true
    formula: unique(f.item for f in cash_flows if f.item != 'cer_revenue')
  swing:
    title: What the variation of one item does to the net present value
    clause: Step 3, sensitivity
    per: [alternative, item]
    working: true
    formula: variation * sum(present_value[f] for f in cash_flows[alternative] if f.item == item)
  NPV_varied:
    title: Net present value with one item varied in all alternatives
    clause: Step 3, sensitivity
    per: [alternative, item, direction]
    working: true
    formula: NPV + swing if direction == 'up' else NPV - swing
  best_varied:
    title: Highest net present value in a run
    clause: Step 3, sensitivity
    per: [scope, item, direction]
    working: true
    formula: max(NPV_varied for alternative in left)
  wins:
    title: The alternative has the highest net present value in some run
    clause: Step 3, sensitivity
    per: [scope, alternative]
    working: true
    formula: >-
      NPV >= max(NPV[a] for a in left)
      or any(NPV_varied >= best_varied for item in items for direction in ['down', 'up'])
  winners:
    title: The alternatives that win a run
    clause: Step 3, sensitivity
    per: [scope]
    applies: goes_to_step_3
    formula: "[alternative for alternative in left if wins]"

  baseline:
    title: Baseline scenario
    clause: Step 2, barriers; Step 3, investment
    per: [scope]
    cases:
      - when: count(left) == 0
        then: "'none'"
      - when: count(left) == 1
        then: first(left)
      - when: not goes_to_step_3
        then: argmin((a, alternatives[a].emissions) for a in left)
      - when: count(winners) == 1
        then: first(winners)
      - then: argmin((a, alternatives[a].emissions) for a in winners)
  fate:
    title: What became of the alternative
    clause: Step 1, mandatory law; Step 2, barriers; Step 3, investment
    per: [scope, alternative]
    applies: alternative in candidates
    cases:
      - {when: not lawful, then: "'fell at step 1: breaks the law'"}
      - {when: barred, then: "'fell at step 2: a barrier'"}
      - {when: alternative == baseline, then: "'the baseline'"}
      - {when: not goes_to_step_3, then: "'fell at step 2: higher emissions'"}
      - {when: wins, then: "'fell at step 3: won a run, but has higher emissions'"}
      - {then: "'fell at step 3: lower NPV in every run'"}

sections:
  details:
    title: Alternatives
    blocks:
      - rows: s in scopes for a in candidates[s]
        columns:
          Scope: "{s}"
          Alternative: "{a}"
          NPV: "{NPV[a]:,.2f}"
          Outcome: "{fate[s, a]}"
      - sections: [barrier_matrix, precedents]
  sensitivity:
    blocks:
      - caption: Net present values, with each item 10% down and up in all alternatives at once.
        when: any(goes_to_step_3[s] for s in scopes)
        rows: i in items for d in ['down', 'up']
        columns: {Item: "{i} {d}"}
        across: a in unique(x for s in scopes if goes_to_step_3[s] for x in left[s])
        heading: "{a}"
        cell: "{NPV_varied[a, i, d]:,.2f}"
