# Step 2. Rows of units that count as off_grid choose option IIa, and off_grid.defaults chooses option IIb.
constants:
  off_grid_factor: {title: Default factor of off-grid plants, symbol: "EF_{off-grid}", value: 0.8, unit: tCO2/MWh, clause: "TOOL07 v07.0, para. 35"}
  off_grid_share: {title: Default generation of off-grid plants as a share of the grid's, value: 0.1, clause: "TOOL07 v07.0, para. 36"}
  off_grid_least: {title: Least size of off-grid plants as a share of the grid's, value: 0.1, clause: "TOOL07 v07.0, para. 4"}
  standby_hours: {title: Default running time of an off-grid plant, value: 300, unit: h, clause: "TOOL07 v07.0, para. 53"}
  year_hours: {title: Hours in a year, value: 8760, unit: h, clause: "TOOL07 v07.0, para. 53"}

inputs:
  off_grid.defaults: {title: Off-grid plants are included at the default values, clause: "TOOL07 v07.0, para. 34", type: boolean, default: false, nature: design}
  off_grid.in_build_margin: {title: Off-grid plants count in the build margin too, clause: "TOOL07 v07.0, paras. 28 to 31", type: boolean, default: false}
  off_grid.renewable_project: {title: The project supplies renewable power to the grid, clause: "TOOL07 v07.0, para. 34", type: boolean}
  off_grid.load_shedding: {title: A load shedding programme makes up for a lack of capacity, clause: "TOOL07 v07.0, para. 34", type: boolean}
  off_grid.standby_only:
    title: The off-grid plants serve consumers who can switch to the grid, and run only when it fails
    clause: "TOOL07 v07.0, appendix 1, para. 16"
    type: boolean
  off_grid.grid_lacks_generation:
    title: The grid is unreliable, mainly for lack of generation
    clause: "TOOL07 v07.0, appendix 1, para. 22"
    type: boolean
  off_grid.grid_capacity: {title: Capacity of the grid's own plants, clause: "TOOL07 v07.0, para. 4", unit: MW, above: 0, max: 1e7, optional: true}
  off_grid.grid_hours:
    {title: Time in a year for which consumers have grid power, clause: "TOOL07 v07.0, para. 53", unit: h, min: 0, max: 8760, optional: true}

interpretations:
  single_survey:
    title: Off-grid plants that were surveyed in one year
    clause: "TOOL07 v07.0, para. 42"
    reason: The text asks for one calendar year of them beside three of the grid. That year stands for each of the three.
    affects: [survey_year]

figures:
  off_grid_estimate:
    title: Generation of a class of off-grid plants, from its fuel or its capacity
    clause: "TOOL07 v07.0, para. 52; TOOL07 v07.0, para. 53; TOOL07 v07.0, para. 80"
    per: [units]
    unit: MWh
    working: true
    cases:
      - when: given(row.amount) or given(row.volume) or lists_amounts
        then: unit_fuel_energy * row.default_efficiency / GJ_per_MWh
      - when: given(off_grid.grid_hours)
        then: quantity(number(row.off_grid_capacity, 'MW') * number(year_hours - off_grid.grid_hours, 'h') / 2, 'MWh')
      - then: quantity(number(row.off_grid_capacity, 'MW') * number(standby_hours, 'h'), 'MWh')
  has_off_grid_rows:
    title: The units include classes of off-grid plants
    clause: "TOOL07 v07.0, paras. 32 and 33"
    working: true
    formula: given(units) and any(u.counts_as == 'off_grid' for u in units)
  has_off_grid:
    title: Off-grid plants are included
    clause: "TOOL07 v07.0, paras. 28 to 31"
    working: true
    formula: has_off_grid_rows or off_grid.defaults
  survey_year:
    title: The latest year with rows of off-grid plants
    clause: "TOOL07 v07.0, para. 42"
    working: true
    formula: max(u.year for u in units if u.counts_as == 'off_grid')
  survey_is_recent:
    title: That year is one of the last five, or ex post the latest
    clause: "TOOL07 v07.0, para. 42"
    working: true
    formula: survey_year >= (last_year if vintage == 'ex_post' else year_of(submitted) - 5 if given(submitted) else last_year - 4)
  surveyed:
    title: The off-grid plants of that year
    clause: "TOOL07 v07.0, para. 42"
    working: true
    formula: "[u for u in units[survey_year] if u.counts_as == 'off_grid'] if has_off_grid_rows else []"
  off_grid_carried:
    title: Those plants, where they stand for a year that has none of its own
    clause: "TOOL07 v07.0, para. 42"
    per: [year]
    working: true
    formula: "[u for u in surveyed if not any(own.counts_as == 'off_grid' for own in units[year])]"
  off_grid_CO2:
    title: CO2 of the off-grid plants that are not among the year's rows
    symbol: E_{off-grid}
    clause: "TOOL07 v07.0, para. 35; TOOL07 v07.0, para. 42"
    per: [year]
    unit: tCO2
    working: true
    formula: off_grid_added * off_grid_factor if off_grid.defaults else sum(unit_emissions[u] for u in off_grid_carried)
  off_grid_is_large:
    title: Off-grid plants reach a tenth of the grid's generation or capacity
    clause: "TOOL07 v07.0, para. 4; TOOL07 v07.0, appendix 1, paras. 19 to 21"
    working: true
    formula: >-
      sum(u.generation for u in surveyed)
      >= off_grid_least * sum(u.generation for u in units[last_year] if u.counts_as != 'off_grid' and not is_import[u])
      or given(off_grid.grid_capacity)
      and sum(u.off_grid_capacity for u in surveyed) >= off_grid_least * off_grid.grid_capacity
  off_grid_added:
    title: Generation of the off-grid plants that are not among the year's rows
    symbol: EG_{off-grid}
    clause: "TOOL07 v07.0, para. 36"
    per: [year]
    unit: MWh
    working: true
    formula: >-
      off_grid_share * sum(u.generation for u in units[year] if not is_import[u]) if off_grid.defaults
      else sum(u.generation for u in off_grid_carried)
