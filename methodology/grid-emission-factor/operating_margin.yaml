constants:
  GJ_per_MWh: {title: Gigajoules in a megawatt-hour, value: 3.6, unit: GJ/MWh, clause: Definition of the units}
  top_of_dispatch: {title: Top share of the dispatch order, value: 0.1, clause: "Operating margin, dispatch data"}

dimensions:
  year: {title: Year, labels: years}

figures:
  last_year:
    title: The latest year
    clause: Operating margin
    working: true
    formula: max(u.year for u in units)
  years:
    title: The last three years
    clause: Operating margin
    working: true
    formula: sorted(unique(u.year for u in units if u.year > last_year - 3))
  supplied:
    title: Generation of a unit, or none where it draws more than it gives
    clause: Operating margin; Build margin
    per: [units]
    unit: MWh
    working: true
    formula: max(0, row.generation)
  unit_fuel_energy:
    title: Energy of a unit's fuel
    clause: Operating margin, factor of a unit
    per: [units]
    unit: GJ
    working: true
    formula: row.volume * row.ncv_volume if given(row.volume) else row.amount * row.ncv
  stated_emissions:
    title: CO2 of a unit, by its own row
    clause: Operating margin, factor of a unit
    per: [units]
    unit: tCO2
    working: true
    cases:
      - when: given(row.emissions)
        then: row.emissions
      - when: given(row.volume) or given(row.amount)
        then: fuel_CO2(unit_fuel_energy, row.ef)
      - when: given(row.fuel) or given(row.ef) or given(row.efficiency)
        then: fuel_CO2(supplied * GJ_per_MWh / row.efficiency, row.ef)
      - then: row.emissions
  unit_emissions:
    title: CO2 emitted by a unit
    clause: Operating margin, factor of a unit
    per: [units]
    unit: tCO2
    working: true
    formula: provided(stated_emissions, unit_is_possible)
  low_cost_share:
    title: Share of low-cost and must-run sources, over the last five years
    clause: Operating margin, simple
    format: ".1%"
    formula: >-
      sum(supplied[u] for u in units if u.year > last_year - 5 and u.low_cost)
      / sum(supplied[u] for u in units if u.year > last_year - 5)
  generation:
    title: Generation of all units
    clause: Operating margin
    per: [year]
    unit: MWh
    working: true
    formula: sum(u.generation for u in units[year])
  low_cost_generation:
    title: Generation of the low-cost and must-run units
    clause: Operating margin
    per: [year]
    unit: MWh
    working: true
    formula: sum(u.generation for u in units[year] if u.low_cost)
  other_emissions:
    title: CO2 from the other units
    clause: Operating margin
    per: [year]
    unit: tCO2
    working: true
    formula: sum(unit_emissions[u] for u in units[year] if not u.low_cost)
  low_cost_level:
    title: The load up to which low-cost sources fill the load duration curve
    clause: Operating margin, simple adjusted
    per: [year]
    unit: MW
    working: true
    formula: fill_level([h.load for h in load[year]], low_cost_generation / quantity(1, 'h'))
  margin_share:
    title: Lambda, the share of hours in which low-cost sources are on the margin
    clause: Operating margin, simple adjusted
    per: [year]
    applies: operating_margin == 'simple_adjusted'
    cases:
      - when: given(load[year]) and not given(margin_shares[year])
        then: count(h for h in load[year] if h.load < low_cost_level) / count(load[year])
      - then: margin_shares[year].share
  OM_adjusted:
    title: Simple adjusted operating margin of a year
    clause: Operating margin, simple adjusted
    per: [year]
    unit: tCO2/MWh
    working: true
    formula: >-
      (1 - margin_share) * other_emissions / (generation - low_cost_generation)
      + (margin_share * sum(unit_emissions[u] for u in units[year] if u.low_cost) / low_cost_generation
      if margin_share > 0 else 0)
  dispatched_later:
    title: Generation above each unit in an hour's dispatch order
    clause: Operating margin, dispatch data
    per: [project_output]
    unit: MWh
    working: true
    formula: totals_before((d, d.generation) for d in ranked((d, (d.order, d.name)) for d in dispatch[hour]))
  top_generation:
    title: The top tenth of an hour's generation
    clause: Operating margin, dispatch data
    per: [project_output]
    unit: MWh
    working: true
    formula: top_of_dispatch * sum(d.generation for d in dispatch[hour])
  marginal_units:
    title: The units in that tenth; the one that crosses the line counts whole
    clause: Operating margin, dispatch data
    per: [project_output]
    working: true
    formula: "[d for d in dispatch[hour] if dispatched_later[row][d] < top_generation]"
  OM_hour:
    title: Operating margin of an hour
    clause: Operating margin, dispatch data
    per: [project_output]
    unit: tCO2/MWh
    working: true
    formula: >-
      sum(d.generation * unit_emissions[last_year, d.name] / units[last_year, d.name].generation for d in marginal_units)
      / sum(d.generation for d in marginal_units)
  OM:
    title: Operating margin
    clause: Operating margin
    unit: tCO2/MWh
    format: ".4f"
    cases:
      - when: operating_margin == 'simple'
        then: sum(other_emissions for year in years) / sum(generation - low_cost_generation for year in years)
      - when: operating_margin == 'simple_adjusted'
        then: sum(OM_adjusted * generation for year in years) / sum(generation for year in years)
      - when: operating_margin == 'dispatch'
        then: sum(OM_hour[h] * h.output for h in project_output if h.output > 0) / sum(h.output for h in project_output)
      - then: sum(unit_emissions[u] for year in years for u in units[year]) / sum(generation for year in years)
