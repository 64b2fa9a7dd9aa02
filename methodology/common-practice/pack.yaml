format: 1
title: Common practice (TOOL24)
version: "3"
source: CDM TOOL24 v03.1, Common practice
headline: [N_all, N_diff, F]
imports:
  - pack: project-dates
    clauses: {cutoff: "TOOL24 v03.1, para. 14"}

clauses:
  - TOOL24 v03.1, para. 9
  - TOOL24 v03.1, para. 10
  - TOOL24 v03.1, para. 12
  - TOOL24 v03.1, para. 13
  - TOOL24 v03.1, para. 14
  - TOOL24 v03.1, para. 15
  - TOOL24 v03.1, para. 16
  - TOOL24 v03.1, para. 17
  - TOOL24 v03.1, para. 18
not_encoded:
  TOOL24 v03.1, paras. 1 to 3 and 5 to 8: They give the tool's purpose, date and references, and ask nothing of a project.
  TOOL24 v03.1, para. 4: A methodology with a test of its own states that test in its own pack.
  TOOL24 v03.1, para. 11: What counts as the same output is a judgement, which the case states for each project.
  TOOL24 v03.1, footnotes 2 and 3: The choice of output in place of capacity, and of sources, is for the validator to judge.

fields:
  measure:
    title: The kind of measure that the project applies
    type: choice
    choices:
      fuel_switch: Switch of fuel or feedstock
      technology_switch: Switch of technology, including energy efficiency and renewable energy
      methane_destruction: Destruction of methane
      methane_avoidance: Avoidance of methane formation
      listed: One of these four
      industrial_gases: Industrial gases, such as PFCs
      transport: Transport
      forestry: Afforestation or reforestation
      other: Any other measure

inputs:
  project.capacity:
    title: Capacity or output of the project
    nature: design
    help: In any unit, as long as the other projects use the same.
    clause: TOOL24 v03.1, para. 13
    above: 0
    any_unit: capacity
  project.measure: {like: measure, clause: "TOOL24 v03.1, para. 10", optional: true}
  project.unit_cost:
    title: The project's cost for a unit of capacity or output
    nature: estimate
    help: Needed where another project is said to differ by that cost alone.
    clause: TOOL24 v03.1, para. 12
    above: 0
  area.limited_to:
    title: The part of the host country that was searched, if not the whole
    clause: TOOL24 v03.1, para. 9
    type: text
    optional: true
  area.justification:
    title: What sets that part apart from the rest of the country
    clause: TOOL24 v03.1, para. 9
    type: text
    optional: true

tables:
  projects:
    title: Other projects
    nature: past
    help: Write [] if there is none.
    clause: TOOL24 v03.1, para. 14
    key: [name]
    may_be_empty: true
    columns:
      name: {title: Name, type: text, numbered: true, proper_name: true}
      capacity: {title: Capacity or output, any_unit: capacity, above: 0, roll_up: sum}
      operating_since: {title: Start of commercial operation, type: date, year_only: true}
      cdm: {title: "It is registered, submitted or under validation as a CDM project", type: boolean}
      different_technology:
        title: Its technology differs from the project's
        type: boolean
        default_when: given(row.differs_by)
        default: count(row.differs_by) > 0
      differs_by:
        title: In what its technology differs
        clause: TOOL24 v03.1, para. 12
        type: choice
        many: true
        optional: true
        choices:
          energy_source: Energy source or fuel
          feedstock: Feedstock
          size: Size class, which is micro, small or large
          investment_climate: Access to technology, subsidies, policies or regulations when the investment was decided
          unit_cost: Cost for a unit of capacity or output
          other: Another feature
      unit_cost: {title: "Its cost for a unit of capacity or output, in the project's unit", clause: "TOOL24 v03.1, para. 12", above: 0}
      in_area: {title: It is in the geographical area, type: boolean, default: true}
      same_activity:
        title: It has the same measure, output, and energy source or feedstock
        help: The energy source and the feedstock matter only where the project is a switch of technology.
        type: boolean
        default: true

