inputs:
  use:
    title: Whose consumption this is
    clause: TOOL05 v03.0, para. 11; TOOL05 v03.0, para. 16
    type: choice
    choices: {project: The project's, baseline: The baseline's, leakage: That of a source of leakage}
  supply_scenario:
    title: Where the electricity comes from
    help: Left out, it is read from each year's supply, and a year with both sources is case C.III.
    clause: TOOL05 v03.0, para. 5; TOOL05 v03.0, para. 14; TOOL05 v03.0, para. 29
    type: choice
    choices:
      as_supplied: As each year's supply shows
      a: "Scenario A: the grid alone"
      b: "Scenario B: captive plant that is off the grid"
      c1: "Case C.I: both, and the project changes only what the grid supplies"
      c2: "Case C.II: both, and the project changes only what the captive plant generates"
      c3: "Case C.III: both, and the project may change either"
    default: as_supplied
  supply_justification:
    title: Why case C.I or C.II applies, and the evidence
    clause: TOOL05 v03.0, para. 30
    type: text
    optional: true
  captive_renewables:
    title: Captive renewable plant supplies the project, the baseline or a source of leakage
    clause: TOOL05 v03.0, para. 7
    type: boolean
    default: >-
      any(given(s.captive_without_fuel) and s.captive_without_fuel > 0 for s in supply)
      or given(fuels) and any(names_a_biofuel(f.fuel) for f in fuels)
  default_factors:
    title: Take the conservative default for a factor that is not given
    clause: TOOL05 v03.0, para. 20(a); TOOL05 v03.0, para. 28
    type: boolean
    default: false
  grid_option:
    title: How the grid's factor is found
    clause: TOOL05 v03.0, para. 18
    type: choice
    choices: {a1: "Option A1: the combined margin", a2: "Option A2: the default"}
    default: "= 'a2' if takes_defaults and not grid.is_described and not any(given(s.grid_ef) for s in supply) else 'a1'"
  hydro_share:
    title: Share of hydro power in the grid's generation
    help: The mean of the last five years, or from long-term averages. Only the lower default of option A2 needs it.
    clause: TOOL05 v03.0, para. 20(b)
    min: 0
    max: 1
  captive_option:
    title: How the captive plant's emissions are found
    clause: TOOL05 v03.0, para. 21; TOOL05 v03.0, para. 33
    type: choice
    choices:
      b1: "Option B1: a factor from its fuel and generation"
      b2: "Option B2: the default factor"
      b3: "Option B3: all the fuel that it burns"
      b4: "Option B4: its rated capacity"
    default: "= 'b2' if takes_defaults and not given(fuels) else 'b1'"
  cogeneration:
    title: Heat from the captive plant
    clause: TOOL05 v03.0, para. 22(a); TOOL05 v03.0, para. 22(b)
    type: choice
    choices: {no_heat: It gives none, ignore: It is ignored, allocate: Part of the fuel is set against it}
    default: "= 'allocate' if has_heat else 'no_heat'"
  boiler_efficiency:
    title: Efficiency of the boiler that would otherwise give the heat
    symbol: η_{boiler}
    help: State it only if it was measured on a heat-only boiler that runs at the site.
    clause: TOOL05 v03.0, parameter table 7
    min: 0.2
    max: 1.1
    default: 0.6 if use == 'baseline' else 1
  fuel_mix:
    title: CO2 factor for a cogeneration plant that has burnt several fuels
    help: One choice holds for the whole crediting period.
    clause: TOOL05 v03.0, para. 26(b); TOOL05 v03.0, para. 27
    type: choice
    choices:
      one_fuel: That of the fuel that credits least
      outside_control: The mean, as the project's participants do not control the mix
      before_and_now: The mean before the project or the mean now, whichever credits less
    default: one_fuel
  start_up_fuel:
    title: Fuel that serves only to start the cogeneration plant
    clause: TOOL05 v03.0, footnote 3
    type: choice
    choices: fuel_names
    open: true
    optional: true
  project_first_year:
    title: First year of the project
    help: Rows of supply and fuels for earlier years are the captive plant's history, and are not assessed.
    clause: TOOL05 v03.0, para. 25; TOOL05 v03.0, para. 26(b)
    type: year
  captive_plant_stopped:
    title: No captive plant runs at the baseline's site any longer
    clause: TOOL05 v03.0, para. 25
    type: boolean
    default: false
  captive_capacity:
    title: Rated capacity of the captive plant, for option B4
    symbol: PP_{CP}
    clause: TOOL05 v03.0, parameter table 1
    unit: MW
    above: 0
    max: 10000

