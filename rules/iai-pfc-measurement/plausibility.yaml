# The campaign against itself, and against what is published.
constants:
  coefficient_factor: {title: Factor between a measured and a published coefficient that is too large, help: &ours Our own threshold., value: 3, clause: Section 7.3}
  ratio_factor: {title: That factor for the weight of C2F6 to CF4, help: *ours, value: 4, clause: Section 7.3}
  flow_tolerance: {title: Gap between two measures of the flow that is too large, help: *ours, value: 0.15, clause: Section 4.6}
  shortest_mean: {title: Shortest mean anode effect, help: The usual definition of one., value: 3, unit: s, clause: Section 1.2}
  longest_mean: {title: Longest mean anode effect, help: *ours, value: 600, unit: s, clause: Section 7.3}
  shortest_event: {title: Shortest single anode effect, help: *ours, value: 1, unit: s, clause: Section 7.3}
  peak_factor: {title: Factor by which one peak's reading outlasts the usual one, help: *ours, value: 8, clause: Appendix 2}
  least_gas: {title: Least duct gas for a tonne of metal, help: *ours, value: 10000, unit: m3/t, clause: Section 4.6}
  least_gas_vss: {title: "That for VSS cells, whose skirts draw little air", help: *ours, value: 2000, unit: m3/t, clause: Section 4.6}
  most_gas: {title: Most duct gas for a tonne of metal, help: *ours, value: 500000, unit: m3/t, clause: Section 4.6}
  least_rate: {title: Least CF4 per tonne, help: *ours, value: 0.0004, unit: kg/t, clause: Section 7.3}
  most_rate: {title: Most CF4 per tonne, help: *ours, value: 4, unit: kg/t, clause: Section 7.3}
  least_fugitives: {title: Least share that escapes the duct, help: *ours, value: 0.005, clause: "Appendix 6, step 6"}
  least_open_fugitives: {title: That for side-worked and Søderberg cells, help: *ours, value: 0.03, clause: "Appendix 6, step 6"}
  most_hooded_fugitives: {title: Most that escapes hooded centre-fed cells, help: *ours, value: 0.15, clause: "Appendix 6, step 6"}
  coldest_duct: {title: Lowest temperature of duct gas, help: *ours, value: 15, unit: °C, clause: "Appendix 6, step 1"}
  output_factor: {title: Factor between a cell's production in the period and in the campaign that is too large, help: *ours, value: 1.5, clause: Section 6.7}
  minutes_factor: {title: That factor for anode effect minutes a cell-day, help: *ours, value: 5, clause: Section 6.7}

equations:
  is_near:
    title: A value lies within a factor of a range
    clause: Section 7.3
    takes: {amount: "1", low: "1", high: "1", factor: "1"}
    formula: low / factor <= amount <= high * factor

figures:
  published_rows:
    title: The published values for the technology, or all of them where it has none
    clause: Section 7.3
    working: true
    cases:
      - {when: "given(technology) and given(tier_2a[technology])", then: "[tier_2a[technology]]"}
      - {when: given(technology) and campaign_technology == 'PFPB', then: "[tier_2a['PFPB_L'], tier_2a['PFPB_M']]"}
      - {then: "[t for t in tier_2a]"}
  published_slopes:
    title: Their slopes
    clause: Section 7.3
    working: true
    formula: sorted(number(t.slope, 'kg/t/(min/cell-day)') for t in published_rows)
  published_ratios:
    title: Their weights of C2F6 to CF4
    clause: Section 7.3
    working: true
    formula: sorted(t.ratio for t in published_rows)
  published_overvoltages:
    title: The overvoltage coefficients of 2006 for the technology, or both where it has none
    clause: Section 7.3
    working: true
    formula: >-
      [number(tier_2[t].overvoltage, 'kg/t/mV') for t in ['CWPB', 'SWPB'] if not given(technology)
      or not technologies[campaign_technology].prebake or technologies[campaign_technology].group == t]
  published_for:
    title: What those values are for, as messages say it
    clause: Section 7.3
    working: true
    formula: technology if given(technology) else 'any technology'
  mean_duration:
    title: Mean duration of the campaign's anode effects
    clause: Section 7.3
    unit: s
    working: true
    formula: anode_effect_minutes * seconds_per_minute / anode_effects
  usual_peak:
    title: Median time that a reading of an anode effect covers
    clause: Appendix 2
    unit: s
    working: true
    formula: median(r.seconds for r in readings_in['anode_effect'])
  gas_per_tonne:
    title: Duct gas for a tonne of metal
    clause: Section 4.6
    unit: m3/t
    working: true
    formula: (sum(volume[r] for r in readings) if given(readings) else duct_flow * hours) / production
  mean_flow:
    title: Mean duct flow
    clause: Section 4.6
    unit: m3/h
    working: true
    formula: gas_per_tonne * production / hours
  pitot_flow:
    title: Duct flow by the velocity
    clause: Section 4.6
    unit: m3/h
    working: true
    formula: normal_flow(duct.velocity, duct.area, duct.temperature, duct.pressure)
  minutes_per_day:
    title: Minutes in a day
    clause: Definition of the units
    unit: min/day
    working: true
    formula: hours_per_day * seconds_per_hour / seconds_per_minute

rules:
  anode_effects_occur:
    title: A coefficient rests on some anode effects
    clause: Section 4.5; Appendix 6, step 8
    finding: CAR
    applies: has_minutes or given(aeo)
    holds: not (given(anode_effects) and anode_effects == 0 or given(anode_effect_minutes) and anode_effect_minutes == 0)
    otherwise: >-
      anode_effects or anode_effect_minutes is 0, and no coefficient follows from a campaign with no anode effects. Correct
      it, or sample for longer.
  minutes_fit_the_time:
    title: The cells were not on anode effect for longer than they were sampled
    clause: Appendix 6, step 8
    finding: CAR
    applies: has_minutes
    holds: anode_effect_minutes * quantity(1, 'cell') <= cell_days * minutes_per_day
    otherwise: >-
      {anode_effect_minutes:,.0f} anode_effect_minutes do not fit into {hours} hours of {cells} cells. Check for seconds given
      as minutes.
  period_minutes_fit:
    title: Nor for longer than the longer period
    clause: Section 6.7
    finding: CAR
    applies: given(period.anode_effect_minutes) and given(period.cell_days)
    holds: period.anode_effect_minutes * quantity(1, 'cell') <= period.cell_days * minutes_per_day
    otherwise: >-
      {period.anode_effect_minutes:,.0f} period.anode_effect_minutes do not fit into {period.cell_days:,.0f} cell-days. Check for
      seconds given as minutes.
  gases_are_not_negative:
    title: The readings add up to no less than nothing
    clause: Appendix 5
    finding: CAR
    applies: given(readings)
    holds: CF4_duct >= 0 and C2F6_duct >= 0
    otherwise: "The readings add up to {CF4_duct} kg of CF4 and {C2F6_duct} kg of C2F6. Correct the instrument's zero."
  durations_are_plausible:
    title: The mean anode effect is of a usual length
    clause: Section 1.2; Section 7.3
    finding: CL
    applies: has_minutes and anode_effects > 0 and anode_effect_minutes > 0
    holds: shortest_mean <= mean_duration <= longest_mean
    otherwise: >-
      The mean anode effect lasts {mean_duration:,.1f} s, outside our own range of {shortest_mean} to {longest_mean} s. Check
      anode_effects, and look for {'seconds given as minutes' if mean_duration > longest_mean else 'minutes given as seconds'}
      in {'anode_effect_minutes' if given(anode_effect_minutes) else 'events'}, which would make the slope 60 times too
      {'low' if mean_duration > longest_mean else 'high'}.
  events_are_plausible:
    title: No anode effect lasts under a second
    clause: Section 7.3
    finding: CL
    applies: given(events)
    holds: min(sampled) >= shortest_event
    otherwise: >-
      The duration in row {[e for e in events if e.duration < shortest_event]} of events is under our own limit of {shortest_event} s,
      which raises the slope. Look for minutes or hours given as seconds.
  peaks_are_alike:
    title: No reading of an anode effect covers far more time than the others
    clause: Appendix 2
    finding: CL
    applies: has_events and count(readings_in['anode_effect']) > 0
    holds: max(r.seconds for r in readings_in['anode_effect']) <= peak_factor * usual_peak
    otherwise: >-
      The reading {argmax((r, r.seconds) for r in readings_in['anode_effect'])} covers over {peak_factor} times the {usual_peak} s
      of the usual anode effect's, which is our own limit, and raises the slope. Check its seconds and its event.
  slope_is_plausible:
    title: The slope is near the published one for its technology
    clause: Section 7.3
    finding: CL
    applies: has_minutes
    holds: is_near(number(slope, 'kg/t/(min/cell-day)'), min(published_slopes), max(published_slopes), coefficient_factor)
    otherwise: >-
      The slope of {slope} is far from what is published for {published_for} ({published_slopes}), past our own factor of
      {coefficient_factor}. A potline's PFCs would be {number(slope, 'kg/t/(min/cell-day)') / median(published_slopes):,.0%} of those
      at Tier 2. Check the units of anode_effect_minutes, cf4, production_rate and the duct's flow.
  overvoltage_is_plausible:
    title: The overvoltage coefficient is near the published one
    clause: Section 7.3
    finding: CL
    applies: given(aeo)
    holds: >-
      is_near(number(overvoltage_coefficient, 'kg/t/mV'), min(published_overvoltages), max(published_overvoltages),
      coefficient_factor)
    otherwise: >-
      The overvoltage coefficient of {overvoltage_coefficient} is far from what was published in 2006
      ({published_overvoltages}), past our own factor of {coefficient_factor}. Check the units of aeo, cf4, production_rate and
      the duct's flow.
  ratio_is_plausible:
    title: The weight of C2F6 to CF4 is near the published one
    clause: Section 7.3
    finding: CL
    applies: has_minutes or given(aeo) or is_separated
    holds: is_near(c2f6_ratio, min(published_ratios), max(published_ratios), ratio_factor)
    otherwise: >-
      The weight of C2F6 to CF4, {c2f6_ratio}, is far from what is published for {published_for} ({published_ratios}), past our
      own factor of {ratio_factor}. Check the zeros of cf4 and c2f6, or say that C2F6 was below detection.
  rate_is_plausible:
    title: CF4 per tonne is within what potlines emit
    clause: Section 7.3
    finding: CL
    holds: least_rate <= R_CF4 <= most_rate
    otherwise: >-
      {R_CF4} kg of CF4 a tonne is outside our own range of {least_rate} to {most_rate}. Check that cf4 is in ppmv, and not in
      ppb or per cent.
  tracer_agrees:
    title: The tracer confirms the duct's flow
    clause: Section 4.6; Section 7.1
    finding: CL
    applies: >-
      given(tracer.injection) and given(tracer.concentration)
      and (given(duct.flow) or given(duct.velocity) or given(readings) and any(given(r.flow) for r in readings))
    holds: abs(mean_flow - tracer_flow) <= flow_tolerance * tracer_flow
    otherwise: >-
      The flow used, {mean_flow:,.0f} m3/h, is {mean_flow / tracer_flow - 1:+.0%} from the tracer's {tracer_flow:,.0f}, past our own
      limit of {flow_tolerance:.0%}. Every result scales with the flow. Check duct and tracer, and look for a leak or poor mixing.
  meter_agrees:
    title: The velocity confirms a metered flow
    clause: Section 4.6
    finding: CL
    applies: given(duct.velocity) and (given(duct.flow) or given(readings) and any(given(r.flow) for r in readings))
    holds: abs(mean_flow - pitot_flow) <= flow_tolerance * pitot_flow
    otherwise: >-
      The metered flow, {mean_flow:,.0f} m3/h, is {mean_flow / pitot_flow - 1:+.0%} from the {pitot_flow:,.0f} that duct.velocity gives,
      past our own limit of {flow_tolerance:.0%}. Every result scales with the flow. Check that it is in m3/h at 0 °C and 1 atm.
  flow_suits_metal:
    title: The duct's flow is what that many cells draw
    clause: Section 4.6
    finding: CL
    holds: (least_gas_vss if given(technology) and technology == 'VSS' else least_gas) <= gas_per_tonne <= most_gas
    otherwise: >-
      The duct carries {gas_per_tonne:,.0f} m3 for a tonne of metal, outside our own range of {least_gas:,.0f} ({least_gas_vss:,.0f} for
      VSS) to {most_gas:,.0f}. Check cells, production_rate and the duct's flow.
  fugitives_are_plausible:
    title: Some gas escapes the duct
    clause: Appendix 6, step 6
    finding: CL
    holds: fugitive_share >= (least_open_fugitives if given(technology) and technology in ['SWPB', 'VSS', 'HSS'] else least_fugitives)
    otherwise: >-
      Only {fugitive_share:.2%} of the gas escapes the duct, which lowers every result. Our own limit is {least_fugitives:.1%}, or
      {least_open_fugitives:.0%} for side-worked and Søderberg cells. Check {'roof' if given(roof.cf4) else 'fugitive_fraction'}.
  hoods_collect_most:
    title: Hooded centre-fed cells lose little gas
    clause: Appendix 6, step 6
    finding: CL
    applies: given(technology) and campaign_technology in ['PFPB', 'CWPB']
    holds: fugitive_share <= most_hooded_fugitives
    otherwise: >-
      {fugitive_share:.0%} of the gas escapes the duct, past our own limit of {most_hooded_fugitives:.0%} for {technology}. That raises
      every result by {1 / collected - 1:.0%}. Check the decimal point of {'roof.cf4' if given(roof.cf4) else 'fugitive_fraction'}.
  duct_is_warm:
    title: The duct's gas is warm
    clause: Appendix 6, step 1
    finding: CL
    applies: given(duct.temperature)
    holds: duct.temperature >= coldest_duct
    otherwise: >-
      duct.temperature is {duct.temperature} °C, under our own limit of {coldest_duct}, which raises every result. Give the gas's
      own temperature, and not that of normal conditions.
  period_suits_cells:
    title: A cell makes about as much in the period as in the campaign
    clause: Section 6.7
    finding: CL
    applies: given(period.tier)
    holds: is_near(period_rate / production_rate, 1, 1, output_factor)
    otherwise: >-
      A cell makes {period_rate} t a day in the period and {production_rate} in the campaign, past our own factor of
      {output_factor}. Check period.production, period.cell_days and production_rate. The period's emissions scale with them.
  period_suits_campaign:
    title: The period's anode effect minutes are near the campaign's
    clause: Section 4.1; Section 6.7
    finding: CL
    applies: given(period.tier) and has_minutes and anode_effect_minutes > 0
    holds: is_near(period.anode_effect_minutes / period.cell_days / (anode_effect_minutes / cell_days), 1, 1, minutes_factor)
    otherwise: >-
      The period has {period.anode_effect_minutes / period.cell_days} anode effect minutes a cell-day and the campaign
      {anode_effect_minutes / cell_days}, past our own factor of {minutes_factor}. Check both for seconds given as minutes and
      for records left out. The period's emissions scale with them.
  period_factors_are_plausible:
    title: The period's own slope and weight of C2F6 are near the published ones
    clause: Section 7.3
    finding: CL
    applies: given(period.slope) or given(period.c2f6_ratio)
    holds: >-
      (not given(period.slope)
      or is_near(number(period.slope, 'kg/t/(min/cell-day)'), min(published_slopes), max(published_slopes), coefficient_factor))
      and (not given(period.c2f6_ratio) or is_near(period.c2f6_ratio, min(published_ratios), max(published_ratios), ratio_factor))
    otherwise: >-
      period.slope or period.c2f6_ratio is far from what is published for {published_for} (slopes {published_slopes}; ratios
      {published_ratios}), past our own factors of {coefficient_factor} and {ratio_factor}. Check their decimal points.
