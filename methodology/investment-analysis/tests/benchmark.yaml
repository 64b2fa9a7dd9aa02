# -100 now and 48.4 in each of two years: at 10% that is -100 + 44 + 40 = -16.
case:
  indicator: project_irr
  benchmark: 10 %
  cash_flows:
    - {item: investment, from: 2010, amount: -100}
    - {item: sales, from: 2011, to: 2012, amount: 60.5}
    - {item: upkeep, from: 2011, to: 2012, amount: -12.1}
tests:
  below the benchmark in every run:
    expect:
      verdict: eligible
      NPV: -16
      IRR: = (48.4 + (48.4 ** 2 + 400 * 48.4) ** 0.5) / 200 - 1
      indicator_run.investment.-10: = (48.4 + (48.4 ** 2 + 360 * 48.4) ** 0.5) / 180 - 1
      NPV_run.sales.10: -5.5
      break_even.investment: -0.16
      break_even.sales: = 16 / 105
      break_even.upkeep: = -16 / 21
      NPV_with_cer: not_applicable
      levelised_cost: not_applicable
      WACC: not_applicable
      has_one_irr: pass
      has_residual_value: not_applicable
      input_predates_decision: not_applicable
      prices_match: not_applicable
      benchmark_suits_indicator: not_applicable
      tax_has_investment: not_applicable
      financing_is_left_out: pass
  one run just reaches the benchmark:
    set: {cash_flows.investment.amount: -94.5}
    expect: {verdict: not_eligible, attractive_with: [sales]}
  and just misses it:
    set: {cash_flows.investment.amount: -94.51}
    expect: {verdict: eligible}
  a lower cost reaches it:
    set: {cash_flows: [{item: investment, from: 2010, amount: -100}, {item: a, from: 2010, amount: 45}, {item: b, from: 2010, amount: 45}]}
    expect: {attractive_with: [investment]}
  and just misses it too:
    set: {cash_flows: [{item: investment, from: 2010, amount: -100}, {item: a, from: 2010, amount: 45}, {item: b, from: 2010, amount: 44.99}]}
    expect: {verdict: eligible}
  a break-even outside the range searched:
    set: {cash_flows.tiny: {from: 2010, amount: 1.599}, cash_flows.fee: {from: 2010, amount: -1.599}, cash_flows.upkeep.amount: -12.1}
    expect: {break_even.tiny: not_applicable, break_even.fee: not_applicable}
  CER revenue is shown apart:
    set: {cash_flows.cer_revenue: {from: 2011, amount: 17.6}}
    expect: {NPV: -16, NPV_with_cer: 0, IRR_with_cer: = 0.1, verdict: eligible, items: [investment, sales, upkeep]}
  two rates are judged by NPV:
    set:
      benchmark: 15 %
      cash_flows: [{item: a, from: 2010, amount: -100}, {item: b, from: 2011, amount: 230}, {item: c, from: 2012, amount: -132}]
    expect: {IRR: not_applicable, IRR_roots: [= 0.1, = 0.2], has_one_irr: fail, NPV: = -100 + 200 - 132 / 1.3225, verdict: not_eligible}
  no rate is judged by NPV:
    set: {cash_flows.sales: }
    expect: {IRR: not_applicable, IRR_roots: [], has_one_irr: fail, verdict: eligible}
  NPV as the indicator:
    set: {indicator: npv}
    expect: {indicator_run.sales.10: -5.5, has_one_irr: not_applicable}
  tax, with a loss carried forward:
    # Depreciation of 100 in 2011 leaves a loss of 51.6; 2012 cuts it to 3.2; 2013 is taxed on 45.2.
    set: {tax_rate: 25 %, depreciation_years: 1, cash_flows.to: , cash_flows.sales.to: 2013, cash_flows.upkeep.to: 2013}
    expect: {NPV: = -16 + (48.4 - 0.25 * 45.2) / 1.331, tax_has_investment: pass}
  tax that is paid is not paid back:
    # Profit is 48.4 - 25 in each of two years, and -25 in 2013, when a residual value of 10 comes in untaxed.
    set: {tax_rate: 50 %, depreciation_years: 4, cash_flows.residual_value: {from: 2013, amount: 10}, technical_life: 4}
    expect: {NPV: = -100 + 36.7 / 1.1 + 36.7 / 1.21 + 10 / 1.331, has_residual_value: pass}
  tax in the first year:
    set: {tax_rate: 50 %, cash_flows: [{item: sales, from: 2010, amount: 10}, {item: investment, from: 2010, amount: -1}], depreciation_years: 1}
    expect: {NPV: 4}
  tax with nothing to depreciate:
    set: {tax_rate: 50 %, cash_flows.investment.kind: cost}
    expect: {NPV: -16, tax_has_investment: fail}
  equity, with a loan that is repaid early at the end:
    # 60 is borrowed. 2011 pays 6 of interest and 20; 2012 pays 4 and the remaining 40.
    set: &equity {indicator: equity_irr, benchmark: 20 %, debt: {share: 60 %, rate: 10 %, years: 3}}
    expect: {NPV: = -40 + 22.4 / 1.2 + 4.4 / 1.44, financing_is_left_out: not_applicable, tax_has_investment: pass}
  interest lowers the tax:
    set: {<<: *equity, benchmark: 10 %, debt.years: 1, tax_rate: 50 %, depreciation_years: 10, cash_flows.sales.to: 2013, cash_flows.upkeep.to: 2013}
    expect: {NPV: = -40 + (48.4 - 66 - 16.2) / 1.1 + (48.4 - 19.2) / 1.21 + (48.4 - 19.2) / 1.331}
  project IRR ignores financing:
    set: {debt: {share: 60 %, rate: 5 %, years: 3}, cash_flows.loan: {from: 2010, amount: 50, kind: financing}}
    expect: {NPV: -16, financing_is_left_out: fail}
  equity IRR counts it:
    set: {indicator: equity_irr, cash_flows.loan: {from: 2010, amount: 5, kind: financing}}
    expect: {NPV: -11}
  WACC is the benchmark:
    set: {benchmark: , wacc: {cost_of_equity: 15 %, cost_of_debt: 10 %, debt_share: 60 %}, tax_rate: 20 %}
    expect: {WACC: = 0.15 * 0.4 + 0.1 * 0.6 * 0.8, benchmark: = 0.108}
  a WACC needs the cost of debt:
    set: {benchmark: , wacc: {cost_of_equity: 15 %, debt_share: 60 %}}
    expect: {missing: [wacc.cost_of_debt]}
  the cost of equity is the benchmark for equity:
    set: {benchmark: , indicator: equity_irr, wacc.cost_of_equity: 15 %}
    expect: {benchmark: 0.15, WACC: not_applicable}
  a consistent basis:
    set:
      benchmark_type: wacc
      benchmark_prices: real
      flow_prices: real
      benchmark_after_tax: false
      decision_date: 2009-06-01
      cash_flows.sales.dated: 2009-06-01
      technical_life: 2
    expect: {benchmark_suits_indicator: pass, prices_match: pass, tax_basis_matches: pass, input_predates_decision: pass,
             input_predates_decision.upkeep: not_applicable, has_residual_value: not_applicable}
  an inconsistent one:
    set:
      benchmark_type: cost_of_equity
      benchmark_prices: real
      flow_prices: nominal
      benchmark_after_tax: true
      decision_date: 2009-06-01
      cash_flows.sales.dated: 2009-06-02
      technical_life: 3
    expect: {benchmark_suits_indicator: fail, prices_match: fail, tax_basis_matches: fail, input_predates_decision: fail,
             has_residual_value: fail}
  half of a basis is not judged:
    set: {benchmark_prices: real, tax_rate: 10 %, benchmark_after_tax: true}
    expect: {prices_match: not_applicable, tax_basis_matches: pass}
  a flow that runs backwards:
    set: {cash_flows.sales.to: 2010}
    expect: {error: "ends in 2010"}
