# Sections 3.4 and 3.5. With one anode effect minute a cell-day, R_CF4 is the coefficient.
case:
  potlines: [{year: 2003-2005, potline: A, technology: PFPB, production: 1000, ae_minutes: 1}]
  measurements: [{potline: A, measured: 2005-09-01, coefficient: 0.1, c2f6_ratio: 0.05}]
tests:
  nothing changed:
    expect: {R_CF4: [= 0.1, = 0.1, = 0.1], change_precedes_campaign: pass, change_is_measured: not_applicable}
  a coefficient does not go back to another technology:
    set: &converted {potlines.2003.technology: SWPB}
    expect: {R_CF4: [= 0.272, = 0.1, = 0.1], PFC_tier: ["2", "3", "3"], own_ratio.2003: 0.252}
  nor to another way of feeding:
    set: {potlines.2003.technology: CWPB}
    expect: {R_CF4.2003: = 0.143}
  nor forward:
    set: &old {<<: *converted, measurements: [{potline: A, measured: 2003-12-31, coefficient: 0.3}]}
    expect: {R_CF4: [= 0.3, = 0.143, = 0.143], change_is_measured: fail}
  each technology keeps its own, however near:
    set: {<<: *old, measurements: [{potline: A, measured: 2003-12-31, coefficient: 0.11}, {potline: A, measured: 2004-01-01, coefficient: 0.1}]}
    expect: {R_CF4: [= 0.11, = 0.1, = 0.1], change_is_measured.A.2003-12-31: pass}
  a row's own coefficient is a new measurement too:
    set: {<<: *old, potlines.2004.coefficient: 0.1}
    expect: {change_is_measured: pass}
  a conversion that is dated:
    set: {<<: *old, changes: [{potline: A, change: process, date: 2004-07-02}]}
    expect: {R_CF4: [= 0.3, = 0.15 + 0.143 / 2, = 0.143]}
  a campaign on the new cells before a later change stays off the old ones:
    set: {<<: *converted, measurements: [{potline: A, measured: 2004-01-01, coefficient: 0.1}], changes: [{change: process, date: 2004-07-02}]}
    expect: {R_CF4: [= 0.272, = 0.05 + 0.143 / 2, = 0.143]}
  the first campaign holds from the day of its change:
    set: &midyear {measurements.process_change: 2004-07-02}
    expect: {R_CF4: [= 0.143, = 0.05 + 0.143 / 2, = 0.1], own_ratio.2004: = 0.025 + 0.121 / 2,
             tier_reason.2004: "a measured coefficient for part of the year, and Tier 2 for the rest"}
  but a stated Tier 3 needs the whole year:
    set: {<<: *midyear, potlines.2004.tier: 3}
    expect: {missing: [potlines.2004.A.coefficient]}
  a change on the first day starts a new span:
    set: {measurements: [{potline: A, measured: 2002-01-01, coefficient: 0.11}, {potline: A, measured: 2003-05-01, coefficient: 0.1, process_change: 2003-01-01}]}
    expect: {R_CF4: [= 0.1, = 0.1, = 0.1]}
  a change stated with the other method counts:
    set: {measurements: [{potline: A, measured: 2003-01-01, coefficient: 0.1}, {potline: A, measured: 2005-02-01, method: overvoltage, coefficient: 1, process_change: 2005-01-01}]}
    expect: {R_CF4: [= 0.1, = 0.1, = 0.143], campaign_method_is_used: fail}
  a campaign on the day of its change:
    set: {measurements.process_change: 2005-09-01}
    expect: {change_precedes_campaign: pass, campaign_method_is_used.2003: pass}
  a campaign before the change that it follows:
    set: {measurements.process_change: 2005-09-02}
    expect: {change_precedes_campaign: fail, E_CF4.2005: unknown, verdict: undetermined}
  a coefficient in the last row alone:
    set: &last {measurements: , potlines.2005.coefficient: 0.1}
    expect: {coefficient_goes_back.2003: fail}
  with a process change before it:
    set: {<<: *last, changes: [{potline: A, change: process, date: 2005}]}
    expect: {coefficient_goes_back: not_applicable}
  coefficients that differ with no change:
    set: {<<: *last, potlines.2004.coefficient: 0.13}
    expect: {coefficient_goes_back.2004: fail}
  one coefficient throughout:
    set: &filled {measurements: , potlines.coefficient: 0.1}
    expect: {coefficient_goes_back.2003: pass, coefficient_ends_with_process: not_applicable}
  across two technologies:
    set: {<<: *filled, potlines.2003.technology: SWPB}
    expect: {coefficient_ends_with_process.2004: fail}
  across two processes:
    set: {<<: *filled, changes: [{change: process, date: 2005}]}
    expect: {coefficient_ends_with_process.2005: fail, coefficient_ends_with_process.2004: not_applicable}
  one for each:
    set: {<<: *filled, potlines.2003.technology: SWPB, potlines.2003.coefficient: 0.3}
    expect: {coefficient_ends_with_process.2004: pass}
  a year filled across a change:
    set: {potlines.2003.ae_minutes: , measurements.process_change: 2004-01-01}
    expect: {filling_keeps_to_process.2003: fail}
  and before one:
    set: {potlines.2003.ae_minutes: , measurements.process_change: 2005-01-01}
    expect: {filling_keeps_to_process.2003: pass}
  interpolated across one:
    set: {potlines.2004.ae_minutes: , measurements.process_change: 2004-01-01}
    expect: {filling_keeps_to_process.2004: fail}
