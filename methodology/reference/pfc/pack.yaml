format: 1
title: Smelting technologies, anode-effect records and the PFC equations
version: "1"
source: 2006 IPCC Guidelines, volume 3, as quoted in the AM00XX draft and the IAI protocol of 2006
library: shared
imports:
  - pack: gwp

units:
  cell: {also: [cells, pot, pots]}
  cell-day: {size: 1 cell*day, also: [cell-days, cell day, cell days, cell.day, pot-day, pot-days, pot day, pot days]}
  AE: {size: 1 1, also: [anode effect, anode effects, times anode effect]}
  AE-min: {size: 1 min, also: [AE min, AE-mins, AE-minute, AE-minutes]}
  tAl: {size: 1 t, also: [tonne Al, tonnes Al, t aluminium]}
  kgCF4: {size: 1 kg, also: [kgPFC, kgC2F6]}

references:
  technologies:
    title: Smelting technologies
    clause: Definitions
    source: AM00XX draft
    date: undated
    key: [id]
    columns:
      id: {title: Abbreviation, type: text}
      name: {title: Name, type: text}
      also: {title: Other names, type: text, many: true}
      prebake: {title: Uses prebaked anodes, type: boolean}
      group: {title: Row of the IPCC's tables that it takes, type: text}
    rows:
      - id: PFPB
        name: Point Feed Prebake
        also: [Point Fed Prebake, Point Feeder Prebake, Point Feeder Pre Baked, Point Feed Prebaked]
        prebake: true
        group: CWPB
      - id: CWPB
        name: Centre Worked Prebake
        also: [Center Worked Prebake, Centre Work Prebake, Center Work Prebake, Bar Broken Center Work Prebake]
        prebake: true
        group: CWPB
      - {id: SWPB, name: Side Worked Prebake, also: [Side Work Prebake], prebake: true, group: SWPB}
      - id: VSS
        name: Vertical Stud Søderberg
        also: [Vertical Stud Soederberg, VS Søderberg, Vertical Søderberg, PFVSS]
        prebake: false
        group: VSS
      - id: HSS
        name: Horizontal Stud Søderberg
        also: [Horizontal Stud Soederberg, HS Søderberg, Horizontal Søderberg]
        prebake: false
        group: HSS

  tier_2:
    title: Tier 2 coefficients and their uncertainties
    clause: Baseline emissions, Tier 2 table; Appendix A, Table 10
    source: 2006 IPCC Guidelines, Tier 2
    date: "2006"
    key: [technology]
    columns:
      technology: {title: Technology, type: text}
      slope: {title: Slope, symbol: Slope, unit: kg/t/(min/cell-day)}
      slope_uncertainty: {title: Uncertainty of the slope, symbol: "u_{Slope}"}
      overvoltage: {title: Overvoltage coefficient, symbol: OVC, unit: kg/t/mV}
      overvoltage_uncertainty: {title: Uncertainty of the overvoltage coefficient, symbol: "u_{OVC}"}
      ratio: {title: Weight of C2F6 to CF4, symbol: "F_{C2F6/CF4}"}
      ratio_uncertainty: {title: Uncertainty of the ratio, symbol: "u_{F}"}
    rows:
      - {technology: CWPB, slope: 0.143, slope_uncertainty: 6 %, ratio: 0.121, ratio_uncertainty: 11 %,
         overvoltage: 1.16, overvoltage_uncertainty: 24 %}
      - {technology: SWPB, slope: 0.272, slope_uncertainty: 15 %, ratio: 0.252, ratio_uncertainty: 23 %,
         overvoltage: 3.65, overvoltage_uncertainty: 43 %}
      - {technology: VSS, slope: 0.092, slope_uncertainty: 17 %, ratio: 0.053, ratio_uncertainty: 15 %}
      - {technology: HSS, slope: 0.099, slope_uncertainty: 44 %, ratio: 0.085, ratio_uncertainty: 48 %}

equations:
  slope_method:
    title: CF4 per tonne by the slope method
    clause: Baseline emissions, eq. 3; Appendix A, eq. 9
    takes: {slope: kg/t/(min/cell-day), ae_minutes: min/cell-day}
    unit: kg/t
    formula: slope * ae_minutes
  overvoltage_ratio:
    title: Overvoltage over current efficiency in per cent
    clause: Baseline emissions, eq. 4; Appendix A, eq. 11
    takes: {aeo: mV, current_efficiency: "1"}
    unit: mV
    formula: aeo / (100 * current_efficiency)
  overvoltage_method:
    title: CF4 per tonne by the overvoltage method
    clause: Baseline emissions, eq. 4; Appendix A, eq. 11
    takes: {coefficient: kg/t/mV, aeo_over_efficiency: mV}
    unit: kg/t
    formula: coefficient * aeo_over_efficiency
  pfc_in_CO2e:
    title: The two gases as CO2 equivalent, per tonne of aluminium
    clause: Baseline emissions, eq. 2.2; Appendix A, eq. 15
    takes: {cf4: kg/t, c2f6: kg/t}
    unit: tCO2e/t
    formula: (cf4 * GWP_CF4 + c2f6 * GWP_C2F6) / kg_per_t
