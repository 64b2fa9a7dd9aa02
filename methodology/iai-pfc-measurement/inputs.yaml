fields:
  velocity: {title: Mean gas velocity, clause: "Appendix 6, step 1", unit: m/s, above: 0, max: 60}
  area: {title: Cross-section, clause: "Appendix 6, step 1", unit: m2, above: 0, max: 20000}
  temperature: {title: Gas temperature, clause: "Appendix 6, step 1", unit: °C, min: -50, max: 270}
  pressure: {title: Absolute pressure, clause: "Appendix 6, step 1", unit: mmHg, min: 400, max: 850}
  concentration: {unit: ppmv, min: 0, max: 1000}
  duration: {title: Duration, unit: s, above: 0, max: 50000}

inputs:
  method:
    title: Method of measurement
    clause: Section 4.1
    type: choice
    choices: {average_sample: An average sample, real_time: Real-time sampling, continuous: Continuous monitoring}
  technology:
    title: Technology, in the classes of the 2019 Refinement
    clause: Section 2
    type: choice
    optional: true
    choices:
      PFPB_L: Legacy point-fed prebake
      PFPB_M: Modern point-fed prebake
      PFPB_MW: Modern point-fed prebake without automatic intervention
      PFPB: Point-fed prebake of unstated class
      CWPB: Centre worked prebake
      SWPB: Side worked prebake
      VSS: Vertical stud Søderberg
      HSS: Horizontal stud Søderberg
  measured: {title: Date of the campaign, clause: Section 9, type: date, optional: true}
  duct.velocity: {like: velocity, symbol: "v_{duct}"}
  duct.area: {like: area, symbol: "A_{duct}"}
  duct.temperature: {like: temperature, symbol: "T_{duct}"}
  duct.pressure: {like: pressure, symbol: "P_{duct}"}
  duct.flow: {title: "Flow at 0 °C and 1 atm, where it is metered", symbol: "F_{stated}", clause: Section 4.6, unit: m3/h, above: 0, optional: true}
  tracer.injection: {title: Tracer injected at 0 °C and 1 atm, clause: Section 4.6, unit: mL/min, above: 0, optional: true}
  tracer.concentration: {title: Tracer in the duct, clause: Section 4.6, unit: ppmv, above: 0, max: 1000, optional: true}
  hours:
    title: Time sampled
    symbol: t
    clause: Appendix 6, step 1
    unit: h
    above: 0
    max: 8784
    default_when: given(readings)
    default: sum(r.seconds for r in readings) / seconds_per_hour
  interval: {like: duration, title: Time that each reading covers, clause: Appendix 5, optional: true}
  clock_offset:
    title: Time by which the clock of the anode effects' log is ahead of the instrument's
    clause: Appendix 2
    unit: s
    min: -86400
    max: 86400
    optional: true
  peak_tail:
    title: Time after an anode effect for which its gas still reaches the instrument
    help: Used to mark the readings from events. The default is cdmrules' own.
    clause: Appendix 2
    unit: s
    min: 0
    max: 7200
    default: quantity(600, 's')
  cells: {title: Cells in the section sampled, symbol: "N_{cells}", clause: "Appendix 6, step 5", unit: cell, above: 0, max: 3000}
  production_rate: {title: Production of a cell, symbol: "MP_{cell}", clause: "Appendix 6, step 5", unit: t/cell-day, min: 0.1, max: 6}
  cf4: {like: concentration, title: Mean CF4 in the duct, symbol: "C_{CF4}", clause: "Appendix 6, step 2"}
  c2f6: {like: concentration, title: Mean C2F6 in the duct, symbol: "C_{C2F6}", clause: "Appendix 6, step 3"}
  low_voltage_cf4: {like: concentration, title: Mean CF4 in a sample with no anode effect, clause: Section 6.4, optional: true}
  fugitive_fraction:
    title: Share of the gas that escapes the duct
    symbol: f_{fugitive}
    help: Leave it empty if the roof was measured.
    clause: Appendix 6, step 6
    min: 0
    max: 0.7
  roof.velocity: {like: velocity, symbol: "v_{roof}", optional: true}
  roof.area: {like: area, symbol: "A_{roof}", optional: true}
  roof.temperature: {like: temperature, symbol: "T_{roof}", optional: true}
  roof.pressure: {like: pressure, symbol: "P_{roof}", optional: true}
  roof.hours: {title: Time sampled at the roof, clause: "Appendix 6, step 6", unit: h, above: 0, max: 8784, default: hours}
  roof.cf4: {like: concentration, title: CF4 in each roof sample, clause: "Appendix 6, step 6", many: true, optional: true}
  roof.anode_effect_minutes:
    {title: Anode effect minutes of the whole potroom in that time, clause: "Appendix 6, step 6", unit: min, above: 0, optional: true}
  anode_effects:
    title: Anode effects in the section while it was sampled
    clause: Section 2
    type: integer
    min: 0
    default_when: given(events)
    default: count(events)
  anode_effect_minutes:
    title: Their total duration
    symbol: t_{AE}
    clause: Appendix 6, step 8
    unit: min
    min: 0
    default_when: given(events)
    default: sum(e.duration for e in events) / seconds_per_minute
  aeo: {title: Anode effect overvoltage of the section, clause: "Appendix 6, step 9", unit: mV, above: 0, max: 1000, optional: true}
  current_efficiency: {title: Current efficiency, clause: "Appendix 6, step 9", min: 0.5, max: 1, optional: true}
  start_ups: {title: Cell start-ups measured, clause: Section 6.6, type: integer, min: 0, optional: true}
  start_up_minutes: {title: Their time at high voltage, clause: Section 6.6, unit: min, above: 0, optional: true}

  quality.detection_limit: {like: concentration, title: Detection limit for CF4, clause: Section 6.1, optional: true}
  quality.calibrated_to: {like: concentration, title: Top of the calibrated range, clause: Section 5.1, optional: true}
  quality.standard_accuracy: {title: Accuracy of the gas standards, clause: Section 5.1, min: 0, max: 1, optional: true}
  quality.leak_rate: {title: Leak at 51 kPa, clause: Section 7.1, unit: m3/h, min: 0, optional: true}
  quality.leak_share: {title: Leak as a share of the sampling rate, clause: Section 7.1, min: 0, max: 1, optional: true}
  quality.sampling_variation: {title: Variation of the sampling flow, clause: Section 4.1, min: 0, max: 1, optional: true}
  quality.tedlar_hours: {title: Time from a Tedlar bag's filling to its analysis, clause: Section 4.1, unit: h, min: 0, optional: true}
  quality.interruptions: {title: Power or fans were interrupted, clause: Section 2, type: boolean, optional: true}
  quality.slope_range: {title: Uncertainty of the Tier 2a slope in Appendix 1, clause: Section 7.3, min: 0, max: 6, optional: true}

  since.date: {title: Date up to which the coefficients are used, clause: Section 9, type: date, optional: true}
  since.amperage_increase: {title: Rise in line current since the campaign, clause: Section 9, min: 0, max: 1, optional: true}
  since.process_changed:
    {title: The control algorithm or the anode frame has changed since, clause: Section 9, type: boolean, optional: true}

  period.tier:
    title: Tier for the emissions of a longer period
    clause: Section 6.5
    type: choice
    optional: true
    choices: {2a: Default slope, 2b: Default non-linear equation, 3a: Measured slope, 3b: Fitted non-linear equation}
  period.production: {title: Production in the period, symbol: "MP_{period}", clause: Section 6.7, unit: t, min: 0, max: 5000000, optional: true}
  period.days: {title: Its length, clause: Section 2, unit: day, above: 0, max: 4000, optional: true}
  period.cell_days: {title: Its cells times days, symbol: "CD_{period}", clause: Section 6.7, unit: cell-day, above: 0, optional: true}
  period.anode_effect_minutes:
    title: Its anode effect minutes in all
    symbol: t_{AE,period}
    clause: Section 6.7
    unit: min
    min: 0
    default_when: given(period.log)
    default: sum(e.duration for e in period.log if not e.start_up) / seconds_per_minute
  period.aeo:
    {title: "Its anode effect overvoltage, for Tier 3a in place of the minutes", clause: Section 6.7, unit: mV, min: 0, max: 1000, optional: true}
  period.current_efficiency: {title: Its current efficiency, clause: Section 6.7, min: 0.5, max: 1, optional: true}
  period.lv_ratio:
    title: Low-voltage CF4 over high-voltage CF4
    symbol: F_{LV/HV}
    clause: Section 6.7
    min: 0
    max: 100
    default_when: is_separated
    default: lv_ratio
  period.lv_factor: {title: "Tier 1 low-voltage factor, in place of that", clause: Appendix 1, unit: kg/t, min: 0, max: 1, optional: true}
  period.start_up_minutes:
    title: Minutes of cell start-up at high voltage
    symbol: t_{CSU,period}
    help: Write 0 if there were none, or if the anode effect minutes include them.
    clause: Section 6.6
    unit: min
    min: 0
    default_when: given(period.log) and any(e.start_up for e in period.log)
    default: sum(e.duration for e in period.log if e.start_up) / seconds_per_minute
  period.c2f6_ratio:
    title: Weight of C2F6 to CF4 for the period
    clause: Section 6.7
    min: 0
    max: 1
    default_when: "period.tier in ['3a', '3b'] or given(tier_2a[technology])"
    default: "c2f6_ratio if period.tier in ['3a', '3b'] else tier_2a[technology].ratio"
  period.slope:
    title: Slope for Tier 2a
    clause: Appendix 1
    unit: kg/t/(min/cell-day)
    above: 0
    max: 1
    default_when: given(tier_2a[technology])
    default: tier_2a[technology].slope

tables:
  readings:
    title: The instrument's readings, in the order of time
    help: They take the place of cf4 and c2f6.
    clause: Appendix 5
    key: [time]
    columns:
      time: {title: Time, type: text, numbered: true, also: [timestamp, date time]}
      seconds: {like: duration, title: Time that the reading covers, symbol: Δt, default: interval}
      cf4: {like: concentration, title: CF4, symbol: "C_{CF4}", min: -0.1}
      c2f6: {like: concentration, title: C2F6, symbol: "C_{C2F6}", min: -0.1}
      flow: {title: Flow at 0 °C and 1 atm, symbol: F, unit: m3/h, min: 0, optional: true}
      event:
        title: What the control system recorded
        type: choice
        choices: {none: Nothing, anode_effect: An anode effect, start_up: A cell start-up}
        optional: true
  events:
    title: The single anode effects of the campaign
    clause: Section 6.5
    columns:
      start: {title: Its start, help: "Like 2006-03-15 14:30:20. It marks the readings.", type: text, optional: true, also: [start time, time]}
      duration: {like: duration}
      cf4: {title: "CF4 that it sent into the duct, for Tier 3b", unit: kg, above: 0, max: 1000, optional: true}
      overlapping: {title: It overlapped another, type: boolean, default: false}
  period.log:
    title: The single anode effects and start-ups of the longer period
    clause: Section 6.7
    columns:
      duration: {like: duration}
      start_up: {title: It is a cell start-up, type: boolean, default: false}
  curve:
    title: Coefficients of the Tier 2b equation, by range of duration
    help: cdmrules ships none. An anode effect gives k1 x seconds^k2 x tonnes a cell-day, in kg of CF4.
    clause: Section 6.5; Appendix 1
    columns:
      longer_than: {title: The range starts above, unit: s, min: 0}
      k1: {title: Factor, above: 0}
      k2: {title: Exponent, min: 0, max: 2}
  uncertainty_sources:
    title: Sources of uncertainty
    help: "Write it like {calibration: 2 %, flow: 5 %}."
    clause: Section 7.4
    key: [name]
    columns:
      name: {title: Source, type: text}
      share: {title: Its uncertainty, min: 0, max: 1}
