# What AM00XX puts into the project design document, whose outline is in the pack cdm-documents.
# Sections B.4 and B.5 are in pdd_steps.yaml. A sentence that states a fact has a `when` under which it is true.
sections:
  project_in_brief: {blocks: [{sections: [conversion]}]}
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
      - sections: [area_chosen, area_plants, area_technologies]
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
      - text: Appendix 3 lists how the methodology is read where it leaves a choice, and the default values that are applied.
  pdd_calculation:
    title: B.6.3. Ex-ante calculation of emission reductions
    blocks:
      - text: The main equations follow, each with an example. Appendix 2 has those that lead to their terms.
      - sections: [main_equations, workings]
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
  pdd_crediting_limits:
    blocks:
      - {when: is_renewed, text: "It is a renewal, and period number {crediting_period.number} of the project."}
      - when: start_of_credits < end_of_credits and end_of_credits < add_years(crediting_period.start, number(crediting_period.years, 'yr'))
        text: >-
          The remaining lifetime of the existing cells ends before the period does, so no day after
          {add_days(end_of_credits, -1)} can be credited.
      - rules: [lifetime]
