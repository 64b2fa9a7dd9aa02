# Which campaign holds on which day. A span runs from one significant change of process or technology to the next.
figures:
  same_line:
    title: The potline's rows, oldest first
    clause: Appendix A, 3.4
    per: [potlines]
    working: true
    formula: "[potlines[y, facility, potline] for y in years if given(potlines[y, facility, potline])]"
  process_dates:
    title: The process changes that the case states for the potline
    clause: Appendix A, 3.5
    per: [potlines]
    working: true
    formula: >-
      [m.process_change for m in measurements[facility, potline] if given(m.process_change)]
      + [c.date for c in changes[facility] if c.change == 'process' and c.potline in ['', potline]]
  is_new_technology:
    title: The potline had another technology in its row before
    clause: Appendix A, 3.4
    per: [potlines]
    working: true
    formula: year > first(same_line).year and argmax((p, p.year) for p in same_line if p.year < year).technology != row.technology
  conversion_day:
    title: The day on which the row's new technology is taken to start
    help: A campaign earlier in the year may already be on the new cells, so it must not reach the years before.
    clause: Appendix A, 3.4
    per: [potlines]
    working: true
    formula: >-
      min((d for d in process_dates if year_of(d) == year
      and not any(new_year(year) <= m.measured < d for m in measurements[facility, potline])), default=new_year(year))
  breaks:
    title: The potline's changes of process and of technology
    clause: Appendix A, 3.4; Appendix A, 3.5
    per: [potlines]
    working: true
    formula: process_dates + [conversion_day[p] for p in same_line if is_new_technology[p]]
  campaign_breaks:
    title: Those of the campaign's potline
    clause: Appendix A, 3.5
    per: [measurements]
    working: true
    formula: breaks[first(p for p in potlines if p.facility == facility and p.potline == potline)]
  span:
    title: Number of such changes before the campaign
    clause: Appendix A, 3.5
    per: [measurements]
    working: true
    formula: count(d for d in campaign_breaks if d <= measured)
  span_start:
    title: The last change before the campaign
    clause: Appendix A, 3.5
    per: [measurements]
    working: true
    formula: max((d for d in campaign_breaks if d <= measured), default=new_year(min(years)))
  span_end:
    title: The next change
    clause: Appendix A, 3.5
    per: [measurements]
    working: true
    formula: min((d for d in campaign_breaks if d > measured), default=new_year(max(years) + 1))
  series:
    title: The campaigns of the same potline, method and span, oldest first
    clause: Appendix A, 3.5
    per: [measurements]
    working: true
    formula: >-
      ranked((m, days_between(m.measured, measured)) for m in measurements[facility, potline]
      if m.method == row.method and span[m] == span)
  established:
    title: The campaign's coefficient is the one in force for its whole span
    clause: Appendix A, 3.4; Appendix A, 3.5
    per: [measurements]
    formula: row == last_change(((m, m.coefficient) for m in series), measurement_error)
  with_ratio:
    title: The campaigns of its series that measured C2F6
    clause: Appendix A, 3.5
    per: [measurements]
    working: true
    formula: "[m for m in series if given(m.c2f6_ratio)]"
  established_ratio:
    title: The C2F6 ratio that is in force for that span
    symbol: F_{C2F6/CF4,span}
    clause: Appendix A, 3.5
    per: [measurements]
    working: true
    formula: last_change(((m, m.c2f6_ratio) for m in with_ratio), measurement_error).c2f6_ratio
  share_in_force:
    title: Share of a year's days for which the campaign is in force
    symbol: s_{campaign}
    clause: Appendix A, 3.5
    per: [measurements, year]
    working: true
    formula: >-
      days_shared(new_year(year), new_year(year + 1), span_start, span_end) / days_between(new_year(year), new_year(year + 1))
  campaigns:
    title: The campaigns in force for the row
    clause: Appendix A, 3.4
    per: [potlines, method]
    working: true
    formula: "[m for m in measurements[facility, potline] if m.method == method and established[m] and share_in_force[m, year] > 0]"
  covered:
    title: Share of the year that they cover
    clause: Appendix A, 3.4
    per: [potlines, method]
    working: true
    formula: sum(share_in_force[m, year] for m in campaigns)
  is_covered:
    title: Campaigns cover the whole year
    clause: Appendix A, 3.4
    per: [potlines, method]
    working: true
    formula: covered == 1
  is_measured:
    title: Campaigns cover the year, or a part of it while Tier 2 may fill the rest
    clause: Appendix A, 3.4; Appendix A, 3.5
    per: [potlines, method]
    working: true
    formula: is_covered or covered > 0 and not given(row.tier) and (method == 'slope' or technologies[row.technology].prebake)
