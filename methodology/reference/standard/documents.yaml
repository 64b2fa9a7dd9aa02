# A pack replaces any of these by giving a section or a document of the same name. Most give only `details`.
documents:
  assessment:
    title: Assessment
    sections: [verdict, results, gates, obstacles, main_margins, findings, missing, details, intervals, defaults, interpretations]
  page:
    title: Assessment
    sections: [verdict, results, charts, flow, gates, obstacles, margins, details, intervals, findings, defaults, interpretations, missing]
  findings:
    title: Verification
    sections: [conclusion, verdict, main_claims, materiality, numbered_findings, results, main_evidence, checklist, defaults]
  pdd:
    title: Sections for the design document
    sections: [verdict, context, gates, details, equations, fixed, results, monitored, findings, assumptions, missing]
  monitoring:
    title: Monitoring report
    sections: [verdict, implementation, fixed, readings, intervals, equations, results, findings, assumptions, missing]
  validation:
    title: Validation report
    sections: &audit
      [conclusion, verdict, engagement, gates, details, checklist, claims, materiality, numbered_findings, results,
       evidence, assumptions, opinion, record]
  verification:
    title: Verification report
    sections: *audit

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
  intervals: {title: Statistical error of the records, blocks: [{insert: intervals}]}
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
    blocks: [{gap: "what the activity is, where it is, and who takes part"}]
  implementation:
    title: Implementation and monitoring system
    blocks:
      - gap: how the activity ran in this period, with any outage or departure from its design
      - gap: the meters, their calibration, the flow of data, and who is responsible
  engagement:
    title: Scope and means
    blocks: [{gap: "the audit team, the documents reviewed, the site visit and the interviews"}]
  opinion:
    title: Opinion
    blocks: [{gap: "the responses to each finding, and the auditor's signed opinion"}]
