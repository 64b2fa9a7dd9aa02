# Slips that make a project look poorer than it is. The thresholds are ours, not the tool's.
constants:
  least_payback: {title: Our least share of its outlay that a project earns back, value: 0.5, clause: Our cross-checks}
  high_benchmark: {title: Our highest usual benchmark, value: 0.3, clause: Our cross-checks}
  rate_tolerance: {title: Our tolerance between two statements of a rate, value: 0.005, clause: Our cross-checks}

figures:
  outlay:
    title: The project's investment, undiscounted
    clause: Our cross-checks
    working: true
    formula: -sum(total_of[f] for f in cash_flows[''] if kind_of[f] == 'investment')
  returns:
    title: All that it earns, credits included, less running costs
    clause: Our cross-checks
    working: true
    formula: sum(total_of[f] for f in cash_flows[''] if kind_of[f] not in ['investment', 'financing'])
  revenues:
    title: Its revenues other than from credits
    clause: Our cross-checks
    working: true
    formula: "[f for f in cash_flows[''] if kind_of[f] == 'operating' and f.amount > 0]"
  years_without_revenue:
    title: Years after its first revenue with running costs and no revenue
    clause: Our cross-checks
    working: true
    formula: >-
      [y for y in years if any(f.from < y for f in revenues) and not any(f.from <= y and y <= until[f] for f in revenues)
      and (any(f.from > y for f in revenues) or any(f.from < y and f.amount < 0 for f in flows_in['', y, 'operating']))]
  computed_benchmark:
    title: The benchmark that the inputs under wacc give
    clause: TOOL27, benchmark
    working: true
    formula: wacc.cost_of_equity if indicator == 'equity_irr' else WACC

rules:
  investment_is_a_cost:
    title: The project's investment is a cost
    clause: TOOL27, cash flows
    finding: CAR
    holds: outlay >= 0
    otherwise: >-
      The project's investment adds up to an income of {-outlay:,.2f}. Write costs as negative and revenues as positive. NPV
      and IRR are unknown until then.
  outlay_is_earned_back:
    title: The project earns back a fair part of its outlay
    clause: TOOL27, cash flows; Our cross-checks
    finding: CL
    applies: analysis == 'benchmark' and indicator != 'levelised_cost' and outlay > 0
    holds: returns >= least_payback * outlay
    otherwise: >-
      Over all its years, and with any credits listed, the project earns {returns:,.2f} on an investment of {outlay:,.2f},
      under our {least_payback:.0%}. Look in cash_flows for a revenue or a 'to' left out, a wrong sign, or a zero in an amount.
  revenue_runs_on:
    title: Revenue has no gap, and lasts as long as the running costs
    clause: TOOL27, cash flows; Our cross-checks
    finding: CL
    applies: analysis != 'simple_cost' and count(revenues) > 0
    holds: count(years_without_revenue) == 0
    otherwise: "The project runs with no revenue in {years_without_revenue}. Look for a row or a 'to' left out of cash_flows."
  flow_is_counted_once:
    title: The rows of one item do not overlap
    clause: TOOL27, cash flows
    finding: CL
    per: [cash_flows]
    holds: not any(f.from < row.from and row.from <= until[f] for f in cash_flows[row.alternative, row.item])
    otherwise: "Two rows of '{row.item}' cover {row.from}, and both are counted. End the earlier one, or name them apart."
  benchmark_is_usual:
    title: The benchmark is of a usual size, and agrees with the inputs under wacc
    clause: TOOL27, benchmark; Our cross-checks
    finding: CL
    applies: analysis != 'simple_cost'
    holds: >-
      benchmark <= high_benchmark
      and (not given(wacc.cost_of_equity) or benchmark <= computed_benchmark + rate_tolerance)
    otherwise: >-
      The benchmark of {benchmark:.2%} is above
      {'our usual 30%' if benchmark > high_benchmark else 'what the inputs under wacc give'}, which makes the project look
      poorer. Correct it, or give its source.
  rivals_are_compared:
    title: The flows of other alternatives are used
    clause: TOOL01, step 2
    finding: CL
    applies: count(rivals) > 0
    holds: analysis != 'benchmark'
    otherwise: "The cash flows of {rivals} are not used against a benchmark. Set 'analysis' to comparison, or remove them."
