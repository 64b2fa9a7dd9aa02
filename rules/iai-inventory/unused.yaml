# Data that the case gives, and that another of its inputs switches off.
constants:
  same_value: {title: Gap within which two forms of one value agree, help: Our own threshold., value: 0.1, clause: "Appendix B, 6"}

figures:
  site_total:
    title: A facility's emissions in all years
    clause: Section 3
    per: [site]
    unit: tCO2e
    working: true
    formula: sum(E_facility[y, site] for y in years)
  minutes_given:
    title: The anode effect minutes, in each form that the row gives
    clause: Appendix B, 4.1
    per: [potlines]
    unit: min/cell-day
    working: true
    formula: >-
      ([row.ae_minutes] if given(row.ae_minutes) else [])
      + ([row.minutes_on_anode_effect / row.cell_days] if given(row.minutes_on_anode_effect) and given(row.cell_days) else [])
      + ([row.aef * row.aed] if has_frequency and given(row.aed) else [])
      + ([row.anode_effects / row.cell_days * row.aed] if given(row.aef) and given(row.aed) and given(row.anode_effects)
      and given(row.cell_days) else [])

rules:
  anode_effects_are_used:
    title: Anode effect data are used where a row has them
    clause: Appendix A, Table 9
    finding: CL
    per: [potlines]
    applies: has_data[row, 'slope'] or has_data[row, 'overvoltage']
    holds: is_complete
    otherwise: >-
      {row}: its anode effect data are left unused, since its {'tier is 1' if has_data[row, own_method] else 'method needs other data'}.
      Leave tier and method empty to use them.
    tonnes: >-
      PFC_counted - weight[facility] * row.production
      * pfc_in_CO2e(tier_2[group].slope * AEM, tier_2[group].slope * AEM * tier_2[group].ratio)
  anode_effects_are_whole:
    title: A row at Tier 1 has no half of its anode effect data
    clause: Appendix A, Table 9
    finding: CL
    per: [potlines]
    applies: PFC_tier == '1' and not has_data[row, 'slope'] and not has_data[row, 'overvoltage'] and not given(row.tier)
    holds: not (has_frequency or given(row.aed) or given(row.anode_effects) or given(row.coefficient))
    otherwise: >-
      {row} falls to Tier 1, and the anode effect data or the coefficient that it gives are unused. Give both aef and aed,
      or write tier 1 if they were not recorded.
    tonnes: PFC_counted
  coefficient_is_used:
    title: A measured coefficient is used where a row has one
    clause: Appendix A, 3.4
    finding: CL
    per: [potlines]
    applies: given(row.tier) and row.tier == '2'
    holds: not given(row.coefficient) and covered[row, own_method] == 0
    otherwise: >-
      {row}: tier 2 switches off its measured coefficient. Leave tier empty, or give under changes the process change that
      makes the coefficient unfit for this year.
    tonnes: >-
      PFC_counted * (1 - (row.coefficient if given(row.coefficient) else first(campaigns[row, own_method]).coefficient)
      / published[row, own_method])
  campaign_method_is_used:
    title: A potline with campaigns has one by its own method
    clause: Appendix A, 3.4; Appendix A, 3.6
    finding: CL
    per: [potlines]
    applies: is_complete and own_tier == '2' and not given(row.tier) and not is_converted
    holds: covered[row, 'overvoltage' if own_method == 'slope' else 'slope'] == 0
    otherwise: >-
      {row} takes Tier 2 by {own_method}, since its campaign is by the other method. Check method under measurements.
    tonnes: PFC_counted
  minutes_agree:
    title: A row's several forms of anode effect minutes agree
    clause: Appendix B, 4.1
    finding: CL
    per: [potlines]
    applies: is_complete and own_method == 'slope' and count(minutes_given) > 1
    holds: max(minutes_given) <= min(minutes_given) * (1 + same_value)
    otherwise: >-
      {row}: its columns give {minutes_given} anode effect minutes a cell-day, further apart than our own limit of
      {same_value:.0%}. The first is used. Correct or remove the wrong one.
    tonnes: PFC_counted * (1 - argmax((x, abs(x - AEM)) for x in minutes_given) / AEM)
  fuel_is_given_once:
    title: A fuel's amount agrees with its volume
    clause: Section 4
    finding: CL
    per: [fuels]
    applies: given(fuels) and given(row.amount) and given(row.volume)
    holds: abs(row.amount * row.ncv - fuel_energy) <= same_value * fuel_energy
    otherwise: >-
      fuels {row}: amount and volume differ by more than our own limit of {same_value:.0%}, and only the volume is used.
      Give one of them.
    tonnes: weight[facility] * (CO2_fuel - fuel_CO2(row.amount * row.ncv, row.ef))
  baking_is_used:
    title: A furnace is not switched off by a missing anode consumption
    clause: Appendix A, Table 1
    finding: CL
    per: [baking]
    applies: year in years and not given(carbon_balance[year, facility])
    holds: baking_counts
    otherwise: >-
      baking {row} is left out, since no potline there gives net_anode_consumption and Tier 1 includes baking. Give it, or
      take the row out.
    tonnes: -weight[facility] * (CO2_pitch + CO2_packing)
  baking_counts_once:
    title: A separate anode plant is not counted beside a Tier 1 factor that includes baking
    clause: Appendix A, Table 1
    finding: CL
    per: [baking]
    applies: year in years and baking_counts and count(prebake_routes) == 0 and weight[facility] > 0
    holds: not any(CO2_tier[p] == '1' and technologies[p.technology].prebake and weight[p.facility] > 0 for p in potlines[year])
    otherwise: >-
      baking {row} is added to prebake lines at Tier 1, whose factor includes baking. If it supplies them, that CO2 counts twice.
      Give their net_anode_consumption, or say where its anodes go.
    tonnes: weight[facility] * CO2_baking
  stake_is_plausible:
    title: A facility's share and control do not switch it off by mistake
    clause: Section 3
    finding: CL
    per: [site]
    applies: given(facilities[site])
    holds: >-
      not given(facilities[site].equity_share) or given(facilities[site].divested)
      or (stake >= slight_share if consolidation == 'equity' else stake == 1 or facilities[site].equity_share <= 0.5)
    otherwise: >-
      facilities: {site} counts for {stake:.2%}, with an equity_share of {facilities[site].equity_share:.2%}. Check
      {'that share, which is under our own limit of 1%' if consolidation == 'equity' else 'controlled, since most of it is owned'}.
    tonnes: -site_total
  ownership_meets_years:
    title: A facility with rows was owned in some year of the inventory
    clause: Section 5
    finding: CL
    per: [site]
    applies: given(facilities[site].acquired) or given(facilities[site].divested)
    holds: any(is_owned[y, site] for y in years)
    otherwise: "facilities: by acquired and divested, {site} was owned in none of the years, so its rows are left out. Check them."
    tonnes: -stake * site_total
  uncontrolled_is_shown:
    title: No facility is left out for want of control
    clause: Section 3
    finding: note
    per: [site]
    applies: given(facilities[site]) and consolidation == 'control'
    holds: stake == 1
    otherwise: "{site} is not controlled, so its rows are left out."
    tonnes: -site_total
