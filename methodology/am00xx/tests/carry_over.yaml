# A year at 14 MWh/t makes 317,516 t, one at 16 makes -54,484 t, and one at 18 makes -546,484 t: see reductions.yaml.
case: applicability.yaml
tests:
  one year:
    expect: {creditable_total: 317516, earlier_years_are_given: pass}
  a negative year lowers the total once:
    set:
      monitoring.2009: &bad {production: 150000, aef: 0.25, aed: 2, electricity: 16}
      monitoring.2010: &good {production: 150000, aef: 0.25, aed: 2, electricity: 14}
    expect: {CER: [317516, 0, 263032], deficit_left: 0, creditable_total: = 2 * 317516 - 54484}
  a negative last year is left to be made good:
    set: {monitoring.2009: *bad}
    expect: {CER: [317516, 0], deficit_left: 54484, creditable_total: = 317516 - 54484}
  only the credited days of a negative year are carried:
    set: {crediting_period.start: 2008-07-02, monitoring.2008.electricity: 16, monitoring.2009: *good}
    expect: {carried_forward.2009: = 54484 * 183 / 366, CER.2009: = 317516 - 27242}
  a negative year after the life is not counted:
    set: {lifetime.2.remaining_years: 1, monitoring.2009: *bad}
    expect: {creditable_total: 317516, reductions_are_positive: pass}
  earlier credited years are absent:
    set: &late {monitoring: [{<<: *good, year: 2010}]}
    expect: {ER.2010: 317516, CER.2010: unknown, creditable_total: unknown, earlier_years_are_given: fail}
  their balance is given as nothing:
    set: {<<: *late, brought_forward: {2010: 0}}
    expect: {CER.2010: 317516, creditable_total: 317516, earlier_years_are_given: not_applicable}
  their balance is made good first:
    set: {<<: *late, brought_forward: {2010: 400000}, monitoring.2011: *good}
    expect: {carried_forward: [400000, 82484], CER: [0, 235032], creditable_total: 235032}
  their balance is more than the years make:
    set: {<<: *late, brought_forward: {2010: 400000}}
    expect: {CER.2010: 0, deficit_left: 82484, creditable_total: -82484}
  a year is absent between two:
    set: {monitoring.2010: *good}
    expect: {CER: [317516, unknown], creditable_total: unknown, years_are_consecutive: fail}
  and the balance after it is given:
    set: {monitoring.2010: *good, brought_forward: {2010: 17516}}
    expect: {CER: [317516, 300000], creditable_total: 617516, years_are_consecutive: pass}
  a stated balance does not wipe out one that the case shows:
    set: {monitoring.2008.electricity: 16, monitoring.2009: *good, brought_forward: {2009: 0}}
    expect: {carried_forward.2009: 54484, creditable_total: 263032}
  nor is it added to it:
    set: {monitoring.2008.electricity: 16, monitoring.2009: *good, brought_forward: {2009: 54484}}
    expect: {carried_forward.2009: 54484, creditable_total: 263032}
