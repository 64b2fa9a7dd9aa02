# Cross-checks of what a campaign measured, against the IPCC's Tier 2 values for the technology.
equations:
  published_coefficient:
    title: The Tier 2 coefficient to compare with; for overvoltage, Søderberg cells have none and take that of CWPB
    clause: Baseline emissions, Tier 2 table
    takes: {technology: text, method: text}
    formula: tier_2_coefficient(technology if method != 'overvoltage' or technologies[technology].prebake else 'CWPB', method)
  published_ratio:
    title: The Tier 2 weight of C2F6 to CF4
    clause: Baseline emissions, Tier 2 table
    takes: {technology: text}
    formula: tier_2[technologies[technology].group].ratio
  ratio_effect:
    title: Share by which PFC emissions change with another C2F6 ratio
    clause: Baseline emissions, eq. 2.2
    takes: {used: "1", other: "1"}
    formula: (other - used) * GWP_C2F6 / (GWP_CF4 + used * GWP_C2F6)

figures:
  campaign_emissions:
    title: Project PFC emissions of the years that end under a campaign
    clause: Project emissions, eq. 10
    per: [project_pfc]
    unit: tCO2e
    working: true
    formula: >-
      sum(PE_PFC_potline[r] for r in monitoring
      if has_campaign[r] and campaign[r].measured == measured and campaign[r].potline == potline)
  campaign_ratio_at_stake:
    title: What the published C2F6 ratio would add to them
    clause: Project emissions, eq. 10
    per: [project_pfc]
    unit: tCO2e
    working: true
    formula: campaign_emissions * ratio_effect(row.c2f6_ratio, published_ratio(project.project_technology))

