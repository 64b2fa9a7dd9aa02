gates:
  investment: {title: Not financially attractive, clause: "TOOL01, step 2"}

figures:
  is_costlier:
    title: The project earns nothing but credits, and costs more than some alternative
    clause: TOOL01, step 2
    working: true
    formula: >-
      all(f.amount <= 0 or kind_of[f] == 'cer_revenue' for f in cash_flows[''])
      and net_cost[''] > min((net_cost[o] for o in rivals), default=0)

rules:
  is_not_attractive:
    title: Without CER revenue, the project is not attractive in any run
    clause: TOOL01, step 2; TOOL27, sensitivity
    gate: investment
    holds: is_costlier if analysis == 'simple_cost' else margin['none', 0] < 0 and count(attractive_with) == 0
    reason: >-
      {'The project earns nothing but credits, and is not the cheapest alternative' if analysis == 'simple_cost'
      else 'The project stays below the benchmark in every run' if analysis == 'benchmark'
      else 'Another alternative is better than the project in every run'}.
    otherwise: >-
      {'Simple cost needs a project that earns nothing but credits, and costs more than some alternative'
      if analysis == 'simple_cost' else 'The project is attractive as it stands' if margin['none', 0] >= 0
      else 'A change of 10% makes the project attractive'}. Items that decide a run:
      {[] if analysis == 'simple_cost' else attractive_with}.

  has_rivals:
    title: A comparison has something to compare with
    clause: TOOL01, step 2
    finding: error
    help: Give the other alternatives' flows under 'alternative', or set 'analysis' to benchmark.
    applies: analysis == 'comparison'
    holds: count(rivals) > 0
    otherwise: a comparison needs the cash flows of another alternative.
  flow_runs_forward:
    title: Each cash flow ends after it starts
    clause: TOOL27, cash flows
    finding: error
    help: Correct 'from' or 'to'.
    per: [cash_flows]
    holds: row.from <= until
    otherwise: "the cash flow '{row.item}' ends in {until}, before it starts."
  has_one_irr:
    title: The cash flows have one internal rate of return
    clause: TOOL27, benchmark
    finding: note
    applies: analysis != 'simple_cost' and indicator in ['project_irr', 'equity_irr']
    holds: rates_run['', 'none', 0] == 1
    otherwise: >-
      The cash flows have {'no IRR' if count(IRR_roots) == 0 else 'several IRRs'} ({IRR_roots:.2%}), so they are judged
      by their NPV.
  benchmark_suits_indicator:
    title: The benchmark is of the kind that goes with the indicator
    clause: TOOL27, benchmark
    finding: CAR
    applies: given(benchmark_type) and indicator in ['project_irr', 'equity_irr']
    holds: (benchmark_type == 'cost_of_equity') == (indicator == 'equity_irr')
    otherwise: >-
      The benchmark is a {benchmark_type}, which does not go with {indicator}. Project IRR takes a WACC or a lending
      rate, and equity IRR a cost of equity.
  prices_match:
    title: Real flows go with a real benchmark, and nominal with nominal
    clause: TOOL27, benchmark
    finding: CAR
    applies: given(benchmark_prices) and given(flow_prices)
    holds: benchmark_prices == flow_prices
    otherwise: "The cash flows are {flow_prices}, and the benchmark is {benchmark_prices}."
  tax_basis_matches:
    title: Flows after tax go with a benchmark after tax
    clause: TOOL27, benchmark
    finding: CAR
    applies: given(benchmark_after_tax)
    holds: benchmark_after_tax == (tax_rate > 0)
    otherwise: "The benchmark is {'after' if benchmark_after_tax else 'before'} tax, and the cash flows are not."
  input_predates_decision:
    title: Each input dates from the investment decision
    clause: TOOL27, inputs
    finding: CAR
    per: [cash_flows]
    applies: given(row.dated) and given(decision_date)
    holds: row.dated <= decision_date
    otherwise: "The evidence for '{row.item}' dates from {row.dated}, after the decision of {decision_date}."
  has_residual_value:
    title: An assessment shorter than the technical life includes a residual value
    clause: TOOL27, residual value
    finding: CAR
    applies: given(technical_life) and last_year - first_year < technical_life
    holds: any(kind_of[f] == 'residual_value' for f in cash_flows[''])
    otherwise: "The assessment covers {last_year - first_year} of {technical_life} years, and has no residual value."
  financing_is_left_out:
    title: Financing costs are in the flows only for equity IRR
    clause: TOOL27, equity
    finding: note
    applies: indicator != 'equity_irr'
    holds: not any(kind_of[f] == 'financing' for f in cash_flows)
    otherwise: Financing flows are left out, as they count only for equity IRR.
  tax_has_investment:
    title: An outlay is marked as investment, so that it is depreciated and financed
    clause: TOOL27, cash flows
    finding: CL
    applies: tax_rate > 0 or is_geared
    holds: count(outlay_years['']) > 0
    otherwise: "No cash flow has 'kind: investment', so nothing is depreciated or borrowed."
