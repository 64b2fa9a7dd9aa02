# Values that are possible, but far from their neighbours or from what is published.
constants:
  step_factor: {title: Factor between two years that is too large, help: &ours Our own threshold., value: 2, clause: &checks "Appendix B, 6"}
  rate_factor: {title: That factor for CF4 per tonne, help: *ours, value: 5, clause: *checks}
  slight_share: {title: Share of a facility's emissions below which a step is not raised, help: *ours, value: 0.01, clause: *checks}
  coefficient_factor: {title: Factor between a measured and a published coefficient that is too large, help: *ours, value: 3, clause: *checks}
  ratio_factor: {title: That factor for the weight of C2F6 to CF4, help: *ours, value: 4, clause: *checks}
  least_rate: {title: Least CF4 per tonne, help: *ours, value: 0.0004, unit: kg/t, clause: *checks}
  most_rate: {title: Most CF4 per tonne, help: "Our own threshold, the top of Table 9's ranges.", value: 4, unit: kg/t, clause: *checks}
  longest_mean: {title: Longest mean anode effect, help: *ours, value: 10, unit: min, clause: *checks}
  least_cell_output: {title: Least production of a cell, help: *ours, value: 0.2, unit: t/cell-day, clause: *checks}
  most_cell_output: {title: Most production of a cell, help: *ours, value: 6, unit: t/cell-day, clause: *checks}

equations:
  within_factor:
    title: A ratio lies within a factor of one
    clause: Appendix B, 6
    takes: {ratio: "1", factor: "1"}
    formula: 1 / factor <= ratio <= factor

figures:
  forerunner:
    title: The potline's row of the year before
    clause: Section 5
    per: [potlines]
    working: true
    formula: first(forerunners)
  is_comparable:
    title: The potline counts, and worked in this year and the one before
    clause: Section 5
    per: [potlines]
    working: true
    formula: count(forerunners) > 0 and weight[facility] > 0 and row.production > 0 and forerunner.production > 0
  PFC_counted:
    title: A potline's PFCs, as the company counts them
    clause: Section 3
    per: [potlines]
    unit: tCO2e
    working: true
    formula: weight[facility] * PFC_potline
  against_published:
    title: The coefficient used over the published one
    clause: Appendix B, 6
    per: [potlines]
    working: true
    formula: coefficient_used[row, own_method] / published[row, own_method]

rules:
  production_is_steady:
    title: A potline's production is near that of the year before
    clause: Appendix B, 6
    finding: CL
    per: [potlines]
    applies: is_comparable and count(forerunners) == 1
    holds: >-
      within_factor(row.production / forerunner.production, step_factor)
      or ('opened' if row.production > forerunner.production else 'closed') in recent_changes
    otherwise: >-
      {row}: production is {row.production:,.0f} t, against {forerunner.production:,.0f} t in {forerunner.year}, past our own
      factor of {step_factor}. Look for a wrong zero or missing months in either year, or say under changes that cells were
      opened or closed.
    tonnes: E_potline * (1 - forerunner.production / row.production)
  rate_is_steady:
    title: A potline's CF4 per tonne is near that of the year before
    clause: Appendix B, 6
    finding: CL
    per: [potlines]
    applies: >-
      is_comparable and row.technology == forerunner.technology
      and not any(is_recent(d, year) for d in process_dates)
      and PFC_tier != '1' and PFC_tier[forerunner] != '1' and R_CF4 > 0 and R_CF4[forerunner] > 0
    holds: within_factor(R_CF4 / R_CF4[forerunner], rate_factor)
    otherwise: >-
      {row}: the anode effects give {R_CF4:.4f} kg of CF4 a tonne, against {R_CF4[forerunner]:.4f} in {forerunner.year}, past our
      own factor of {rate_factor}. Check the zeros and units of both years' anode effect data, or give a process change under changes.
    tonnes: PFC_counted * (1 - R_CF4[forerunner] / R_CF4)
  source_is_steady:
    title: A facility's emissions from a source are near those of the year before
    clause: Appendix B, 6
    finding: CL
    per: [year, site, activity_table]
    applies: >-
      year > min(years) and year in table_years and year_before in table_years and is_running and is_running[year_before, site]
      and not any(c.change in ['opened', 'closed'] and is_recent(c.date, year) for c in changes[site])
    holds: >-
      max(table_emissions, table_emissions[year_before, site, activity_table])
      <= step_factor * min(table_emissions, table_emissions[year_before, site, activity_table])
      or abs(table_emissions - table_emissions[year_before, site, activity_table])
      <= slight_share * min(E_facility, E_facility[year_before, site])
    otherwise: >-
      {activity_table} gives {site_name} {table_emissions:,.0f} tCO2e in {year}, against
      {table_emissions[year_before, site, activity_table]:,.0f} in {year_before}, past our own factor of {step_factor}. Look for a row
      left out, a wrong zero or a wrong unit in either year.
    tonnes: weight * (table_emissions - table_emissions[year_before, site, activity_table])
  anode_effects_occur:
    title: A working potline has anode effects
    clause: Appendix B, 6
    finding: CL
    per: [potlines]
    applies: PFC_tier != '1' and row.production > 0
    holds: R_CF4 >= least_rate
    otherwise: >-
      {row}: there are no anode effects, or next to none: {R_CF4:.5f} kg of CF4 a tonne, under our own limit of {least_rate}.
      If they were not recorded, leave them empty and do not write 0. The effect is against Tier 1.
    tonnes: PFC_counted - weight[facility] * pfc_in_CO2e(tier_1[group].CF4, tier_1[group].C2F6) * row.production
  anode_effects_are_usual:
    title: Anode effects are no longer and no heavier than potlines have
    clause: Appendix B, 6
    finding: CL
    per: [potlines]
    applies: PFC_tier != '1' and row.production > 0
    holds: R_CF4 <= most_rate and not (given(row.aed) and row.aed > longest_mean)
    otherwise: >-
      {row}: the anode effects give {R_CF4:.2f} kg of CF4 a tonne. Our own limits are {most_rate} kg, and {longest_mean} minutes
      for aed. Check for a frequency that is not for a cell-day, or for seconds given as minutes, which the effect supposes.
    tonnes: PFC_counted * (1 - 1 / 60)
  coefficient_is_plausible:
    title: A measured coefficient is near the published one for its technology
    clause: Appendix B, 6
    finding: CL
    per: [potlines]
    applies: is_complete and own_tier == '3' and (own_method == 'slope' or technologies[row.technology].prebake)
    holds: within_factor(against_published, coefficient_factor)
    otherwise: >-
      {row}: the {own_method} coefficient is {coefficient_used[row, own_method]}, and Table 10 has {published[row, own_method]} for
      {row.technology}. That is past our own factor of {coefficient_factor}. Check its decimal point, its method and its technology.
    tonnes: PFC_counted * (1 - 1 / against_published)
  ratio_is_plausible:
    title: A measured weight of C2F6 to CF4 is near the published one
    clause: Appendix B, 6
    finding: CL
    per: [potlines]
    applies: is_complete and own_tier == '3'
    holds: within_factor(own_ratio / tier_2[group].ratio, ratio_factor)
    otherwise: >-
      {row}: c2f6_ratio is {own_ratio}, and Table 10 has {tier_2[group].ratio} for {row.technology}. That is past our own factor
      of {ratio_factor}. Check its decimal point.
    tonnes: weight[facility] * pfc_in_CO2e(0, R_CF4 * (own_ratio - tier_2[group].ratio)) * row.production
  own_pfc_factors_are_plausible:
    title: A potline's own Tier 1 factors for PFCs lie in the ranges of Table 9
    clause: Appendix A, Table 9; Appendix B, 6
    finding: CL
    per: [potlines]
    applies: PFC_tier == '1' and (given(row.cf4_factor) or given(row.c2f6_factor))
    holds: >-
      all(1 - tier_1[group].lower <= x <= 1 + tier_1[group].upper
      for x in [R_CF4 / tier_1[group].CF4, R_C2F6 / tier_1[group].C2F6])
    otherwise: >-
      {row}: cf4_factor or c2f6_factor is outside the range of Table 9, which has {tier_1[group].CF4} and {tier_1[group].C2F6} kg/t
      for {row.technology}. Check their decimal points, or leave them empty.
    tonnes: PFC_counted - weight[facility] * pfc_in_CO2e(tier_1[group].CF4, tier_1[group].C2F6) * row.production
  own_co2_factor_is_plausible:
    title: A potline's own Tier 1 factor for CO2 is what metal needs
    clause: Appendix A, Table 1; Appendix B, 6
    finding: CL
    per: [potlines]
    applies: CO2_route == 'default' and given(row.co2_factor)
    holds: least_CO2 <= row.co2_factor <= most_CO2
    otherwise: >-
      {row}: co2_factor is {row.co2_factor}. The reaction alone gives {least_CO2:.2f}, and our own upper limit is {most_CO2}.
      Check that it is in tonnes of CO2, and not of carbon.
    tonnes: weight[facility] * (row.co2_factor - tier_1[group].CO2) * row.production
  cells_suit_metal:
    title: The cell-days are those that the metal needs
    clause: Appendix B, 6
    finding: CL
    per: [potlines]
    applies: given(row.cell_days) and row.production > 0
    holds: least_cell_output * row.cell_days <= row.production <= most_cell_output * row.cell_days
    otherwise: >-
      {row}: {row.production:,.0f} t in {row.cell_days:,.0f} cell-days is outside our own range of {least_cell_output} to
      {most_cell_output} t a cell-day. Check the zeros of production and cell_days.
    tonnes: E_potline
