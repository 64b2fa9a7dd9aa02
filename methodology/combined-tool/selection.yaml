# The decisions of the flow chart, in its order. They run once for each scope. On its own the tool has one; a methodology
# may set several.
dimensions:
  scope: {title: Decision, labels: scopes}

figures:
  scopes:
    title: The decisions for which a baseline is selected
    clause: TOOL02 v02.2, step 1a
    working: true
    formula: "['all']"
  candidates:
    title: The alternatives to be addressed
    clause: TOOL02 v02.2, step 1a
    per: [scope]
    working: true
    formula: all_alternatives
  left:
    title: The alternatives left after law and barriers
    clause: TOOL02 v02.2, step 1b; TOOL02 v02.2, step 2b
    per: [scope]
    formula: "[a for a in candidates if lawful[a] and not barred[a]]"
  only_one_is_left:
    title: Only one alternative is left after the barriers
    clause: TOOL02 v02.2, step 2b
    per: [scope]
    working: true
    formula: count(left) == 1
  project_is_left:
    title: The project is among those left
    clause: TOOL02 v02.2, step 2b
    working: true
    formula: lawful['project_without_cdm'] and not barred['project_without_cdm']
  goes_to_step_3:
    title: The choice needs an investment analysis
    clause: TOOL02 v02.2, step 2b
    per: [scope]
    working: true
    formula: count(left) > 1 and (project_is_left or after_barriers == 'investment')
  others_left:
    title: The alternatives left beside the project
    clause: TOOL02 v02.2, step 2b
    per: [scope]
    working: true
    formula: "[a for a in left if a != 'project_without_cdm']"
  winners:
    title: The alternatives that win a run
    clause: TOOL02 v02.2, step 3; TOOL02 v02.2, footnote 6
    per: [scope]
    applies: goes_to_step_3
    cases:
      - when: indicator == 'simple_cost'
        then: "[a for a in others_left if provided(available(simple_cost_is_allowed), simple_cost_is_allowed)]"
      - then: "[alternative for alternative in left if provided(wins, project_has_outlay)]"
  is_conclusive:
    title: The sensitivity analysis is conclusive, as one alternative is the most attractive in every run
    clause: TOOL02 v02.2, step 3
    per: [scope]
    working: true
    formula: count(winners) == 1
  cleanest_other:
    title: The alternative with the least emissions, beside the project
    clause: TOOL02 v02.2, step 2b; TOOL02 v02.2, step 3
    per: [scope]
    working: true
    formula: argmin((a, alternatives[a].emissions) for a in others_left)
  project_is_cleanest:
    title: The project counts among those left, and none has lower emissions
    clause: TOOL02 v02.2, step 3
    per: [scope]
    working: true
    formula: >-
      project_is_left and options.least_emissions == 'with_project'
      and all(alternatives['project_without_cdm'].emissions <= alternatives[a].emissions for a in others_left)
  baseline:
    title: Baseline scenario
    clause: TOOL02 v02.2, step 2b; TOOL02 v02.2, step 3
    per: [scope]
    cases:
      - when: count(left) == 0
        then: "'none'"
      - when: only_one_is_left
        then: first(left)
      - when: not goes_to_step_3
        then: cleanest_other
      - when: is_conclusive
        then: first(winners)
      - when: project_is_cleanest
        then: "'project_without_cdm'"
      - then: cleanest_other
  fate:
    title: What became of the alternative
    clause: TOOL02 v02.2, step 1b; TOOL02 v02.2, step 2b; TOOL02 v02.2, step 3
    per: [scope, alternative]
    applies: alternative in candidates
    cases:
      - when: not lawful
        then: "'fell at step 1: breaks the law'"
      - when: barred
        then: "'fell at step 2: a barrier'"
      - when: alternative == baseline
        then: "'the baseline'"
      - when: not goes_to_step_3
        then: "'fell at step 2: higher emissions'"
      - when: indicator == 'simple_cost'
        then: "'fell at step 3: it has costs, and its rival has none'"
      - when: is_conclusive and count(runs_won) > 0
        then: "'fell at step 3: it wins only runs that are set aside as unlikely'"
      - when: is_conclusive
        then: "'fell at step 3: lower NPV in every run' if indicator == 'npv' else 'fell at step 3: less attractive in every run'"
      - when: alternative == 'project_without_cdm' and options.least_emissions == 'without_project'
        then: "'fell at step 3: the ranking is inconclusive, and the project is not counted'"
      - when: wins
        then: "'fell at step 3: won a run, but has higher emissions'"
      - then: "'fell at step 3: the ranking is inconclusive, and it has higher emissions'"

sections:
  details:
    title: Alternatives
    blocks:
      - rows: s in scopes for a in candidates[s]
        columns:
          Scope: "{s}"
          Alternative: "{a:title}"
          NPV: "{NPV[a] / model.scale:,.2f}"
          Outcome: "{fate[s, a]}"
      - {when: by_irr, sections: [ranking]}
      - {when: "model.money != ''", text: "Amounts are in {model.money}."}
      - when: has_project_flows and model.has_credit_income and available(IRR_with_cer)
        text: "The project's IRR is {project_IRR:.2%} without CER revenue, and {IRR_with_cer:.2%} with it."
      - when: has_project_flows and given(cer_price) and available(break_even_cer_price) and model.scale == 1
        text: "It earns the discount rate at a CER price of {break_even_cer_price} a tonne, in the money of the NPV."
      - when: has_project_flows and given(cer_price) and available(break_even_cer_price) and model.scale != 1
        text: "It earns the discount rate at a CER price of {break_even_cer_price} a tonne, in single units of the currency."
      - {when: given(cer_price) and model.scale != 1, text: "The CER price taken is {cer_price} a tonne, in single units of the currency."}
      - {when: given(cer_price) and model.scale == 1, text: "The CER price taken is {cer_price} a tonne."}
      - {when: given(tax_rate), text: "Profit is taxed at {tax_rate:.2%}."}
      - {when: given(depreciation_years), text: "Investments are depreciated over {depreciation_years} years."}
      - when: indicator != 'simple_cost' and any(count(runs_won[s, a]) > 0 and a not in leaders[s, '', 'none'] for s in scopes if goes_to_step_3[s] for a in left[s])
        caption: The runs that change the first place
        rows: s in scopes if goes_to_step_3[s] for i in items for d in ['down', 'up'] if any(a not in leaders[s, '', 'none'] for a in leaders[s, i, d])
        columns:
          Scope: "{s}"
          Run: "{i:title} {change[i, d]:+.0%}"
          Won by: "{leaders[s, i, d]:title}"
          Counts: "{'No: set aside as unlikely' if is_set_aside[s, i, d] else 'Yes'}"
      - {when: indicator == 'cost_benefit_ratio', figures: [cost_benefit_ratio]}
      - {when: indicator == 'levelised_cost', figures: [levelised_cost]}
      - sections: [barrier_matrix, precedents]
