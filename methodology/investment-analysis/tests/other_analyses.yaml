case:
  analysis: comparison
  indicator: npv
  benchmark: 10 %
  cash_flows:
    - {item: investment, from: 2010, amount: -100}
    - {item: sales, from: 2011, amount: 132}
    - {alternative: small, item: investment, from: 2010, amount: -10}
    - {alternative: small, item: sales, from: 2011, amount: 16.5}
    - {alternative: poor, item: investment, from: 2010, amount: -100}
    - {alternative: poor, item: sales, from: 2011, amount: 11}
  output:
    - {year: 2011, quantity: 22}
    - {year: 2012, quantity: 0}
    - {alternative: small, year: 2011, quantity: 5.5}
    - {alternative: poor, year: 2011, quantity: 1.1}
tests:
  by NPV the project is best, at 20 against 5:
    expect: {verdict: not_eligible, margin.sales.10: = 32 - 6.5}
  by IRR it is not, at 32% against 65%:
    set: {indicator: project_irr}
    expect: {verdict: eligible, margin.sales.10: = 0.452 - 0.815}
  where one has no IRR, NPV decides:
    set: {indicator: project_irr, cash_flows.poor.sales: }
    expect: {verdict: not_eligible}
  by levelised cost it is not, at 5 against 2:
    set: {indicator: levelised_cost}
    expect: {verdict: eligible, levelised_cost: 5, margin.investment.10: = 2.2 - 5.5, indicator_run.investment.10: 5.5}
  levelised cost against a benchmark, with running costs and a residual value:
    set: &levelised
      analysis: benchmark
      indicator: levelised_cost
      benchmark_cost: 4
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: upkeep, from: 2011, to: 2012, amount: -12.1}
        - {item: fee, from: 2011, amount: -0.55}
        - {item: sales, from: 2011, amount: 0.5}
        - {item: interest, from: 2011, amount: -9, kind: financing}
        - {item: residual_value, from: 2012, amount: 12.1}
    expect: {levelised_cost: = (100 + 21 + 0.5 - 10) / 20, verdict: eligible}
  a dearer benchmark:
    set: {<<: *levelised, benchmark_cost: 5.1}
    expect: {verdict: not_eligible}
  an exact tie is not additional:
    set: {analysis: benchmark, cash_flows: [{item: investment, from: 2010, amount: -10}, {item: sales, from: 2011, amount: 11}],
          sensitivity: [{item: sales, justification: Capped}, {item: investment, justification: Signed}]}
    expect: {verdict: not_eligible, crossing_is_assessed.sales: not_applicable}
  nothing to compare with:
    set: {cash_flows.small: , cash_flows.poor: }
    expect: {error: a comparison needs}
  one other is enough:
    set: {cash_flows.small: }
    expect: {verdict: not_eligible}
  simple cost:
    set: &simple
      analysis: simple_cost
      indicator:
      benchmark:
      cash_flows: [{item: flare, from: 2010, to: 2012, amount: -0.1}, {item: cer_revenue, from: 2011, amount: 50}, {item: nil, from: 2010, amount: 0}]
    expect: {verdict: eligible, missing: [], net_cost: = 0.3, NPV: not_applicable, IRR: not_applicable, NPV_with_cer: not_applicable,
             has_one_irr: not_applicable}
  simple cost with other revenue:
    set: {<<: *simple, cash_flows.sales: {from: 2011, amount: 0.1}}
    expect: {verdict: not_eligible}
  simple cost with no cheaper alternative:
    set: {<<: *simple, cash_flows.vent.pipe: {from: 2010, amount: -0.3}}
    expect: {verdict: not_eligible}
  simple cost with one:
    set: {<<: *simple, cash_flows.vent.pipe: {from: 2010, amount: -0.2}, cash_flows.store.tank: {from: 2010, amount: -9}}
    expect: {verdict: eligible}
  simple cost where an alternative earns something:
    set: {<<: *simple, cash_flows.other.sales: {from: 2011, amount: 0.1}}
    expect: {verdict: not_eligible, other_earnings: [sales]}
  simple cost takes no account of a loan, or of the length of the assessment:
    set: {<<: *simple, cash_flows.loan: {from: 2010, amount: 9}, technical_life: 20}
    expect: {verdict: eligible, period_is_long_enough: not_applicable, has_residual_value: not_applicable}
  simple cost with a wrong sign:
    set: {<<: *simple, cash_flows.capex: {from: 2010, amount: 5}}
    expect: {verdict: undetermined}
  by benefits over costs the project is not best, at 1.2 against 1.5:
    set: {indicator: benefit_cost_ratio}
    expect: {verdict: eligible, benefit_cost_ratio: = 1.2, margin.sales.10: = 1.32 - 1.65, indicator_run.investment.-10: = 120 / 90}
  a levelised cost falls with the output, and leaves out tax:
    set:
      <<: *levelised
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: fuel, from: 2011, quantity: 22, price: -1}
        - {item: income tax, from: 2011, amount: -7}
    # At 4 a unit, 100 + 20 x = 80 x, so the output must be 5/3 of its size.
    expect: {levelised_cost: 6, indicator_run.output.10: = 122 / 22, break_even.output: 0.666667, benefit_cost_ratio: not_applicable}
  a varied residual value in a levelised cost:
    set: *levelised
    expect: {indicator_run.residual_value.10: = (100 + 21 + 0.5 - 11) / 20, outlay_is_earned_back: not_applicable}
