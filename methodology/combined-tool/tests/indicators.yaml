# At 10%, the small plant is worth -10 + 22/1.1 = 10, returns 120% and has a ratio of 2.
# The project is worth -100 + 165/1.1 = 50, returns 65% and has a ratio of 1.5.
case:
  similar_activities: none
  discount_rate: 10 %
  alternatives:
    - {id: continue, legal: true, barriers: [], emissions: 3}
    - {id: small, legal: true, barriers: [], emissions: 2}
    - {id: project_without_cdm, legal: true, barriers: [], emissions: 1}
  cash_flows:
    - {alternative: continue, item: operation, from: 2010, amount: 0}
    - {alternative: small, item: investment, from: 2010, amount: -10}
    - {alternative: small, item: sales, from: 2011, amount: 22}
    - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
    - {alternative: project_without_cdm, item: sales, from: 2011, amount: 165}
tests:
  by NPV the project is the best:
    expect: {baseline.all: project_without_cdm, NPV.small: 10, IRR.small: not_applicable, cost_benefit_ratio.small: not_applicable,
             levelised_cost.small: not_applicable, indicator_exists.all: not_applicable, simple_cost_is_allowed.all: not_applicable}
  by IRR the small plant is, and doing nothing earns the discount rate:
    set: {indicator: project_irr}
    expect: {verdict: eligible, baseline.all: small, IRR.small: 1.200, IRR.project_without_cdm: 0.650, IRR.continue: 0.1,
             indicator_varied.small.sales.down: 0.980, indicator_varied.small.investment.up: 1.000, indicator_exists.all: pass,
             fate.all.continue: "fell at step 3: less attractive in every run"}
  an outlay under one unit of money has its IRR too:
    set: {indicator: project_irr, cash_flows.small.investment.amount: -0.5, cash_flows.small.sales.amount: 1}
    expect: {IRR.small: 1.000}
  an alternative with no IRR sends the ranking to NPV:
    set: {indicator: project_irr, cash_flows.continue.amount: -1}
    expect: {indicator_exists.all: fail, IRR.continue: not_applicable, baseline.all: project_without_cdm}
  so does one that earns first and pays later:
    set: {indicator: project_irr, cash_flows.small.investment.from: 2012}
    expect: {indicator_exists.all: fail, IRR.small: not_applicable}
  and a run with no outlay left:
    set: {indicator: cost_benefit_ratio, sensitivity: [{item: investment, down: 100 %}]}
    expect: {indicator_exists.all: fail, cost_benefit_ratio.small: 2}
  by the ratio:
    set: {indicator: cost_benefit_ratio}
    expect: {baseline.all: small, cost_benefit_ratio.continue: 1, cost_benefit_ratio.small: 2,
             cost_benefit_ratio.project_without_cdm: 1.5, indicator_exists.all: pass,
             indicator_varied.small.investment.up: = 20 / 11, indicator_varied.small.sales.up: 2.2}
  an income with no cost has no ratio:
    set: {indicator: cost_benefit_ratio, cash_flows.continue.amount: 1}
    expect: {cost_benefit_ratio.continue: not_applicable, indicator_exists.all: fail}
  by unit cost, where the project's is 100 over 11/1.1, and its rival's is 66/1.1 over the same:
    set:
      indicator: levelised_cost
      alternatives.small.legal: false
      cash_flows:
        - {alternative: continue, item: fuel, from: 2011, amount: -66}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
      output: [{alternative: continue, year: 2011, quantity: 11}, {alternative: project_without_cdm, year: 2011, quantity: 11}]
    expect: {levelised_cost.continue: 6, levelised_cost.small: not_applicable, levelised_cost.project_without_cdm: 10,
             baseline.all: continue, period_is_long_enough: not_applicable}
  a unit cost needs the output:
    set: {indicator: levelised_cost}
    expect: {verdict: undetermined}
  a loan counts for the equity, at (165 - 88) / 20:
    set: &loan
      indicator: equity_irr
      alternatives.small.legal: false
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, amount: 165}
        - {alternative: project_without_cdm, item: loan, from: 2010, amount: 80}
        - {alternative: project_without_cdm, item: loan, from: 2011, amount: -88}
        - {alternative: project_without_cdm, item: depreciation, from: 2011, amount: -100}
        - {alternative: project_without_cdm, item: Carbon credits, from: 2011, amount: 40}
        - {alternative: project_without_cdm, item: bonus, kind: cer_revenue, from: 2011, amount: 7}
    expect: {IRR.project_without_cdm: 2.850, IRR.small: not_applicable}
  but not for the project, and depreciation and credits never do:
    set: {<<: *loan, indicator: project_irr}
    expect: {IRR.project_without_cdm: 0.650}
  an investment typed as positive:
    set: {cash_flows.small.investment.amount: 10}
    expect: {verdict: undetermined, sign_suits: fail, NPV.small: unknown}
  sales typed as negative:
    set: {cash_flows.project_without_cdm.sales.amount: -165}
    expect: {verdict: undetermined, sign_suits: fail}
  a project with no outlay:
    set: {cash_flows.project_without_cdm.investment.amount: 0}
    expect: {verdict: undetermined, project_has_outlay: fail}
  simple cost, with the same revenue and no discount rate:
    set: &simple
      indicator: simple_cost
      discount_rate:
      alternatives.small.legal: false
      cash_flows:
        - {alternative: continue, item: sales, from: 2011, amount: 5}
        - {alternative: small, item: sales, from: 2011, amount: 5}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -0.5}
        - {alternative: project_without_cdm, item: sales, from: 2011, amount: 5}
        - {alternative: project_without_cdm, item: CER revenues, from: 2011, amount: 9}
    expect: {verdict: eligible, baseline.all: continue, NPV.continue: not_applicable, revenue_in.project_without_cdm.2010: 0,
             fate.all.project_without_cdm: "fell at step 3: it has costs, and its rival has none"}
  simple cost needs the cash flows:
    set: {<<: *simple, cash_flows: }
    expect: {verdict: undetermined}
  and their signs:
    set: {<<: *simple, cash_flows.project_without_cdm.sales.amount: -5}
    expect: {verdict: undetermined}
  not with another revenue:
    set: {<<: *simple, cash_flows.continue.amount: 4}
    expect: &refused {verdict: undetermined, simple_cost_is_allowed.all: fail}
  nor with three alternatives:
    set: {<<: *simple, alternatives.small.legal: true}
    expect: *refused
  nor if the project costs nothing:
    set: {<<: *simple, cash_flows.project_without_cdm.investment.amount: 0}
    expect: *refused
  nor if its rival has costs:
    set: {<<: *simple, cash_flows.continue.kind: cost, cash_flows.continue.amount: -5, cash_flows.project_without_cdm.sales.amount: 0}
    expect: *refused
  nor once a barrier has stopped the project:
    set: {<<: *simple, alternatives.small.legal: true, alternatives.project_without_cdm.barriers: [grants_only]}
    expect: {simple_cost_is_allowed.all: fail, baseline.all: unknown, project_has_outlay: not_applicable}
  a ratio of small amounts, at 1.1/1.1 over 0.5:
    set: {indicator: cost_benefit_ratio, cash_flows.small.investment.amount: -0.5, cash_flows.small.sales.amount: 1.1}
    expect: {cost_benefit_ratio.small: 2}
  an alternative with an outlay and no sales is not doing nothing:
    set: {indicator: cost_benefit_ratio, cash_flows.small.sales.amount: 0}
    expect: {cost_benefit_ratio.small: 0}
  an outlay that starts a year after the others, at 22/10:
    set: {indicator: project_irr, cash_flows.small.investment.from: 2011, cash_flows.small.sales.from: 2012}
    expect: {IRR.small: 1.200}
  a small income before the outlay:
    set: {indicator: project_irr, cash_flows.small.investment.from: 2012, cash_flows.small.sales.amount: 0.5}
    expect: {IRR.small: not_applicable}
  or an income of one:
    set: {indicator: project_irr, cash_flows.small.investment.from: 2012, cash_flows.small.sales.amount: 1}
    expect: {IRR.small: not_applicable}
