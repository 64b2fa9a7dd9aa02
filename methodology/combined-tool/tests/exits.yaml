# At 10%, the project is worth -100 + 55/1.1 + 60.5/1.21 - 11/1.1 = -10, and its CER revenue is left out.
case:
  cdm_alleviates_barriers: true
  similar_activities: none
  discount_rate: 10 %
  project: {start: 2012-01-01}
  alternatives:
    - {id: continue, legal: true, barriers: [], emissions: 3}
    - {id: other_technology, legal: true, barriers: [], emissions: 2}
    - {id: project_without_cdm, legal: true, barriers: [], emissions: 1}
  cash_flows:
    - {alternative: continue, item: operation, from: 2011, to: 2012, amount: 1.1}
    - {alternative: other_technology, item: investment, from: 2010, amount: -50}
    - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
    - {alternative: project_without_cdm, item: savings, from: 2011, amount: 55}
    - {alternative: project_without_cdm, item: savings, from: 2012, amount: 60.5}
    - {alternative: project_without_cdm, item: upkeep, from: 2011, amount: -11}
    - {alternative: project_without_cdm, item: cer_revenue, from: 2011, amount: 500}
tests:
  one alternative wins every run:
    expect:
      verdict: eligible
      NPV.continue: = 1 + 1.1 / 1.21
      NPV.project_without_cdm: -10
      NPV_varied.project_without_cdm.savings.up: 0
      NPV_varied.project_without_cdm.investment.up: -20
      NPV_varied.project_without_cdm.investment.down: 0
      winners.all: [continue]
      baseline.all: continue
      fate.all.continue: the baseline
      fate.all.other_technology: "fell at step 3: lower NPV in every run"
      cdm_alleviates: not_applicable
      not_common_practice: not_applicable
      version_is_checked: pass
      law_leaves_a_choice.all: pass
      is_conclusive.all: true
  the project wins one run, and has the lowest emissions:
    set: {cash_flows.continue.amount: -1}
    expect: {winners.all: [continue, project_without_cdm], baseline.all: project_without_cdm, project_is_not_baseline: fail,
             fate.all.continue: "fell at step 3: won a run, but has higher emissions"}
  a tie in a run is a win:
    set: {cash_flows.continue.amount: 0}
    expect: {baseline.all: project_without_cdm}
  flows with nothing but credits leave the case open:
    set:
      cash_flows:
        - {alternative: continue, item: cer_revenue, from: 2010, amount: 1}
        - {alternative: other_technology, item: cer_revenue, from: 2010, amount: 1}
        - {alternative: project_without_cdm, item: cer_revenue, from: 2010, amount: 1}
    expect: {project_has_outlay: fail, verdict: undetermined}
  a single winner needs no emissions:
    set: {alternatives.emissions: }
    expect: {baseline.all: continue}
  the project wins every run:
    set: {cash_flows.project_without_cdm.investment.amount: -10}
    expect: {verdict: not_eligible, gates.baseline: pass}
  cash flows are needed for all that are left:
    set: {cash_flows.continue: }
    expect: {verdict: undetermined}
  only the project is left:
    set: {alternatives.continue.legal: false, alternatives.other_technology.barriers: [grants_only]}
    expect: {baseline.all: project_without_cdm, project_is_not_baseline: fail, NPV.project_without_cdm: not_applicable,
             fate.all.continue: "fell at step 1: breaks the law", fate.all.other_technology: "fell at step 2: a barrier",
             barriers_have_evidence.other_technology: fail, winners.all: not_applicable}
  a law that is not enforced:
    set: {alternatives.continue.legal: false, alternatives.continue.law_unenforced: true}
    expect: {baseline.all: continue}
  none is left:
    set: {alternatives.barriers: [{id: grants_only, evidence: Letter}]}
    expect: {an_alternative_is_left: fail, project_is_not_baseline: fail, baseline.all: none, baseline_is_identified.all: fail, barriers_have_evidence: pass}
  barriers stop the project, and the rest go to step 3:
    set: &barred {alternatives.project_without_cdm.barriers: [failure_risk], alternatives.project_without_cdm.evidence: Report}
    expect: {verdict: eligible, baseline.all: continue, cdm_alleviates: pass, barriers_have_evidence: pass,
             NPV.project_without_cdm: not_applicable, barriers_apply_alike.other_technology: fail,
             barriers_apply_alike.continue: pass, barriers_apply_alike.project_without_cdm: not_applicable}
  or to the lowest emissions:
    set: {<<: *barred, after_barriers: lowest_emissions}
    expect: {baseline.all: other_technology, fate.all.continue: "fell at step 2: higher emissions"}
  that choice does not apply while the project is left:
    set: {after_barriers: lowest_emissions}
    expect: {baseline.all: continue}
  a single one is left:
    set: {<<: *barred, alternatives.other_technology.barriers: [failure_risk], alternatives.emissions: , cash_flows: }
    expect: {verdict: eligible, baseline.all: continue, barriers_apply_alike.other_technology: not_applicable}
  the CDM does not help:
    set: {<<: *barred, cdm_alleviates_barriers: false}
    expect: {cdm_alleviates: fail}
  the project breaks the law:
    set: {alternatives.project_without_cdm.legal: false}
    expect: {project_is_lawful: fail, project_is_not_baseline: pass}
  similar activities with distinctions:
    set: {similar_activities: distinct}
    expect: {no_similar_activities: pass}
  and without:
    set: {similar_activities: common}
    expect: {no_similar_activities: fail}
  in version 02, first of its kind is only a barrier:
    set: {alternatives.project_without_cdm.barriers: [first_of_its_kind], similar_activities: common}
    expect: {is_first: false, cdm_alleviates: pass, verdict: not_eligible}
  in version 07, it stands in for step 4 and is a barrier:
    set: &first {tool: combined-v07, first_of_its_kind.projects: [], crediting_period: {years: 10, renewable: false}}
    expect: {verdict: eligible, is_first: true, barriers.project_without_cdm: [first_of_its_kind], barriers.continue: [],
             no_similar_activities: not_applicable, not_common_practice: pass, cdm_alleviates: pass, version_is_checked: fail}
  a claim that step 0 refutes is no barrier:
    set:
      <<: *first
      alternatives.project_without_cdm.barriers: [first_of_its_kind]
      crediting_period.renewable: true
      common_practice: {project: {capacity: 1}, projects: []}
    expect: {is_first: false, barred.project_without_cdm: false, verdict: eligible}
  a claim must be shown:
    set: {<<: *first, first_of_its_kind.projects: , alternatives.project_without_cdm.barriers: [first_of_its_kind]}
    expect: {is_first: unknown}
  version 07 counts common practice:
    set:
      tool: combined-v07
      common_practice.project.capacity: 1
      common_practice.projects:
        [&same {capacity: 1, operating_since: 2000-01-01, cdm: false, different_technology: false}, *same, *same, *same]
    expect: {not_common_practice: fail, is_first: false}
  a cash flow of no alternative:
    set: {cash_flows.continue.alternative: carry_on}
    expect: {error: "belongs to 'carry_on'"}
  a cash flow that runs backwards:
    set: {cash_flows.continue.to: 2010}
    expect: {error: "ends in 2010"}
  an alternative is in the hands of others:
    set: {alternatives_are_available: false}
    expect: {tool_is_applicable: fail, verdict: not_eligible}
  the law requires the project:
    set: {alternatives.continue.legal: false, alternatives.other_technology.legal: false}
    expect: {law_leaves_a_choice.all: fail, verdict: not_eligible}
  a single other one is left, and the CDM does not help:
    set: {<<: *barred, alternatives.other_technology.barriers: [failure_risk], cdm_alleviates_barriers: false}
    expect: {only_one_is_left.all: true, baseline.all: continue, verdict: not_eligible}
  inconclusive, and the cleanest won no run:
    set: &open {cash_flows.continue.amount: -1, alternatives.other_technology.emissions: 0.5}
    expect: {is_conclusive.all: false, baseline.all: other_technology, verdict: eligible,
             fate.all.project_without_cdm: "fell at step 3: won a run, but has higher emissions"}
  inconclusive, and the project ties for the least emissions:
    set: {<<: *open, alternatives.other_technology.emissions: 1}
    expect: {baseline.all: project_without_cdm, verdict: not_eligible,
             fate.all.other_technology: "fell at step 3: the ranking is inconclusive, and it has higher emissions"}
  inconclusive between two others, at 1.91 and 1 give or take 5, and the project is the cleanest:
    set: &others
      cash_flows:
        - {alternative: continue, item: operation, from: 2011, to: 2012, amount: 1.1}
        - {alternative: other_technology, item: investment, from: 2010, amount: -50}
        - {alternative: other_technology, item: sales, from: 2010, amount: 51}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -200}
    expect: {winners.all: [continue, other_technology], baseline.all: project_without_cdm, verdict: not_eligible}
  the prose leaves the project out:
    set: {<<: *others, options.least_emissions: without_project}
    expect: {baseline.all: other_technology, verdict: eligible, fate.all.continue: "fell at step 3: won a run, but has higher emissions",
             fate.all.project_without_cdm: "fell at step 3: the ranking is inconclusive, and the project is not counted"}
  so does a barrier:
    set: {<<: [*others, *barred]}
    expect: {baseline.all: other_technology, verdict: eligible}
  with the project stopped, the rest still need their cash flows:
    set: {<<: *barred, cash_flows: }
    expect: {verdict: undetermined, gates.additionality: pass, baseline_is_identified.all: unknown}
