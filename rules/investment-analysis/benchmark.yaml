figures:
  is_taxed:
    title: The cash flows bear tax
    clause: TOOL27 v06.0, para. 9
    working: true
    formula: tax_rate > 0 or lists_tax

rules:
  wacc_has_taxed_flows:
    title: A WACC, or a cost of equity from the defaults or from CAPM, goes with flows after tax
    clause: TOOL27 v06.0, para. 9
    finding: CAR
    applies: >-
      analysis != 'simple_cost' and indicator != 'levelised_cost' and (given(benchmark_type) and benchmark_type == 'wacc'
      or not given(benchmark) and has_cost_of_equity and (indicator != 'equity_irr' or equity_source != 'case'))
    holds: given(tax_rate) or lists_tax
    otherwise: >-
      This benchmark is after tax, and the cash flows have none. Give tax_rate, which is 0 if the project pays no tax or
      the flows are net of it, or list the tax as an item.
  tax_basis_matches:
    title: Flows after tax go with a benchmark after tax
    clause: TOOL27 v06.0, para. 9
    finding: CAR
    applies: given(benchmark_after_tax)
    holds: given(tax_rate) or lists_tax if benchmark_after_tax else not is_taxed
    otherwise: "The benchmark is {'after' if benchmark_after_tax else 'before'} tax, and the cash flows are not."
  benchmark_suits_indicator:
    title: The benchmark is of the kind that goes with the indicator
    clause: TOOL27 v06.0, para. 16
    finding: CAR
    applies: given(benchmark_type) and indicator in ['project_irr', 'equity_irr']
    holds: benchmark_type in ['national', 'bond_rate'] or (benchmark_type == 'cost_of_equity') == (indicator == 'equity_irr')
    otherwise: >-
      {'An equity IRR takes a cost of equity, not a WACC or a lending rate' if indicator == 'equity_irr'
      else 'A project IRR takes a WACC or a lending rate, not a cost of equity'}. Change the benchmark or the indicator.
  prices_match:
    title: Real flows go with a real benchmark, and nominal with nominal
    clause: TOOL27 v06.0, para. 17
    finding: CAR
    applies: given(benchmark_prices) and given(flow_prices) and not benchmark_is_default
    holds: benchmark_prices == flow_prices or adds_inflation
    otherwise: >-
      The cash flows are {flow_prices}, and the benchmark is {benchmark_prices}.
      {'Give inflation, to be added to it' if flow_prices == 'nominal' else 'Give a real benchmark, or nominal flows'}.
  internal_benchmark_is_allowed:
    title: A company's own benchmark is for a project that only it can develop, and has been used before
    clause: TOOL27 v06.0, para. 18; TOOL27 v06.0, para. 19; TOOL01 v07.0.0, para. 37; TOOL01 v07.0.0, para. 38
    finding: CAR
    applies: given(internal.benchmark) and internal.benchmark
    holds: given(internal.only_developer) and internal.only_developer and given(internal.evidence)
    otherwise: >-
      The company's own benchmark needs a project that nobody else could develop, and evidence of its use over three years.
      Give internal.only_developer and internal.evidence, or use a benchmark from the market.
  default_is_current:
    title: The cost of equity does not rest on the defaults of 2015
    clause: TOOL27 v06.0, para. 20; TOOL27 v06.0, appendix
    finding: note
    applies: analysis != 'simple_cost'
    holds: not benchmark_is_default
    otherwise: >-
      The cost of equity is the default of TOOL27 v06.0, of 24 July 2015. Later versions have other values: if one applies to
      the project, give its value as wacc.cost_of_equity.
  country_has_default:
    title: The tool has a default cost of equity for the host country
    clause: TOOL27 v06.0, appendix
    finding: error
    help: Give wacc.cost_of_equity, and remove sectoral_scope.
    applies: given(sectoral_scope) and given(host_country)
    holds: given(costs_of_equity[host_country])
    otherwise: "TOOL27 v06.0 has no default cost of equity for {countries[host_country].name}."
  equity_cost_is_standard:
    title: A stated cost of equity is no higher than the default
    clause: TOOL27 v06.0, para. 20
    finding: CL
    applies: given(wacc.cost_of_equity) and given(sectoral_scope)
    holds: wacc.cost_of_equity <= default_cost_of_equity
    otherwise: >-
      The cost of equity of {wacc.cost_of_equity:.2%} is above the default of {default_cost_of_equity:.2%} in TOOL27 v06.0.
      Show that it comes from a later version, from CAPM or from the company's own practice.
  capm_is_allowed:
    title: The host's markets are deep enough for CAPM
    clause: TOOL27 v06.0, para. 21
    finding: CAR
    applies: equity_source == 'capm'
    holds: >-
      given(capm.exchange_years) and capm.exchange_years > 10 and given(capm.capitalisation) and capm.capitalisation > 0.2
      and given(capm.turnover) and capm.turnover > 0.2 and count(seasoned_players) >= 3
      and given(capm.bond_years) and capm.bond_years > 10
    otherwise: >-
      CAPM needs a stock exchange over 10 years old, worth over 20% of GDP and with a turnover above 20%; three pure players
      with three years of data; and government debt of over 10 years. Show each under capm and pure_players, or use the default.
