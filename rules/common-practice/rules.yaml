gates:
  common_practice: {title: Not common practice, clause: "TOOL24 v03.1, para. 18"}

figures:
  alike:
    title: Projects outside the CDM with the same technology
    clause: Our cross-checks
    working: true
    formula: "[p for p in projects if not p.cdm and not is_different[p]]"
  scales:
    title: Factors by which a capacity may have slipped
    help: Ours. A tenth is an ordinary smaller plant, unless no project at all is in range.
    clause: Our cross-checks
    working: true
    formula: "[1000, 0.001] + ([] if any(in_range[p] for p in projects) else [10, 0.1])"
  out_by_slip:
    title: Those left out only by a capacity or a date that may have slipped
    clause: Our cross-checks
    working: true
    formula: >-
      [p.name for p in alike if p.in_area and p.same_activity and (in_range[p] and oddly_late(p.operating_since, project.start, cutoff)
      or p.operating_since < cutoff and any(abs(p.capacity * s - project.capacity) <= capacity_range * project.capacity for s in scales))]
  out_by_flag:
    title: Those left out only by a flag
    clause: Our cross-checks
    working: true
    formula: "[p.name for p in alike if in_range[p] and p.operating_since < cutoff and not (p.in_area and p.same_activity)]"

equations:
  is_common:
    title: So many projects with the same technology, among so many similar ones, are common practice
    clause: TOOL24 v03.1, para. 18
    takes: {same: "1", similar: "1"}
    formula: same > 3 and same > 0.2 * similar

rules:
  is_not_common:
    title: The project is not common practice
    margins:
      - vary: [N_same, N_all]
        says: "{spelled} more similar project{plural} with the same technology would make it common practice."
        otherwise: "It would not be common practice with {spelled} project{plural} fewer of the same technology."
    clause: TOOL24 v03.1, para. 18
    gate: common_practice
    holds: not is_common(N_same, N_all)
    reason: >-
      Not common practice: N_all = {N_all}, N_diff = {N_diff}, F = {F}. It would take F above 0.2 and N_all - N_diff
      above 3.
    otherwise: "Common practice: F = {F} is above 0.2, and N_all - N_diff = {N_same} is above 3."

  no_slip_decides:
    title: The result does not rest on a capacity or a date that may have slipped
    clause: TOOL24 v03.1, para. 14; Our cross-checks
    finding: CL
    applies: is_not_common
    holds: not is_common(N_same + count(out_by_slip), N_all + count(out_by_slip))
    otherwise: >-
      The project would be common practice with {out_by_slip}, left out by a capacity 10 or 1,000 times from its own or by
      a date that is unlikely by our limits. Check that all capacities share one unit, and the years of operating_since and
      project.pdd_published.
  no_flag_decides:
    title: The result does not rest on the projects that a flag leaves out
    clause: TOOL24 v03.1, para. 14
    finding: CL
    applies: is_not_common
    holds: not is_common(N_same + count(out_by_flag), N_all + count(out_by_flag))
    otherwise: >-
      The project would be common practice with {out_by_flag}, left out only as outside the area (in_area) or as another
      activity (same_activity). Say why.
  no_other_source_decides:
    title: The result does not rest on projects with another energy source, unless the measure allows them
    clause: TOOL24 v03.1, para. 14
    finding: CL
    applies: is_not_common and (not given(project.measure) or project.measure == 'listed')
    holds: not is_common(N_same, count(p for p in projects if is_counted[p] and not has_other_source[p]))
    otherwise: >-
      The project would be common practice without the projects that have another energy source or feedstock. They do not
      count if it is a switch of technology, as renewable power is. Give project.measure.
  smaller_area_is_justified:
    title: An area smaller than the host country is justified
    clause: TOOL24 v03.1, para. 9
    finding: CAR
    applies: given(area.limited_to)
    holds: given(area.justification)
    otherwise: >-
      Only {area.limited_to} was searched. Say in area.justification what sets it apart, or list the projects of the whole
      host country.
  measure_is_covered:
    title: The tool covers the project's kind of measure
    clause: TOOL24 v03.1, para. 10
    finding: CL
    applies: given(project.measure)
    holds: is_listed(project.measure)
    otherwise: >-
      The count is meant for switches of fuel or technology and for methane. For this measure the additionality tool asks
      for a comparison with similar activities in words.
