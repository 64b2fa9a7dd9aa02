# Which facilities, potlines and years each check reaches. The figures are illustrative, and one tonne of metal is enough.
case:
  potlines: [&line {year: 2004-2005, facility: N, potline: A, technology: PFPB, production: 1, ae_minutes: 1}]
tests:
  a facility that counts, one with no share, an idle one and an anode plant:
    set:
      consolidation: equity
      facilities:
        - {facility: N, equity_share: 0.5}
        - {facility: Other, equity_share: 0}
        - {facility: Idle, equity_share: 1}
        - {facility: Anodes, equity_share: 0.01}
      potlines:
        - {<<: *line, net_anode_consumption: 0.4, cell_days: 1}
        - {<<: *line, facility: Other, net_anode_consumption: 0.4}
        - {<<: *line, facility: Other, potline: B, production: 0}
        - {<<: *line, facility: Idle, production: 0, cell_days: 1}
      baking:
        - &furnace {year: 2004-2005, facility: N, furnace_type: other, baked_anodes: 0.4, green_weight: 1.05, baked_weight: 1}
        - {<<: *furnace, facility: Anodes, year: 2005}
      electricity:
        - &power {year: 2004-2005, facility: N, consumed: 15, ef: 0.5}
        - {<<: *power, facility: Other}
        - {<<: *power, facility: Idle}
      fuels:
        - &gas {year: 2004-2005, facility: N, fuel: gas, amount: 1, ncv: 50, ef: 56}
        - {<<: *gas, facility: Other}
        - {<<: *gas, facility: Idle}
    expect:
      site_name.N: N
      anodes_consumed.2005.N: 0.4
      PFC_counted.2005.N: = 0.5 * 0.143 * (6.5 + 0.121 * 9.2)
      E_potline.2005.N: = 0.5 * (0.4 * 0.976 * 44 / 12 + 0.143 * (6.5 + 0.121 * 9.2))
      table_emissions.2005.N.baking: = (0.42 * 0.995 - 0.4 + 0.015 * 0.4 * 0.955) * 44 / 12
      table_emissions.2005.N.electricity: 7.5
      table_years.Anodes.baking: [2005]
      is_running.2005.N: true
      is_running.2005.Idle: false
      is_comparable.2004.N: false
      anodes_suit_metal.2005.N: pass
      anodes_suit_metal.2005.Other: not_applicable
      anodes_suit_metal.2005.Anodes: not_applicable
      power_suits_metal.2005.N: pass
      power_suits_metal.2005.Other: not_applicable
      power_suits_metal.2005.Idle: not_applicable
      fuel_suits_metal.2005.N: pass
      fuel_suits_metal.2005.Other: not_applicable
      fuel_suits_metal.2005.Idle: not_applicable
      series_is_whole.2004.N: pass
      series_is_whole.2004.Idle: not_applicable
      potline_has_history.2005.N: pass
      potline_has_history.2004.N: not_applicable
      potline_has_history.2005.Other.A: not_applicable
      potline_has_history.2005.Idle: not_applicable
      idle_line_is_declared.2005.N: not_applicable
      idle_line_is_declared.2005.Other.B: not_applicable
      production_is_steady.2005.N: pass
      production_is_steady.2005.Other.A: not_applicable
      anode_effects_occur.2005.N: pass
      anode_effects_occur.2005.Idle: not_applicable
      anode_effects_are_usual.2005.N: pass
      anode_effects_are_usual.2005.Idle: not_applicable
      cells_suit_metal.2005.N: pass
      cells_suit_metal.2005.Idle: not_applicable
      source_is_whole.2005.N.lime: not_applicable
      rows_have_their_year.N.lime: not_applicable
      rows_have_their_year.Other.fuels: not_applicable
      smelter_has_electricity.Other: not_applicable
      smelter_has_electricity.Anodes: not_applicable
      listed_facility_has_rows.Other: not_applicable
      stake_is_plausible.Anodes: pass
      uncontrolled_is_shown: not_applicable
  potlines that start and stop:
    set:
      potlines:
        - *line
        - {<<: *line, potline: Starts, year: 2004, production: 0}
        - {<<: *line, potline: Starts, year: 2005}
        - {<<: *line, potline: Stops, year: 2004}
        - {<<: *line, potline: Stops, year: 2005, production: 0}
        - {<<: *line, facility: S, potline: Opened, production: 0}
        - {<<: *line, facility: W, potline: Rises, year: 2004, ae_minutes: 0}
        - {<<: *line, facility: W, potline: Rises, year: 2005}
        - {<<: *line, facility: W, potline: Falls, year: 2004}
        - {<<: *line, facility: W, potline: Falls, year: 2005, ae_minutes: 0}
      changes:
        - {facility: N, potline: Stops, change: closed, date: 2006}
        - {facility: S, potline: Opened, change: opened, date: 2004}
    expect:
      production_is_steady.2005.N.Starts: not_applicable
      production_is_steady.2005.N.Stops: not_applicable
      rate_is_steady.2005.W: not_applicable
      potline_is_no_total.2005.N.A: not_applicable
      potline_is_no_total.2005.N.Stops: pass
      idle_line_is_declared.2005.N.Stops: fail
      idle_line_is_declared.2004.S: pass
      idle_line_is_declared.2005.S: fail
      change_is_placed: pass
  plants with no potlines run between the changes declared:
    set:
      potlines.2003.N.A: {technology: PFPB, production: 1, ae_minutes: 1}
      calcining: [{year: 2003-2004, facility: Closes, green_coke: 1000, calcined_coke: 700, dust: 0}]
      other_sources:
        - &kiln {year: 2004, facility: Old, activity: Kiln, scope: 1, emissions: 1}
        - {<<: *kiln, facility: Old, year: 2005, scope: 3}
        - {<<: *kiln, facility: New, year: 2005}
        - {<<: *kiln, facility: Opens, year: 2005}
      changes:
        - {facility: Closes, change: closed, date: 2006}
        - {facility: Opens, change: opened, date: 2005}
        - {facility: Opens, change: process, date: 2006}
        - {facility: New, change: renamed, date: 2005, formerly: Old}
    expect:
      is_running.2005.Closes: true
      is_running.2004.Opens: false
      is_running.2005.Opens: true
      is_running.2004.Old: true
      is_running.2005.Old: false
      is_running.2004.New: false
      is_running.2005.New: true
      table_years.Closes.calcining: [2003, 2004]
      table_years.Old.other_sources: [2004]
      nearest_year.2005.Closes.calcining: 2004
      smelter_has_electricity: not_applicable
  other ways to account for power:  # 2 t of gas are 100 GJ, which could make 16.7 MWh
    set:
      potlines:
        - *line
        - {<<: *line, facility: Stated}
        - {<<: *line, facility: Half}
        - {<<: *line, facility: Own, year: 2004, production: 0}
        - {<<: *line, facility: Own, year: 2005}
      electricity: [{year: 2005, facility: N, consumed: 1, ef: 0.5}]
      fuels: [{<<: *gas, facility: Half, year: 2005, amount: 2}, {<<: *gas, facility: Own, year: 2005, amount: 2}]
      other_sources:
        - {year: 2005, facility: N, activity: Power, scope: 2, emissions: 7}
        - {year: 2005, facility: Stated, activity: Power, scope: 2, emissions: 7}
        - {year: 2005, facility: Half, activity: Kiln, scope: 1, emissions: 7}
    expect:
      power_suits_metal.2005.N: pass
      smelter_has_electricity.Stated: pass
      smelter_has_electricity.Half: fail
      smelter_has_electricity.Own: pass
