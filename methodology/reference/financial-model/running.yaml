# How long each alternative really runs. A row of nothing, or of next to nothing, does not lengthen that.
figures:
  running_lines:
    title: The revenues and running costs
    clause: Our cross-checks
    per: [option]
    working: true
    formula: "[line for line in lines_in[option, 'operating'] if highest[line] > 0 or lowest[line] < 0 and not is_up_front[line]]"
  runs:
    title: There are revenues or running costs
    clause: Our cross-checks
    per: [option]
    working: true
    formula: count(running_lines) > 0
  turnover:
    title: The revenues and the running costs of a year, both counted as positive
    clause: Our cross-checks
    per: [option, year]
    series: true
    working: true
    formula: sum(abs(amounts[line]) for line in running_lines)
  years_run:
    title: The years that have them
    clause: Our cross-checks
    per: [option]
    working: true
    formula: "[year for year in years if turnover > 0]"
  earns_yearly:
    title: There is revenue in more than one year
    clause: Our cross-checks
    per: [option]
    working: true
    formula: count(year for year in years if incomes > 0) > 1
  activity:
    title: The revenue of a year, or all its running flows where there is no yearly revenue
    clause: Our cross-checks
    per: [option, year]
    series: true
    working: true
    formula: incomes if earns_yearly else turnover
  least_activity:
    title: The activity under which a year is a token
    clause: Our cross-checks
    per: [option]
    working: true
    formula: token_share * sum(yearly(activity)) / count(years_run)
  running_starts:
    title: The first year of real running
    clause: Our cross-checks
    per: [option]
    working: true
    formula: min(year for year in years_run if activity >= least_activity)
  running_ends:
    title: The last year of real running
    clause: Our cross-checks
    per: [option]
    working: true
    formula: max(year for year in years_run if activity >= least_activity)
  token_years:
    title: The number of years between them with a token amount
    clause: Our cross-checks
    per: [option]
    working: true
    formula: count(year for year in years_run if running_starts < year and year < running_ends and activity < least_activity)
  recurring_years:
    title: The years with a flow that recurs
    clause: Our cross-checks
    per: [option]
    working: true
    formula: >-
      unique(y for line in running_lines if ends[line] > line.from or count(rows_of[line]) > 1 for y in years if amounts[line, y] != 0)
  outlays:
    title: What the assets cost, with all that is paid before they run
    clause: Our cross-checks
    per: [option, year]
    series: true
    working: true
    formula: -sum(min(amounts[line], 0) for line in lines if total_of_payments[line] == 'total investment')
  salvage:
    title: The project's residual value
    clause: Our cross-checks
    working: true
    formula: sum(total[line] for line in lines_in[project, 'residual_value'])
  assets:
    title: What the project's assets cost
    clause: Our cross-checks
    working: true
    formula: sum(yearly(outlays[project]))
