# Made-up potrooms. Each emits 36,500 x 1 x 0.1 x 6.5 = 23,725 t, and saves as much.
case:
  monitoring:
    - &a {year: 2009, potline: A, production: 36500, aef: 0.5, aed: 2, baseline_aef: 1, baseline_aed: 2, slope: 0.1, c2f6_ratio: 0}
    - &b {<<: *a, potline: B}
    - &a2 {<<: *a, year: 2010}
    - &b2 {<<: *b, year: 2010}
tests:
  a complete record:
    expect:
      ER.2010: 47450
      no_year_is_skipped: pass
      potline_continues: pass
      potline_was_there: pass
      new_label_is_declared: pass
      label_is_kept: pass
      potline_covers_the_year: pass
      potline_has_one_row: pass
      days_are_possible: pass
  a year is skipped:
    set: {monitoring: [*a, {<<: *a, year: 2011}]}
    expect: {no_year_is_skipped.2009: fail, potline_continues: pass}
  a potroom vanishes:
    set: {monitoring: [*a, *b, *a2]}
    expect: {potline_continues.2009.B: fail, potline_continues.2009.A: pass, label_is_kept: pass, absent_in.2009.B: [2010]}
  it closed as the year ended:
    set: {monitoring: [*a, *b, *a2], potlines: [{name: B, closed: 2010-01-01}]}
    expect: {potline_continues: pass, declared_potline_is_monitored: pass}
  it ran on into the next:
    set: {monitoring: [*a, *b, *a2], potlines: [{name: B, closed: 2010-01-02}]}
    expect: {potline_continues.2009.B: fail}
  a potroom appears:
    set: {monitoring: [*a, *a2, *b2]}
    expect: {potline_was_there.2010.B: fail}
  it joined:
    set: {monitoring: [*a, *a2, {<<: *b2, first_day: 2010-07-01}], potlines: [{name: B, joined: 2010-07-01}]}
    expect: {potline_was_there: pass, potline_covers_the_year: pass}
  a new label of like output:
    set: {monitoring: [*a, *b, *a2, {<<: *b2, potline: C, production: 45625}]}
    expect: {potline_continues: pass, potline_was_there: pass, new_label_is_declared: fail, label_is_kept.2009.B: fail, label_is_kept.2010.C: fail}
  and of unlike output:
    set: {monitoring: [*a, *b, *a2, {<<: *b2, potline: C, production: 45626}]}
    expect: {potline_continues.2009.B: fail, potline_was_there.2010.C: fail}
  a new name is declared:
    set: {monitoring: [*a, *b, *a2, {<<: *b2, potline: C}], potlines: [{name: C, former_names: [B]}]}
    expect: {potline_continues: pass, potline_was_there: pass, new_label_is_declared: pass, label_is_kept: pass}
  one potroom under both names:
    set: {potlines: [{name: A, former_names: [B]}]}
    expect: {potline_has_one_row: fail}
  a new name in the middle of a year:
    set:
      monitoring: [*a, {<<: *a2, last_day: 2010-06-30}, {<<: *b2, first_day: 2010-07-01}]
      potlines: [{name: B, former_names: [A]}]
    expect: {potline_has_one_row: pass, potline_covers_the_year: pass, potline_was_there: pass}
  a potroom ends a day early:
    set: {monitoring.2010.B.last_day: 2010-12-30}
    expect: {potline_covers_the_year.2010.B: fail}
  and one starts a day late:
    set: {monitoring.2009.B.first_day: 2009-01-02}
    expect: {potline_covers_the_year.2009.B: fail}
  it closed then:
    set: {monitoring.2010.B.last_day: 2010-06-30, potlines: [{name: B, closed: 2010-06-30}]}
    expect: {potline_covers_the_year: pass}
  the monitoring ends early for all:
    set: {monitoring.2010.last_day: 2010-06-30}
    expect: {potline_covers_the_year: pass}
  a declared potroom has no rows:
    set: {potlines: [{name: C}, {name: D, closed: 2008-05-01}]}
    expect: {declared_potline_is_monitored.C: fail, declared_potline_is_monitored.D: not_applicable}
  metal after the closure:
    set: {potlines: [{name: B, closed: 2009-12-31}]}
    expect: {days_are_possible.2010.B: fail, ER.2009: 47450, ER.2010: unknown}
  metal before the joining:
    set: {potlines: [{name: B, joined: 2010-01-01}]}
    expect: {days_are_possible.2009.B: fail, ER.2009: unknown, ER.2010: 47450}
  days of another year:
    set: {monitoring.2009.B.last_day: 2010-01-01}
    expect: {days_are_possible.2009.B: fail}
