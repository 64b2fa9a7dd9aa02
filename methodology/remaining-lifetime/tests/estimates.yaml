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
  of two lifetimes in a row, the stated one is smaller:
    set: {lifetime: [{approach: default, technical_life: 25, years_run: 20, remaining_years: 2}]}
    expect: {remaining_lifetime: 2, lifetimes_agree: fail}
  the technical life has ended:
    set: {lifetime: [{approach: default, technical_life: 30, in_service_since: 1975-06-01, remaining_years: 12}]}
    expect: {remaining_lifetime: 0, lifetimes_agree: fail, verdict: not_eligible}
  they agree within a year:
    set: {lifetime: [{approach: default, technical_life: 25, years_run: 20, remaining_years: 6}]}
    expect: {remaining_lifetime: 5, lifetimes_agree: pass}
  without the time run they cannot be compared:
    set: {lifetime: [{approach: default, technical_life: 10, remaining_years: 12}]}
    expect: {remaining_lifetime: 10, lifetimes_agree: fail}
  of two times run, the longer holds:
    set: {project.start: 2008-01-01, lifetime: [{approach: default, technical_life: 30, years_run: 2, in_service_since: 1988-01-01}]}
    expect: {remaining_lifetime: 10, times_run_agree: fail}
  two times run that agree:
    set: {project.start: 2008-01-01, lifetime: [{approach: default, technical_life: 30, years_run: 21, in_service_since: 1988-01-01}]}
    expect: {remaining_lifetime: 9, times_run_agree: pass}
  service that starts after the project:
    set: {lifetime: [{approach: default, technical_life: 30, in_service_since: 2008-03-01}]}
    expect: {service_precedes_project: fail, remaining_lifetime: unknown, verdict: undetermined}
  or on its first day:
    set: {lifetime: [{approach: default, technical_life: 50, in_service_since: 2008-02-29}]}
    expect: {service_precedes_project: pass, remaining_lifetime: 50, lifetime_is_usual: pass}
  a zero too many in a range:
    set: {lifetime.1.remaining_years: [90, 15]}
    expect: {lifetime_is_usual.1: fail, lifetime_is_usual.2: pass}
  the time run from a date:
    set: {lifetime: [{approach: manufacturer, technical_life: 30, in_service_since: 1990-01-01}]}
    expect: {remaining_lifetime: = 30 - 18 - 59 / 366}
  worn out:
    set: {lifetime: [{approach: default, technical_life: 10, years_run: 20}]}
    expect: {remaining_lifetime: 0, verdict: not_eligible}
