documents:
  pdd:
    title: Section B of the project design document
    sections:
      [verdict, pdd_reference, pdd_applicability, pdd_boundary, pdd_baseline, pdd_additionality, pdd_reductions,
       pdd_monitoring, findings, missing]
  monitoring:
    title: Monitoring report
    sections:
      [verdict, implementation, fixed, readings, intervals, calculation, years, results, against_estimate, findings,
       assumptions, missing]

sections:
  details:
    blocks: [{sections: [area, additionality.details, grid.details, fuel_limits, years]}]
  area:
    title: Geographical area
    folded: true
    blocks:
      - when: plant_data_available
        rows: l in ['host', 'neighbours', 'continent']
        columns:
          Level: >-
            {'Host country' if l == 'host' else 'With non-Annex I neighbours' if l == 'neighbours'
            else 'Non-Annex I countries of the continent'}
          Plants: "{plants_at_level[l]}"
          Needed: "{enough_on_continent if l == 'continent' else enough_plants}"
          Chosen: "{l == area_level}"
      - text: "Level: {area_level}. Plants: {area_plants}. Most frequent technology: {most_frequent}."
      - when: available(area_plants)
        columns: {"": Plants}
        across: t in all_technologies
        heading: "{t}"
        cell: "{plants_using[t]}"
  years:
    title: Historic and expanded capacity
    folded: true
    when: given(monitoring)
    blocks:
      - text: >-
          Historic capacity: {MP_CC:,.0f} t a year. The plant's own baseline, from {baseline_year}:
          {BE_PFCE:.4f} tCO2e/t of PFCs; and {E_consumption:.3f} MWh/t over three years. Forecast, not monitored:
          {[y for y in years if y not in monitored_years]}.
        caption: Whole years, credited or not. Production in t; baseline emissions in tCO2e.
        rows: y in years
        columns:
          Year: "{y}"
          Historic production: "{MP_historic[y]:,.0f}"
          Expanded production: "{MP_EC[y]:,.0f}"
          Historic PFC: "{BE_PFC_CC[y]:,.0f}"
          Expanded PFC: "{BE_PFC_EC[y]:,.0f}"
          Historic power: "{BE_elec_CC[y]:,.0f}"
          Expanded power: "{BE_elec_EC[y]:,.0f}"
      - caption: Whole years, credited or not. Project emissions and leakage in tCO2e; the supply's factor in tCO2/MWh.
        rows: y in years
        columns:
          Year: "{y}"
          Supply factor: "{EF[y]:.4f}"
          Project PFC: "{PE_PFC[y]:,.0f}"
          Project power: "{PE_elec[y]:,.0f}"
          Leakage power: "{LE_consumption[y]:,.0f}"
          Leakage transport: "{LE_transport[y]:,.0f}"
          Days credited: "{credited_share[y]:.1%}"
  charts:
    blocks:
      - {chart: [BE, PE, LE], caption: Emissions by year}
      - {chart: [MP_historic, MP_EC], stacked: true, caption: Production by year}

  pdd_reference:
    title: B.1. Methodology and tools
    blocks:
      - text: >-
          The project applies the draft methodology AM00XX, with the combined tool ({additionality.tool:phrase}) and the tool for
          emissions from electricity consumption.
  pdd_applicability:
    title: B.2. Applicability
    blocks:
      - rules: [applicability, lifetime, method]
      - sections: [area, estimates]
      - gap: the evidence for each condition, and the source of the list of plants
  pdd_boundary:
    title: B.3. Sources and gases in the project boundary
    blocks:
      - rows: s in ['Baseline', 'Project'] for b in boundary
        columns:
          Scenario: "{s}"
          Source: "{b.origin}"
          Gas: "{b.gas}"
          Included: "{b.included}"
          Why: "{'A main source' if b.included else 'Left out to keep the method simple'}"
      - gap: a diagram of the potlines and power plants inside the boundary
  pdd_baseline:
    title: B.4. Baseline scenario
    blocks:
      - gap: an overview of the smelting technologies used in the area, and the laws that bear on each alternative
      - rules: [baseline]
      - sections: [additionality.details]
  pdd_additionality:
    title: B.5. Additionality
    blocks:
      - rules: [additionality]
      - sections: [additionality.sensitivity]
      - gap: the evidence for each barrier and cash flow, and that the CDM was considered before the project's start
  pdd_reductions:
    title: B.6. Emission reductions
    blocks: [{sections: [pdd_choices, pdd_fixed, pdd_calculation, pdd_summary]}]
  pdd_choices:
    title: B.6.1. Methodological choices
    blocks: [{sections: [interpretations, defaults]}]
  pdd_fixed:
    title: B.6.2. Data and parameters fixed ex ante
    blocks: [{insert: fixed}, {insert: intervals}]
  pdd_calculation:
    title: B.6.3. Ex-ante calculation of emission reductions
    blocks: [{sections: [baseline_equations, project_equations, leakage_equations, reduction_equations]}]
  pdd_summary:
    title: B.6.4. Summary of the yearly estimates
    blocks: [{insert: results}, {sections: [years]}]
  pdd_monitoring:
    title: B.7. Monitoring plan
    blocks:
      - insert: monitored
      - gap: for each parameter, the instrument, its calibration and the quality checks
      - gap: who monitors, how the data flow, and how they are kept

  calculation:
    title: Calculation
    blocks: [{sections: [baseline_equations, project_equations, leakage_equations, reduction_equations]}]
  baseline_equations:
    title: Baseline emissions
    blocks:
      - equations:
          [BE, BE_PFC, BE_PFC_CC, BE_PFC_EC, MP_CC, MP_historic, MP_EC, BE_PFCE_CC, BE_PFCE, pfc_in_CO2e, EF_CF4_BL,
           slope_method, EF_C2F6_BL, AEM_history, AEO_history, BE_elec, BE_elec_CC, BE_elec_EC, E_elec_CC, E_consumption,
           EF, EF_from_grid, EF_CAP, fuel_emissions]
  project_equations:
    title: Project emissions
    blocks: [{equations: [PE, PE_PFC, PE_PFC_potline, CF4_by_campaign, EF_C2F6_PJ, metered_emissions, EF_losses]}]
  leakage_equations:
    title: Leakage
    blocks: [{equations: [LE, LE_consumption, electricity_leaked, LE_transport, transport_per_tonne, trip_emissions]}]
  reduction_equations:
    title: Emission reductions
    blocks: [{equations: [ER, ER_credited, CER]}]
