constants:
  default_factor:
    {title: Higher default factor, symbol: "EF_{EL,default}", value: 1.3, unit: tCO2/MWh, clause: "TOOL05 v03.0, para. 20(a); TOOL05 v03.0, para. 28"}
  lower_default_factor:
    {title: Lower default factor, value: 0.4, unit: tCO2/MWh, clause: "TOOL05 v03.0, para. 20(b); TOOL05 v03.0, para. 28"}
  hydro_default_factor: {title: Lower default factor for a hydro grid, value: 0.25, unit: tCO2/MWh, clause: "TOOL05 v03.0, para. 20(b)"}
  hydro_grid_share: {title: Share of hydro power that makes a hydro grid, value: 0.5, clause: "TOOL05 v03.0, para. 20(b)"}
  project_losses: {title: Higher default losses, symbol: "TDL_{PJ}", value: 0.2, clause: "TOOL05 v03.0, parameter table 3"}
  baseline_losses: {title: Lower default losses, symbol: "TDL_{BL}", value: 0.03, clause: "TOOL05 v03.0, parameter table 3"}
  CO2_of_capacity: {title: A year's CO2 for each MW of captive plant, value: 11400, unit: tCO2/MW, clause: "TOOL05 v03.0, para. 35"}

interpretations:
  more_conservative:
    title: Which value is the more conservative
    clause: TOOL05 v03.0, footnote 5
    reason: >-
      Each year takes the value that credits less: the higher where the project and its leakage use more of the supply
      than the baseline, and the lower where they use less. Where they use the same, or only one side is given, the
      project takes the higher and the baseline the lower.
    affects: [project_total]

figures:
  grid_share:
    title: Share of the supply that comes from the grid
    symbol: s_{grid}
    clause: TOOL05 v03.0, para. 13
    per: [year]
    working: true
    formula: supply[year].grid_mwh / (supply[year].grid_mwh + supply[year].captive_mwh)
  electricity_used:
    title: Electricity used
    symbol: EC
    clause: TOOL05 v03.0, para. 16; TOOL05 v03.0, footnote 1
    per: [year]
    unit: MWh
    format: ",.0f"
    applies: not by_whole_plant or given(supply[year].captive_mwh)
    formula: >-
      max(0, supply[year].grid_mwh + supply[year].captive_mwh
      - (supply[year].without_project_mwh if use == 'leakage' and given(supply[year].without_project_mwh) else 0))
  case_is_justified:
    title: The case says why only one source is affected
    clause: TOOL05 v03.0, para. 30
    working: true
    formula: given(supply_justification)
  supply_case:
    title: Scenario of the supply
    clause: TOOL05 v03.0, para. 5; TOOL05 v03.0, para. 29; TOOL05 v03.0, para. 30
    per: [year]
    working: true
    cases:
      - {when: "supply_scenario == 'c1' and case_is_justified", then: "'C.I'"}
      - {when: "supply_scenario == 'c2' and case_is_justified", then: "'C.II'"}
      - {when: "supply_scenario in ['c1', 'c2', 'c3']", then: "'C.III'"}
      - {when: "supply[year].grid_mwh == 0", then: "'B'"}
      - {when: "supply[year].captive_mwh == 0", then: "'A'"}
      - {then: "'C.III'"}
  project_total:
    title: Consumption of the project and its leakage on this supply
    symbol: EC_{PJ,total}
    clause: TOOL05 v03.0, footnote 5
    per: [year]
    unit: MWh
    working: true
    formula: >-
      max(supply[year].project_mwh if given(supply[year].project_mwh) else 0, 0 if use == 'baseline' else electricity_used)
  baseline_total:
    title: Consumption of the baseline on this supply
    symbol: EC_{BL,total}
    clause: TOOL05 v03.0, footnote 5
    per: [year]
    unit: MWh
    working: true
    formula: >-
      max(supply[year].baseline_mwh if given(supply[year].baseline_mwh) else 0, electricity_used if use == 'baseline' else 0)
  higher_credits_less:
    title: A higher factor credits less
    clause: TOOL05 v03.0, footnote 5
    per: [year]
    working: true
    whole_year: true
    cases:
      - {when: by_whole_plant, then: "true"}
      - {when: use == 'baseline', then: project_total > baseline_total}
      # A source of leakage cannot tell by itself whether the project's side as a whole uses less.
      - {when: "use == 'leakage' and project_total <= electricity_used", then: "true"}
      - {then: project_total >= baseline_total}
  takes_defaults:
    title: A factor that is not given takes its default
    clause: TOOL05 v03.0, para. 20(a); TOOL05 v03.0, para. 28
    working: true
    formula: default_factors
  grid_default:
    title: Default factor of the grid
    symbol: EF_{grid,default}
    clause: TOOL05 v03.0, para. 20(a); TOOL05 v03.0, para. 20(b)
    per: [year]
    unit: tCO2/MWh
    working: true
    cases:
      - {when: higher_credits_less, then: default_factor}
      - {when: hydro_share < hydro_grid_share, then: lower_default_factor}
      - {then: hydro_default_factor}
  grid_factor:
    title: Emission factor of the grid, by the option chosen
    symbol: EF_{EL,grid}
    clause: TOOL05 v03.0, para. 18; TOOL05 v03.0, para. 19
    per: [year]
    unit: tCO2/MWh
    working: true
    applies: supply_case not in ['B', 'C.II']
    cases:
      # Where the default stands in for an empty cell, it is read from there, so that the report lists it.
      - when: grid_option == 'a2' and (given(supply[year].grid_ef) or grid.is_described or not takes_defaults)
        then: grid_default
      - {then: "supply[year].grid_ef"}
  grid_weight:
    title: Share of the consumption that takes the grid's factor
    symbol: w_{grid}
    help: In case C.III it is all or none, whichever credits less.
    clause: TOOL05 v03.0, para. 31
    per: [year]
    working: true
    cases:
      - {when: "supply_case in ['A', 'C.I']", then: 1}
      - {when: "supply_case in ['B', 'C.II']", then: 0}
      - {when: higher_credits_less, then: 1 if grid_factor >= EF_CAP else 0}
      - {then: 1 if grid_factor <= EF_CAP else 0}
  EF_from_grid:
    title: The grid's part of the factor
    symbol: EF_{grid,used}
    clause: TOOL05 v03.0, para. 17
    per: [year]
    unit: tCO2/MWh
    working: true
    formula: grid_weight * grid_factor if grid_weight > 0 else 0
  EF:
    title: Emission factor of the electricity supply
    symbol: EF
    clause: TOOL05 v03.0, para. 17; TOOL05 v03.0, para. 31
    per: [year]
    unit: tCO2/MWh
    format: ".4f"
    applies: not by_whole_plant
    formula: EF_from_grid + ((1 - grid_weight) * EF_CAP if grid_weight < 1 else 0)
  takes_higher_losses:
    title: The higher default for losses credits less
    clause: TOOL05 v03.0, parameter table 3
    per: [year]
    working: true
    formula: higher_credits_less
  EF_losses:
    title: Addition to the factor for the grid's losses
    symbol: EF_{TDL}
    clause: TOOL05 v03.0, parameter table 3
    per: [year]
    unit: tCO2/MWh
    working: true
    suspect: the grid's losses left out
    cases:
      - {when: "supply_case in ['B', 'C.II']", then: 0}
      - {then: "EF * supply[year].grid_losses"}
  metered_emissions:
    title: Consumption times the factor, with the grid's losses
    symbol: E_{EC,metered}
    clause: TOOL05 v03.0, para. 16, eqs 1 to 3
    per: [year]
    unit: tCO2
    format: ",.0f"
    working: true
    formula: electricity_used * (EF + EF_losses) if electricity_used > 0 else 0
  by_whole_plant:
    title: The whole captive plant is counted, and not the consumption
    clause: TOOL05 v03.0, para. 33
    working: true
    formula: captive_option in ['b3', 'b4']
  electricity_emissions:
    title: Emissions from electricity, with the grid's losses
    symbol: E_{EC}
    clause: TOOL05 v03.0, para. 16; TOOL05 v03.0, para. 34; TOOL05 v03.0, para. 35, eqs 7 and 8
    per: [year]
    unit: tCO2
    format: ",.0f"
    cases:
      - {when: captive_option == 'b3', then: "provided(combustion_emissions, whole_plant_is_allowed)"}
      - {when: captive_option == 'b4', then: "provided(CO2_of_capacity * captive_capacity, whole_plant_is_allowed)"}
      - {then: metered_emissions}
  approach_taken:
    title: What the year's emissions rest on
    clause: TOOL05 v03.0, para. 14
    per: [year]
    applies: follows_tool
    cases:
      - {when: captive_option == 'b3', then: "'All fuel burnt (option B3)'"}
      - {when: captive_option == 'b4', then: "'Rated capacity (option B4)'"}
      - {when: grid_weight == 0 and takes_captive_default, then: "'Default for captive plant (option B2)'"}
      - {when: grid_weight == 0, then: "'Factor of the captive plant (option B1)'"}
      - when: grid_option == 'a1' and (given(supply[year].grid_ef) or grid.is_described)
        then: "'Combined margin of the grid (option A1)'"
      - {then: "'Default for the grid (option A2)'"}
