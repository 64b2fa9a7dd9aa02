# What appears, vanishes or ends early. A row of `changes` accounts for its own year and for the step to the next.
dimensions:
  activity_table: {title: Table, labels: "['baking', 'calcining', 'soda_ash', 'lime', 'fuels', 'electricity', 'other_sources']"}

constants:
  total_tolerance:
    {title: Nearness to the sum of other rows that marks a total, help: Our own threshold., value: 0.001, clause: "Appendix B, 6"}

equations:
  is_recent:
    title: A day lies in a year, or since the start of the inventory's year before
    clause: Section 5
    takes: {day: date, latest: "1"}
    formula: new_year(year_before[latest]) <= day < new_year(latest + 1)

figures:
  year_before:
    title: The inventory's year before
    clause: Section 5
    per: [year]
    working: true
    formula: max((y for y in years if y < year), default=year)
  year_after:
    title: The inventory's next year
    clause: Section 5
    per: [year]
    working: true
    formula: min((y for y in years if y > year), default=year)
  own_changes:
    title: The changes declared for the potline or its whole facility
    clause: Section 5
    per: [potlines]
    working: true
    formula: "[c for c in changes[facility] if c.potline in ['', potline]]"
  recent_changes:
    title: Their kinds, in this year and the one before
    clause: Section 5
    per: [potlines]
    working: true
    formula: "[c.change for c in own_changes if is_recent(c.date, year)]"
  new_names:
    title: The renamings that the row may follow
    clause: Section 5
    per: [potlines]
    working: true
    formula: "[c for c in own_changes if c.change == 'renamed' and given(c.formerly) and is_recent(c.date, year)]"
  forerunners:
    title: The potline's row of the year before, under this name or an earlier one
    clause: Section 5
    per: [potlines]
    working: true
    formula: >-
      [p for p in potlines[year_before[year]] if p.year < year
      and p.facility in [facility] + [c.formerly for c in new_names if c.potline == '']
      and p.potline in [potline] + [c.formerly for c in new_names if c.potline != '']]
  site_metal:
    title: Aluminium that a facility produced
    clause: Section 5
    per: [year, site]
    unit: t
    working: true
    formula: sum(p.production for p in potlines[year] if p.facility == site)
  is_running:
    title: The facility counts, and made metal or has no potlines and is not declared shut
    clause: Section 5
    per: [year, site]
    working: true
    cases:
      - {when: weight == 0, then: "false"}
      - {when: any(p.facility == site for p in potlines), then: site_metal > 0}
      - then: >-
          not any(c.change == 'closed' and year_of(c.date) <= year or c.change in ['opened', 'renamed'] and year_of(c.date) > year
          for c in changes[site])
          and not any(c.potline == '' and given(c.formerly) and c.formerly == site and year_of(c.date) <= year for c in changes)
  table_years:
    title: The years in which a facility has rows in a table
    clause: Section 4
    per: [site, activity_table]
    working: true
    cases:
      - {when: activity_table == 'baking', then: "[r.year for r in baking if r.facility == site]"}
      - {when: activity_table == 'calcining', then: "[r.year for r in calcining if r.facility == site]"}
      - {when: activity_table == 'soda_ash', then: "[r.year for r in soda_ash if r.facility == site]"}
      - {when: activity_table == 'lime', then: "[r.year for r in lime if r.facility == site]"}
      - {when: activity_table == 'fuels', then: "[r.year for r in fuels if r.facility == site] if given(fuels) else []"}
      - {when: activity_table == 'electricity', then: "[r.year for r in electricity if r.facility == site] if given(electricity) else []"}
      - {then: "[r.year for r in other_sources if r.facility == site and r.scope in ['1', '2']]"}
  table_emissions:
    title: Scopes 1 and 2 of those rows
    clause: Section 4
    per: [year, site, activity_table]
    unit: tCO2e
    working: true
    cases:
      - {when: activity_table == 'baking', then: "sum(CO2_pitch[r] + CO2_packing[r] for r in baking[year, site])"}
      - {when: activity_table == 'calcining', then: "CO2_calcining[year, site]"}
      - {when: activity_table == 'soda_ash', then: "CO2_soda[year, site]"}
      - {when: activity_table == 'lime', then: "CO2_lime[year, site]"}
      - {when: activity_table == 'fuels', then: site_fuel}
      - {when: activity_table == 'electricity', then: "sum(e.consumed * e.ef for e in electricity[year, site])"}
      - {then: "sum(o.emissions for o in other_sources[year, site] if o.scope in ['1', '2'])"}
  nearest_year:
    title: The nearest year in which the facility has such rows
    clause: Section 4
    per: [year, site, activity_table]
    working: true
    formula: argmin((y, abs(y - year)) for y in table_years if y in years)
  site_name:
    title: A facility, as messages name it
    clause: Section 3
    per: [site]
    working: true
    formula: site if site != '' else 'the smelter'
  E_potline:
    title: A potline's part of the total
    clause: Section 4
    per: [potlines]
    unit: tCO2e
    working: true
    formula: weight[facility] * (CO2_potline + PFC_potline)
  sister_lines:
    title: The other working potlines of the facility in that year
    clause: Appendix B, 6
    per: [potlines]
    working: true
    formula: "[p for p in potlines[year] if p.facility == facility and p != row and p.production > 0]"

