format: 1
title: Combined tool for baseline and additionality (TOOL02)
version: "4"
source: CDM TOOL02 v02.2, Combined tool to identify the baseline scenario and demonstrate additionality
workbook:
  Alternatives: {files: [selection, pack]}
  Indicators: {figures: [NPV, IRR, IRR_with_cer, NPV_with_cer, cost_benefit_ratio, levelised_cost]}
  Sensitivity: {files: [flows, ranking, totals], figures: [change, indicator_varied, score, best_varied, wins], across: [direction]}
imports:
  - pack: additionality-steps
    with:
      has_step_0: tool == 'combined-v07'
  - pack: cash-flow-kinds
  - pack: financial-model
    as: model
    shares:
      [cash_flows, item_kinds, expected_cers, tax_rate, depreciation_years, depreciation_rate, tax_holiday_years, debt.share,
       debt.rate, debt.years, working_capital, cer_price]
    with:
      project: "'project_without_cdm'"
      discount_rate: discount_rate
      on_equity: indicator == 'equity_irr'
      is_used: indicator != 'simple_cost' and any(goes_to_step_3[s] for s in scopes)
      steps: "[-1, 0, 1]"
      variation: 0 if step == 0 else change[item, 'up' if step > 0 else 'down'] if abs(step) == 1 else step / 1000
    clauses:
      amounts: TOOL02 v02.2, step 3
      net_flow: TOOL02 v02.2, step 3; TOOL02 v02.2, annex para. 9; TOOL02 v02.2, annex para. 10
      depreciation: TOOL02 v02.2, annex para. 5
      tax: TOOL02 v02.2, annex para. 5
      flow: TOOL02 v02.2, annex para. 17
  - pack: combined-tool-v07
    as: version_07
    when: has_step_0
    with:
      is_first: is_first
      is_not_common: common_practice.is_not_common

clauses:
  - TOOL02 v02.2, section I
  - TOOL02 v02.2, step 1a
  - TOOL02 v02.2, step 1b
  - TOOL02 v02.2, step 2a
  - TOOL02 v02.2, step 2b
  - TOOL02 v02.2, step 3
  - TOOL02 v02.2, footnote 6
  - TOOL02 v02.2, step 4
  - TOOL02 v02.2, annex para. 3
  - TOOL02 v02.2, annex para. 4
  - TOOL02 v02.2, annex para. 5
  - TOOL02 v02.2, annex para. 6
  - TOOL02 v02.2, annex para. 9
  - TOOL02 v02.2, annex para. 10
  - TOOL02 v02.2, annex para. 16
  - TOOL02 v02.2, annex para. 17
not_encoded:
  TOOL02 v02.2, step 1a, overview and area: >-
    Whether the list of alternatives is plausible and complete, and drawn from about ten facilities, is for the validator to judge.
  TOOL02 v02.2, step 3, presentation: Whether assumptions are justified and alike for all alternatives is for the validator to judge.
  TOOL02 v02.2, footnote 5: The guidance on subsidies that may be left out is not at hand. Every subsidy in the cash flows counts.
  TOOL02 v02.2, annex paras. 1, 2 and 8: They give the background, and ask for the spreadsheet to be published.
  TOOL02 v02.2, annex para. 7: The value of the assets of a restarted project is an appraisal, which the case enters as its investment.
  TOOL02 v02.2, annex paras. 11 to 15: They concern benchmarks, and this tool only compares alternatives.

inputs:
  tool:
    title: Version of the combined tool
    clause: TOOL02 v02.2, section I
    type: choice
    choices: {combined-v02: Version 02.2, combined-v07: "Version 07, which is unchecked against its text"}
    default: combined-v02
  alternatives_are_available:
    title: The project participants could carry out every alternative themselves
    nature: estimate
    help: It is not so where an alternative is production by others, as for a power plant that feeds a grid.
    clause: TOOL02 v02.2, section I
    type: boolean
    default: true
  after_barriers:
    title: How to choose among several alternatives when barriers stop the project
    clause: TOOL02 v02.2, step 2b
    type: choice
    choices: {investment: By investment analysis, lowest_emissions: The one with the lowest emissions}
    default: investment
  indicator:
    title: Financial indicator by which the alternatives are ranked
    clause: TOOL02 v02.2, step 3; TOOL02 v02.2, footnote 6
    type: choice
    choices:
      npv: Net present value
      project_irr: Project IRR
      equity_irr: Equity IRR, with the loan under debt or among the cash flows
      cost_benefit_ratio: Discounted benefits over discounted costs
      levelised_cost: Unit cost of service
      simple_cost: Simple cost, where the project costs money and its one rival does not
    default: npv
  discount_rate: {title: Discount rate, clause: "TOOL02 v02.2, step 3", min: 0, max: 0.6, nature: estimate, margins: [{step: 0.0001, says: "The verdict turns at a discount rate of {turn:.2%}; it is {present * 100}%."}]}
  tax_rate: {like: model_tax_rate, clause: "TOOL02 v02.2, annex para. 5"}
  depreciation_years: {like: model_depreciation_years, clause: "TOOL02 v02.2, annex para. 5"}
  depreciation_rate: {like: model_depreciation_rate, clause: "TOOL02 v02.2, annex para. 5"}
  tax_holiday_years: {like: model_tax_holiday, clause: "TOOL02 v02.2, annex para. 5"}
  debt.share: {like: model_debt_share, clause: "TOOL02 v02.2, annex para. 10"}
  debt.rate: {like: model_debt_rate, clause: "TOOL02 v02.2, annex para. 10"}
  debt.years: {like: model_debt_years, clause: "TOOL02 v02.2, annex para. 10"}
  working_capital: {like: model_working_capital, clause: "TOOL02 v02.2, step 3"}
  cer_price: {like: model_cer_price, clause: "TOOL02 v02.2, step 3"}
  decision_date: {title: Date of the investment decision, clause: "TOOL02 v02.2, annex para. 6", type: date, optional: true, nature: past}
  technical_life:
    title: The project's technical life, in years after its first cash flow
    nature: estimate
    clause: TOOL02 v02.2, annex para. 3
    type: integer
    min: 1
    max: 150
    optional: true

