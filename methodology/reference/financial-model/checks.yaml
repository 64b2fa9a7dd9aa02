constants:
  earliest_calendar_year: {title: Our year below which years are taken to be counted from the start, value: 1000, clause: Our cross-checks}

figures:
  counts_years:
    title: The years are counted from the start, and are not those of the calendar
    clause: Financial model
    working: true
    formula: first_year < earliest_calendar_year
  gain_of:
    title: The most that a year of a line helps the project
    clause: Our cross-checks
    per: [cash_flows]
    working: true
    formula: highest if alternative == project else -lowest
  lines_left_out:
    title: The lines that their names leave out of the test
    clause: Our cross-checks
    working: true
    formula: "[line for line in all_lines if not has_stated_kind[line] and not kind_counts(kind_of[line], on_equity)]"
  positive_deductions:
    title: The items that are named as deductions, and are counted as income
    clause: Our cross-checks
    working: true
    formula: >-
      [line.item for line in all_lines if names_a_deduction(line.item) and not has_stated_kind[line]
      and group_of[line] == 'operating' and highest[line] > 0]
  expensed_outlays:
    title: The items that are paid before an income starts, and that nothing marks as investment
    clause: Our cross-checks
    working: true
    formula: >-
      [line.item for option in options if not lists_tax and count(outlay_years) > 0 and max(yearly(incomes)) > 0
      for line in lines_in[option, 'operating'] if not has_stated_kind[line] and lowest[line] < 0
      and (is_up_front[line] or incomes[option, first_year] == 0 and ends_early[line])]
  ends_early:
    title: The line is paid in the first year, and not in the second half of the years
    clause: Our cross-checks
    per: [cash_flows]
    working: true
    formula: amounts[row, first_year] < 0 and all(amounts[row, y] == 0 for y in years if 2 * y > first_year + last_year)
  years_of_cers_left_out:
    title: The years with CERs and no cash flows
    clause: Our cross-checks
    working: true
    formula: "[y for y in cer_years if y not in years]"

rules:
  years_are_of_one_kind:
    title: The years of the cash flows are all of the calendar, or all counted from the start
    clause: Financial model
    finding: error
    help: "Beside the file with counted years, say which calendar year is year 0, as in 'year_zero: 2007'."
    applies: given(cash_flows)
    holds: not counts_years or last_year < earliest_calendar_year
    otherwise: "the cash flows run from year {first_year} to {last_year:.0f}."
  one_depreciation:
    title: There is one way to depreciate
    clause: Financial model
    finding: error
    help: Remove one.
    holds: not (given(depreciation_years) and given(depreciation_rate))
    otherwise: both depreciation_years and depreciation_rate are given.
  kind_has_item:
    title: Each stated kind belongs to an item of the cash flows
    clause: Financial model
    finding: error
    help: Write the name as in the cash flows.
    per: [item_kinds]
    holds: any(line.item == item for line in all_lines)
    otherwise: "'{item}' under item_kinds is none of the items: {unique(line.item for line in all_lines)}."
  guess_is_confirmed:
    title: No doubtful name keeps a flow out of the test that would count for the project
    clause: Our cross-checks
    finding: CL
    per: [cash_flows]
    applies: is_used and row in lines_left_out
    holds: gain_of <= 0 or name_is_plain(item) or given(row.outside_net_flow) and row.outside_net_flow
    otherwise: >-
      '{item}' is taken by its name as {kind_of:phrase}, and is left out of the test. Counted as it stands, it would make the
      IRR of {'the project' if alternative == project else alternative} {irr(yearly(net_flow[alternative, 'none', 0] + amounts)):.2%} in place
      of {IRR[alternative, 'none', 0]:.2%}, and change the NPV by {npv(amounts, discount_rate):,.2f}, before any tax on it. State its kind
      under item_kinds.
  deduction_is_negative:
    title: An item that is named as a deduction is negative
    clause: Our cross-checks
    finding: CL
    applies: is_used and given(cash_flows)
    holds: count(positive_deductions) == 0
    otherwise: >-
      Named as a deduction, but positive, and so counted as income: {positive_deductions}.
      Write it as negative, add 'costs: positive' beside its file, or state its kind under item_kinds.
  outlays_are_depreciated:
    title: What is paid before an income starts is investment, or is stated to be a cost
    clause: Our cross-checks
    finding: CL
    applies: is_used and (given(tax_rate) and tax_rate > 0 or is_geared)
    holds: count(expensed_outlays) == 0
    otherwise: >-
      Paid before the first income, but taken as a running cost, and so neither depreciated nor financed: {expensed_outlays}.
      That changes the tax. Under item_kinds, state each as investment or as cost.
  price_has_cers:
    title: There are CERs for the price, in the years of the cash flows
    clause: Financial model
    finding: CL
    applies: is_used and given(cer_price) and given(cash_flows)
    holds: has_cers and count(years_of_cers_left_out) == 0
    otherwise: >-
      {'cer_price is not used, as the case has no CERs. List them under expected_cers' if count(cer_years) == 0
      else 'The cash flows count their years from the start, so the CERs cannot be placed. Give year_zero beside their file' if counts_years
      else 'Some CERs fall in years that the cash flows do not cover, and their income is left out. Extend the cash flows'}.
  price_is_on_scale:
    title: The income from credits is of a size with the cash flows
    clause: Our cross-checks
    finding: CL
    applies: is_used and given(cer_price) and given(cash_flows) and has_price
    holds: cer_price * sum(yearly(credits[project])) <= 100 * (assets + sum(yearly(turnover[project])))
    otherwise: >-
      At a price of {cer_price}, the CERs earn {cer_price * sum(yearly(credits[project])):,.0f}, which is over a hundred times all
      other cash flows. If those are in thousands, millions or crore, give cer_price in that money too.
  price_replaces_rows:
    title: Income from credits is either listed or worked out
    clause: Financial model
    finding: note
    applies: is_used and given(cer_price) and given(cash_flows) and has_price
    holds: not any(kind_of[line] == 'cer_revenue' for line in lines[project])
    otherwise: "The income from credits is cer_price times the case's CERs. The rows that list it are not used."
