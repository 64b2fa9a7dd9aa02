# The project design document, in the order of the CDM's form. Sections B.4 and B.5 are in pdd_steps.yaml.
# A sentence that states a fact has a `when` under which it is true.
documents:
  pdd:
    title: Project design document
    sections: [verdict, pdd_description, pdd_methodology, pdd_dates, pdd_impacts, pdd_stakeholders, pdd_approval, pdd_appendices]

sections:
  pdd_description:
    title: Section A. Description of the project activity
    blocks: [{sections: [pdd_purpose, pdd_location, pdd_technology, pdd_participants, pdd_funding]}]
  pdd_purpose:
    title: A.1. Purpose and general description
    blocks:
      - {gap: "the smelter, the situation before the project, and what the project is meant to achieve", name: description}
      - sections: [conversion]
      - when: count(credited_years) > 0 and available(yearly_average)
        text: >-
          The estimates in section B.6.4 run from {estimate_start} to {add_days(estimate_end, -1)}. They come to emission
          reductions of {creditable_total:,.0f} tCO2e, or {yearly_average:,.0f} tCO2e a year on average.
          {'A negative total earns no credits.' if creditable_total < 0
          else 'These can be credited only if every condition in sections B and C is met.'}
        insert: standing
      - {gap: how the project contributes to sustainable development, name: sustainable_development}
  conversion:
    blocks:
      - when: project.current_technology != project.project_technology and 'technology_substitution' in project.measures
        text: >-
          The project replaces the smelter's {technologies[project.current_technology].name} ({project.current_technology})
          cells with {technologies[project.project_technology].name} ({project.project_technology}) cells. The methodology
          counts the effect of this change on two sources: the perfluorocarbons (PFCs) that the cells release during anode
          effects, and the carbon dioxide from generating the electricity that they use.
      - when: not technology_is_substituted
        text: The project, as it is described, does not replace one smelting technology with another.
  pdd_location:
    title: A.2. Location
    blocks:
      - {when: available(host_country), text: "The host country is {countries[host_country].name}."}
      - {gap: "the region, the town and the coordinates of the smelter", name: location}
  pdd_technology:
    title: A.3. Technologies and measures
    blocks:
      - when: available(project.commercial_operation_since) and available(MP_CC)
        text: >-
          The smelter has been in commercial operation since {calendar_year(project.commercial_operation_since)}. Its historic
          capacity, which is its highest yearly output in the three years before the project, is {MP_CC:,.0f} t of
          aluminium. The project {'raises' if project.expansion else 'is not designed to raise'} that capacity.
      - when: available(MP_CC)
        caption: Production in the three years before the project
        rows: y in historic_years
        columns: {From: "{historic_from[y]}", To: "{add_days(historic_until[y], -1)}", Aluminium produced (t): "{MP_history[y]:,.0f}"}
      - {gap: "the equipment that is removed and installed, and any transfer of technology", name: technology}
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
  pdd_reference:
    title: B.1. Methodology and tools
    blocks:
      - text: >-
          This document follows the draft methodology AM00XX, "Reduction in GHGs emission from primary aluminium smelters".
          The baseline is selected, and additionality is tested, with the combined tool to identify the baseline scenario
          and demonstrate additionality ({additionality.tool:phrase}). Emissions from electricity follow the methodology's
          equations 5 to 8 and the tool for emissions from electricity consumption.
  pdd_applicability:
    title: B.2. Applicability
    blocks:
      - text: >-
          The methodology is for existing smelters that change their smelting technology. The table sets each of its
          conditions beside the facts of the project.
      - rules: [applicability]
      - {gap: the evidence for each condition, name: applicability_evidence}
      - sections: [pdd_area]
  pdd_area:
    title: Geographical area
    blocks:
      - text: >-
          The project is compared with the other smelters of a geographical area. The area starts as the host country, and
          is widened until it holds enough plants: first to the neighbouring countries outside Annex I, then to all such
          countries of the continent, and last to the plants in the statistics of the International Aluminium Institute (IAI).
      - sections: [area_levels]
      - when: not plant_data_available
        text: Data on the plants of the region are not available, so the IAI's statistics are used.
      - sections: [area_chosen, area_technologies]
      - {gap: the source of the list of plants, name: plants_source}
  pdd_boundary:
    title: B.3. Sources and gases in the project boundary
    blocks:
      - text: >-
          The same sources and gases are counted in the baseline and in the project: the PFCs from anode effects in the
          cells, and the carbon dioxide from the electricity used in smelting.
        caption: Sources and gases in the baseline and in the project
        rows: b in boundary
        columns:
          Source: "{b.origin}"
          Gas: "{b.gas}"
          Included: "{'Yes' if b.included else 'No'}"
          Justification: "{'A main source of emissions' if b.included else 'The methodology leaves it out for simplicity'}"
      - {gap: "the potlines and power plants inside the boundary, and how they are connected", name: boundary}

  pdd_reductions:
    title: B.6. Estimation of emission reductions
    blocks: [{sections: [pdd_choices, pdd_fixed, pdd_calculation, pdd_summary]}]
  pdd_choices:
    title: B.6.1. Explanation of methodological choices
    blocks:
      - when: baseline_pfc.tier == '2' and available(baseline_pfc.method)
        text: >-
          Baseline PFC emissions are estimated at IPCC Tier 2, from the smelter's own anode effects and
          {'the Tabereaux slope' if baseline_pfc.method == 'tabereaux' else 'the default coefficients for its technology'}.
      - when: baseline_pfc.tier == '3' and available(baseline_pfc.method)
        text: >-
          Baseline PFC emissions are estimated at IPCC Tier 3, from the smelter's own anode effects and
          {'the Tabereaux slope' if baseline_pfc.method == 'tabereaux' else 'a coefficient measured at the smelter'}.
      - when: available(BE_PFCE) and available(E_consumption)
        text: >-
          The anode effects of {baseline_year} set the baseline. At the lower limit of their uncertainty they give
          {BE_PFCE:.4f} tCO2e for a tonne of aluminium. Over the three years before the project the smelter used
          {E_consumption:.3f} MWh for a tonne. In each year, the IAI's average for the same technology takes the place of
          either rate if it is lower.
      - rules: [method]
      - sections: [interpretations, defaults]
  pdd_fixed:
    title: B.6.2. Data and parameters fixed ex ante
    blocks: [{insert: fixed}, {insert: intervals}]
  pdd_calculation:
    title: B.6.3. Ex-ante calculation of emission reductions
    blocks: [{sections: [baseline_equations, project_equations, leakage_equations, reduction_equations, years, fuel_limits]}]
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
    blocks: [{gap: "how the campaigns that measure PFCs are planned, and any other sampling", name: sampling_plan}]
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
  pdd_lifetime:
    title: C.2. Expected operational lifetime
    blocks:
      - {gap: the expected operational lifetime of the new cells, name: operational_lifetime}
      - text: >-
          Credits cannot run past the time at which the existing cells would have been replaced in any case. The smallest
          estimate of their remaining lifetime is the one that counts.
        caption: Estimates of the remaining lifetime of the existing cells
        rows: e in lifetime
        columns:
          Approach: "{e.approach:title}"
          Equipment: "{e.part if given(e.part) else 'All'}"
          Years left: "{life_left[e]}"
  pdd_crediting:
    title: C.3. Crediting period
    blocks:
      - when: available(crediting_period.start) and available(crediting_period.years)
        text: >-
          The project has a {'renewable' if crediting_period.renewable else 'fixed'} crediting period of
          {crediting_period.years} {'year' if crediting_period.years == quantity(1, 'yr') else 'years'}, which starts on
          {crediting_period.start}.
        undecided: The start and the length of the crediting period are still to be set.
      - {when: is_renewed, text: "It is a renewal, and period number {crediting_period.number} of the project."}
      - when: start_of_credits < end_of_credits and end_of_credits < add_years(crediting_period.start, number(crediting_period.years, 'yr'))
        text: >-
          The remaining lifetime of the existing cells ends before the period does, so no day after
          {add_days(end_of_credits, -1)} can be credited.
      - rules: [lifetime]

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
    blocks: [{sections: [pdd_contacts, findings, missing]}]
  pdd_contacts:
    title: Appendix. Contact information
    blocks: [{gap: the name and address of each project participant, name: contacts}]
