# Which potlines there are, under which names, and how much of the historic capacity each one's days bring.
equations:
  name_now:
    title: A potline's latest name
    clause: Step 1, existing potlines
    takes: {label: text}
    formula: first([p.name for p in potlines if given(p.former_names) and label in p.former_names] + [label])
  closing_day:
    title: A potline's last day, or a far one if it has not closed
    clause: Step 1, existing potlines
    takes: {label: text}
    formula: potlines[label].closed if given(potlines[label].closed) else new_year(9000)
  joining_day:
    title: A potline's first day under the project
    clause: Step 1, existing potlines
    takes: {label: text}
    formula: potlines[label].joined if given(potlines[label].joined) else project.start
  never_joins:
    title: A potline closes before it would join the project, or joins after the credits end
    clause: Baseline emissions, eq. 2.2
    takes: {label: text}
    formula: >-
      given(potlines[label].closed) and closing_day(label) < joining_day(label)
      or given(potlines[label].joined) and joining_day(label) >= end_of_credits

figures:
  historic_name:
    title: Latest name of a historic row's potline
    clause: Step 1, existing potlines
    per: [history]
    working: true
    formula: name_now(potline)
  potline_name:
    title: Latest name of a row's potline
    clause: Step 1, existing potlines
    per: [monitoring]
    working: true
    formula: name_now(potline)
  historic_potlines:
    title: The potlines that the history names
    clause: Step 1, existing potlines
    working: true
    formula: unique(historic_name[r] for y in historic_years for r in history[y] if r.potline != '')
  potlines_monitored:
    title: The potlines that a year names
    clause: Step 1, existing potlines
    per: [year]
    working: true
    formula: unique(potline_name[r] for r in monitoring[year] if r.potline != '')
  potlines_seen:
    title: The potlines that the history or an earlier year names
    clause: Step 1, existing potlines
    per: [year]
    working: true
    formula: unique(historic_potlines + [p for y in years if y < year for p in potlines_monitored[y]])
  potlines_absent:
    title: Those that a year leaves out
    clause: Step 1, existing potlines
    per: [year]
    working: true
    formula: "[p for p in potlines_seen if count(potlines_monitored) > 0 and p not in potlines_monitored]"
  namesakes:
    title: The year's rows for the same potline under another name
    clause: Step 1, existing potlines
    per: [monitoring]
    working: true
    formula: >-
      [r for r in monitoring[year] if r.potline != potline and potline_name[r] == potline_name]
      if given(potlines[potline_name].former_names) else []
  due_from:
    title: First day for which a row needs records
    clause: Data and parameters monitored
    per: [monitoring]
    working: true
    formula: >-
      max([credited_from, joining_day(potline_name)]
      + [add_days(first_recorded(r), days_recorded(r)) for r in namesakes if first_recorded(r) < first_recorded(row)])
  due_until:
    title: First day for which it no longer does
    clause: Data and parameters monitored
    per: [monitoring]
    working: true
    formula: >-
      min([credited_until, add_days(closing_day(potline_name), 1)]
      + [first_recorded(r) for r in namesakes if first_recorded(r) > first_recorded(row)])
  days_in_project:
    title: A row's days after its potline joined, and before it closed
    clause: Baseline emissions, eq. 2.1
    per: [monitoring]
    working: true
    cases:
      - when: given(potlines[potline_name])
        then: during(days_recorded(row), joining_day(potline_name), add_days(closing_day(potline_name), 1))
      - then: days_recorded(row)

  daily_output:
    title: Production of a row on each of its days
    clause: Baseline emissions, eq. 2.1
    per: [monitoring]
    unit: t
    working: true
    whole_year: true
    formula: row.production / days_recorded(row)
  capacity_year:
    title: The year that sets the historic capacity
    clause: Baseline emissions, eq. 2
    working: true
    formula: argmax((y, MP_history[y]) for y in historic_years)
  capacity_share:
    title: A potline's share of the historic capacity
    help: As in the year that sets it. If that year is given for the whole plant, as in the potlines' present output.
    clause: Baseline emissions, eq. 2.1
    per: [monitoring]
    working: true
    cases:
      - when: any(h.potline != '' for h in history[capacity_year])
        then: sum(h.production for h in historic_rows[capacity_year] if historic_name[h] == potline_name) / MP_CC
      - {when: daily_output == 0, then: 0}
      - then: daily_output / sum(daily_output[r] for r in monitoring[year])
  is_whole_plant:
    title: The year's one row has no potline, though the history's have and some are declared
    clause: Baseline emissions, eq. 2.1
    per: [year]
    working: true
    formula: >-
      given(potlines) and count(potlines_monitored) == 0 and all(h.potline != '' for h in history[capacity_year])
  days_of_capacity:
    title: Days that are recorded, for each potline by its share of the historic capacity
    symbol: D_{recorded}
    clause: Baseline emissions, eq. 2.1
    per: [year]
    working: true
    cases:
      - when: is_whole_plant
        then: >-
          sum(h.production / MP_CC
          * during(days_recorded(r), joining_day(historic_name[h]), add_days(closing_day(historic_name[h]), 1))
          for r in monitoring[year] for h in historic_rows[capacity_year])
      - when: count(unique(days_in_project[r] for r in monitoring[year])) == 1 and count(potlines_absent) == 0
        then: max(days_in_project[r] for r in monitoring[year])
      - then: sum(capacity_share[r] * days_in_project[r] for r in monitoring[year])
