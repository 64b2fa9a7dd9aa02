rules:
  grid_has_three_years:
    title: The operating margin rests on three years
    clause: "TOOL07 v07.0, para. 42"
    finding: CL
    applies: uses_units and operating_margin != 'dispatch' and vintage == 'ex_ante'
    holds: count(years) == 3
    otherwise: "An ex-ante operating margin takes three years, and the units cover only {years}."
  grid_has_five_years:
    title: The low-cost share rests on five years
    clause: "TOOL07 v07.0, para. 40; TOOL07 v07.0, para. 61"
    finding: CL
    applies: >-
      uses_units and (operating_margin == 'simple' and not low_cost_is_base_load
      or operating_margin == 'simple_adjusted' and any(takes_default_lambda for year in margin_years))
    holds: count(share_years) == 5
    otherwise: The share of low-cost sources is a five-year average, and the units cover fewer years.
  load_is_hourly:
    title: The load covers every hour of the year
    clause: "TOOL07 v07.0, appendix 3"
    finding: CL
    per: [year]
    applies: given(load[year])
    holds: count(load[year]) == 24 * days_between(new_year(year), new_year(year + 1))
    otherwise: "The load for {year} has {count(load[year])} hours, so it is not the whole year's."
  load_range_is_possible:
    title: The units supply enough for the lowest load
    clause: "TOOL07 v07.0, para. 10; Our cross-checks"
    finding: CAR
    per: [year]
    applies: given(load_range[year])
    # Our margin allows for exports and losses, which set load apart from generation.
    holds: number(lowest_load, 'MW') * number(year_hours, 'h') <= 1.1 * number(generation, 'MWh')
    otherwise: >-
      A lowest load of {lowest_load:,.0f} MW takes more than the {generation:,.0f} MWh that the units supply in {year}.
      Check its unit, and that all units are listed.
  fuels_are_at_lower_limit:
    title: The IPCC's values for fuels are taken at their lower limit
    clause: "TOOL07 v07.0, parameter table 2; TOOL07 v07.0, parameter table 3"
    finding: CL
    applies: (uses_units or uses_sample) and fuel_limit != 'lower'
    holds: >-
      not given(system_fuels) and not given(unit_fuels)
      and not any(given(u.fuel) and not (given(u.ncv) and given(u.ef)) for u in units)
    otherwise: >-
      The case chooses the IPCC's {fuel_limit} values for fuels, and the tool prescribes the lower limit for a grid. Remove
      the option 'fuel_defaults', or give each fuel's own values.
  listed_fuels_have_a_unit:
    title: Each of several fuels belongs to a unit that has no other figure for its fuel
    clause: "TOOL07 v07.0, para. 49"
    finding: CAR
    per: [unit_fuels]
    applies: given(unit_fuels)
    holds: given(units[row.year, row.name]) and not given(units[row.year, row.name].amount) and not given(units[row.year, row.name].volume)
    otherwise: >-
      {row.name} burns {row.fuel:phrase} in {row.year}, but has no row among the units, or one with an amount of fuel of its own.
      Spell the name alike, and list all its fuels in 'unit_fuels'.
  no_unit_is_taken_as_zero:
    title: No unit counts as emitting nothing for want of data
    clause: "TOOL07 v07.0, para. 50"
    finding: note
    applies: given(zero_without_fuel_data) and zero_without_fuel_data
    holds: not any(emissions_basis[u] == 'generation only' for u in units if u.year in years)
    otherwise: >-
      {unique(u.name for u in units if u.year in years and emissions_basis[u] == 'generation only')}: no fuel is known, so no
      CO2 is counted. That is cautious only where a lower factor earns less.
  biofuel_states_no_CO2:
    title: No CO2 is stated for a unit that burns only biofuel
    clause: "TOOL07 v07.0, para. 6"
    finding: note
    per: [units]
    once_per: [name]
    applies: year in years and given(row.emissions) and burns_only_biofuel
    holds: row.emissions == 0
    otherwise: "The CO2 that is stated for {name} counts as zero, as it burns biofuel. List any fossil fuel under 'unit_fuels'."
  published_margins_have_sources:
    title: A published margin names its publication
    clause: "TOOL07 v07.0, para. 42; TOOL07 v07.0, para. 72"
    finding: CL
    applies: given(published.OM) or given(published.BM)
    holds: (not given(published.OM) or source(published.OM) != '') and (not given(published.BM) or source(published.BM) != '')
    otherwise: >-
      A published margin is taken as it stands, so its method and years cannot be checked here. Write it with its value and
      its source.
  data_precede_submission:
    title: An ex-ante margin rests on years that had ended at submission
    clause: "TOOL07 v07.0, para. 42; TOOL07 v07.0, para. 72"
    finding: CL
    applies: given(submitted) and vintage == 'ex_ante' and (uses_units and operating_margin != 'dispatch' or uses_sample)
    holds: last_year < year_of(submitted)
    otherwise: >-
      The margins use the data of {last_year}, which were not available at submission on {submitted}. Take the later years out,
      or correct that date.
  sample_ends_with_registration:
    title: An ex-post build margin knows the year of registration
    clause: "TOOL07 v07.0, para. 72"
    finding: CL
    applies: uses_sample and build_is_ex_post
    holds: given(registration_year) and period_number == 1
    otherwise: >-
      An ex-post build margin is for the first crediting period, and holds only the units built up to the year of
      registration. Give 'registration_year', or 'build_vintage: ex_ante' with 'submitted'.
  efficiencies_are_current:
    title: Default efficiencies are those of TOOL09
    clause: "TOOL07 v07.0, para. 79; TOOL07 v07.0, parameter table 6"
    finding: CL
    applies: (uses_units or uses_sample) and any(given(u.plant_class) for u in units)
    holds: all(given(u.default_efficiency) for u in units if given(u.plant_class))
    otherwise: >-
      Units with a 'plant_class' take their default efficiency from TOOL07 v01.1. The current text refers to table 2 of
      TOOL09, which may differ. Give its value as 'default_efficiency'.
  build_margin_is_young:
    title: No unit of the build margin is over 10 years old
    clause: "TOOL07 v07.0, para. 75"
    finding: CL
    applies: version == 'acm0002' and uses_sample
    holds: count(young_choice) == count(first_choice)
    otherwise: "The build margin holds units over 10 years old, by the earlier rule. 'version: tool07' follows the current text."
  sample_is_dated:
    title: The build margin needs no unit without a date
    clause: "TOOL07 v07.0, para. 75"
    finding: CAR
    applies: uses_sample
    holds: not any(taken_as_old[u] for u in build_set)
    otherwise: >-
      The dated units are too few for the build margin, which reaches rows with no date, such as
      {first(u.name for u in build_set if taken_as_old[u])}. Give the start of supply of more units.
  old_units_have_defaults:
    title: Old units in the build margin have a default efficiency
    clause: "TOOL07 v07.0, para. 79"
    finding: CAR
    applies: uses_sample and sample_is_dated and count(by_efficiency) > 0
    holds: all(given(u.default_efficiency) or given(u.plant_class) for u in by_efficiency if is_old[u])
    otherwise: >-
      The build margin needs {[u.name for u in by_efficiency if is_old[u]]}, over 10 years old, whose own emissions the tool
      does not accept. Give each its 'fuel', and its 'default_efficiency' from TOOL09 or a 'plant_class'.
  third_period_keeps_margin:
    title: The third crediting period keeps the build margin of the second
    clause: "TOOL07 v07.0, para. 72"
    finding: CL
    applies: period_number == 3 and combined_margin == 'weighted'
    holds: given(second_period_BM)
    otherwise: The build margin is worked out from the units, but must be that of the second period. Give 'second_period_BM'.
  weights_are_default:
    title: The weights are the tool's own
    clause: "TOOL07 v07.0, para. 87; TOOL07 v07.0, para. 89"
    finding: CL
    holds: not given(own_weight)
    otherwise: >-
      The operating margin weighs {own_weight}. Show that the Board or the methodology allows it. In the first crediting
      period the tool suggests that neither weight exceed 0.75.
  margin_is_usual:
    title: The operating margin is one that power plants can have
    clause: "TOOL07 v07.0, paras. 54 and 55; Our cross-checks"
    finding: CL
    applies: given(system_fuels) or given(dispatch)
    holds: OM <= high_power_factor
    otherwise: The operating margin is {OM:.2f} tCO2/MWh, over our usual {high_power_factor}. Check the units of the fuel.
