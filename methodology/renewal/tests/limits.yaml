case:
  project: {start: 2008-01-01}
  crediting_period: {start: 2008-01-01, years: 10}
  lifetime: [{approach: expert, remaining_years: 18}]
  renewal: {baseline_lawful: true, defaults_updated: true, baseline_updated: true}
tests:
  ten years once:
    expect: {verdict: eligible, creditable_years: 10, crediting_period.renewable: false, baseline_is_updated: not_applicable,
             crediting_follows_start: pass}
  longer:
    set: {crediting_period.years: 10.1}
    expect: {period_is_within_limits: fail}
  seven years are taken as renewable:
    set: {crediting_period.years: 7}
    expect: {crediting_period.renewable: true, verdict: eligible}
  a renewable period over seven years:
    set: {crediting_period.years: 7.1, crediting_period.renewable: true}
    expect: {period_is_within_limits: fail}
  a third period, cut by the lifetime:
    set: &third {crediting_period: {start: 2022-01-01, years: 7, number: 3}}
    expect: {verdict: eligible, creditable_years: 4, end_of_credits: 2026-01-01, baseline_is_still_lawful: pass}
  a shorter second period:
    set: {crediting_period: {start: 2015-01-01, years: 5, number: 2}}
    expect: {verdict: eligible, defaults_are_updated: pass}
  a fourth:
    set: {<<: *third, crediting_period.number: 4}
    expect: {period_is_within_limits: fail}
  a fixed period cannot be renewed:
    set: {<<: *third, crediting_period.renewable: false}
    expect: {period_is_within_limits: fail}
  the lifetime has ended:
    set: {<<: *third, lifetime.1.remaining_years: 13}
    expect: {life_is_left: fail, creditable_years: 0}
  the rechecks fail:
    set: {<<: *third, renewal: {baseline_lawful: false, defaults_updated: false, baseline_updated: false}}
    expect: {baseline_is_still_lawful: fail, defaults_are_updated: fail, baseline_is_updated: fail}
  the rechecks are not shown:
    set: {<<: *third, renewal: }
    expect: {verdict: undetermined}
  crediting before the project:
    set: {crediting_period.start: 2007-12-31}
    expect: {crediting_follows_start: fail}
  a renewal on the project's first day:
    set: {crediting_period: {start: 2008-01-01, years: 7, number: 2}}
    expect: {renewal_follows_a_period: fail, verdict: not_eligible, renewal_is_numbered: pass}
  a renewal a day early:
    set: {crediting_period: {start: 2014-12-31, years: 7, number: 2}}
    expect: {renewal_follows_a_period: fail, earliest_renewal: 2015-01-01}
  a third period after the time of one:
    set: {crediting_period: {start: 2021-12-31, years: 7, number: 3}}
    expect: {renewal_follows_a_period: fail, earliest_renewal: 2022-01-01}
  a renewal after a short first period:
    set: {crediting_period: {start: 2013-01-01, years: 7, number: 2, earlier_years: 5}}
    expect: {renewal_follows_a_period: pass, verdict: eligible}
  a renewal's answers with no number:
    expect: {renewal_is_numbered: fail, renewal_follows_a_period: not_applicable}
  a first period with no such answers:
    set: {renewal: }
    expect: {renewal_is_numbered: not_applicable}
