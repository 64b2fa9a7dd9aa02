figures:
  moves_outlay:
    title: Varying the item changes an investment
    clause: TOOL27 v06.0, para. 28
    per: [item]
    working: true
    formula: any(group_of[f] == 'investment' and item in varied_with[f] for f in cash_flows)
  depreciation:
    title: Depreciation
    symbol: Dep
    clause: TOOL27 v06.0, para. 9
    per: [option, item, change, year]
    working: true
    formula: >-
      sum(-flow[option, item, change, 'investment', y] / depreciation_years
      for y in outlay_years if y < year and year <= y + depreciation_years)

  is_geared:
    title: The flows are those of the equity, with a loan
    clause: TOOL27 v06.0, para. 15
    working: true
    formula: indicator == 'equity_irr' and debt.share > 0
  debt_at_end:
    title: Debt at the end of a year
    clause: TOOL27 v06.0, para. 15
    per: [option, item, change, year]
    working: true
    formula: >-
      sum(-debt.share * flow[option, item, change, 'investment', y] * max(0, 1 - (year - y) / debt.years)
      for y in outlay_years if y <= year and year < last_year)
  interest:
    title: Interest
    clause: TOOL27 v06.0, para. 15
    per: [option, item, change, year]
    working: true
    formula: debt.rate * debt_at_end[option, item, change, year - 1] if is_geared else 0
  repayment:
    title: Repayments less new borrowing
    clause: TOOL27 v06.0, para. 15
    per: [option, item, change, year]
    working: true
    formula: debt_at_end[option, item, change, year - 1] - debt_at_end

  profit:
    title: Taxable profit
    symbol: P_{taxable}
    clause: TOOL27 v06.0, para. 9
    per: [option, item, change, year]
    working: true
    formula: operating - (depreciation if moves_outlay else depreciation[option, 'none', 0, year]) - (interest if is_geared else 0)
  profits_before:
    title: Taxable profit before each year
    clause: TOOL27 v06.0, para. 9
    per: [option, item, change]
    working: true
    formula: totals_before((year, profit) for year in years)
  profit_to_date:
    title: Taxable profit up to and including a year
    clause: TOOL27 v06.0, para. 9
    per: [option, item, change, year]
    working: true
    formula: profits_before[option, item, change][year] + profit
  taxed_before:
    title: Profit taxed before each year
    clause: TOOL27 v06.0, para. 9
    per: [option, item, change]
    working: true
    formula: peaks_before((year, profit_to_date) for year in years)
  taxed_to_date:
    title: Profit taxed up to and including a year, with losses carried forward
    clause: TOOL27 v06.0, para. 9
    per: [option, item, change, year]
    working: true
    formula: max(taxed_before[option, item, change][year], profit_to_date)
  tax:
    title: Tax
    symbol: Tax
    clause: TOOL27 v06.0, para. 9
    per: [option, item, change, year]
    working: true
    formula: tax_rate * (taxed_to_date - taxed_before[option, item, change][year]) if tax_rate > 0 else 0
  lumps_in:
    title: The kinds of flow in a year that count, but are not taxed
    clause: TOOL27 v06.0, para. 7; TOOL27 v06.0, para. 14; TOOL27 v06.0, para. 15
    per: [option, year]
    working: true
    formula: >-
      [kind for kind in ['investment', 'residual_value', 'financing']
      if count(flows_in) > 0 and (kind != 'financing' or indicator == 'equity_irr')]
  net_flow:
    title: Net cash flow
    symbol: NCF
    clause: TOOL27 v06.0, para. 9; TOOL27 v06.0, para. 14; TOOL27 v06.0, para. 15
    per: [option, item, change, year]
    working: true
    formula: >-
      operating + sum(flow for kind in lumps_in) - tax - (interest + repayment if is_geared else 0)
