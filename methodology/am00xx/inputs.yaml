fields:
  pfc_method:
    title: Method
    clause: Baseline emissions, choice of method
    type: choice
    choices: {slope: Slope method, overvoltage: Overvoltage method, tabereaux: Tabereaux slope}
  kill_practice:
    title: How anode effects are killed
    clause: Baseline emissions, choice of method
    type: choice
    choices: {fast: Aggressive and fast, slow: Slow and repetitive}
    optional: true
  campaign_anode_effects:
    title: Anode effects measured in the campaign
    clause: Data and parameters monitored
    type: integer
    min: 0
    max: 100000
    from_case: {pack: iai-pfc-measurement, figure: anode_effects_measured, along: coefficient}

inputs:
  host_country: {title: Host country, clause: "Step 1, geographical area", type: choice, choices: countries, nature: past}
  project.measures:
    title: What the project does
    nature: design
    clause: Applicability, first condition
    type: choice
    many: true
    choices:
      technology_substitution: Substitutes the smelting technology
      feeding_system: Improves the feeding system
      metal_tapping: Improves metal tapping
      bath_chemistry: Improves bath chemistry
      insulation: Improves insulation
      operating_practice: Improves operating practice
  project.primary_purpose:
    title: Primary purpose
    nature: design
    clause: Applicability, first condition
    type: choice
    choices:
      reduce_pfc: Reduce PFC emissions
      improve_energy_efficiency: Improve electrical efficiency
      increase_production: Increase production
      reduce_anode_consumption: Reduce anode consumption
  project.new_potlines: {title: The project includes new potlines, clause: "Step 1, existing potlines", type: boolean, nature: design}
  project.commercial_operation_since:
    title: Start of the smelter's commercial operation
    nature: past
    clause: Applicability, first paragraph
    type: date
    year_only: true
  project.current_technology: {like: technology, title: Technology in the three years before the project, clause: Definitions, nature: past}
  project.project_technology: {like: technology, title: Technology of the project, clause: Definitions, nature: design}
  project.expansion:
    title: The project raises the capacity of the existing potlines
    nature: design
    clause: Step 1, expanded capacity
    type: boolean
  project.purchased_green_anodes:
    title: Green anodes are bought from outside the project boundary
    clause: Leakage, eq. 13
    type: boolean
  project.pdd_published:
    title: Publication of the PDD
    nature: past
    clause: Step 4, common practice
    type: date
    default: project.start
  plant_data_available:
    title: Data on the plants of the area are available
    help: If false, the area is all plants in the IAI's statistics.
    clause: Step 1, geographical area
    type: boolean
    default: true
  neighbours:
    title: Neighbouring countries
    help: They replace the land borders, as for an island state.
    clause: Step 1, geographical area
    type: choice
    choices: countries
    many: true
    default: countries[host_country].neighbours
  baseline_pfc.tier:
    title: IPCC tier of the baseline
    nature: design
    clause: Baseline emissions, choice of tier
    type: choice
    choices: {"2": Tier 2, "3": Tier 3}
  baseline_pfc.method: {like: pfc_method, nature: design}
  baseline_pfc.manual_termination:
    title: Share of anode effects terminated by hand, for Tier 2
    nature: past
    clause: Baseline emissions, choice of tier
    min: 0
    max: 1
  baseline_pfc.kill_practice: {like: kill_practice}
  baseline_pfc.measured: {title: "Date of the campaign, for Tier 3", clause: Monitoring procedures, type: date, optional: true, nature: past}
  baseline_pfc.coefficient: {like: measured_coefficient, symbol: "Coef_{BL,measured}", clause: Monitoring procedures, optional: true}
  baseline_pfc.c2f6_ratio: {like: measured_ratio, symbol: "F_{C2F6/CF4,measured}", clause: Monitoring procedures}
  baseline_pfc.uncertainty: {like: measured_uncertainty, symbol: "u_{BL,measured}", clause: "Baseline emissions, eq. 2.2", optional: true}
  baseline_pfc.anode_effects: {like: campaign_anode_effects, optional: true, nature: past}
  renewal.plants_updated:
    title: At renewal, the list of plants was brought up to date
    nature: estimate
    clause: Renewal
    type: boolean

tables:
  plants:
    title: Primary aluminium plants, the project's own among them
    suggested_by: [smelters]
    nature: past
    clause: Step 1, geographical area
    key: [name]
    columns:
      name: {title: Name, type: text, numbered: true, proper_name: true, also: [plant, smelter]}
      country: {title: Country, type: choice, choices: countries}
      technology: {like: technology, title: Its technologies, many: true}
      own: {title: This is the project's plant, type: boolean, optional: true}
  iai_plant_counts:
    title: Plants in the IAI's statistics, by technology
    nature: past
    help: "Needed only at the IAI level. Write it like {PFPB: 90, VSS: 30}."
    clause: Step 1, geographical area
    key: [technology]
    columns:
      technology: {like: technology}
      plants: {title: Number of plants, type: integer, min: 0, max: 1000, roll_up: sum, also: [count]}


references:
  boundary:
    title: Gases and sources in the project boundary, the same for baseline and project
    clause: Project boundary
    source: AM00XX draft, Table 1
    date: undated
    key: [origin, gas]
    columns:
      origin: {title: Source, type: text}
      gas: {title: Gas, type: text}
      included: {title: Included, type: boolean}
    rows:
      - {origin: Anode effects, gas: CF4, included: true}
      - {origin: Anode effects, gas: C2F6, included: true}
      - {origin: Soda ash, gas: CO2, included: false}
      - {origin: Cover gas, gas: SF6, included: false}
      - {origin: Anode consumption, gas: CO2, included: false}
      - {origin: Anode baking, gas: CO2, included: false}
      - {origin: Electricity, gas: CO2, included: true}
      - {origin: Electricity, gas: CH4, included: false}
      - {origin: Electricity, gas: N2O, included: false}
