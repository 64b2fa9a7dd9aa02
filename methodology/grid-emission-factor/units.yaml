# The power units, and the CO2 of each.
constants:
  GJ_per_MWh: {title: Gigajoules in a megawatt-hour, value: 3.6, unit: GJ/MWh, clause: Definition of the units}

inputs:
  zero_without_fuel_data:
    title: A unit of which only the generation is known counts as emitting nothing (option A3)
    clause: "TOOL07 v07.0, para. 50"
    type: boolean
    default: false

tables:
  units:
    title: Power units, by year
    nature: past
    help: Give emissions, or fuel with amount or volume, or fuel with efficiency. A unit that burns nothing has emissions 0.
    clause: "TOOL07 v07.0, para. 48"
    key: [year, name]
    columns:
      year: {title: Year, type: year}
      name: {title: Name, type: text, proper_name: true, also: [unit, power unit, plant], suggested_by: [station]}
      commissioned: {title: Start of supply, type: date, year_only: true, suggested_by: [COD, commissioning, commercial operation]}
      generation:
        title: Net generation
        symbol: EG_{net}
        unit: MWh
        min: -1e8
        max: 1e10
        roll_up: sum
        also: [net generation]
        suggested_by: [sent out, output]
        mistaken_for: {words: [gross]}
        default_when: row.counts_as == 'off_grid' or given(row.commissioned) and row.year < year_of(row.commissioned)
        default: off_grid_estimate[row] if row.counts_as == 'off_grid' else 0
      emissions: {title: CO2 emitted, symbol: "E_{CO2,stated}", unit: tCO2, min: 0, max: 1e10, roll_up: sum, suggested_by: [CO2]}
      low_cost: {title: It is low-cost or must-run, type: boolean, also: [must run]}
      cdm: {title: It is a registered CDM project, type: boolean, default: false}
      fuel: {like: fuel, optional: true}
      amount: {like: fuel_amount, symbol: FC, optional: true}
      volume: {like: fuel_volume, symbol: "FC_{vol}"}
      density: {like: fuel_density, symbol: ρ}
      ncv: {like: fuel_ncv, symbol: NCV, default: "ipcc_fuels[row.fuel, fuel_limit].ncv"}
      ncv_volume: {like: fuel_ncv_volume, symbol: "NCV_{vol}"}
      ef: {like: fuel_ef, symbol: "EF_{CO2}", default: "ipcc_fuels[row.fuel, fuel_limit].ef"}
      efficiency: {title: Net efficiency, symbol: η, min: 0.1, max: 0.9, optional: true}
      counts_as:
        title: What the row stands for
        type: choice
        choices:
          plant: A power plant or unit of the grid
          retrofit: Capacity added by a retrofit
          import: Net imports from a connected grid
          new_line: Imports over a recent line that is taken as a source for the build margin
          annex_i_import: Net imports from a grid that lies partly or wholly in an Annex I country
          off_grid: A class of off-grid plants
        default: plant
      import_factor: {title: Operating margin of the exporting grid, unit: tCO2/MWh, min: 0, max: 2, default: 0}
      off_grid_capacity: {title: Capacity of a class of off-grid plants, unit: MW, min: 0, max: 1000000, optional: true}
      plant_class: {title: Class for the default efficiency, type: choice, choices: plant_classes, optional: true}
      default_efficiency:
        title: Default efficiency from TOOL09
        min: 0.1
        max: 0.9
        default_when: given(row.plant_class)
        default: >-
          plant_classes[row.plant_class].older if calendar_year(row.commissioned) < 2000 else plant_classes[row.plant_class].newer
  unit_fuels:
    title: Fuels of the units that burn several
    help: Give every fuel's amount or volume, or none and the unit's efficiency.
    clause: "TOOL07 v07.0, para. 49; TOOL07 v07.0, para. 50"
    key: [year, name, fuel]
    optional: true
    columns:
      year: {title: Year, type: year}
      name: {title: Name of the unit, type: text, proper_name: true}
      fuel: {like: fuel}
      amount: {like: fuel_amount, symbol: FC}
      volume: {like: fuel_volume}
      density: {like: fuel_density}
      ncv: {like: fuel_ncv, symbol: NCV, default: "ipcc_fuels[row.fuel, fuel_limit].ncv"}
      ncv_volume: {like: fuel_ncv_volume}
      ef: {like: fuel_ef, symbol: "EF_{CO2}", default: "ipcc_fuels[row.fuel, fuel_limit].ef"}

equations:
  is_biofuel:
    title: The fuel is a biofuel, whose CO2 counts as zero
    clause: "TOOL07 v07.0, para. 6"
    takes: {fuel: text}
    formula: names_a_biofuel(fuel)

