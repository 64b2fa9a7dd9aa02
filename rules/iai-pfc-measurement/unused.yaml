# Data that the case gives twice, or that another of its inputs switches off.
constants:
  same_total: {title: Gap within which a total agrees with its log, help: Our own threshold., value: 0.02, clause: Section 7.3}

figures:
  quiet_before:
    title: Readings with no anode effect before each
    clause: Appendix 2
    working: true
    formula: totals_before((r, 0 if given(r.event) and r.event == 'anode_effect' else 1) for r in readings)
  peaks:
    title: Separate runs of readings that are marked as anode effects
    clause: Appendix 2
    working: true
    formula: count(unique(quiet_before[r] for r in readings_in['anode_effect']))
  logged_minutes:
    title: Minutes of the campaign's single anode effects
    clause: Section 7.3
    unit: min
    working: true
    formula: sum(sampled) / seconds_per_minute
  unused_inputs:
    title: Inputs that others switch off
    clause: Section 7.3
    working: true
    formula: >-
      (['cf4 and c2f6, since there are readings'] if given(readings) and (given(cf4) or given(c2f6)) else [])
      + (['low_voltage_cf4, since there are readings'] if given(readings) and given(low_voltage_cf4) else [])
      + (['fugitive_fraction, since roof.cf4 is given'] if given(roof.cf4) and given(fugitive_fraction) else [])
      + (['roof, since roof.cf4 is empty'] if not given(roof.cf4) and (given(roof.velocity) or given(roof.anode_effect_minutes)) else [])
      + (['tracer, since half of it is empty'] if given(tracer.injection) != given(tracer.concentration)
      and (given(duct.flow) or given(duct.velocity)) else [])
      + (['period.production, since period.tier is empty'] if given(period.production) and not given(period.tier) else [])
      + (['period.lv_ratio, since period.lv_factor is given'] if given(period.lv_ratio) and given(period.lv_factor) else [])

rules:
  inputs_are_used:
    title: No input is switched off by another
    clause: Section 7.3
    finding: CL
    holds: count(unused_inputs) == 0
    otherwise: "Left unused: {unused_inputs}. Remove what does not hold, or give what is empty."
  events_agree:
    title: The anode effects stated are those of the campaign's log
    clause: Section 7.3
    finding: CL
    applies: given(events) and (given(anode_effects) or given(anode_effect_minutes))
    holds: anode_effects == count(events) and abs(anode_effect_minutes - logged_minutes) <= same_total * logged_minutes
    otherwise: >-
      {anode_effects} anode_effects of {anode_effect_minutes} anode_effect_minutes are used, but events lists {count(events)} of
      {logged_minutes} minutes. The slope falls as the minutes rise. Correct the log, or leave the totals empty.
  period_log_agrees:
    title: The period's minutes are those of its log
    clause: Section 6.7
    finding: CL
    applies: given(period.log) and (given(period.anode_effect_minutes) or given(period.start_up_minutes))
    holds: >-
      abs(period.anode_effect_minutes * seconds_per_minute - sum(usual)) <= same_total * sum(usual)
      and period.start_up_minutes * seconds_per_minute >= (1 - same_total) * sum(e.duration for e in period.log if e.start_up)
    otherwise: >-
      period.anode_effect_minutes or period.start_up_minutes is not what period.log adds up to, which is
      {sum(usual) / seconds_per_minute} and {sum(e.duration for e in period.log if e.start_up) / seconds_per_minute}. Correct the
      log, or leave the totals empty.
  peaks_are_recorded:
    title: Each peak that is marked has its anode effect
    clause: Appendix 2
    finding: CL
    applies: has_events and has_minutes
    holds: peaks <= anode_effects
    otherwise: >-
      The readings mark {peaks} separate anode effects, and only {anode_effects} are counted, which raises the slope. Give those
      that are missing from {'anode_effects' if given(anode_effects) else 'events'}, or correct the marks.
