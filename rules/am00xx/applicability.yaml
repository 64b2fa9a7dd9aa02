gates:
  applicability: {title: Applicability, clause: Applicability}
  lifetime: {title: Lifetime and crediting period, clause: Remaining lifetime}
  baseline:
    title: Baseline scenario
    clause: Baseline scenario
    summary: "Carry on as today{'; expand with the common technology' if project.expansion else ''}."
  additionality: {title: Additionality, clause: Combined tool, applies: not is_renewed}
  method:
    title: Method
    clause: Baseline emissions, choice of tier
    summary: "Tier {baseline_pfc.tier}; {baseline_pfc.method:title}."

rules:
  host_is_outside_annex_i:
    title: The host country is outside Annex I at the project's start
    clause: CDM modalities and procedures
    gate: applicability
    holds: outside_annex_i(host_country, start_year)
    reason: "{countries[host_country].name} is outside Annex I."
    otherwise: >-
      {countries[host_country].name} has been in Annex I since {countries[host_country].annex_i_since}, so it cannot
      host a CDM project.
  technology_is_substituted:
    title: The project substitutes the smelting technology
    clause: Applicability, first paragraph; Applicability, first condition
    gate: applicability
    holds: "'technology_substitution' in project.measures and project.current_technology != project.project_technology"
    reason: "The project replaces {project.current_technology} with {project.project_technology}."
    otherwise: >-
      The project does not substitute the smelting technology. It must be among the measures, and the two technologies
      must differ; they are {project.current_technology} and {project.project_technology}.
  no_general_improvements:
    title: The project includes no general improvements
    clause: Applicability, first condition; Applicability, first exclusion
    gate: applicability
    holds: all(m == 'technology_substitution' for m in project.measures)
    reason: The project includes no general improvements.
    otherwise: >-
      General improvements are excluded, and the project
      {[m for m in project.measures if m != 'technology_substitution']:phrase}.
  purpose_is_not_production:
    title: The primary purpose is not to increase production
    clause: Applicability, first condition
    gate: applicability
    holds: project.primary_purpose != 'increase_production'
    reason: "The primary purpose is to {project.primary_purpose:phrase}, not more production."
    otherwise: The primary purpose is to increase production.
  purpose_is_not_anodes:
    title: The main objective is not to reduce anode consumption
    clause: Applicability, second exclusion
    gate: applicability
    holds: project.primary_purpose != 'reduce_anode_consumption'
    reason: The main objective is not to reduce anode consumption.
    otherwise: The main objective is to reduce anode consumption, which is excluded.
  potlines_exist:
    title: The project changes existing potlines only
    clause: Step 1, existing potlines
    gate: applicability
    holds: not project.new_potlines and provided(true, potlines_have_a_history)
    reason: The project adds no potline.
    otherwise: The project includes new potlines, and the methodology covers existing ones only.
  has_operated_three_years:
    title: The smelter has operated commercially for three years
    clause: Applicability, first paragraph
    gate: applicability
    holds: add_years(project.commercial_operation_since, 3) <= project.start
    reason: "The smelter has operated since {project.commercial_operation_since}, three years or more before the start."
    otherwise: "The smelter has operated only since {project.commercial_operation_since}, under three years before the start."
  history_is_available:
    title: Data are available for the three years before the project
    clause: Applicability, second condition
    gate: applicability
    holds: available(E_consumption) and all(available(anode_effect_level[y]) for y in historic_years)
    reason: "Production, anode effects and electricity are given for {historic_years}."
  technology_is_prevalent:
    title: At least half of the area's plants use the plant's current technology
    margins:
      - vary: [area_plants]
        way: up
        says: "{spelled} more plant{plural} of another technology would fail the 50% test."
      - vary: [area_plants, "plants_using[project.current_technology]"]
        way: up
        otherwise: "The 50% test would pass with {spelled} more {project.current_technology} plant{plural}."
    clause: Applicability, third condition
    gate: applicability
    holds: technology_share >= 0.5
    reason: >-
      {plants_using[project.current_technology]} of {area_plants} plants in the area use {project.current_technology}
      ({technology_share:.1%}); at least 50% must.
  plants_are_updated:
    title: At renewal, the 50% test uses an updated list of plants
    clause: Renewal
    gate: applicability
    applies: is_renewed
    holds: renewal.plants_updated
    reason: The participants state that the list of plants was brought up to date for this period.
    otherwise: The participants do not confirm that the list of plants was brought up to date for this period.

  own_plant_is_listed:
    title: The project's own plant is among the plants
    clause: Step 1, geographical area
    finding: CL
    applies: plant_data_available
    holds: >-
      any(given(p.own) and p.own and p.country == host_country and project.current_technology in p.technology
      for p in plants)
    otherwise: >-
      No plant in {host_country} with {project.current_technology} is marked 'own: true'. The plants are counted as
      listed, so check that the project's own is among them.
  lifetime_uses_both_approaches:
    title: The lifetime is estimated by both of the draft's approaches
    clause: Remaining lifetime
    finding: CL
    holds: all(any(e.approach == a for e in lifetime) for a in ['sector_practice', 'replacement_schedule'])
    otherwise: >-
      The draft estimates the lifetime both from the sector's practice (sector_practice) and from replacement
      records (replacement_schedule). The case gives
      {unique(e.approach for e in lifetime):phrase}.
