format: 1
title: Global warming potentials of the two PFCs
version: "1"
source: IPCC assessment reports, 100-year values
library: shared

interpretations:
  gwp:
    title: Set of global warming potentials
    clause: Baseline emissions, eq. 2.2
    reason: >-
      The source documents print the values of the Second Assessment Report. The AM00XX draft also asks for the most
      recent ones.
    default: SAR
    choices:
      SAR: the potentials of the IPCC's Second Assessment Report
      AR4: the potentials of the IPCC's Fourth Assessment Report
      AR5: the potentials of the IPCC's Fifth Assessment Report
      AR6: the potentials of the IPCC's Sixth Assessment Report

references:
  gwp_sets:
    title: Global warming potentials over 100 years
    clause: IPCC assessment reports
    source: IPCC assessment reports
    date: 1995 to 2021
    key: [set]
    columns:
      set: {title: Assessment report, type: text}
      CF4: {title: Potential of CF4, symbol: "GWP_{CF4,100}", unit: tCO2e/t}
      C2F6: {title: Potential of C2F6, symbol: "GWP_{C2F6,100}", unit: tCO2e/t}
    rows:
      - {set: SAR, CF4: 6500, C2F6: 9200}
      - {set: AR4, CF4: 7390, C2F6: 12200}
      - {set: AR5, CF4: 6630, C2F6: 11100}
      - {set: AR6, CF4: 7380, C2F6: 12400}

figures:
  GWP_CF4:
    title: Global warming potential of CF4
    symbol: GWP_{CF4}
    clause: IPCC assessment reports
    unit: tCO2e/t
    formula: gwp_sets[options.gwp].CF4
  GWP_C2F6:
    title: Global warming potential of C2F6
    symbol: GWP_{C2F6}
    clause: IPCC assessment reports
    unit: tCO2e/t
    formula: gwp_sets[options.gwp].C2F6
