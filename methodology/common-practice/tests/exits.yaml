case:
  project: {capacity: 100, start: 2012-01-01}
  projects:
    - {name: A, capacity: 50, operating_since: 2011-12-31, cdm: false, different_technology: false}
    - {name: B, capacity: 150, operating_since: 2000-01-01, cdm: false, different_technology: false}
    - {name: C, capacity: 100, operating_since: 2000-01-01, cdm: false, different_technology: false}
    - {name: D, capacity: 100, operating_since: 2000-01-01, cdm: false, different_technology: false}
    - {name: E, capacity: 100, operating_since: 2000-01-01, cdm: false, different_technology: true}
tests:
  four alike, with both bounds of capacity included:
    expect: {N_all: 5, N_diff: 1, F: 0.8, verdict: not_eligible, standing.A: "counted in N_all: same technology",
             standing.E: "counted in N_all and N_diff: different technology"}
  three alike, as one is too small:
    set: {projects.A.capacity: 49.9}
    expect: {N_all: 4, verdict: eligible, standing.A: "left out: capacity outside the range"}
  or too large:
    set: {projects.B.capacity: 150.1}
    expect: {N_all: 4}
  or too late:
    set: {projects.A.operating_since: 2012-01-01}
    expect: {N_all: 4, standing.A: "left out: began operating too late"}
  or after the PDD:
    set: {project.pdd_published: 2011-12-31}
    expect: {N_all: 4}
  or a CDM project:
    set: {projects.E.cdm: true}
    expect: {N_all: 4, N_diff: 0, standing.E: "left out: a CDM project"}
  or elsewhere:
    set: {projects.C.in_area: false, projects.D.same_activity: false}
    expect: {N_all: 3, standing.C: "left out: outside the area", standing.D: "left out: another measure, output or energy source"}
  no similar project:
    set: {projects: []}
    expect: {N_all: 0, F: not_applicable, verdict: eligible}
  one similar project:
    set: {projects: [{capacity: 100, operating_since: 2000-01-01, cdm: false, different_technology: false}]}
    expect: {F: 1, verdict: eligible}
  an unknown that decides:
    set: {projects.D.different_technology: }
    expect: {verdict: undetermined, missing: [projects.D.different_technology]}
  F is exactly 0.2:
    set:
      projects:
        - &same {capacity: 100, operating_since: 2000-01-01, cdm: false, different_technology: false}
        - &other {capacity: 100, operating_since: 2000-01-01, cdm: false, different_technology: true}
        - *same
        - *same
        - *same
        - *other
        - *other
        - *other
        - *other
        - *other
        - *other
        - *other
        - *other
        - *other
        - *other
        - *other
        - *other
        - *other
        - *other
        - *other
    expect: {N_all: 20, N_diff: 16, F: 0.2, verdict: eligible}
  F is just above it, at 21 of 104:
    set:
      projects: [*same, *same, *same, *same, *same, *same, *same,
        *same, *same, *same, *same, *same, *same, *same,
        *same, *same, *same, *same, *same, *same, *same,
        *other, *other, *other, *other, *other, *other, *other, *other, *other, *other, *other, *other,
        *other, *other, *other, *other, *other, *other, *other, *other, *other, *other, *other, *other,
        *other, *other, *other, *other, *other, *other, *other, *other, *other, *other, *other, *other,
        *other, *other, *other, *other, *other, *other, *other, *other, *other, *other, *other, *other,
        *other, *other, *other, *other, *other, *other, *other, *other, *other, *other, *other, *other,
        *other, *other, *other, *other, *other, *other, *other, *other, *other, *other, *other, *other,
        *other, *other, *other, *other, *other, *other, *other, *other, *other, *other, *other]
    expect: {N_all: 104, N_diff: 83, verdict: not_eligible}
  a smaller plant is no slip:
    set: {projects.C.capacity: 10}
    expect: {no_slip_decides: pass, no_flag_decides: pass}
  one capacity in kW:
    set: {projects.C.capacity: 100000}
    expect: {no_slip_decides: fail, out_by_slip: [C]}
  a zero too many in the project's capacity:
    set: {project.capacity: 1000}
    expect: {no_slip_decides: fail, out_by_slip: [A, B, C, D]}
  a mistyped year:
    set: {projects.C.operating_since: 2090-01-01}
    expect: {no_slip_decides: fail}
  a flag that decides:
    set: {projects.C.in_area: false}
    expect: {no_flag_decides: fail, out_by_flag: [C]}
  a thousandfold slip either way, to the end of the range:
    set: {projects.B.capacity: 150000, projects.C.capacity: 0.15}
    expect: {out_by_slip: [B, C]}
  a zero too few in the project's capacity:
    set: {project.capacity: 10}
    expect: {out_by_slip: [A, B, C, D]}
  projects that are too late as well:
    set:
      projects.C: {capacity: 100000, operating_since: 2012-01-01, cdm: false, different_technology: false}
      projects.D: {capacity: 100, operating_since: 2012-01-01, cdm: false, different_technology: false, in_area: false}
    expect: {out_by_slip: [], out_by_flag: []}
  either project left out would bring F to 4 of 20, and no higher:
    set:
      projects: [*same, *same, *same, {<<: *same, capacity: 100000}, {<<: *same, in_area: false},
        *other, *other, *other, *other, *other, *other, *other, *other,
        *other, *other, *other, *other, *other, *other, *other, *other]
    expect: {N_all: 19, no_slip_decides: pass, no_flag_decides: pass}
  a stated difference makes a technology different:
    set: {projects.D.different_technology: , projects.D.differs_by: [feedstock]}
    expect: {N_diff: 2, verdict: eligible}
  an empty list of differences does not:
    set: {projects.D.different_technology: , projects.D.differs_by: []}
    expect: {N_diff: 1, verdict: not_eligible}
  unit costs of 80 and 100 differ by 20%:
    set: &cost {projects.E.differs_by: [unit_cost], projects.E.unit_cost: 80, project.unit_cost: 100}
    expect: {N_diff: 1}
  but not when the case denies a difference:
    set: {<<: *cost, projects.E.different_technology: false}
    expect: {N_diff: 0}
  100 and 124.9 differ by less than 20% of the higher:
    set: {<<: *cost, projects.E.unit_cost: 124.9}
    expect: {N_diff: 0, standing.E: "counted in N_all: same technology"}
  a second difference needs no costs:
    set: {projects.E.differs_by: [unit_cost, size]}
    expect: {N_diff: 1}
  a difference in cost alone needs them:
    set: {projects.E.differs_by: [unit_cost]}
    expect: {N_diff: unknown}
  a province with no justification:
    set: {area.limited_to: The north}
    expect: {smaller_area_is_justified: fail, measure_is_covered: not_applicable}
  a province with one, and a listed measure:
    set: {area: {limited_to: The north, justification: Its own tariff}, project.measure: fuel_switch}
    expect: {smaller_area_is_justified: pass, measure_is_covered: pass}
  a measure that the tool does not list:
    set: {project.measure: industrial_gases}
    expect: {measure_is_covered: fail, smaller_area_is_justified: not_applicable}
  projects with another energy source decide, and the measure is not given:
    set: &diluted
      projects:
        - &alike {name: A, capacity: 100, operating_since: 2000-01-01, cdm: false, different_technology: false}
        - {<<: *alike, name: B}
        - {<<: *alike, name: C}
        - {<<: *alike, name: D}
        - &hydro {<<: *alike, name: , different_technology: , differs_by: [energy_source]}
        - *hydro
        - *hydro
        - *hydro
        - *hydro
        - *hydro
        - *hydro
        - *hydro
        - *hydro
        - *hydro
        - *hydro
        - *hydro
        - *hydro
        - *hydro
        - *hydro
        - *hydro
    expect: {N_all: 20, verdict: eligible, no_other_source_decides: fail}
  with one similar project, they decide nothing:
    set: {projects: [*alike, *hydro]}
    expect: {N_all: 2, no_other_source_decides: pass}
  in a switch of technology they are not similar:
    set: {<<: *diluted, project.measure: technology_switch}
    expect: {N_all: 4, verdict: not_eligible}
  in a switch of fuel they are:
    set: {<<: *diluted, project.measure: fuel_switch}
    expect: {N_all: 20, no_other_source_decides: not_applicable}
