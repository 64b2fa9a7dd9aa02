format: 1
title: IAI greenhouse gas inventory of aluminium smelters
version: "3"
source: International Aluminium Institute, The Aluminium Sector Greenhouse Gas Protocol, October 2006
headline: [E_CF4, E_C2F6, E_PFC, E_CO2, E_total]
workbook:
  PFC emissions: {files: [pfcs, coefficients, other_pfcs, factors]}
  Process CO2: {files: [process_co2]}
  Totals: {files: [totals]}
  Time series: {files: [time_series]}
  Uncertainty: {files: [uncertainty]}
imports:
  - pack: pfc
  - pack: ipcc-fuels

clauses:
  - Section 3
  - Section 4
  - Section 5
  - Section 7
  - Section 9
  - Section 11
  - Appendix A, Table 1
  - Appendix A, eq. 1
  - Appendix A, eq. 2
  - Appendix A, eq. 3
  - Appendix A, eq. 4
  - Appendix A, footnote 3
  - Appendix A, eq. 5
  - Appendix A, eq. 6
  - Appendix A, eq. 7
  - Appendix A, eq. 8
  - Appendix A, Tables 2 to 8
  - Appendix A, Table 9
  - Appendix A, Table 10
  - Appendix A, eq. 9
  - Appendix A, eq. 10
  - Appendix A, eq. 11
  - Appendix A, eq. 12
  - Appendix A, eq. 13
  - Appendix A, eq. 14
  - Appendix A, eq. 15
  - Appendix A, eq. 16
  - Appendix A, 3.2.2
  - Appendix A, 3.2.3
  - Appendix A, 3.2.4
  - Appendix A, 3.4
  - Appendix A, 3.5
  - Appendix A, 3.6
  - Appendix B, 2.2
  - Appendix B, 4.1
  - Appendix B, 6
  - Appendix C
not_encoded:
  Sections 1, 2, 6, 8 and 10: They state principles and procedures, and hold no rule or figure.
  Section 4, electricity resold to intermediaries: It is supporting information in no scope. Leave it out of `resold`.
  Section 5, choice of the base year: Whether 1990 is verifiable is the company's judgement. The default is the first year given.
  Appendix B, 2, error of Tier 1: The text says under 6% where its own tables say 10%. The tables are followed.
  Appendix A, Figure 5: The decision tree is a picture that the text lacks. The tiers follow sections 1.2 and 2.1.
  Appendix A, typical carbon contents for eq. 5: The protocol keeps them in its spreadsheet, so a case must give its own.
  Appendix A, 3.1 and 3.3: Every year is always computed with the one set of factors, so a revision reaches the base year by itself.
  Appendix A, 3.7: A site's own correlation of algebraic with positive overvoltage goes into its inputs.

interpretations:
  inventory_total:
    title: What the totals hold
    clause: Section 4
    reason: >-
      E_CO2 is process CO2. E_total is Scope 1, with any fuel, plus any Scope 2. All years cover the facilities owned in
      the last year, so that they can be compared.
    affects: [E_total]
  filling_years:
    title: Years without anode effect data
    clause: Appendix A, 3.2.2
    reason: >-
      A row with no stated tier is filled from its potline's other years: by equation 16 if it has a frequency, else by
      interpolating the emission rate, else from the first year with data. Later years are not extrapolated.
    affects: [donors]
  coefficient_changes:
    title: Revised coefficients
    clause: Appendix A, 3.5
    reason: >-
      A new coefficient replaces the established one if it differs by 20% or more, and so, by itself, does a new C2F6 ratio. In the year of a process change, the
      two are weighted by days.
    affects: [established]
  process_changes:
    title: Changes of technology and of process
    clause: Appendix A, 3.4
    reason: >-
      A measured coefficient does not cross a significant process change, and a change of technology is one. That is dated
      the start of the first year with the new technology, unless the case dates a process change in that year. Days that
      no campaign covers take Tier 2.
    affects: [conversion_day]
  other_pfcs:
    title: Low-voltage and start-up PFCs
    clause: Appendix A, eq. 13
    reason: >-
      The protocol of 2006 knows only anode effects. Where the other kinds were measured, they are added as the IAI's guidance
      of 2020 does in section 6.6. Elsewhere they are unknown, and are not in the totals.
    affects: [low_voltage_ratio]
  baking_in_tier_1:
    title: Baking at Tier 1
    clause: Appendix A, Table 1
    reason: The Tier 1 factor includes baking, so a facility's furnaces are left out where all its prebake lines are at Tier 1.
      A separate anode plant is counted, since it may supply others, and raises a CL.
    affects: [CO2_baking]
  combining_uncertainty:
    title: Combined uncertainty
    clause: Section 7
    reason: >-
      The protocol gives uncertainties but no way to combine them. They are propagated to first order, added within a
      source and technology, which share their factors, and combined by root sum of squares. Tier 1 takes its upper bound.
    affects: [uncertainty]
