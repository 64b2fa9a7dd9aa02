constants:
  outlier_factor:
    title: Factor from the year's median that makes anode effects an outlier
    help: The report sets no figure. This one is cdmrules' own.
    value: 3
    clause: Section B.1

figures:
  usual_minutes:
    title: Median anode effect minutes of the year's potrooms
    clause: Section B.1
    per: [year]
    unit: min/cell-day
    working: true
    formula: median(r.aef * r.aed for r in monitoring[year])
  absent_in:
    title: Years that have no row with this label
    clause: Section B.1
    per: [monitoring]
    working: true
    formula: "[y for y in years if not given(monitoring[y, potline])]"

rules:
  label_is_kept:
    title: Each potroom keeps its label from year to year
    clause: Section B.1
    finding: CL
    audit: true
    per: [monitoring]
    holds: count(absent_in) == 0
    otherwise: >-
      Potroom '{potline}' is in {year} but not in {absent_in}. Labels found only there:
      {unique(r.potline for y in absent_in for r in monitoring[y] if not given(monitoring[year, r.potline]))}. Say whether
      it is one potroom under two labels.
    tonnes: ER_potline
  anode_effects_are_usual:
    title: No potroom's anode effects are an outlier
    clause: Section B.1
    finding: CL
    audit: true
    per: [monitoring]
    holds: row.aef * row.aed <= outlier_factor * usual_minutes and usual_minutes <= outlier_factor * row.aef * row.aed
    otherwise: "{row}: {row.aef * row.aed} anode effect minutes a cell-day is an outlier, against a median of {usual_minutes}."
  slopes_are_valid:
    title: The slopes were measured within three years of the monitored days
    clause: Section A.1
    finding: CAR
    audit: true
    applies: given(campaign.measured)
    holds: add_years(campaign.measured, -3) <= monitored_from and monitored_to <= add_years(campaign.measured, 3)
    otherwise: "The slopes of {campaign.measured} hold for three years either side, which does not cover the period."
  slopes_stay_valid:
    title: The slopes stay valid through the next year
    clause: Section A.1
    finding: FAR
    audit: true
    applies: given(campaign.measured)
    holds: add_years(monitored_to, 1) <= add_years(campaign.measured, 3)
    otherwise: "The slopes run out on {add_years(campaign.measured, 3)}. Measure again by then."
  campaign_has_enough_anode_effects:
    title: At least 15 anode effects were measured for each technology
    clause: Section B.1
    finding: CAR
    audit: true
    applies: given(campaign.anode_effects)
    holds: campaign.anode_effects >= 15
    otherwise: "Only {campaign.anode_effects} anode effects were measured; at least 15 are needed."
  data_have_sources:
    title: The monitored data name their source
    clause: Section B.1
    finding: CL
    audit: true
    holds: all(source(r.production) != '' for r in monitoring)
    otherwise: "No source is named for the monitored data. Add 'source:' to the rows or beside 'file:'."