rules:
  baseline_coefficient_is_usual:
    title: The baseline's measured coefficient is near the published one
    clause: Baseline emissions, Tier 2 table
    finding: CL
    applies: baseline_pfc.tier == '3' and baseline_pfc.method != 'tabereaux'
    holds: >-
      within_factor(baseline_pfc.coefficient, published_coefficient(project.current_technology, baseline_pfc.method),
      outlier_factor)
    otherwise: >-
      baseline_pfc.coefficient is {baseline_pfc.coefficient}, and the IPCC's for the {baseline_pfc.method} method is
      {published_coefficient(project.current_technology, baseline_pfc.method)}; cdmrules' own limit is a factor of
      {outlier_factor}. Check for a misplaced decimal point, seconds taken for minutes, or the other method's coefficient.
    tonnes: >-
      sum(BE_PFC_CC - MP_historic * min(benchmark[year, project.current_technology].pfc_average,
      BE_PFCE * published_coefficient(project.current_technology, baseline_pfc.method) / baseline_pfc.coefficient)
      for year in years)
  campaign_coefficient_is_usual:
    title: Each campaign's coefficient is near the published one
    clause: Baseline emissions, Tier 2 table
    finding: CL
    per: [project_pfc]
    applies: row.method != 'tabereaux'
    holds: within_factor(row.coefficient, published_coefficient(project.project_technology, row.method), outlier_factor)
    otherwise: >-
      In project_pfc, {row}: coefficient is {row.coefficient}, and the IPCC's for the {row.method} method is
      {published_coefficient(project.project_technology, row.method)}; cdmrules' own limit is a factor of {outlier_factor}.
      Check for a misplaced decimal point, seconds taken for minutes, or the other method's coefficient.
    tonnes: campaign_emissions * (published_coefficient(project.project_technology, row.method) / row.coefficient - 1)
  baseline_ratio_is_usual:
    title: The baseline's C2F6 ratio is near the published one
    clause: Baseline emissions, Tier 2 table
    finding: CL
    applies: baseline_pfc.tier == '3' and options.c2f6_ratio == 'specific'
    holds: within_factor(baseline_pfc.c2f6_ratio, published_ratio(project.current_technology), gross_factor)
    otherwise: >-
      baseline_pfc.c2f6_ratio is {baseline_pfc.c2f6_ratio}, and the IPCC's for {project.current_technology} is
      {published_ratio(project.current_technology)}; cdmrules' own limit is a factor of {gross_factor}. Check for a misplaced
      decimal point. If C2F6 was not measured, leave it empty.
    tonnes: >-
      sum(BE_PFC_CC - MP_historic * min(benchmark[year, project.current_technology].pfc_average,
      BE_PFCE * (1 + ratio_effect(baseline_pfc.c2f6_ratio, published_ratio(project.current_technology))))
      for year in years)
  campaign_ratio_is_usual:
    title: Each campaign's C2F6 ratio is near the published one
    clause: Baseline emissions, Tier 2 table
    finding: CL
    per: [project_pfc]
    applies: options.c2f6_ratio == 'specific'
    holds: within_factor(row.c2f6_ratio, published_ratio(project.project_technology), gross_factor)
    otherwise: >-
      In project_pfc, {row}: c2f6_ratio is {row.c2f6_ratio}, and the IPCC's for {project.project_technology} is
      {published_ratio(project.project_technology)}; cdmrules' own limit is a factor of {gross_factor}. Check for a misplaced
      decimal point. If C2F6 was not measured, leave it empty.
    tonnes: campaign_ratio_at_stake
  baseline_uncertainty_is_usual:
    title: The baseline's measurement admits an uncertainty
    clause: Baseline emissions, eq. 2.2
    finding: CL
    applies: baseline_pfc.tier == '3'
    holds: baseline_pfc.uncertainty >= least_uncertainty
    otherwise: >-
      baseline_pfc.uncertainty is {baseline_pfc.uncertainty:.2%}, below cdmrules' own limit of {least_uncertainty:.0%}. Check
      for a fraction written with a % sign, or show the campaign's analysis of uncertainty.
    tonnes: >-
      sum(BE_PFC_CC - MP_historic * min(benchmark[year, project.current_technology].pfc_average,
      BE_PFCE * (1 - tier_2_uncertainty(project.current_technology, 'slope')) / (1 - baseline_pfc.uncertainty))
      for year in years)
  campaign_uncertainty_is_usual:
    title: Each campaign admits an uncertainty
    clause: Project emissions, eq. 10
    finding: CL
    per: [project_pfc]
    holds: row.uncertainty >= least_uncertainty
    otherwise: >-
      In project_pfc, {row}: uncertainty is {row.uncertainty:.2%}, below cdmrules' own limit of {least_uncertainty:.0%}. Check for a fraction
      written with a % sign, or show the campaign's analysis of uncertainty.
    tonnes: >-
      campaign_emissions * (tier_2_uncertainty(project.project_technology, 'slope') - row.uncertainty) / (1 + row.uncertainty)

  baseline_measurement_is_used:
    title: A measured baseline coefficient is not set aside
    clause: Baseline emissions, choice of tier
    finding: CL
    applies: given(baseline_pfc.coefficient)
    holds: baseline_pfc.tier == '3' and baseline_pfc.method != 'tabereaux'
    otherwise: >-
      baseline_pfc.coefficient is given, but {'tier: 2' if baseline_pfc.tier == '2' else 'method: tabereaux'} sets it aside.
      The draft takes defaults only where no measurement is available. Use it at Tier 3, or show why it does not serve.
    tonnes: baseline_pfc_at_stake
  campaign_measurement_is_used:
    title: A campaign's coefficient is not set aside
    clause: Monitoring procedures
    finding: CL
    per: [project_pfc]
    applies: given(row.coefficient)
    holds: row.method != 'tabereaux'
    otherwise: "In project_pfc, {row}: coefficient is given, but 'method: tabereaux' sets it aside. Use the method by which it was measured."
    tonnes: campaign_emissions
  campaign_has_its_potline:
    title: A campaign for one potline names a potline of the case
    clause: Monitoring procedures
    finding: CL
    per: [project_pfc]
    applies: potline != '' and year_of(measured) in years
    holds: count(r for r in monitoring if written_label(r) == potline) > 0 or count(r for r in history if r.potline == potline) > 0
    otherwise: "In project_pfc, {row}: no row of monitoring or history has the potline '{potline}', so the campaign is not used. Check the name."
    tonnes: sum(PE_PFC for year in years if year >= year_of(measured))
