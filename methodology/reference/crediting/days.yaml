# Which days earn credits. Dated records count where they fall, and only what has no date is shared out by days.
figures:
  days_covered:
    title: Days from the first to the last
    clause: Records
    per: [year]
    working: true
    formula: days_between(first_day, last_day) + 1
  credited_share:
    title: Share of those days inside the crediting period and the lifetime
    symbol: f_{credited}
    clause: Credited days
    per: [year]
    format: ".1%"
    formula: days_shared(first_day, add_days(last_day, 1), start_of_credits, end_of_credits) / days_covered
  credited_from:
    title: Day from which the year's records are credited
    clause: Credited days
    per: [year]
    working: true
    formula: max(start_of_credits, new_year(year))
  credited_until:
    title: Day from which they no longer are
    clause: Credited days
    per: [year]
    working: true
    formula: min(end_of_credits, new_year(year + 1))
  BE_credited:
    title: Baseline emissions of the days that can be credited
    symbol: BE_{credited}
    clause: Credited days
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
    clause: Credited days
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
    clause: Credited days
    per: [year]
    unit: tCO2e
    format: ",.0f"
    working: true
    cases:
      - {when: credited_share == 0, then: 0}
      - {when: credited_share == 1 or is_even, then: LE * credited_share}
      - {then: "during(LE, credited_from, credited_until)"}