rules:
  series_is_whole:
    title: A potline vanishes only where it closed or was renamed
    clause: Section 5; Appendix A, 3.2.2
    finding: CL
    per: [potlines]
    applies: year < max(years) and weight[facility] > 0 and row.production > 0
    holds: >-
      any(row in forerunners[p] for p in potlines[year_after[year]])
      or any(c.change == 'closed' and is_recent(c.date, year_after[year]) for c in own_changes)
    otherwise: >-
      {row}: potlines has no row for it in {year_after[year]}, which reads as a reduction. Give the row, or say under
      changes that it was closed or renamed.
    tonnes: -E_potline
  potline_has_history:
    title: A potline appears only where it opened or was renamed
    clause: Section 5
    finding: CL
    per: [potlines]
    applies: year > min(years) and weight[facility] > 0 and row.production > 0
    holds: count(forerunners) > 0 or 'opened' in recent_changes
    otherwise: >-
      {row}: potlines has no row for it in {year_before[year]}, so the years do not compare. Give the earlier rows, even from
      before it was bought, or say under changes that it was opened or renamed.
    tonnes: -E_potline
  idle_line_is_declared:
    title: A potline makes nothing only where a closure or a later opening is declared
    clause: Section 5
    finding: CL
    per: [potlines]
    applies: row.production == 0 and weight[facility] > 0
    holds: any(c.change == 'closed' and year_of(c.date) <= year or c.change == 'opened' and year_of(c.date) >= year for c in own_changes)
    otherwise: "{row}: production is 0, so it emits nothing. Give the production, or say under changes when it closed or opened."
    tonnes: -max(E_potline[p] for p in same_line)
  potline_is_no_total:
    title: No potline is the total of the others
    clause: Appendix B, 6
    finding: CL
    per: [potlines]
    applies: count(sister_lines) >= 2
    holds: abs(sum(p.production for p in sister_lines) - row.production) > total_tolerance * row.production
    otherwise: "{row}: its production is the sum of the facility's other potlines. If it is their total, take the row out."
    tonnes: E_potline
  source_is_whole:
    title: A running facility has each of its sources in every year
    clause: Section 4; Section 5
    finding: CL
    per: [year, site, activity_table]
    applies: >-
      any(y in years for y in table_years) and is_running
      and not (activity_table == 'baking' and given(carbon_balance[year, site]))
    holds: year in table_years
    otherwise: >-
      {activity_table} has no row for {site_name} in {year}, but has one in {nearest_year}, so the years do not compare. Give
      the row, with 0 if there was none.
    tonnes: -weight * table_emissions[nearest_year, site, activity_table]
  rows_have_their_year:
    title: Every year with rows has potlines
    clause: Section 9
    finding: CL
    per: [site, activity_table]
    applies: count(table_years) > 0 and weight > 0
    holds: all(y in years for y in table_years)
    otherwise: >-
      {activity_table} has rows for {site_name} in {unique(y for y in table_years if y not in years)}, but potlines has none,
      so they are left out. Correct the year, or give its potlines.
  balance_has_its_year:
    title: A carbon balance is for a year that has potlines
    clause: Appendix A, eq. 5
    finding: CL
    per: [carbon_balance]
    holds: year in years
    otherwise: "carbon_balance {row} is left out, since potlines has no row in that year. Correct the year, or give its potlines."
    tonnes: -weight[facility] * CO2_balance
  smelter_has_electricity:
    title: Where any facility reports electricity, each smelter does
    clause: Section 4
    finding: CL
    per: [site]
    applies: given(electricity) and count(electricity) > 0 and weight > 0 and any(p.facility == site for p in potlines)
    holds: >-
      count(table_years[site, 'electricity']) > 0 or any(o.facility == site and o.scope == '2' for o in other_sources)
      or all(power_per_tonne[y, site] >= least_power for y in years if site_metal[y, site] > 0)
    otherwise: >-
      electricity has no row for {site_name} in any year, and its fuel is too little to make its power. Give what it
      bought, or its own renewable power with an ef of 0.
  listed_facility_has_rows:
    title: Each facility that counts has rows
    clause: Section 3
    finding: CL
    per: [facilities]
    applies: given(facilities) and not given(row.divested) and (row.equity_share > 0 if consolidation == 'equity' else row.controlled)
    holds: facility in sites
    otherwise: "{row} is listed under facilities, and no table has a row for it. Give its rows, or correct its name."
  shares_are_given:
    title: Consolidation by equity has its shares
    clause: Section 3
    finding: CL
    applies: given(consolidation) and consolidation == 'equity'
    holds: given(facilities)
    otherwise: consolidation is by equity, but facilities gives no shares, so each counts in full. Give them.
  base_year_has_rows:
    title: The base year is a year of the inventory
    clause: Section 5
    finding: CL
    applies: given(base_year)
    holds: base_year in years
    otherwise: "base_year is {base_year}, and potlines has no row in it. Give its rows, or choose one of {years}."
  change_is_placed:
    title: Each change belongs to a facility or a potline
    clause: Section 5
    finding: CL
    per: [changes]
    holds: >-
      (facility in sites if potline == '' else any(p.facility == facility and p.potline == potline for p in potlines))
      and (change != 'renamed' or given(row.formerly))
    otherwise: >-
      The change {row} has no effect. Name the facility and the potline as potlines does, and give formerly for a new name.
