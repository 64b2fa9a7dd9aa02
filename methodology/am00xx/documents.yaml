sections:
  details:
    blocks: [{sections: [area, additionality.details, grid.details, fuel_limits, years]}]
  area:
    title: Geographical area
    folded: true
    blocks:
      - sections: [area_levels]
      - sections: [area_chosen]
      - sections: [area_plants, area_technologies]
  area_chosen:
    folded: true
    blocks:
      - when: available(area_plants) and available(most_frequent)
        text: >-
          The area is {'the host country' if area_level == 'host'
          else 'the host country with its neighbours outside Annex I' if area_level == 'neighbours'
          else 'made up of the countries of the continent outside Annex I' if area_level == 'continent'
          else 'that of the IAI statistics'}, with {area_plants} plants. The most frequent
          {'technology there is' if count(most_frequent) == 1 else 'technologies there are'} {most_frequent}.
        undecided: The area cannot be determined until the plants are listed in full.
  area_levels:
    folded: true
    blocks:
      - when: plant_data_available and given(plants)
        caption: Plants at each level of the geographical area
        rows: l in ['host', 'neighbours', 'continent']
        columns:
          Level: >-
            {'Host country' if l == 'host' else 'With non-Annex I neighbours' if l == 'neighbours'
            else 'Non-Annex I countries of the continent'}
          Plants: "{plants_at_level[l]}"
          Needed: "{enough_on_continent if l == 'continent' else enough_plants}"
          Chosen: "{l == area_level}"
  area_plants:
    folded: true
    blocks:
      - when: plant_data_available and given(plants) and area_level != 'iai'
        caption: The plants of the area
        rows: p in plants if in_area[p, area_level]
        columns:
          Plant: "{p.name}"
          Country: "{countries[p.country].name}"
          Technology: "{p.technology}"
          The project's plant: "{'Yes' if given(p.own) and p.own else 'No'}"
  area_technologies:
    folded: true
    blocks:
      - when: available(area_plants)
        caption: Plants of the area by technology. A plant with two technologies counts for both.
        columns: {"": Plants}
        across: t in all_technologies
        heading: "{t}"
        cell: "{plants_using[t]}"
  years:
    title: Historic and expanded capacity
    folded: true
    when: given(monitoring)
    blocks:
      - when: available(MP_CC) and available(BE_PFCE) and available(E_consumption)
        text: >-
          The historic capacity is {MP_CC:,.0f} t a year. The plant's own baseline is {BE_PFCE:.4f} tCO2e/t of PFCs, from
          {baseline_year}, and {E_consumption:.3f} MWh/t over three years.
      - when: count(monitored_years) == 0
        text: Every year below is a forecast.
      - when: count(monitored_years) > 0 and count(monitored_years) < count(years)
        text: "These years are forecast, not monitored: {[y for y in years if y not in monitored_years]}."
      - caption: Production (t) and baseline emissions (tCO2e), on credited days and others
        rows: y in years
        columns:
          Year: "{y}"
          Historic production: "{MP_historic[y]:,.0f}"
          Expanded production: "{MP_EC[y]:,.0f}"
          Historic PFC: "{BE_PFC_CC[y]:,.0f}"
          Expanded PFC: "{BE_PFC_EC[y]:,.0f}"
          Historic power: "{BE_elec_CC[y]:,.0f}"
          Expanded power: "{BE_elec_EC[y]:,.0f}"
      - caption: The supply's factor (tCO2/MWh), project emissions and leakage (tCO2e), on credited days and others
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

  workings: {blocks: [{sections: [years, fuel_limits]}]}
  figures_verified: {blocks: [{sections: [years]}]}
  financial_statement: {blocks: [{sections: [additionality.statement]}]}
  main_equations: {blocks: [{sections: [baseline_equations, project_equations, leakage_equations, reduction_equations]}]}
  calculation:
    title: Calculation
    blocks: [{sections: [main_equations, further_equations]}]
  baseline_equations:
    title: Baseline emissions
    blocks: [{equations: [BE, BE_PFC, BE_PFC_CC, BE_PFC_EC, BE_elec, BE_elec_CC, BE_elec_EC], one_legend: true}]
  project_equations:
    title: Project emissions
    blocks: [{equations: [PE, PE_PFC, metered_emissions], one_legend: true}]
  leakage_equations:
    title: Leakage
    blocks: [{equations: [LE, LE_consumption, LE_transport], one_legend: true}]
  reduction_equations:
    title: Emission reductions
    blocks: [{equations: [ER, ER_credited, CER], one_legend: true}]
  further_equations: {blocks: [{sections: [baseline_terms, supply_terms, project_terms]}]}
  baseline_terms:
    title: The terms of the baseline
    blocks:
      - one_legend: true
        equations:
          [MP_CC, MP_historic, MP_EC, BE_PFCE_CC, BE_PFCE, pfc_in_CO2e, EF_CF4_BL, slope_method, EF_C2F6_BL, AEM_history, AEO_history,
           E_elec_CC, E_consumption]
  supply_terms:
    title: The emission factor of the electricity
    blocks:
      - {when: not given(fuels), equations: [EF, EF_from_grid, EF_CAP, EF_losses], one_legend: true}
      - {when: given(fuels), equations: [EF, EF_from_grid, EF_CAP, fuel_emissions, EF_losses], one_legend: true}
  project_terms:
    title: The terms of project emissions and leakage
    blocks:
      - {equations: [PE_PFC_potline, CF4_by_campaign, EF_C2F6_PJ, electricity_leaked], one_legend: true}
      - when: not available(project.purchased_green_anodes) or project.purchased_green_anodes
        equations: [transport_per_tonne, trip_emissions]
        one_legend: true
