case: benchmark.yaml
tests:
  names of carbon income:
    set:
      cash_flows:
        - {item: Capex, from: 2010, amount: -100}
        - {item: CER revenues, from: 2011, amount: 11}
        - {item: CERs, from: 2011, amount: 11}
        - {item: Sale of carbon credits, from: 2011, amount: 11}
        - {item: VCU income, from: 2011, amount: 11}
        - {item: emission_reduction_revenue, from: 2011, amount: 11}
        - {item: CDM income, from: 2011, amount: 11}
        - {item: CDM verification, from: 2011, amount: -22}
    expect: {NPV: -100, NPV_with_cer: -60, items: [Capex], outlay: 100, credits_are_named: fail, signs_suit_kinds: pass}
  names that only look like it:
    set:
      cash_flows:
        - {item: Capital cost, from: 2010, amount: -100}
        - {item: carbon anodes, from: 2011, amount: -11}
        - {item: carbon tax, from: 2011, amount: -11}
        - {item: carbon tax savings, from: 2011, amount: 11}
        - {item: Activated carbon sales, from: 2011, amount: 11}
        - {item: Revenue without CERs, from: 2011, amount: 11}
        - {item: lost sales, from: 2011, amount: -11}
        - {item: cost of sales, from: 2011, amount: -11}
        - {item: tipping fees, from: 2011, amount: 11}
        - {item: investment subsidy, from: 2011, amount: 11}
    expect: {NPV: -90, NPV_with_cer: not_applicable, outlay: 100, credits_are_named: pass, verdict: eligible}
  an income that mentions interest or depreciation still counts:
    set:
      cash_flows:
        - {item: Capex, from: 2010, amount: -100}
        - {item: Earnings before interest and tax, from: 2011, amount: 11}
        - {item: Sales plus depreciation, from: 2011, amount: 22}
        - {item: Principal revenue, from: 2011, amount: 11}
        - {item: Sales and marketing, from: 2011, amount: -11}
    expect: {NPV: -70}
  a name that mixes credits with other income:
    set: {cash_flows: [{item: capex, from: 2010, amount: -100}, {item: Electricity and CER sales, from: 2011, amount: 200}]}
    expect: {signs_suit_kinds: fail, verdict: undetermined}
  a declared kind beats the name:
    set: {cash_flows.sales.kind: cer_revenue}
    expect: {NPV: -121, credits_are_named: pass, credits_are_credits.sales: pass, credits_are_credits.upkeep: not_applicable}
  power declared to be credits:
    set: {cash_flows.power: {from: 2011, amount: 5, kind: cer_revenue}}
    expect: {credits_are_credits.power: fail}
  a negative revenue:
    set: {cash_flows.sales.amount: -0.1}
    expect: {signs_suit_kinds: fail, investment_is_a_cost: pass, IRR: unknown, verdict: undetermined}
  a positive cost:
    set: {cash_flows.upkeep.amount: 0.1}
    expect: {signs_suit_kinds: fail, verdict: undetermined}
  a positive investment beside a larger negative one:
    set: {cash_flows.capex: {from: 2010, amount: 1}, cash_flows.sales.amount: -1}
    expect: {investment_is_a_cost: fail, signs_suit_kinds: fail, verdict: undetermined}
  signs flipped under unfamiliar names:
    set: {cash_flows: [{item: a, from: 2010, amount: 100}, {item: b, from: 2011, amount: -121}]}
    expect: {has_outlay: fail, verdict: undetermined}
  an outlay under an unfamiliar name, after an empty year:
    set: {cash_flows: [{item: a, from: 2009, amount: 0}, {item: a, from: 2010, amount: -0.5}, {item: b, from: 2011, amount: 0.1}]}
    expect: {has_outlay: pass, verdict: eligible}
  no outlay:
    set: {cash_flows.investment.amount: 0}
    expect: {has_outlay: fail, NPV: unknown, verdict: undetermined}
  no flow but zero:
    set: {cash_flows: [{item: nothing, from: 2010, amount: 0}]}
    expect: {has_outlay: fail, opening_flow: 0, verdict: undetermined}
  depreciation is added back:
    set: {cash_flows.Depreciation: {from: 2011, to: 2012, amount: -50}}
    expect: {NPV: -16, depreciation_is_left_out: fail, returns: 96.8}
  listed tax counts:
    set: {cash_flows.tax: {from: 2011, amount: -1.1}, benchmark_type: wacc, benchmark_after_tax: true}
    expect: {NPV: -17, tax_is_counted_once: pass, wacc_has_taxed_flows: pass, tax_basis_matches: pass, depreciation_is_left_out: pass}
  but not twice:
    set: {cash_flows.tax: {from: 2011, amount: -1}, tax_rate: 10 %, benchmark_after_tax: false}
    expect: {tax_is_counted_once: fail, tax_basis_matches: fail}
  a loan that is serviced but never received:
    set: {indicator: equity_irr, cash_flows.interest: {from: 2011, amount: -5}, cash_flows.loan: {from: 2010, amount: 0}}
    expect: {debt_is_counted_once: fail}
  a loan that is received:
    set: {indicator: equity_irr, cash_flows.interest: {from: 2011, amount: -5}, cash_flows.loan: {from: 2010, amount: 0.5}}
    expect: {debt_is_counted_once: pass}
  only the equity is listed:
    set: {indicator: equity_irr, cash_flows.interest: {from: 2011, amount: -5}, cash_flows.equity: {from: 2010, amount: -5}}
    expect: {debt_is_counted_once: pass}
  a loan given twice:
    set: {indicator: equity_irr, debt.share: 50 %, cash_flows.loan: {from: 2010, amount: 50}}
    expect: {debt_is_counted_once: fail}
  no loan:
    set: {indicator: equity_irr}
    expect: {debt_is_counted_once: not_applicable}
