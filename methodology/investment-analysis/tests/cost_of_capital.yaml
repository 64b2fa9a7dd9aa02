case: benchmark.yaml
tests:
  the default for energy in India, in real terms:
    set: &india {benchmark: , indicator: equity_irr, host_country: India, sectoral_scope: 1, flow_prices: real}
    expect: {benchmark: 0.1110, default_is_current: fail, wacc_has_taxed_flows: fail, WACC: not_applicable,
             capm_is_allowed: not_applicable, equity_cost_is_standard: not_applicable}
  distribution: {set: {<<: *india, sectoral_scope: 2}, expect: {benchmark: 0.1110}}
  demand: {set: {<<: *india, sectoral_scope: 3}, expect: {benchmark: 0.1110}}
  waste: {set: {<<: *india, sectoral_scope: 13}, expect: {benchmark: 0.1110}}
  forestry: {set: {<<: *india, sectoral_scope: 14}, expect: {benchmark: 0.10600}}
  agriculture: {set: {<<: *india, sectoral_scope: 15}, expect: {benchmark: 0.10600}}
  carbon capture: {set: {<<: *india, sectoral_scope: 16}, expect: {benchmark: 0.1210}}
  inflation is added once:
    set: {<<: *india, flow_prices: nominal, benchmark_prices: real, inflation: 4 %, tax_rate: 0}
    expect: {discount_rate: 0.1510, prices_match: not_applicable, wacc_has_taxed_flows: pass}
  the default needs to know the prices:
    set: {<<: *india, flow_prices: , inflation: 4 %}
    expect: {verdict: undetermined, missing: [flow_prices]}
  a country with no default:
    set: {<<: *india, host_country: Germany}
    expect: {error: no default cost of equity}
  a stated cost of equity at the default:
    set: {<<: *india, wacc.cost_of_equity: 11.1 %}
    expect: {equity_cost_is_standard: pass, default_is_current: pass, wacc_has_taxed_flows: not_applicable}
  and above it:
    set: {<<: *india, wacc.cost_of_equity: 11.2 %}
    expect: {equity_cost_is_standard: fail, benchmark: 0.112}
  half is debt by default:
    set: {benchmark: , wacc: {cost_of_equity: 16 %, cost_of_debt: 10 %, tax_rate: 20 %}}
    expect: {WACC: = 0.08 + 0.04, wacc_has_taxed_flows: fail}
  a WACC needs a cost of equity:
    set: {wacc.cost_of_debt: 10 %}
    expect: {WACC: unknown, equity_source: case, wacc_has_taxed_flows: not_applicable}
  a stated WACC with flows before tax:
    set: {benchmark_type: wacc}
    expect: {wacc_has_taxed_flows: fail, cost_of_equity: not_applicable}
  a lending rate is not after tax:
    set: {benchmark_type: lending_rate}
    expect: {wacc_has_taxed_flows: not_applicable, internal_benchmark_is_allowed: not_applicable}
  a national benchmark suits either return:
    set: {benchmark_type: national, indicator: equity_irr}
    expect: {benchmark_suits_indicator: pass}
  a real benchmark is made nominal:
    set: {benchmark: 6 %, inflation: 4 %, benchmark_prices: real, flow_prices: nominal}
    expect: {NPV: -16, prices_match: pass}
  a nominal one is left alone:
    set: {inflation: 4 %, benchmark_prices: nominal, flow_prices: nominal}
    expect: {NPV: -16}
  the company's own benchmark:
    set: {internal: {benchmark: true, only_developer: true, evidence: Board resolution}}
    expect: {internal_benchmark_is_allowed: pass}
  where others could develop the project:
    set: {internal: {benchmark: true, only_developer: false, evidence: Board resolution}}
    expect: {internal_benchmark_is_allowed: fail}
  with no evidence:
    set: {internal: {benchmark: true, only_developer: true}}
    expect: {internal_benchmark_is_allowed: fail}
  CAPM:
    # Beta is (1 x 2 + 1.2 x 1 + 1.6 x 1) / 4 = 1.2 without the young company, and the market returns 11%.
    set: &capm
      benchmark:
      indicator: equity_irr
      capm: {risk_free_rate: 6 %, market_returns: [9 %, 11 %, 13 %], exchange_years: 11, capitalisation: 20.1 %, turnover: 20.1 %,
             bond_years: 11}
      pure_players:
        - {name: a, beta: 1, capital: 2, years: 3}
        - {name: b, beta: 1.2, capital: 1, years: 5}
        - {name: c, beta: 1.6, capital: 1, years: 5}
        - {name: d, beta: 3, capital: 9, years: 2.9}
    expect: {benchmark: = 0.06 + 1.2 * 0.05, capm_is_allowed: pass, wacc_has_taxed_flows: fail}
  a young exchange: {set: {<<: *capm, capm.exchange_years: 10}, expect: {capm_is_allowed: fail}}
  a small market: {set: {<<: *capm, capm.capitalisation: 20 %}, expect: {capm_is_allowed: fail}}
  a thin market: {set: {<<: *capm, capm.turnover: 20 %}, expect: {capm_is_allowed: fail}}
  short bonds: {set: {<<: *capm, capm.bond_years: 10}, expect: {capm_is_allowed: fail}}
  two pure players: {set: {<<: *capm, pure_players.c: }, expect: {capm_is_allowed: fail}}
  a condition that is not shown: {set: {<<: *capm, capm.turnover: }, expect: {capm_is_allowed: fail}}
  flows after tax with a benchmark before tax:
    set: {tax_rate: 10 %, benchmark_after_tax: false}
    expect: {tax_basis_matches: fail}
  a sector with no country:
    set: {<<: *india, host_country: }
    expect: {missing: [host_country], country_has_default: not_applicable}
