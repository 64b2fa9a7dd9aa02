# Step 4.
inputs:
  published.OM:
    title: Operating margin as an authority has published it
    help: It takes the place of the units. Name the publication and its years as its source.
    clause: "TOOL07 v07.0, para. 38"
    unit: tCO2/MWh
    min: 0
    max: 2
    optional: true
  fuel_totals.no_unit_data: {title: The data of single units cannot be had, clause: "TOOL07 v07.0, para. 47; TOOL07 v07.0, para. 71", type: boolean}
  fuel_totals.clean_low_cost: {title: Only nuclear and renewable plants count as low-cost, clause: "TOOL07 v07.0, para. 47", type: boolean}

tables:
  system_fuels:
    title: Fuel burnt in the whole grid, in place of each unit's (option B)
    clause: "TOOL07 v07.0, paras. 54 and 55"
    key: [year, fuel]
    optional: true
    columns:
      year: {title: Year, type: year}
      fuel: {like: fuel}
      amount: {like: fuel_amount, symbol: FC}
      volume: {like: fuel_volume}
      density: {like: fuel_density}
      ncv: {like: fuel_ncv, symbol: NCV, default: "ipcc_fuels[row.fuel, fuel_limit].ncv"}
      ncv_volume: {like: fuel_ncv_volume}
      ef: {like: fuel_ef, symbol: "EF_{CO2}", default: "ipcc_fuels[row.fuel, fuel_limit].ef"}
  margin_shares:
    title: Share of hours in which low-cost sources are on the margin, for the simple adjusted method
    clause: "TOOL07 v07.0, paras. 59 and 60"
    key: [year]
    columns:
      year: {title: Year, type: year}
      share: {title: Lambda, min: 0, max: 1, also: [lambda]}
  load:
    title: Hourly load, from which that share is found if it is not given
    clause: "TOOL07 v07.0, paras. 59 and 60"
    key: [year, hour]
    columns:
      year: {title: Year, type: year}
      hour: {title: Hour, type: text, numbered: true}
      load: {title: Load, unit: MW, min: 0, max: 5000000}

interpretations:
  margin_hours:
    title: The hours in which low-cost sources are on the margin
    clause: "TOOL07 v07.0, appendix 3"
    reason: >-
      They are the hours whose load lies below the level that low-cost sources fill, as the appendix's figure 5 draws them.
      Its words name the other hours, which would put these sources on the margin most when they supply least.
    affects: [low_cost_level]

