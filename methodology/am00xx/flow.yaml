flows:
  am00xx:
    title: AM00XX
    calculates: [BE_PFC, BE_elec, BE, PE_PFC, PE_elec, PE, LE_consumption, LE_transport, LE]
    steps:
      host: {ask: "Is the host country outside Annex I?", rules: [host_is_outside_annex_i], exit: cannot host a CDM project}
      measures:
        ask: Does it change the technology of existing potlines, with no general improvements?
        rules: [technology_is_substituted, no_general_improvements, potlines_exist]
        shows: "{project.current_technology} to {project.project_technology}."
        exit: the measures are not covered
      purpose:
        ask: Is its main purpose neither more production nor fewer anodes?
        rules: [purpose_is_not_production, purpose_is_not_anodes]
        exit: the purpose is excluded
      history:
        ask: Has the smelter three years of operation and of data?
        rules: [has_operated_three_years, history_is_available]
        shows: In operation since {project.commercial_operation_since}; data for {historic_years}.
        exit: too short a history
      area:
        cases: area_level
        asks:
          - Are data on single plants lacking?
          - Does the case test the continent first, and find too few plants?
          - Has the host country enough plants?
          - Has it enough with its neighbours outside Annex I?
          - Has its continent enough outside Annex I?
        shows:
          - ""
          - ""
          - "{plants_at_level['host']} plants; {enough_plants} are needed."
          - "{plants_at_level['neighbours']} plants; {enough_plants} are needed."
          - "{plants_at_level['continent']} plants; {enough_on_continent} are needed."
        outcomes:
          - "Area: the IAI's survey"
          - "Area: the IAI's survey"
          - "Area: the host country"
          - "Area: with neighbours"
          - "Area: the continent"
          - "Area: the IAI's survey"
      prevalence:
        ask: Do at least 50% of the area's plants use the smelter's present technology?
        rules: [technology_is_prevalent, plants_are_updated]
        exit: fails the 50% test
      lifetime: {chart: crediting}
      tool: {chart: additionality.combined_tool}
      extra_production:
        ask: Is the profit of any extra production counted?
        rules: [extra_production_is_counted]
        exit: the investment analysis is incomplete
      historic:
        ask: Is the baseline for the historic capacity to carry on without control measures?
        rules: [baseline_is_continuation]
        exit: another baseline applies
      expanded:
        ask: Is the baseline for any expanded capacity the common-practice technology?
        rules: [expansion_is_common_practice]
        exit: another baseline applies
      common_practice:
        ask: Is another technology more frequent in the area than the project's?
        rules: [technology_is_not_most_frequent]
        exit: common practice
      method:
        ask: Are the baseline's tier and method allowed?
        rules: [tier_is_allowed, tier_3_is_measured, method_has_coefficient]
        shows: Tier {baseline_pfc.tier}; method, {baseline_pfc.method}.
        exit: the method is not allowed
      electricity: {chart: electricity_consumption}
