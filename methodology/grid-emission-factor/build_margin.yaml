# Step 5.
constants:
  build_share: {title: Share of generation that the newest units must reach, symbol: "s_{BM}", value: 0.2, clause: "TOOL07 v07.0, para. 75"}

inputs:
  undated_units_are_old:
    title: Rows with no start of supply are older than every unit that the build margin needs
    clause: "TOOL07 v07.0, para. 75"
    type: boolean
    default: false
  submitted:
    title: Date on which the PDD, or the request for renewal, was submitted
    help: Later units stay out of the build margin, and the ten years count back from it. Else from the end of that margin's year.
    clause: "TOOL07 v07.0, para. 72; TOOL07 v07.0, para. 75"
    type: date
    optional: true
  build_vintage:
    title: When the build margin is fixed
    help: Left out, it follows the operating margin's vintage.
    nature: design
    clause: "TOOL07 v07.0, para. 72"
    type: choice
    choices: {ex_ante: "Once, at submission", ex_post: "Each year, with the units built up to registration"}
    optional: true
    ex_ante: yes
  registration_year:
    {title: Year in which the project was registered, clause: "TOOL07 v07.0, para. 72", type: year, optional: true, nature: past}
  published.BM:
    title: Build margin as an authority has published it
    help: It takes the place of the units. Name the publication and its year as its source.
    clause: "TOOL07 v07.0, para. 77"
    unit: tCO2/MWh
    min: 0
    max: 2
    optional: true
  second_period_BM:
    {title: Build margin of the second crediting period, clause: "TOOL07 v07.0, para. 72", unit: tCO2/MWh, min: 0, max: 2, optional: true}

interpretations:
  old_sample:
    title: Which units go by efficiency, once the build margin needs units over 10 years old
    clause: "TOOL07 v07.0, para. 79"
    reason: The sentence prescribes default efficiencies for the old units, and can be read to bar the others' fuel records too.
    default: old_units
    choices:
      old_units: the old units, at default efficiencies
      all_units: the old units at default efficiencies, and the others at their own