constants:
  capacity_range: {title: Range about the project's capacity, value: 0.5, clause: "TOOL24 v03.1, para. 13"}
  cost_gap: {title: Least difference in unit cost that makes a technology different, value: 0.2, clause: "TOOL24 v03.1, para. 12"}

interpretations:
  cost_gap_base:
    title: Unit costs that differ by 20%
    clause: TOOL24 v03.1, para. 12
    reason: The tool does not say of which cost. The higher of the two is taken, so that fewer projects count as different.
    affects: [costs_differ]

equations:
  is_listed:
    title: The measure is one of the four that the tool lists
    clause: TOOL24 v03.1, para. 10
    takes: {kind: text}
    formula: kind not in ['industrial_gases', 'transport', 'forestry', 'other']

figures:
  in_range:
    title: The capacity is within 50% of the project's, bounds included
    clause: TOOL24 v03.1, para. 13
    per: [projects]
    working: true
    formula: abs(row.capacity - project.capacity) <= capacity_range * project.capacity
  switches_technology:
    title: The project's measure is a switch of technology
    clause: TOOL24 v03.1, para. 14
    working: true
    formula: given(project.measure) and project.measure == 'technology_switch'
  has_other_source:
    title: It uses another energy source or feedstock
    clause: TOOL24 v03.1, para. 14
    per: [projects]
    working: true
    formula: given(row.differs_by) and ('energy_source' in row.differs_by or 'feedstock' in row.differs_by)
  is_same_activity:
    title: It has the same measure and output, and in a switch of technology the same source and feedstock
    clause: TOOL24 v03.1, para. 14
    per: [projects]
    working: true
    formula: row.same_activity and not (switches_technology and has_other_source)
  is_counted:
    title: The project is similar, and is not a CDM project
    clause: TOOL24 v03.1, para. 14; TOOL24 v03.1, para. 15
    per: [projects]
    working: true
    formula: row.in_area and is_same_activity and in_range and row.operating_since < cutoff and not row.cdm
  costs_differ:
    title: Its unit cost and the project's differ by at least 20%
    clause: TOOL24 v03.1, para. 12
    per: [projects]
    working: true
    formula: abs(row.unit_cost - project.unit_cost) >= cost_gap * max(row.unit_cost, project.unit_cost)
  is_different:
    title: Its technology counts as different
    clause: TOOL24 v03.1, para. 12; TOOL24 v03.1, para. 16
    per: [projects]
    working: true
    cases:
      - when: given(row.differs_by) and 'unit_cost' in row.differs_by and count(row.differs_by) == 1
        then: row.different_technology and costs_differ
      - then: row.different_technology
  standing:
    title: Why the project is counted or left out
    clause: TOOL24 v03.1, para. 14; TOOL24 v03.1, para. 15; TOOL24 v03.1, para. 16
    per: [projects]
    cases:
      - {when: is_counted and is_different, then: "'counted in N_all and N_diff: different technology'"}
      - {when: is_counted, then: "'counted in N_all: same technology'"}
      - {when: not row.in_area, then: "'left out: outside the area'"}
      - {when: not is_same_activity, then: "'left out: another measure, output or energy source'"}
      - {when: not in_range, then: "'left out: capacity outside the range'"}
      - {when: row.operating_since >= cutoff, then: "'left out: began operating too late'"}
      - {then: "'left out: a CDM project'"}
  N_all:
    title: Similar projects outside the CDM
    clause: TOOL24 v03.1, para. 15
    formula: count(p for p in projects if is_counted[p])
  N_diff:
    title: Those with a different technology
    clause: TOOL24 v03.1, para. 16
    formula: count(p for p in projects if is_counted[p] and is_different[p])
  N_same:
    title: Those with the same technology, N_all - N_diff
    clause: TOOL24 v03.1, para. 17
    working: true
    formula: count(p for p in projects if is_counted[p] and not is_different[p])
  F:
    title: Share with the same technology
    clause: TOOL24 v03.1, para. 17
    applies: N_all > 0
    formula: 1 - N_diff / N_all

sections:
  details:
    title: Common practice
    blocks:
      - text: >-
          Similar projects have a capacity within {capacity_range:.0%} of the project's, which is {project.capacity},
          and began commercial operation before the cut-off date, which is {cutoff}.
        rows: p in projects
        columns:
          Project: "{p.name}"
          Capacity: "{p.capacity}"
          Operating since: "{p.operating_since}"
          Standing: "{standing[p]}"
