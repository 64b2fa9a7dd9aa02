# A campaign that a case links is held to its own technology and date.
constants:
  campaign_days: {title: Days by which two dates of one campaign may differ, help: Our own threshold., value: 31, clause: "Appendix A, 3.4"}

figures:
  measured_groups:
    title: The kinds of cell on which the row's linked campaigns were made
    clause: Appendix A, 3.4
    per: [potlines]
    working: true
    formula: >-
      unique([of_linked(row.coefficient, 'campaign_technology', row.technology)]
      + [of_linked(m.coefficient, 'campaign_technology', row.technology) for m in in_force])
  linked_date:
    title: The date of the campaign that the row links
    clause: Appendix A, 3.5
    per: [potlines]
    working: true
    formula: of_linked(row.coefficient, 'campaign_date', new_year(year))

rules:
  campaign_is_on_these_cells:
    title: A linked campaign was made on the potline's technology
    clause: Appendix A, 3.4
    finding: CAR
    per: [potlines]
    applies: PFC_tier == '3' and is_complete
    holds: all(technologies[own].group == group for own in measured_groups)
    otherwise: >-
      {row} has {row.technology} cells, and takes the coefficient of a campaign on
      {[own for own in measured_groups if technologies[own].group != group]}. Name the right file, or leave the coefficient empty for Tier 2.
    tonnes: PFC_counted * (1 - 1 / against_published)
  campaign_is_of_this_time:
    title: A linked campaign is not too old, and no change lies between it and the year
    clause: Appendix A, 3.5
    finding: CL
    per: [potlines]
    applies: given(row.coefficient) and own_tier == '3'
    holds: >-
      new_year(year) <= add_years(linked_date, 3)
      and not any(min(linked_date, new_year(year + 1)) < d and d <= max(linked_date, new_year(year)) for d in breaks)
    otherwise: >-
      {row} takes a campaign of {linked_date}. The process or technology has changed between, or over three years have passed,
      after which the IAI's guidance asks for a new one. Give a campaign for this time, or show that this one still holds.
  campaign_has_its_date:
    title: A campaign's date is that of the file that it links
    clause: Appendix A, 3.5
    finding: CAR
    per: [measurements]
    holds: abs(days_between(of_linked(row.coefficient, 'campaign_date', measured), measured)) <= campaign_days
    otherwise: >-
      measurements dates a campaign {measured}, and its file says {of_linked(row.coefficient, 'campaign_date', measured)}.
      Correct the date, or name the right file.
  start_ups_have_minutes:
    title: A potline whose start-ups were measured gives their minutes
    clause: Appendix A, eq. 13
    finding: CL
    per: [potlines]
    applies: is_complete and start_ups_were_measured
    holds: given(row.start_up_minutes)
    otherwise: "{row}: its campaign measured start-ups, whose PFCs are left out. Give the year's start_up_minutes, even if they are 0."
