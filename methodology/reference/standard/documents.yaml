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
    sections: [conclusion, verdict, main_claims, materiality, numbered_findings, results, ledger, main_evidence, checklist, defaults]
  pdd:
    title: Sections for the design document
    sections: [verdict, context, gates, details, assumptions, equations, fixed, results, monitored, findings, missing]
  monitoring:
    title: Monitoring report
    sections: [verdict, implementation, fixed, readings, intervals, equations, results, ledger, findings, assumptions, missing]
  validation:
    title: Validation report
    sections:
      [conclusion, verdict, validation_scope, validation_means, gates, details, claims, materiality, numbered_findings, results,
       assumptions, validation_conclusion, validation_opinion, checklist, evidence, record]
  verification:
    title: Verification report
    sections:
      [conclusion, verdict, engagement, verification_means, gates, details, claims, materiality, numbered_findings, results,
       ledger, assumptions, verification_conclusion, opinion, checklist, evidence, record]

sections:
  verdict: {blocks: [{insert: verdict}]}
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
  intervals: {title: Statistical error of the records, folded: true, blocks: [{insert: intervals}]}
  findings: {title: Findings, blocks: [{insert: findings}]}
  numbered_findings: {title: Findings, blocks: [{insert: numbered_findings}]}
  defaults: {title: Defaults applied, blocks: [{insert: defaults}]}
  interpretations: {title: Interpretations used, blocks: [{insert: interpretations}]}
  assumptions: {blocks: [{sections: [defaults, interpretations]}]}
  missing: {title: Missing inputs, blocks: [{insert: missing}]}
  equations: {title: Equations, blocks: [{insert: equations}]}
  fixed: {title: Data and parameters fixed in advance, blocks: [{insert: fixed}]}
  monitored: {title: Data and parameters to monitor, blocks: [{insert: monitored}]}
  readings: {title: Data and parameters monitored, blocks: [{insert: readings}]}
  checklist: {title: Checklist, blocks: [{insert: checklist}]}
  claims: {title: Claimed against recomputed, blocks: [{insert: claims}]}
  main_claims: {title: Claimed against recomputed, blocks: [{insert: main_claims}]}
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
