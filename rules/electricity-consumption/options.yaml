# The conditions that the tool sets for its scenarios and options, in the order of its text.
rules:
  scenario_fits_supply:
    title: The supply is that of the scenario stated
    clause: TOOL05 v03.0, para. 5
    finding: CAR
    per: [year]
    applies: supply_scenario in ['a', 'b']
    holds: (supply[year].captive_mwh if supply_scenario == 'a' else supply[year].grid_mwh) == 0
    otherwise: >-
      The case states a single source, but {year} takes power from
      {'captive plant' if supply_scenario == 'a' else 'the grid'}. The year is worked out as scenario {supply_case}.
      Correct supply_scenario or the supply.
  captive_plant_is_off_grid:
    title: A site that is taken to be off the grid never draws on it
    clause: TOOL05 v03.0, para. 5
    finding: CL
    per: [year]
    applies: supply_scenario == 'as_supplied' and supply_case == 'B' and supply[year].captive_mwh > 0
    holds: all(supply[y].grid_mwh == 0 for y in years)
    otherwise: >-
      {year} takes nothing from the grid and is worked out as off the grid, but other years draw on it. If the site was
      connected, set supply_scenario to c1, c2 or c3.
  captive_plant_is_fossil:
    title: No captive renewable plant supplies the electricity
    clause: TOOL05 v03.0, para. 7
    finding: CAR
    applies: follows_tool
    holds: not captive_renewables
    otherwise: >-
      The tool does not apply where captive renewable plant gives power, from biomass too, so the methodology must allow these figures in
      its own right. If the power without fuel comes from waste heat, set captive_renewables to false.
  heat_may_be_ignored:
    title: Heat is ignored only where that credits less
    clause: TOOL05 v03.0, para. 22(a)
    finding: CL
    per: [year]
    applies: cogeneration == 'ignore'
    holds: higher_credits_less
    otherwise: >-
      Ignoring the heat would earn more in {year}, so part of the fuel is set against it. Give captive_heat, and set
      cogeneration to allocate.
  heat_is_declared:
    title: A plant that is said to give no heat has none on record
    clause: TOOL05 v03.0, para. 23
    finding: CAR
    applies: cogeneration == 'no_heat'
    holds: not has_heat
    otherwise: The supply gives heat from the captive plant, which is not counted. Set cogeneration to allocate or ignore.
  heat_leaves_fuel_for_power:
    title: A boiler would not need more fuel for the heat than the whole plant burns
    clause: TOOL05 v03.0, para. 24
    finding: CAR
    per: [year]
    applies: heat_is_allocated and not takes_captive_default
    holds: energy_for_power >= 0
    otherwise: >-
      At a boiler efficiency of {boiler_efficiency:.0%}, the heat takes more than all the fuel, and the factor of {year}
      would be negative. Check the heat and the fuels, give a measured boiler_efficiency, or set captive_option to b2.
  project_has_years:
    title: The supply has a year of the project
    clause: TOOL05 v03.0, para. 25
    finding: error
    help: Correct project_first_year, or add the project's years to the supply.
    applies: count(earlier_years) > 0
    holds: count(years) > 0
    otherwise: "Every row of the supply lies before {project_first_year}, the project's first year."
  start_up_fuel_is_small:
    title: A start-up fuel gives no more than 3% of the energy
    clause: TOOL05 v03.0, footnote 3
    finding: CL
    per: [fuels]
    applies: is_start_up
    holds: not is_main_fuel
    otherwise: "In {year}, {fuel:phrase} gives over {start_up_share:.0%} of the energy, so it counts as one of the plant's fuels."
  single_source_is_justified:
    title: Case C.I or C.II is justified
    clause: TOOL05 v03.0, para. 30
    finding: CL
    applies: supply_scenario in ['c1', 'c2']
    holds: case_is_justified
    otherwise: >-
      The case does not say why the project affects only one source, so case C.III is taken. Give the reason and its
      evidence as supply_justification.
  whole_plant_is_allowed:
    title: Options B3 and B4 serve only a project or its leakage, off the grid
    clause: TOOL05 v03.0, para. 32
    finding: CAR
    per: [year]
    applies: by_whole_plant
    holds: use != 'baseline' and supply_case == 'B'
    otherwise: >-
      The whole captive plant may not be counted {'for a baseline' if use == 'baseline' else 'at a site on the grid'}, so
      the emissions of {year} are unknown. Set captive_option to b1 or b2.
  ncv_is_not_high:
    title: A stated calorific value is not above the IPCC's range
    clause: TOOL05 v03.0, parameter table 8
    finding: CL
    per: [fuels]
    applies: follows_tool and captive_option == 'b1' and given(row.ncv) and given(fuel_names[fuel]) and ncv_suits_fuel
    holds: row.ncv <= ipcc_fuels[fuel, 'upper'].ncv
    otherwise: >-
      The calorific value of {fuel:phrase} in {year} is {row.ncv} GJ/t, and the IPCC's range ends at
      {ipcc_fuels[fuel, 'upper'].ncv}. Get the laboratory's explanation, or measure again.
  values_serve_both_sides:
    title: A side takes its own conservative values, unless it shares them with the other
    clause: TOOL05 v03.0, footnote 5
    finding: note
    per: [year]
    applies: follows_tool
    holds: higher_credits_less == (use != 'baseline')
    otherwise: >-
      In {year} the {'project' if use == 'baseline' else 'baseline'} uses more of this supply, so the
      {'higher' if use == 'baseline' else 'lower'} values are taken. That credits less only if its emissions are worked out
      with the same factor and losses.
