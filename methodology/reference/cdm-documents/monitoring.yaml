documents:
  monitoring:
    title: Monitoring report
    cover: [report_cover]
    figures_only: true
    sections:
      [working_verdict, report_description, report_implementation, report_system, report_data, report_calculation, report_appendices,
       findings, missing]

sections:
  report_description:
    title: Section A. Description of the project activity
    blocks:
      - {gap: "the site, the situation before the project, and what the project is meant to achieve", name: description}
      - sections: [project_in_brief]
      - {gap: "the project's registration number and date, and the version of its design document", name: registration}
      - when: count(monitored_years) > 0
        text: "The monitored records run from {monitored_from} to {monitored_to}."
      - when: count(monitored_years) == 0
        text: No year has been monitored yet. Every figure in this report is a forecast.
      - when: start_of_credits < end_of_credits
        text: "The days that can be credited run from {start_of_credits} to {add_days(end_of_credits, -1)}."
  report_implementation:
    title: Section B. Implementation of the project activity
    blocks:
      - {gap: "how the activity ran in this period, with any outage or departure from its design", name: implementation}
      - {gap: "any correction, deviation or permanent change since registration", name: changes}
  report_system:
    title: Section C. Description of the monitoring system
    blocks:
      - {gap: "who monitors, how the data flow, and how they are kept", name: monitoring_system}
      - sections: [meters]
  report_data:
    title: Section D. Data and parameters
    blocks: [{sections: [naming_of_years, fixed, readings]}]
  report_calculation:
    title: Section E. Calculation of emission reductions
    blocks: [{sections: [main_equations, workings, results, ledger, against_estimate]}]
  report_appendices:
    blocks:
      - sections: [report_equations, report_assumptions]
      - {gap: "any annexes of your own, each under a heading that starts with #", name: report_annexes, optional: true}
  report_equations:
    title: Appendix 1. Further equations
    new_page: true
    blocks: [{sections: [further_equations, intervals]}]
  report_assumptions:
    title: Appendix 2. Readings of the methodology, and default values
    blocks: [{insert: software}, {sections: [interpretations, defaults]}]
