constants:
  top_of_dispatch: {title: Least top share of the dispatch order, value: 0.1, clause: "TOOL07 v07.0, para. 69"}

tables:
  dispatch:
    title: Generation of each unit in each hour, for the dispatch method
    clause: "TOOL07 v07.0, para. 68"
    key: [hour, name]
    columns:
      hour: {title: Hour, type: text}
      name: {title: Unit, type: text}
      generation: {title: Generation, symbol: EG, unit: MWh, min: 0, max: 1000000}
      order: {title: "Place in the dispatch order, from 1 for the first called", type: integer, setting: true, min: 1}
      hourly_fuel: {title: Fuel burnt in the hour, unit: t, min: 0, max: 1000000, optional: true}
      hourly_emissions: {title: CO2 of several fuels burnt in the hour, unit: tCO2, min: 0, max: 1000000, optional: true}
  project_output:
    title: Output of the project in each hour, for the dispatch method
    clause: "TOOL07 v07.0, para. 68"
    key: [hour]
    columns:
      hour: {title: Hour, type: text}
      output: {title: Output, symbol: "EG_{PJ}", unit: MWh, min: 0, max: 1000000}

figures:
  dispatched_later:
    title: Generation above each unit in an hour's dispatch order
    clause: "TOOL07 v07.0, para. 69"
    per: [project_output]
    unit: MWh
    working: true
    formula: totals_before((d, d.generation) for d in ranked((d, (d.order, d.name)) for d in dispatch[hour]))
  top_generation:
    title: The top tenth of an hour's generation, or the project's output if that is more
    clause: "TOOL07 v07.0, para. 69"
    per: [project_output]
    unit: MWh
    working: true
    formula: max(top_of_dispatch * sum(d.generation for d in dispatch[hour]), row.output)
  marginal_units:
    title: The units in that top; the one that crosses the line counts whole
    clause: "TOOL07 v07.0, para. 69"
    per: [project_output]
    working: true
    formula: "[d for d in dispatch[hour] if dispatched_later[row][d] < top_generation]"
  dispatched_emissions:
    title: CO2 of a unit in an hour, from that hour's fuel or else from the year's factor
    clause: "TOOL07 v07.0, para. 6; TOOL07 v07.0, para. 16; TOOL07 v07.0, paras. 65 to 67"
    per: [dispatch]
    unit: tCO2
    working: true
    cases:
      - when: given(units[last_year, row.name]) and emissions_basis[last_year, row.name] in ['Annex I import', 'biofuel']
        then: 0
      - {when: given(row.hourly_emissions), then: row.hourly_emissions}
      - when: given(row.hourly_fuel)
        then: fuel_CO2(row.hourly_fuel * units[last_year, row.name].ncv, unit_ef[last_year, row.name])
      - {when: row.generation == 0, then: 0}
      - then: row.generation * unit_emissions[last_year, row.name] / units[last_year, row.name].generation
  OM_hour:
    title: Operating margin of an hour
    symbol: EF_{EL,DD}
    clause: "TOOL07 v07.0, paras. 65 to 67"
    per: [project_output]
    unit: tCO2/MWh
    working: true
    formula: sum(dispatched_emissions[d] for d in marginal_units) / sum(d.generation for d in marginal_units)