figures:
  generation:
    title: Generation of all units
    symbol: EG_{total}
    clause: "TOOL07 v07.0, para. 48"
    per: [year]
    unit: MWh
    working: true
    formula: sum(u.generation for u in units[year]) + off_grid_added
  low_cost_generation:
    title: Generation of the low-cost and must-run units
    symbol: EG_{LCMR}
    clause: "TOOL07 v07.0, para. 46"
    per: [year]
    unit: MWh
    working: true
    formula: sum(u.generation for u in units[year] if must_run[u])
  system_emissions:
    title: CO2 from all the fuel burnt in the grid
    symbol: E_{system}
    clause: "TOOL07 v07.0, paras. 54 and 55"
    per: [year]
    unit: tCO2
    working: true
    formula: >-
      sum(fuel_CO2(f.volume * f.ncv_volume if given(f.volume) else f.amount * f.ncv, f.ef)
      for f in system_fuels[year] if not is_biofuel(f.fuel))
  other_emissions:
    title: CO2 from the other units
    symbol: E_{other}
    clause: "TOOL07 v07.0, para. 45; TOOL07 v07.0, para. 46; TOOL07 v07.0, para. 47; TOOL07 v07.0, para. 48"
    per: [year]
    unit: tCO2
    working: true
    cases:
      - {when: "given(system_fuels[year])", then: "provided(system_emissions, fuel_totals_are_allowed)"}
      - then: sum(unit_emissions[u] for u in units[year] if not must_run[u]) + off_grid_CO2
  low_cost_emissions:
    title: CO2 from low-cost and must-run sources
    symbol: E_{LCMR}
    clause: "TOOL07 v07.0, paras. 56 and 57"
    per: [year]
    unit: tCO2
    working: true
    formula: sum(unit_emissions[u] for u in units[year] if must_run[u])
  all_emissions:
    title: CO2 from all units and imports
    symbol: E_{all}
    clause: "TOOL07 v07.0, para. 70"
    per: [year]
    unit: tCO2
    working: true
    cases:
      - when: given(system_fuels[year])
        then: other_emissions + sum(unit_emissions[u] for u in units[year] if is_import[u])
      - then: sum(unit_emissions[u] for u in units[year]) + off_grid_CO2
  low_cost_level:
    title: The load up to which low-cost sources fill the load duration curve
    clause: "TOOL07 v07.0, para. 62; TOOL07 v07.0, appendix 3"
    per: [year]
    unit: MW
    working: true
    formula: fill_level([h.load for h in load[year]], low_cost_generation / quantity(1, 'h'))
  takes_default_lambda:
    title: Lambda is the default, as only the range of the load is known
    clause: "TOOL07 v07.0, para. 61"
    per: [year]
    working: true
    formula: given(load_range[year]) and not given(load[year]) and not given(margin_shares[year])
  margin_share:
    title: Lambda, the share of hours in which low-cost sources are on the margin
    clause: "TOOL07 v07.0, paras. 59 and 60; TOOL07 v07.0, para. 61; TOOL07 v07.0, para. 62"
    per: [year]
    applies: year in margin_years and operating_margin == 'simple_adjusted'
    cases:
      - when: takes_default_lambda
        then: provided(max(d.share for d in default_lambdas if d.least <= low_cost_share), default_lambda_is_allowed)
      - when: given(load[year]) and not given(margin_shares[year])
        then: count(h for h in load[year] if h.load < low_cost_level) / count(load[year])
      - then: margin_shares[year].share
  OM_adjusted:
    title: Simple adjusted operating margin of a year
    symbol: EF_{grid,OM-adj}
    clause: "TOOL07 v07.0, paras. 56 and 57"
    per: [year]
    unit: tCO2/MWh
    working: true
    formula: >-
      ((1 - margin_share) * other_emissions / (generation - low_cost_generation) if margin_share < 1 else 0)
      + (margin_share * low_cost_emissions / low_cost_generation if margin_share > 0 else 0)
  OM_of_units:
    title: Operating margin by the chosen method
    symbol: EF_{OM}
    clause: "TOOL07 v07.0, para. 46; TOOL07 v07.0, paras. 56 and 57; TOOL07 v07.0, paras. 63 and 64; TOOL07 v07.0, para. 70"
    unit: tCO2/MWh
    working: true
    cases:
      - when: operating_margin == 'simple'
        then: sum(other_emissions for year in margin_years) / sum(generation - low_cost_generation for year in margin_years)
      - when: operating_margin == 'simple_adjusted'
        then: sum(OM_adjusted * generation for year in margin_years) / sum(generation for year in margin_years)
      - when: operating_margin == 'dispatch'
        then: sum(OM_hour[h] * h.output for h in project_output if h.output > 0) / sum(h.output for h in project_output)
      - then: sum(all_emissions for year in margin_years) / sum(generation for year in margin_years)
  OM:
    title: Operating margin
    symbol: EF_{grid,OM}
    clause: "TOOL07 v07.0, para. 38; TOOL07 v07.0, para. 94; TOOL07 v07.0, para. 95"
    unit: tCO2/MWh
    format: ".4f"
    applies: has_margins or takes_diesel_defaults
    cases:
      - {when: uses_units, then: OM_of_units}
      - {when: has_margins, then: published.OM}
      - then: diesel_OM
