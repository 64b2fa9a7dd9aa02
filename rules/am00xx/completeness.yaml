# Whether the case holds every potline and every day that its credits rest on.
figures:
  part_years:
    title: Historic rows that do not cover their year
    clause: Applicability, second condition
    per: [historic_year]
    working: true
    formula: >-
      [r for y in years_spanned for r in history[y] if given(r) and not never_joins(historic_name[r])
      and during(sum(days_recorded(h) for h in historic_namesakes[r]), historic_from, historic_until)
      < days_shared(new_year(y), new_year(y + 1), historic_from, historic_until)]
  potlines_left_out:
    title: Potlines that were running, and that a year leaves out
    clause: Data and parameters monitored
    per: [year]
    working: true
    formula: >-
      [p for p in potlines_absent if closing_day(p) >= max(first_day, credited_from)
      and joining_day(p) <= last_day]
  potlines_without_history:
    title: Potlines of the project that the history does not name
    clause: Step 1, existing potlines
    working: true
    formula: >-
      unique(p for y in years for p in potlines_monitored[y] if p not in historic_potlines)
      if count(historic_potlines) > 0 else []
  potlines_added:
    title: Potlines that a year names for the first time
    clause: Step 1, existing potlines
    per: [year]
    working: true
    formula: "[p for p in potlines_monitored if p not in potlines_seen and not given(potlines[p].joined)]"
  days_due:
    title: Days of the monitored time for which a row needs figures
    clause: Data and parameters monitored
    per: [monitoring]
    working: true
    formula: >-
      days_shared(due_from, due_until, period_start(new_year(year)),
      add_days(last_day, 1) if year == max(years) else new_year(year + 1))
  cuts:
    title: The days on which crediting starts or stops, or a campaign takes over
    clause: Remaining lifetime
    per: [monitoring]
    working: true
    formula: "[start_of_credits, end_of_credits] + stage_starts"
  days_cut_through:
    title: Those that fall inside a record
    clause: Remaining lifetime
    per: [year]
    working: true
    formula: sorted(unique(day for r in monitoring[year] for day in cuts[r] if straddles(r, day)))
  output_out_of_time:
    title: Production that does not fit between a potline's joining and its closing
    help: >-
      Dated records have a month's grace. A row without dates may make half as much again a day as any other. Both limits
      are cdmrules' own.
    clause: Data and parameters monitored
    per: [monitoring]
    unit: t
    working: true
    cases:
      - {when: days_in_project == line_days, then: 0}
      - {when: days_in_project == 0, then: row.production}
      - when: dated(row)
        then: >-
          during(row.production, new_year(year), add_days(joining_day(potline_name), -31))
          + during(row.production, add_days(closing_day(potline_name), 32), new_year(year + 1))
      - then: >-
          row.production - 1.5 * days_in_project * max([r.production / 365 for r in history]
          + [daily_output[r] for r in monitoring if r.year != year or potline_name[r] != potline_name])
  counted_twice:
    title: Rows of one potline that share days
    clause: Step 1, existing potlines
    per: [year]
    working: true
    formula: >-
      unique(r for r in monitoring[year] for other in namesakes[r]
      if days_shared(first_recorded(r), add_days(first_recorded(r), days_recorded(r)),
      first_recorded(other), add_days(first_recorded(other), days_recorded(other))) > 0)
  historic_namesakes:
    title: A historic year's rows for the same potline, this one included
    clause: Step 1, existing potlines
    per: [history]
    working: true
    formula: "[r for r in history[year] if historic_name[r] == historic_name] if given(potlines[historic_name].former_names) else [row]"
  counted_twice_before:
    title: Historic rows of one potline that share days
    clause: Step 1, existing potlines
    per: [historic_year]
    working: true
    formula: >-
      unique(r for y in years_spanned for r in history[y] if given(r) for other in historic_namesakes[r] if other.potline != r.potline
      and days_shared(first_recorded(r), add_days(first_recorded(r), days_recorded(r)),
      first_recorded(other), add_days(first_recorded(other), days_recorded(other))) > 0)

