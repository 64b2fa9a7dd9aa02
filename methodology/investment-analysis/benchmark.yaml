fields:
  rate: {clause: "TOOL27 v06.0, para. 16", min: 0, max: 0.6}
  price_basis:
    clause: TOOL27 v06.0, para. 17
    type: choice
    choices: {real: Without inflation, nominal: With inflation}
    optional: true
  market_fact: {clause: "TOOL27 v06.0, para. 21", min: 0, optional: true}

inputs:
  benchmark:
    like: rate
    title: Benchmark, which is also the discount rate
    margins:
      - step: 0.0001
        says: >-
          The verdict turns at a {'discount rate' if indicator == 'levelised_cost' else 'benchmark'} of {turn:.2%};
          it is {present * 100}%.
    nature: estimate
    clause: TOOL27 v06.0, para. 8; TOOL27 v06.0, para. 16
    default_when: has_cost_of_equity
    default: computed_benchmark
  benchmark_type:
    title: What the benchmark is
    clause: TOOL27 v06.0, para. 16; TOOL01 v07.0.0, para. 38
    type: choice
    choices:
      wacc: Weighted average cost of capital
      lending_rate: Lending rate
      cost_of_equity: Cost of equity
      national: A benchmark from a national authority
      bond_rate: Government bond rate plus a risk premium
    optional: true
  benchmark_cost:
    title: Levelised cost to be compared with, for that indicator
    clause: TOOL01 v07.0.0, para. 36
    min: 0
    optional: true
    nature: estimate
    margins: [{says: "The verdict turns at a benchmark cost of {turn}; it is {present}."}]
  benchmark_prices: {like: price_basis, title: Whether the benchmark is real or nominal}
  flow_prices: {like: price_basis, title: Whether the cash flows are real or nominal}
  inflation:
    like: rate
    title: Inflation, to make a real benchmark nominal
    symbol: π
    help: The central bank's forecast, or else its target, or else the five-year forecast of the IMF or the World Bank.
    clause: TOOL27 v06.0, para. 17
    optional: true
  benchmark_after_tax: {title: The benchmark is after tax, clause: "TOOL27 v06.0, para. 9", type: boolean, optional: true}
  internal.benchmark: {title: The benchmark is the company's own, clause: "TOOL27 v06.0, para. 18", type: boolean, optional: true}
  internal.only_developer: {title: Nobody else could develop the project, clause: "TOOL27 v06.0, para. 18", type: boolean, optional: true}
  internal.evidence: {title: Evidence that the company has used it for similar projects, clause: "TOOL27 v06.0, para. 19", type: text, optional: true}
  wacc.cost_of_equity: {like: rate, title: Cost of equity, symbol: "r_{e}", optional: true}
  wacc.cost_of_debt: {like: rate, title: Cost of debt, symbol: "r_{d}", clause: "TOOL27 v06.0, para. 23; TOOL27 v06.0, para. 25", optional: true}
  wacc.debt_share: {title: Share of debt in the capital, symbol: "W_{d}", clause: "TOOL27 v06.0, para. 26; TOOL27 v06.0, para. 27", min: 0, max: 1, default: 0.5}
  wacc.tax_rate: {title: "Tax rate for the WACC, where tax is listed among the cash flows", symbol: "T_{c}", clause: "TOOL27 v06.0, para. 16", min: 0, max: 0.8, optional: true}
  host_country: {title: "Host country, for the default cost of equity", clause: "TOOL27 v06.0, para. 20", type: choice, choices: countries, optional: true}
  sectoral_scope: {title: "Sectoral scope, for the default cost of equity", clause: "TOOL27 v06.0, para. 20", type: integer, min: 1, max: 16, optional: true}
  capm.risk_free_rate: {like: rate, title: Yield of long local government debt, symbol: "r_{f}", clause: "TOOL27 v06.0, para. 22", optional: true}
  capm.market_returns:
    like: rate
    title: Yearly returns of the stock market over its whole record, 20 years and 10 years
    clause: TOOL27 v06.0, para. 22
    min: -0.6
    many: true
    optional: true
  capm.exchange_years: {like: market_fact, title: Age of the stock exchange in years}
  capm.capitalisation: {like: market_fact, title: Value of the stock market as a share of GDP, max: 15}
  capm.turnover: {like: market_fact, title: Share turnover ratio in the last calendar year, max: 10}
  capm.bond_years: {like: market_fact, title: Longest maturity of government debt in the local currency}

tables:
  pure_players:
    title: Listed domestic companies that work in the project's sector alone, for CAPM
    clause: TOOL27 v06.0, para. 22
    optional: true
    key: [name]
    columns:
      name: {title: Name, type: text, proper_name: true}
      beta: {title: "Beta, as levered", symbol: β, min: -1, max: 5}
      capital: {title: "Equity and long-term debt, in any one unit", above: 0}
      years: {title: Years of daily market data, min: 0}

references:
  costs_of_equity:
    title: Default expected return on equity, real and after tax
    help: Later versions of the tool have other values.
    clause: TOOL27 v06.0, appendix
    source: TOOL27 v06.0, appendix, Table 1
    date: 24 July 2015
    key: [country]
    file: costs-of-equity.csv
    columns:
      country: {title: ISO 3166 code, type: text}
      group_1: {title: Energy and waste}

figures:
  has_cost_of_equity:
    title: The case gives a cost of equity, or a way to find it
    clause: TOOL27 v06.0, para. 20
    working: true
    formula: given(wacc.cost_of_equity) or given(capm.risk_free_rate) or given(sectoral_scope)
  equity_source:
    title: Where the cost of equity comes from
    clause: TOOL27 v06.0, para. 20
    working: true
    cases:
      - {when: given(wacc.cost_of_equity) or not has_cost_of_equity, then: "'case'"}
      - {when: given(capm.risk_free_rate), then: "'capm'"}
      - {then: "'default'"}
  default_return:
    title: Default real return on equity in the project's sector
    clause: TOOL27 v06.0, appendix
    per: [costs_of_equity]
    working: true
    cases:
      - {when: "sectoral_scope in [1, 2, 3, 13]", then: row.group_1}
      - {when: "sectoral_scope in [14, 15]", then: row.group_1 - 0.005}
      - {then: row.group_1 + 0.01}
  default_cost_of_equity:
    title: Default cost of equity, with inflation where the cash flows have it
    clause: TOOL27 v06.0, para. 17; TOOL27 v06.0, para. 20
    format: ".2%"
    applies: given(sectoral_scope)
    formula: default_return[host_country] + (inflation if flow_prices == 'nominal' else 0)
  seasoned_players:
    title: The pure players with three years of data
    clause: TOOL27 v06.0, para. 21
    working: true
    formula: "[p for p in pure_players if p.years >= 3]"
  beta:
    title: Beta, weighted by capital
    clause: TOOL27 v06.0, para. 22
    working: true
    formula: sum(p.beta * p.capital for p in seasoned_players) / sum(p.capital for p in seasoned_players)
  cost_of_equity:
    title: Cost of equity
    symbol: r_{e,used}
    clause: TOOL27 v06.0, para. 20; TOOL27 v06.0, para. 22, equation 2
    format: ".2%"
    applies: has_cost_of_equity or given(wacc.cost_of_debt)
    cases:
      - {when: equity_source == 'case', then: wacc.cost_of_equity}
      - {when: equity_source == 'default', then: default_cost_of_equity}
      - then: capm.risk_free_rate + beta * (sum(capm.market_returns) / count(capm.market_returns) - capm.risk_free_rate)
  WACC:
    title: Weighted average cost of capital
    clause: TOOL27 v06.0, para. 16, equation 1
    format: ".2%"
    applies: given(wacc.cost_of_debt) or has_cost_of_equity and indicator != 'equity_irr'
    formula: >-
      cost_of_equity * (1 - wacc.debt_share)
      + wacc.cost_of_debt * wacc.debt_share * (1 - (wacc.tax_rate if given(wacc.tax_rate) else tax_rate))
  computed_benchmark:
    title: The benchmark that the costs of capital give
    symbol: r_{computed}
    clause: TOOL27 v06.0, para. 16
    working: true
    formula: cost_of_equity if indicator == 'equity_irr' else WACC
  benchmark_is_default:
    title: The benchmark rests on the default cost of equity
    clause: TOOL27 v06.0, para. 20
    working: true
    formula: equity_source == 'default' and not given(benchmark)
  adds_inflation:
    title: A real benchmark is made nominal
    help: The default cost of equity has had its inflation already.
    clause: TOOL27 v06.0, para. 17
    working: true
    formula: >-
      given(inflation) and given(benchmark_prices) and benchmark_prices == 'real' and flow_prices == 'nominal'
      and not benchmark_is_default
  discount_rate:
    title: The benchmark in the prices of the cash flows
    symbol: r
    clause: TOOL27 v06.0, para. 8; TOOL27 v06.0, para. 17
    working: true
    formula: benchmark + inflation if adds_inflation else benchmark
