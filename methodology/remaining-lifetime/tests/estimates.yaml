case:
  project: {start: 2008-02-29}
  crediting_period: {start: 2009-02-27}
  lifetime: [{approach: expert, remaining_years: [4, 1]}, {approach: manufacturer, remaining_years: 3}]
tests:
  the smallest estimate, from a leap day:
    expect: {remaining_lifetime: 1, end_of_life: 2009-02-28, verdict: eligible}
  no life is left when crediting starts:
    set: {crediting_period.start: 2009-02-28}
    expect: {life_is_left: fail}
  none at all, whatever the other estimate:
    set: {lifetime.1.remaining_years: 0, lifetime.2.remaining_years: , crediting_period.start: 2007-01-01}
    expect: {life_is_left: fail}
  a technical life less the time run:
    set: {lifetime: [{approach: default, technical_life: [25, 30], years_run: 20}]}
    expect: {remaining_lifetime: 5}
  a stated remainder comes first:
    set: {lifetime: [{approach: default, technical_life: 25, years_run: 20, remaining_years: 2}]}
    expect: {remaining_lifetime: 2}
  the time run from a date:
    set: {lifetime: [{approach: manufacturer, technical_life: 30, in_service_since: 1990-01-01}]}
    expect: {remaining_lifetime: = 30 - 18 - 59 / 366}
  worn out:
    set: {lifetime: [{approach: default, technical_life: 10, years_run: 20}]}
    expect: {remaining_lifetime: 0, verdict: not_eligible}
