rules:
  slopes_are_valid:
    title: The slopes were measured within three years of the monitored days
    clause: Section A.1
    finding: CAR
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
