# Sections 3.2, 3.4 and 3.5: changes on the first day of a span, and potlines that must not share them. Illustrative figures.
case:
  potlines: [&line {year: 2003-2005, potline: A, technology: PFPB, production: 1000, ae_minutes: 1}]
tests:
  the day of a conversion:
    set:
      potlines:
        - {<<: *line, potline: Twice}
        - {<<: *line, potline: Same day}
        - {<<: *line, potline: Earlier}
        - {<<: *line, potline: Unchanged}
      potlines.2003.Twice.technology: SWPB
      potlines.2003.Same day.technology: SWPB
      potlines.2003.Earlier.technology: SWPB
      changes:
        - &change {potline: Twice, change: process, date: 2004-03-01}
        - {<<: *change, date: 2004-07-02}
        - {<<: *change, potline: Same day}
        - {<<: *change, potline: Earlier}
        - {<<: *change, potline: Unchanged, change: opened}
      measurements:
        - {potline: Same day, measured: 2004-03-01, coefficient: 0.1}
        - {potline: Earlier, measured: 2003-06-01, coefficient: 0.3}
        - {potline: Earlier, measured: 2004-02-01, coefficient: 0.1}
        - {potline: Unchanged, measured: 2004-02-01, coefficient: 0.1}
    expect:
      conversion_day.2004.Twice: 2004-03-01
      conversion_day.2004.Same day: 2004-03-01
      conversion_day.2004.Earlier: 2004-01-01
      span_end.Unchanged: 2006-01-01
      R_CF4.2005.Unchanged: = 0.1
      tier_reason.2004.Unchanged: a measured coefficient
  a campaign for half of a year:  # 2004-07-02 leaves 183 of 366 days
    set:
      potlines:
        - {<<: *line, year: 2004, potline: Stud, technology: VSS}
        - {<<: *line, year: 2004, potline: Own, coefficient: 0.2}
      measurements:
        - &campaign {potline: Stud, measured: 2004-09-01, coefficient: 0.1, process_change: 2004-07-02}
        - {<<: *campaign, measured: 2004-10-01, method: overvoltage, coefficient: 1}
        - {<<: *campaign, potline: Own}
    expect:
      R_CF4.2004.Stud: = (0.1 + 0.092) / 2
      is_measured.2004.Stud.overvoltage: false  # Table 10 has no such coefficient for the other half
      tier_reason.2004.Own: a measured coefficient
  changes just outside the years compared:
    set:
      potlines:
        - {<<: *line, potline: Back}
        - {<<: *line, potline: Kept, coefficient: 0.1}
        - {<<: *line, potline: Filled, coefficient: 0.1}
        - {<<: *line, potline: Crossed}
        - {<<: *line, potline: Plain}
      potlines.2004.Back.coefficient: 0.1
      potlines.2003.Filled.ae_minutes:
      potlines.2003.Filled.coefficient:
      potlines.2003.Crossed.ae_minutes:
      potlines.2003.Plain.ae_minutes:
      changes:
        - {potline: Back, change: process, date: 2003-01-01}
        - {potline: Back, change: process, date: 2005-01-01}
        - {potline: Kept, change: process, date: 2004-01-01}
        - {potline: Filled, change: process, date: 2003-01-01}
        - {potline: Crossed, change: process, date: 2003-01-02}
        - {potline: Crossed, change: process, date: 2005-06-01}
    expect:
      coefficient_goes_back.2003.Back: fail
      coefficient_ends_with_process.2004.Kept: fail
      coefficient_ends_with_process.2005.Kept: not_applicable
      filling_keeps_to_process.2003.Filled: pass
      filling_keeps_to_process.2003.Crossed: fail
      filling_keeps_to_process.2003.Plain: not_applicable
      filling_keeps_to_process.2003.Kept: not_applicable
      tier_reason.2003.Filled: a measured coefficient
  cell-days alone give no frequency:
    set: {potlines: [{year: 2005, potline: A, technology: PFPB, production: 1000, tier: 2, aed: 2, cell_days: 1000}]}
    expect: {missing: [potlines.2005.A.aef]}