rules:
  history_covers_the_year:
    title: Each historic year is given whole
    clause: Applicability, second condition
    finding: CAR
    per: [historic_year]
    holds: count(part_years) == 0
    otherwise: >-
      The draft needs three whole years of data, and {first(part_years)} covers only
      {during(days_recorded(first(part_years)), historic_from, historic_until)} of the days from {historic_from} to
      {add_days(historic_until, -1)}. Give the rest; a standstill is a record with a production of 0.
  history_ends_before_the_start:
    title: No row of the history runs past the project's start
    clause: Applicability, second condition
    finding: note
    per: [history]
    applies: not dated(row)
    holds: not straddles(row, project.start)
    otherwise: >-
      In history, {row} runs past the project's start on {project.start}, so it is not used. If it holds only the time
      before, give its last_day.
  potlines_are_all_there:
    title: No potline is left out of a year
    clause: Data and parameters monitored
    finding: CAR
    per: [year]
    applies: credited_share > 0
    holds: count(potlines_left_out) == 0
    otherwise: >-
      monitoring has no row in {year} for potline {potlines_left_out}, which the history or an earlier year names, so the
      year's reductions are unknown. Add it, or say under 'potlines' when it closed or joined, or what it is now called.
  potlines_have_a_history:
    title: Each potline of the project existed before it
    clause: Step 1, existing potlines
    finding: CAR
    holds: count(potlines_without_history) == 0
    otherwise: >-
      Potline {potlines_without_history} is in monitoring and not in history, and the methodology covers existing potlines
      only. Add its history, give its former_names under 'potlines', or leave a new potline out of the project.
  potlines_do_not_appear:
    title: No potline appears in a later year
    clause: Step 1, existing potlines
    finding: CL
    per: [year]
    applies: count(historic_potlines) == 0 and count(potlines_seen) > 0
    holds: count(potlines_added) == 0
    otherwise: >-
      Potline {potlines_added} first appears in {year}. A new potline is not covered, and an existing one belongs in the
      earlier years too. Add those, or say under 'potlines' when it joined or what it was called.
    tonnes: ER * sum(r.production for r in monitoring[year] if potline_name[r] in potlines_added) / MP
  row_covers_its_days:
    title: No potline starts late or ends early
    help: For dated records, a gap is reported day by day.
    clause: Data and parameters monitored
    finding: CL
    per: [monitoring]
    applies: not dated(row) and due_from < due_until
    holds: during(days_recorded(row), due_from, due_until) >= days_due
    otherwise: >-
      {row} covers {during(days_recorded(row), due_from, due_until)} of the {days_due} days that are credited. Check its
      first_day and last_day, and give the rest, or say under 'potlines' when it closed or joined.
    tonnes: abs(ER_credited) * row.production / MP * (days_due - during(days_recorded(row), due_from, due_until)) / days_due
  closed_potline_makes_nothing:
    title: A potline makes nothing after it has closed, or under the project before it has joined
    clause: Data and parameters monitored
    finding: CL
    per: [monitoring]
    applies: given(potlines[potline_name]) and row.production > 0 and not (is_old and given(potlines[potline_name].joined))
    holds: output_out_of_time <= 0
    otherwise: >-
      {row} has more production than the dates that 'potlines' gives for it allow. Correct the one or the other. If old cells made
      it before the potline joined, give their technology in monitoring, and it is left out.
    tonnes: ER_credited * output_out_of_time / MP
  potline_has_one_name_at_a_time:
    title: No potline is counted under two names on one day
    clause: Step 1, existing potlines
    finding: CAR
    per: [year]
    holds: count(counted_twice) == 0
    otherwise: >-
      {counted_twice} are one potline under two names, and cover the same days, so the year's reductions are unknown. Remove
      one, or give each its first_day and last_day.
  history_has_one_name_at_a_time:
    title: Nor is one in the history
    clause: Step 1, existing potlines
    finding: CAR
    per: [historic_year]
    holds: count(counted_twice_before) == 0
    otherwise: >-
      {counted_twice_before} are one potline under two names, and cover the same days, so the historic capacity is unknown.
      Remove one, or give each its first_day and last_day.
  declared_potline_exists:
    title: Each potline that is declared has rows
    clause: Step 1, existing potlines
    finding: CL
    per: [potlines]
    holds: any(historic_name[r] == name for r in history) or any(potline_name[r] == name for r in monitoring)
    otherwise: "'potlines' names {name}, which neither history nor monitoring has. Check its spelling."
  crediting_follows_the_start:
    title: The crediting period does not start before the project
    clause: Remaining lifetime
    finding: CAR
    holds: crediting_period.start >= project.start
    otherwise: >-
      The crediting period starts on {crediting_period.start}, before the project does on {project.start}. Nothing is
      credited before then. Correct one of the two dates.
  records_are_cut_between_days:
    title: No record has to be shared out by days
    clause: Remaining lifetime
    finding: note
    per: [year]
    holds: count(days_cut_through) == 0
    otherwise: >-
      Crediting or a campaign starts or stops on {days_cut_through}, inside a row or record of {year}, which is therefore
      shared out by days. Records that end the day before would count where they fall.