figures:
  build_is_ex_post:
    title: The build margin is updated each year
    clause: "TOOL07 v07.0, para. 72"
    working: true
    formula: (build_vintage if given(build_vintage) else vintage) == 'ex_post'
  build_year:
    title: The year whose generation and CO2 give the build margin
    help: Beside an ex-post operating margin, an ex-ante one keeps the last year before submission.
    clause: "TOOL07 v07.0, para. 72; TOOL07 v07.0, para. 77"
    working: true
    formula: >-
      last_year if build_is_ex_post or vintage == 'ex_ante'
      else max(u.year for u in units if u.year < year_of(submitted) and u.counts_as != 'off_grid')
  is_built:
    title: The unit had begun to supply in time for the build margin
    clause: "TOOL07 v07.0, para. 72; TOOL07 v07.0, para. 75"
    per: [units]
    working: true
    cases:
      - {when: supplied == 0 and year_of(started) > build_year, then: "false"}
      - {when: build_is_ex_post and given(registration_year), then: year_of(started) <= registration_year}
      - then: not given(submitted) or started <= submitted
  taken_as_old:
    title: The row has no date, and the case says that such rows are old
    clause: "TOOL07 v07.0, para. 75"
    per: [units]
    working: true
    formula: not given(row.commissioned) and undated_units_are_old
  started:
    title: Start of supply, for ordering the units
    clause: "TOOL07 v07.0, para. 75"
    per: [units]
    working: true
    formula: new_year(1900) if taken_as_old else row.commissioned
  system_units:
    title: The units of that year, without imports, and with off-grid plants if they are chosen
    clause: "TOOL07 v07.0, para. 24; TOOL07 v07.0, paras. 28 to 31"
    working: true
    formula: >-
      [u for u in units[build_year] if u.counts_as in ['plant', 'retrofit', 'new_line']]
      + [u for u in surveyed if off_grid.in_build_margin]
  newest:
    title: The units outside the CDM, newest first, without retrofits
    clause: "TOOL07 v07.0, para. 74; TOOL07 v07.0, para. 75"
    working: true
    formula: ranked((u, (started[u], u.name)) for u in system_units if not u.cdm and u.counts_as != 'retrofit' and is_built[u])
  build_target:
    title: A fifth of the generation outside the CDM
    symbol: AEG_{20%}
    clause: "TOOL07 v07.0, para. 75"
    unit: MWh
    working: true
    formula: build_share * sum(supplied[u] for u in system_units if not u.cdm)
  newer_units:
    title: Number of units newer than each
    clause: "TOOL07 v07.0, para. 75"
    working: true
    formula: totals_before((u, 1) for u in newest)
  newer_generation:
    title: Generation of the units newer than each
    clause: "TOOL07 v07.0, para. 75"
    unit: MWh
    working: true
    formula: totals_before((u, supplied[u]) for u in newest)
  first_choice:
    title: The five newest units, or the newest that reach a fifth, whichever generate more
    help: Both sets start from the newest unit, so the one that generates more holds the other.
    clause: "TOOL07 v07.0, para. 75"
    working: true
    formula: "[u for u in newest if newer_units[u] < 5 or newer_generation[u] < build_target]"
  is_old:
    title: The unit began to supply over 10 years ago
    clause: "TOOL07 v07.0, para. 75"
    per: [units]
    working: true
    formula: started < (add_years(submitted, -10) if given(submitted) else new_year(build_year - 9))
  young_choice:
    title: The first choice without its old units
    clause: "TOOL07 v07.0, para. 75"
    working: true
    formula: "[u for u in first_choice if not is_old[u]]"
  cdm_units:
    title: The CDM units, newest first, without retrofits
    clause: "TOOL07 v07.0, para. 74; TOOL07 v07.0, para. 75"
    working: true
    formula: ranked((u, (started[u], u.name)) for u in system_units if u.cdm and u.counts_as != 'retrofit' and is_built[u])
  reserves:
    title: CDM units and then the old units, each newest first
    clause: "TOOL07 v07.0, para. 75"
    working: true
    formula: cdm_units + [u for u in newest if is_old[u]]
  reserve_generation:
    title: Generation of the reserves before each
    clause: "TOOL07 v07.0, para. 75"
    unit: MWh
    working: true
    formula: totals_before((u, supplied[u]) for u in reserves)
  shortfall:
    title: Generation by which the young units fall short of a fifth
    clause: "TOOL07 v07.0, para. 75"
    unit: MWh
    working: true
    formula: build_target - sum(supplied[u] for u in young_choice)
  keeps_first_choice:
    title: No unit of the first choice is over 10 years old, or the earlier rule is chosen
    clause: "TOOL07 v07.0, para. 75"
    working: true
    formula: version == 'acm0002' or count(young_choice) == count(first_choice)
  build_sample:
    title: The group that the build margin uses
    clause: "TOOL07 v07.0, para. 75; TOOL07 v07.0, para. 76"
    working: true
    cases:
      - {when: keeps_first_choice, then: "'the newest units'"}
      - {when: "sum(supplied[u] for u in cdm_units) >= shortfall", then: "'young units and CDM units'"}
      - then: "'young, CDM and old units'"
  build_set:
    title: The units of the build margin
    clause: "TOOL07 v07.0, para. 75"
    working: true
    cases:
      - {when: keeps_first_choice, then: first_choice}
      - then: young_choice + [u for u in reserves if reserve_generation[u] < shortfall]
  build_units:
    title: The units chosen for the build margin
    clause: "TOOL07 v07.0, para. 75"
    applies: uses_sample
    formula: "[u.name for u in build_set]"
  by_efficiency:
    title: The units of the build margin whose CO2 must come from an efficiency
    clause: "TOOL07 v07.0, para. 79"
    working: true
    formula: >-
      [u for u in build_set if build_sample == 'young, CDM and old units' and not is_import[u]
      and (is_old[u] or options.old_sample == 'all_units') and not (given(u.emissions) and u.emissions == 0)
      and not burns_only_biofuel[u]]
  build_emissions:
    title: CO2 of a unit in the build margin
    symbol: E_{BM}
    clause: "TOOL07 v07.0, para. 78; TOOL07 v07.0, para. 79"
    per: [units]
    unit: tCO2
    working: true
    cases:
      - when: row in by_efficiency
        then: fuel_CO2(supplied * GJ_per_MWh / (row.default_efficiency if is_old else unit_efficiency), unit_ef)
      - then: unit_emissions
  BM_of_units:
    title: Build margin of the chosen units
    symbol: EF_{BM}
    clause: "TOOL07 v07.0, para. 77"
    unit: tCO2/MWh
    working: true
    formula: >-
      provided(provided(sum(build_emissions[u] for u in build_set) / sum(supplied[u] for u in build_set), units_were_built),
      sample_is_dated)
  uses_sample:
    title: The build margin is worked out from units
    clause: "TOOL07 v07.0, para. 72; TOOL07 v07.0, para. 81"
    working: true
    formula: combined_margin == 'weighted' and not given(published.BM) and not (period_number == 3 and given(second_period_BM))
  BM:
    title: Build margin
    symbol: EF_{grid,BM}
    clause: "TOOL07 v07.0, para. 36; TOOL07 v07.0, para. 72; TOOL07 v07.0, para. 77; TOOL07 v07.0, para. 91; TOOL07 v07.0, para. 94; TOOL07 v07.0, para. 95"
    unit: tCO2/MWh
    format: ".4f"
    applies: has_build_margin
    cases:
      - {when: takes_diesel_defaults, then: diesel_BM}
      - {when: combined_margin == 'simplified', then: default_BM}
      - {when: period_number == 3 and given(second_period_BM), then: second_period_BM}
      - {when: not uses_sample, then: published.BM}
      - when: off_grid.defaults and off_grid.in_build_margin
        then: (BM_of_units + off_grid_share * off_grid_factor) / (1 + off_grid_share)
      - then: BM_of_units
