format: 1
title: The steps that the combined tool and the additionality tool have in common
version: "2"
source: CDM TOOL01 and TOOL02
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
    when: has_step_0 and not is_first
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
  has_step_0: {title: The tool's version has a step 0, clause: Step 0, type: boolean}
  crediting_period.years: {like: crediting_years}
  crediting_period.renewable: {title: The crediting period can be renewed, clause: Step 0, type: boolean}
  cdm_alleviates_barriers:
    title: Registration under the CDM alleviates the project's barriers
    clause: Barrier analysis
    type: boolean

tables:
  alternatives:
    title: Alternatives to the project, and the project itself as project_without_cdm
    clause: Step 1, alternatives
    key: [id]
    columns:
      id: {like: alternative, also: [alternative]}
      legal: {title: It complies with mandatory law, type: boolean}
      law_unenforced: {title: That law is shown to be systematically unenforced, type: boolean, default: false}
      barriers:
        title: Barriers that prevent it
        help: "Write [] for none, and {id: failure_risk, evidence: TEXT} to name the evidence."
        clause: Step 2, barriers
        type: choice
        many: true
        open: true
        choices:
          grants_only: Done only with grants
          non_commercial_finance: Done only on non-commercial finance
          no_skilled_labour: No skilled labour
          failure_risk: Risk of technological failure
          technology_unavailable: Technology not available
          first_of_its_kind: First of its kind
      evidence: {title: Evidence for its barriers, type: text, optional: true}
      emissions: {title: Emissions for a unit of output, unit: tCO2e/t, min: 0, max: 1000}
      like_project:
        title: It is like the project in technology and finance
        type: boolean
        default: id in ['other_technology', 'expand_other', 'expand_common']
      scope: {title: The one decision that it belongs to, type: text, optional: true}

dimensions:
  alternative: {title: Alternative, labels: all_alternatives}

figures:
  all_alternatives:
    title: Every alternative
    clause: Step 1, alternatives
    working: true
    formula: unique([a.id for a in alternatives] + ['project_without_cdm'])
  considered:
    title: The alternatives that are considered
    clause: Step 1, alternatives
    working: true
    formula: all_alternatives
  claims_first:
    title: The project claims to be the first of its kind
    clause: Step 0
    working: true
    formula: >-
      has_step_0 and (given(first_of_its_kind.projects) or names_first)
  names_first:
    title: The project names being the first of its kind as a barrier
    clause: Step 2, barriers
    working: true
    formula: >-
      given(alternatives['project_without_cdm'].barriers)
      and 'first_of_its_kind' in alternatives['project_without_cdm'].barriers
  peers_listed:
    title: Other plants of the project's kind in a methodology's own list
    help: A methodology that lists the area's plants replaces it.
    clause: Step 2, barriers
    working: true
    formula: "0"
  peers:
    title: Other projects of the project's kind in any list of the case
    clause: Step 2, barriers
    working: true
    formula: >-
      max(peers_listed, count(first_of_its_kind.precedents) if given(first_of_its_kind.projects) else 0,
      count(p for p in common_practice.projects if p.in_area and p.same_activity and not p.different_technology
      and p.operating_since < cutoff) if given(common_practice.projects) else 0)
  is_first:
    title: The project is the first of its kind
    clause: Step 0
    formula: claims_first and first_of_its_kind.has_no_precedent and first_of_its_kind.period_is_limited and peers == 0
  lawful:
    title: The alternative complies with the law that is enforced
    clause: Step 1, mandatory law
    per: [alternative]
    working: true
    formula: alternatives[alternative].legal or alternatives[alternative].law_unenforced
  barriers:
    title: The barriers that count against the alternative
    clause: Step 2, barriers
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
    clause: Step 2, barriers
    per: [alternative]
    working: true
    formula: alternative == 'project_without_cdm' and is_first or count(barriers) > 0
  without_evidence:
    title: Barriers claimed with no evidence
    clause: Step 2, barriers
    per: [alternatives]
    working: true
    formula: "[b for b in row.barriers if source(row.barriers, b) == '' and not given(row.evidence)]"
  spared:
    title: The project's barriers that are not said to stop this alternative
    clause: Step 2, barriers
    per: [alternatives]
    working: true
    formula: "[b for b in alternatives['project_without_cdm'].barriers if b not in row.barriers]"

rules:
  first_has_no_peer:
    title: A project that claims to be the first of its kind lists no other of that kind
    clause: Step 2, barriers
    finding: CAR
    applies: names_first or claims_first and first_of_its_kind.has_no_precedent
    holds: peers == 0
    otherwise: >-
      The project claims to be the first of its kind, but the case lists {peers} more with its technology in the area, so
      the claim is not counted. Withdraw it, or correct the list of plants or projects.
  barriers_have_evidence:
    title: Each barrier that is claimed names its evidence
    clause: Step 2, barriers
    finding: CL
    per: [alternatives]
    applies: id in considered
    holds: count(without_evidence) == 0
    otherwise: "No evidence is named for the barrier {without_evidence} to {id}."
  barriers_apply_alike:
    title: A barrier to the project also stops the alternatives that are like it
    clause: Step 2, barriers
    finding: CL
    per: [alternatives]
    applies: id in considered and count(spared) > 0
    holds: not row.like_project
    otherwise: "The barrier {spared} is said to stop the project, but not {id}, which is like it. Explain why."

sections:
  barrier_matrix:
    blocks:
      - when: any(count(barriers[a]) > 0 for a in considered)
        caption: Alternatives against barriers.
        rows: a in considered
        columns: {Alternative: "{a}"}
        across: b in unique(x for a in considered if given(alternatives[a].barriers) for x in barriers[a])
        heading: "{b}"
        cell: "{'prevented' if b in barriers[a] else '-'}"
  precedents:
    blocks: [{sections: [first_of_its_kind.details, common_practice.details]}]
