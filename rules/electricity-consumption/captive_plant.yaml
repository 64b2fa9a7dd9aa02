# The captive plant's fuel, generation and supply against each other. The thresholds are ours, not the tool's.
constants:
  captive_least_share: {title: Our least share of the supply for a captive plant to be checked, value: 0.01, clause: Our cross-checks}
  captive_meter_margin: {title: Our margin between the meters of a captive plant, value: 0.1, clause: Our cross-checks}
  efficiency_step: {title: Our factor between the efficiencies of nearby years, value: 1.25, clause: Our cross-checks}
  fuel_least_share: {title: Our least share of the energy for a fuel to be missed, value: 0.02, clause: Our cross-checks}

figures:
  likely_energy:
    title: Energy of a fuel, with the IPCC's central value in place of a limit
    help: A limit is taken to credit less, and says nothing of how efficient the plant is.
    clause: Our cross-checks
    per: [fuels]
    unit: GJ
    working: true
    formula: fuel_mass * ipcc_fuels[fuel, 'central'].ncv if takes_ipcc_ncv else fuel_energy
  likely_factor:
    title: The captive plant's CO2 over its generation, likewise
    clause: Our cross-checks
    per: [year]
    unit: tCO2/MWh
    working: true
    formula: >-
      sum(fuel_CO2(likely_energy[f], ipcc_fuels[f.fuel, 'central'].ef if takes_ipcc_ef[f] else f.ef) for f in fuels[year])
      / supply[year].captive_generation
  captive_reach:
    title: Share of the consumption that the captive plant's factor can reach
    clause: Our cross-checks
    per: [year]
    working: true
    formula: 1 if supply_case in ['C.II', 'C.III'] else 1 - grid_share
  heat_efficiency:
    title: Share of the fuels' energy that is given as heat
    clause: Our cross-checks
    per: [year]
    working: true
    formula: supply[year].captive_heat / captive_energy if heat_is_allocated else 0
  captive_energy:
    title: Energy of the captive plant's fuels
    clause: Our cross-checks
    per: [year]
    unit: GJ
    working: true
    formula: sum(likely_energy[f] for f in fuels[year])
  fired_generation:
    title: Generation from fuel
    clause: Our cross-checks
    per: [year]
    unit: MWh
    working: true
    formula: >-
      supply[year].captive_generation
      - (supply[year].captive_without_fuel if given(supply[year].captive_without_fuel) else 0)
  captive_efficiency:
    title: Efficiency that the fuels and the generation imply
    clause: Our cross-checks
    per: [year]
    working: true
    formula: fired_generation * grid.GJ_per_MWh / captive_energy
  draws_on_captive:
    title: The year takes from the captive plant, or is priced as if it might
    clause: Our cross-checks
    per: [year]
    working: true
    formula: supply[year].captive_mwh > 0 or supply_case in ['C.II', 'C.III']
  captive_matters:
    title: The captive plant gives enough of the supply, or of its CO2, to be checked
    help: A standby set that is only test-run has no efficiency to speak of.
    clause: Our cross-checks
    per: [year]
    working: true
    formula: >-
      given(fuels[year]) and draws_on_captive and supply[year].captive_generation > 0
      and captive_reach * max(1, number(likely_factor, 'tCO2/MWh')) >= captive_least_share
  fired_years:
    title: The years with a captive plant whose efficiency can be compared
    clause: Our cross-checks
    working: true
    formula: >-
      [year for year in years if given(supply[year].captive_generation) and captive_matters and captive_energy > 0
      and captive_plant_is_possible]
  fired_nearby:
    title: Those within two years of a year
    clause: Our cross-checks
    per: [year]
    working: true
    formula: "[y for y in fired_years if y != year and abs(y - year) <= 2]"
  nearby_efficiency:
    title: Their median efficiency
    clause: Our cross-checks
    per: [year]
    working: true
    formula: median(captive_efficiency[y] for y in fired_nearby)
  captive_tonnes:
    title: Tonnes that rest on the captive plant's factor
    clause: Our cross-checks
    per: [year]
    unit: tCO2
    working: true
    formula: electricity_at_stake * captive_reach * captive_factor
  fuels_dropped:
    title: Fuels that every nearby year burns, and this one does not
    clause: Our cross-checks
    per: [year]
    working: true
    formula: >-
      [f.fuel for f in fuels[first(fired_nearby)] if not given(fuels[year, f.fuel])
      and likely_energy[f] >= fuel_least_share * captive_energy[f.year]
      and all(given(fuels[y, f.fuel]) for y in fired_nearby)]

