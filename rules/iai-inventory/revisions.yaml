# A trend must show changes in emissions, and not changes of coefficient.
figures:
  later_measured:
    title: The potline's later rows that give a coefficient, with no change of process or technology between
    clause: Appendix A, 3.4
    per: [potlines]
    working: true
    formula: >-
      [p for p in same_line if p.year > year and given(p.coefficient) and own_tier[p] == '3' and own_method[p] == (latest_method if is_converted else own_method)
      and not any(new_year(year) < d < new_year(p.year + 1) for d in breaks)]
  next_measured:
    title: The first of them
    clause: Appendix A, 3.4
    per: [potlines]
    working: true
    formula: first(later_measured)
  next_method:
    title: Its method
    clause: Appendix A, 3.4
    per: [potlines]
    working: true
    formula: own_method[next_measured]

rules:
  change_precedes_campaign:
    title: A campaign comes after the process change that it follows
    clause: Appendix A, 3.5
    finding: CAR
    per: [measurements]
    holds: not given(row.process_change) or row.process_change <= measured
    otherwise: >-
      The campaign {row} cannot follow a process_change of {row.process_change}. Correct either date, or give the later
      change under changes.
  coefficient_goes_back:
    title: A measured coefficient holds back to the last change of process or technology
    clause: Appendix A, 3.4; Appendix A, 3.5
    finding: CL
    per: [potlines]
    applies: is_complete and count(later_measured) > 0
    holds: own_tier == '3' and coefficient_used[row, next_method] == coefficient_used[next_measured, next_method]
    otherwise: >-
      {row} takes a coefficient of {coefficient_used[row, next_method]}, and {next_measured.year} one of
      {coefficient_used[next_measured, next_method]}, so the trend shows a change of coefficient. List the campaigns under
      measurements in place of the column coefficient, or give the process change under changes.
    tonnes: PFC_counted * (1 - coefficient_used[next_measured, next_method] / coefficient_used[row, next_method])
  coefficient_ends_with_process:
    title: One measured coefficient does not serve two technologies or processes
    clause: Appendix A, 3.4; Appendix A, 3.5
    finding: CL
    per: [potlines]
    applies: >-
      count(forerunners) > 0 and given(row.coefficient) and given(forerunner.coefficient)
      and (row.technology != forerunner.technology or any(new_year(forerunner.year) < d <= new_year(year) for d in process_dates))
    holds: row.coefficient != forerunner.coefficient
    otherwise: >-
      {row}: the coefficient of {row.coefficient} is that of {forerunner.year}, though the technology or the process changed.
      Leave it empty for the years that were not measured.
    tonnes: PFC_counted * (1 - 1 / against_published)
  change_is_measured:
    title: A potline is measured again after a change of process or technology
    clause: Appendix A, 3.5
    finding: FAR
    per: [measurements]
    applies: established and span_end < new_year(max(years) + 1)
    holds: >-
      any(m.measured >= span_end for m in measurements[facility, potline])
      or any(given(p.coefficient) and p.facility == facility and p.potline == potline and p.year >= year_of(span_end) for p in potlines)
    otherwise: "The campaign {row} holds only until the change of {span_end}, and Tier 2 from then on. Measure again."
  filling_keeps_to_process:
    title: A year is not filled across a process change
    clause: Appendix A, 3.2.4
    finding: CL
    per: [potlines]
    applies: filled_by in ['surrogate', 'interpolation', 'extrapolation'] and count(process_dates) > 0
    holds: >-
      not any(new_year(min(year, (earlier_donor if filled_by == 'interpolation' else nearest_donor).year)) < d
      < new_year(max(year, nearest_donor.year) + 1) for d in process_dates)
    otherwise: >-
      {row} is filled by {filled_by} across a process change, where that may not be valid. Give an expert's estimate as
      ae_minutes, with its source.
    tonnes: PFC_counted
