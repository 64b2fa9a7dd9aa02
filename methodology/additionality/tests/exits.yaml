case:
  project: {start: 2012-01-01}
  analysis: investment
  cdm_alleviates_barriers: true
  alternatives:
    - {id: continue, legal: true, barriers: []}
    - {id: project_without_cdm, legal: true, barriers: []}
  investment:
    indicator: npv
    benchmark: 10 %
    cash_flows: [{item: investment, from: 2012, amount: -100}, {item: sales, from: 2013, amount: 88}]
  common_practice: {project: {capacity: 1}, projects: []}
tests:
  shown by investment:
    expect: {verdict: eligible, step_0: not_applicable, step_1: pass, step_2_or_3: pass, step_4: pass, investment.NPV: -20}
  the investment pays:
    set: {investment.cash_flows.sales.amount: 200}
    expect: {step_2_or_3: fail}
  barriers do not count unless that analysis is chosen:
    set: {investment.cash_flows.sales.amount: 200, alternatives.project_without_cdm.barriers: [grants_only]}
    expect: {step_2_or_3: fail}
  with both, either is enough:
    set: {analysis: both, investment.cash_flows.sales.amount: 200, alternatives.project_without_cdm.barriers: [grants_only]}
    expect: {verdict: eligible, shown_by_barriers: true}
  no barrier stops the project:
    set: {analysis: barriers}
    expect: {step_2_or_3: fail, investment.has_one_irr: not_applicable, investment.flow_runs_forward: not_applicable}
  the barrier stops every alternative:
    set: {analysis: barriers, alternatives.barriers: [grants_only]}
    expect: {step_2_or_3: fail}
  the barrier spares one of two:
    set: {analysis: barriers, alternatives.barriers: [grants_only], alternatives.other: {legal: true, barriers: []}}
    expect: {step_2_or_3: pass}
  the CDM does not help:
    set: {analysis: barriers, alternatives.project_without_cdm.barriers: [grants_only], cdm_alleviates_barriers: false}
    expect: {step_2_or_3: fail}
  the law requires the project:
    set: {alternatives.continue.legal: false}
    expect: {step_1: fail}
  the project breaks the law:
    set: {alternatives.project_without_cdm.legal: false}
    expect: {step_1: fail}
  common practice:
    set:
      common_practice.projects:
        [&same {capacity: 1, operating_since: 2000-01-01, cdm: false, different_technology: false}, *same, *same, *same]
    expect: {step_4: fail, common_practice.is_not_common: fail}
  in a switch of technology, a project with another energy source is not similar:
    set:
      measure: technology_switch
      common_practice.projects: &mixed
        [*same, {capacity: 1, operating_since: 2000-01-01, cdm: false, differs_by: [energy_source]}]
    expect: {common_practice.N_all: 1}
  nor if the measure is given with the count:
    set: {common_practice.project.measure: technology_switch, common_practice.projects: *mixed}
    expect: {common_practice.N_all: 1}
  in a switch of fuel it is:
    set: {measure: fuel_switch, common_practice.project.measure: fuel_switch, common_practice.projects: *mixed}
    expect: {common_practice.N_all: 2}
  first of its kind settles it:
    set: &first {first_of_its_kind.projects: [], crediting_period: {years: 10, renewable: false}, analysis: }
    expect: {verdict: eligible, step_0: pass, step_1: not_applicable, step_2_or_3: not_applicable, step_4: not_applicable,
             common_practice.is_not_common: not_applicable, investment.is_not_attractive: not_applicable}
  unless it breaks the law:
    set: {<<: *first, alternatives.project_without_cdm.legal: false}
    expect: {step_0: fail}
  a listed measure is counted, whatever is said in words:
    set: {measure: technology_switch, similar_activities: common}
    expect: {step_4: pass, step_4b: not_applicable, other_test_agrees: fail}
  words that agree with the count:
    set: {measure: methane_destruction, similar_activities: distinct}
    expect: {step_4: pass, other_test_agrees: pass, distinctions_are_explained: not_applicable}
  an answer in words needs the measure:
    set: {similar_activities: common}
    expect: {verdict: undetermined, missing: [measure]}
  the measure may stand with the count:
    set: {common_practice.project.measure: transport, similar_activities: common}
    expect: {step_4b: fail, step_4: not_applicable}
  PFCs with no similar activity:
    set: &pfc {measure: industrial_gases, similar_activities: none, common_practice: }
    expect: {verdict: eligible, common_practice.is_not_common: not_applicable, other_test_agrees: not_applicable,
             distinctions_are_explained: not_applicable, first_has_an_approach: not_applicable}
  PFCs with distinctions that are not explained:
    set: {<<: *pfc, similar_activities: distinct}
    expect: {verdict: eligible, distinctions_are_explained: fail}
  and that are:
    set: {<<: *pfc, similar_activities: distinct, distinctions: They had a grant that has ended}
    expect: {distinctions_are_explained: pass}
  or that have a source:
    set: {<<: *pfc, similar_activities: {value: distinct, source: Annex 4}}
    expect: {distinctions_are_explained: pass}
  PFCs as common practice:
    set: {<<: *pfc, similar_activities: common}
    expect: {verdict: not_eligible, step_4b: fail}
  a count does not stand in for the answer:
    set: {measure: other}
    expect: {verdict: undetermined, missing: [similar_activities], other_test_agrees: pass}
  but is pointed out if it disagrees:
    set: {measure: forestry, similar_activities: none, common_practice.projects: [*same, *same, *same, *same]}
    expect: {step_4b: pass, other_test_agrees: fail}
  first of its kind with a listed measure:
    set: {<<: *first, measure: fuel_switch, similar_activities: common}
    expect: {first_has_an_approach: pass, other_test_agrees: not_applicable, rivals_are_lawful: not_applicable}
  and with another:
    set: {<<: *first, measure: transport}
    expect: {verdict: eligible, first_has_an_approach: fail}
  barriers alone, on the company's own papers:
    set: &papers
      analysis: barriers
      alternatives.project_without_cdm: {legal: true, barriers: [no_private_capital], evidence: Minutes, evidence_kind: [company_documents]}
    expect: {verdict: eligible, evidence_is_enough.project_without_cdm: fail, evidence_is_enough.continue: not_applicable}
  and on a study beside an anecdote:
    set: {<<: *papers, alternatives.project_without_cdm.evidence_kind: [anecdote, study]}
    expect: {evidence_is_enough.project_without_cdm: pass}
  a lawful alternative is better, at -100 + 132/1.1 = 20 against -20:
    set: &compared
      alternatives.coal: {legal: true, barriers: []}
      investment.analysis: comparison
      investment.cash_flows:
        - {item: investment, from: 2012, amount: -100}
        - {item: sales, from: 2013, amount: 88}
        - {alternative: coal, item: investment, from: 2012, amount: -100}
        - {alternative: coal, item: sales, from: 2013, amount: 132}
    expect: {verdict: eligible, rivals_are_lawful: pass}
  a rival that step 1 does not list proves nothing:
    set: {<<: *compared, alternatives.coal: {legal: true, barriers: []}, investment.cash_flows: [{item: investment, from: 2012, amount: -100},
          {item: sales, from: 2013, amount: 88}, {alternative: gas, item: investment, from: 2012, amount: -100},
          {alternative: gas, item: sales, from: 2013, amount: 132}]}
    expect: {verdict: undetermined, rivals_passed_step_1: fail}
  a barrier that the CDM does not lift outweighs the investment analysis:
    set: {analysis: both, cdm_alleviates_barriers: false, alternatives.project_without_cdm.barriers: [grants_only]}
    expect: {verdict: not_eligible, barriers_are_lifted: fail}
  unless no barrier stops the project:
    set: {analysis: both, cdm_alleviates_barriers: false}
    expect: {verdict: eligible}
  an unlawful one proves nothing:
    set: {<<: *compared, alternatives.coal.legal: false}
    expect: {verdict: undetermined, rivals_are_lawful: fail}
  nor does it matter to a barrier analysis:
    set: {<<: *compared, alternatives.coal.legal: false, analysis: barriers}
    expect: {rivals_are_lawful: not_applicable}
  a rival must be known to be lawful:
    set: {<<: *compared, alternatives.coal.legal: }
    expect: {verdict: undetermined}
  a lawful rival does not make up for an unlawful one:
    set:
      alternatives.coal: {legal: false, barriers: []}
      investment.analysis: comparison
      investment.cash_flows:
        - {item: investment, from: 2012, amount: -100}
        - {alternative: coal, item: investment, from: 2012, amount: -50}
        - {alternative: continue, item: investment, from: 2012, amount: -200}
    expect: {rivals_are_lawful: fail}
