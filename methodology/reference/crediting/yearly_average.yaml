# What the PDD's summary ends with. The average is over the time that the case estimates, which may be less than the period.
figures:
  credited_years:
    title: The years with days that can be credited
    clause: Credited days
    working: true
    formula: "[y for y in years if credited_share[y] > 0]"
  estimate_start:
    title: First credited day that the estimates cover
    clause: Credited days
    working: true
    formula: max(start_of_credits, first_day[min(credited_years)])
  estimate_end:
    title: First day after the credited days that they cover
    clause: Credited days
    working: true
    formula: min(end_of_credits, add_days(last_day[max(credited_years)], 1))
  years_absent:
    title: The years between those days that have no estimate
    clause: Credited days
    working: true
    formula: "[y for y in range(min(credited_years), max(credited_years)) if y not in years]"
  years_estimated:
    title: Number of crediting years estimated
    clause: Credited days
    format: ".2f"
    working: true
    formula: years_between(estimate_start, estimate_end) - count(years_absent)
  yearly_average:
    title: Yearly average of the reductions over those years
    clause: Negative reductions
    unit: tCO2e
    format: ",.0f"
    working: true
    formula: creditable_total / years_estimated
