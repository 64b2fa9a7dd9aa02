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
    formula: -sum(model.total[line] for line in model.lines_in['', 'investment'])
  returns:
    title: All that it earns, credits included, less running costs
    clause: Our cross-checks
    working: true
    formula: >-
      sum(model.total[line] for line in model.lines[''] if kind_of[line] not in ['investment', 'financing', 'non_cash'])
  revenues:
    title: Its revenues other than from credits
    clause: Our cross-checks
    working: true
    formula: "[line for line in model.lines_in['', 'operating'] if model.highest[line] > 0]"
  years_without_revenue:
    title: Years after its first revenue with running costs and no revenue
    clause: Our cross-checks
    working: true
    formula: >-
      [y for y in years if y > model.first_income[''] and model.incomes['', y] == 0 and (any(model.incomes['', z] > 0 for z in years if z > y)
      or any(model.amounts[line, y] < 0 and model.amounts[line, y - 1] < 0 for line in model.lines_in['', 'operating']))]
  has_ranges:
    title: Some row of the item covers several years
    clause: Our cross-checks
    per: [option, item]
    working: true
    formula: any(given(f.to) for f in cash_flows[option, item])

rules:
  outlay_is_earned_back:
    title: The project earns back a fair part of its outlay
    clause: TOOL01 v07.0.0, para. 39; Our cross-checks
    finding: CL
    applies: analysis == 'benchmark' and indicator != 'levelised_cost' and outlay > 0
    holds: returns >= least_payback * outlay
    otherwise: >-
      Over all its years, and with any credits listed, the project earns {returns:,.2f} on an investment of {outlay:,.2f},
      under our {least_payback:.0%}. Look in cash_flows for a revenue or a 'to' left out, a wrong sign, or a zero in an amount.
  revenue_runs_on:
    title: Revenue has no gap, and lasts as long as the running costs
    clause: TOOL01 v07.0.0, para. 39; Our cross-checks
    finding: CL
    applies: analysis != 'simple_cost' and count(revenues) > 0
    holds: count(years_without_revenue) == 0
    otherwise: "The project runs with no revenue in {years_without_revenue}. Look for a row or a 'to' left out of cash_flows."
  flow_is_counted_once:
    title: The rows of one item do not overlap
    clause: TOOL01 v07.0.0, para. 39
    finding: CL
    per: [cash_flows]
    once_per: [alternative, item]
    holds: >-
      not has_ranges[alternative, item] or not any(f.from < row.from and row.from <= until[f] for f in cash_flows[alternative, item])
    otherwise: "Two rows of '{row.item}' cover {row.from}, and both are counted. End the earlier one, or name them apart."
  benchmark_is_usual:
    title: The benchmark is of a usual size, and agrees with the costs of capital
    clause: TOOL27 v06.0, para. 16; Our cross-checks
    finding: CL
    applies: analysis != 'simple_cost'
    holds: >-
      benchmark <= high_benchmark
      and (not has_cost_of_equity or benchmark <= computed_benchmark + rate_tolerance)
    otherwise: >-
      The benchmark of {benchmark:.2%} is above
      {'our usual 30%' if benchmark > high_benchmark else 'what the costs of capital give'}, which makes the project look
      poorer. Correct it, or give its source.
  rivals_are_compared:
    title: The flows of other alternatives are used
    clause: TOOL01 v07.0.0, para. 42
    finding: CL
    applies: count(rivals) > 0
    holds: analysis != 'benchmark'
    otherwise: "The cash flows of {rivals} are not used against a benchmark. Set 'analysis' to comparison, or remove them."
  amount_agrees_with_price:
    title: An amount given beside a quantity and a price is their product
    clause: Our cross-checks
    finding: CL
    per: [cash_flows]
    once_per: [alternative, item]
    applies: given(row.amount) and given(row.price) and given(row.quantity)
    holds: abs(row.amount - row.quantity * row.price) <= 0.01 * abs(row.amount)
    otherwise: >-
      The amount of '{row.item}' is {row.amount:,.2f}, which is used, but quantity times price is
      {row.quantity * row.price:,.2f}. Look at the sign and the unit of the price.
  credits_are_credits:
    title: What is declared to be carbon income is not named as another income
    clause: TOOL01 v07.0.0, para. 39; Our cross-checks
    finding: CL
    per: [cash_flows]
    applies: row in model.item_lines[alternative, item] and model.has_stated_kind and kind_of == 'cer_revenue'
    holds: not mentions(item, word_lists['other_income'].words)
    otherwise: "'{row.item}' is declared to be carbon income, and so is left out of the test. Check that it holds nothing else."
  kind_suits_name:
    title: No flow's kind makes the project look worse than its name or sign would
    clause: TOOL01 v07.0.0, para. 39; Our cross-checks
    finding: CL
    per: [cash_flows]
    applies: >-
      row in model.item_lines[alternative, item]
      and (model.has_stated_kind or kind_of == 'financing' and not (given(row.outside_net_flow) and row.outside_net_flow))
    holds: >-
      not any(kind_harms_project(item, kind_of, amount, amount if alternative == '' else -amount, indicator == 'equity_irr')
      for amount in [model.lowest, model.highest]) and not (alternative == '' and (tax_rate > 0 or model.is_geared)
      and model.named_kind[item] == 'investment' and kind_of in ['cost', 'operating'])
    otherwise: >-
      '{row.item}' is taken as {kind_of:phrase}, which its name or sign does not suggest, and which counts against the project. Correct
      its kind or its name, or show why it is right.
  other_tax_is_not_on_profit:
    title: A tax that is listed beside a tax rate is not the tax on profit
    clause: TOOL27 v06.0, para. 9; Our cross-checks
    finding: CL
    per: [cash_flows]
    applies: >-
      row in model.item_lines[alternative, item] and tax_rate > 0 and model.group_of == 'operating' and model.lowest < 0
      and mentions(item, word_lists['taxes'].words)
    holds: >-
      model.named_kind[item] != 'tax' and (model.has_stated_kind or mentions(item, word_lists['other_taxes'].words))
    otherwise: >-
      '{row.item}' is counted as a cost, and tax is also worked out from tax_rate. If it is the tax on profit, remove one. If
      not, name the tax and give it 'kind: cost'.
  loan_rate_is_usual:
    title: The interest on the loan is of a usual size
    clause: TOOL27 v06.0, para. 15; Our cross-checks
    finding: CL
    applies: analysis != 'simple_cost' and model.is_geared
    holds: debt.rate <= high_benchmark
    otherwise: >-
      The interest of {debt.rate:.1%} is above our usual {high_benchmark:.0%}, which makes the project look poorer. Correct
      debt.rate, or give its source.
