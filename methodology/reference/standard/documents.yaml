# A pack replaces any of these by giving a section or a document of the same name. Most give only `details`.
documents:
  assessment:
    title: Assessment
    sections: [verdict, results, ledger, gates, obstacles, main_margins, findings, missing, details, intervals, defaults, interpretations]
  page:
    title: Assessment
    sections: [verdict, results, ledger, charts, flow, gates, obstacles, margins, details, intervals, findings, defaults, interpretations, missing]
  findings:
    title: Verification
    sections: [conclusion, verdict, main_claims, materiality, numbered_findings, their_workbook, results, ledger, main_evidence, checklist, defaults]
  pdd:
    title: Sections for the design document
    sections: [working_verdict, context, gates, details, assumptions, equations, fixed, results, monitored, software, findings, missing]
  monitoring:
    title: Monitoring report
    cover: [report_cover]
    figures_only: true
    sections:
      [working_verdict, implementation, meters, fixed, readings, intervals, equations, results, ledger, findings, assumptions,
       software, missing]
  validation:
    title: Validation report
    cover: [validation_cover]
    sections:
      [conclusion, verdict, validation_scope, validation_means, validation_approvals, validation_prior_consideration, gates, details,
       validation_stakeholders, claims, their_workbook, materiality, numbered_findings, results, validation_conclusion, validation_opinion,
       audit_appendices]
  verification:
    title: Verification report
    cover: [verification_cover]
    figures_only: true
    sections:
      [conclusion, verdict, engagement, verification_means, meters, verified, figures_verified, claims, their_workbook, materiality,
       numbered_findings, results, ledger, estimate_verified, verification_conclusion, opinion, audit_appendices]

