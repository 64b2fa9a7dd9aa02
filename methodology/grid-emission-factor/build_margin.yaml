constants:
  build_share: {title: Share of generation that the newest units must reach, value: 0.2, clause: Build margin}

figures:
  newest:
    title: The units outside the CDM, newest first
    clause: Build margin
    working: true
    formula: ranked((u, (u.commissioned, u.name)) for u in units[last_year] if not u.cdm)
  build_target:
    title: A fifth of their generation
    clause: Build margin
    unit: MWh
    working: true
    formula: build_share * sum(supplied[u] for u in newest)
  newer_units:
    title: Number of units newer than each
    clause: Build margin
    working: true
    formula: totals_before((u, 1) for u in newest)
  newer_generation:
    title: Generation of the units newer than each
    clause: Build margin
    unit: MWh
    working: true
    formula: totals_before((u, supplied[u]) for u in newest)
  first_choice:
    title: The five newest units, or the newest that reach a fifth, whichever generate more
    help: Both sets start from the newest unit, so the one that generates more holds the other.
    clause: Build margin
    working: true
    formula: "[u for u in newest if newer_units[u] < 5 or newer_generation[u] < build_target]"
  is_old:
    title: The unit is over 10 years old at the end of the latest year
    clause: Build margin, later versions
    per: [units]
    working: true
    formula: row.commissioned < new_year(last_year - 9)
  young_choice:
    title: The first choice without its old units
    clause: Build margin, later versions
    working: true
    formula: "[u for u in first_choice if not is_old[u]]"
  reserves:
    title: CDM units and then the old units, each newest first
    clause: Build margin, later versions
    working: true
    formula: >-
      ranked((u, (u.commissioned, u.name)) for u in units[last_year] if u.cdm) + [u for u in newest if is_old[u]]
  reserve_generation:
    title: Generation of the reserves before each
    clause: Build margin, later versions
    unit: MWh
    working: true
    formula: totals_before((u, supplied[u]) for u in reserves)
  shortfall:
    title: Generation by which the young units fall short of a fifth
    clause: Build margin, later versions
    unit: MWh
    working: true
    formula: build_target - sum(supplied[u] for u in young_choice)
  build_set:
    title: The units of the build margin
    clause: Build margin; Build margin, later versions
    working: true
    cases:
      - when: version == 'tool07'
        then: young_choice + [u for u in reserves if reserve_generation[u] < shortfall]
      - then: first_choice
  build_units:
    title: The units chosen for the build margin
    clause: Build margin
    formula: "[u.name for u in build_set]"
  BM:
    title: Build margin
    clause: Build margin
    unit: tCO2/MWh
    format: ".4f"
    formula: provided(sum(unit_emissions[u] for u in build_set) / sum(supplied[u] for u in build_set), units_were_built)
  w_OM:
    title: Weight of the operating margin
    clause: Combined margin
    cases:
      - {when: project_type != 'other', then: 0.75}
      - {when: period_number == 1, then: 0.5}
      - {then: 0.25}
  CM:
    title: Combined margin
    clause: Combined margin
    unit: tCO2/MWh
    format: ".4f"
    formula: w_OM * OM + (1 - w_OM) * BM

sections:
  details:
    title: Grid emission factor
    blocks:
      - text: >-
          Operating margin ({operating_margin}, {years}): {OM:.4f}. Build margin: {BM:.4f}. With a weight of {w_OM} on the
          first, the combined margin is {CM:.4f} tCO2/MWh.
        caption: The units of the latest year, newest first.
        rows: u in ranked((u, (u.commissioned, u.name)) for u in units[last_year])
        columns:
          Unit: "{u.name}"
          Commissioned: "{u.commissioned}"
          MWh: "{u.generation:,.0f}"
          tCO2: "{unit_emissions[u]:,.0f}"
          Low-cost: "{u.low_cost}"
          CDM: "{u.cdm}"
          In build margin: "{u in build_set}"
