figures:
  ER:
    title: Emission reductions
    clause: Emission reductions, eq. 14
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: BE - PE - LE
  first_day:
    title: First day that the year's records cover
    clause: Data and parameters monitored
    per: [year]
    working: true
    formula: min(r.first_day if given(r.first_day) else new_year(year) for r in monitoring[year])
  last_day:
    title: Last day that they cover
    clause: Data and parameters monitored
    per: [year]
    working: true
    formula: max(r.last_day if given(r.last_day) else add_days(new_year(year + 1), -1) for r in monitoring[year])
  days_covered:
    title: Days that they cover
    clause: Data and parameters monitored
    per: [year]
    working: true
    formula: days_between(first_day, last_day) + 1
  credited_share:
    title: Share of those days inside the crediting period and the lifetime
    clause: Remaining lifetime
    per: [year]
    format: ".1%"
    formula: days_shared(first_day, add_days(last_day, 1), crediting_period.start, end_of_credits) / days_covered
  ER_credited:
    title: Reductions inside the crediting period and the lifetime
    clause: Emission reductions, eq. 14; Remaining lifetime
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: ER * credited_share
  ER_to_date:
    title: Those reductions up to and including a year
    clause: Emission reductions, eq. 14
    per: [year]
    unit: tCO2e
    working: true
    formula: sum(ER_credited[y] for y in years if y <= year)
  carried_forward:
    title: Negative reductions brought forward from earlier years
    clause: Emission reductions, eq. 14
    per: [year]
    unit: tCO2e
    format: ",.1f"
    formula: max([ER_to_date[y] for y in years if y < year], 0) - sum(ER_credited[y] for y in years if y < year)
  CER:
    title: Certified emission reductions
    clause: Emission reductions, eq. 14
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: floor(max(0, ER_credited - carried_forward)) if credited_share > 0 else 0
  monitored_years:
    title: The years that are monitored, not forecast
    clause: Emission reductions, eq. 14
    working: true
    formula: "[y for y in years if any(not r.forecast for r in monitoring[y])]"
