dimensions:
  year: {title: Year, labels: years}

figures:
  years:
    title: The years monitored
    clause: Section B.1
    working: true
    formula: sorted(unique(r.year for r in monitoring))
  CF4_baseline:
    title: Baseline CF4 per tonne
    symbol: EF_{CF4,b}
    clause: Section C.2, formula 2
    per: [monitoring]
    unit: kg/t
    working: true
    formula: slope_method(row.slope, row.baseline_aef * row.baseline_aed)
  CF4_project:
    title: Project CF4 per tonne
    symbol: EF_{CF4,p}
    clause: Section C.3, formula 3
    per: [monitoring]
    unit: kg/t
    working: true
    formula: provided(slope_method(row.slope, row.aef * row.aed), anode_effects_take_time)
  BE_potline:
    title: Baseline emissions of a potroom
    symbol: Eb_{CO2E}
    clause: Section C.2, formula 2
    per: [monitoring]
    unit: tCO2e
    format: ",.0f"
    formula: provided(row.production * pfc_in_CO2e(CF4_baseline, CF4_baseline * row.c2f6_ratio), days_are_possible)
  PE_potline:
    title: Project emissions of a potroom
    symbol: Ep_{CO2E}
    clause: Section C.3, formula 3
    per: [monitoring]
    unit: tCO2e
    format: ",.0f"
    formula: row.production * pfc_in_CO2e(CF4_project, CF4_project * row.c2f6_ratio)
  ER_potline:
    title: Emission reductions of a potroom
    symbol: R_{CO2E}
    clause: Section C.1, formula 1
    per: [monitoring]
    unit: tCO2e
    format: ",.0f"
    formula: BE_potline - PE_potline
  BE:
    title: Baseline emissions
    symbol: Eb_{CO2E}
    clause: Section C.2, formula 2
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: sum(BE_potline[r] for r in monitoring[year])
  PE:
    title: Project emissions
    symbol: Ep_{CO2E}
    clause: Section C.3, formula 3
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: sum(PE_potline[r] for r in monitoring[year])
  ER:
    title: Emission reductions
    symbol: R_{CO2E}
    clause: Section C.1, formula 1
    per: [year]
    unit: tCO2e
    format: ",.0f"
    credited: ER_credited
    formula: BE - PE

documents:
  assessment:
    title: Assessment
    sections: [verdict, results, ledger, details, intervals, findings, defaults, interpretations, missing]
  monitoring:
    title: Monitoring report
    cover: [report_cover]
    sections:
      [working_verdict, implementation, meters, monitored, fixed, readings, intervals, equations, details, results, ledger,
       against_estimate, findings, assumptions, software, missing]

sections:
  details:
    title: Potrooms
    blocks: [{figures: [BE_potline, PE_potline, ER_potline], caption: "Baseline, project and reductions"}]
  charts:
    blocks: [{chart: [BE, PE, ER], caption: Emissions by year}]
