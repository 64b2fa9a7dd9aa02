# Made-up potrooms, with each limit met exactly and then passed. Tier 2 for VSS: slope 0.092, ratio 0.053.
case:
  monitoring:
    - &a {year: 2009-2010, potline: A, technology: PFVSS, production: 36500, aef: 0.5, aed: 2, baseline_aef: 1, baseline_aed: 2, slope: 0.1, c2f6_ratio: 0}
    - {<<: *a, potline: B}
    - {<<: *a, potline: C}
tests:
  output doubles:
    set: {monitoring.2010.A.production: 73000}
    expect: {output_follows_last_year.2010.A: pass, anode_effects_occur: pass, anode_effects_take_time: pass}
  and more:
    set: {monitoring.2010.A.production: 73001, monitoring.2010.B.production: 18249}
    expect: {output_follows_last_year.2010.A: fail, output_follows_last_year.2010.B: fail}
  a month is no outlier:
    set: {monitoring.2010.production: 3100, monitoring.2010.last_day: 2010-01-31}
    expect: {output_follows_last_year.2010.A: pass}
  6 t a cell-day:
    set: {monitoring.cell_days: 6000, monitoring.production: 36000, monitoring.2010.A.production: 36001}
    expect: {output_fits_the_cells.2010.B: pass, output_fits_the_cells.2010.A: fail}
  no anode effects:
    set: {monitoring.2010.A.aef: 0}
    expect: {anode_effects_occur.2010.A: fail, anode_effects_take_time: pass}
  an idle potroom has none:
    set: {monitoring.2010.A.aef: 0, monitoring.2010.A.production: 0}
    expect: {anode_effects_occur.2010.A: not_applicable}
  anode effects of no length:
    set: {monitoring.2010.A.aed: 0}
    expect: {anode_effects_take_time.2010.A: fail, ER.2010: unknown, ER.2009: 71175}
  another technology is no outlier:
    set: {monitoring.*.A.technology: PFPB, monitoring.*.A.aef: 0.1, monitoring.*.A.slope: 0.2}
    expect: {anode_effects_are_usual: pass, slope_is_shared: pass, slope_is_near_published: pass,
             usual_minutes.2010: 1, peer_minutes.2010.A: 0.2}
  a fifth of last year, and a tenth of the baseline:
    set: {monitoring.2010.aef: 0.1}
    expect: {anode_effects_follow_last_year.2010.A: pass, cut_is_attainable: pass}
  and less:
    set: {monitoring.2010.aef: 0.099}
    expect: {anode_effects_follow_last_year.2010.A: fail, cut_is_attainable.2010.A: fail}
  a count of anode effects:
    set: {monitoring.cell_days: 18000, monitoring.anode_effects: 10000, monitoring.2010.A.anode_effects: 10001}
    expect: {frequency_matches_count.2010.B: pass, frequency_matches_count.2010.A: fail}
  a log:
    set:
      monitoring.cell_days: 90
      anode_effect_log: [{date: 2010-03-01, potline: A, duration: 101}, {date: 2010-03-01, potline: B, duration: 100}]
    expect: {log_matches_records.2010.B: pass, log_matches_records.2010.A: fail}
  one baseline three times the others:
    set: {monitoring.2010.A.baseline_aef: 3}
    expect: {baseline_is_usual: pass, baseline_follows_last_year.2010.A: pass}
  and above that:
    set: {monitoring.2010.A.baseline_aef: 3.01}
    expect: {baseline_is_usual.2010.A: fail}
  all baselines of a year:
    set: {monitoring.2010.baseline_aef: 3.01}
    expect: {baseline_is_usual: pass, baseline_follows_last_year.2010.A: fail}
  coefficients at their limits:
    set: {monitoring.2009.slope: 0.184, monitoring.2010.slope: 0.023, monitoring.c2f6_ratio: 0.159}
    expect: {slope_is_near_published: pass, ratio_is_near_published: pass}
  and past them:
    set: {monitoring.2009.slope: 0.185, monitoring.2010.slope: 0.0229, monitoring.c2f6_ratio: 0.16}
    expect: {slope_is_near_published.2009.A: fail, slope_is_near_published.2010.A: fail, ratio_is_near_published: fail}
  an unknown technology has the widest limits:
    set: {monitoring.technology: Ours, monitoring.2009.slope: 0.544, monitoring.2010.slope: 0.545}
    expect: {slope_is_near_published.2009.A: pass, slope_is_near_published.2010.A: fail}
  one slope apart:
    set: {monitoring.2009.A.slope: 0.15, monitoring.2010.A.slope: 0.151}
    expect: {slope_is_shared.2009.A: pass, slope_is_shared.2010.A: fail}
