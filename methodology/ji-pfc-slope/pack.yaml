format: 1
title: PFC reductions by the slope method, as in the Krasnoyarsk JI project
version: "4"
source: RUSAL, monitoring report 2.1 of 30 June 2010 for JI project 0111, Krasnoyarsk aluminium smelter
headline: [BE, PE, ER]
workbook:
  Emissions and reductions: {files: [equations, pack]}
  Crediting: {files: [crediting], packs: [crediting]}
total: creditable_total
credits: [ER_potline, CER]
materiality: materiality_threshold
imports:
  - pack: pfc
  - pack: anode-effect-log
  - pack: crediting
    with:
      estimates_start: crediting_period.start if given(crediting_period.start) else new_year(1900)

clauses: [Section A.1, Section B.1, "Section C.1, formula 1", "Section C.2, formula 2", "Section C.3, formula 3"]
not_encoded:
  Section B.1, metal in progress: Production is an input. The report gives no figures for weighing it or for metal in the pots.
  Section B.1, uncertainty of the slopes: The formulas apply no discount. A case may give it for `sweep`, and iai-pfc-measurement combines it.
  Sections B.2 to B.5: They describe storage and management, and hold no rule or figure.

inputs:
  crediting_period.start: {title: First day that can be credited, clause: Section A.1, type: date, optional: true}
  crediting_period.end: {title: Last day that can be credited, clause: Section A.1, type: date, optional: true}
  campaign.measured: {title: Date on which the slopes were measured, clause: Section A.1, type: date, year_only: true, optional: true, ex_ante: no}
  campaign.anode_effects:
    {title: Fewest anode effects measured for a technology, clause: Section B.1, type: integer, min: 0, optional: true, ex_ante: no}

tables:
  monitoring:
    title: Potrooms, by year
    clause: Section B.1
    key: [year, potline]
    records: periods
    output: production
    period: strict
    columns:
      year: {like: year}
      potline: {like: potline}
      technology: {title: Technology, type: text, optional: true, also: [technology of electrolysis]}
      production: {like: production, monitored: Monthly}
      aef: {like: logged_aef, symbol: "AEF_{p}", monitored: Constantly}
      aed: {like: logged_aed, symbol: "AED_{p}", monitored: Constantly}
      baseline_aef: {like: aef, title: Baseline anode effect frequency, symbol: "AEF_{b}", also: [], interval: false, ex_ante: yes}
      baseline_aed:
        like: aed
        title: Baseline anode effect duration
        symbol: AED_{b}
        also: []
        ex_ante: yes
        interval: false
        weights: [baseline_aef * cell_days, baseline_aef * cells * days, baseline_aef * production, baseline_aef * days]
      slope:
        title: Slope coefficient for CF4
        symbol: S_{CF4}
        unit: kg/t/(min/cell-day)
        above: 0
        max: 1
        shared: true
        monitored: Every three years
        also: [slope coefficient, slope coefficient CF4]
        from_case: {pack: iai-pfc-measurement, figure: slope}
      c2f6_ratio:
        like: c2f6_ratio
        symbol: F_{C2F6/CF4}
        monitored: Every three years
        from_case: {pack: iai-pfc-measurement, figure: c2f6_ratio, along: slope}
      cells: {like: cells}
      cell_days: {like: counted_cell_days}
      anode_effects: {like: anode_effects}
      first_day: {like: first_day}
      last_day: {like: last_day}
      published_be:
        {title: Baseline PFC emissions, help: As claimed., unit: tCO2e, optional: true, roll_up: sum, claims: BE_potline, total_claims: BE}
      published_pe:
        {title: Project PFC emissions, help: As claimed., unit: tCO2e, optional: true, roll_up: sum, claims: PE_potline, total_claims: PE}
      published_er:
        {title: Emission reduction units, help: As claimed., unit: tCO2e, optional: true, roll_up: sum, claims: ER_potline, total_claims: ER}
  potlines:
    title: Potrooms that closed, joined or changed their name
    help: Only these need a row.
    clause: Section B.1
    key: [name]
    optional: true
    ex_ante: no
    columns:
      name: {title: Present name, type: text, also: [potline, potroom]}
      former_names: {title: Names that it had before, type: text, many: true, optional: true}
      closed: {title: Date on which it closed, type: date, year_only: true, optional: true}
      joined: {title: Date on which it joined the project, type: date, year_only: true, optional: true}
