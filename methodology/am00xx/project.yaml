figures:
  campaigns:
    title: The campaigns measured for a potline by the year's end
    clause: Monitoring procedures
    per: [monitoring]
    working: true
    formula: >-
      [c for c in project_pfc if not is_old
      and c.potline in ['', potline_name] + (potlines[potline_name].former_names if given(potlines[potline_name].former_names) else [])
      and year_of(c.measured) <= year and (c.potline == '' or name_now(c.potline) == potline_name)]
  stage_starts:
    title: The days from which one campaign holds; the first holds from the start of its year, each later one from its date
    clause: Monitoring procedures
    per: [monitoring]
    working: true
    whole_year: true
    formula: >-
      sorted(unique([first_recorded(row)] + [c.measured for c in campaigns
      if c.measured > min(d.measured for d in campaigns) and c.measured > first_recorded(row) and c.measured <= last_day]))
  stage_limits:
    title: Those days, and the year's end
    clause: Monitoring procedures
    per: [monitoring]
    working: true
    formula: stage_starts + [new_year(year + 1)]
  has_campaign:
    title: A campaign has been measured
    clause: Monitoring procedures
    per: [monitoring]
    working: true
    formula: count(campaigns) > 0
  campaign:
    title: The campaign that holds on the first day recorded
    clause: Monitoring procedures
    per: [monitoring]
    working: true
    formula: >-
      first(ranked((c, (c.measured, c.potline)) for c in campaigns
      if c.measured <= max(first_recorded(row), min(d.measured for d in campaigns))))
  method_PJ:
    title: The project's method
    clause: Monitoring procedures
    per: [monitoring]
    working: true
    cases:
      - when: has_campaign
        then: campaign.method
      - when: is_as_baseline
        then: baseline_pfc.method
      - when: given(row.aeo) and not given(row.aef) and technologies[technology_PJ].prebake
        then: "'overvoltage'"
      - then: "'slope'"
  coefficient_PJ:
    title: Project slope or overvoltage coefficient
    symbol: Coef_{PJ}
    clause: Monitoring procedures
    per: [monitoring]
    working: true
    cases:
      - when: is_as_baseline
        then: coefficient_BL
      - when: not has_campaign
        then: tier_2_coefficient(technology_PJ, method_PJ)
      - when: row.forecast
        then: campaign.coefficient
      - then: provided(provided(campaign.coefficient, campaign_is_on_new_cells[campaign]), campaign_date_agrees[campaign])
  u_PJ:
    title: Uncertainty by which the project's CF4 is raised
    symbol: u_{CF4,PJ}
    clause: Project emissions, eq. 10; Baseline emissions, Note 2
    per: [monitoring]
    working: true
    suspect: the project's uncertainty margin left out
    formula: u_BL if is_as_baseline else campaign.uncertainty if has_campaign else tier_2_uncertainty(technology_PJ, method_PJ)
  u_ratio_PJ:
    title: Uncertainty by which the project's C2F6 is raised further
    symbol: u_{C2F6,PJ}
    clause: Baseline emissions, Note 2
    per: [monitoring]
    working: true
    suspect: the project's uncertainty margin left out
    formula: u_ratio_BL if is_as_baseline else 0 if has_campaign else tier_2[technologies[technology_PJ].group].ratio_uncertainty
  ratio_PJ:
    title: Project weight of C2F6 to CF4
    symbol: F_{C2F6/CF4,PJ}
    clause: Project emissions, eq. 10
    per: [monitoring]
    working: true
    cases:
      - when: options.c2f6_ratio == 'one_tenth'
        then: one_tenth
      - when: is_as_baseline
        then: ratio_BL
      - when: not has_campaign
        then: tier_2[technologies[technology_PJ].group].ratio
      - then: campaign.c2f6_ratio if given(campaign.c2f6_ratio) else one_tenth
  CF4_by_campaign:
    title: Project CF4 per tonne under one campaign, at the upper limit
    symbol: EF_{CF4,campaign}
    clause: Project emissions, eq. 10
    per: [monitoring]
    unit: kg/t
    working: true
    cases:
      - when: method_PJ == 'slope'
        then: slope_method(quantity(coefficient_PJ, 'kg/t/(min/cell-day)'), row.aef * row.aed) * (1 + u_PJ)
      - when: method_PJ == 'overvoltage'
        then: >-
          overvoltage_method(quantity(coefficient_PJ, 'kg/t/mV'), overvoltage_ratio(row.aeo, row.current_efficiency))
          * (1 + u_PJ)
      - then: >-
          slope_method(tabereaux_slope(technology_PJ, row.current_efficiency), row.aef * row.aed)
          * (1 + u_PJ)
  has_one_campaign:
    title: One campaign holds for all that the row makes
    clause: Monitoring procedures
    per: [monitoring]
    working: true
    formula: count(stage_starts) == 1 or row.production == 0
  EF_CF4_PJ:
    title: Project CF4 per tonne, at the upper limit
    symbol: EF_{CF4,PJ}
    clause: Project emissions, eq. 10
    per: [monitoring]
    unit: kg/t
    cases:
      - {when: has_one_campaign, then: CF4_by_campaign}
      - then: >-
          sum(during(CF4_by_campaign * row.production if row.production > 0 else 0,
          day, min(d for d in stage_limits if d > day)) for day in stage_starts) / row.production
  EF_C2F6_PJ:
    title: Project C2F6 per tonne, at the upper limit
    symbol: EF_{C2F6,PJ}
    clause: Project emissions, eq. 10
    per: [monitoring]
    unit: kg/t
    cases:
      - when: has_one_campaign
        then: EF_CF4_PJ * ratio_PJ * (1 + u_ratio_PJ)
      - then: >-
          sum(during(CF4_by_campaign * ratio_PJ * (1 + u_ratio_PJ) * row.production if row.production > 0 else 0,
          day, min(d for d in stage_limits if d > day)) for day in stage_starts) / row.production
  PE_PFC_potline:
    title: Project PFC emissions of a potline
    symbol: PE_{PFC}
    clause: Project emissions, eq. 10
    per: [monitoring]
    unit: tCO2e
    format: ",.0f"
    formula: during(pfc_in_CO2e(EF_CF4_PJ, EF_C2F6_PJ) * row.production, counts_from, year_end) if is_counted else 0
  PE_PFC:
    title: Project PFC emissions
    symbol: PE_{PFC}
    clause: Project emissions, eq. 10
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: sum(PE_PFC_potline[r] for r in monitoring[year])
  PE_elec:
    title: Project emissions from electricity
    symbol: PE_{elec}
    clause: Project emissions, electricity
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: electricity_emissions
  PE:
    title: Project emissions
    symbol: PE
    clause: Project emissions, eq. 9
    per: [year]
    unit: tCO2e
    format: ",.0f"
    credited: PE_credited
    formula: PE_PFC + PE_elec
