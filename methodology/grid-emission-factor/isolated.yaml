constants:
  diesel_OM: {title: Default operating margin of an isolated grid on liquid fuel, value: 0.79, unit: tCO2/MWh, clause: "TOOL07 v07.0, para. 94; TOOL07 v07.0, para. 95"}
  diesel_BM: {title: Default build margin of an isolated grid on liquid fuel, value: 0.58, unit: tCO2/MWh, clause: "TOOL07 v07.0, para. 94; TOOL07 v07.0, para. 95"}
  liquid_cycle_factor: {title: Factor of combined cycles on liquid fuel, value: 0.42, unit: tCO2/MWh, clause: "TOOL07 v07.0, appendix 4"}
  gas_open_factor: {title: Factor of open cycles on gas, value: 0.47, unit: tCO2/MWh, clause: "TOOL07 v07.0, appendix 4"}
  gas_cycle_factor: {title: Factor of combined cycles on gas, value: 0.32, unit: tCO2/MWh, clause: "TOOL07 v07.0, appendix 4"}

inputs:
  isolated_grid: {title: The grid is connected to no other, clause: "TOOL07 v07.0, para. 10", type: boolean, default: false}
  isolated.capacity: {title: Installed capacity, clause: "TOOL07 v07.0, para. 10", unit: MW, above: 0, max: 1e7}
  isolated.fossil_share: {title: Share of that capacity on fossil fuels, clause: "TOOL07 v07.0, para. 10", min: 0, max: 1}
  isolated.liquid_share: {title: Share of that capacity on liquid fossil fuels, clause: "TOOL07 v07.0, para. 10", min: 0, max: 1}
  isolated.plants:
    title: The plants of the isolated grid
    clause: "TOOL07 v07.0, para. 94; TOOL07 v07.0, para. 95; TOOL07 v07.0, para. 96; TOOL07 v07.0, para. 97"
    type: choice
    choices:
      single: One diesel or fuel oil plant
      liquid: "Several plants, all on liquid fuel"
      mixed: "Several fuels and technologies, with no gas and no combined cycle"
      mixed_gas: "Several fuels and technologies, with gas but no combined cycle"
      combined_cycle: "Several, with a combined cycle but none on gas"
      gas_combined_cycle: "Several, with a combined cycle on gas"
  isolated.similar_factor:
    {title: Factor of the country's newest plant of a similar technology, clause: "TOOL07 v07.0, para. 94", unit: tCO2/MWh, min: 0, max: 2}
  isolated.similar_age: {title: Age of that plant in years, clause: "TOOL07 v07.0, para. 94", min: 0, max: 150}

tables:
  isolated_supply:
    title: Generation of the isolated grid in the latest year
    clause: "TOOL07 v07.0, appendix 4"
    key: [name]
    optional: true
    columns:
      name: {title: Name, type: text, proper_name: true}
      plant_type:
        title: Type of plant
        type: choice
        choices:
          liquid_or_solid: "Liquid or solid fossil fuel, not a combined cycle"
          liquid_combined_cycle: Combined cycle on liquid fuel alone
          gas_open_cycle: Open cycle on gas
          gas_combined_cycle: "Combined cycle on gas, or on gas and liquid fuel"
          renewable: Renewable
      generation: {title: Net generation, unit: MWh, min: 0, max: 1e10, roll_up: sum}

interpretations:
  liquid_default:
    title: The factor of liquid and solid fuels in an isolated grid's mix
    clause: "TOOL07 v07.0, appendix 4"
    reason: >-
      The appendix takes it from paragraph 95(b), which gives two margins and has them weighted. Their weighted average is
      used, and not the higher operating margin.
    affects: [mix_factor]

figures:
  takes_diesel_defaults:
    title: The default margins for liquid fuel are used
    clause: "TOOL07 v07.0, para. 94; TOOL07 v07.0, para. 95"
    working: true
    formula: combined_margin == 'isolated_default' and isolated.plants in ['single', 'liquid']
  diesel_CM:
    title: Weighted average of the default margins for liquid fuel
    clause: "TOOL07 v07.0, para. 94; TOOL07 v07.0, para. 95"
    unit: tCO2/MWh
    working: true
    formula: w_OM * diesel_OM + (1 - w_OM) * diesel_BM
  mix_factor:
    title: Default factor of a plant of the isolated grid
    clause: "TOOL07 v07.0, appendix 4"
    per: [isolated_supply]
    unit: tCO2/MWh
    working: true
    cases:
      - {when: row.plant_type == 'liquid_or_solid', then: diesel_CM}
      - {when: row.plant_type == 'liquid_combined_cycle', then: liquid_cycle_factor}
      - {when: row.plant_type == 'gas_open_cycle', then: gas_open_factor}
      - {when: row.plant_type == 'gas_combined_cycle', then: gas_cycle_factor}
      - then: 0
  isolated_CM:
    title: Simplified combined margin of an isolated grid
    clause: "TOOL07 v07.0, para. 94; TOOL07 v07.0, para. 95; TOOL07 v07.0, para. 96; TOOL07 v07.0, para. 97; TOOL07 v07.0, appendix 4"
    unit: tCO2/MWh
    working: true
    cases:
      - {when: combined_margin == 'similar_plant', then: isolated.similar_factor}
      - when: combined_margin == 'isolated_mix'
        then: sum(mix_factor[p] * p.generation for p in isolated_supply) / sum(p.generation for p in isolated_supply)
      - {when: takes_diesel_defaults, then: diesel_CM}
      - {when: isolated.plants == 'mixed', then: "quantity(0.40, 'tCO2/MWh')"}
      - {when: isolated.plants == 'mixed_gas', then: "quantity(0.32, 'tCO2/MWh')"}
      - {when: isolated.plants == 'combined_cycle', then: "quantity(0.27, 'tCO2/MWh')"}
      - then: quantity(0.20, 'tCO2/MWh')