tables:
  cash_flows:
    title: Cash flows of the alternatives that reach step 3
    nature: estimate
    help: In any one currency, with costs negative. Income from carbon credits is left out.
    clause: TOOL02 v02.2, step 3
    key: [alternative, item, from]
    statement: statement_words
    suggested_by: [cash flow, IRR, financial, capex, capital, investment, revenue, sales, O&M, EBITDA, depreciation, tax]
    columns:
      alternative: {like: alternative}
      item:
        like: model_item
        choices: {investment: Investment, extra_production: Profit of extra production, cer_revenue: CER revenue}
      from: {like: model_from}
      to: {like: model_to}
      amount: {like: model_amount}
      kind: {like: flow_kind}
      dated: {title: Date of the evidence, clause: "TOOL02 v02.2, annex para. 6", type: date, optional: true}
      quantity: {like: model_quantity}
      price: {like: model_price}
      quantity_of: {like: model_quantity_of}
      escalation: {like: model_escalation}
      outside_net_flow: {like: model_outside}
  item_kinds:
    title: Kinds of the items, where their rows do not state them
    clause: TOOL02 v02.2, step 3
    optional: true
    key: [item]
    columns:
      item: {like: model_item, choices: {investment: Investment, extra_production: Profit of extra production, cer_revenue: CER revenue}}
      kind: {like: flow_kind}
  expected_cers:
    title: CERs expected, for the income at cer_price
    nature: description
    clause: TOOL02 v02.2, step 3
    optional: true
    key: [year]
    columns:
      year: {like: model_from, title: Year}
      cers: {title: CERs, min: 0}
  output:
    title: Output of the alternatives, for a unit cost
    nature: estimate
    clause: TOOL02 v02.2, step 3
    key: [alternative, year]
    columns:
      alternative: {like: alternative}
      year: {like: model_from, title: Year}
      quantity: {title: "Output, in any one unit", min: 0}
  sensitivity:
    title: Ranges of the sensitivity analysis, for items that are not varied by 10%
    clause: TOOL02 v02.2, annex para. 16; TOOL02 v02.2, annex para. 17
    key: [item]
    optional: true
    columns:
      item: {title: Item of the cash flows, type: text}
      down: {title: Largest fall, help: With or without a minus sign., min: -1, max: 1, default: variation}
      up: {title: Largest rise, min: 0, max: 5, default: variation}
      range_reason: {title: Why a range under 10% is enough, type: text, optional: true}
      justification: {title: Why a run of this item that the project wins is unlikely, type: text, optional: true}

interpretations:
  least_emissions:
    title: The alternatives among which an inconclusive sensitivity analysis takes the least emissions
    clause: TOOL02 v02.2, step 3
    reason: The flow chart counts the project without the CDM, and the prose speaks of alternatives to it. Counting it credits less.
    choices:
      with_project: All that are left after step 2, as in the flow chart
      without_project: All of them but the project, as in the prose
    default: with_project
  items_varied:
    title: Items in the sensitivity analysis
    clause: TOOL02 v02.2, annex para. 16
    reason: The annex asks for the items above 20%, and lets the validator add any that matters. Varying all misses none.
    choices:
      all: Every item
      large: Items above 20% of an alternative's costs or revenues, and those with a stated range
    default: all
  ties_in_investment:
    title: Alternatives that tie
    clause: TOOL02 v02.2, step 3
    reason: >-
      A tie for the first place makes the ranking inconclusive. If the project ties for the least emissions, it is the baseline.
    affects: [wins]
  doing_nothing:
    title: Alternatives with no IRR or no ratio
    clause: TOOL02 v02.2, step 3
    reason: >-
      An alternative with no cash flow leaves the money to earn the discount rate, which is a ratio of 1. Where another has
      no single IRR on an outlay, or no cost to divide by, that run is ranked by net present value.
    affects: [is_idle]
  net_unit_cost:
    title: Revenues in a unit cost
    clause: TOOL02 v02.2, step 3
    reason: The tool asks for all costs and revenues, so the unit cost is the discounted costs less revenues, over the discounted output.
    affects: [discounted_output]
  tax_and_loans:
    title: Tax and debt
    clause: TOOL02 v02.2, annex para. 5
    reason: >-
      Depreciation and equal repayments start the year after each outlay, and debt left at the end is repaid then.
      Losses are carried forward without limit, and a residual value is not taxed.
    affects: [model.depreciation, model.repayment]
  unlawful_project:
    title: A project that breaks the law
    clause: TOOL02 v02.2, step 1b
    reason: A project that itself breaks an enforced law is not additional, since registration cannot cure that.
    affects: [project_is_lawful]
