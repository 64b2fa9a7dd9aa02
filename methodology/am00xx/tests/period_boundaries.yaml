# A year at 14 MWh/t makes 317,516 t, one at 16 makes -54,484 t, and one at 18 makes -546,484 t: see reductions.yaml.
# For the months, see periods.yaml.
case: applicability.yaml
tests:
  nothing comes before the one year, and a tonne is brought into it:
    set:
      monitoring: [&good {year: 2008, production: 150000, aef: 0.25, aed: 2, electricity: 14}]
      brought_forward: {2007: 0, 2008: 1}
    expect: {ER_at_its_highest: 0, deficit_if_issued: 0, deficit_before_gap.2008: 0, nothing_is_carried_forward: fail,
             balance_has_its_year.2007: not_applicable, balance_has_its_year.2008: pass,
             balance_follows_earlier_years: not_applicable, CER.2008: 317515, capacity_year: 2006}
  two negative years before a gap:
    set:
      monitoring: [&bad {<<: *good, electricity: 16}, {<<: *good, year: 2009, electricity: 18}, {<<: *good, year: 2011}]
    expect: {deficit_before_gap.2011: = 54484 + 546484, period_is_not_negative: not_applicable}
  a balance stated after a positive year:
    set: {monitoring: [*good, {<<: *good, year: 2009}], brought_forward: {2009: 100}}
    expect: {deficit_before_gap.2009: 0, creditable_total: = 2 * 317516 - 100}
  a year after crediting earns nothing, whatever is owed:
    set: {crediting_period.years: 3, monitoring: [{<<: *good, year: 2010-2011}]}
    expect: {CER: [unknown, 0], years_are_consecutive: pass, potlines_are_all_there.2011: not_applicable,
             forecast_is_not_verified.2011: not_applicable}
  a period of two years after a negative one:
    set: {monitoring: [*bad, {<<: *good, year: 2009-2010}]}
    period: 2009-01..2010-12
    expect: {opening_balance: [54484, 0], creditable_total: = 2 * 317516 - 54484, period_is_not_negative: pass,
             earlier_years_are_given.2009: pass, earlier_years_are_given.2010: not_applicable}
  a period after an absent year:
    set: &gap {monitoring: [*good, {<<: *good, year: 2010}]}
    period: 2010-01..2010-12
    expect: {earlier_years_are_given: fail, CER.2010: unknown, period_is_not_negative: not_applicable}
  whose balance is nothing:
    set: {<<: *gap, brought_forward: {2010: 0}}
    period: 2010-01..2010-12
    expect: {opening_balance.2010: 0, CER.2010: 317516}
  the last step ends with November, since the year's end is in the balance:
    set:
      monitoring:
        - &month {month: 2008-11, production: 5000, aef: 0.25, aed: 2, electricity: 14}
        - {<<: *month, month: 2008-12}
    expect: {ER_at_its_highest: = 5000 * 7.97 / 3}
  a fall that is owed already is not owed twice:
    set:
      monitoring:
        - *bad
        - {<<: *month, month: 2009-01}
        - &bad_month {<<: *month, month: 2009-02, aef: 1.25, electricity: 16.9}
        - {<<: *month, month: 2009-03}
    period: 2009-03..2009-03
    # The highest step is the first, 30 of January's 31 days, and leaves the total below zero.
    expect: {deficit_if_issued: = 5000 * 7.97 / 3 * 30 / 31 - 54484, issued_credits_are_stated: pass}
  the first step can be the highest:
    set: {monitoring: [{<<: *month, month: 2008-01}, {<<: *bad_month, month: 2008-02}]}
    expect: {ER_at_its_highest: = 5000 * 7.97 / 3 * 30 / 31}
  a fall of exactly one tonne:
    # April makes 48 x (7.97 / 3 - 3.1875 x 0.84) = -1.
    set:
      monitoring:
        - {<<: *month, month: 2008-03, production: 4952}
        - {<<: *month, month: 2008-04, production: 48, electricity: 17.1875}
        - {<<: *month, month: 2008-05}
    period: 2008-05..2008-05
    expect: {deficit_if_issued: 1, issued_credits_are_stated: fail}
  one CER in a negative period:
    # Half a tonne of metal earns 1.33 t.
    set: {monitoring: [{<<: *month, month: 2008-12, production: 0.5}, {<<: *bad_month, month: 2009-01}]}
    period: 2008-12..2009-01
    expect: {CER: [1, 0], period_is_not_negative: fail}
  one credited day before the period is absent:
    set: {monitoring: [{<<: *month, month: 2008-02}], crediting_period.start: 2008-01-31}
    period: 2008-02..2008-02
    expect: {days_before_period.2008: 1, earlier_days_are_given: fail}
  the year before does not stand in for that day:
    set: {monitoring: [*good, {date: 2009-01-02, production: 300, aef: 0.25, aed: 2, electricity: 14}]}
    period: 2009-01-02..2009-01-02
    expect: {days_before_period.2009: 1, earlier_days_are_given: fail}
  one potline of two is a forecast:
    set: &half_forecast
      crediting_period.years: 1
      monitoring:
        - {<<: *bad, year: 2008-2009, potline: A, production: 100000}
        - {<<: *bad, year: 2008-2009, potline: B, production: 50000, forecast: true}
    expect: {forecast_is_not_verified.2008: fail, potlines_do_not_appear.2008: not_applicable}
  and in a period, which earns nothing:
    set: *half_forecast
    period: 2008-01..2009-12
    expect: {period_is_monitored.2008: fail, period_is_monitored.2009: not_applicable, CER: [0, 0], period_is_not_negative: pass}
  all is a forecast:
    set: {monitoring: [{<<: *good, forecast: true}]}
    expect: {forecast_is_not_verified: not_applicable, campaign_states_anode_effects: not_applicable}
  start-up months that first_day leaves out are due:
    set: &late {monitoring: [{year: 2008, first_day: 2008-05-01, production: 40000, aef: 0.25, aed: 2, electricity: 14}]}
    expect: {days_due.2008: 366, row_covers_its_days: fail}
  unless crediting starts after them:
    set: {<<: *late, crediting_period.start: 2008-05-01}
    expect: {days_due.2008: = 366 - 31 - 29 - 31 - 30, row_covers_its_days: pass}
  the days between two part years are due:
    set:
      monitoring:
        - {<<: *good, first_day: 2008-03-01, last_day: 2008-10-31}
        - {<<: *good, year: 2009, first_day: 2009-02-01, last_day: 2009-11-30}
    expect: {days_due: [366, = 365 - 31], row_covers_its_days: fail, credited_until.2008: 2009-01-01,
             stage_limits.2008: [2008-03-01, 2009-01-01]}
