case: benchmark.yaml
tests:
  nine years of twenty:
    set: {technical_life: 20, cash_flows.sales.to: 2019, cash_flows.salvage: {from: 2019, amount: 5}}
    expect: {period_is_long_enough: fail, has_residual_value: pass, short_period_is_explained: not_applicable}
  ten years of twenty, with a residual value before the end:
    set: {technical_life: 20, cash_flows.sales.to: 2020, cash_flows.salvage: {from: 2019, amount: 5}}
    expect: {period_is_long_enough: pass, has_residual_value: fail}
  credits do not lengthen the assessment:
    set: {technical_life: 20, cash_flows.cer_revenue: {from: 2011, to: 2030, amount: 5}}
    expect: {years_assessed: 2, period_is_long_enough: fail}
  a short life, assessed whole:
    set: {technical_life: 2}
    expect: {period_is_long_enough: not_applicable}
  nine years of a life that is not stated:
    set: {cash_flows.sales.to: 2019}
    expect: {short_period_is_explained: fail}
  ten years of running that start in the year of the outlay:
    set: {cash_flows.sales.from: 2010, cash_flows.sales.to: 2019}
    expect: {years_assessed: 10, short_period_is_explained: pass}
  an outlay over three years and nothing else:
    set: {cash_flows: [{item: investment, from: 2010, to: 2012, amount: -1}]}
    expect: {years_assessed: 2}
  an outlay in the year of the decision:
    set: {decision_date: 2010-12-31}
    expect: {outlay_is_not_sunk: pass}
  and one before it:
    set: {decision_date: 2011-01-01, cash_flows.capex: {from: 2011, amount: -1}}
    expect: {outlay_is_not_sunk: fail}
