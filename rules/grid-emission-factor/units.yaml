# Each unit against physics and against its other years. The thresholds are ours, not the tool's. Real grids hold
# barely run units with wild factors, so a departure counts only where it is large enough to move the margins.
constants:
  unit_least_share: {title: Our least share of a year's generation for a departure to count, value: 0.002, clause: Our cross-checks}
  most_unit_factor: {title: Our highest possible factor of a running unit, value: 3.5, unit: tCO2/MWh, clause: Our cross-checks}
  low_unit_factor: {title: Our lowest usual factor of a fossil unit, value: 0.2, unit: tCO2/MWh, clause: Our cross-checks}
  round_factor: {title: Our factor for weighing CO2 against generation, value: 1, unit: tCO2/MWh, clause: Our cross-checks}
  unit_factor_step: {title: Our factor between a unit's CO2 factors in nearby years, value: 2, clause: Our cross-checks}
  unit_output_step: {title: Our factor between a low-cost unit's generation in nearby years, value: 4, clause: Our cross-checks}
  most_drawn_share: {title: Our largest usual share of a year's supply that units draw back, value: 0.02, clause: Our cross-checks}

figures:
  drawing:
    title: Units with a negative net generation
    clause: Our cross-checks
    per: [year]
    working: true
    formula: "[u for u in units[year] if given(u.generation) and u.generation < 0]"
  least_generation:
    title: Generation below which a departure does not count
    clause: Our cross-checks
    per: [year]
    unit: MWh
    working: true
    formula: unit_least_share * sum(supplied[u] for u in units[year] if given(u.generation))
  least_emissions:
    title: CO2 below which a departure does not count
    clause: Our cross-checks
    per: [year]
    unit: tCO2
    working: true
    formula: unit_least_share * round_factor * sum(supplied[u] for u in units[year] if given(u.emissions) and u.emissions > 0 or given(u.fuel) or given(u.ef) or lists_amounts[u])
  is_starting:
    title: The row is of the year in which the unit starts, or an earlier one
    clause: Our cross-checks
    per: [units]
    working: true
    formula: given(row.commissioned) and year <= year_of(row.commissioned)
  other_years:
    title: The unit's rows within two years, after its start
    clause: Our cross-checks
    per: [units]
    working: true
    formula: "[units[y, name] for y in range(year - 2, year + 3) if y != year and given(units[y, name]) and not is_starting[y, name]]"
  emissions_like_others:
    title: The unit's CO2 at the factor of each of those years
    clause: Our cross-checks
    per: [units]
    unit: tCO2
    working: true
    formula: "[supplied * stated_emissions[u] / u.generation for u in other_years if u.generation > 0 and unit_is_usual[u] and unit_is_possible[u]]"
  has_fuel_amount:
    title: The unit's CO2 comes from an amount of fuel
    clause: Our cross-checks
    per: [units]
    working: true
    formula: emissions_basis in ['fuel burnt', 'several fuels'] and stated_emissions > 0 and not unit_burns_biofuel
  unit_burns_biofuel:
    title: One of the unit's several fuels is a biofuel
    clause: Our cross-checks
    per: [units]
    working: true
    formula: lists_amounts and any(is_biofuel(f.fuel) for f in unit_fuels[year, name])
  vanished:
    title: Units that generated in the year before, and have no row
    clause: Our cross-checks
    per: [year]
    working: true
    formula: "[u for u in units[year - 1] if u.counts_as != 'off_grid' and u.generation > 0 and not given(units[year, u.name])]"
  appeared:
    title: Units that were built before the year before, and have no row in it
    clause: Our cross-checks
    per: [year]
    working: true
    formula: >-
      [u for u in units[year] if u.counts_as != 'off_grid' and not given(units[year - 1, u.name]) and not taken_as_old[u]
      and year_of(u.commissioned) < year - 1]
  given_up:
    title: Generation lost since the year before by the rows that stay or vanish
    help: A renamed unit, or one that was part of a summary row, appears with generation that another row gives up.
    clause: Our cross-checks
    per: [year]
    unit: MWh
    working: true
    formula: >-
      sum(u.generation for u in vanished)
      + max(0, sum(u.generation - units[year, u.name].generation for u in units[year - 1] if given(units[year, u.name])))
  not_yet_built:
    title: Units that generate over a year before they are commissioned
    clause: Our cross-checks
    working: true
    formula: "[u.name for u in units[last_year] if given(u.commissioned) and year_of(u.commissioned) > last_year + 1 and u.generation > 0]"

rules:
  unit_is_possible:
    title: A unit's CO2 and fuel can go with its generation
    clause: "TOOL07 v07.0, para. 49; Our cross-checks"
    finding: CAR
    per: [units]
    applies: year in years and not is_starting
    holds: >-
      stated_emissions <= most_unit_factor * supplied + least_emissions[year]
      and (not has_fuel_amount or unit_fuel_energy == 0 or row.generation <= unit_fuel_energy / GJ_per_MWh + least_generation[year])
    otherwise: >-
      {name} has {stated_emissions:,.0f} tCO2 for {row.generation:,.0f} MWh in {year}, which is
      {'over our limit of 3.5 tCO2/MWh' if stated_emissions > most_unit_factor * supplied else 'more power than its fuel holds'}.
      Look for a zero or a wrong unit in its generation, emissions or fuel. The margins that use it are unknown until then.
  no_unit_draws:
    title: No unit has a negative net generation
    clause: "TOOL07 v07.0, para. 48; TOOL07 v07.0, para. 75"
    finding: note
    per: [year]
    holds: count(drawing) == 0
    otherwise: >-
      {[u.name for u in drawing]} drew {-sum(u.generation for u in drawing):,.0f} MWh net in {year}. The operating margin
      takes that off the grid's generation. In the build margin and the low-cost share such a unit generates nothing.
  draws_are_small:
    title: Negative net generation is a small part of the supply
    clause: "TOOL07 v07.0, para. 48; Our cross-checks"
    finding: CAR
    per: [year]
    applies: count(drawing) > 0
    holds: -sum(u.generation for u in drawing) <= most_drawn_share * sum(supplied[u] for u in units[year])
    otherwise: >-
      {[u.name for u in drawing]} drew over {most_drawn_share:.0%} of the supply of {year}, our limit, which can raise the
      operating margin. Check the sign, or write 0.
  unit_is_usual:
    title: A unit's factor is that of a power plant
    clause: "TOOL07 v07.0, para. 49; Our cross-checks"
    finding: CL
    per: [units]
    applies: year in years and unit_is_possible and stated_emissions > 0
    holds: >-
      stated_emissions <= high_power_factor * supplied + least_emissions[year]
      and (must_run or unit_burns_biofuel or stated_emissions >= low_unit_factor * (row.generation - least_generation[year]))
    otherwise: >-
      {name} has {stated_emissions:,.0f} tCO2 for {row.generation:,.0f} MWh in {year}, outside our usual
      {low_unit_factor} to {high_power_factor} tCO2/MWh. Look for a zero or a wrong unit in its generation, emissions or fuel.
  unit_factor_is_steady:
    title: A unit's factor is near its own in a nearby year
    clause: "TOOL07 v07.0, para. 49; Our cross-checks"
    finding: CL
    per: [units]
    applies: year in years and unit_is_possible and unit_is_usual and count(emissions_like_others) > 0
    holds: >-
      any(are_within(number(stated_emissions, 'tCO2'), number(e, 'tCO2'), unit_factor_step)
      or abs(stated_emissions - e) <= least_emissions[year] for e in emissions_like_others)
    otherwise: >-
      {name} has {stated_emissions:,.0f} tCO2 in {year}, where the factor of its nearby years gives
      {median(emissions_like_others):,.0f}. Our limit is a factor of {unit_factor_step}. Check its generation, emissions
      or fuel, or say that its fuel changed.
  low_cost_output_is_steady:
    title: A low-cost unit's generation is near its own in a nearby year
    clause: "TOOL07 v07.0, para. 48; Our cross-checks"
    finding: CL
    per: [units]
    applies: year > last_year - 5 and must_run and not is_import and not is_starting and not taken_as_old and count(other_years) > 0
    holds: >-
      any(are_within(number(supplied, 'MWh'), number(supplied[u], 'MWh'), unit_output_step)
      or abs(supplied - supplied[u]) <= least_generation[min(year, u.year)] for u in other_years)
    otherwise: >-
      {name} generates {row.generation:,.0f} MWh in {year}, against {median(u.generation for u in other_years):,.0f} in
      nearby years. Our limit is a factor of {unit_output_step}. Look for a zero or a wrong unit.
  unit_keeps_its_facts:
    title: A unit keeps its date and its low-cost flag from year to year
    clause: "TOOL07 v07.0, para. 48; TOOL07 v07.0, para. 75"
    finding: CL
    per: [units]
    applies: year > last_year - 5 and given(units[year - 1, name]) and row.generation > least_generation[year]
    holds: >-
      must_run == must_run[year - 1, name] and (is_import or year_of(started) == year_of(started[year - 1, name]))
    otherwise: >-
      {name} has another {'low_cost' if must_run != must_run[year - 1, name] else 'commissioned'} in {year} than
      in {year - 1}, which can move it into or out of a margin. Correct one, or say what changed.
  units_were_built:
    title: The units of the latest year had been commissioned
    clause: "TOOL07 v07.0, para. 75"
    finding: CAR
    applies: uses_sample
    holds: count(not_yet_built) == 0
    otherwise: >-
      Generating in {last_year}, but commissioned after {last_year + 1}: {not_yet_built}. Correct 'commissioned'. The build
      margin is unknown until then.
  no_unit_vanishes:
    title: The units of the year before are still listed
    clause: "TOOL07 v07.0, para. 48; Our cross-checks"
    finding: CL
    per: [year]
    applies: given(units[year - 1])
    holds: sum(u.generation for u in vanished) <= 1.5 * sum(u.generation for u in appeared) + least_generation
    otherwise: >-
      {year} has no row for {[u.name for u in vanished]}, with {sum(u.generation for u in vanished):,.0f} MWh in {year - 1}.
      Add the row, with a generation of 0 for a unit that has closed.
  no_old_unit_appears:
    title: A unit that is new to the table is newly built
    clause: "TOOL07 v07.0, para. 48; Our cross-checks"
    finding: CL
    per: [year]
    # A year with twice the rows is listed in more detail, as the build margin needs.
    applies: given(units[year - 1]) and (count(units[year]) <= 2 * count(units[year - 1]))
    holds: sum(u.generation for u in appeared) <= 2 * given_up + least_generation
    otherwise: >-
      {year - 1} has no row for {[u.name for u in appeared]}, commissioned earlier and with
      {sum(u.generation for u in appeared):,.0f} MWh in {year}. Add the row, with a generation of 0 for an idle year, or
      correct 'commissioned'.
  clean_units_are_low_cost:
    title: The simple margin does not depend on leaving units with no CO2 out of the low-cost share
    clause: "TOOL07 v07.0, para. 40; Our cross-checks"
    finding: CL
    applies: uses_units and operating_margin == 'simple' and low_cost_average == 'totals' and low_cost_share < 0.5
    holds: >-
      sum(u.generation for u in share_units if (must_run[u] or given(u.emissions) and u.emissions == 0))
      < 0.5 * sum(u.generation for u in share_units)
    otherwise: >-
      The simple margin is allowed only because
      {unique(u.name for u in units if not must_run[u] and given(u.emissions) and u.emissions == 0)}, with no CO2, is not
      marked low_cost. Hydro, wind and nuclear units usually are.
  unit_fuel_suits_name:
    title: A named fuel's calorific value and CO2 factor are near the IPCC's
    clause: "TOOL07 v07.0, para. 49; Our cross-checks"
    finding: CL
    per: [units]
    applies: year in years and not given(row.emissions) and given(row.fuel) and given(fuel_names[row.fuel])
    holds: ncv_suits(row.fuel, row.ncv) and ef_suits(row.fuel, row.ef)
    otherwise: >-
      {name} burns {row.fuel:phrase} in {year} at {row.ncv} GJ/t and {row.ef} tCO2/TJ, beyond our margins around the IPCC's
      {ipcc_fuels[row.fuel, 'central'].ncv} and {ipcc_fuels[row.fuel, 'central'].ef}. Check the units of ncv and ef.
