# What a monitoring period, or a case that starts late, takes over from the time before it.
figures:
  has_period:
    title: A monitoring period is given
    clause: Records
    working: true
    formula: period_start(new_year(9000)) < new_year(9000)
  days_unrecorded:
    title: Credited days of the period that lie outside the records of their year
    clause: Records
    working: true
    formula: >-
      days_shared(request_start, request_end, start_of_credits, end_of_credits)
      - sum(days_shared(max(first_day, request_start), min(add_days(last_day, 1), request_end), start_of_credits, end_of_credits)
      for year in years)
  days_before_period:
    title: Days of the first year that could be credited before the period
    clause: Negative reductions
    per: [year]
    working: true
    formula: days_shared(credited_from, credited_until, new_year(year), period_start(new_year(year)))
  ER_at_its_highest:
    title: The most that the reductions to date came to, at the end of any month
    help: Taken in steps of 30.5 days.
    clause: Negative reductions
    unit: tCO2e
    working: true
    formula: >-
      max((ER_before[y] + during(ER_credited[y], new_year(y), add_days(new_year(y), floor(month * 30.5)))
      for y in years if not is_even[y] for month in range(1, 12)), default=0)
  deficit_if_issued:
    title: What more would be owed, had CERs been issued at that point
    clause: Negative reductions
    unit: tCO2e
    working: true
    formula: earlier(ER_at_its_highest - ER_to_date[max(years)] - deficit_left, 0)
  deficit_before_gap:
    title: Negative reductions left at the end of the last earlier year that the case holds
    clause: Negative reductions
    per: [year]
    unit: tCO2e
    working: true
    formula: >-
      max(0, carried_forward[max(y for y in years if y < year)] - ER_credited[max(y for y in years if y < year)])
      if year > min(years) else 0

rules:
  earlier_days_are_given:
    title: The credited days of the year that come before the period are given
    clause: Negative reductions
    finding: CL
    per: [year]
    applies: days_before_period > 0 and not follows_an_issuance(request_start)
    holds: earlier(days_covered if year in years else 0, 0) >= days_before_period
    otherwise: >-
      Crediting ran on {days_before_period} days of {year} before the period, and monitoring does not cover them all.
      Negative reductions on those days would lower the CERs of this period. Add their records.
    tonnes: ER_credited
  issued_credits_are_stated:
    title: CERs issued before a negative stretch are stated
    clause: Negative reductions
    finding: CL
    applies: not given(issued_before) and not given(issuances)
    holds: deficit_if_issued < quantity(1, 'tCO2e')
    otherwise: >-
      Before the period, the reductions to date fell by up to {deficit_if_issued:,.0f} t within a year. If CERs were issued
      before that fall, it is still to be made good. List the periods so far under issuances, or give issued_before, even if it is 0.
    tonnes: min(deficit_if_issued, sum(CER for year in years))
  period_is_not_negative:
    title: The CERs of a period do not exceed its reductions
    clause: Negative reductions
    finding: CL
    applies: has_period and count(years) > 1
    holds: sum(CER for year in years) <= max(0, creditable_total)
    otherwise: >-
      The years of this period earn {sum(CER for year in years):,.0f} CERs, but a later one is negative, and the period as
      a whole comes to {creditable_total:,.0f} t. Request no more than that.
    tonnes: sum(CER for year in years) - max(0, creditable_total)
  balance_has_its_year:
    title: A balance brought forward belongs to a year of the case
    clause: Negative reductions
    finding: CL
    per: [brought_forward]
    applies: row.deficit > 0 and not has_period
    holds: year in years
    otherwise: >-
      brought_forward has {row.deficit:,.0f} t for {year}, which monitoring does not hold, so it is not deducted. Give it
      under the year on whose first day it was still to be made good.
    tonnes: row.deficit
  balance_follows_earlier_years:
    title: A balance brought forward is no less than what earlier years left
    clause: Negative reductions
    finding: CL
    per: [year]
    applies: given(brought_forward[year]) and follows_absent_year
    holds: brought_forward[year].deficit >= deficit_before_gap
    otherwise: >-
      The earlier years of the case leave {deficit_before_gap:,.0f} t to be made good, and brought_forward has only
      {brought_forward[year].deficit:,.0f} t for {year}. Add the years between, which must have made up the difference.
    tonnes: deficit_before_gap - brought_forward[year].deficit
  nothing_is_carried_forward:
    title: No negative reductions are brought into the year
    clause: Negative reductions
    finding: note
    per: [year]
    holds: carried_forward <= 0
    otherwise: "The CERs of {year} are lowered by {carried_forward:,.0f} t, which are still to be made good from earlier."
  period_is_monitored:
    title: A monitoring period rests on no forecast
    clause: Records
    finding: CAR
    per: [year]
    applies: has_period and credited_share > 0
    holds: not has_forecast
    otherwise: "monitoring marks {year} as a forecast, which earns no CERs. Give what was monitored, or end the period before it."
    tonnes: ER_credited
  forecast_is_not_verified:
    title: No forecast stands among the monitored years
    clause: Records
    finding: CL
    audit: true
    per: [year]
    applies: count(monitored_years) > 0 and credited_share > 0 and not has_period
    holds: not has_forecast
    otherwise: "The figures of {year} are a forecast, and cannot be certified. Verify the monitored time with --period."
    tonnes: ER_credited
  period_has_records:
    title: The period has records from its first credited day to its last
    clause: Records
    finding: CL
    applies: has_period
    holds: days_unrecorded == 0
    otherwise: >-
      {days_unrecorded} credited days of the period have no records: those that it has run from {monitored_from} to
      {monitored_to}, in {years}. Nothing is counted for the rest, which may have been negative. Add the records, or shorten
      the period.
  scale_fits_the_tonnes:
    title: The project's scale fits its reductions
    clause: Verification, materiality
    finding: CL
    applies: scale != 'large'
    holds: max(ER for year in years) <= (most_at_micro_scale if scale == 'micro' else most_at_small_scale)
    otherwise: >-
      The project is said to be {scale:phrase}, but reduces {max(ER for year in years):,.0f} tCO2e in a year. Materiality
      is judged by the tonnes. Correct the scale, or show that the project's type sets another limit.
