# The supply of each year against the others. The thresholds are ours, not the tool's.
constants:
  grid_ef_step: {title: Our factor between the grid factors of nearby years, value: 1.5, clause: Our cross-checks}
  losses_step: {title: Our factor between the losses of nearby years, value: 3, clause: Our cross-checks}
  consumption_step: {title: Our factor between the consumption of nearby years, value: 5, clause: Our cross-checks}
  low_grid_ef: {title: Our lowest usual grid factor above zero, value: 0.005, unit: tCO2/MWh, clause: Our cross-checks}
  high_grid_ef: {title: Our highest usual grid factor, value: 1.5, unit: tCO2/MWh, clause: Our cross-checks}
  low_losses: {title: Our lowest usual losses above zero, value: 0.005, clause: Our cross-checks}
  margin_step: {title: Our factor between a stated grid factor and the computed one, value: 1.1, clause: Our cross-checks}

figures:
  electricity_at_stake:
    title: Electricity through which a wrong factor moves the result
    help: A methodology that credits a saving replaces it with that saving.
    clause: Our cross-checks
    per: [year]
    unit: MWh
    working: true
    formula: electricity_used
  grid_reach:
    title: Share of the consumption that the grid's factor can reach
    clause: Our cross-checks
    per: [year]
    working: true
    formula: 1 if supply_case in ['C.I', 'C.III'] else grid_share
  supply_is_consumption:
    title: The table of supply is the only record of consumption
    help: A methodology with its own record replaces it with false, and checks that record itself.
    clause: Our cross-checks
    working: true
    formula: "true"
  nearby_years:
    title: The years within two of a year
    clause: Our cross-checks
    per: [year]
    working: true
    formula: "[y for y in years if y != year and abs(y - year) <= 2]"
  states_grid_ef:
    title: The year takes from the grid, and states its factor
    clause: Our cross-checks
    per: [year]
    working: true
    formula: given(supply[year].grid_ef) and supply[year].grid_mwh > 0
  nearby_grid_efs:
    title: The grid factors that nearby years state
    clause: Our cross-checks
    per: [year]
    unit: tCO2/MWh
    working: true
    formula: "[supply[y].grid_ef for y in nearby_years if states_grid_ef[y]]"
  nearby_losses:
    title: The losses that nearby years state
    clause: Our cross-checks
    per: [year]
    working: true
    formula: "[supply[y].grid_losses for y in nearby_years if given(supply[y].grid_losses) and supply[y].grid_mwh > 0]"
  may_be_part_year:
    title: Dated records begin or end in the year, so it may be short
    clause: Our cross-checks
    per: [year]
    working: true
    formula: given(supply[year].record_days) and (year == min(years) or year == max(years))
  nearby_consumption:
    title: The consumption of nearby whole years
    clause: Our cross-checks
    per: [year]
    unit: MWh
    working: true
    formula: "[electricity_used[y] for y in nearby_years if not may_be_part_year[y]]"
  years_without_supply:
    title: Years with fuels, or between two others, that have no row of supply
    clause: Our cross-checks
    working: true
    formula: >-
      sorted(unique(y for y in (range(min(years), max(years)) if supply_is_consumption else [])
      + ([f.year for f in fuels] if given(fuels) else []) if y not in years + earlier_years and not given(supply[y])))

