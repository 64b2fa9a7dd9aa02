format: 1
title: Common practice (TOOL24)
version: "1"
source: CDM TOOL24, Common practice
checked_against_text: false
headline: [N_all, N_diff, F]
imports:
  - pack: project-dates

inputs:
  project.capacity:
    title: Capacity or output of the project
    help: In any unit, as long as the other projects use the same.
    clause: TOOL24, step 1
    above: 0
    any_unit: capacity

tables:
  projects:
    title: Other projects
    help: Write [] if there is none.
    clause: TOOL24, step 2
    key: [name]
    may_be_empty: true
    columns:
      name: {title: Name, type: text, numbered: true, proper_name: true}
      capacity: {title: Capacity or output, any_unit: capacity, above: 0, roll_up: sum}
      operating_since: {title: Start of commercial operation, type: date, year_only: true}
      cdm: {title: "It is registered, submitted or under validation as a CDM project", type: boolean}
      different_technology: {title: Its technology differs from the project's, type: boolean}
      in_area: {title: It is in the geographical area, type: boolean, default: true}
      same_activity: {title: "It has the same measure, output, and energy source or feedstock", type: boolean, default: true}

constants:
  capacity_range: {title: Range about the project's capacity, value: 0.5, clause: "TOOL24, step 1"}

figures:
  in_range:
    title: The capacity is within 50% of the project's, bounds included
    clause: TOOL24, step 1
    per: [projects]
    working: true
    formula: abs(row.capacity - project.capacity) <= capacity_range * project.capacity
  is_counted:
    title: The project is similar, and is not a CDM project
    clause: TOOL24, steps 2 and 3
    per: [projects]
    working: true
    formula: row.in_area and row.same_activity and in_range and row.operating_since < cutoff and not row.cdm
  standing:
    title: Why the project is counted or left out
    clause: TOOL24, steps 2 to 4
    per: [projects]
    cases:
      - {when: is_counted and row.different_technology, then: "'counted in N_all and N_diff: different technology'"}
      - {when: is_counted, then: "'counted in N_all: same technology'"}
      - {when: not row.in_area, then: "'left out: outside the area'"}
      - {when: not row.same_activity, then: "'left out: another measure, output or energy source'"}
      - {when: not in_range, then: "'left out: capacity outside the range'"}
      - {when: row.operating_since >= cutoff, then: "'left out: began operating too late'"}
      - {then: "'left out: a CDM project'"}
  N_all:
    title: Similar projects outside the CDM
    clause: TOOL24, step 3
    formula: count(p for p in projects if is_counted[p])
  N_diff:
    title: Those with a different technology
    clause: TOOL24, step 4
    formula: count(p for p in projects if is_counted[p] and p.different_technology)
  N_same:
    title: Those with the same technology, N_all - N_diff
    clause: TOOL24, step 5
    working: true
    formula: count(p for p in projects if is_counted[p] and not p.different_technology)
  F:
    title: Share with the same technology
    clause: TOOL24, step 5
    applies: N_all > 0
    formula: 1 - N_diff / N_all

sections:
  details:
    title: Common practice
    blocks:
      - text: >-
          Similar projects have a capacity from {project.capacity * (1 - capacity_range)} to
          {project.capacity * (1 + capacity_range)}, and began commercial operation before {cutoff}.
        rows: p in projects
        columns:
          Project: "{p.name}"
          Capacity: "{p.capacity}"
          Operating since: "{p.operating_since}"
          Standing: "{standing[p]}"
