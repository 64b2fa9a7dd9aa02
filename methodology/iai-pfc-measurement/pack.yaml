format: 1
title: IAI measurement of PFCs, from a campaign to its coefficients
version: "3"
source: International Aluminium Institute, good practice guidance on measuring perfluorocarbons, 2020
headline: [R_CF4, R_C2F6, c2f6_ratio, overvoltage_coefficient, E_PFC, slope]
imports:
  - pack: pfc

clauses:
  - Section 1.2
  - Section 2
  - Section 4.1
  - Section 4.5
  - Section 4.6
  - Section 5.1
  - Section 6.1
  - Section 6.4
  - Section 6.5
  - Section 6.6
  - Section 6.7
  - Section 7.1
  - Section 7.3
  - Section 7.4
  - Section 9
  - Appendix 1
  - Appendix 2
  - Appendix 5
  - Appendix 6, step 1
  - Appendix 6, step 2
  - Appendix 6, step 3
  - Appendix 6, step 4
  - Appendix 6, step 5
  - Appendix 6, step 6
  - Appendix 6, step 7
  - Appendix 6, step 8
  - Appendix 6, step 9
not_encoded:
  Sections 1.1, 1.3, 3, 4.2 to 4.4, 7.2, 8 and 10, appendices 3, 4 and 7: They advise on equipment, sampling points, safety and research.
  Section 4.5, running average of C2F6: Only the average of CF4 is tested, since C2F6 is often below detection.
  Sections 6.1, 6.6 and 7.1, response time and recovery tests: They test the instrument on site, and are not inputs.
  Section 9, low-voltage samples between campaigns: The guidance gives no interval or limit for them.
  Section 4.6, flow from the carbon balance: The guidance names this check, and gives no equation or limit for it.
  Section 6.5, separating overlapping anode effects: The guidance only cites a method. Overlapping events are left out of the fit.
  Section 6.6, start-ups that overlap anode effects: A reading has one event. Take out the anode effect before marking the start-up.
  Appendix 1, Tier 1, Tier 2b and low-voltage factors: The tables are missing from the text, so a case must give these factors.

interpretations:
  tracer_flow:
    title: The tracer equation
    clause: Section 4.6
    reason: The text prints I x 103/°C. By its units the flow in L/min is the injection in mL/min, times 1,000, over the ppmv.
    affects: [tracer_flow]
  garbled_powers:
    title: The mass equation
    clause: Appendix 6, step 2
    reason: The text's 106 is ten to the sixth, as the definition of ppmv requires.
    affects: [gas_mass]
  background:
    title: Telling the kinds of emission apart
    clause: Appendix 2
    reason: >-
      The background is the mean CF4 of the readings with no event. What lies above it in an anode effect is high-voltage,
      and in a start-up is start-up. The rest is low-voltage, and has no C2F6. Where the kinds are apart, the C2F6 ratio
      of Appendix 6, step 4 is taken over the high-voltage CF4, to which section 6.7 applies it.
    affects: [background]
  marking:
    title: Marking the readings from the log of anode effects
    clause: Appendix 2
    reason: >-
      The guidance lays the logged start times on the chart of CF4, and takes each peak's area. Here a peak runs from one
      reading before the start until the end and a tail. A long tail does no harm, as the background is taken off.
    affects: [peak_until]
  non_linear_form:
    title: The non-linear equation
    clause: Section 6.5
    reason: >-
      The guidance cites the non-linear equations without printing them. Here an anode effect gives k1 x seconds^k2 x the
      tonnes of a cell-day, in kg, and Tier 3b fits that form by least squares on logarithms.
    affects: [CF4_by_curve]
  typical_durations:
    title: Comparing durations
    clause: Section 7.3
    reason: >-
      The guidance asks for a statistical comparison and names no test. This is the two-sample Kolmogorov-Smirnov test at
      5%, and the share of minutes in long anode effects may differ by 15 points.
    affects: [duration_distance]

references:
  tier_2a:
    title: Tier 2a slopes of the IPCC's 2019 Refinement
    clause: Appendix 1
    source: IPCC 2019 Refinement, read from a third party's extract of the EU CBAM regulation, not from the IPCC's text
    date: "2019"
    key: [technology]
    columns:
      technology: {title: Technology, type: text}
      slope: {title: Slope, unit: kg/t/(min/cell-day)}
      ratio: {title: Weight of C2F6 to CF4}
    rows:
      - {technology: PFPB_L, slope: 0.122, ratio: 0.097}
      - {technology: PFPB_M, slope: 0.104, ratio: 0.057}
      - {technology: CWPB, slope: 0.143, ratio: 0.121}
      - {technology: SWPB, slope: 0.233, ratio: 0.280}
      - {technology: VSS, slope: 0.058, ratio: 0.086}
      - {technology: HSS, slope: 0.165, ratio: 0.077}
