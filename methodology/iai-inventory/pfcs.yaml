dimensions:
  method: {title: Method, labels: "['slope', 'overvoltage']"}

figures:
  has_data:
    title: The row has the anode effect data that a method needs
    clause: Appendix B, 4.1
    per: [potlines, method]
    working: true
    cases:
      - when: method == 'slope'
        then: given(row.ae_minutes) or given(row.minutes_on_anode_effect) or has_frequency and given(row.aed)
      - then: given(row.aeo) or given(row.overvoltage_sum)
  has_frequency:
    title: The row has an anode effect frequency
    clause: Appendix A, eq. 16
    per: [potlines]
    working: true
    formula: given(row.aef) or given(row.anode_effects) and given(row.cell_days)
  AEM:
    title: Anode effect minutes
    symbol: AEM
    clause: Appendix B, 4.1; Appendix C
    per: [potlines]
    unit: min/cell-day
    working: true
    cases:
      - {when: given(row.ae_minutes), then: row.ae_minutes}
      - {when: given(row.minutes_on_anode_effect), then: row.minutes_on_anode_effect / row.cell_days}
      - {then: row.aef * row.aed}
  AEO:
    title: Anode effect overvoltage
    symbol: AEO
    clause: Appendix B, 4.1; Appendix C
    per: [potlines]
    unit: mV
    working: true
    cases:
      - when: given(row.overvoltage_sum)
        then: row.overvoltage_sum * mV_per_V / (row.cell_days * seconds_per_day) * quantity(1, 'cell')
      - then: row.aeo
  method_of_data:
    title: The method for which the row has data
    clause: Appendix B, 4.1
    per: [potlines]
    working: true
    formula: "'overvoltage' if has_data[row, 'overvoltage'] and not has_data[row, 'slope'] else 'slope'"
  own_method:
    title: Method for PFCs
    clause: Appendix B, 4.1
    per: [potlines]
    working: true
    formula: row.method if given(row.method) else method_of_data
  in_force:
    title: The campaigns whose coefficient the row takes
    clause: Appendix A, 3.4; Appendix A, 3.6
    per: [potlines]
    working: true
    formula: "campaigns[row, measured_by] if own_tier == '3' and is_measured[row, measured_by] else []"
  measured_by:
    title: The method of those campaigns
    clause: Appendix A, 3.6
    per: [potlines]
    working: true
    formula: latest_method if is_converted and is_measured[row, latest_method] else own_method

  PFC_tier:
    title: Tier for PFCs
    clause: Appendix A, Table 9; Appendix A, Table 10
    per: [potlines]
    cases:
      - {when: given(row.tier), then: row.tier}
      - {when: filled_by != 'none' and not is_complete, then: "own_tier[nearest_donor]"}
      - {when: is_complete, then: own_tier}
      - {then: "'1'"}
  own_tier:
    title: Tier of a row that has its anode effect data
    clause: Appendix A, Table 10
    per: [potlines]
    working: true
    cases:
      - {when: given(row.tier), then: row.tier}
      - {when: "given(row.coefficient) or is_measured[row, measured_by]", then: "'3'"}
      - {then: "'2'"}
  published:
    title: Tier 2 slope or overvoltage coefficient
    symbol: Coef_{Tier 2}
    clause: Appendix A, Table 10
    per: [potlines, method]
    working: true
    formula: number(tier_2[group].slope, 'kg/t/(min/cell-day)') if method == 'slope' else number(tier_2[group].overvoltage, 'kg/t/mV')
  coefficient_used:
    title: Slope or overvoltage coefficient
    symbol: Coef_{used}
    clause: Appendix A, Table 10; Appendix A, 3.4
    per: [potlines, method]
    working: true
    cases:
      - when: own_tier == '2' or method != measured_by and not is_measured and is_converted and not given(row.coefficient)
        then: published
      - when: is_measured and (not given(row.coefficient) or method != own_method and not given(row.other_coefficient))
        then: >-
          sum(provided(m.coefficient, change_precedes_campaign[m]) * share_in_force[m, year]
          / (1 if of_linked(m.coefficient, 'holds_fugitives', false) else row.collection_efficiency) for m in campaigns)
          + (0 if is_covered else (1 - covered) * published)
      - when: method == own_method
        then: row.coefficient / (1 if of_linked(row.coefficient, 'holds_fugitives', false) else row.collection_efficiency)
      - then: row.other_coefficient / row.collection_efficiency
  R_by_method:
    title: CF4 per tonne from the row's own data
    symbol: R_{CF4,method}
    clause: Appendix A, eq. 9; Appendix A, eq. 11
    per: [potlines, method]
    unit: kg/t
    working: true
    cases:
      - when: method == 'slope'
        then: slope_method(quantity(coefficient_used, 'kg/t/(min/cell-day)'), AEM)
      - then: overvoltage_method(quantity(coefficient_used, 'kg/t/mV'), overvoltage_ratio(AEO, row.current_efficiency))
  own_ratio:
    title: Weight of C2F6 to CF4
    symbol: F_{C2F6/CF4,own}
    clause: Appendix A, eq. 10; Appendix A, eq. 12
    per: [potlines]
    working: true
    cases:
      - when: given(row.c2f6_ratio) and not (given(row.tier) and row.tier == '2')
        then: row.c2f6_ratio
      - when: count(in_force) > 0 and all(count(with_ratio[m]) > 0 for m in in_force)
        then: >-
          sum(established_ratio[m] * share_in_force[m, year] for m in in_force)
          + (0 if is_covered[row, measured_by] else (1 - covered[row, measured_by]) * tier_2[group].ratio)
      - then: tier_2[group].ratio
  R_CF4:
    title: CF4 per tonne
    symbol: R_{CF4}
    clause: Appendix A, Table 9; Appendix A, eq. 9; Appendix A, eq. 11
    per: [potlines]
    unit: kg/t
    cases:
      - when: PFC_tier == '1'
        then: row.cf4_factor if given(row.cf4_factor) else tier_1[group].CF4
      - when: is_complete or given(row.tier)
        then: R_recorded
      - then: R_filled
  R_C2F6:
    title: C2F6 per tonne
    symbol: R_{C2F6}
    clause: Appendix A, Table 9; Appendix A, eq. 10; Appendix A, eq. 12
    per: [potlines]
    unit: kg/t
    cases:
      - when: PFC_tier == '1'
        then: row.c2f6_factor if given(row.c2f6_factor) else tier_1[group].C2F6
      - then: R_CF4 * (own_ratio if is_complete or given(row.tier) else own_ratio[nearest_donor])
  PFC_potline:
    title: PFC emissions of a potline
    symbol: E_{PFC}
    clause: Appendix A, eq. 15
    per: [potlines]
    unit: tCO2e
    format: ",.0f"
    cases:
      - {when: has_other_pfcs, then: "pfc_in_CO2e(R_CF4 + R_CF4_other, R_C2F6 + R_C2F6_other) * row.production"}
      - then: pfc_in_CO2e(R_CF4, R_C2F6) * row.production
  tier_reason:
    title: Why the row has its tier for PFCs, and what would raise it
    clause: Appendix A, Table 9; Appendix B, 2.2
    per: [potlines]
    cases:
      - when: PFC_tier == '3' and not given(row.coefficient) and 0 < covered[row, measured_by] and covered[row, measured_by] < 1
        then: "'a measured coefficient for part of the year, and Tier 2 for the rest'"
      - when: PFC_tier == '3'
        then: "'a measured coefficient'"
      - when: given(row.tier)
        then: "'as stated; raise it with anode effect data and a measured coefficient'"
      - when: PFC_tier == '1'
        then: "'no anode effect data; give aef and aed, or aeo, for Tier 2'"
      - when: R_CF4 < quantity(0.03, 'kg/t')
        then: "'no measured coefficient, and none is needed below 0.03 kg CF4/t'"
      - then: "'no measured coefficient; give one for Tier 3'"
