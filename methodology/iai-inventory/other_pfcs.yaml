# Low-voltage and start-up PFCs, where they were measured.
figures:
  basis:
    title: The row whose coefficients serve this one
    <<: &step {clause: "Appendix A, eq. 13", per: [potlines], working: true}
    formula: row if is_complete or filled_by == 'none' else nearest_donor
  low_voltage_ratio:
    title: Low-voltage CF4 over high-voltage CF4
    symbol: F_{LV/HV}
    <<: *step
    cases:
      - {when: given(row.lv_ratio), then: row.lv_ratio}
      - {when: given(row.coefficient) and own_tier == '3', then: "of_linked(row.coefficient, 'lv_ratio', 0)"}
      - then: >-
          sum((m.lv_ratio if given(m.lv_ratio) else of_linked(m.coefficient, 'lv_ratio', 0)) * share_in_force[m, year] for m in in_force)
  start_ups_were_measured:
    title: The row's linked campaign measured start-ups
    <<: *step
    formula: >-
      of_linked(row.coefficient, 'has_start_ups', false) or any(of_linked(m.coefficient, 'has_start_ups', false) for m in in_force)
  start_up_CF4:
    title: CF4 for a minute of start-up
    symbol: R_{CF4,CSU}
    <<: *step
    unit: kg/min
    cases:
      - {when: given(row.start_up_cf4) or not start_ups_were_measured, then: row.start_up_cf4}
      - {when: given(row.coefficient), then: "of_linked(row.coefficient, 'start_up_CF4_rate', row.start_up_cf4)"}
      - then: max(of_linked(m.coefficient, 'start_up_CF4_rate', quantity(0, 'kg/min')) for m in in_force)
  start_up_C2F6:
    title: C2F6 for a minute of start-up
    symbol: R_{C2F6,CSU}
    <<: *step
    unit: kg/min
    cases:
      - {when: given(row.start_up_c2f6) or not start_ups_were_measured, then: row.start_up_c2f6}
      - {when: given(row.coefficient), then: "of_linked(row.coefficient, 'start_up_C2F6_rate', row.start_up_c2f6)"}
      - then: max(of_linked(m.coefficient, 'start_up_C2F6_rate', quantity(0, 'kg/min')) for m in in_force)
  had_start_ups:
    title: Cells were started in a year with production
    <<: *step
    formula: given(row.start_up_minutes) and row.start_up_minutes > 0 and row.production > 0
  has_other_pfcs:
    title: Low-voltage or start-up PFCs are counted
    <<: *step
    formula: had_start_ups or low_voltage_ratio[basis] > 0
  R_CF4_other:
    title: Low-voltage and start-up CF4 per tonne
    symbol: R_{CF4,other}
    <<: *step
    unit: kg/t
    formula: low_voltage_ratio[basis] * R_CF4 + (start_up_CF4 * row.start_up_minutes / row.production if had_start_ups else 0)
  R_C2F6_other:
    title: Start-up C2F6 per tonne
    symbol: R_{C2F6,other}
    <<: *step
    unit: kg/t
    formula: start_up_C2F6 * row.start_up_minutes / row.production if had_start_ups else 0
