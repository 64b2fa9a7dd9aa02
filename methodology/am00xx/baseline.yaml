figures:
  MP_history:
    title: Production in a historic year
    symbol: MP
    clause: Baseline emissions, eq. 2
    per: [historic_year]
    unit: t
    formula: >-
      provided(provided(sum(during(r.production, historic_from, historic_until) for r in historic_rows),
      history_covers_the_year), history_has_one_name_at_a_time)
  MP_CC:
    title: Historic capacity
    symbol: MP_{CC}
    clause: Baseline emissions, eq. 2
    unit: t
    format: ",.0f"
    formula: max(MP_history for historic_year in historic_years)
  AEM_history:
    title: Anode effect minutes in a historic year
    symbol: AE
    clause: Baseline emissions, period of data
    per: [historic_year]
    unit: min/cell-day
    applies: baseline_pfc.method != 'overvoltage'
    formula: sum(during(r.aef * r.aed * r.production, historic_from, historic_until) for r in historic_rows) / MP_history
  AEO_history:
    title: Overvoltage over current efficiency in a historic year
    symbol: AEO_{CE}
    clause: Baseline emissions, period of data
    per: [historic_year]
    unit: mV
    applies: baseline_pfc.method == 'overvoltage'
    formula: >-
      sum(during(overvoltage_ratio(r.aeo, r.current_efficiency) * r.production, historic_from, historic_until)
      for r in historic_rows) / MP_history
  anode_effect_level:
    title: The measure of anode effects that the method uses
    clause: Baseline emissions, period of data
    per: [historic_year]
    working: true
    formula: number(AEO_history, 'mV') if baseline_pfc.method == 'overvoltage' else number(AEM_history, 'min/cell-day')
  baseline_year:
    title: The year whose anode effects set the baseline
    symbol: b
    clause: Baseline emissions, period of data
    cases:
      - when: options.baseline_period == 'last_year'
        then: max(historic_years)
      - then: argmin((y, anode_effect_level[y]) for y in historic_years)

  coefficient_BL:
    title: Baseline slope or overvoltage coefficient
    symbol: Coef_{BL}
    clause: Baseline emissions, Tier 2 table; Monitoring procedures
    applies: baseline_pfc.method != 'tabereaux'
    cases:
      - when: baseline_pfc.tier == '3'
        then: provided(baseline_pfc.coefficient, baseline_file_agrees)
      - then: tier_2_coefficient(project.current_technology, baseline_pfc.method)
  u_BL:
    title: Uncertainty by which the baseline's CF4 is lowered
    symbol: u_{CF4,BL}
    clause: Baseline emissions, Note 2
    suspect: the baseline's uncertainty discount left out
    cases:
      - when: baseline_pfc.tier == '3'
        then: baseline_pfc.uncertainty
      - then: tier_2_uncertainty(project.current_technology, baseline_pfc.method)
  u_ratio_BL:
    title: Uncertainty by which the baseline's C2F6 is lowered further
    symbol: u_{C2F6,BL}
    clause: Baseline emissions, Note 2
    working: true
    suspect: the baseline's uncertainty discount left out
    formula: 0 if baseline_pfc.tier == '3' else tier_2[technologies[project.current_technology].group].ratio_uncertainty
  ratio_BL:
    title: Baseline weight of C2F6 to CF4
    symbol: F_{C2F6/CF4,BL}
    clause: Baseline emissions, eq. 2.2
    working: true
    cases:
      - when: options.c2f6_ratio == 'one_tenth'
        then: one_tenth
      - when: baseline_pfc.tier == '2'
        then: tier_2[technologies[project.current_technology].group].ratio
      - then: baseline_pfc.c2f6_ratio if given(baseline_pfc.c2f6_ratio) else one_tenth
  EF_CF4_BL:
    title: Baseline CF4 per tonne, at the lower limit
    symbol: EF_{CF4,BL}
    clause: Baseline emissions, eq. 3; Baseline emissions, eq. 3.1; Baseline emissions, eq. 4
    unit: kg/t
    cases:
      - when: baseline_pfc.method == 'slope'
        then: slope_method(quantity(coefficient_BL, 'kg/t/(min/cell-day)'), AEM_history[baseline_year]) * (1 - u_BL)
      - when: baseline_pfc.method == 'overvoltage'
        then: overvoltage_method(quantity(coefficient_BL, 'kg/t/mV'), AEO_history[baseline_year]) * (1 - u_BL)
      - then: CF4_tabereaux[baseline_year] * (1 - u_BL)
  CF4_tabereaux:
    title: CF4 per tonne in a historic year, by the Tabereaux slope
    symbol: EF_{CF4}
    clause: Baseline emissions, eq. 3.1
    per: [historic_year]
    unit: kg/t
    working: true
    formula: >-
      sum(during(slope_method(tabereaux_slope(project.current_technology, r.current_efficiency), r.aef * r.aed) * r.production,
      historic_from, historic_until) for r in historic_rows) / MP_history
  EF_C2F6_BL:
    title: Baseline C2F6 per tonne, at the lower limit
    symbol: EF_{C2F6,BL}
    clause: Baseline emissions, eq. 2.2
    unit: kg/t
    formula: EF_CF4_BL * ratio_BL * (1 - u_ratio_BL)
  BE_PFCE:
    title: The plant's own PFC emissions per tonne
    symbol: BE_{PFCE}
    clause: Baseline emissions, eq. 2.2
    unit: tCO2e/t
    formula: pfc_in_CO2e(EF_CF4_BL, EF_C2F6_BL)
  E_consumption:
    title: Historic electricity per tonne
    symbol: E_{consumption}
    clause: Baseline emissions, eq. 5
    unit: MWh/t
    formula: >-
      sum(during(r.electricity * r.production, historic_from, historic_until) for historic_year in historic_years for r in historic_rows)
      / sum(MP_history for historic_year in historic_years)

  benchmark:
    title: The benchmark in force
    clause: Data and parameters not monitored
    per: [year, technology]
    working: true
    cases:
      - when: given(benchmarks)
        then: >-
          argmax(((b, b.year) for b in benchmarks if b.technology == technology and b.year <= year),
          default=benchmarks[year, technology])
      - then: benchmarks[year, technology]
  expansion_technology:
    title: The technology with which expanded capacity is compared
    clause: Baseline emissions, eq. 2
    working: true
    formula: "'PFPB' if options.expanded_technology == 'iai' else common_practice_technology"
  BE_PFCE_CC:
    title: PFC emissions per tonne for the historic capacity, capped by the IAI's average
    symbol: BE_{PFCE,CC}
    clause: Baseline emissions, eq. 2.2
    per: [year]
    unit: tCO2e/t
    formula: >-
      provided(min(BE_PFCE, benchmark[year, project.current_technology].pfc_average),
      best_plants_beat_average[benchmark[year, project.current_technology]])
  BE_IAI_EC:
    title: PFC emissions per tonne for the expanded capacity, those of the IAI's best 20%
    symbol: BE_{IAI,EC}
    clause: Baseline emissions, eq. 2
    per: [year]
    unit: tCO2e/t
    formula: provided(benchmark[year, expansion_technology].pfc_top20, best_plants_beat_average[benchmark[year, expansion_technology]])
  E_elec_CC:
    title: Electricity per tonne for the historic capacity, capped by the IAI's benchmark
    symbol: E_{elec,CC}
    clause: Baseline emissions, eq. 5
    per: [year]
    unit: MWh/t
    formula: min(E_consumption, benchmark[year, project.current_technology].electricity)
  E_benchmark_EC:
    title: Electricity per tonne for the expanded capacity
    symbol: E_{benchmark,EC}
    clause: Baseline emissions, eq. 5
    per: [year]
    unit: MWh/t
    formula: benchmark[year, expansion_technology].electricity

  MP:
    title: Production
    symbol: MP
    clause: Baseline emissions, eq. 2.1
    per: [year]
    unit: t
    format: ",.0f"
    formula: >-
      provided(provided(sum(during(r.production, counts_from[r], year_end) for r in counted_rows),
      potlines_are_all_there), potline_has_one_name_at_a_time)
  MP_capacity:
    title: Historic capacity for the days that are recorded
    symbol: MP_{CC,days}
    clause: Baseline emissions, eq. 2.1
    per: [year]
    unit: t
    working: true
    formula: MP_CC * days_of_capacity / days_between(new_year(year), new_year(year + 1))
  capacity_left:
    title: Historic capacity that the old cells leave
    symbol: MP_{CC,left}
    clause: Baseline emissions, eq. 2.1
    per: [year]
    unit: t
    working: true
    formula: max(0, MP_capacity - MP_old)
  MP_historic:
    title: Production on the historic capacity
    symbol: MP_{CC}
    clause: Baseline emissions, eq. 2
    per: [year]
    unit: t
    format: ",.0f"
    cases:
      - when: has_old_cells and options.unconverted_cells == 'neutral'
        then: min(MP, capacity_left) if options.production_split == 'capped' else capacity_left
      - then: min(MP, MP_capacity) if options.production_split == 'capped' else MP_capacity
  MP_EC:
    title: Production on the expanded capacity
    symbol: MP_{EC}
    clause: Baseline emissions, eq. 2.1; Step 1, expanded capacity
    per: [year]
    unit: t
    format: ",.0f"
    formula: MP - MP_historic
  BE_PFC:
    title: Baseline PFC emissions
    symbol: BE_{PFC}
    clause: Baseline emissions, eq. 2
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: BE_PFC_CC + BE_PFC_EC
  BE_PFC_CC:
    title: Baseline PFC emissions of the historic capacity
    symbol: BE_{PFC,CC}
    clause: Baseline emissions, eq. 2
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: BE_PFCE_CC * MP_historic
  BE_PFC_EC:
    title: Baseline PFC emissions of the expanded capacity
    symbol: BE_{PFC,EC}
    clause: Baseline emissions, eq. 2
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: BE_IAI_EC * MP_EC
  BE_elec:
    title: Baseline emissions from electricity
    symbol: BE_{elec}
    clause: Baseline emissions, eq. 5
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: BE_elec_CC + BE_elec_EC
  BE_elec_CC:
    title: Baseline emissions from the electricity of the historic capacity
    symbol: BE_{elec,CC}
    clause: Baseline emissions, eq. 5
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: E_elec_CC * MP_historic * EF if MP_historic > 0 else 0
  BE_elec_EC:
    title: Baseline emissions from the electricity of the expanded capacity
    symbol: BE_{elec,EC}
    clause: Baseline emissions, eq. 5
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: E_benchmark_EC * MP_EC * EF if MP_EC != 0 else 0
  BE:
    title: Baseline emissions
    symbol: BE
    clause: Baseline emissions, eq. 1
    per: [year]
    unit: tCO2e
    format: ",.0f"
    credited: BE_credited
    formula: BE_PFC + BE_elec
