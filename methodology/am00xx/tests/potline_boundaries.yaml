# The potlines of potlines.yaml, on the first and last days that count.
case: applicability.yaml
set:
  history:
    - &old {year: 2005-2007, potline: A, production: 80000, aef: 1, aed: 2, electricity: 17}
    - &old_b {<<: *old, potline: B, production: 40000}
  monitoring:
    - &a {year: 2008, potline: A, production: 100000, aef: 0.25, aed: 2, electricity: 14}
    - &b {<<: *a, potline: B, production: 50000}
tests:
  one tonne after closing, and none:
    set:
      monitoring: [*a, {<<: *b, production: 1}, {<<: *b, potline: C, production: 0}]
      potlines: [{name: B, closed: 2007-12-31}, {name: C, closed: 2007-12-31}]
    expect: {closed_potline_makes_nothing.2008.A: not_applicable, closed_potline_makes_nothing.2008.B: fail,
             closed_potline_makes_nothing.2008.C: not_applicable, row_covers_its_days.2008.B: not_applicable,
             declared_potline_exists.C: pass}
  one day may make half as much again as a day of the other potline:
    set: {monitoring.2008.B.production: 150000, potlines: [{name: B, joined: 2008-12-31}]}
    expect: {output_out_of_time.2008.B: = 150000 - 1.5 * 100000 / 366}
  or of the history, if that made more:
    set: {monitoring.2008.A.production: 36600, potlines: [{name: B, closed: 2008-01-01}]}
    expect: {days_in_project.2008.B: 1, output_out_of_time.2008.B: = 50000 - 1.5 * 80000 / 365}
  dated records have 31 days of grace on each side:
    # 100 t a day. The grace runs from 1 March to 1 October.
    set:
      monitoring:
        - {month: 2008-02, potline: B, production: 2900}
        - {month: 2008-03, potline: B, production: 3100}
        - {month: 2008-06, potline: B, production: 3000}
        - {month: 2008-10, potline: B, production: 3100}
      potlines: [{name: B, joined: 2008-04-01, closed: 2008-08-31}]
    expect: {output_out_of_time.2008.B: = 2900 + 3000}
  one that joins on the last day is due:
    set: {monitoring: [*a], potlines: [{name: B, joined: 2008-12-31}]}
    expect: {potlines_are_all_there: fail}
  one that closed before crediting is not, and may have a campaign:
    set:
      monitoring: [*a]
      potlines: [{name: B, closed: 2008-06-30}]
      crediting_period.start: 2008-07-01
      project_pfc: [{measured: 2008-03-01, potline: B, method: slope, coefficient: 0.1, uncertainty: 10 %}]
    expect: {potlines_are_all_there: pass, campaign_has_its_potline: pass}
  one that closed before the project is needed in no historic year:
    set: {history.2007.B: , potlines: [{name: B, closed: 2007-01-01}]}
    expect: {MP_history: [80000, 80000, 80000]}
  one that closes on the project's first day is needed in each:
    set: {history.2007.B: , potlines: [{name: B, closed: 2008-01-01}]}
    expect: {MP_history: [120000, 120000, unknown]}
  a year of the whole plant leaves none out:
    set: {monitoring: [{year: 2008, production: 150000, aef: 0.25, aed: 2, electricity: 14}]}
    expect: {potlines_are_all_there: pass, MP_historic.2008: 120000}
  a history of one potline, and a second that runs for a month:
    set:
      history: [*old]
      monitoring: [*a, {<<: *b, first_day: 2008-01-01, last_day: 2008-01-31}]
    expect: {potlines_without_history: [B], is_even.2008: false}
  two names that meet, share a day, or share the year:
    set:
      potlines: [{name: C, former_names: [B]}]
      history:
        - *old
        - {<<: *old_b, year: 2006, first_day: 2006-01-01, last_day: 2006-06-30}
        - {<<: *old_b, year: 2006, potline: C, first_day: 2006-07-01, last_day: 2006-12-31}
        - {<<: *old_b, year: 2007, first_day: 2007-01-01, last_day: 2007-07-01}
        - {<<: *old_b, year: 2007, potline: C, first_day: 2007-07-01, last_day: 2007-12-31}
      monitoring: [*a, *b, {<<: *b, potline: C}]
    expect: {history_has_one_name_at_a_time.2006: pass, history_has_one_name_at_a_time.2007: fail,
             due_from.2008.B: 2008-01-01, due_until.2008.B: 2009-01-01}
  the capacity of a whole plant is shared by present output:
    set:
      history: [{year: 2005-2007, production: 120000, aef: 1, aed: 2, electricity: 17}]
      monitoring: [{<<: *a, production: 732}, {<<: *b, production: 366}, {<<: *b, potline: C, production: 0}]
    expect: {capacity_share: [= 2 / 3, = 1 / 3, 0]}
  no potline has joined, so there is no capacity to compare:
    set: {potlines: [{name: A, joined: 2009-01-01}, {name: B, joined: 2009-01-01}]}
    expect: {MP_capacity.2008: 0, output_fits_capacity: not_applicable}
