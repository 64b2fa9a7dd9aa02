# Undiscounted, the project is worth -80 - 20 + 10 x 8.5 = -15 against nothing. It takes 17.6% more savings to break even.
case:
  similar_activities: none
  discount_rate: 0
  alternatives:
    - {id: continue, legal: true, barriers: [], emissions: 3}
    - {id: project_without_cdm, legal: true, barriers: [], emissions: 1}
  cash_flows:
    - {alternative: continue, item: operation, from: 2010, amount: 0}
    - {alternative: project_without_cdm, item: investment, from: 2010, amount: -80}
    - {alternative: project_without_cdm, item: upkeep, from: 2011, amount: -20}
    - {alternative: project_without_cdm, item: savings, from: 2011, to: 2020, amount: 8.5}
tests:
  ten years, and 10% either way:
    expect: {verdict: eligible, period_is_long_enough: pass, has_residual_value: not_applicable, items: [operation, investment, upkeep, savings]}
  a wider range lets the project win:
    set: {sensitivity: [{item: savings, down: -10 %, up: 20 %}]}
    expect: {verdict: not_eligible, NPV_varied.project_without_cdm.savings.up: 2, NPV_varied.project_without_cdm.savings.down: -23.5,
             narrow_range_is_justified.savings: not_applicable, no_run_is_set_aside.savings: not_applicable}
  unless that run is said to be unlikely:
    set: &unlikely {sensitivity: [{item: savings, up: 20 %, justification: The price is fixed by contract}, {item: upkeep, justification: So is this}]}
    expect: {verdict: eligible, no_run_is_set_aside.savings: fail, no_run_is_set_aside.upkeep: pass}
  a project that wins as it stands cannot be argued away:
    set: {<<: *unlikely, cash_flows.project_without_cdm.savings.amount: 10.1}
    expect: {verdict: not_eligible, no_run_is_set_aside.savings: pass}
  a narrower range with no reason is not used:
    set: {sensitivity: [{item: savings, down: 5 %, up: 2 %}]}
    expect: {narrow_range_is_justified.savings: fail, change.savings.up: 0.1, change.savings.down: -0.1}
  with a reason it is:
    set: {sensitivity: [{item: savings, down: -5 %, up: 2 %, range_reason: A fixed tariff}]}
    expect: {narrow_range_is_justified.savings: pass, change.savings.up: 0.02, change.savings.down: -0.05}
  a range for no item:
    set: {sensitivity: [{item: saving, up: 20 %}]}
    expect: {error: "a range for 'saving'"}
  upkeep is just 20% of the costs, and so not large:
    set: {options.items_varied: large}
    expect: {items: [investment, savings]}
  a little more is:
    set: {options.items_varied: large, cash_flows.project_without_cdm.upkeep.amount: -20.1}
    expect: {items: [investment, upkeep, savings]}
  an item with a range is always varied:
    set: {options.items_varied: large, sensitivity: [{item: upkeep, up: 30 %}]}
    expect: {items: [investment, upkeep, savings]}
  nine years:
    set: {cash_flows.project_without_cdm.savings.to: 2019}
    expect: {period_is_long_enough: fail}
  which are the whole life:
    set: {cash_flows.project_without_cdm.savings.to: 2019, technical_life: 9}
    expect: {period_is_long_enough: pass, has_residual_value: not_applicable}
  a longer life with no residual value:
    set: {technical_life: 11}
    expect: {has_residual_value: fail}
  and with one:
    set: {technical_life: 11, cash_flows.project_without_cdm.upkeep.kind: residual_value, cash_flows.project_without_cdm.upkeep.amount: 1}
    expect: {has_residual_value: pass}
  evidence from the day of the decision:
    set: {decision_date: 2009-06-01, cash_flows.project_without_cdm.savings.dated: 2009-06-01}
    expect: {input_predates_decision: pass}
  and from the day after:
    set: {decision_date: 2009-06-01, cash_flows.project_without_cdm.savings.dated: 2009-06-02}
    expect: {input_predates_decision: fail}
  the years run from the first flow to the last, and the project earns 85 - 20:
    expect: {flow_years: [2010, 2011, 2012, 2013, 2014, 2015, 2016, 2017, 2018, 2019, 2020], project_income: 65}
  a range that is narrow on one side:
    set: {sensitivity: [{item: savings, down: 5 %, up: 15 %}]}
    expect: {narrow_range_is_justified.savings: fail, change.savings.up: 0.15}
  a project that earns nothing needs no period:
    set: {cash_flows.project_without_cdm.savings.amount: 0, cash_flows.project_without_cdm.upkeep.amount: 0}
    expect: {period_is_long_enough: not_applicable, outlay_is_earned_back: not_applicable}
  amounts under one unit of money are checked too:
    set:
      cash_flows:
        - {alternative: continue, item: investment, from: 2010, amount: 0.5}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -0.9}
        - {alternative: project_without_cdm, item: savings, from: 2011, amount: 0.4}
    expect: {period_is_long_enough: fail, outlay_is_earned_back: fail, investment_is_a_cost.continue: fail}
  running costs are an outlay, but no investment to earn back:
    set: {cash_flows.project_without_cdm.investment.amount: 0}
    expect: {project_has_outlay: pass, outlay_is_earned_back: not_applicable}
