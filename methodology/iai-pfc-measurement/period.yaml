# The emissions of a longer period, such as a month or a year, from its anode effects.
equations:
  CF4_by_curve:
    title: CF4 from one anode effect, for a cell that makes a tonne a day
    clause: Section 6.5
    takes: {duration: s, fitted: boolean}
    cases:
      - when: fitted
        then: k1_fitted * number(duration, 's') ** k2_fitted
      - then: >-
          first(c.k1 * number(duration, 's') ** c.k2
          for c in [argmax((r, r.longer_than) for r in curve if r.longer_than < duration)])

figures:
  single_events:
    title: The campaign's anode effects that overlap no other
    clause: Section 6.5
    working: true
    formula: "[e for e in events if not e.overlapping]"
  log_duration:
    title: Logarithm of an anode effect's seconds
    clause: Section 6.5
    per: [events]
    working: true
    formula: ln(number(row.duration, 's'))
  log_mass:
    title: Logarithm of its CF4, with fugitives, for a cell that makes a tonne a day
    clause: Section 6.5
    per: [events]
    working: true
    formula: ln(number(row.cf4, 'kg') / collected / number(production_rate, 't/cell-day'))
  mean_log_duration:
    title: Mean logarithm of the seconds
    clause: Section 6.5
    working: true
    formula: sum(log_duration[e] for e in single_events) / count(single_events)
  is_fitted:
    title: The period uses the fitted equation
    clause: Section 6.5
    working: true
    formula: given(period.tier) and period.tier == '3b'
  k2_fitted:
    title: Exponent of the Tier 3b equation
    clause: Section 6.5
    applies: is_fitted
    formula: >-
      sum((log_duration[e] - mean_log_duration) * log_mass[e] for e in single_events)
      / sum((log_duration[e] - mean_log_duration) ** 2 for e in single_events)
  k1_fitted:
    title: Factor of the Tier 3b equation
    clause: Section 6.5
    applies: is_fitted
    formula: exp(sum(log_mass[e] for e in single_events) / count(single_events) - k2_fitted * mean_log_duration)

  period_rate:
    title: Production of a cell in the period
    clause: Section 6.7
    unit: t/cell-day
    working: true
    formula: period.production / period.cell_days
  CF4_of_event:
    title: CF4 from one logged event
    clause: Section 6.7
    per: [period.log]
    unit: kg
    working: true
    formula: quantity(CF4_by_curve(row.duration, is_fitted) * number(period_rate, 't/cell-day'), 'kg')
  period_slope:
    title: Slope for the period
    symbol: S_{period}
    clause: Section 6.6
    unit: kg/t/(min/cell-day)
    working: true
    formula: slope if period.tier == '3a' else period.slope
  by_overvoltage:
    title: The period is worked out from its overvoltage
    clause: Section 6.7
    working: true
    formula: period.tier == '3a' and given(period.aeo) and not given(period.anode_effect_minutes) and not given(period.log)
  is_direct:
    title: The total is what continuous monitoring measured
    clause: Section 6.6
    working: true
    formula: method == 'continuous' and not given(period.tier)
  period_production:
    title: Production for which the total is given
    symbol: MP_{total}
    help: With continuous monitoring, that of the cells and the time sampled, unless the case gives another.
    clause: Section 6.7
    unit: t
    working: true
    formula: production if is_direct and not given(period.production) else period.production
  E_CF4_HV:
    title: High-voltage CF4 of the period
    clause: Section 6.6; Section 6.7
    unit: kg
    applies: given(period.tier)
    cases:
      - when: by_overvoltage
        then: overvoltage_method(overvoltage_coefficient, overvoltage_ratio(period.aeo, period.current_efficiency)) * period.production
      - when: period.tier in ['2a', '3a']
        then: >-
          slope_method(period_slope, provided(period.anode_effect_minutes, period_minutes_fit) / period.cell_days) * period.production
      - then: sum(CF4_of_event[e] for e in period.log if not e.start_up)
  E_CF4_LV:
    title: Low-voltage CF4 of the period
    clause: Section 6.6; Section 6.7
    unit: kg
    applies: given(period.tier)
    formula: period.lv_factor * period.production if given(period.lv_factor) else period.lv_ratio * E_CF4_HV
  uses_measured_start_ups:
    title: Start-ups take the rate that the campaign measured
    clause: Section 6.6
    working: true
    formula: period.tier in ['3a', '3b'] and has_start_ups
  E_CF4_CSU:
    title: Start-up CF4 of the period
    clause: Section 6.6
    unit: kg
    applies: given(period.tier)
    cases:
      - when: uses_measured_start_ups
        then: start_up_CF4_rate * period.start_up_minutes
      - when: (is_fitted or given(curve)) and given(period.log) and any(e.start_up for e in period.log)
        then: sum(CF4_of_event[e] for e in period.log if e.start_up)
      - {when: period.start_up_minutes == 0, then: 0}
      - then: slope_method(period_slope, period.start_up_minutes / period.cell_days) * period.production
  E_CF4:
    title: CF4 of the period
    clause: Section 6.6
    unit: kg
    applies: given(period.tier) or is_direct
    cases:
      - {when: is_direct, then: R_CF4 * period_production}
      - then: E_CF4_HV + E_CF4_LV + E_CF4_CSU
  E_C2F6:
    title: C2F6 of the period, from high voltage and start-ups
    clause: Section 6.6
    unit: kg
    applies: given(period.tier) or is_direct
    cases:
      - {when: is_direct, then: R_C2F6 * period_production}
      - when: uses_measured_start_ups
        then: E_CF4_HV * period.c2f6_ratio + start_up_C2F6_rate * period.start_up_minutes
      - then: (E_CF4_HV + E_CF4_CSU) * period.c2f6_ratio
  E_PFC:
    title: PFC emissions of the period
    clause: Section 6.6
    unit: tCO2e
    format: ",.1f"
    applies: given(period.tier) or is_direct
    formula: pfc_in_CO2e(E_CF4 / period_production, E_C2F6 / period_production) * period_production

documents:
  pdd: &report
    title: Measurement report
    sections: [verdict, campaign, results, details, fixed, equations, checklist, findings, assumptions, missing]
  measurement: *report

sections:
  campaign:
    title: The campaign
    blocks:
      - gap: the potline and its technology, the sampling point, the instrument, and the site's definition of an anode effect
        name: campaign
  details:
    blocks: [{sections: [duct, long_term]}]
  duct:
    title: The campaign's figures
    blocks:
      - figures:
          [duct_flow, tracer_flow, CF4_duct, C2F6_duct, CF4_HV, CF4_LV, CF4_CSU, lv_ratio, start_up_CF4_rate,
           start_up_C2F6_rate, production, CF4_roof,
           fugitive_share, uncertainty]
  long_term:
    title: The longer period
    blocks:
      - figures:
          [k1_fitted, k2_fitted, E_CF4_HV, E_CF4_LV, E_CF4_CSU, E_CF4, E_C2F6, E_PFC, duration_distance,
           long_share_campaign, long_share_period, duration_effect]
