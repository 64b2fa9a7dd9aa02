format: 1
title: Combined tool for baseline and additionality (TOOL02)
version: "2"
source: CDM TOOL02, Combined tool to identify the baseline scenario and demonstrate additionality, versions 02 and 07
checked_against_text: false
imports:
  - pack: additionality-steps
    with:
      has_step_0: tool == 'combined-v07'

inputs:
  tool:
    title: Version of the combined tool
    clause: Combined tool
    type: choice
    choices: {combined-v02: Version 02, combined-v07: Version 07}
    default: combined-v02
  after_barriers:
    title: How to choose among several alternatives when barriers stop the project
    clause: Step 2, barriers
    type: choice
    choices: {investment: By investment analysis, lowest_emissions: The one with the lowest emissions}
    default: investment
  discount_rate: {title: Discount rate, clause: "Step 3, investment", min: 0, max: 0.6}
  similar_activities:
    title: Activities like the project in the area, for version 02
    clause: Step 4, common practice
    type: choice
    choices: {none: There are none, distinct: They have essential distinctions, common: They are alike}

tables:
  cash_flows:
    title: Cash flows of the alternatives that reach step 3
    help: In any one currency, with costs negative. An item named cer_revenue is left out.
    clause: Step 3, investment
    key: [alternative, item, from]
    columns:
      alternative: {like: alternative}
      item:
        title: Item
        type: choice
        open: true
        choices: {investment: Investment, extra_production: Profit of extra production, cer_revenue: CER revenue}
      from: {title: First year, type: year}
      to: {title: Last year, type: year, optional: true}
      amount: {title: Amount in each year, any_unit: money, roll_up: sum}

interpretations:
  ties_in_investment:
    title: Alternatives with the same NPV
    clause: Step 3, investment
    reason: Alternatives that tie for the highest NPV all win that run, so the lowest emissions decide between them.
    affects: [wins]
  unlawful_project:
    title: A project that breaks the law
    clause: Step 1, mandatory law
    reason: A project that itself breaks an enforced law is not additional, since registration cannot cure that.
    affects: [project_is_lawful]
