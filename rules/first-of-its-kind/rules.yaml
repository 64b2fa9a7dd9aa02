gates:
  first_of_its_kind:
    title: First of its kind
    clause: TOOL23
    summary: No project in the area came first with the same technology and output.

rules:
  has_no_precedent:
    title: No project in the area came first with the same technology and output
    clause: TOOL23, precedents
    gate: first_of_its_kind
    holds: count(precedents) == 0
    reason: "No project with the same technology and output operated in the area before {cutoff}."
    otherwise: "Operating before {cutoff} with the same technology and output: {precedents}."
  period_is_limited:
    title: The crediting period is at most 10 years, with no renewal
    clause: TOOL23, crediting period
    gate: first_of_its_kind
    holds: crediting_period.years <= quantity(10, 'yr') and not crediting_period.renewable
    reason: "The crediting period is {crediting_period.years} years, with no renewal."
    otherwise: A first-of-its-kind project must take one crediting period of at most 10 years, with no renewal.

  no_precedent_is_switched_off:
    title: No earlier project with the same technology is left out for its output
    clause: TOOL23, precedents
    finding: note
    per: [projects]
    applies: row.same_technology and row.operating_since < cutoff
    holds: row.same_output
    otherwise: "{name} came first with the same technology, and is no precedent only because same_output is false."
  precedent_dates_are_usual:
    title: No project with the same technology is left out by an unlikely date
    clause: TOOL23, precedents; Our cross-checks
    finding: CL
    per: [projects]
    applies: row.same_technology and row.same_output
    holds: not oddly_late(row.operating_since, project.start, cutoff)
    otherwise: >-
      {name}, operating since {row.operating_since}, is no precedent only by a date that is unlikely by our limits. Check
      the year there, and in project.pdd_published.
