constants:
  freezing_point: {title: 0 °C in kelvin, symbol: "T_{0}", value: 273, clause: "Appendix 6, step 1"}
  one_atmosphere: {title: One atmosphere, symbol: "P_{0}", value: 760, unit: mmHg, clause: "Appendix 6, step 1"}
  molar_volume: {title: Volume of a mole at 0 °C and 1 atm, symbol: "V_{m}", value: 22.4, unit: L, clause: "Appendix 6, step 2"}
  mole_of_CF4: {title: Mass of a mole of CF4, symbol: "M_{CF4}", value: 0.088, unit: kg, clause: "Appendix 6, step 2"}
  mole_of_C2F6: {title: Mass of a mole of C2F6, symbol: "M_{C2F6}", value: 0.138, unit: kg, clause: "Appendix 6, step 3"}
  whole_gas: {title: Parts per million in the whole, symbol: "C_{pure}", value: 1000000, unit: ppmv, clause: Definition of the units}
  L_per_m3: {title: Litres in a cubic metre, value: 1000, unit: L/m3, clause: Definition of the units}
  mL_per_L: {title: Millilitres in a litre, value: 1000, unit: mL/L, clause: Definition of the units}
  seconds_per_hour: {title: Seconds in an hour, value: 3600, unit: s/h, clause: Definition of the units}
  seconds_per_minute: {title: Seconds in a minute, value: 60, unit: s/min, clause: Definition of the units}
  hours_per_day: {title: Hours in a day, value: 24, unit: h/day, clause: Definition of the units}

equations:
  normal_flow:
    title: Flow at 0 °C and 1 atm
    clause: Appendix 6, step 1
    takes: {velocity: m/s, area: m2, temperature: °C, pressure: mmHg}
    unit: m3/h
    formula: >-
      velocity * area * freezing_point / (number(temperature, '°C') + freezing_point) * pressure / one_atmosphere
      * seconds_per_hour
  gas_mass:
    title: Mass of a gas in a volume of air
    clause: Appendix 6, step 2; Appendix 5
    takes: {concentration_by_volume: ppmv*m3, mole: kg}
    unit: kg
    formula: concentration_by_volume / whole_gas * L_per_m3 / molar_volume * mole

dimensions:
  event: {title: Event, labels: "['none', 'anode_effect', 'start_up']"}

