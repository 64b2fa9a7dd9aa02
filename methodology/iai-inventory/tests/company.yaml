# A tonne of `unit` metal is one tonne of CO2. The protocol's examples take `line`, a plausible 1.62 + 0.65 + 0.23 = 2.5.
case:
  consolidation: control
  potlines: [&unit {year: 2001, facility: A, technology: CWPB, production: 1000, co2_factor: 1, cf4_factor: 0, c2f6_factor: 0}]
tests:
  Alpha acquires a facility (section 5):
    set:
      facilities: [{facility: A, controlled: true}, {facility: B, controlled: true}, {facility: C, controlled: true, acquired: 2003}]
      potlines:
        - &line {<<: *unit, production: 20000, co2_factor: 1.62, cf4_factor: 0.1, c2f6_factor: 0.025}
        - {<<: *line, facility: B, production: 20000}
        - {<<: *line, facility: C, production: 6000}
        - {<<: *line, year: 2002-2003, production: 24000}
        - {<<: *line, year: 2002-2003, facility: B, production: 24000}
        - {<<: *line, year: 2002-2003, facility: C, production: 8000}
    expect: {base_year_emissions: 115000, E_as_owned: [100000, 120000, 140000]}
  Beta divests one (section 5):
    set:
      facilities: [{facility: A, controlled: true}, {facility: B, controlled: true}, {facility: C, controlled: true, divested: 2003}]
      potlines:
        - {<<: *line, production: 10000}
        - {<<: *line, facility: B, production: 10000}
        - {<<: *line, facility: C, production: 10000}
        - {<<: *line, year: 2002-2003, production: 12000}
        - {<<: *line, year: 2002-2003, facility: B, production: 12000}
        - {<<: *line, year: 2002-2003, facility: C, production: 12000}
    expect: {base_year_emissions: 50000, E_as_owned: [75000, 90000, 60000], E_total.2003: 60000}
  Gamma acquires one that is newer than its base year (section 5):
    set:
      facilities: [{facility: A, controlled: true}, {facility: B, controlled: true}, {facility: C, controlled: true, acquired: 2003}]
      potlines:
        - {<<: *line, production: 10000}
        - {<<: *line, facility: B, production: 10000}
        - {<<: *line, year: 2002-2003, production: 12000}
        - {<<: *line, year: 2002-2003, facility: B, production: 12000}
        - {<<: *line, year: 2002, facility: C, production: 6000}
        - {<<: *line, year: 2003, facility: C, production: 8000}
      changes: [{facility: C, change: opened, date: 2002}]
    expect: {base_year_emissions: 50000, E_total: [50000, 75000, 80000], potline_has_history.2002: pass}
  Delta closes one smelter and opens another (section 5):
    set:
      potlines:
        - {<<: *line, year: 2001-2002, production: 60000}
        - {<<: *line, facility: B, production: 40000}
        - {<<: *line, year: 2003, production: 64000}
        - {<<: *line, year: 2003, facility: C, production: 80000}
      changes: [{facility: B, change: closed, date: 2002}, {facility: C, change: opened, date: 2003}]
    expect: {base_year_emissions: 250000, E_total: [250000, 150000, 360000], series_is_whole.2001: pass, potline_has_history.2003: pass}
  without control nothing counts:
    set: {facilities: [{facility: A, controlled: false, equity_share: 0.4}]}
    expect: {E_total.2001: 0}
  scopes, by equity:
    set: &scopes
      consolidation: equity
      facilities: [{facility: A, equity_share: 0.5}, {facility: Office, equity_share: 1}]
      potlines.cf4_factor: 0.1
      fuels: [{year: 2001, facility: A, fuel: gas, amount: 10, ncv: 50, ef: 60}, {year: 2001, facility: A, fuel: oil, volume: 2, ncv_volume: 35, ef: 100}]
      electricity: [{year: 2001, facility: A, consumed: 1000, resold: 100, ef: 0.4}, {year: 2001, facility: Office, consumed: 10, ef: 0.5}]
      other_sources:
        - {year: 2001, facility: A, activity: Switchgear, scope: 1, gas: SF6, emissions: 3}
        - {year: 2001, facility: A, activity: Wood, scope: biomass, emissions: 8}
    expect: {E_fuel.2001: 18.5, E_PFC.2001: 325, E_CO2.2001: 500, E_scope.2001: [845, 205, 20, 4], E_total.2001: 1050,
             E_as_owned.2001: 1050, intensity.2001: 2.1, scope_2_is_reported: pass, fuel_is_reported: pass,
             facility_has_potlines: pass}
  scopes that are not reported are not zero:
    expect: {E_scope.2001: [1000, not_applicable, not_applicable, not_applicable], reduction_achieved.2001: not_applicable}
  no resale, no Scope 3:
    set: {electricity: [{year: 2001, facility: A, consumed: 1000, ef: 0.4}]}
    expect: {E_scope.2001: [1000, 400, not_applicable, not_applicable]}
  Scope 2 from elsewhere:
    set: {other_sources: [{year: 2001, facility: A, activity: Steam, scope: 2, emissions: 3}, {year: 2001, facility: A, activity: Ships, scope: 3, emissions: 1}]}
    expect: {scope_2_is_reported: pass, E_total.2001: 1003}
  Scope 3 from elsewhere is no Scope 2:
    set: {other_sources: [{year: 2001, facility: A, activity: Ships, scope: 3, emissions: 1}], potlines.2001.B: {technology: CWPB, production: 0}}
    expect: {scope_2_is_reported: fail, E_scope.2001: [1000, not_applicable, 1, not_applicable], facility_has_potlines: pass}
  a year without its fuel and electricity is unknown:
    set: {<<: *scopes, potlines.2002.A: {technology: CWPB, production: 1}}
    expect: {E_fuel.2002: unknown, E_scope.2002.2: unknown, verdict: undetermined}
  an absolute target:
    set: &target
      target: {year: 2005, reduction: 40 %, basis: absolute}
      potlines: [{<<: *unit, cf4_factor: 0.2}, {<<: *unit, year: 2002, production: 500, cf4_factor: 0.1}]
    expect: {reduction_achieved.2002: = 1 - 825 / 2300, target_progress.2002: = (1 - 825 / 2300) / 0.4}
  an intensity target for PFCs:
    set: {<<: *target, target.basis: intensity, target.covers: pfc}
    expect: {reduction_achieved.2002: 0.5, target_progress.2002: 1.25}
