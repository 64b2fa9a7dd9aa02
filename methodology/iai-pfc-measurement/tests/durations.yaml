case: average_sample.yaml
set:
  anode_effects:
  anode_effect_minutes:
  technology: CWPB
  # With 10% fugitives and 2 t a cell-day, these lie on 0.5 x seconds^0.5.
  events: [{duration: 16, cf4: 3.6}, {duration: 100, cf4: 9}, {duration: 400, cf4: 18}]
  period:
    days: 90
    production: 3000
    cell_days: 1000
    lv_ratio: 0.1
    log: [{duration: 16}, {duration: 100}, {duration: 400}, {duration: 3600, start_up: true}]
tests:
  the same durations are typical:
    expect: {anode_effects_measured: 3, anode_effect_minutes: 8.6, duration_distance: 0, durations_are_typical: pass,
             critical_distance: = 1.358 * (2 / 3) ** 0.5, long_share_campaign: = 400 / 516, long_share_period: = 400 / 516,
             long_effects_are_typical: pass, durations_are_compared: pass, duration_effect: not_applicable,
             slope_still_holds: not_applicable, period.anode_effect_minutes: 8.6, period.start_up_minutes: 60,
             E_PFC: not_applicable}
  under three months of records:
    set: {period.days: 88}
    expect: {durations_are_compared: fail}
  February to April:
    set: {period.days: 89}
    expect: {durations_are_compared: pass}
  no log of the period:
    set: {period.log: }
    expect: {durations_are_compared: fail, durations_are_typical: not_applicable}
  a campaign of shorter anode effects:
    set:
      events: [&short {duration: 10}, *short, *short, *short, {duration: 20}]
      period.log: [&long {duration: 101}, *long, *long, *long, *long, {duration: 20}]
    expect: {duration_distance: = 5 / 6, durations_are_typical: fail, long_effects_are_typical: fail, long_share_period: = 505 / 525}
  a campaign of longer ones:
    set: {events: [{duration: 101}, {duration: 500}]}
    expect: {duration_distance: = 2 / 3, long_share_campaign: 1}
  a campaign that lacks the period's middle:
    set: {events: [{duration: 10}, {duration: 500}], period.log: [{duration: 10}, {duration: 20}, {duration: 30}, {duration: 40}]}
    expect: {duration_distance: 0.5}
  and one whose gap lies after its first:
    set: {events: [{duration: 10}, {duration: 500}, {duration: 600}], period.log: [{duration: 10}, {duration: 20}]}
    expect: {duration_distance: = 2 / 3}
  long anode effects 15 points apart:
    set: {events: [{duration: 100}], period.log: [{duration: 150}, &hundred {duration: 100}, *hundred, *hundred, *hundred,
          *hundred, *hundred, *hundred, *hundred, {duration: 50}]}
    expect: {long_effects_are_typical: pass}
  and a little more:
    set: {events: [{duration: 100}], period.log: [{duration: 151}, *hundred, *hundred, *hundred, *hundred, *hundred, *hundred,
          *hundred, *hundred, {duration: 50}]}
    expect: {long_effects_are_typical: fail}
  Tier 3b:
    set: {period.tier: 3b}
    expect: {k1_fitted: = 0.5, k2_fitted: = 0.5, E_CF4_HV: = 0.5 * (4 + 10 + 20) * 3, E_CF4_CSU: = 0.5 * 60 * 3,
             E_CF4_LV: = 5.1, duration_effect: = 0, few_overlap: pass}
  one in five overlaps, and is left out:
    set: {period.tier: 3b, events.4: {duration: 25, cf4: 4.5}, events.5: {duration: 9, cf4: 99, overlapping: true}}
    expect: {k2_fitted: = 0.5, few_overlap: fail}
  Tier 2b, by ranges:
    set: &curve {period.tier: 2b, curve: [{longer_than: 0, k1: 0.01, k2: 1}, {longer_than: 100, k1: 0.2, k2: 0.5}]}
    expect: {E_CF4_HV: = (0.16 + 1 + 4) * 3, E_CF4_CSU: = 12 * 3, k1_fitted: not_applicable}
  Tier 2b without its coefficients:
    set: {period.tier: 2b}
    expect: {missing: [curve]}
  a curve with a gap:
    set: {curve: [{longer_than: 1, k1: 0.01, k2: 1}]}
    expect: {error: no row of the curve covers}
  start-ups that are not logged take the slope:
    set: {<<: *curve, period.log: [{duration: 16}], period.start_up_minutes: 10}
    expect: {E_CF4_CSU: = 0.143 * 0.01 * 3000}
  start-ups are unknown unless stated:
    set: {<<: *curve, period.log: [{duration: 16}]}
    expect: {missing: [period.start_up_minutes]}
  durations move the slope by 15%:
    set: &moved
      curve: [{longer_than: 0, k1: 1, k2: 1}, {longer_than: 50, k1: 0.85, k2: 1}]
      events: [{duration: 40}]
      period.log: [{duration: 60}]
    expect: {duration_effect: = -0.15, slope_still_holds: pass}
  and by more:
    set: {<<: *moved, curve.2.k1: 0.849}
    expect: {slope_still_holds: fail}
