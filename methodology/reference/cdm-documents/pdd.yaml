# The project design document, in the order of the CDM's form. A sentence that states a fact has a `when` under which it is true.
documents:
  pdd:
    title: Project design document
    cover: [pdd_cover]
    sections: [working_verdict, pdd_description, pdd_methodology, pdd_dates, pdd_impacts, pdd_stakeholders, pdd_approval, pdd_appendices]

sections:
  pdd_cover:
    box: true
    blocks:
      - {label: Version of this document, gap: its version, name: pdd_version}
      - {label: Date of completion, gap: its date, name: pdd_date}
      - {label: Project participants, gap: their names, name: participant_names}
      - {label: Host Party, when: available(host_country), text: "{countries[host_country].name}"}
      - {label: Crediting period, when: start_of_credits < end_of_credits, text: "{start_of_credits} to {add_days(end_of_credits, -1)}"}
      - label: Estimated emission reductions
        when: count(credited_years) > 0 and available(yearly_average)
        text: "{yearly_average:,.0f} tCO2e a year on average"
  pdd_description:
    title: Section A. Description of the project activity
    blocks: [{sections: [pdd_purpose, pdd_location, pdd_technology, pdd_participants, pdd_funding]}]
  pdd_purpose:
    title: A.1. Purpose and general description
    blocks:
      - {gap: "the site, the situation before the project, and what the project is meant to achieve", name: description}
      - sections: [project_in_brief]
      - when: count(credited_years) > 0 and available(yearly_average)
        text: >-
          The estimates in section B.6.4 run from {estimate_start} to {add_days(estimate_end, -1)}. They come to emission
          reductions of {creditable_total:,.0f} tCO2e, or {yearly_average:,.0f} tCO2e a year on average.
          {'A negative total earns no credits.' if creditable_total < 0
          else ''}
        insert: standing
      - {gap: how the project contributes to sustainable development, name: sustainable_development}
  pdd_location:
    title: A.2. Location
    blocks:
      - {when: available(host_country), text: "The host country is {countries[host_country].name}."}
      - {gap: "the region, the town and the coordinates of the site", name: location}
  pdd_participants:
    title: A.4. Parties and project participants
    blocks: [{gap: each Party involved and each project participant, name: participants}]
  pdd_funding:
    title: A.5. Public funding
    blocks: [{gap: "any public funding from Annex I Parties, and that it diverts no development assistance", name: public_funding}]
  pdd_methodology:
    title: Section B. Application of the baseline and monitoring methodology
    blocks:
      - sections: [pdd_reference, pdd_applicability, pdd_boundary, pdd_baseline, pdd_additionality, pdd_reductions, pdd_monitoring]
  pdd_reductions:
    title: B.6. Estimation of emission reductions
    blocks: [{sections: [pdd_choices, pdd_fixed, pdd_calculation, pdd_summary]}]
  pdd_fixed:
    title: B.6.2. Data and parameters fixed ex ante
    blocks: [{sections: [naming_of_years]}, {insert: fixed}]
  naming_of_years:
    blocks:
      - when: calendar_year(add_days(new_year(min(years) + 1), -1)) != min(years)
        text: >-
          Each year goes by the calendar year in which it starts. So {min(years)} runs from {new_year(min(years))} to
          {add_days(new_year(min(years) + 1), -1)}.
  pdd_summary:
    title: B.6.4. Summary of the ex-ante estimates
    blocks:
      - when: count(credited_years) > 0
        text: >-
          The table covers the estimated years that can be credited, and within them only the days of the crediting period and of
          the remaining lifetime. Each figure is rounded by itself, so a total may differ slightly from the sum of its parts.
        undecided: No estimate can be given until the dates and the yearly data are complete.
      - {when: count(credited_years) > 0, insert: standing}
      - when: count(credited_years) == 0
        text: None of the years estimated falls within both the crediting period and the remaining lifetime.
      - when: count(credited_years) > 0
        caption: Estimated emission reductions, in tCO2e
        rows: y in credited_years
        columns:
          Year: "{y}"
          Baseline emissions: "{BE_credited[y]:,.0f}"
          Project emissions: "{PE_credited[y]:,.0f}"
          Leakage: "{LE_credited[y]:,.0f}"
          Emission reductions: "{ER_credited[y]:,.0f}"
        total:
          - Total
          - "{sum(BE_credited[y] for y in credited_years):,.0f}"
          - "{sum(PE_credited[y] for y in credited_years):,.0f}"
          - "{sum(LE_credited[y] for y in credited_years):,.0f}"
          - "{sum(ER_credited[y] for y in credited_years):,.0f}"
      - when: count(credited_years) > 0 and not (estimate_start == start_of_credits and estimate_end == end_of_credits and count(years_absent) == 0)
        text: >-
          The estimates do not cover the whole time that can be credited, from {start_of_credits} to
          {add_days(end_of_credits, -1)}. The total and the average are those of the years shown.
      - when: count(credited_years) > 0 and creditable_total != sum(ER_credited[y] for y in credited_years)
        text: The total below allows for negative reductions that are carried from one year to another.
      - when: count(credited_years) > 0
        caption: Total and yearly average of the estimates
        figures: [creditable_total, years_estimated, yearly_average]
      - when: count(credited_years) > 0 and creditable_total < 0
        text: The total is negative. It earns no credits, and later reductions must first make it good.
  pdd_monitoring:
    title: B.7. Monitoring plan
    blocks: [{sections: [pdd_monitored, pdd_sampling, pdd_monitoring_system]}]
  pdd_monitored:
    title: B.7.1. Data and parameters to be monitored
    blocks: [{insert: monitored}]
  pdd_sampling:
    title: B.7.2. Sampling plan
    blocks: [{gap: "how any measuring campaigns and other sampling are planned", name: sampling_plan}]
  pdd_monitoring_system:
    title: B.7.3. Other elements of the monitoring plan
    blocks: [{gap: "who monitors, how the data flow, and how they are kept", name: monitoring_system}]
  pdd_dates:
    title: Section C. Start date, crediting period and duration
    blocks: [{sections: [pdd_start, pdd_lifetime, pdd_crediting]}]
  pdd_start:
    title: C.1. Start date of the project activity
    blocks:
      - {when: available(project.start), text: "The start date of the project is {project.start}."}
      - {gap: "the event that marks the start, and the evidence for its date", name: start_evidence}
  pdd_crediting:
    title: C.3. Crediting period
    blocks:
      - when: available(crediting_period.start) and available(crediting_period.years)
        text: >-
          The project has a {'renewable' if crediting_period.renewable else 'fixed'} crediting period of
          {crediting_period.years} {'year' if crediting_period.years == quantity(1, 'yr') else 'years'}, which starts on
          {crediting_period.start}.
        undecided: The start and the length of the crediting period are still to be set.
      - sections: [pdd_crediting_limits]
  pdd_impacts:
    title: Section D. Environmental impacts
    blocks:
      - {gap: "the analysis of environmental impacts, and the conclusions of any assessment that the host Party requires", name: environmental_impacts}
  pdd_stakeholders:
    title: Section E. Local stakeholder consultation
    blocks:
      - {gap: "how comments were invited, what they said, and how they were taken into account", name: stakeholders}
  pdd_approval:
    title: Section F. Approval and authorization
    blocks: [{gap: the letters of approval and authorization of each Party, name: approval}]
  pdd_appendices:
    blocks:
      - sections: [pdd_contacts, pdd_calculation_annex, pdd_assumptions, pdd_path, pdd_finance_annex, own_annexes, findings, missing]
  pdd_contacts:
    title: Appendix 1. Contact information
    new_page: true
    blocks: [{gap: the name and address of each project participant, name: contacts}]
  pdd_calculation_annex:
    title: Appendix 2. Further equations
    blocks: [{sections: [further_equations, intervals]}]
  pdd_assumptions:
    title: Appendix 3. Readings of the methodology, and default values
    blocks: [{insert: software}, {sections: [interpretations, defaults]}]
  pdd_finance_annex:
    title: Appendix 5. The financial model
    blocks: [{sections: [financial_statement]}]
  pdd_path:
    title: Appendix 4. The path through the methodology
    new_page: true
    blocks: [{insert: flow}]
  own_annexes:
    blocks: [{gap: "any annexes of your own, each under a heading that starts with #", name: pdd_annexes, optional: true}]
