rules:
  overvoltage_suits_technology:
    title: Tier 2 overvoltage is used for prebake cells only
    clause: Appendix A, Table 10
    finding: error
    help: Give aef and aed, or a measured coefficient.
    per: [potlines]
    applies: PFC_tier == '2' and own_method == 'overvoltage'
    holds: technologies[row.technology].prebake
    otherwise: "{row}: {row.technology} has no Tier 2 overvoltage coefficient."
  consumption_suits_technology:
    title: Prebake cells consume anodes, and Søderberg cells paste
    clause: Appendix A, eq. 1; Appendix A, eq. 4
    finding: error
    help: Give net_anode_consumption for prebake cells, and paste_consumption for Søderberg cells.
    per: [potlines]
    holds: not (given(row.paste_consumption) if technologies[row.technology].prebake else given(row.net_anode_consumption))
    otherwise: "{row}: the consumption given does not go with {row.technology}."
  campaign_has_potline:
    title: Each campaign belongs to a potline
    clause: Appendix A, 3.4
    finding: error
    help: Give the facility and the potline as the table potlines does.
    per: [measurements]
    holds: available(row.coefficient) and any(p.facility == facility and p.potline == potline for p in potlines)
    otherwise: "the campaign {row} belongs to no potline."
  facility_has_potlines:
    title: Each facility with emissions has potlines, or is listed under facilities
    clause: Section 3
    finding: CL
    per: [site]
    holds: given(facilities[site]) or any(p.facility == site for p in potlines)
    otherwise: "The facility '{site}' has no potline. If that is another name for a smelter, sources may be counted twice."
  scope_2_is_reported:
    title: Scope 2 is reported
    clause: Section 4
    finding: CL
    holds: given(electricity) or any(o.scope == '2' for o in other_sources)
    otherwise: No purchased electricity is given, so the total holds no Scope 2, which the protocol requires.
  fuel_is_reported:
    title: Fuel combustion is reported
    clause: Section 4
    finding: CL
    holds: given(fuels)
    otherwise: No fuel is given, so Scope 1 holds no combustion.
  baking_is_reported:
    title: Anode baking is reported where equation 1 is used
    clause: Appendix A, eq. 2
    finding: note
    per: [potlines]
    applies: CO2_route == 'prebake'
    holds: given(baking[year, facility])
    otherwise: "{row}: no baking furnace is given, so the anodes are taken to be bought."
  year_is_recorded:
    title: The year's PFCs rest on its own anode effect data
    clause: Appendix A, 3.2.2
    finding: note
    per: [potlines]
    holds: filled_by == 'none'
    otherwise: "{row}: the PFCs are filled by {filled_by}."
  tier_1_is_avoided:
    title: Tier 1 is used for PFCs only as a last resort
    clause: Appendix A, Table 9
    finding: note
    per: [potlines]
    holds: PFC_tier != '1'
    otherwise: "{row}: the PFCs are at Tier 1, which may be several times too high or too low."
  coefficient_is_near_default:
    title: A measured coefficient is compared with the default
    clause: Appendix B, 6
    finding: note
    audit: true
    per: [potlines]
    applies: is_complete and own_tier == '3' and own_method == 'slope'
    holds: >-
      abs(coefficient_used[row, 'slope'] / number(tier_2[group].slope, 'kg/t/(min/cell-day)') - 1)
      <= tier_2[group].slope_uncertainty
    otherwise: "{row}: the slope of {coefficient_used[row, 'slope']} is outside the default's range. Document the campaign."
  coefficient_has_source:
    title: A measured coefficient names its source
    clause: Appendix B, 6
    finding: CL
    audit: true
    per: [potlines]
    applies: given(row.coefficient)
    holds: source(row.coefficient) != ''
    otherwise: "{row}: the coefficient names no source."
