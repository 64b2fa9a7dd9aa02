dimensions:
  outlay_year: {title: Year of the investment, labels: years}

figures:
  outlay_years:
    title: Years with a row of investment
    clause: Financial model
    per: [option]
    working: true
    formula: >-
      sorted(unique(y for line in lines_in[option, 'investment'] for f in rows_of[line]
      for y in range(f.from, (f.to if given(f.to) else f.from) + 1)))
  written_off:
    title: Share of an investment that is depreciated in a year, from the year after it
    symbol: d
    clause: Financial model
    per: [outlay_year, year]
    series: true
    working: true
    formula: series(1 / depreciation_years if outlay_year < year and year <= outlay_year + depreciation_years else 0 for year in years)
  declining:
    title: Share of an investment that is depreciated in a year, on the declining balance
    symbol: d_{declining}
    clause: Financial model
    per: [outlay_year, year]
    series: true
    working: true
    formula: series(depreciation_rate * (1 - depreciation_rate) ** (year - outlay_year - 1) if outlay_year < year else 0 for year in years)
  depreciation:
    title: Depreciation
    symbol: Dep
    clause: Financial model
    per: [option, item, step, year]
    series: true
    working: true
    cases:
      - when: given(depreciation_rate)
        then: sum(-flow[option, item, step, 'investment', y] * declining[y] for y in outlay_years)
      - when: lists_tax and not given(depreciation_years)
        then: 0
      - then: sum(-flow[option, item, step, 'investment', y] * written_off[y] for y in outlay_years)

  is_geared:
    title: The flows are those of the equity, with a loan
    clause: Financial model
    working: true
    formula: on_equity and debt.share > 0
  goes_on:
    title: 1 in each year but the last, in which debt is repaid and working capital comes back
    clause: Financial model
    per: [year]
    series: true
    working: true
    formula: series(1 if year < last_year else 0 for year in years)
  owed:
    title: Share of a loan that is owed at the end of a year
    clause: Financial model
    per: [outlay_year, year]
    series: true
    working: true
    formula: series(max(0, 1 - (year - outlay_year) / debt.years) if outlay_year <= year and year < last_year else 0 for year in years)
  debt_at_end:
    title: Debt at the end of a year
    clause: Financial model
    per: [option, item, step, year]
    series: true
    working: true
    formula: sum(-debt.share * flow[option, item, step, 'investment', y] * owed[y] for y in outlay_years)
  interest:
    title: Interest
    clause: Financial model
    per: [option, item, step, year]
    series: true
    working: true
    formula: debt.rate * year_before(debt_at_end) if is_geared else 0
  repayment:
    title: Repayments less new borrowing
    clause: Financial model
    per: [option, item, step, year]
    series: true
    working: true
    formula: year_before(debt_at_end) - debt_at_end

  lists_tax:
    title: Tax on profit is among the alternative's cash flows
    clause: Financial model
    per: [option]
    working: true
    formula: count(lines_in[option, 'tax']) > 0
  profit:
    title: Taxable profit
    symbol: P_{taxable}
    clause: Financial model
    per: [option, item, step, year]
    series: true
    working: true
    formula: >-
      operating - (depreciation if moves[option, item, 'investment'] else depreciation[option, 'none', 0])
      - (interest if is_geared else 0)
  profit_to_date:
    title: Taxable profit up to and including a year
    clause: Financial model
    per: [option, item, step, year]
    series: true
    working: true
    formula: accumulated(profit)
  taxed_to_date:
    title: Profit taxed up to and including a year, with losses carried forward
    help: It is the highest that the profit to date has been, and at least zero.
    clause: Financial model
    per: [option, item, step, year]
    series: true
    working: true
    formula: highest_so_far(max(profit_to_date, 0))
  holiday_ends:
    title: The first year after the tax holiday
    clause: Financial model
    per: [option]
    working: true
    formula: first_income + tax_holiday_years
  rate_in:
    title: Rate of tax in a year, with the holiday
    clause: Financial model
    per: [option, year]
    series: true
    working: true
    formula: series(tax_rate if year >= holiday_ends else 0 for year in years)
  tax_on_change:
    title: Tax on a run's change in profit
    clause: Financial model
    per: [option, item, step, year]
    series: true
    working: true
    formula: (rate_in if given(tax_holiday_years) else tax_rate) * (profit - profit[option, 'none', 0])
  tax_worked_out:
    title: Tax that is worked out from the rate
    clause: Financial model
    per: [option, item, step, year]
    series: true
    working: true
    cases:
      - when: lists_tax and (item == 'none' or item == 'cer_revenue' and not has_price)
        then: 0
      - when: tax_rate == 0
        then: 0
      - when: lists_tax
        then: tax_on_change
      - then: (rate_in if given(tax_holiday_years) else tax_rate) * (taxed_to_date - year_before(taxed_to_date))
  tax:
    title: Tax
    symbol: Tax
    clause: Financial model
    per: [option, item, step, year]
    series: true
    working: true
    formula: tax_worked_out - flow[option, item, step, 'tax'] if lists_tax else tax_worked_out
