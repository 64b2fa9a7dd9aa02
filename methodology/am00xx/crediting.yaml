# Which days earn credits. Dated records count where they fall, and only what has no date is shared out by days.
figures:
  start_of_credits:
    title: First day with credits, at the start of the period or of the project
    clause: Remaining lifetime
    working: true
    formula: max(crediting_period.start, project.start)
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
    title: Days from the first to the last
    clause: Data and parameters monitored
    per: [year]
    working: true
    formula: days_between(first_day, last_day) + 1
  credited_share:
    title: Share of those days inside the crediting period and the lifetime
    symbol: f_{credited}
    clause: Remaining lifetime
    per: [year]
    format: ".1%"
    formula: days_shared(first_day, add_days(last_day, 1), start_of_credits, end_of_credits) / days_covered
  credited_from:
    title: Day from which the year's records are credited
    clause: Remaining lifetime
    per: [year]
    working: true
    formula: max(start_of_credits, new_year(year))
  credited_until:
    title: Day from which they no longer are
    clause: Remaining lifetime
    per: [year]
    working: true
    formula: min(end_of_credits, new_year(year + 1))
  is_even:
    title: Nothing tells one day of the year from another
    clause: Data and parameters monitored
    per: [year]
    working: true
    whole_year: true
    formula: >-
      all(not dated(r) and days_recorded(r) == days_covered and count(stage_starts[r]) == 1
      and counts_from[r] == new_year(year) for r in monitoring[year])
      and not dated(supply[year]) and not dated(anodes[year]) and not given(anode_effect_log[year])
  BE_credited:
    title: Baseline emissions of the days that can be credited
    symbol: BE_{credited}
    clause: Remaining lifetime
    per: [year]
    unit: tCO2e
    format: ",.0f"
    working: true
    cases:
      - {when: credited_share == 0, then: 0}
      - {when: credited_share == 1 or is_even, then: BE * credited_share}
      - {then: "during(BE, credited_from, credited_until)"}
  PE_credited:
    title: Project emissions of the days that can be credited
    symbol: PE_{credited}
    clause: Remaining lifetime
    per: [year]
    unit: tCO2e
    format: ",.0f"
    working: true
    cases:
      - {when: credited_share == 0, then: 0}
      - {when: credited_share == 1 or is_even, then: PE * credited_share}
      - {then: "during(PE, credited_from, credited_until)"}
  LE_credited:
    title: Leakage of the days that can be credited
    symbol: LE_{credited}
    clause: Remaining lifetime
    per: [year]
    unit: tCO2e
    format: ",.0f"
    working: true
    cases:
      - {when: credited_share == 0, then: 0}
      - {when: credited_share == 1 or is_even, then: LE * credited_share}
      - {then: "during(LE, credited_from, credited_until)"}