sections:
  verdict: {blocks: [{insert: verdict}]}
  working_verdict: {working_copy: true, blocks: [{insert: verdict}]}
  software: {title: Basis of the calculation, blocks: [{insert: software}]}
  flow: {title: Flow chart, blocks: [{insert: flow}]}
  conclusion: {blocks: [{insert: conclusion}]}
  gates: {title: Requirements, blocks: [{insert: gates}]}
  details: {title: Figures, blocks: [{insert: figures}]}
  results: {title: Results, blocks: [{insert: results}]}
  obstacles: {title: What it would take, blocks: [{insert: obstacles}]}
  margins: {title: How close it is, blocks: [{insert: margins}]}
  main_margins: {title: How close it is, blocks: [{insert: main_margins}]}
  charts: {blocks: []}
  ledger: {blocks: []}
  meters: {blocks: []}
  period_covered: {blocks: []}
  amount_covered: {blocks: []}
  estimate_verified: {blocks: []}
  figures_verified: {blocks: [{sections: [details]}]}
  verified: {title: The monitored parameters, blocks: [{insert: verified}]}
  audit_appendices:
    title: Appendices
    new_page: true
    blocks:
      - sections: [checklist, evidence, assumptions, software, record]
      - {gap: "any annexes of your own, each under a heading that starts with #", name: audit_annexes, optional: true}
  report_cover:
    box: true
    blocks:
      - {label: Version of this report, gap: its version, name: report_version}
      - {label: Date of completion, gap: its date, name: report_date}
      - {label: Project participants, gap: their names, name: participant_names}
      - {label: Monitoring period, sections: [period_covered]}
      - {label: Emission reductions, sections: [amount_covered]}
  validation_cover:
    box: true
    blocks:
      - {label: Version of this report, gap: its version, name: validation_version}
      - {label: Date of completion, gap: its date, name: validation_date}
      - {label: Project participants, gap: their names, name: participant_names}
      - {label: Validator, gap: the name of the validating body, name: validator}
  verification_cover:
    box: true
    blocks:
      - {label: Version of this report, gap: its version, name: verification_version}
      - {label: Date of completion, gap: its date, name: verification_date}
      - {label: Project participants, gap: their names, name: participant_names}
      - {label: Verifier, gap: the name of the verifying body, name: verifier}
      - {label: Monitoring period, sections: [period_covered]}
      - {label: Emission reductions, sections: [amount_covered]}
  intervals: {title: Statistical error of the records, folded: true, blocks: [{insert: intervals}]}
  findings: {title: Findings, working_copy: true, blocks: [{insert: findings}]}
  numbered_findings: {title: Findings, blocks: [{insert: numbered_findings}]}
  defaults: {title: Defaults applied, blocks: [{insert: defaults}]}
  interpretations: {title: Interpretations used, blocks: [{insert: interpretations}]}
  assumptions: {blocks: [{sections: [defaults, interpretations]}]}
  missing: {title: Missing inputs, working_copy: true, blocks: [{insert: missing}]}
  equations: {title: Equations, blocks: [{insert: equations}]}
  fixed: {title: Data and parameters fixed in advance, blocks: [{insert: fixed}]}
  monitored: {title: Data and parameters to monitor, blocks: [{insert: monitored}]}
  readings: {title: Data and parameters monitored, blocks: [{insert: readings}]}
  checklist: {title: Checklist, blocks: [{insert: checklist}]}
  claims: {title: Claimed against recomputed, blocks: [{insert: claims}]}
  main_claims: {title: Claimed against recomputed, blocks: [{insert: main_claims}]}
  their_workbook: {title: The calculation workbook, blocks: [{insert: their_workbook}]}
  materiality: {title: Materiality, blocks: [{insert: materiality}]}
  evidence: {title: Plan of evidence, blocks: [{insert: evidence}]}
  main_evidence: {title: Plan of evidence, blocks: [{insert: main_evidence}]}
  record: {title: Record, blocks: [{insert: record}]}
  context:
    title: The activity
    blocks: [{gap: "what the activity is, where it is, and who takes part", name: description}]
  implementation:
    title: Implementation and monitoring system
    blocks:
      - {gap: "how the activity ran in this period, with any outage or departure from its design", name: implementation}
      - {gap: "the meters, their calibration, the flow of data, and who is responsible", name: monitoring_system}
  validation_scope:
    title: Objective and scope
    blocks: [{gap: "who asked for the validation, what it covers, and the criteria applied", name: validation_scope}]
  validation_means:
    title: Means of validation
    blocks: [{gap: "the team, the documents reviewed, the site visit and the interviews", name: validation_means}]
  validation_approvals:
    title: Approval and authorization
    blocks: [{gap: "how each Party's letter of approval, and each participant's authorization, was checked", name: validation_approvals}]
  validation_prior_consideration:
    title: Start date and prior consideration of the CDM
    blocks: [{gap: "the evidence for the start date, and that the CDM was considered before it", name: validation_prior_consideration}]
  validation_stakeholders:
    title: Environmental impacts and stakeholders
    blocks: [{gap: "how the analysis of impacts, and the local and global consultations, were assessed", name: validation_stakeholders}]
  validation_conclusion:
    title: Conclusion
    blocks: [{gap: "what the team concludes on each requirement, and on the findings that remain open", name: validation_conclusion}]
  validation_opinion:
    title: Validation opinion
    blocks: [{gap: "the validator's opinion, with its date and signature", name: validation_opinion}]
  engagement:
    title: Objective and scope
    blocks: [{gap: "who asked for the verification, the period that it covers, and the level of assurance", name: verification_scope}]
  verification_means:
    title: Means of verification
    blocks: [{gap: "the team, the records sampled, the site visit and the interviews", name: verification_means}]
  verification_conclusion:
    title: Conclusion
    blocks: [{gap: "what the team concludes on the monitoring, and on the findings that remain open", name: verification_conclusion}]
  opinion:
    title: Verification opinion
    blocks: [{gap: "the verifier's opinion and the amount certified, with its date and signature", name: verification_opinion}]
