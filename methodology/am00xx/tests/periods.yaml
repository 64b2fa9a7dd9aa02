# Every month makes 5,000 t, which is inside the historic capacity. At 14 MWh/t a tonne earns 7.97 / 3: see crediting.yaml.
# At 16.9 it emits 2.9 x 0.84 more, and the 7.97 / 3 falls to 0.662 / 3. An aef of 1.25 adds four times 0.3828.
case: applicability.yaml
set:
  monitoring:
    - &good {month: 2008-01, production: 5000, aef: 0.25, aed: 2, electricity: 14}
    - &bad {month: 2008-02, production: 5000, aef: 1.25, aed: 2, electricity: 16.9}
tests:
  a period after whole records:
    period: 2008-02..2008-02
    expect: {earlier_days_are_given: pass, issued_credits_are_stated: pass, period_is_monitored: pass,
             forecast_is_not_verified: not_applicable, nothing_is_carried_forward: pass}
  the days before it are absent:
    set: {monitoring: [{<<: *good, month: 2008-02}]}
    period: 2008-02..2008-02
    expect: {days_before_period.2008: 31, earlier_days_are_given: fail}
  crediting starts with the period:
    set: {monitoring: [{<<: *good, month: 2008-02}], crediting_period.start: 2008-02-01}
    period: 2008-02..2008-02
    expect: {earlier_days_are_given: not_applicable}
  credits may have been issued before a bad month:
    set: &third {monitoring: [*good, *bad, {<<: *good, month: 2008-03}]}
    period: 2008-03..2008-03
    expect: {issued_credits_are_stated: fail, carried_forward.2008: 0, CER.2008: 13283}
  they were:
    set: {<<: *third, issued_before: 13283}
    period: 2008-03..2008-03
    expect:
      issued_credits_are_stated: not_applicable
      # The aef is weighted by production, and the mean of 15.45 MWh/t leaks above the benchmark of 15.
      carried_forward.2008: = 13283 - (5000 * (7.97 + 0.662) / 3 - 10000 * 4 * 0.3828 / 2 - 10000 * 0.45 * 0.8)
      nothing_is_carried_forward: fail
  they were not:
    set: {<<: *third, issued_before: 0}
    period: 2008-03..2008-03
    expect: {CER.2008: 13283}
  a period ends in a negative year:
    set: {monitoring: [{<<: *good, month: 2008-12}, {<<: *bad, month: 2009-01}]}
    period: 2008-12..2009-01
    expect: {CER: [13283, 0], period_is_not_negative: fail}
  both its years are positive:
    set: {monitoring: [{<<: *good, month: 2008-12}, {<<: *good, month: 2009-01}]}
    period: 2008-12..2009-01
    expect: {period_is_not_negative: pass}
  a forecast beside a monitored year:
    set: &mixed
      monitoring:
        - &year {year: 2008, production: 150000, aef: 0.25, aed: 2, electricity: 14}
        - {<<: *year, year: 2009, forecast: true}
    expect: {forecast_is_not_verified.2008: pass, forecast_is_not_verified.2009: fail, period_is_monitored.2009: not_applicable}
  a forecast in a period:
    set: *mixed
    period: 2008-01..2009-12
    expect: {period_is_monitored.2008: pass, period_is_monitored.2009: fail}
  a balance for a year that is not there:
    set: {monitoring: [*year], brought_forward: {2007: 100, 2008: 100}}
    expect: {balance_has_its_year.2007: fail, balance_has_its_year.2008: pass}
  a balance that forgets a negative year:
    # At 16 MWh/t the year makes -54,484 t: see reductions.yaml.
    set: &gap {monitoring: [{<<: *year, electricity: 16}, {<<: *year, year: 2010}], brought_forward: {2010: 54483}}
    expect: {deficit_before_gap.2010: 54484, balance_follows_earlier_years.2010: fail}
  a balance that keeps it:
    set: {<<: *gap, brought_forward: {2010: 54484}}
    expect: {balance_follows_earlier_years.2010: pass}
