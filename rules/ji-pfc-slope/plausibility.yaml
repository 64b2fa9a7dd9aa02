# Slips of a digit or a unit. The report sets no limits, so every threshold here is cdmrules' own.
constants:
  outlier_factor:
    title: Factor from the year's median that makes anode effects an outlier
    <<: &ours {help: The report sets no figure. This one is cdmrules' own., clause: Section B.1}
    value: 3
  output_factor: {title: Factor by which a potroom's daily output may differ from the year before, <<: *ours, value: 2}
  yearly_factor: {title: Factor by which anode effect minutes may differ from the year before, <<: *ours, value: 5}
  greatest_cut: {title: Factor by which anode effect minutes may lie below the baseline's, <<: *ours, value: 10}
  slope_above: {title: Factor by which a slope may lie above the Tier 2 slope, <<: *ours, value: 2}
  slope_below:
    title: Factor by which a slope may lie below the Tier 2 slope
    help: The report's own slope for VSS is 2.9 times below it. The limit is cdmrules' own.
    clause: Section B.1
    value: 4
  ratio_above: {title: Factor by which the weight of C2F6 to CF4 may lie above that of Tier 2, <<: *ours, value: 3}
  slope_spread: {title: Factor by which a slope may differ from the others of its technology, <<: *ours, value: 1.5}
  count_tolerance: {title: Share by which two records of the same anode effects may differ, <<: *ours, value: 0.1}
  most_per_cell: {title: Most aluminium that a cell makes in a day, <<: *ours, value: 6, unit: t/cell-day}

dimensions:
  kind: {title: Technology, labels: "unique(technology_of[r] for r in monitoring)"}

equations:
  is_within:
    title: Neither of two amounts is more than a factor times the other
    clause: Section B.1
    takes: {one: t, other: t, factor: "1"}
    formula: one <= factor * other and other <= factor * one

figures:
  technology_of:
    title: The technology as written
    <<: &row {clause: Section B.1, per: [monitoring], working: true}
    formula: row.technology if given(row.technology) else 'not stated'
  minutes:
    title: Anode effect minutes
    <<: *row
    unit: min/cell-day
    formula: row.aef * row.aed
  baseline_minutes:
    title: Anode effect minutes of the baseline
    <<: *row
    unit: min/cell-day
    formula: row.baseline_aef * row.baseline_aed
  working_rows:
    title: The year's rows of one technology that made metal
    <<: &kind {clause: Section B.1, per: [year, kind], working: true}
    formula: "[r for r in monitoring[year] if technology_of[r] == kind and (not given(r.production) or r.production > 0)]"
  median_minutes:
    title: Their median anode effect minutes
    <<: *kind
    unit: min/cell-day
    formula: median(minutes[r] for r in working_rows)
  median_baseline:
    title: Their median anode effect minutes in the baseline
    <<: *kind
    unit: min/cell-day
    formula: median(baseline_minutes[r] for r in working_rows)
  median_slope:
    title: Their median slope
    <<: *kind
    unit: kg/t/(min/cell-day)
    formula: median(r.slope for r in working_rows)
  usual_minutes:
    title: Median anode effect minutes of the year's potrooms
    help: Over all technologies. An outlier is judged within its own, by peer_minutes.
    clause: Section B.1
    per: [year]
    unit: min/cell-day
    working: true
    formula: median(minutes[r] for r in monitoring[year])
  peer_minutes:
    title: Median anode effect minutes of the year's potrooms of this technology
    <<: *row
    unit: min/cell-day
    formula: median_minutes[year, technology_of]
  is_working:
    title: The potroom made metal
    <<: *row
    formula: not given(row.production) or row.production > 0
  tier_2_groups:
    title: The rows of the Tier 2 table that a technology's name points to
    clause: Section B.1
    per: [kind]
    working: true
    formula: "[t.group for t in technologies if kind == t.id or kind == t.name or kind in t.also]"
  published:
    title: The Tier 2 coefficients of the technology, or of all where it is not known
    clause: Section B.1
    per: [kind]
    working: true
    formula: "[t for t in tier_2 if t.technology in tier_2_groups or count(tier_2_groups) == 0]"
  highest_slope:
    title: The highest of their slopes
    <<: *row
    unit: kg/t/(min/cell-day)
    formula: max(t.slope for t in published[technology_of])
  lowest_slope:
    title: The lowest of their slopes
    <<: *row
    unit: kg/t/(min/cell-day)
    formula: min(t.slope for t in published[technology_of])
  highest_ratio:
    title: The highest of their weights of C2F6 to CF4
    <<: *row
    formula: max(t.ratio for t in published[technology_of])

rules:
  output_follows_last_year:
    title: A potroom's output is near that of the year before
    <<: &check {clause: Section B.1, finding: CL, per: [monitoring]}
    applies: count(year_before) > 0 and not has_closed and not any(has_joined[r] for r in year_before)
    holds: all(is_within(daily_output, daily_output[r], output_factor) for r in year_before)
    otherwise: >-
      {row}: production is {daily_output:,.1f} t a day, against {first(daily_output[r] for r in year_before):,.1f} in
      {year - 1}; cdmrules' own limit is a factor of {output_factor}. Check both years for a zero too many or too few,
      another unit, or a part year with no first_day and last_day.
    tonnes: max([abs(ER_potline)] + [abs(ER_potline[r]) for r in year_before])
  output_fits_the_cells:
    title: The cells can make the metal
    <<: *check
    applies: given(row.cells) or given(row.cell_days)
    holds: row.production <= most_per_cell * row.cell_days
    otherwise: >-
      {row}: production is {row.production:,.0f} t in {row.cell_days:,.0f} cell-days; cdmrules' own limit is
      {most_per_cell} t a cell-day. Check production for a zero too many, and cells or cell_days.
    tonnes: ER_potline

  anode_effects_take_time:
    title: Anode effects that occurred have a duration
    <<: *check
    finding: CAR
    holds: not (given(row.aef) and given(row.aed) and row.aef > 0 and row.aed == 0)
    otherwise: >-
      {row}: aef is {row.aef}, but aed is 0, and no anode effect takes no time. The project's emissions are unknown until
      aed is corrected.
    tonnes: BE_potline
  anode_effects_occur:
    title: A potroom that makes metal has anode effects
    <<: *check
    applies: is_working and anode_effects_take_time
    holds: minutes > 0
    otherwise: >-
      {row}: metal was made with no anode effects at all, so the whole baseline is credited. If aef is not known, leave it
      empty; if 0 is right, show the potroom's log.
    tonnes: ER_potline
  anode_effects_are_usual:
    title: No potroom's anode effects are an outlier
    <<: *check
    applies: is_working and minutes > 0
    holds: minutes <= outlier_factor * peer_minutes and peer_minutes <= outlier_factor * minutes
    otherwise: >-
      {row}: {minutes} anode effect minutes a cell-day is an outlier, against a median of {peer_minutes}; cdmrules' own
      limit is a factor of {outlier_factor}. Check aef and aed for a misplaced decimal point or another unit.
    tonnes: abs(PE_potline * (peer_minutes / minutes - 1))
  anode_effects_follow_last_year:
    title: A potroom's anode effects are near those of the year before
    <<: *check
    applies: >-
      is_working and minutes > 0 and anode_effects_are_usual
      and any(is_working[r] and minutes[r] > 0 and anode_effects_are_usual[r] for r in year_before)
    holds: all(minutes <= yearly_factor * minutes[r] and minutes[r] <= yearly_factor * minutes for r in year_before)
    otherwise: >-
      {row}: aef times aed is {minutes} minutes a cell-day, against {first(minutes[r] for r in year_before)} in {year - 1};
      cdmrules' own limit is a factor of {yearly_factor}. Check both years for a misplaced decimal point or another unit.
    tonnes: abs(PE_potline * (first(minutes[r] for r in year_before) / minutes - 1))
  cut_is_attainable:
    title: The project's anode effects are not a tiny part of the baseline's
    <<: *check
    applies: is_working and minutes > 0 and anode_effects_are_usual and baseline_is_usual
    holds: baseline_minutes <= greatest_cut * minutes
    otherwise: >-
      {row}: aef times aed is {minutes} minutes a cell-day, against {baseline_minutes} in the baseline; cdmrules' own limit
      is a factor of {greatest_cut}. Check that aef and aed are in the units of baseline_aef and baseline_aed.
    tonnes: ER_potline
  frequency_matches_count:
    title: The frequency of anode effects matches their number
    <<: *check
    applies: given(row.aef) and given(row.anode_effects) and (given(row.cells) or given(row.cell_days))
    holds: row.aef * row.cell_days >= (1 - count_tolerance) * row.anode_effects
    otherwise: >-
      {row}: aef over the cell-days gives {row.aef * row.cell_days:,.0f} anode effects, but anode_effects is
      {row.anode_effects:,.0f}; cdmrules' own tolerance is {count_tolerance:.0%}. The figures use aef. Check it, and cells or
      cell_days.
    tonnes: ER_potline
  log_matches_records:
    title: A log that aef and aed override agrees with them
    <<: *check
    applies: >-
      given(anode_effect_log[year, potline]) and (given(row.aef) or given(row.aed))
      and (given(row.cells) or given(row.cell_days))
    holds: minutes * row.cell_days >= (1 - count_tolerance) * anode_effect_log[year, potline].duration
    otherwise: >-
      {row}: aef and aed give {minutes * row.cell_days:,.0f} minutes of anode effects, but anode_effect_log holds
      {anode_effect_log[year, potline].duration:,.0f}; cdmrules' own tolerance is {count_tolerance:.0%}. Correct them, or
      leave them empty to use the log.
    tonnes: ER_potline

  baseline_is_usual:
    title: No potroom's baseline is far above those of its technology
    <<: *check
    applies: is_working
    holds: baseline_minutes <= outlier_factor * median_baseline[year, technology_of]
    otherwise: >-
      {row}: baseline_aef times baseline_aed is {baseline_minutes} minutes a cell-day, against a median of
      {median_baseline[year, technology_of]}; cdmrules' own limit is a factor of {outlier_factor}. Check both against the
      PDD for a misplaced decimal point.
    tonnes: BE_potline * (1 - median_baseline[year, technology_of] / baseline_minutes)
  baseline_follows_last_year:
    title: A potroom's baseline is near that of the year before
    <<: *check
    applies: is_working and baseline_is_usual and any(is_working[r] and baseline_is_usual[r] for r in year_before)
    holds: >-
      all(baseline_minutes <= outlier_factor * baseline_minutes[r] and baseline_minutes[r] <= outlier_factor * baseline_minutes
      for r in year_before)
    otherwise: >-
      {row}: baseline_aef times baseline_aed is {baseline_minutes} minutes a cell-day, against
      {first(baseline_minutes[r] for r in year_before)} in {year - 1}; cdmrules' own limit is a factor of {outlier_factor}.
      Check both years against the PDD for a misplaced decimal point.
    tonnes: abs(BE_potline - first(BE_potline[r] for r in year_before))

  slope_is_near_published:
    title: The measured slope is not far from the Tier 2 slope of its technology
    <<: *check
    holds: row.slope <= slope_above * highest_slope and lowest_slope <= slope_below * row.slope
    otherwise: >-
      {row}: slope is {row.slope}, and the {'highest' if row.slope > highest_slope else 'lowest'} Tier 2 slope for its
      technology ({technology_of}) is {highest_slope if row.slope > highest_slope else lowest_slope}; cdmrules' own limits
      are {slope_above} times above and {slope_below} times below. Check for a misplaced decimal point, or the slope of
      another technology.
    tonnes: abs(ER_potline * (1 - (highest_slope if row.slope > highest_slope else lowest_slope) / row.slope))
  slope_is_shared:
    title: The potrooms of one technology share a slope
    <<: *check
    applies: given(row.technology) and is_working and slope_is_near_published
    holds: row.slope <= slope_spread * median_slope[year, technology_of]
    otherwise: >-
      {row}: slope is {row.slope}, against a median of {median_slope[year, technology_of]} for {technology_of}; cdmrules' own
      limit is a factor of {slope_spread}. Check for the slope of another technology, or a mistyped technology.
    tonnes: ER_potline * (1 - median_slope[year, technology_of] / row.slope)
  ratio_is_near_published:
    title: The weight of C2F6 to CF4 is not far above that of Tier 2
    <<: *check
    holds: row.c2f6_ratio <= ratio_above * highest_ratio
    otherwise: >-
      {row}: c2f6_ratio is {row.c2f6_ratio}, and the highest Tier 2 ratio for its technology ({technology_of}) is
      {highest_ratio}; cdmrules' own limit is a factor of {ratio_above}. Check for a misplaced decimal point.
    tonnes: ER_potline * (1 - (GWP_CF4 + highest_ratio * GWP_C2F6) / (GWP_CF4 + row.c2f6_ratio * GWP_C2F6))
