# A row is 1,600 t of CO2 and 1,089 t of PFCs.
case:
  potlines:
    - &line {year: 2004-2005, facility: N, potline: A, technology: PFPB, production: 1000, ae_minutes: 1}
    - {<<: *line, facility: S}
  electricity: &power [{year: 2004-2005, facility: N, consumed: 15000, ef: 0.5}, {year: 2004-2005, facility: S, consumed: 15000, ef: 0.5}]
tests:
  a whole case:
    expect: {series_is_whole.2004: pass, potline_has_history.2005: pass, source_is_whole.2005.S.electricity: pass,
             rows_have_their_year.N.electricity: pass, smelter_has_electricity: pass}
  a site vanishes:
    set: &gone {potlines: [*line, {<<: *line, facility: S, year: 2004}]}
    expect: {series_is_whole.2004.S: fail}
  it closed:
    set: {<<: *gone, changes: [{facility: S, change: closed, date: 2005}]}
    expect: {series_is_whole.2004.S: pass, change_is_placed: pass}
  it closed in its last year:
    set: {<<: *gone, changes: [{facility: S, potline: A, change: closed, date: 2004-01-01}]}
    expect: {series_is_whole.2004.S: pass, change_is_placed: pass}
  it closes later:
    set: {<<: *gone, changes: [{facility: S, change: closed, date: 2006}]}
    expect: {series_is_whole.2004.S: fail}
  another potline closed:
    set: {<<: *gone, changes: [{facility: S, potline: B, change: closed, date: 2005}]}
    expect: {series_is_whole.2004.S: fail, change_is_placed: fail}
  it was sold:
    set: {<<: *gone, consolidation: control, facilities: [{facility: N, controlled: true}, {facility: S, controlled: true, divested: 2005}]}
    expect: {series_is_whole.2004.S: not_applicable, listed_facility_has_rows.N: pass}
  a site appears:
    set: &new {potlines: [*line, {<<: *line, facility: S, year: 2005}]}
    expect: {potline_has_history.2005.S: fail}
  it opened:
    set: {<<: *new, changes: [{facility: S, change: opened, date: 2005}]}
    expect: {potline_has_history.2005.S: pass}
  a potline's new name:
    set: &renamed
      potlines: [{<<: *line, year: 2004}, {<<: *line, year: 2005, potline: B, production: 100}]
      changes: [{facility: N, potline: B, change: renamed, date: 2005, formerly: A}]
    expect: {series_is_whole.2004: pass, potline_has_history.2005: pass, production_is_steady.2005: fail}
  with no former name:
    set: {<<: *renamed, changes.formerly: }
    expect: {series_is_whole.2004: fail, change_is_placed: fail}
  a facility's new name:
    set:
      potlines: [{<<: *line, year: 2004}, {<<: *line, year: 2005, facility: S}]
      electricity: [{year: 2004, facility: N, consumed: 15000, ef: 0.5}, {year: 2005, facility: S, consumed: 15000, ef: 0.5}]
      changes: [{facility: S, change: renamed, date: 2005, formerly: N}]
    expect: {series_is_whole.2004: pass, potline_has_history.2005: pass, source_is_whole.2005.N: not_applicable}
  no production:
    set: {potlines.2005.S.A.production: 0}
    expect: {idle_line_is_declared.2005.S: fail}
  after a closure:
    set: {potlines.2005.S.A.production: 0, changes: [{facility: S, change: closed, date: 2005}]}
    expect: {idle_line_is_declared.2005.S: pass}
  before an opening:
    set: {potlines.2004.S.A.production: 0, changes: [{facility: S, change: opened, date: 2005}]}
    expect: {idle_line_is_declared.2004.S: pass}
  a total among the potlines:
    set: {potlines: [*line, {<<: *line, potline: B}, {<<: *line, potline: C, production: 2000}]}
    expect: {potline_is_no_total.2005.N.C: fail, potline_is_no_total.2005.N.A: pass}
  twin potlines:
    set: {potlines: [*line, {<<: *line, potline: B}]}
    expect: {potline_is_no_total: not_applicable}
  a site's electricity ends early:
    set: {electricity: [{year: 2004-2005, facility: N, consumed: 15000, ef: 0.5}, {year: 2004, facility: S, consumed: 15000, ef: 0.5}]}
    expect: {source_is_whole.2005.S.electricity: fail}
  so do its other sources:
    set:
      fuels: [{year: 2004, facility: S, fuel: diesel, amount: 1}, {year: 2004-2005, facility: N, fuel: diesel, amount: 1}]
      lime: [{year: 2005, facility: S, quicklime: 1, slaked_lime: 0}]
      soda_ash: [{year: 2004, facility: Refinery, amount: 1}]
    expect: {source_is_whole.2005.S.fuels: fail, source_is_whole.2004.S.lime: fail, source_is_whole.2005.Refinery.soda_ash: fail}
  a refinery that closed:
    set: {soda_ash: [{year: 2004, facility: Refinery, amount: 1}], changes: [{facility: Refinery, change: closed, date: 2005}]}
    expect: {source_is_whole.2005.Refinery.soda_ash: not_applicable}
  a smelter with no electricity at all:
    set: &unpowered {electricity: [{year: 2004-2005, facility: N, consumed: 15000, ef: 0.5}]}
    expect: {smelter_has_electricity.S: fail}
  which makes its own:
    set: {<<: *unpowered, fuels: [{year: 2004-2005, facility: S, fuel: natural gas, amount: 1250}]}
    expect: {smelter_has_electricity.S: pass, power_per_tonne.2005.S: 10}
  rows for a year with no potlines:
    set: {potlines: [{<<: *line, year: 2004}], carbon_balance: [{year: 2005, facility: N}]}
    expect: {rows_have_their_year.N.electricity: fail, balance_has_its_year: fail}
  a listed facility with no rows:
    set: {consolidation: equity, facilities: [{facility: N, equity_share: 1}, {facility: S, equity_share: 1}, {facility: W, equity_share: 1}]}
    expect: {listed_facility_has_rows.W: fail}
  equity with no shares:
    set: {consolidation: equity, base_year: 2004}
    expect: {shares_are_given: fail, base_year_has_rows: pass}
  a base year with no rows:
    set: {base_year: 1990, consolidation: equity, facilities: [{facility: N, equity_share: 1}, {facility: S, equity_share: 1}]}
    expect: {shares_are_given: pass, base_year_has_rows: fail, base_year_emissions: unknown}
