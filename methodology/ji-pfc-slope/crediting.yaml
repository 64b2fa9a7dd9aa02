# What the pack `crediting` needs to know. With no crediting period, every monitored day is credited.
figures:
  first_day:
    title: First day that the year's records cover
    clause: Section B.1
    per: [year]
    working: true
    formula: min(r.first_day if given(r.first_day) else new_year(year) for r in monitoring[year])
  last_day:
    title: Last day that they cover
    clause: Section B.1
    per: [year]
    working: true
    formula: max(r.last_day if given(r.last_day) else add_days(new_year(year + 1), -1) for r in monitoring[year])
  start_of_credits:
    title: First day with credits
    clause: Section A.1
    working: true
    formula: crediting_period.start if given(crediting_period.start) else whole_case(first_day[min(years)])
  end_of_credits:
    title: First day without credits
    clause: Section A.1
    working: true
    formula: add_days(crediting_period.end, 1) if given(crediting_period.end) else new_year(9000)
