# Sections B.4 and B.5 of the project design document: the steps of the combined tool, each ending in its outcome.
sections:
  pdd_baseline:
    title: B.4. Establishment and description of the baseline scenario
    blocks:
      - text: >-
          The baseline is selected in steps 1 to 3 of the combined tool. The methodology applies only if the baseline for
          the historic capacity is to carry on as today, without control measures.
      - when: project.expansion
        text: >-
          Since the project raises the capacity of the smelter, a baseline is selected separately for the expanded
          capacity. The methodology requires that one to be the common-practice technology.
      - sections: [pdd_step_1, pdd_step_2, pdd_step_3, pdd_selected]
  pdd_step_1:
    title: Step 1. Identification of alternative scenarios
    blocks:
      - {gap: an overview of the smelting technologies used in the area, name: technologies_overview}
      - text: >-
          Step 1a lists the alternatives that deliver the same aluminium. Step 1b removes those that break a mandatory law,
          unless that law is shown to be systematically unenforced.
        caption: Alternative scenarios and their consistency with the law
        rows: a in additionality.considered
        columns:
          Alternative: "{a:title}"
          Capacity: >-
            {'Expanded' if a not in additionality.candidates['historic']
            else 'Both' if project.expansion and a in additionality.candidates['expanded'] else 'Historic'}
          Consistent with the law: >-
            {'Yes' if additionality.alternatives[a].legal else 'No, but that law is not enforced' if additionality.lawful[a] else 'No'}
      - {gap: the laws and regulations that bear on each alternative, name: laws}
      - when: all(available(additionality.lawful[a]) for a in additionality.considered) and all(additionality.lawful[a] for a in additionality.considered)
        text: "Outcome of step 1: the law removes no alternative, and all go on to step 2."
      - when: all(available(additionality.lawful[a]) for a in additionality.considered) and not all(additionality.lawful[a] for a in additionality.considered)
        text: >-
          Outcome of step 1: the law removes {count(a for a in additionality.considered if not additionality.lawful[a])} of the
          {count(additionality.considered)} alternatives ({[a for a in additionality.considered if not additionality.lawful[a]]:phrase}).
      - when: all(available(additionality.lawful[a]) for a in additionality.considered)
        undecided: "Outcome of step 1: open, until the legal standing of every alternative is stated."
  pdd_step_2:
    title: Step 2. Barrier analysis
    blocks:
      - text: >-
          Step 2a identifies the barriers of investment, technology and prevailing practice. Step 2b removes each
          alternative that one of them prevents.
        caption: Barriers to the alternatives left after step 1
        rows: a in additionality.considered if additionality.lawful[a]
        columns:
          Alternative: "{a:title}"
          Barriers: "{additionality.barriers[a]:title}"
          Evidence: "{additionality.alternatives[a].evidence if given(additionality.alternatives[a].evidence) else '-'}"
          Result: "{'Removed' if additionality.barred[a] else 'Remains'}"
      - insert: cited
      - {gap: the evidence for each barrier that is claimed, name: barriers_evidence}
      - when: not is_renewed and additionality.barred['project_without_cdm'] and available(additionality.cdm_alleviates_barriers)
        text: >-
          Barriers prevent the project itself, and registration under the CDM
          {'alleviates' if additionality.cdm_alleviates_barriers else 'does not alleviate'} them.
      - when: not project.expansion and available(additionality.left['historic'])
        text: "Outcome of step 2: the alternatives that remain are: {additionality.left['historic']:phrase}."
      - when: project.expansion and all(available(additionality.left[s]) for s in capacities)
        text: >-
          Outcome of step 2: for the historic capacity, the alternatives that remain are:
          {additionality.left['historic']:phrase}. For the expanded capacity they are: {additionality.left['expanded']:phrase}.
      - when: all(available(additionality.left[s]) for s in capacities)
        undecided: "Outcome of step 2: open, until the law and the barriers are stated for every alternative."
  pdd_step_3:
    title: Step 3. Investment analysis
    blocks:
      - when: any(additionality.goes_to_step_3[s] for s in capacities)
        sections: [pdd_investment]
      - when: not any(additionality.goes_to_step_3[s] for s in capacities)
        text: >-
          No investment analysis is made. The tool calls for one only where several alternatives remain, and where the
          project is not among them it allows the one with the lowest emissions to be taken instead.
      - when: all(available(additionality.baseline[s]) for s in capacities)
        caption: What became of each alternative
        rows: s in capacities for a in additionality.candidates[s]
        columns:
          Capacity: "{'Historic' if s == 'historic' else 'Expanded'}"
          Alternative: "{a:title}"
          Result: "It {'is ' if a == additionality.baseline[s] else ''}{additionality.fate[s, a]}"
      - when: additionality.baseline['historic'] != 'none'
        text: "Outcome of step 3: the baseline for the historic capacity is \"{additionality.baseline['historic']:title}\"."
        undecided: "Outcome of step 3: the baseline for the historic capacity cannot yet be determined."
      - when: additionality.baseline['historic'] == 'none'
        text: "Outcome of step 3: no alternative is left for the historic capacity, so it has no baseline."
      - when: project.expansion and additionality.baseline['expanded'] != 'none'
        text: "The baseline for the expanded capacity is \"{additionality.baseline['expanded']:title}\"."
        undecided: A baseline for any expanded capacity cannot yet be determined.
      - when: project.expansion and additionality.baseline['expanded'] == 'none'
        text: No alternative is left for the expanded capacity, so it has no baseline.
  pdd_investment:
    blocks:
      - when: additionality.indicator != 'simple_cost' and available(additionality.discount_rate)
        text: >-
          Where step 2 leaves the choice open, the remaining alternatives are ranked by a financial indicator
          ({additionality.indicator:phrase}), without revenue from carbon credits. The discount rate is
          {additionality.discount_rate:.2%}.
      - when: additionality.indicator == 'simple_cost'
        text: >-
          A simple cost analysis is chosen. The tool allows it only where the project has costs and its one rival has none.
      - {when: "additionality.model.money != ''", text: "Amounts are in {additionality.model.money}."}
      - when: given(additionality.cer_price) and additionality.model.scale != 1
        text: "The CER price taken is {additionality.cer_price} a tonne, in single units of the currency."
      - when: given(additionality.cer_price) and additionality.model.scale == 1
        text: "The CER price taken is {additionality.cer_price} a tonne."
      - {when: given(additionality.tax_rate), text: "Profit is taxed at {additionality.tax_rate:.2%}."}
      - when: given(additionality.depreciation_years)
        text: "Investments are depreciated over {additionality.depreciation_years} years."
      - when: additionality.has_project_flows
        text: Appendix 5 has the cash flows year by year.
      - caption: Cash flows of the alternatives in all, with costs negative
        rows: line in additionality.model.all_lines if additionality.model.highest[line] != 0 or additionality.model.lowest[line] != 0
        columns:
          Alternative: "{line.alternative:title}"
          Item: "{line.item:title}"
          In all: "{additionality.model.total[line] / additionality.model.scale:,.2f}"
          Counted: "{'Yes' if additionality.is_counted[line] else 'No'}"
      - {gap: "the source of the discount rate and of each cash flow, and their currency", name: investment_evidence}
      - sections: [additionality.ranking]
      - when: additionality.has_project_flows and additionality.model.has_credit_income and available(IRR_with_cer)
        text: "The project's IRR is {IRR:.2%} without CER revenue, and {IRR_with_cer:.2%} with it."
      - {when: additionality.indicator == 'cost_benefit_ratio', figures: [additionality.cost_benefit_ratio]}
      - {when: additionality.indicator == 'levelised_cost', figures: [additionality.levelised_cost]}
      - when: additionality.indicator != 'simple_cost'
        text: The sensitivity analysis moves one item at a time, and tests whether the same alternative stays in first place.
        sections: [additionality.sensitivity_by_item]
      - when: additionality.indicator != 'simple_cost' and all(additionality.is_conclusive[s] for s in capacities if additionality.goes_to_step_3[s])
        text: >-
          The ranking is conclusive: the first place does not change in any run{', but for those that are set aside as unlikely'
          if any(additionality.is_set_aside[s, i, d] for s in capacities if additionality.goes_to_step_3[s]
          for i in additionality.items for d in ['down', 'up']) else ''}.
      - when: additionality.indicator != 'simple_cost' and not all(additionality.is_conclusive[s] for s in capacities if additionality.goes_to_step_3[s])
        text: >-
          The ranking is not conclusive for the
          {'historic capacity or for the expanded'
          if count(s for s in capacities if additionality.goes_to_step_3[s] and not additionality.is_conclusive[s]) > 1
          else first(s for s in capacities if additionality.goes_to_step_3[s] and not additionality.is_conclusive[s])} capacity. The tool
          then takes the alternative with the lowest emissions as the baseline.
  pdd_selected:
    title: Conditions on the baseline
    blocks: [{rules: [baseline]}]

  pdd_additionality:
    title: B.5. Demonstration of additionality
    blocks:
      - when: is_renewed
        text: >-
          This is a renewed crediting period. Additionality is not tested again at renewal, so step 4 is not repeated.
      - when: not is_renewed
        text: >-
          Steps 1 to 3 in section B.4 test whether the project would have gone ahead without the CDM. Step 4 checks that
          result against what other smelters do.
      - when: not is_renewed
        gap: the evidence that the CDM was considered before the project's start
        name: prior_consideration
      - sections: [pdd_step_4, pdd_additional]
  pdd_step_4:
    title: Step 4. Common practice analysis
    when: not is_renewed
    blocks:
      - when: available(most_frequent) and available(plants_using[project.project_technology])
        text: >-
          The methodology regards the most frequent technology of the area as common practice. That is {most_frequent}, at
          {most_plants} of {area_plants} plants. The project's technology, {project.project_technology}, is used at
          {plants_using[project.project_technology]}.
      - when: project.expansion and options.expanded_technology == 'iai' and any(t != 'PFPB' for t in most_frequent)
        text: >-
          The emissions of the expanded capacity are nevertheless compared with those of PFPB cells, because footnote 4 of
          the methodology names PFPB as the common practice for that purpose.
      - when: not additionality.has_step_0 and available(additionality.similar_activities)
        text: >-
          Leaving other CDM projects aside, {'no activity like the project is observed in the area' if additionality.similar_activities == 'none'
          else 'the similar activities in the area have essential distinctions from the project' if additionality.similar_activities == 'distinct'
          else 'similar activities are observed in the area, with no essential distinction from the project'}.
      - {when: given(additionality.distinctions), text: "The distinctions claimed are these: {additionality.distinctions}"}
      - sections: [additionality.precedents]
      - {gap: "the search for similar activities, and how any that were found differ from the project", name: common_practice}
      - when: technology_is_not_most_frequent and (additionality.not_common_practice if additionality.has_step_0 else additionality.no_similar_activities)
        text: "Outcome of step 4: the project is not common practice."
        undecided: "Outcome of step 4: open, until the plants and the similar activities of the area are stated."
      - when: not (technology_is_not_most_frequent and (additionality.not_common_practice if additionality.has_step_0 else additionality.no_similar_activities))
        text: "Outcome of step 4: the project is common practice, so it is not additional."
  pdd_additional:
    title: Conclusion on additionality
    when: not is_renewed
    blocks: [{rules: [additionality]}]
  pdd_flow:
    title: The path through the methodology
    blocks: [{insert: flow}]
