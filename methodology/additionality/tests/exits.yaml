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
  first of its kind settles it:
    set: &first {first_of_its_kind.projects: [], crediting_period: {years: 10, renewable: false}, analysis: }
    expect: {verdict: eligible, step_0: pass, step_1: not_applicable, step_2_or_3: not_applicable, step_4: not_applicable,
             common_practice.is_not_common: not_applicable, investment.is_not_attractive: not_applicable}
  unless it breaks the law:
    set: {<<: *first, alternatives.project_without_cdm.legal: false}
    expect: {step_0: fail}
