# The report monitors 100% of the potrooms (section B.1), so one that is left out or added must be accounted for.
constants:
  like_size_factor:
    title: Factor within which a new label's output suggests a renamed potroom
    help: The report sets no figure. This one is cdmrules' own.
    value: 1.25
    clause: Section B.1

figures:
  declared:
    title: What the case declares of this potroom
    <<: &row {clause: Section B.1, per: [monitoring], working: true}
    formula: "[p for p in potlines if p.name == potline or (given(p.former_names) and potline in p.former_names)]"
  labels_of_potroom:
    title: Every label that this potroom has had
    <<: *row
    formula: >-
      unique([potline] + [p.name for p in declared] + [n for p in declared if given(p.former_names) for n in p.former_names])
  absent_in:
    title: Years that have no row with this label
    <<: *row
    formula: "[y for y in years if not given(monitoring[y, potline])]"
  year_before:
    title: The potroom's rows in the year before
    <<: *row
    formula: "[monitoring[year - 1, n] for n in labels_of_potroom if given(monitoring[year - 1, n])]"
  year_after:
    title: The potroom's rows in the year after
    <<: *row
    formula: "[monitoring[year + 1, n] for n in labels_of_potroom if given(monitoring[year + 1, n])]"
  same_year:
    title: The potroom's rows in this year under its other names
    <<: *row
    formula: "[monitoring[year, n] for n in labels_of_potroom if n != potline and given(monitoring[year, n])]"
  row_starts:
    title: First day that the row covers
    <<: *row
    formula: row.first_day if given(row.first_day) else new_year(year)
  row_ends:
    title: Last day that the row covers
    <<: *row
    formula: row.last_day if given(row.last_day) else add_days(new_year(year + 1), -1)
  daily_output:
    title: Production for a day, so that a part year is no outlier
    <<: *row
    unit: t
    formula: row.production / max(1, days_between(row_starts, row_ends) + 1)
  has_closed:
    title: The case declares that the potroom closed in this year, or as it ended
    <<: *row
    formula: any(given(p.closed) and new_year(year) <= p.closed <= new_year(year + 1) for p in declared)
  has_joined:
    title: The case declares that the potroom joined in this year
    <<: *row
    formula: any(given(p.joined) and year_of(p.joined) == year for p in declared)
  vanishing:
    title: Rows that the next year lacks, with no closure declared
    <<: &year {clause: Section B.1, per: [year], working: true}
    formula: "[r for r in monitoring[year] if year + 1 in years and count(year_after[r]) == 0 and not has_closed[r]]"
  appearing:
    title: Rows that the year before lacks, with no joining declared
    <<: *year
    formula: "[r for r in monitoring[year] if year - 1 in years and count(year_before[r]) == 0 and not has_joined[r]]"
  seems_renamed:
    title: One label ends with this year, and one of like output starts in the next
    <<: *year
    formula: >-
      count(vanishing) == 1 and count(appearing[year + 1]) == 1
      and all(is_within(daily_output[a], daily_output[b], like_size_factor) for a in vanishing for b in appearing[year + 1])
  year_starts:
    title: First day that the year's rows should cover
    <<: *year
    formula: new_year(year) if year > min(years) else min(row_starts[r] for r in monitoring[year])
  year_ends:
    title: Last day that the year's rows should cover
    <<: *year
    formula: add_days(new_year(year + 1), -1) if year < max(years) else max(row_ends[r] for r in monitoring[year])

