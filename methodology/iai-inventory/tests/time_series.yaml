# With the CWPB slope, 2002 gives 0.143 x 4 = 0.572 kg/t, and 2005 gives 0.143 x 1 = 0.143.
case:
  potlines:
    - {year: 2000-2001, technology: CWPB, production: 1000}
    - {year: 2002, technology: CWPB, production: 1000, aef: 2, aed: 2}
    - {year: 2003-2004, technology: CWPB, production: 1000}
    - {year: 2005, technology: CWPB, production: 1000, aef: 0.8, aed: 1.25}
    - {year: 2006, technology: CWPB, production: 1000}
tests:
  extrapolation backwards, interpolation between, and Tier 1 after:
    expect:
      filled_by: [extrapolation, extrapolation, none, interpolation, interpolation, none, none]
      R_CF4: [0.572, 0.572, 0.572, 0.429, 0.286, 0.143, 0.400]
      PFC_tier: ["2", "2", "2", "2", "2", "2", "1"]
      R_C2F6.2003: = 0.429 * 0.121
      year_is_recorded.2003: fail
      U_PFC.2003: not_applicable
      series_is_whole: pass
  interpolation takes the nearest years:
    set: {potlines.2000.ae_minutes: 9, potlines.2006.ae_minutes: 9}
    expect: {R_CF4.2004: 0.286}
  equation 16 comes first:
    set: {potlines.2003.aef: 1.6, potlines.2006.aef: 0.4}
    expect: {filled_by.2003: surrogate, R_CF4.2003: = 0.143 * 1.6 / 0.8, R_CF4.2006: = 0.143 * 0.4 / 0.8}
  it needs a year that has a frequency:
    set: {potlines.2003.aef: 1, potlines.2005: {technology: CWPB, production: 1000, ae_minutes: 1}}
    expect: {R_CF4.2003: 0.286}
  another technology fills nothing:
    set: {potlines.2000.technology: SWPB}
    expect: {PFC_tier.2000: "1"}
  nor does a year held to Tier 1:
    set: {potlines.2002.tier: 1}
    expect: {R_CF4.2000: 0.143}
  a filled year takes its donor's tier and ratio:
    set: {potlines.2002.coefficient: 0.1, potlines.2002.c2f6_ratio: 0.05}
    expect: {PFC_tier.2001: "3", R_C2F6.2001: 0.02}
  a year that is left out:
    set: {potlines.potline: A, potlines.2003.potline: B}
    expect: {series_is_whole.2002: fail, series_is_whole.2003: fail, series_is_whole.2004: pass}
  overlap:
    # In 2005 the slope gives 0.143 and overvoltage 0.116, so earlier overvoltage rates are scaled by their ratio.
    set: &overlap
      potlines:
        - {year: 2003, technology: CWPB, production: 1000, aeo: 18, current_efficiency: 0.9}
        - {year: 2004, technology: CWPB, production: 1000, tier: 2, aeo: 18, current_efficiency: 0.9}
        - {year: 2005, technology: CWPB, production: 1000, method: overvoltage, aeo: 9, current_efficiency: 0.9, ae_minutes: 1}
        - {year: 2006, technology: CWPB, production: 1000, ae_minutes: 3}
    expect: {filled_by: [overlap, none, overlap, none], R_CF4: [= 0.232 * 0.143 / 0.116, 0.232, 0.143, 0.429]}
  no overlap, no conversion:
    set: {<<: *overlap, potlines.2005.ae_minutes: }
    expect: {R_CF4.2003: 0.232, filled_by.2003: none}
  overlap at Tier 3:
    set: {<<: *overlap, potlines.2005.coefficient: 1, potlines.2005.other_coefficient: 0.15, potlines.2003.coefficient: 1}
    expect: {R_CF4.2003: = 0.2 * 0.15 / 0.1}
