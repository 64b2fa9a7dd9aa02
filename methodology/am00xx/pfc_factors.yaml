# What the baseline and the project have in common: Tier 2 values, and the Tabereaux slope.
constants:
  tabereaux_constant: {title: Tabereaux's constant, symbol: "k_{Tabereaux}", value: 1.698, unit: kg/t/(min/cell-day), clause: "Baseline emissions, eq. 3.1"}
  p_prebake: {title: Share of CF4 in the gas of a prebake cell, symbol: p, value: 0.08, clause: "Baseline emissions, eq. 3.1"}
  p_soderberg: {title: Share of CF4 in the gas of a Søderberg cell, symbol: p, value: 0.04, clause: "Baseline emissions, eq. 3.1"}
  printed_swpb: {title: SWPB overvoltage coefficient as printed, symbol: "OVC_{SWPB}", value: 2.65, clause: "Baseline emissions, Tier 2 table"}
  one_tenth: {title: C2F6 as a share of CF4, symbol: "F_{C2F6/CF4,default}", value: 0.1, clause: "Baseline emissions, eq. 2.2"}

equations:
  tabereaux_slope:
    title: Slope by the Tabereaux approach
    clause: Baseline emissions, eq. 3.1
    takes: {technology: text, current_efficiency: "1"}
    unit: kg/t/(min/cell-day)
    formula: tabereaux_constant * (p_prebake if technologies[technology].prebake else p_soderberg) / current_efficiency
  tier_2_coefficient:
    title: Tier 2 coefficient
    clause: Baseline emissions, Tier 2 table
    takes: {technology: text, method: text}
    cases:
      - when: method != 'overvoltage'
        then: number(tier_2[technologies[technology].group].slope, 'kg/t/(min/cell-day)')
      - when: technology == 'SWPB' and options.swpb_overvoltage == 'printed'
        then: printed_swpb
      - then: number(tier_2[technologies[technology].group].overvoltage, 'kg/t/mV')
  tier_2_uncertainty:
    title: Uncertainty of the Tier 2 coefficient
    clause: Baseline emissions, Tier 2 table
    takes: {technology: text, method: text}
    cases:
      - when: method == 'overvoltage'
        then: tier_2[technologies[technology].group].overvoltage_uncertainty
      - then: tier_2[technologies[technology].group].slope_uncertainty