rules:
  no_supply_year_is_left_out:
    title: No year is left out of the supply
    clause: Our cross-checks
    finding: CL
    holds: count(years_without_supply) == 0
    otherwise: >-
      The supply has no row for {years_without_supply}, though the case has fuels for that time or years on both sides of
      it. Nothing is counted for it. Add the row, with 0 if nothing was used.
  consumption_is_steady:
    title: A year's consumption is near that of a nearby year
    clause: Our cross-checks
    finding: CL
    per: [year]
    applies: supply_is_consumption and use != 'leakage' and not by_whole_plant and not may_be_part_year and count(nearby_consumption) > 0
    holds: any(are_within(number(electricity_used, 'MWh'), number(e, 'MWh'), consumption_step) for e in nearby_consumption)
    otherwise: >-
      The supply is {electricity_used:,.0f} MWh in {year}, against {median(nearby_consumption):,.0f} in nearby years. Our
      limit is a factor of {consumption_step}. Look for a zero, a wrong unit or months left out in grid_mwh and captive_mwh.
    tonnes: abs(electricity_used - median(nearby_consumption)) * EF
  grid_ef_is_usual:
    title: The grid's factor is of a usual size
    clause: Our cross-checks
    finding: CL
    per: [year]
    applies: states_grid_ef and supply[year].grid_ef > 0
    holds: low_grid_ef <= supply[year].grid_ef and supply[year].grid_ef <= high_grid_ef
    otherwise: >-
      The grid_ef of {year} is {supply[year].grid_ef} tCO2/MWh, outside our usual range of {low_grid_ef} to
      {high_grid_ef}. If it is in t/kWh or lb/kWh, convert it.
    tonnes: >-
      electricity_at_stake * grid_reach
      * abs(supply[year].grid_ef - (high_grid_ef if supply[year].grid_ef > high_grid_ef else 1000 * supply[year].grid_ef))
  grid_emits:
    title: The grid's factor is above zero
    clause: Our cross-checks
    finding: note
    per: [year]
    applies: states_grid_ef
    holds: supply[year].grid_ef > 0
    otherwise: "The grid_ef of {year} is 0, so the grid's power counts as free of CO2. If it is not known, leave it empty."
  grid_ef_is_steady:
    title: The grid's factor is near that of a nearby year
    clause: Our cross-checks
    finding: CL
    per: [year]
    applies: states_grid_ef and count(nearby_grid_efs) > 0
    holds: >-
      any(are_within(number(supply[year].grid_ef, 'tCO2/MWh'), number(e, 'tCO2/MWh'), grid_ef_step)
      for e in nearby_grid_efs)
    otherwise: >-
      The grid_ef of {year} is {supply[year].grid_ef} tCO2/MWh, against {median(nearby_grid_efs)} in nearby years. Our
      limit is a factor of {grid_ef_step}. Look for a misplaced decimal point.
    tonnes: electricity_at_stake * grid_reach * abs(supply[year].grid_ef - median(nearby_grid_efs))
  grid_ef_matches_units:
    title: A stated grid factor agrees with the power units that are also given
    clause: Our cross-checks
    finding: CL
    per: [year]
    applies: grid.is_described and states_grid_ef
    holds: are_within(number(supply[year].grid_ef, 'tCO2/MWh'), number(grid.CM, 'tCO2/MWh'), margin_step)
    otherwise: >-
      The grid_ef of {year}, {supply[year].grid_ef} tCO2/MWh, is used in place of the {grid.CM:.4f} that the data under grid give.
      Our limit between them is a factor of {margin_step}. Leave grid_ef empty, or say why it holds.
    tonnes: electricity_at_stake * grid_reach * abs(supply[year].grid_ef - grid.CM)
  losses_are_usual:
    title: The grid's losses are of a usual size, and near those of a nearby year
    clause: Our cross-checks
    finding: CL
    per: [year]
    applies: given(supply[year].grid_losses) and supply[year].grid_mwh > 0
    holds: >-
      (supply[year].grid_losses == 0 or supply[year].grid_losses >= low_losses)
      and (count(nearby_losses) == 0 or any(are_within(supply[year].grid_losses, x, losses_step) for x in nearby_losses))
    otherwise: >-
      The grid_losses of {year} are {supply[year].grid_losses:.3%}, which is under our {low_losses:.1%}, or over our factor
      of {losses_step} from those of nearby years. Write four per cent as 0.04 or as 4 %.
    tonnes: >-
      electricity_used * (EF if follows_tool else EF_from_grid)
      * abs(supply[year].grid_losses - (median(nearby_losses) if count(nearby_losses) > 0 else baseline_losses))
