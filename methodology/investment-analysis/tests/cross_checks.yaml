case: benchmark.yaml
tests:
  sound flows:
    expect: {outlay: 100, returns: 96.8, investment_is_a_cost: pass, outlay_is_earned_back: pass, revenue_runs_on: pass,
             flow_is_counted_once: pass, benchmark_is_usual: pass}
  signs the wrong way round:
    set: {cash_flows.investment.amount: 100, cash_flows.sales.amount: -70}
    expect: {investment_is_a_cost: fail, NPV: unknown, IRR: unknown, verdict: undetermined}
  half is earned back:
    set: {cash_flows.investment.amount: -193.6}
    expect: {outlay_is_earned_back: pass}
  less than half:
    set: {cash_flows.investment.amount: -193.7}
    expect: {outlay_is_earned_back: fail}
  the last year of sales is left out:
    set: {cash_flows.sales.to: }
    expect: {revenue_runs_on: fail, years_without_revenue: [2012]}
  a cost of closing down needs no revenue:
    set: {cash_flows.closing: {from: 2013, amount: -1}}
    expect: {revenue_runs_on: pass}
  a cost counted twice:
    set: {cash_flows: [{item: upkeep, from: 2011, to: 2012, amount: -1}, {item: upkeep, from: 2012, amount: -2}]}
    expect: {flow_is_counted_once: fail}
  a high benchmark:
    set: {benchmark: 30.1 %}
    expect: {benchmark_is_usual: fail}
  a benchmark above its own WACC of 9%:
    set: {wacc: {cost_of_equity: 12 %, cost_of_debt: 6 %, debt_share: 50 %}}
    expect: {benchmark_is_usual: fail}
  flows that the analysis does not use:
    set: {cash_flows: [{item: investment, from: 2010, amount: -1}, {alternative: other, item: investment, from: 2010, amount: -2}]}
    expect: {rivals_are_compared: fail}
  a benchmark at the highest usual:
    set: {benchmark: 30 %}
    expect: {benchmark_is_usual: pass, rivals_are_compared: not_applicable}
  a benchmark half a point above its WACC:
    set: {benchmark: 9.5 %, wacc: {cost_of_equity: 12 %, cost_of_debt: 6 %}}
    expect: {benchmark_is_usual: pass}
  and a little more:
    set: {benchmark: 9.503 %, wacc: {cost_of_equity: 12 %, cost_of_debt: 6 %}}
    expect: {benchmark_is_usual: fail}
  a small outlay with no revenue:
    set: {cash_flows: [{item: investment, from: 2010, amount: -0.5}, {item: sales, from: 2011, amount: 0}]}
    expect: {outlay_is_earned_back: fail, revenue_runs_on: not_applicable, years: [2010, 2011]}
  no investment to earn back:
    set: {cash_flows.investment.kind: cost}
    expect: {outlay_is_earned_back: not_applicable}
  a gap between revenues, with no running cost:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, amount: 0.5}
        - {item: sales, from: 2013, amount: 0.5}
        - {item: nothing, from: 2013, to: 2014, amount: 0}
    expect: {years_without_revenue: [2012]}
  one running cost goes on, and another starts:
    set: {cash_flows.upkeep.to: 2013, cash_flows.closing: {from: 2013, amount: -1}}
    expect: {years_without_revenue: [2013]}
