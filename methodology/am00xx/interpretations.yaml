# Where the draft is unclear or misprinted: the reading that its own sources support, else the one that credits less.
interpretations:
  production_split:
    title: Production below the historic capacity
    clause: Baseline emissions, eq. 2.1
    reason: As printed, equations 2, 2.1 and 5 credit the whole historic capacity and a negative expansion in a weak year.
    default: capped
    choices:
      capped: historic production is at most the year's, and expansion is never negative
      literal: historic production is always the capacity, and expansion may be negative
  baseline_period:
    title: The year whose anode effects set the baseline
    clause: Baseline emissions, period of data
    reason: The draft asks for the period with the lowest anode effects, and elsewhere for one year's average.
    default: lowest_year
    choices:
      lowest_year: the historic year with the lowest anode effects sets the baseline
      last_year: the last year before the project sets the baseline
  c2f6_ratio:
    title: C2F6 as a share of CF4
    clause: Baseline emissions, eq. 2.2
    reason: The draft says one tenth, and also prints a table of ratios.
    default: specific
    choices:
      specific: C2F6 follows the measured ratio, or the table's at Tier 2, or 1/10 if none was measured
      one_tenth: C2F6 is one tenth of CF4
  swpb_overvoltage:
    title: Tier 2 overvoltage coefficient for SWPB
    clause: Baseline emissions, Tier 2 table
    reason: The draft misquotes the IPCC's table, which the IAI protocol prints with 3.65.
    default: ipcc
    choices:
      ipcc: the SWPB overvoltage coefficient is the IPCC's 3.65
      printed: the SWPB overvoltage coefficient is the draft's 2.65
  transport:
    title: Leakage from transport
    clause: Leakage, eq. 13
    reason: As printed, equation 13 is too large by the number of trips.
    default: per_tonne
    choices:
      per_tonne: transport emissions per tonne carried are applied to the anodes used
      literal: equation 13 is taken as printed
  area_fallback:
    title: When the area becomes the IAI's statistics
    clause: Step 1, geographical area
    reason: The paragraph's last sentence can be read either way.
    default: stepwise
    choices:
      stepwise: the area is the first of host (5 plants), neighbours (5) and continent (10) that is large enough
      continent_first: fewer than 10 plants on the continent always means the IAI's statistics
  expanded_technology:
    title: The common-practice technology for expanded capacity
    clause: Baseline emissions, eq. 2
    reason: Where the 50% test passes, the area's most frequent technology is the old one. Footnote 4 names PFPB.
    default: iai
    choices:
      iai: expanded capacity is compared with PFPB, as footnote 4 says
      area: expanded capacity is compared with the area's most frequent technology
  unconverted_cells:
    title: Old cells while a potline is converted
    clause: Baseline emissions, eq. 2; Project emissions, eq. 10
    reason: Equations 2 and 10 take all production, but the draft does not say how to treat a conversion that takes years.
    default: counted
    choices:
      counted: old cells count in the baseline and in the project, under their own coefficient at its upper limit
      neutral: old cells earn and cost nothing, and use up the historic capacity first

  historic_years:
    title: The historic years
    clause: Baseline emissions, eq. 2
    reason: >-
      The historic years are three spans of twelve months, counted back from the last day recorded before the project's
      start. A row that lies across two is shared by days. Potlines are weighted by production, and electricity over all
      three years. A potline that never joins the project is left out.
    affects: [MP_CC]
  tier_2_rows:
    title: Rows of the Tier 2 table
    clause: Baseline emissions, Tier 2 table
    reason: PFPB takes the CWPB row of the Tier 2 table, and the garbled VSS slope is 0.092, as in the IAI protocol.
    affects: [tier_2_coefficient]
  uncertainty_limits:
    title: Uncertainty
    clause: Baseline emissions, Note 2
    reason: >-
      Uncertainty lowers the baseline and raises the project. At Tier 2 the uncertainty of the C2F6 ratio does so too,
      and the Tabereaux slope takes the table's uncertainty for slopes.
    affects: [u_BL]
  campaign_in_force:
    title: The campaign that a year uses
    clause: Monitoring procedures
    reason: >-
      The first campaign holds from the start of the year in which it was measured, and each later one from its own date.
      Before any, Tier 2 holds at its upper limit. The anode effects are always those of the days concerned.
    affects: [has_campaign]
  benchmark_in_force:
    title: The benchmark that a year uses
    clause: Data and parameters not monitored
    reason: >-
      A year uses each technology's latest benchmark of that year or before, taken to be in the case's potentials.
      Equation 12 compares with the project technology's. Expanded capacity takes the top 20% for PFCs, as equation 2
      says, though the table of parameters says only "average".
    affects: [benchmark]
  supply_factor:
    title: The factor of the electricity supply
    clause: Baseline emissions, eq. 5
    reason: The supply's factor is per MWh, though the draft once says kWh. Grid losses raise the project's emissions only.
    affects: [PE_elec]
  counting_plants:
    title: Counting plants
    clause: Step 1, geographical area
    reason: >-
      The project's own plant counts, and a plant with two technologies counts for both. A project technology that ties
      for the most frequent is common practice.
    affects: [plants_using]
  crediting_by_days:
    title: The days that are credited
    clause: Remaining lifetime
    reason: >-
      Credits run from the start of the crediting period, but not before the project's, to the end of the period or of the
      lifetime, which is the smallest of all estimates. Dated records count where they fall, and only what has no date is
      shared out by days. A day with no record brings no historic capacity.
    affects: [credited_share]
  carry_over:
    title: Negative years
    clause: Emission reductions, eq. 14
    reason: >-
      A negative year is carried forward against later ones, also into a later monitoring period. CERs are rounded down,
      and nothing else is rounded.
    affects: [CER]