figures:
  tracer_flow:
    title: Duct flow by the tracer
    symbol: F_{tracer}
    clause: Section 4.6
    unit: m3/h
    applies: given(tracer.injection) or given(tracer.concentration)
    formula: tracer.injection * whole_gas / tracer.concentration / mL_per_L / L_per_m3 * seconds_per_hour / seconds_per_minute
  duct_flow:
    title: Duct flow
    symbol: F_{duct}
    clause: Appendix 6, step 1; Section 4.6
    unit: m3/h
    cases:
      - when: given(duct.flow)
        then: duct.flow
      - when: (given(tracer.injection) or given(tracer.concentration)) and not given(duct.velocity)
        then: tracer_flow
      - then: normal_flow(duct.velocity, duct.area, duct.temperature, duct.pressure)
  volume:
    title: Gas that passed during a reading
    symbol: V
    clause: Appendix 5
    per: [readings]
    unit: m3
    working: true
    formula: (row.flow if given(row.flow) else duct_flow) * row.seconds / seconds_per_hour
  readings_in:
    title: The readings during a kind of event
    clause: Appendix 2
    per: [event]
    working: true
    formula: "[r for r in readings if event_of[r] == event]"
  CF4_during:
    title: CF4 in the duct during a kind of event
    symbol: m_{CF4}
    clause: Appendix 5
    per: [event]
    unit: kg
    working: true
    formula: gas_mass(sum(r.cf4 * volume[r] for r in readings_in), mole_of_CF4)
  C2F6_during:
    title: C2F6 in the duct during a kind of event
    symbol: m_{C2F6}
    clause: Appendix 5
    per: [event]
    unit: kg
    working: true
    formula: gas_mass(sum(r.c2f6 * volume[r] for r in readings_in), mole_of_C2F6)
  volume_during:
    title: Gas that passed during a kind of event
    symbol: V
    clause: Appendix 2
    per: [event]
    unit: m3
    working: true
    formula: sum(volume[r] for r in readings_in)
  CF4_duct:
    title: CF4 in the duct
    symbol: m_{CF4,duct}
    clause: Appendix 6, step 2; Appendix 5; Section 6.1
    unit: kg
    cases:
      - when: given(readings)
        then: sum(CF4_during for event in ['anode_effect', 'start_up', 'none'])
      - then: gas_mass(cf4 * duct_flow * hours, mole_of_CF4)
  C2F6_duct:
    title: C2F6 in the duct
    symbol: m_{C2F6,duct}
    clause: Appendix 6, step 3; Appendix 5
    unit: kg
    cases:
      - when: given(readings)
        then: sum(C2F6_during for event in ['anode_effect', 'start_up', 'none'])
      - then: gas_mass(c2f6 * duct_flow * hours, mole_of_C2F6)

  has_events:
    title: The readings mark events
    clause: Appendix 2
    working: true
    formula: given(readings) and count(readings_in['none']) < count(readings)
  is_separated:
    title: High-voltage emissions are told from the rest
    clause: Appendix 2; Section 6.4
    formula: has_events or given(low_voltage_cf4) and not given(readings)
  background:
    title: CF4 for a cubic metre while nothing is recorded
    symbol: B_{CF4}
    clause: Appendix 2
    unit: kg/m3
    working: true
    formula: CF4_during['none'] / volume_during['none']
  CF4_HV:
    title: High-voltage CF4 in the duct
    symbol: m_{CF4,HV}
    clause: Appendix 2; Section 6.4
    unit: kg
    cases:
      - when: has_events
        then: provided(CF4_during['anode_effect'] - background * volume_during['anode_effect'], log_times_are_read)
      - when: is_separated
        then: CF4_duct - gas_mass(low_voltage_cf4 * duct_flow * hours, mole_of_CF4)
      - then: CF4_duct
  CF4_CSU:
    title: Start-up CF4 in the duct
    symbol: m_{CF4,CSU}
    clause: Section 6.6
    unit: kg
    applies: is_separated
    formula: CF4_during['start_up'] - background * volume_during['start_up'] if has_events else 0
  CF4_LV:
    title: Low-voltage CF4 in the duct
    symbol: m_{CF4,LV}
    clause: Appendix 2; Section 6.6
    unit: kg
    applies: is_separated
    formula: CF4_duct - CF4_HV - CF4_CSU
  C2F6_CSU:
    title: Start-up C2F6 in the duct
    symbol: m_{C2F6,CSU}
    clause: Section 6.6
    unit: kg
    working: true
    formula: C2F6_during['start_up'] if has_events else 0
  lv_ratio:
    title: Low-voltage over high-voltage CF4
    clause: Appendix 2; Section 6.7
    applies: is_separated
    formula: CF4_LV / CF4_HV
  c2f6_ratio:
    title: Weight of C2F6 to CF4, at high voltage
    symbol: F_{C2F6/CF4}
    clause: Appendix 6, step 4
    formula: provided(provided((C2F6_duct - C2F6_CSU) / CF4_HV, high_voltage_is_found), gases_are_not_negative)

  cell_days:
    title: Cells times days sampled
    symbol: CD
    clause: Appendix 6, step 5
    unit: cell-day
    formula: cells * hours / hours_per_day
  production:
    title: Aluminium produced while sampling
    symbol: MP
    clause: Appendix 6, step 5
    unit: t
    formula: production_rate * cell_days
  CF4_roof:
    title: CF4 through the roof
    symbol: m_{CF4,roof}
    clause: Appendix 6, step 6
    unit: kg
    applies: given(roof.cf4)
    formula: >-
      gas_mass(sum(roof.cf4) / count(roof.cf4) * normal_flow(roof.velocity, roof.area, roof.temperature, roof.pressure)
      * roof.hours, mole_of_CF4)
  fugitive_share:
    title: Share of the gas that escapes the duct
    symbol: f
    clause: Appendix 6, step 6
    cases:
      - when: given(roof.cf4)
        then: >-
          CF4_roof / roof.anode_effect_minutes / (CF4_roof / roof.anode_effect_minutes + CF4_duct / anode_effect_minutes)
      - then: fugitive_fraction
  collected:
    title: Share of the gas that the duct collects
    symbol: η_{duct}
    clause: Appendix 6, step 7
    working: true
    formula: 1 - fugitive_share
  R_CF4:
    title: CF4 per tonne, with fugitives
    clause: Appendix 6, step 7
    unit: kg/t
    formula: provided(CF4_duct, gases_are_not_negative) / collected / production
  R_C2F6:
    title: C2F6 per tonne, with fugitives
    clause: Appendix 6, step 7
    unit: kg/t
    formula: provided(C2F6_duct, gases_are_not_negative) / collected / production
  R_CF4_HV:
    title: High-voltage CF4 per tonne, with fugitives
    clause: Section 6.6
    unit: kg/t
    formula: provided(provided(CF4_HV, high_voltage_is_found), gases_are_not_negative) / collected / production
  has_minutes:
    title: A slope is wanted
    clause: Appendix 6, step 8
    working: true
    formula: given(anode_effect_minutes) or given(events) or method != 'continuous' and not given(aeo)
  slope:
    title: Slope
    symbol: S_{CF4}
    clause: Appendix 6, step 8
    unit: kg/t/(min/cell-day)
    applies: has_minutes
    formula: provided(provided(R_CF4_HV / (anode_effect_minutes / cell_days), anode_effects_occur), minutes_fit_the_time)
  overvoltage_coefficient:
    title: Overvoltage coefficient
    symbol: OVC
    clause: Appendix 6, step 9
    unit: kg/t/mV
    applies: given(aeo)
    formula: provided(R_CF4_HV / overvoltage_ratio(aeo, current_efficiency), anode_effects_occur)
  has_start_ups:
    title: Start-ups are told from the rest, and their minutes are known
    clause: Section 6.6
    working: true
    formula: has_events and count(readings_in['start_up']) > 0 and given(start_up_minutes)
  start_up_CF4_rate:
    title: CF4 for a minute of start-up, with fugitives
    symbol: R_{CF4,CSU}
    clause: Section 6.6
    unit: kg/min
    applies: has_start_ups
    formula: CF4_CSU / collected / start_up_minutes
  start_up_C2F6_rate:
    title: C2F6 for a minute of start-up, with fugitives
    symbol: R_{C2F6,CSU}
    clause: Section 6.6
    unit: kg/min
    applies: has_start_ups
    formula: C2F6_CSU / collected / start_up_minutes
  campaign_method:
    title: The method for which the campaign gives a coefficient, for a case that takes it
    clause: Appendix 6, step 8; Appendix 6, step 9
    working: true
    formula: "'slope' if has_minutes else 'overvoltage'"
  holds_fugitives:
    title: The coefficients include the gas that escapes the duct
    clause: Appendix 6, step 7
    working: true
    formula: fugitive_share > 0
  campaign_date:
    title: Date of the campaign
    clause: Section 9
    applies: given(measured)
    formula: measured
  campaign_technology:
    title: Technology measured, for a case that takes its coefficients
    clause: Section 2
    working: true
    formula: "'PFPB' if technology in ['PFPB_L', 'PFPB_M', 'PFPB_MW'] else technology"
  anode_effects_measured:
    title: Anode effects measured
    clause: Section 2
    formula: anode_effects
  uncertainty:
    title: Combined uncertainty, by root sum of squares
    clause: Section 7.4
    format: ".1%"
    formula: sqrt(sum(s.share ** 2 for s in uncertainty_sources))
