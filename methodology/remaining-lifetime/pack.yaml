format: 1
title: Remaining lifetime of equipment (TOOL10)
version: "2"
source: CDM TOOL10, Tool to determine the remaining lifetime of equipment
checked_against_text: false
headline: [remaining_lifetime]

inputs:
  project.start: {title: Start of the project, clause: Starting date, type: date, nature: past}
  crediting_period.start: {title: Start of the crediting period, clause: Crediting period, type: date, nature: design}

tables:
  lifetime:
    title: Estimates of the remaining lifetime, counted from the project's start
    nature: estimate
    help: Give remaining_years, or technical_life with the time already run.
    clause: TOOL10
    columns:
      approach:
        title: Approach
        type: choice
        choices:
          sector_practice: Typical lifetime in the sector
          replacement_schedule: Replacement records
          manufacturer: The maker's figure
          expert: An expert's evaluation
          default: A default lifetime
      part: {title: The equipment or part, type: text, optional: true}
      remaining_years: {title: "Years left, or their range", unit: yr, many: true, min: 0, max: 100}
      technical_life: {title: "Whole technical life, or its range", unit: yr, many: true, min: 0, max: 150, optional: true}
      in_service_since: {title: Start of service, type: date, year_only: true, optional: true}
      years_run:
        title: Time already run
        unit: yr
        min: 0
        max: 150
        default_when: given(row.in_service_since)
        default: years_in_service

constants:
  lifetime_tolerance: {title: Our tolerance between two statements of one time, value: 1, unit: yr, clause: TOOL10}
  longest_usual_life: {title: Our limit for a usual remaining lifetime, value: 50, unit: yr, clause: TOOL10}

figures:
  years_in_service:
    title: Time from the start of service to the project's start
    clause: TOOL10
    per: [lifetime]
    unit: yr
    working: true
    formula: quantity(years_between(row.in_service_since, project.start), 'yr')
  time_run:
    title: Time already run, the longer if it is stated twice
    clause: TOOL10
    per: [lifetime]
    unit: yr
    working: true
    cases:
      - when: given(row.in_service_since)
        then: provided(max(row.years_run, years_in_service), service_precedes_project)
      - then: row.years_run
  technical_life_left:
    title: Technical life less the time run
    clause: TOOL10
    per: [lifetime]
    unit: yr
    working: true
    formula: max(0, min(row.technical_life) - time_run)
  states_time_run:
    title: The estimate says how long the equipment has run
    clause: TOOL10
    per: [lifetime]
    working: true
    formula: given(row.years_run) or given(row.in_service_since)
  life_left:
    title: Lifetime left by one estimate, at the low end of its range
    clause: TOOL10
    per: [lifetime]
    unit: yr
    working: true
    cases:
      - when: not given(row.technical_life)
        then: min(row.remaining_years)
      - when: not given(row.remaining_years)
        then: technical_life_left
      - when: states_time_run
        then: min(min(row.remaining_years), technical_life_left)
      - then: min(row.remaining_years + row.technical_life)
  remaining_lifetime:
    title: Remaining lifetime, the smallest of all estimates
    clause: TOOL10
    unit: yr
    formula: min(life_left[e] for e in lifetime)
  end_of_life:
    title: First day after the lifetime
    clause: TOOL10
    formula: add_years(project.start, number(remaining_lifetime, 'yr'))

sections:
  details:
    blocks: [{sections: [estimates]}]
  estimates:
    title: Remaining lifetime
    blocks:
      - rows: e in lifetime
        columns: {Approach: "{e.approach:title}", Part: "{e.part if given(e.part) else '-'}", Years left: "{life_left[e]}"}