figures:
  fuel_limit:
    title: Which of the IPCC's values a named fuel takes
    clause: "TOOL07 v07.0, parameter table 2; TOOL07 v07.0, parameter table 3"
    working: true
    formula: options.fuel_defaults if given(options.fuel_defaults) else 'lower'
  supplied:
    title: Generation of a unit, or none where it draws more than it gives
    symbol: EG
    clause: "TOOL07 v07.0, para. 51"
    per: [units]
    unit: MWh
    working: true
    formula: max(0, row.generation)
  is_planned:
    title: The unit has not begun to supply by the row's year
    clause: "TOOL07 v07.0, para. 75"
    per: [units]
    working: true
    formula: given(row.commissioned) and year <= year_of(row.commissioned) and row.generation == 0
  is_import:
    title: The row is of imports
    clause: "TOOL07 v07.0, para. 25"
    per: [units]
    working: true
    formula: row.counts_as in ['import', 'new_line', 'annex_i_import']
  must_run:
    title: The unit counts as low-cost or must-run, as imports always do and off-grid plants never
    clause: "TOOL07 v07.0, para. 10; TOOL07 v07.0, para. 58"
    per: [units]
    working: true
    formula: is_import or row.counts_as != 'off_grid' and row.low_cost
  listed_energy:
    title: Energy of one of a unit's several fuels
    symbol: FE_{listed}
    clause: "TOOL07 v07.0, para. 49"
    per: [unit_fuels]
    unit: GJ
    working: true
    formula: row.volume * row.ncv_volume if given(row.volume) else row.amount * row.ncv
  listed_ef:
    title: CO2 factor of one of a unit's several fuels
    symbol: EF_{CO2,listed}
    clause: "TOOL07 v07.0, para. 6; TOOL07 v07.0, para. 49"
    per: [unit_fuels]
    unit: tCO2/TJ
    working: true
    formula: 0 if is_biofuel(row.fuel) else row.ef
  lists_amounts:
    title: The amounts of the unit's several fuels are given
    clause: "TOOL07 v07.0, para. 49"
    per: [units]
    working: true
    formula: given(unit_fuels[year, name]) and any(given(f.amount) or given(f.volume) for f in unit_fuels[year, name])
  unit_fuel_energy:
    title: Energy of a unit's fuel
    symbol: FE
    clause: "TOOL07 v07.0, para. 49"
    per: [units]
    unit: GJ
    working: true
    cases:
      - {when: lists_amounts, then: "sum(listed_energy[f] for f in unit_fuels[year, name])"}
      - {when: given(row.volume), then: row.volume * row.ncv_volume}
      - then: row.amount * row.ncv
  unit_ef:
    title: CO2 factor of a unit's fuel, or the lowest of several
    symbol: EF_{EL}
    clause: "TOOL07 v07.0, para. 6; TOOL07 v07.0, para. 50"
    per: [units]
    unit: tCO2/TJ
    working: true
    cases:
      - {when: "given(unit_fuels[year, name])", then: "min(listed_ef[f] for f in unit_fuels[year, name])"}
      - {when: given(row.fuel) and is_biofuel(row.fuel), then: 0}
      - then: row.ef
  unit_efficiency:
    title: A unit's own efficiency, or else the default
    clause: "TOOL07 v07.0, para. 49; TOOL07 v07.0, parameter table 6"
    per: [units]
    working: true
    formula: >-
      row.default_efficiency if not given(row.efficiency) and (given(row.default_efficiency) or given(row.plant_class))
      else row.efficiency
  burns_only_biofuel:
    title: Each fuel that the unit names is a biofuel
    clause: "TOOL07 v07.0, para. 6"
    per: [units]
    working: true
    formula: >-
      all(is_biofuel(f.fuel) for f in unit_fuels[year, name]) if given(unit_fuels[year, name])
      else given(row.fuel) and is_biofuel(row.fuel)
  is_fossil:
    title: The unit names a fossil fuel, or emits as a fossil unit does
    clause: "TOOL07 v07.0, para. 47"
    per: [units]
    working: true
    cases:
      - {when: "given(unit_fuels[year, name])", then: "any(names_a_fossil_fuel(f.fuel) for f in unit_fuels[year, name])"}
      - {when: given(row.fuel), then: "names_a_fossil_fuel(row.fuel) or mentions(row.fuel, ['gas', 'oil']) and not is_biofuel(row.fuel)"}
      - then: given(row.emissions) and row.emissions > low_unit_factor * supplied
  emissions_basis:
    title: What a unit's CO2 is worked out from
    clause: "TOOL07 v07.0, para. 16; TOOL07 v07.0, para. 25; TOOL07 v07.0, para. 26; TOOL07 v07.0, para. 49; TOOL07 v07.0, para. 50"
    per: [units]
    working: true
    cases:
      - {when: row.counts_as == 'annex_i_import', then: "'Annex I import'"}
      - {when: burns_only_biofuel, then: "'biofuel'"}
      - {when: given(row.emissions), then: "'stated'"}
      - {when: is_planned and not (given(row.amount) or given(row.volume)), then: "'not yet running'"}
      - {when: is_import, then: "'import factor'"}
      - {when: lists_amounts, then: "'several fuels'"}
      - {when: given(row.volume) or given(row.amount), then: "'fuel burnt'"}
      - when: given(row.fuel) or given(row.ef) or given(row.efficiency) or given(unit_fuels[year, name])
        then: "'efficiency'"
      - {when: zero_without_fuel_data, then: "'generation only'"}
      - then: "'stated'"
  stated_emissions:
    title: CO2 of a unit, by its own row
    symbol: E_{CO2,unit}
    clause: "TOOL07 v07.0, para. 25; TOOL07 v07.0, para. 26; TOOL07 v07.0, para. 49; TOOL07 v07.0, para. 50"
    per: [units]
    unit: tCO2
    working: true
    cases:
      - {when: emissions_basis == 'stated', then: row.emissions}
      - {when: emissions_basis == 'import factor', then: supplied * row.import_factor}
      - when: emissions_basis == 'several fuels'
        then: sum(fuel_CO2(listed_energy[f], listed_ef[f]) for f in unit_fuels[year, name] if listed_ef[f] > 0)
      - {when: emissions_basis == 'fuel burnt' and unit_ef > 0, then: "fuel_CO2(unit_fuel_energy, unit_ef)"}
      - when: emissions_basis == 'efficiency' and supplied > 0 and unit_ef > 0
        then: fuel_CO2(supplied * GJ_per_MWh / unit_efficiency, unit_ef)
      - then: 0
  unit_emissions:
    title: CO2 emitted by a unit
    symbol: E_{CO2}
    clause: "TOOL07 v07.0, para. 49"
    per: [units]
    unit: tCO2
    working: true
    formula: provided(stated_emissions, unit_is_possible)