rules:
  captive_use_is_possible:
    title: The captive plant can have given what is taken from it
    clause: Our cross-checks
    finding: CAR
    per: [year]
    applies: supply[year].captive_mwh > 0 and not from_history
    holds: supply[year].captive_mwh <= supply[year].captive_generation * (1 + captive_meter_margin)
    otherwise: >-
      In {year}, captive_mwh is {supply[year].captive_mwh:,.0f} MWh, but captive_generation is only
      {supply[year].captive_generation:,.0f}. Look for a wrong unit or a zero in either. The year's factor is unknown
      until they agree.
  captive_use_is_generated:
    title: No more is taken from the captive plant than it generates
    clause: Our cross-checks
    finding: CL
    per: [supply]
    applies: year not in earlier_years and not from_history and row.captive_mwh > 0 and captive_use_is_possible[year]
    holds: row.captive_mwh <= row.captive_generation
    otherwise: >-
      In {year}, {row.captive_mwh:,.0f} MWh are taken from a captive plant that generated {row.captive_generation:,.0f}.
      Check that captive_mwh and captive_generation are not swapped, and cover the same days.
    tonnes: captive_tonnes[year] * (1 - row.captive_generation / row.captive_mwh)
  captive_plant_is_possible:
    title: The captive plant's fuels can have given its generation
    clause: Our cross-checks
    finding: CAR
    per: [year]
    applies: captive_matters and captive_energy > 0
    holds: least_efficiency <= captive_efficiency + heat_efficiency and captive_efficiency + heat_efficiency <= 1
    otherwise: >-
      The fuels of {year} and captive_generation imply an efficiency of {captive_efficiency + heat_efficiency:.1%}
      {'with the heat, and' if heat_is_allocated else 'and'} {likely_factor:.2f} tCO2/MWh. Our limits for a power plant are {least_efficiency:.0%} and 100%.
      {'Look for a fuel or a zero left out, or give captive_without_fuel for power from water, wind, sun or waste heat'
      if captive_efficiency + heat_efficiency > 1 else 'Look for a zero too many or a wrong unit in amount, volume or ncv, or a zero too few in captive_generation'}.
      The year's factor is unknown until then.
  captive_plant_burns_fuel:
    title: A captive plant that burns nothing is said to run without fuel
    clause: Our cross-checks
    finding: CL
    per: [year]
    applies: captive_matters and captive_energy == 0
    holds: fired_generation <= 0
    otherwise: >-
      In {year} the captive plant generates {fired_generation:,.0f} MWh from no fuel. Give the fuels' amounts, or
      captive_without_fuel for power from water, wind, sun or waste heat.
    tonnes: electricity_at_stake * captive_reach * default_factor
  captive_plant_is_usual:
    title: The captive plant's efficiency and factor are those of a power plant
    clause: Our cross-checks
    finding: CL
    per: [year]
    applies: captive_matters and captive_energy > 0 and captive_plant_is_possible
    holds: >-
      captive_efficiency <= high_efficiency and (cogeneration != 'no_heat'
      or low_efficiency <= captive_efficiency and likely_factor <= high_power_factor)
    otherwise: >-
      The fuels of {year} and captive_generation imply an efficiency of {captive_efficiency:.1%} and
      {likely_factor:.2f} tCO2/MWh. Our usual range is {low_efficiency:.0%} to {high_efficiency:.0%}, and up to
      {high_power_factor} tCO2/MWh. Look for a fuel left out or counted twice, fuel burnt for heat, or ncv or ef in
      another unit.
    tonnes: >-
      captive_tonnes * max(1 - captive_efficiency / low_efficiency, captive_efficiency / high_efficiency - 1,
      1 - high_power_factor / likely_factor)
  captive_plant_is_steady:
    title: The captive plant's efficiency is near that of a nearby year
    clause: Our cross-checks
    finding: CL
    per: [year]
    applies: year in fired_years and count(fired_nearby) > 0 and captive_plant_is_usual
    holds: >-
      any(are_within(captive_efficiency, captive_efficiency[y], efficiency_step) or not captive_plant_is_usual[y]
      for y in fired_nearby)
    otherwise: >-
      The captive plant's efficiency is {captive_efficiency:.1%} in {year}, against {nearby_efficiency:.1%} in
      {fired_nearby}. Our limit is a factor of {efficiency_step}. Check that the fuels are complete, and cover the same
      days as captive_generation.
    tonnes: captive_tonnes * abs(1 - captive_efficiency / nearby_efficiency)
  no_fuel_is_left_out:
    title: A fuel of the nearby years is not left out
    clause: Our cross-checks
    finding: CL
    per: [year]
    # A year with a new fuel has switched, and one that is no more efficient has made up for the fuel.
    applies: >-
      year in fired_years and count(fired_nearby) > 0 and captive_efficiency > nearby_efficiency * (1 + fuel_least_share)
      and all(any(given(fuels[y, f.fuel]) for y in fired_nearby) for f in fuels[year])
    holds: count(fuels_dropped) == 0
    otherwise: >-
      The fuels of {year} have no row for {fuels_dropped:phrase}, burnt in {fired_nearby}, and the efficiency rises from
      {nearby_efficiency:.1%} to {captive_efficiency:.1%}. Add the row, with an amount of 0 if none was burnt.
    tonnes: captive_tonnes * (captive_efficiency / nearby_efficiency - 1)
  fuels_are_used:
    title: A year with fuels takes power from the captive plant
    clause: Our cross-checks
    finding: CL
    per: [year]
    applies: given(fuels[year]) and captive_energy > 0 and not by_whole_plant
    holds: draws_on_captive
    otherwise: >-
      The fuels of {year} are not counted, because captive_mwh is 0. Give what was taken from the captive plant, or
      remove them.
    tonnes: sum(fuel_emissions[f] for f in fuels[year])
  history_is_possible:
    title: The fuels of the years before the project can have given their generation
    clause: Our cross-checks
    finding: CAR
    applies: from_history
    holds: >-
      all(least_efficiency <= e and e <= 1 for e in [supply[y].captive_generation * grid.GJ_per_MWh
      / sum(likely_energy[f] for f in fuels[y]) for y in three_years_before])
    otherwise: >-
      In one of {three_years_before}, the captive plant's fuels and generation imply an efficiency outside our limits of
      {least_efficiency:.0%} and 100%. Look for a wrong unit or a zero. The factor is unknown until then.
