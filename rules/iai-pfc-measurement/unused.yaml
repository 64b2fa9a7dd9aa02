# Data that the case gives twice, or that another of its inputs switches off.
constants:
  same_total: {title: Gap within which a total agrees with its log, help: Our own threshold., value: 0.02, clause: Section 7.3}

figures:
  quiet_before:
    title: Readings with no anode effect before each
    clause: Appendix 2
    working: true
    formula: totals_before((r, 0 if event_of[r] == 'anode_effect' else 1) for r in readings)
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
      + (['period.production, since period.tier is empty'] if given(period.production) and not given(period.tier) and not is_direct else [])
      + (['period.lv_ratio, since period.lv_factor is given'] if given(period.lv_ratio) and given(period.lv_factor) else [])

rules:
  inputs_are_used:
    title: No input is switched off by another
    clause: Section 7.3
    finding: CL
    holds: count(unused_inputs) == 0
    otherwise: "Left unused: {unused_inputs}. Remove what does not hold, or give what is empty."
  start_ups_are_told_apart:
    title: Start-ups during the campaign are marked in the readings, and have their minutes
    clause: Section 6.6
    finding: CL
    applies: >-
      (given(start_up_minutes) or given(start_ups) and start_ups > 0) and not is_direct
      or has_events and count(readings_in['start_up']) > 0 and given(period.tier)
    holds: has_start_ups
    otherwise: >-
      The campaign had start-ups, but does not both mark their readings and give start_up_minutes, so it has no rate for them.
      Gas that is not marked stays in the coefficients or the background. Mark it, or count those minutes among the anode effect
      minutes, in the period too.
  times_match_readings:
    title: The time stamps span the time that the readings cover
    clause: Section 4.5; Appendix 5
    finding: CAR
    applies: has_times
    holds: abs(sum(r.seconds for r in readings) - time_stamped) <= max(same_total * time_stamped, max(r.seconds for r in readings))
    otherwise: >-
      The time stamps span {time_stamped / seconds_per_hour:.1f} hours, and the readings are counted as
      {sum(r.seconds for r in readings) / seconds_per_hour:.1f}, which moves the slope by as much. Correct 'interval'. If readings are
      missing, show that the anode effects of that time are left out too.
  log_times_are_read:
    title: The readings and the log of anode effects have dates and times
    clause: Appendix 2
    finding: CAR
    applies: logs_starts and given(readings)
    holds: marks_from_log
    otherwise: >-
      The readings cannot be marked from events. Write each time in both like 2006-03-15 14:30:20, or say in which order day
      and month stand, under 'reading', as 'dates: day_first'.
  log_marks_readings:
    title: Each logged anode effect lies among the readings
    clause: Appendix 2
    finding: CAR
    applies: marks_from_log
    holds: >-
      min(peak_starts) >= min(read_at[r] - number(r.seconds, 's') for r in readings)
      and max(peak_starts) <= max(read_at[r] + number(r.seconds, 's') for r in readings) and count(in_gaps) == 0
    otherwise: >-
      The instrument has no readings for {in_gaps if count(in_gaps) > 0 else ['an anode effect before its first or after its last']}.
      Those minutes count without their gas, which lowers the slope. Take them out of events, or give clock_offset.
  peaks_stand_out:
    title: Little CF4 lies in peaks that the log does not mark
    clause: Appendix 2
    finding: CL
    applies: marks_from_log and has_events
    holds: max(r.cf4 for r in readings_in['none']) <= max(r.cf4 for r in readings_in['anode_effect']) / 2
    otherwise: >-
      A reading outside the logged anode effects is over half as high as the highest peak inside them, our own limit. It counts
      as low-voltage. Give clock_offset if the two clocks differ, and check that peak_tail is long enough.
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
