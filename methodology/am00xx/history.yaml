# The three historic years are spans of twelve months, so each may lie across two of the case's years.
dimensions:
  historic_year: {title: Historic year, labels: historic_years}
  recorded_year: {title: Year of the history's rows, labels: recorded_years}

figures:
  history_recorded_until:
    title: The day after the last record that ends before the project starts
    clause: Applicability, second condition
    working: true
    formula: >-
      max([new_year(1900)] + [recorded_until(r, project.start) for r in history if not never_joins(historic_name[r])])
  history_end:
    title: The day after the historic years
    help: Records that stop over a year before the start are not the last three years', so the years after them are asked for.
    clause: Applicability, second condition
    working: true
    cases:
      - when: given(history) and history_recorded_until > add_years(project.start, -1)
        then: history_recorded_until
      - then: new_year(year_of(project.start))
  history_start:
    title: The first day of the historic years
    clause: Applicability, second condition
    working: true
    formula: add_years(history_end, -3)
  historic_years:
    title: The three years before the project
    help: Each goes by the calendar year in which it starts.
    clause: Applicability, second condition
    working: true
    formula: range(calendar_year(history_end) - 3, calendar_year(history_end))
  historic_from:
    title: A historic year's first day
    clause: Applicability, second condition
    per: [historic_year]
    working: true
    formula: add_years(history_end, historic_year - max(historic_years) - 1)
  historic_until:
    title: The day after it
    clause: Applicability, second condition
    per: [historic_year]
    working: true
    formula: add_years(history_end, historic_year - max(historic_years))
  recorded_years:
    title: The years of the rows that the historic years take in
    clause: Applicability, second condition
    working: true
    formula: range(year_of(history_start), year_of(add_days(history_end, -1)) + 1)
  history_due_from:
    title: First day for which a historic row needs records
    clause: Applicability, second condition
    per: [history]
    working: true
    formula: history_end if never_joins(historic_name) else history_start
  history_due_until:
    title: First day for which it no longer does
    clause: Applicability, second condition
    per: [history]
    working: true
    formula: history_end
  is_historic:
    title: The row has days in the historic years, and its potline joins the project
    clause: Applicability, second condition
    per: [history]
    working: true
    whole_year: true
    formula: during(days_recorded(row), history_start, history_end) > 0 and not never_joins(historic_name)
  recorded_rows:
    title: The potlines of a year of the history
    help: A potline that another of the years has is needed here too. One that never joins the project is left out.
    clause: Applicability, second condition
    per: [recorded_year]
    working: true
    cases:
      - when: all(r.potline == '' for r in history[recorded_year])
        then: history[recorded_year]
      - then: >-
          [r for r in history[recorded_year] if not never_joins(historic_name[r])]
          + [history[recorded_year, p] for p in historic_potlines
          if p not in [historic_name[r] for r in history[recorded_year]] and not never_joins(p)]
  years_spanned:
    title: The years of the rows that a historic year takes in
    clause: Applicability, second condition
    per: [historic_year]
    working: true
    formula: range(year_of(historic_from), year_of(add_days(historic_until, -1)) + 1)
  historic_rows:
    title: The potlines of a historic year
    clause: Applicability, second condition
    per: [historic_year]
    working: true
    formula: "[r for y in years_spanned for r in recorded_rows[y]]"
