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
    formula: name_now(written_label(row))
  historic_potlines:
    title: The potlines that the history names
    clause: Step 1, existing potlines
    working: true
    formula: unique(historic_name[r] for y in recorded_years for r in history[y] if r.potline != '')
  potlines_monitored:
    title: The potlines that a year names
    clause: Step 1, existing potlines
    per: [year]
    working: true
    formula: unique(potline_name[r] for r in monitoring[year] if potline_name[r] != '')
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
      [r for r in monitoring[year] if written_label(r) != written_label(row) and potline_name[r] == potline_name]
      if given(potlines[potline_name].former_names) else []
  cell_groups:
    title: The year's rows for the old and the new cells of this potline, this one included
    clause: Data and parameters monitored
    per: [monitoring]
    working: true
    formula: >-
      [row] if written_label(row) == potline else [r for r in monitoring[year] if written_label(r) == written_label(row)]
  line_rows:
    title: One row for each potline of the year
    clause: Data and parameters monitored
    per: [year]
    working: true
    formula: "[r for r in monitoring[year] if r.potline == first(cell_groups[r]).potline]"
  records_start:
    title: A row's first day
    clause: Data and parameters monitored
    per: [monitoring]
    working: true
    whole_year: true
    formula: first_recorded(row)
  records_end:
    title: The day after a row's last
    clause: Data and parameters monitored
    per: [monitoring]
    working: true
    formula: recorded_until(row, year_end)
  due_from:
    title: First day for which a row needs records
    help: New cells may start, and old ones stop, on any day for which the potline's other cells have records.
    clause: Data and parameters monitored
    per: [monitoring]
    working: true
    formula: >-
      max([credited_from, joining_day(potline_name)]
      + [add_days(first_recorded(r), days_recorded(r)) for r in namesakes if first_recorded(r) < first_recorded(row)]
      + [min(records_start, records_end[r]) for r in cell_groups if records_start[r] < records_start])
  due_until:
    title: First day for which it no longer does
    clause: Data and parameters monitored
    per: [monitoring]
    working: true
    formula: >-
      min([credited_until, add_days(closing_day(potline_name), 1)]
      + [first_recorded(r) for r in namesakes if first_recorded(r) > first_recorded(row)]
      + [records_end for r in cell_groups if records_end[r] > records_end])
  line_days:
    title: Days on which any cells of a row's potline are recorded
    clause: Baseline emissions, eq. 2.1
    per: [monitoring]
    working: true
    cases:
      - when: count(cell_groups) == 1 or all(days_recorded(r) == 0 for r in cell_groups)
        then: days_recorded(row)
      - then: >-
          min(sum(days_recorded(r) for r in cell_groups),
          days_between(min(first_recorded(r) for r in cell_groups if days_recorded(r) > 0),
          max(add_days(first_recorded(r), days_recorded(r)) for r in cell_groups if days_recorded(r) > 0)))
  days_in_project:
    title: Those days after the potline joined, and before it closed
    clause: Baseline emissions, eq. 2.1
    per: [monitoring]
    working: true
    cases:
      - when: given(potlines[potline_name])
        then: during(line_days, joining_day(potline_name), add_days(closing_day(potline_name), 1))
      - then: line_days

  daily_output:
    title: Production of a row's potline on each of its days
    clause: Baseline emissions, eq. 2.1
    per: [monitoring]
    unit: t
    working: true
    whole_year: true
    formula: sum(r.production for r in cell_groups) / line_days
  capacity_year:
    title: The year that sets the historic capacity
    clause: Baseline emissions, eq. 2
    working: true
    formula: argmax((y, MP_history[y]) for y in historic_years)
  capacity_part:
    title: A historic row's share of the historic capacity
    clause: Baseline emissions, eq. 2.1
    per: [history]
    working: true
    formula: during(row.production, historic_from[capacity_year], historic_until[capacity_year]) / MP_CC
  capacity_is_by_potline:
    title: The year that sets the historic capacity is given by potline
    clause: Baseline emissions, eq. 2.1
    working: true
    formula: all(h.potline != '' for h in historic_rows[capacity_year])
  capacity_share:
    title: A potline's share of the historic capacity
    help: As in the year that sets it. If that year is given for the whole plant, as in the potlines' present output.
    clause: Baseline emissions, eq. 2.1
    per: [monitoring]
    working: true
    cases:
      - when: capacity_is_by_potline
        then: sum(capacity_part[h] for h in historic_rows[capacity_year] if historic_name[h] == potline_name)
      - {when: daily_output == 0, then: 0}
      - then: daily_output / sum(daily_output[r] for r in line_rows)
  is_whole_plant:
    title: The year's one row has no potline, though the history's have and some are declared
    clause: Baseline emissions, eq. 2.1
    per: [year]
    working: true
    formula: given(potlines) and count(potlines_monitored) == 0 and capacity_is_by_potline
  days_of_capacity:
    title: Days that are recorded, for each potline by its share of the historic capacity
    symbol: D_{recorded}
    clause: Baseline emissions, eq. 2.1
    per: [year]
    working: true
    cases:
      - when: is_whole_plant
        then: >-
          sum(capacity_part[h] * during(line_days[r], joining_day(historic_name[h]), add_days(closing_day(historic_name[h]), 1))
          for r in line_rows for h in historic_rows[capacity_year])
      - when: count(unique(days_in_project[r] for r in monitoring[year])) == 1 and count(potlines_absent) == 0
        then: max(days_in_project[r] for r in line_rows)
      - then: sum(capacity_share[r] * days_in_project[r] for r in line_rows)