rules:
  no_year_is_skipped:
    title: The monitored years follow one another
    clause: Section B.1
    finding: CL
    per: [year]
    holds: year == max(years) or year + 1 in years
    otherwise: >-
      monitoring has {year} and a later year, but not {year + 1}. A year that is left out may have emitted more than its
      baseline. Add it, or check for a mistyped year. The tonnes are the project emissions of {year}.
    tonnes: PE
  potline_continues:
    title: No potroom vanishes
    clause: Section B.1
    finding: CL
    per: [monitoring]
    holds: row not in vanishing or seems_renamed
    otherwise: >-
      Potroom '{potline}' is in monitoring for {year} but not for {year + 1}, when it may have emitted more than its
      baseline. Add the row, or declare it under potlines with closed or former_names. The tonnes are its project
      emissions in {year}.
    tonnes: PE_potline
  potline_was_there:
    title: No potroom appears
    clause: Section B.1
    finding: CL
    per: [monitoring]
    holds: row not in appearing or seems_renamed[year - 1]
    otherwise: >-
      Potroom '{potline}' is in monitoring for {year} but not for {year - 1}. Check for a row that is left out, entered
      twice or a total, or declare it under potlines with joined or former_names.
    tonnes: ER_potline
  new_label_is_declared:
    title: No potroom is taken to be renamed
    clause: Section B.1
    finding: note
    per: [year]
    holds: not seems_renamed
    otherwise: >-
      Potroom '{first(r.potline for r in vanishing)}' of {year} is taken to be
      '{first(r.potline for r in appearing[year + 1])}' of {year + 1}, as their output is alike. To confirm it, give
      former_names under potlines.
  label_is_kept:
    title: Each potroom keeps its label from year to year
    help: An assessment takes a likely new name on trust, with a note. A verification asks.
    clause: Section B.1
    finding: CL
    audit: true
    per: [monitoring]
    holds: not (row in vanishing and seems_renamed) and not (row in appearing and seems_renamed[year - 1])
    otherwise: >-
      Potroom '{potline}' is in {year} but not in {year + 1 if row in vanishing and seems_renamed else year - 1}. Labels
      found only there:
      {[r.potline for r in (appearing[year + 1] if row in vanishing and seems_renamed else vanishing[year - 1])]}. Say
      whether it is one potroom under two labels.
    tonnes: ER_potline
  potline_covers_the_year:
    title: No potroom starts late or ends early
    clause: Section B.1
    finding: CL
    per: [monitoring]
    holds: >-
      (row_starts <= year_starts or has_joined or any(row_starts[r] <= year_starts for r in same_year))
      and (row_ends >= year_ends or has_closed or any(row_ends[r] >= year_ends for r in same_year))
    otherwise: >-
      {row} covers {row_starts} to {row_ends}, and the monitoring runs from {year_starts} to {year_ends} in that year. The
      days left out may have been its worst. Add them, or declare it under potlines with joined or closed. The tonnes are
      its project emissions over as many days.
    tonnes: >-
      PE_potline * ((days_between(year_starts, year_ends) + 1) / max(1, days_between(row_starts, row_ends) + 1) - 1)
  potline_has_one_row:
    title: No potroom is counted under two names
    clause: Section B.1
    finding: CL
    per: [monitoring]
    holds: all(row_ends[r] < row_starts or row_ends < row_starts[r] for r in same_year)
    otherwise: >-
      {row} covers the same days as {[r.potline for r in same_year]}, which potlines says is the same potroom. Remove one
      row, or give each its first_day and last_day.
    tonnes: ER_potline
  declared_potline_is_monitored:
    title: Each declared potroom is monitored
    clause: Section B.1
    finding: CL
    per: [potlines]
    applies: >-
      not (given(row.closed) and row.closed <= monitored_from) and not (given(row.joined) and row.joined > monitored_to)
    holds: any(row in declared[r] for r in monitoring)
    otherwise: "Potroom '{row.name}' is under potlines, but has no row in monitoring. Add its rows, or check its name."
  days_are_possible:
    title: A row's days lie in its year, and in the potroom's time in the project
    clause: Section B.1
    finding: CAR
    per: [monitoring]
    holds: >-
      new_year(year) <= row_starts <= row_ends < new_year(year + 1)
      and (not any((given(p.closed) and year_of(p.closed) < year) or (given(p.joined) and year_of(p.joined) > year)
      for p in declared) or row.production == 0)
    otherwise: >-
      {row} has production from {row_starts} to {row_ends}, which runs backwards, lies outside {year}, or is in a year
      before it joined or after it closed. Its reductions are unknown until first_day, last_day or potlines is corrected.
