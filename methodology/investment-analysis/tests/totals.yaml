# Undiscounted, -100 + 110 - 19 = -9. No single item moves that by more than 5.5.
case:
  indicator: npv
  benchmark: 0 %
  cash_flows:
    - {item: capex a, from: 2010, amount: -50}
    - {item: turbines, from: 2010, amount: -50}
    - {item: peak, from: 2011, to: 2020, amount: 5.5}
    - {item: sales, from: 2011, to: 2020, amount: 5.5}
    - {item: fuel, from: 2011, to: 2020, amount: -1}
    - {item: upkeep, from: 2011, to: 2020, amount: -0.9}
tests:
  the totals cross where no item does:
    expect: {totals: [total investment, total revenue, total cost], indicator_run.total investment.-10: 1,
             indicator_run.total revenue.10: 2, indicator_run.total cost.-10: -7.1, verdict: not_eligible}
  they stay below:
    set:
      cash_flows.turbines.amount: -52.5
    expect: {indicator_run.total revenue.10: -0.5, verdict: eligible}
  one item of each kind has no total:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: fuel, from: 2011, to: 2020, amount: -1}
        - {item: spare, from: 2011, to: 2020, amount: 0}
    expect: {totals: []}
  each total has its justification:
    set:
      sensitivity: [{item: total revenue, justification: Fixed}, {item: total investment, justification: Fixed}]
    expect: {verdict: eligible, crossing_is_assessed.total revenue: fail}
  or takes those of all its items:
    set:
      sensitivity: [{item: peak, justification: Fixed}, {item: sales, justification: Fixed}, {item: total investment, justification: Fixed}]
    expect: {verdict: eligible, crossing_is_assessed.total revenue: fail}
  but not of only some:
    set:
      sensitivity: [{item: peak, justification: Fixed}, {item: total investment, justification: Fixed}]
    expect: {verdict: undetermined}
  a total has the wider range that all its items have:
    set:
      sensitivity: [{item: peak, up: 20 %}, {item: sales, up: 30 %}, {item: fuel, down: 50 %}]
    expect: {rise.total revenue: 20, fall.total cost: -10}
  or the narrower:
    set:
      sensitivity: [{item: fuel, down: 2 %, range_reason: Fixed}, {item: upkeep, down: 4 %, range_reason: Fixed}]
    expect: {fall.total cost: -4}
  or its own:
    set:
      sensitivity: [{item: total cost, down: 30 %, up: 40 %}]
    expect: {fall.total cost: -30, rise.total cost: 40}
  with no income, only what is paid in the first year is up front:
    set:
      cash_flows:
        - {item: boiler, from: 2010, amount: -9}
        - {item: pipes, from: 2010, amount: -9}
        - {item: fuel, from: 2011, amount: -1}
    expect: {totals: [total investment]}
