# A good month earns 5,000 x 7.97 / 3 = 13,283.3 t. A good and a bad one together earn 3,130.7: see periods.yaml.
case: applicability.yaml
set:
  monitoring:
    - &good {month: 2008-01, production: 5000, aef: 0.25, aed: 2, electricity: 14}
    - {<<: *good, month: 2008-02}
    - {<<: *good, month: 2008-03}
tests:
  a period follows its issuance:
    set: {issuances: [&january {from: 2008-01-01, to: 2008-01-31, cers: 13283}]}
    period: 2008-02..2008-03
    expect: {request_is_new: pass, period_follows_issuances: pass, issuances_do_not_overlap: pass, issuances_leave_no_gap: pass,
             issuance_is_credited: pass, issuance_was_earned: pass, period_has_records: pass, period_is_named: not_applicable,
             issued_result.2008-01-01: = 5000 * 7.97 / 3, issued_in_all: 13283, left_from: 2008-04-01, CER_requestable: 26566}
  it starts a month early:
    set: {issuances: [*january]}
    period: 2008-01..2008-03
    expect: {request_is_new: fail, tonnes_repeated: = 5000 * 7.97 / 3}
  it starts a day early:
    set: {issuances: [{<<: *january, to: 2008-02-01}]}
    period: 2008-02..2008-03
    expect: {request_is_new: fail}
  it starts a day late:
    set: {issuances: [{<<: *january, to: 2008-01-30}]}
    period: 2008-02..2008-03
    expect: {request_is_new: pass, period_follows_issuances: fail, unissued_from: 2008-01-31}
  it starts on the first day again, after issued_before:
    set: {issued_before: 1}
    period: 2008-01..2008-03
    expect: {request_is_new: fail}
  nothing was issued before it:
    set: {issued_before: 0}
    period: 2008-01..2008-03
    expect: {request_is_new: pass}
  no period is given:
    set: {issuances: [*january]}
    expect: {period_is_named: fail, request_is_new: not_applicable}
  nor is anything issued:
    expect: {period_is_named: pass, issued_in_all: 0}
  two issuances share a day:
    set: {issuances: [*january, &february {from: 2008-01-31, to: 2008-02-29, cers: 13283}]}
    expect: {issuances_do_not_overlap.2008-01-01: pass, issuances_do_not_overlap.2008-01-31: fail, issuances_leave_no_gap: pass}
  a day lies between them:
    set: {issuances: [*january, {<<: *february, from: 2008-02-02, cers: 0}]}
    expect: {issuances_do_not_overlap: pass, issuances_leave_no_gap.2008-02-02: fail}
  an issuance ends before it starts:
    set: {issuances: [{<<: *january, to: 2007-12-31}]}
    expect: {error: ends on 2007-12-31}
  an issuance starts before crediting:
    set: {issuances: [{<<: *january, from: 2007-12-31}]}
    expect: {issuance_is_credited: fail}
  too much was issued, and comes off the next period:
    set: {issuances: [{<<: *january, cers: 15000}]}
    period: 2008-02..2008-03
    expect: {issuance_was_earned: fail, CER_requestable: 24850}
  a negative period is made good:
    set:
      monitoring: [*good, {<<: *good, month: 2008-02, aef: 1.25, electricity: 16.9}, {<<: *good, month: 2008-03}]
      issuances: [*january, {from: 2008-02-01, to: 2008-02-29, cers: 0}]
    period: 2008-03..2008-03
    # By itself, February leaks 1.9 MWh/t, so it loses more than March earns.
    expect: {issued_credits_are_stated: not_applicable, CER_requestable: 0,
             carried_forward.2008: = 5000 * (4 * 0.3828 + 1.9 * 0.8 - 0.662 / 3)}
  the case holds only the new period:
    set: {monitoring: [{<<: *good, month: 2009-01}], issuances: [{from: 2008-01-01, to: 2008-12-31, cers: 150000}]}
    period: 2009-01..2009-01
    expect: {issued_result: not_applicable, earlier_years_are_given: pass, CER_requestable: 13283}
  but the last issuance earned nothing, and may have left a deficit:
    set: {monitoring: [{<<: *good, month: 2009-01}], issuances: [{from: 2008-01-01, to: 2008-12-31, cers: 0}]}
    period: 2009-01..2009-01
    expect: {earlier_years_are_given: fail, CER_requestable: unknown}
  the period runs on after the records:
    period: 2008-01..2008-04
    expect: {days_unrecorded: 30, period_has_records: fail}
  the estimate is for the same days:
    set: {estimates: [{year: 2008, reductions: 36600}], issuances: [*january]}
    period: 2008-02..2008-03
    expect: {estimate_as_monitored.2008: 6000, issued_estimate.2008-01-01: 3100}
  it is for the credited part of its year:
    set: {estimates: [{year: 2008, reductions: 33500}], crediting_period.start: 2008-02-01}
    period: 2008-02..2008-03
    expect: {estimate_as_monitored.2008: 6000}
  it may be negative:
    set: {estimates: [{year: 2008, reductions: -36600}]}
    expect: {estimate_as_monitored.2008: -9100, reductions_are_near_estimate: fail}
  39,850 t are no micro-scale project:
    set: {scale: micro}
    expect: {scale_fits_the_tonnes: fail}
  they are a small one:
    set: {scale: small}
    expect: {scale_fits_the_tonnes: pass}
  a period without CERs lacks its records:
    set:
      monitoring: [*good, {<<: *good, month: 2009-01}]
      issuances: &lost [*january, {from: 2008-02-01, to: 2008-12-31, cers: 0}]
    period: 2009-01..2009-01
    expect: {earlier_deficit_is_known: fail, CER_requestable: unknown}
  or a month in the middle of them:
    set:
      monitoring: [*good, {<<: *good, month: 2008-12}, {<<: *good, month: 2009-01}]
      issuances: *lost
    period: 2009-01..2009-01
    expect: {earlier_deficit_is_known: fail, CER_requestable: unknown}
  its balance is stated:
    set: {monitoring: [*good, {<<: *good, month: 2009-01}], issuances: *lost, brought_forward: {2009: 283}}
    period: 2009-01..2009-01
    expect: {earlier_deficit_is_known: pass, CER_requestable: 13000}
  a positive period earned nothing, and no balance explains it:
    set: {issuances: [{<<: *january, cers: 0}], brought_forward: {2008: 13283}}
    expect: {balance_explains_issuance: fail}
  one does:
    set: {issuances: [{<<: *january, cers: 0}], brought_forward: {2008: 13284}}
    expect: {balance_explains_issuance: pass}
  the list of calibrations starts with the present one:
    set: {issuances: [*january], calibrations: [{instrument: Scale, calibrated: 2008-02-01, valid_until: 2009-01-31}]}
    expect: {calibration_is_valid: pass}
