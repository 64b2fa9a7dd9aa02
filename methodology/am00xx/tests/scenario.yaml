case: applicability.yaml
tests:
  barriers leave the two baselines:
    expect: {baseline_historic: continue, baseline_expanded: expand_common, baseline_is_continuation: pass,
             expansion_is_common_practice: pass, extra_production_is_counted: not_applicable,
             expansion_is_declared: not_applicable, additionality.considered: [continue, continue_with_controls,
             project_without_cdm, other_technology, expand_same, expand_other, expand_common]}
  no expansion needs no second baseline:
    set: {project.expansion: false, additionality.alternatives.expand_common: , monitoring.2008.production: 120000}
    expect: {verdict: eligible, baseline_expanded: not_applicable, expansion_is_declared: pass}
  a tonne above capacity with no expansion declared:
    set: {project.expansion: false, monitoring.2008.production: 120001}
    expect: {expansion_is_declared: fail}
  each alternative must be addressed:
    set: {additionality.alternatives.expand_same: }
    expect: {gates.baseline: unknown, gates.additionality: pass}
  control measures are the baseline:
    set: {additionality.alternatives.continue_with_controls.law_unenforced: true, additionality.after_barriers: lowest_emissions}
    expect: {baseline_historic: continue_with_controls, baseline_is_continuation: fail}
  expanding with the old technology is the baseline:
    set: {additionality.alternatives.expand_same: {legal: true, barriers: [], emissions: 15}, additionality.after_barriers: lowest_emissions}
    expect: {baseline_expanded: expand_same, expansion_is_common_practice: fail}
  nothing is left:
    set: {additionality.alternatives.continue.legal: false}
    expect: {baseline_historic: not_applicable, gates.baseline: fail, gates.additionality: fail}
  an alternative of the case's own, for one capacity:
    set:
      additionality.alternatives.lease: {legal: true, barriers: [], emissions: 1, scope: expanded}
      additionality.after_barriers: lowest_emissions
    expect: {baseline_historic: continue, baseline_expanded: lease}
  and for both:
    set: {additionality.alternatives.lease: {legal: true, barriers: [], emissions: 1}, additionality.after_barriers: lowest_emissions}
    expect: {baseline_historic: lease, baseline_expanded: lease}
  and for neither:
    set: {additionality.alternatives.lease: {scope: other}}
    expect: {error: "the scope of lease is 'other'"}
  extra production is counted:
    set: &investment
      additionality.alternatives.project_without_cdm.barriers: []
      additionality.cash_flows:
        - {alternative: continue, item: operation, from: 2007, amount: 0}
        - {alternative: expand_common, item: investment, from: 2007, amount: -10}
        - {alternative: project_without_cdm, item: investment, from: 2007, amount: -100}
        - {alternative: project_without_cdm, item: extra_production, from: 2008, amount: 11}
    expect: {verdict: eligible, extra_production_is_counted: pass, additionality.NPV.project_without_cdm: -90}
  extra production is left out:
    set: {<<: *investment, additionality.cash_flows.project_without_cdm.extra_production: }
    expect: {extra_production_is_counted: fail, verdict: not_eligible}
  it is asked for even if only one capacity reaches step 3:
    set: {<<: *investment, additionality.alternatives.continue.legal: false}
    expect: {extra_production_is_counted: pass, baseline_historic: project_without_cdm}
  version 07 with a first of its kind:
    set: {additionality.tool: combined-v07, additionality.first_of_its_kind.projects: [], plants.E.technology: VSS}
    expect: {verdict: eligible, additionality.is_first: true}
  an investment typed as positive leaves the case open:
    set: {<<: *investment, additionality.cash_flows.project_without_cdm.investment.amount: 100}
    expect: {verdict: undetermined, additionality.sign_suits: fail}
  the project is ranked if one capacity reaches step 3:
    set: {<<: *investment, additionality.alternatives.continue.legal: false}
    expect: {additionality.project_has_outlay: pass, additionality.NPV.expand_common: -10}
