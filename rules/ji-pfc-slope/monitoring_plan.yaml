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
  linked_campaign_is_enough:
    title: A linked campaign measured at least 15 anode effects
    clause: Section B.1
    finding: CAR
    per: [monitoring]
    once_per: [potline]
    holds: of_linked(row.slope, 'anode_effects_measured', 15) >= 15
    otherwise: "The campaign of {potline} measured only {of_linked(row.slope, 'anode_effects_measured', 15)} anode effects; at least 15 are needed."
  linked_campaign_is_valid:
    title: A linked campaign was made within three years of the row's days
    clause: Section A.1
    finding: CAR
    per: [monitoring]
    holds: >-
      add_years(of_linked(row.slope, 'campaign_date', first_day[year]), -3) <= first_day[year]
      and last_day[year] <= add_years(of_linked(row.slope, 'campaign_date', first_day[year]), 3)
    otherwise: >-
      {row} takes a campaign of {of_linked(row.slope, 'campaign_date', first_day[year])}, which holds for three years either side.
      Name a campaign of that time.
  linked_campaign_is_on_these_cells:
    title: A linked campaign was made on the row's technology
    clause: Section B.1
    finding: CAR
    per: [monitoring]
    applies: of_linked(row.slope, 'campaign_technology', '') != ''
    holds: technologies[of_linked(row.slope, 'campaign_technology', '')].group == technologies[row.technology].group
    otherwise: >-
      {row} has {row.technology} cells, and takes the slope of a campaign on {of_linked(row.slope, 'campaign_technology', '')}.
      Name the right file.
  data_have_sources:
    title: The monitored data name their source
    clause: Section B.1
    finding: CL
    audit: true
    holds: all(source(r.production) != '' for r in monitoring)
    otherwise: "No source is named for the monitored data. Add 'source:' to the rows or beside 'file:'."