tables:
  supply:
    title: Electricity supply
    clause: TOOL05 v03.0, parameter table 10; TOOL05 v03.0, parameter table 11
    key: [year]
    records: periods
    period: loose
    steady: {other_mwh: {at_most: 3}}  # the limit is cdmrules' own
    columns:
      year: {title: Year, type: year}
      grid_mwh: {title: Taken from the grid, symbol: "EC_{grid}", unit: MWh, min: 0, max: 8e7, roll_up: sum, monitored: Monthly, also: [grid],
                 suggested_by: [import, purchased, bought, billed, drawn, utility, grid import]}
      grid_ef:
        title: Emission factor of the grid
        symbol: EF_{grid}
        clause: TOOL05 v03.0, para. 19; TOOL05 v03.0, parameter table 2
        help: Leave it empty to compute it from the table grid.units, or from grid.published.
        unit: tCO2/MWh
        min: 0
        max: 2
        shared: true
        roll_up: mean
        weights: [grid_mwh]
        monitored: Once or yearly
        ex_ante: grid.is_fixed_ex_ante
        default_when: grid.is_described or takes_defaults
        default: grid.CM if grid.is_described else grid_default[row.year]
      grid_losses:
        title: Losses in transmission and distribution
        symbol: TDL
        clause: TOOL05 v03.0, parameter table 3
        min: 0
        max: 0.6
        shared: true
        roll_up: mean
        weights: [grid_mwh]
        default: project_losses if takes_higher_losses[row.year] else baseline_losses
      captive_mwh:
        {title: Taken from captive plant, symbol: "EC_{CAP}", unit: MWh, min: 0, max: 8e7, roll_up: sum, monitored: Monthly, also: [captive],
         suggested_by: [CPP, own plant, own power]}
      other_mwh:
        title: Of the supply, the part that does not go to production
        help: It serves only a methodology that checks the supply against the use that production explains.
        unit: MWh
        min: 0
        max: 8e7
        optional: true
        roll_up: sum
      captive_generation:
        title: Generated by that plant
        suggested_by: [generation, CPP generation, captive generation]
        mistaken_for: {words: [gross]}
        symbol: EG_{CAP}
        clause: TOOL05 v03.0, parameter table 5
        unit: MWh
        min: 0
        max: 2e8
        roll_up: sum
        monitored: Yearly
      captive_without_fuel:
        title: Of that, generated without fuel
        help: From water, wind, sun or waste heat. It serves only to check the plant's efficiency.
        unit: MWh
        min: 0
        max: 2e8
        optional: true
        roll_up: sum
      captive_heat:
        {title: Heat cogenerated by that plant, symbol: HG, clause: "TOOL05 v03.0, parameter table 6", unit: GJ, min: 0, max: 1e9, roll_up: sum}
      project_mwh:
        title: Used by all project and leakage sources on this supply
        symbol: EC_{PJ}
        help: Only where the baseline and the project draw on the same supply, and both take the same options.
        clause: TOOL05 v03.0, footnote 5
        unit: MWh
        min: 0
        max: 2e8
        optional: true
        roll_up: sum
      baseline_mwh:
        title: Used by all baseline sources on this supply
        symbol: EC_{BL}
        help: Only where the baseline and the project draw on the same supply, and both take the same options.
        clause: TOOL05 v03.0, footnote 5
        unit: MWh
        min: 0
        max: 2e8
        optional: true
        roll_up: sum
      without_project_mwh:
        title: What a source of leakage would use without the project
        help: Leave it empty if the row already gives the increase.
        clause: TOOL05 v03.0, footnote 1
        unit: MWh
        min: 0
        max: 2e8
        optional: true
        roll_up: sum
      record_days: {title: Days in the longest record, help: Set from dated records., type: integer, optional: true, roll_up: longest_step}
