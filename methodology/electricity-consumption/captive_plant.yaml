constants:
  start_up_share: {title: Most of the energy that a start-up fuel may give, value: 0.03, clause: "TOOL05 v03.0, footnote 3"}

figures:
  earlier_years:
    title: The years of the tables that lie before the project
    clause: TOOL05 v03.0, para. 25
    working: true
    formula: >-
      unique(y for y in [s.year for s in supply] + ([f.year for f in fuels] if given(fuels) else [])
      if given(project_first_year) and y < project_first_year)
  three_years_before:
    title: The three years before the project
    clause: TOOL05 v03.0, para. 25
    working: true
    formula: range(project_first_year - 3, project_first_year)
  higher_history_credits_less:
    title: A higher value for the years before the project credits less
    help: Where the years disagree, the project takes the higher and the baseline the lower.
    clause: TOOL05 v03.0, footnote 5
    working: true
    formula: >-
      all(higher_credits_less[y] for y in years) if use == 'baseline' else any(higher_credits_less[y] for y in years)
  from_history:
    title: The factor comes from the years before the project
    clause: TOOL05 v03.0, para. 25
    working: true
    formula: use == 'baseline' and captive_plant_stopped and captive_option == 'b1'
  factor_years:
    title: The years whose fuel and generation give the factor
    clause: TOOL05 v03.0, para. 25
    per: [year]
    working: true
    cases:
      - {when: from_history, then: three_years_before}
      - {then: "[year]"}
  has_heat:
    title: The supply records heat from the captive plant
    clause: TOOL05 v03.0, para. 22(b)
    working: true
    formula: any(given(s.captive_heat) and s.captive_heat > 0 for s in supply)
  heat_is_allocated:
    title: Part of the fuel is set against the heat
    help: Heat may be ignored only where that credits less.
    clause: TOOL05 v03.0, para. 22(a); TOOL05 v03.0, para. 22(b)
    per: [year]
    working: true
    formula: cogeneration == 'allocate' or cogeneration == 'ignore' and not higher_credits_less
  captive_output:
    title: Generation in those years
    symbol: GEN
    clause: TOOL05 v03.0, para. 23
    per: [year]
    unit: MWh
    working: true
    formula: sum(supply[y].captive_generation for y in factor_years)
  captive_factor:
    title: The captive plant's CO2 over its generation
    symbol: EF_{EL,fuel}
    clause: TOOL05 v03.0, para. 23, eq. 4
    per: [year]
    unit: tCO2/MWh
    working: true
    formula: sum(fuel_emissions[f] for y in factor_years for f in fuels[y]) / captive_output
  energy_for_power:
    title: The fuels' energy, less what a boiler would need for the heat
    symbol: FE_{power}
    clause: TOOL05 v03.0, para. 24, eq. 5
    per: [year]
    unit: GJ
    working: true
    formula: >-
      sum(fuel_energy[f] for y in factor_years for f in fuels[y])
      - sum(supply[y].captive_heat for y in factor_years) / boiler_efficiency
  is_start_up:
    title: The fuel is said to serve only for starting
    clause: TOOL05 v03.0, footnote 3
    per: [fuels]
    working: true
    formula: given(start_up_fuel) and fuel == start_up_fuel
  is_main_fuel:
    title: The fuel was burnt, and for more than starting
    clause: TOOL05 v03.0, para. 26(a); TOOL05 v03.0, footnote 3
    per: [fuels]
    working: true
    formula: fuel_energy > (start_up_share * sum(fuel_energy[f] for f in fuels[year]) if is_start_up else 0)
  mean_ef_now:
    title: Mean CO2 factor of the fuels
    clause: TOOL05 v03.0, para. 26(b), eq. 6
    per: [year]
    unit: tCO2/TJ
    working: true
    formula: >-
      sum(fuel_energy[f] * f.ef for y in factor_years for f in fuels[y])
      / sum(fuel_energy[f] for y in factor_years for f in fuels[y])
  mean_ef_before:
    title: Mean CO2 factor of the fuels in the three years before the project
    clause: TOOL05 v03.0, para. 26(b), eq. 6
    unit: tCO2/TJ
    working: true
    formula: >-
      sum(fuel_energy[f] * f.ef for y in three_years_before for f in fuels[y])
      / sum(fuel_energy[f] for y in three_years_before for f in fuels[y])
  cogeneration_ef:
    title: CO2 factor of the cogeneration plant's fuel
    symbol: EF_{EL,cogen}
    clause: TOOL05 v03.0, para. 26(a); TOOL05 v03.0, para. 26(b)
    per: [year]
    unit: tCO2/TJ
    working: true
    cases:
      - when: count(unique(f.fuel for f in fuels if f.year <= year and is_main_fuel[f])) == 1
        then: >-
          sum(fuel_energy[f] * f.ef for y in factor_years for f in fuels[y] if is_main_fuel[f])
          / sum(fuel_energy[f] for y in factor_years for f in fuels[y] if is_main_fuel[f])
      - when: fuel_mix == 'outside_control'
        then: mean_ef_now
      - when: fuel_mix == 'before_and_now'
        then: max(mean_ef_before, mean_ef_now) if higher_credits_less else min(mean_ef_before, mean_ef_now)
      - when: higher_credits_less
        then: max(f.ef for f in fuels if f.year not in earlier_years and f.year <= year and is_main_fuel[f])
      - then: >-
          min(f.ef for y in three_years_before if y == max(three_years_before) or given(fuels[y])
          for f in fuels[y] if is_main_fuel[f])
  plant_factor:
    title: The captive plant's factor from its own fuel
    symbol: EF_{EL,plant}
    clause: TOOL05 v03.0, para. 23; TOOL05 v03.0, para. 24, eq. 5
    per: [year]
    unit: tCO2/MWh
    working: true
    cases:
      - when: heat_is_allocated
        then: provided(fuel_CO2(energy_for_power, cogeneration_ef) / captive_output, heat_leaves_fuel_for_power)
      - then: captive_factor
  takes_captive_default:
    title: The captive plant takes the default factor
    clause: TOOL05 v03.0, para. 28
    per: [year]
    working: true
    formula: captive_option == 'b2' or takes_defaults and not from_history and not given(fuels[year])
  EF_CAP:
    title: Emission factor of the captive plant
    symbol: EF_{CAP}
    clause: TOOL05 v03.0, para. 21; TOOL05 v03.0, para. 28
    per: [year]
    unit: tCO2/MWh
    format: ".4f"
    whole_year: true
    applies: not by_whole_plant and supply_case != 'C.I' and draws_on_captive
    cases:
      - {when: takes_captive_default, then: default_factor if higher_credits_less or use == 'leakage' else lower_default_factor}
      - {when: from_history, then: "provided(plant_factor, history_is_possible)"}
      - {then: "provided(provided(of_whole_year(plant_factor), captive_plant_is_possible), captive_use_is_possible)"}
