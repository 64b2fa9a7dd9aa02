# Undiscounted, -100 + 110 - 19 = -9. No single item moves that by more than 5.5.
case:
  cdm_alleviates_barriers: true
  similar_activities: none
  discount_rate: 0 %
  project: {start: 2010-01-01}
  alternatives:
    - {id: continue, legal: true, barriers: [], emissions: 3}
    - {id: project_without_cdm, legal: true, barriers: [], emissions: 1}
  cash_flows:
    - {alternative: continue, item: operation, from: 2010, amount: 0}
    - {alternative: project_without_cdm, item: capex a, from: 2010, amount: -50}
    - {alternative: project_without_cdm, item: turbines, from: 2010, amount: -50}
    - {alternative: project_without_cdm, item: peak, from: 2011, to: 2020, amount: 5.5}
    - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 5.5}
    - {alternative: project_without_cdm, item: fuel, from: 2011, to: 2020, amount: -1}
    - {alternative: project_without_cdm, item: upkeep, from: 2011, to: 2020, amount: -0.9}
tests:
  the totals cross where no item does:
    expect: {totals: [total investment, total revenue, total cost], NPV_varied.project_without_cdm.total investment.down: 1,
             NPV_varied.project_without_cdm.total revenue.up: 2, NPV_varied.project_without_cdm.total cost.down: -7.1,
             verdict: not_eligible}
  they stay below:
    set:
      cash_flows.project_without_cdm.turbines.amount: -52.5
    expect: {NPV_varied.project_without_cdm.total revenue.up: -0.5, verdict: eligible}
  one item of each kind has no total:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: fuel, from: 2011, to: 2020, amount: -1}
        - {alternative: project_without_cdm, item: spare, from: 2011, to: 2020, amount: 0}
    expect: {totals: []}
  each total has its justification:
    set:
      sensitivity: [{item: total revenue, justification: Fixed}, {item: total investment, justification: Fixed}]
    expect: {verdict: eligible, no_run_is_set_aside.total revenue: fail}
  or takes those of all its items:
    set:
      sensitivity: [{item: peak, justification: Fixed}, {item: sales, justification: Fixed}, {item: total investment, justification: Fixed}]
    expect: {verdict: eligible, no_run_is_set_aside.peak: fail}
  but not of only some:
    set:
      sensitivity: [{item: peak, justification: Fixed}, {item: total investment, justification: Fixed}]
    expect: {verdict: not_eligible}
  a total has the wider range that all its items have:
    set:
      sensitivity: [{item: peak, up: 20 %}, {item: sales, up: 30 %}, {item: fuel, down: 50 %}]
    expect: {change.total revenue.up: 0.2, change.total cost.down: -0.1}
  or the narrower:
    set:
      sensitivity: [{item: fuel, down: 2 %, range_reason: Fixed}, {item: upkeep, down: 4 %, range_reason: Fixed}]
    expect: {change.total cost.down: -0.04}
  or its own:
    set:
      sensitivity: [{item: total cost, down: 30 %, up: 40 %}]
    expect: {change.total cost.down: -0.3, change.total cost.up: 0.4}
  with no income, only what is paid in the first year is up front:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: boiler, from: 2010, amount: -9}
        - {alternative: project_without_cdm, item: pipes, from: 2010, amount: -9}
        - {alternative: project_without_cdm, item: fuel, from: 2011, amount: -1}
    expect: {totals: [total investment]}
