# A has two thirds of the historic capacity of 120,000 t, and B one third.
# A tonne on that capacity earns 7.97 / 3, and one above it -0.0428: see crediting.yaml.
case: applicability.yaml
set:
  history:
    - &old {year: 2005-2007, potline: A, production: 80000, aef: 1, aed: 2, electricity: 16.9}
    - {<<: *old, potline: B, production: 40000, electricity: 17}
  monitoring:
    - &a {year: 2008, potline: A, production: 100000, aef: 0.25, aed: 2, electricity: 14}
    - &b {<<: *a, potline: B, production: 50000}
tests:
  both are there:
    expect: {CER.2008: 317516, capacity_share: [= 2 / 3, = 1 / 3], history_covers_the_year: pass, potlines_are_all_there: pass,
             potlines_have_a_history: pass, row_covers_its_days: pass, potlines_do_not_appear: not_applicable}
  one is left out:
    set: {monitoring: [*a]}
    expect: {potlines_are_all_there: fail, ER.2008: unknown, creditable_total: unknown}
  one is left out of a later year:
    set: {monitoring: [*a, *b, {<<: *a, year: 2009}]}
    expect: {potlines_are_all_there.2009: fail, CER: [317516, unknown]}
  one has closed, and its capacity with it:
    set: {monitoring: [*a], potlines: [{name: B, closed: 2007-12-31}]}
    expect: {potlines_are_all_there: pass, declared_potline_exists: pass, MP_historic.2008: 80000,
             ER.2008: = 80000 * (1.2528 + 16.9 * 0.8 - 12.1428) - 20000 * 0.0428}
  one that joins when the credits have ended sets no rate:
    set: {monitoring: [*a], potlines: [{name: B, joined: 2018-01-01}]}
    expect: {MP_CC: 80000, E_consumption: 16.9}
  one that joins on their last day does:
    set: {monitoring: [*a], potlines: [{name: B, joined: 2017-12-31}]}
    expect: {MP_CC: 120000, E_consumption: = 50.8 / 3}
  a row with no potline takes no capacity from one that has closed:
    set:
      monitoring: &unlabelled [{year: 2008, production: 150000, aef: 0.25, aed: 2, electricity: 14}]
      potlines: [{name: B, closed: 2007-12-31}]
    expect: {MP_historic.2008: 80000}
  and from a late one only for its days in the project:
    set: {monitoring: *unlabelled, potlines: [{name: B, joined: 2008-07-01}]}
    expect: {MP_historic.2008: = 80000 + 40000 * 184 / 366}
  a late one may start badly, at up to five times the median:
    set:
      monitoring: [*a, {<<: *a, year: 2009}, {<<: *b, year: 2009, aef: 1.25}, {<<: *a, year: 2010}, {<<: *b, year: 2010, aef: 1.25}]
      potlines: [{name: B, joined: 2009-01-01}]
    expect: {anode_effects_are_usual.2009.B: pass, anode_effects_are_usual.2010.B: fail}
  one day of the year is enough to be due:
    set: {monitoring: [*a], potlines: [{name: B, closed: 2008-01-01}]}
    expect: {potlines_are_all_there: fail}
  one joins the project next year:
    set: {monitoring: [*a, {<<: *a, year: 2009}, {<<: *b, year: 2009}], potlines: [{name: B, joined: 2009-01-01}]}
    expect: {potlines_are_all_there: pass, closed_potline_makes_nothing: pass, MP_historic: [80000, 120000]}
  one has a new name:
    set: &renamed {monitoring: [*a, {<<: *b, potline: C}]}
    expect: {potlines_have_a_history: fail, potlines_are_all_there: fail}
  and the case says so:
    set: {<<: *renamed, potlines: [{name: C, former_names: [B]}]}
    expect: {potlines_have_a_history: pass, potlines_are_all_there: pass, CER.2008: 317516}
  a declared potline has no rows:
    set: {potlines: [{name: Z, closed: 2007-12-31}]}
    expect: {declared_potline_exists: fail}
  one ends early:
    set: &early {monitoring: [*a, {<<: *b, production: 25000, first_day: 2008-01-01, last_day: 2008-07-01}]}
    expect: {row_covers_its_days: fail, MP_historic.2008: = 80000 + 40000 * 183 / 366}
  because it closed:
    set: {<<: *early, potlines: [{name: B, closed: 2008-07-01}]}
    expect: {row_covers_its_days: pass, closed_potline_makes_nothing: pass, MP_historic.2008: 100000}
  a closed potline makes metal:
    set: {potlines: [{name: B, closed: 2007-12-31}]}
    expect: {closed_potline_makes_nothing: fail}
  it does so months after closing:
    set:
      monitoring:
        - {month: 2008-05, potline: B, production: 3000}
        - {month: 2008-06, potline: B, production: 3000}
      potlines: [{name: B, closed: 2008-03-31}]
    expect: {closed_potline_makes_nothing: fail}
  one makes metal before it joins:
    set: {potlines: [{name: B, joined: 2009-01-01}]}
    expect: {closed_potline_makes_nothing: fail}
  a historic year is a day short:
    set: {history.2006.B.first_day: 2006-01-02, history.2006.B.last_day: 2006-12-31}
    expect: {history_covers_the_year.2006: fail, history_covers_the_year.2005: pass, MP_CC: unknown, CER.2008: unknown}
  it is short because the potline closed:
    set:
      history.2007.B.first_day: 2007-01-01
      history.2007.B.last_day: 2007-06-30
      monitoring: [*a]
      potlines: [{name: B, closed: 2007-06-30}]
    expect: {history_covers_the_year: pass, MP_CC: 80000}
  a historic year lacks a potline:
    set: {history.2006.B: }
    expect: {MP_CC: unknown, verdict: undetermined}
  one appears, where the history is of the whole plant:
    set: &appears
      history: [{year: 2005-2007, production: 120000, aef: 1, aed: 2, electricity: 17}]
      monitoring: [*a, {<<: *a, year: 2009}, {<<: *b, year: 2009}]
    expect: {potlines_do_not_appear.2009: fail, potlines_have_a_history: pass}
  and the case says when it joined:
    set: {<<: *appears, potlines: [{name: B, joined: 2009-01-01}]}
    expect: {potlines_do_not_appear.2009: pass}
  a new name in the middle of a year:
    set: &renamed
      potlines: [{name: C, former_names: [B]}]
      monitoring:
        - *a
        - {<<: *b, production: 25000, last_day: 2008-06-30}
        - {<<: *b, potline: C, production: 25000, first_day: 2008-07-01}
    expect: {CER.2008: 317516, potline_has_one_name_at_a_time: pass, row_covers_its_days: pass, history_has_one_name_at_a_time: pass}
  both names on one day:
    set: {<<: *renamed, monitoring.2008.B.last_day: 2008-07-01}
    expect: {potline_has_one_name_at_a_time: fail, ER.2008: unknown}
  both names in the history:
    set: {<<: *renamed, history.2006.C: {production: 40000, aef: 1, aed: 2, electricity: 17}}
    expect: {history_has_one_name_at_a_time.2006: fail, MP_CC: unknown}
  a whole year's output from a potline that joined in its second half:
    set: {potlines: [{name: B, joined: 2008-07-02}], monitoring.2008.B.production: 100000}
    expect: {MP_historic.2008: = 80000 + 40000 * 183 / 366, closed_potline_makes_nothing.2008.B: fail}
  half a year's:
    set: {potlines: [{name: B, joined: 2008-07-02}], monitoring.2008.B.production: 25000}
    expect: {MP_historic.2008: 100000, closed_potline_makes_nothing.2008.B: pass}
