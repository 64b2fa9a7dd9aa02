# Made-up potrooms of 100 t a day, with 1 anode effect minute a cell-day against a baseline of 2.
case:
  monitoring:
    - &a {year: 2009, potline: A, production: 36500, aef: 0.5, aed: 2, baseline_aef: 1, baseline_aed: 2, slope: 0.1, c2f6_ratio: 0}
    - &b {<<: *a, potline: B}
    - &a2 {<<: *a, year: 2010}
    - &b2 {<<: *b, year: 2010}
tests:
  checks with nothing to compare, and limits against last year:
    # The minutes rise fivefold and the baseline falls to a third. Tier 2 has no slope under 0.092, and no ratio over 0.252.
    set: {monitoring.2009.baseline_aef: 3, monitoring.2009.aef: 1, monitoring.2010.aef: 5, monitoring.cells: 100}
    expect: {anode_effects_follow_last_year.2010.A: pass, baseline_follows_last_year.2010.A: pass,
             output_follows_last_year.2009.A: not_applicable, anode_effects_follow_last_year.2009.A: not_applicable,
             baseline_follows_last_year.2009.A: not_applicable, frequency_matches_count: not_applicable,
             log_matches_records: not_applicable, slope_is_shared: not_applicable, lowest_slope.2009.A: = 0.092,
             highest_ratio.2009.A: = 0.252, year_after.2009.A: [2010 A]}
  a year with no anode effects is compared with nothing:
    set: {monitoring.2009.A.aef: 0, monitoring.2010.B.aef: 0}
    expect: {anode_effects_are_usual.2009.A: not_applicable, cut_is_attainable.2009.A: not_applicable,
             anode_effects_follow_last_year.2010.A: not_applicable, anode_effects_follow_last_year.2010.B: not_applicable}
  a potroom is idle before it joins, and one tonne is work:
    set: {monitoring.2009.B.production: 0, monitoring.2009.B.aef: 2, monitoring.2010.B.production: 1, monitoring.2010.B.aef: 2,
          potlines: [{name: B, joined: 2010-01-01}]}
    expect: {days_are_possible: pass, has_joined.2009.B: false, is_working.2010.B: true, peer_minutes.2009.A: 1,
             peer_minutes.2010.A: = (1 + 4) / 2, baseline_follows_last_year.2010.B: not_applicable}
  only the first year may start late, and only the last end early:
    set: {monitoring: [{<<: *a, first_day: 2009-03-01, last_day: 2009-03-01, production: 100}, {<<: *a2, first_day: 2010-02-01}]}
    expect: {year_starts: [2009-03-01, 2010-01-01], year_ends: [2009-12-31, 2010-12-31], days_are_possible: pass,
             daily_output.2009.A: 100}
  closing on the first day, joining on the last, and appearing undeclared:
    set:
      monitoring: [*a, *a2, *b2]
      potlines: [{name: A, closed: 2010-01-01}, {name: C, closed: 2009-01-01}, {name: D, joined: 2010-12-31}]
    expect: {has_closed.2010.A: true, declared_potline_is_monitored.C: not_applicable, declared_potline_is_monitored.D: fail,
             label_is_kept.2010.B: pass, daily_output.2009.A: 100}
  two names share a day, and next year is far from one of them:
    # A makes 100 t a day and B 110. In 2010 the output is 210, the minutes 5.5 against 1 and 1.2, the baseline 6.6 against 2 and 2.4.
    set:
      monitoring:
        - {<<: *a, last_day: 2009-06-30, production: 18100}
        - {<<: *b, first_day: 2009-06-30, production: 20350, aef: 0.6, baseline_aef: 1.2}
        - {<<: *b2, production: 76650, aef: 2.75, baseline_aef: 3.3}
      potlines: [{name: B, former_names: [A]}]
    expect: {potline_has_one_row.2009.A: fail, potline_has_one_row.2009.B: fail, output_follows_last_year.2010.B: fail,
             anode_effects_follow_last_year.2010.B: fail, baseline_follows_last_year.2010.B: fail}
  a log of one anode effect gives the duration:
    set:
      monitoring: [{<<: *a2, aed: , cell_days: 2}]
      anode_effect_log: [{date: 2010-03-01, potline: A, duration: 3}]
    expect: {minutes.2010.A: = 0.5 * 3, log_matches_records: pass}
  a calibration of one day, and one that lacks the last day:
    set:
      calibrations:
        - {instrument: Scale, calibrated: 2009-01-01, valid_until: 2009-01-01}
        - {instrument: Scale, calibrated: 2009-01-02, valid_until: 2010-12-30}
        - {instrument: Meter, calibrated: 2009-01-02, valid_until: 2010-12-31}
    expect: {uncalibrated_from.Scale: [2010-12-31], uncalibrated_from.Meter: [2009-01-01]}
