constants:
  long_duration: {title: Duration above which an anode effect is long, value: 100, unit: s, clause: Section 7.3}
  slope_uncertainty: {title: Usual uncertainty of a slope, value: 0.15, clause: Section 9}
  kolmogorov_5: {title: Kolmogorov's critical value at 5%, value: 1.358, clause: Section 7.3}

figures:
  can_compare:
    title: Both the campaign and the longer period have a log
    clause: Section 7.3
    working: true
    formula: given(events) and given(period.log)
  sampled:
    title: Durations in the campaign
    clause: Section 7.3
    unit: s
    working: true
    formula: "[e.duration for e in events]"
  usual:
    title: Durations in the longer period
    clause: Section 7.3
    unit: s
    working: true
    formula: "[e.duration for e in period.log if not e.start_up]"
  duration_distance:
    title: Greatest gap between the two distributions of duration
    clause: Section 7.3
    applies: can_compare
    formula: >-
      max(max(count(d for d in sampled if d <= x) / count(sampled) - count(d for d in usual if d <= x) / count(usual),
      count(d for d in usual if d < x) / count(usual) - count(d for d in sampled if d < x) / count(sampled))
      for x in unique(sampled))
  critical_distance:
    title: The gap that chance passes one time in twenty
    clause: Section 7.3
    applies: can_compare
    formula: kolmogorov_5 * sqrt(1 / count(sampled) + 1 / count(usual))
  long_share_campaign:
    title: Share of the campaign's minutes in anode effects over 100 s
    clause: Section 7.3
    format: ".1%"
    applies: can_compare
    formula: sum(d for d in sampled if d > long_duration) / sum(sampled)
  long_share_period:
    title: That share in the longer period
    clause: Section 7.3
    format: ".1%"
    applies: can_compare
    formula: sum(d for d in usual if d > long_duration) / sum(usual)
  duration_effect:
    title: Change in CF4 a minute, by the non-linear equation, from the campaign's durations to the period's
    clause: Section 9
    format: "+.1%"
    applies: can_compare and (is_fitted or given(curve))
    formula: >-
      sum(CF4_by_curve(d, is_fitted) for d in usual) / sum(usual)
      / (sum(CF4_by_curve(d, is_fitted) for d in sampled) / sum(sampled)) - 1

rules:
  durations_are_compared:
    title: The campaign's durations are compared with three months of records
    clause: Section 2; Section 7.3
    finding: CL
    applies: has_minutes
    holds: can_compare and given(period.days) and period.days >= quantity(89, 'day')  # February to April
    otherwise: >-
      Whether the campaign's anode effects are typical is not shown. Give events, and period.log with period.days of three
      months or more.
  durations_are_typical:
    title: The campaign's durations are typical of the longer period's
    clause: Section 7.3
    finding: CAR
    applies: can_compare
    holds: duration_distance <= critical_distance
    otherwise: >-
      The campaign's durations are not typical: the distributions differ by {duration_distance:.2f}, above
      {critical_distance:.2f}. Measure again.
  long_effects_are_typical:
    title: Long anode effects weigh as much in the campaign as in the longer period
    clause: Section 7.3
    finding: CL
    applies: can_compare
    holds: abs(long_share_campaign - long_share_period) <= slope_uncertainty
    otherwise: >-
      Anode effects over 100 s make up {long_share_campaign:.0%} of the campaign's minutes and {long_share_period:.0%} of
      the period's, which skews the slope.
  slope_still_holds:
    title: The change in durations moves the slope by no more than 15%
    clause: Section 9
    finding: FAR
    applies: can_compare and (is_fitted or given(curve))
    holds: abs(duration_effect) <= slope_uncertainty
    otherwise: "The change in durations moves CF4 a minute by {duration_effect:+.0%}. Measure again."
  campaign_is_recent:
    title: The campaign is at most 36 months old
    clause: Section 9
    finding: FAR
    applies: given(since.date)
    holds: since.date <= add_years(measured, 3)
    otherwise: "By {since.date} the campaign of {measured} is over 36 months old. Measure again."
  amperage_is_steady:
    title: Line current has risen by no more than 10%
    clause: Section 9
    finding: FAR
    applies: given(since.amperage_increase)
    holds: since.amperage_increase <= 0.1
    otherwise: "Line current has risen by {since.amperage_increase:.0%}. Measure again."
  process_is_unchanged:
    title: The control algorithm and the anode frame are unchanged
    clause: Section 9
    finding: FAR
    applies: given(since.process_changed)
    holds: not since.process_changed
    otherwise: The control algorithm or the anode frame has changed. Measure again.
