# What the pack `crediting` needs to know of a smelter's days.
figures:
  days_missing:
    title: Days between the year's first and last for which not even its best recorded potline has a record
    clause: Data and parameters monitored
    per: [year]
    working: true
    formula: >-
      max(0, days_covered - max(sum(days_recorded(r) for r in monitoring[year] if written_label(r) == written_label(own))
      for own in monitoring[year]))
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
