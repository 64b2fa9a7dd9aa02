format: 1
title: The steps that the combined tool and the additionality tool have in common
version: "3"
source: CDM TOOL01 v07.0.0 and TOOL02 v02.2
library: part
imports:
  - pack: first-of-its-kind
    as: first_of_its_kind
    when: claims_first
    with:
      project.start: project.start
      project.pdd_published: project.pdd_published
      crediting_period.years: crediting_period.years
      crediting_period.renewable: crediting_period.renewable
  - pack: common-practice
    as: common_practice
    when: counts_projects and not is_first
    with:
      project.start: project.start
      project.pdd_published: project.pdd_published
  - pack: project-dates

fields:
  alternative:
    title: Alternative
    type: choice
    open: true
    choices:
      continue: Carry on as today
      continue_with_controls: Carry on with control measures
      project_without_cdm: The project without the CDM
      other_technology: All capacity with another new technology
      expand_same: Expand with the same technology
      expand_other: Expand with a new technology that is not common practice
      expand_common: Expand with the common-practice technology

inputs:
  has_step_0: {title: The tool's version has a step 0, clause: "TOOL01 v07.0.0, para. 14", type: boolean}
  crediting_period.years: {like: crediting_years, nature: design}
  crediting_period.renewable: {title: The crediting period can be renewed, clause: "TOOL01 v07.0.0, para. 14", type: boolean, nature: design}
  cdm_alleviates_barriers:
    title: Registration under the CDM alleviates the project's barriers
    nature: estimate
    clause: TOOL01 v07.0.0, para. 49; TOOL02 v02.2, step 2b
    type: boolean
  similar_activities:
    title: Activities like the project in the area, where common practice is judged in words
    nature: estimate
    help: Leave out other CDM projects.
    clause: TOOL01 v07.0.0, para. 60; TOOL01 v07.0.0, para. 61; TOOL02 v02.2, step 4
    type: choice
    choices: {none: There are none, distinct: They have essential distinctions, common: They are alike}
  distinctions:
    title: The essential distinctions between the project and those activities
    help: Such as a subsidy that they had, or a fundamental and verifiable change of circumstances.
    clause: TOOL01 v07.0.0, para. 61; TOOL01 v07.0.0, para. 62; TOOL02 v02.2, step 4
    type: text
    optional: true

tables:
  alternatives:
    title: Alternatives to the project, and the project itself as project_without_cdm
    nature: estimate
    clause: TOOL01 v07.0.0, para. 20; TOOL02 v02.2, step 1a
    key: [id]
    columns:
      id: {like: alternative, also: [alternative]}
      legal: {title: It complies with mandatory law, clause: "TOOL01 v07.0.0, para. 24; TOOL02 v02.2, step 1b", type: boolean, nature: past}
      law_unenforced:
        title: That law is shown to be systematically unenforced
        nature: past
        clause: TOOL01 v07.0.0, para. 25; TOOL02 v02.2, step 1b
        type: boolean
        default: false
      barriers:
        title: Barriers that prevent it
        help: "Write [] for none, and {id: failure_risk, evidence: TEXT} to name the evidence."
        clause: TOOL01 v07.0.0, para. 51; TOOL02 v02.2, step 2a
        type: choice
        many: true
        open: true
        choices:
          grants_only: Done only with grants
          non_commercial_finance: Done only on non-commercial finance
          no_private_capital: No private capital, because of the country's risks
          no_skilled_labour: No skilled labour
          no_infrastructure: No infrastructure or logistics for the technology
          failure_risk: Risk of technological failure
          technology_unavailable: Technology not available
          first_of_its_kind: First of its kind
      evidence: {title: Evidence for its barriers, type: text, optional: true}
      evidence_kind:
        title: Kinds of that evidence
        clause: TOOL01 v07.0.0, para. 54; TOOL02 v02.2, step 2b
        type: choice
        many: true
        optional: true
        choices:
          law: Laws, regulations or industry norms
          study: Studies or surveys
          statistics: National or international statistics
          market_data: Market data
          expert_judgement: Written judgement of independent experts
          company_documents: Documents of the company, or of the project's developer, contractors or partners
          anecdote: Anecdotal evidence
      emissions: {title: Emissions for a unit of output, unit: tCO2e/t, min: 0, max: 1000, nature: description}
      like_project:
        title: It is like the project in technology and finance
        nature: description
        type: boolean
        default: id in ['other_technology', 'expand_other', 'expand_common']
      scope: {title: The one decision that it belongs to, type: text, optional: true}

dimensions:
  alternative: {title: Alternative, labels: all_alternatives}

figures:
  all_alternatives:
    title: Every alternative
    clause: TOOL01 v07.0.0, para. 20; TOOL02 v02.2, step 1a
    working: true
    formula: unique([a.id for a in alternatives] + ['project_without_cdm'])
  considered:
    title: The alternatives that are considered
    clause: TOOL01 v07.0.0, para. 20; TOOL02 v02.2, step 1a
    working: true
    formula: all_alternatives
  counts_projects:
    title: Common practice is judged by counting projects, and not in words
    clause: TOOL01 v07.0.0, para. 57
    working: true
    formula: has_step_0
  weak_evidence:
    title: The kinds of evidence that do not prove a barrier by themselves
    clause: TOOL01 v07.0.0, para. 54; TOOL02 v02.2, step 2b
    working: true
    formula: "['anecdote']"
  claims_first:
    title: The project claims to be the first of its kind
    clause: TOOL01 v07.0.0, para. 14; TOOL01 v07.0.0, para. 15; TOOL01 v07.0.0, para. 16
    working: true
    formula: >-
      has_step_0 and (given(first_of_its_kind.projects) or names_first)
  names_first:
    title: The project names being the first of its kind as a barrier
    clause: TOOL01 v07.0.0, para. 16; TOOL02 v02.2, step 2a
    working: true
    formula: >-
      given(alternatives['project_without_cdm'].barriers)
      and 'first_of_its_kind' in alternatives['project_without_cdm'].barriers
  peers_listed:
    title: Other plants of the project's kind in a methodology's own list
    help: A methodology that lists the area's plants replaces it.
    clause: TOOL01 v07.0.0, para. 16; TOOL02 v02.2, step 2a
    working: true
    formula: "0"
  peers:
    title: Other projects of the project's kind in any list of the case
    clause: TOOL01 v07.0.0, para. 16; TOOL02 v02.2, step 2a
    working: true
    formula: >-
      max(peers_listed, count(first_of_its_kind.precedents) if given(first_of_its_kind.projects) else 0,
      count(p for p in common_practice.projects if p.in_area and p.same_activity and not common_practice.is_different[p]
      and p.operating_since < cutoff) if given(common_practice.projects) else 0)
  is_first:
    title: The project is the first of its kind
    clause: TOOL01 v07.0.0, para. 14; TOOL01 v07.0.0, para. 15; TOOL01 v07.0.0, para. 16
    formula: claims_first and first_of_its_kind.has_no_precedent and first_of_its_kind.period_is_limited and peers == 0
  lawful:
    title: The alternative complies with the law that is enforced
    clause: TOOL01 v07.0.0, para. 24; TOOL01 v07.0.0, para. 25; TOOL02 v02.2, step 1b
    per: [alternative]
    working: true
    formula: alternatives[alternative].legal or alternatives[alternative].law_unenforced
  barriers:
    title: The barriers that count against the alternative
    clause: TOOL01 v07.0.0, para. 51; TOOL02 v02.2, step 2a
    per: [alternative]
    working: true
    cases:
      - when: alternative == 'project_without_cdm' and (has_step_0 or names_first and peers > 0)
        then: >-
          [b for b in alternatives[alternative].barriers if b != 'first_of_its_kind']
          + (['first_of_its_kind'] if is_first else [])
      - then: alternatives[alternative].barriers
  barred:
    title: A barrier prevents the alternative
    clause: TOOL01 v07.0.0, para. 53; TOOL02 v02.2, step 2b
    per: [alternative]
    working: true
    formula: alternative == 'project_without_cdm' and is_first or count(barriers) > 0
  without_evidence:
    title: Barriers claimed with no evidence
    clause: TOOL01 v07.0.0, para. 54; TOOL02 v02.2, step 2b
    per: [alternatives]
    working: true
    formula: "[b for b in row.barriers if source(row.barriers, b) == '' and not given(row.evidence)]"
  spared:
    title: The project's barriers that are not said to stop this alternative
    clause: TOOL01 v07.0.0, para. 53; TOOL02 v02.2, step 2b
    per: [alternatives]
    working: true
    formula: "[b for b in alternatives['project_without_cdm'].barriers if b not in row.barriers]"

sections:
  barrier_matrix:
    folded: true
    blocks:
      - when: any(count(barriers[a]) > 0 for a in considered)
        caption: Alternatives against barriers.
        rows: a in considered if lawful[a]
        columns: {Alternative: "{a:title}"}
        across: b in unique(x for a in considered if given(alternatives[a].barriers) for x in barriers[a])
        heading: "{b:title}"
        cell: "{'prevented' if b in barriers[a] else '-'}"
  precedents:
    blocks: [{sections: [first_of_its_kind.details, common_practice.details]}]
