figures:
  is_complete:
    title: The row has the data for its method
    clause: Appendix A, 3.2.2
    per: [potlines]
    working: true
    formula: has_data[row, own_method] and not (given(row.tier) and row.tier == '1')
  recorded:
    title: The years of the same potline and technology that have their data
    clause: Appendix A, 3.2.2
    per: [potlines]
    working: true
    formula: >-
      [potlines[y, facility, potline] for y in years if given(potlines[y, facility, potline])
      and potlines[y, facility, potline].technology == row.technology and is_complete[y, facility, potline]]
  latest_method:
    title: The potline's present method
    clause: Appendix A, 3.6
    per: [potlines]
    working: true
    formula: own_method[argmax((p, p.year) for p in recorded)]
  overlap:
    title: The years that have the data of both methods
    clause: Appendix A, 3.6
    per: [potlines]
    working: true
    formula: "[p for p in recorded if has_data[p, 'slope'] and has_data[p, 'overvoltage']]"
  is_converted:
    title: The row is brought to the present method by the overlap
    clause: Appendix A, 3.6
    per: [potlines]
    working: true
    formula: is_complete and not given(row.tier) and count(overlap) > 0 and own_method != latest_method
  activity:
    title: What a method's coefficient is multiplied by
    symbol: A
    clause: Appendix A, 3.6
    per: [potlines, method]
    working: true
    formula: number(AEM, 'min/cell-day') if method == 'slope' else number(overvoltage_ratio(AEO, row.current_efficiency), 'mV')
  R_recorded:
    title: CF4 per tonne from recorded data, in the potline's present method
    clause: Appendix A, 3.6
    per: [potlines]
    unit: kg/t
    working: true
    cases:
      - when: not is_converted
        then: R_by_method[row, own_method]
      - when: has_data[row, latest_method]
        then: R_by_method[row, latest_method]
      # The overlap relates the two kinds of data, so the row keeps its own tier whatever that of the overlap is.
      - when: own_tier == '2' or measured_by == latest_method
        then: >-
          quantity(coefficient_used[row, latest_method] * activity[row, own_method]
          * sum(activity[p, latest_method] for p in overlap) / sum(activity[p, own_method] for p in overlap), 'kg/t')
      - then: >-
          R_by_method[row, own_method] * sum(R_by_method[p, latest_method] for p in overlap)
          / sum(R_by_method[p, own_method] for p in overlap)

  donors:
    title: The years from which the row can be filled
    clause: Appendix A, eq. 16; Appendix A, 3.2.2
    per: [potlines]
    working: true
    formula: "[p for p in recorded if has_frequency[p]] if is_surrogate else recorded"
  is_surrogate:
    title: The row and a recorded year both have a frequency
    clause: Appendix A, eq. 16
    per: [potlines]
    working: true
    formula: has_frequency and any(has_frequency[p] for p in recorded)
  later_donor:
    title: The first such year after it
    clause: Appendix A, 3.2.3
    per: [potlines]
    working: true
    formula: argmin((p, p.year) for p in donors if p.year > year)
  earlier_donor:
    title: The last such year before it
    clause: Appendix A, 3.2.2
    per: [potlines]
    working: true
    formula: argmax((p, p.year) for p in donors if p.year < year)
  nearest_donor:
    title: The later of the two, if there is one
    clause: Appendix A, eq. 16
    per: [potlines]
    working: true
    formula: later_donor if any(p.year > year for p in donors) else earlier_donor
  filled_by:
    title: How the year was filled
    clause: Appendix A, eq. 16; Appendix A, 3.2.2; Appendix A, 3.2.3; Appendix A, 3.6
    per: [potlines]
    cases:
      - {when: is_converted, then: "'overlap'"}
      - {when: is_complete or given(row.tier), then: "'none'"}
      - {when: is_surrogate, then: "'surrogate'"}
      - {when: not any(p.year > year for p in donors), then: "'none'"}
      - {when: any(p.year < year for p in donors), then: "'interpolation'"}
      - {then: "'extrapolation'"}
  R_filled:
    title: CF4 per tonne of a filled year
    clause: Appendix A, eq. 16; Appendix A, 3.2.2; Appendix A, 3.2.3
    per: [potlines]
    unit: kg/t
    working: true
    cases:
      - when: filled_by == 'surrogate'
        then: R_recorded[nearest_donor] * row.aef / nearest_donor.aef
      - when: filled_by == 'interpolation'
        then: >-
          R_recorded[earlier_donor] + (R_recorded[later_donor] - R_recorded[earlier_donor])
          * (year - earlier_donor.year) / (later_donor.year - earlier_donor.year)
      - then: R_recorded[later_donor]
