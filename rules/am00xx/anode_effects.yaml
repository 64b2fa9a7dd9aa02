# Cross-checks of the anode effects, before the project and under it.
figures:
  usual_anode_effects:
    title: Median CF4 of the project's rows, per tonne
    clause: Data and parameters monitored
    unit: kg/t
    working: true
    formula: median(EF_CF4_PJ[r] for r in monitoring if r.production > 0 and not is_old[r] and EF_CF4_PJ[r] > 0)
  historic_level:
    title: A historic row's anode effects, as the baseline's method measures them
    clause: Baseline emissions, period of data
    per: [history]
    working: true
    cases:
      - {when: baseline_pfc.method == 'overvoltage', then: "number(row.aeo, 'mV')"}
      - {then: "number(row.aef * row.aed, 'min/cell-day')"}
  project_level:
    title: A project row's anode effects, measured likewise
    clause: Baseline emissions, period of data
    per: [monitoring]
    working: true
    cases:
      - {when: baseline_pfc.method == 'overvoltage', then: "number(row.aeo, 'mV')"}
      - {then: "number(row.aef * row.aed, 'min/cell-day')"}
  starts_up:
    title: The row's potline joins in this year, or had old cells in this or the last
    clause: Data and parameters monitored
    per: [monitoring]
    working: true
    formula: >-
      year == year_of(joining_day(potline_name))
      or any(is_old[r] and potline_name[r] == potline_name for r in monitoring if year - 1 <= r.year <= year)
  usual_historic_level:
    title: The median of those
    clause: Baseline emissions, period of data
    working: true
    formula: median(historic_level[r] for r in working_history)
  rows_shared_by_days:
    title: The rows of which the baseline year takes a part, without dates that say which
    clause: Baseline emissions, period of data
    working: true
    formula: >-
      [r for r in historic_rows[baseline_year]
      if straddles(r, historic_from[baseline_year]) or straddles(r, historic_until[baseline_year])]
  best_level:
    title: The fewest anode effects of a row's potline in the baseline year
    clause: Baseline emissions, period of data
    per: [history]
    working: true
    formula: min([historic_level] + [historic_level[h] for h in historic_rows[baseline_year] if historic_name[h] == historic_name])
  sharing_at_stake:
    title: Baseline PFC emissions that would go, were those parts as good as the potline's other months of that year
    clause: Baseline emissions, period of data
    unit: tCO2e
    working: true
    formula: >-
      baseline_pfc_at_stake / MP_history[baseline_year]
      * sum(during(r.production, historic_from[baseline_year], historic_until[baseline_year])
      * (1 - best_level[r] / historic_level[r]) for r in rows_shared_by_days if historic_level[r] > historic_rise * best_level[r])
  baseline_pfc_at_stake:
    title: Baseline PFC emissions of the historic capacity, over all years
    clause: Baseline emissions, eq. 2
    unit: tCO2e
    working: true
    formula: sum(BE_PFC_CC for year in years)
  project_pfc_shortfall:
    title: Project PFC emissions below the survey's average for the technology
    clause: Project emissions, eq. 10
    per: [monitoring]
    unit: tCO2e
    working: true
    formula: max(0, benchmark[year, project.project_technology].pfc_average * row.production - PE_PFC_potline)

rules:
  anode_effects_occur:
    title: A potline that makes metal has anode effects
    clause: Data and parameters monitored
    finding: CL
    per: [monitoring]
    applies: row.production > 0 and is_counted
    holds: EF_CF4_PJ > 0
    otherwise: >-
      In monitoring, {row}: {row.production:,.0f} t were made with no anode effects at all, as aef, aed or aeo is 0. If the value is not
      known, leave it empty; if it is right, show the potroom's log.
    tonnes: project_pfc_shortfall
  anode_effects_are_usual:
    title: No row's anode effects are an outlier
    help: New cells may start badly, so the years in which a potline joins or is converted may be high.
    clause: Data and parameters monitored
    finding: CL
    per: [monitoring]
    applies: row.production > 0 and not is_old and EF_CF4_PJ > 0
    holds: >-
      usual_anode_effects <= outlier_factor * EF_CF4_PJ
      and (EF_CF4_PJ <= outlier_factor * usual_anode_effects or starts_up and EF_CF4_PJ <= gross_factor * usual_anode_effects)
    otherwise: >-
      In monitoring, {row}: the anode effects give {EF_CF4_PJ:.4f} kg of CF4 a tonne, against a median of {usual_anode_effects:.4f};
      cdmrules' own limit is a factor of {outlier_factor}. Check aef and aed, or aeo, for a misplaced decimal point or
      another unit.
    tonnes: PE_PFC_potline * (usual_anode_effects / EF_CF4_PJ - 1)
  anode_effects_are_attainable:
    title: The project's PFC emissions are not far below those of the best plants
    clause: Data and parameters monitored
    finding: CL
    per: [monitoring]
    applies: row.production > 0 and not is_old and EF_CF4_PJ > 0 and anode_effects_are_usual
    holds: gross_factor * PE_PFC_potline >= benchmark[year, project.project_technology].pfc_top20 * row.production
    otherwise: >-
      In monitoring, {row}: PFC emissions are {PE_PFC_potline / row.production:.5f} tCO2e/t, where the survey's best 20% have
      {benchmark[year, project.project_technology].pfc_top20}; cdmrules' own limit is a factor of {gross_factor}. Check aef
      and aed, or aeo, and the campaign's coefficient, for a misplaced decimal point or another unit.
    tonnes: project_pfc_shortfall
  anode_effects_follow_history:
    title: The project's anode effects are not a tiny part of the historic ones
    clause: Data and parameters monitored
    finding: CL
    per: [monitoring]
    applies: >-
      baseline_pfc.method != 'overvoltage' and row.production > 0 and not is_old and row.aef * row.aed > 0
      and anode_effects_are_usual and anode_effects_are_attainable
    holds: greatest_cut * row.aef * row.aed >= AEM_history[baseline_year]
    otherwise: >-
      In monitoring, {row}: aef times aed is {row.aef * row.aed} minutes a cell-day, against {AEM_history[baseline_year]} in
      {baseline_year}; cdmrules' own limit is a factor of {greatest_cut}. Check that monitoring and history use the same units.
    tonnes: project_pfc_shortfall
  frequency_matches_count:
    title: The frequency of anode effects matches their number
    clause: Data and parameters monitored
    finding: CL
    per: [monitoring]
    applies: given(row.aef) and given(row.anode_effects) and row.anode_effects > 0
    holds: >-
      abs(row.aef * row.cell_days - row.anode_effects) <= consistency_tolerance * row.anode_effects + 1
      and (row.anode_effects <= row.aef * row.cell_days + 1
      or not is_material(PE_PFC_potline * (row.anode_effects / (row.aef * row.cell_days) - 1), ER))
    otherwise: >-
      In monitoring, {row}: aef over the cell-days gives {row.aef * row.cell_days:,.0f} anode effects, but anode_effects is
      {row.anode_effects:,.0f}; cdmrules allows {consistency_tolerance:.0%}, unless that is material. The figures use aef. Check it, and
      cells or cell_days.
    tonnes: PE_PFC_potline * (row.anode_effects / (row.aef * row.cell_days) - 1)
  log_matches_records:
    title: A log that aef and aed override agrees with them
    clause: Data and parameters monitored
    finding: CL
    per: [monitoring]
    applies: given(anode_effect_log[year, potline]) and (given(row.aef) or given(row.aed))
    holds: >-
      row.aef * row.aed * row.cell_days >= anode_effect_log[year, potline].duration
      or row.aef * row.aed * row.cell_days >= (1 - consistency_tolerance) * anode_effect_log[year, potline].duration
      and not is_material(PE_PFC_potline * (anode_effect_log[year, potline].duration / (row.aef * row.aed * row.cell_days) - 1), ER)
    otherwise: >-
      In monitoring, {row}: aef and aed give {row.aef * row.aed * row.cell_days:,.0f} minutes of anode effects, but anode_effect_log holds
      {anode_effect_log[year, potline].duration:,.0f}; cdmrules allows {consistency_tolerance:.0%}, unless that is material. Correct them,
      or leave them empty to use the log.
    tonnes: PE_PFC_potline * (anode_effect_log[year, potline].duration / (row.aef * row.aed * row.cell_days) - 1)

  historic_anode_effects_are_usual:
    title: Each historic row has anode effects, and none is an outlier
    clause: Baseline emissions, period of data
    finding: CL
    per: [history]
    applies: is_historic and row.production > 0
    holds: historic_level > 0 and within_factor(historic_level, usual_historic_level, outlier_factor)
    otherwise: >-
      In history, {row}: {'aeo' if baseline_pfc.method == 'overvoltage' else 'aef times aed'} is {historic_level}, against a median of
      {usual_historic_level}. cdmrules' own limits are above 0, and a factor of {outlier_factor}. The lowest year sets the
      baseline, so check for a misplaced decimal point or another unit.
    tonnes: baseline_pfc_at_stake
  baseline_year_is_recorded:
    title: Sharing a row by days does not decide the baseline
    clause: Baseline emissions, period of data
    finding: CL
    applies: count(rows_shared_by_days) > 0
    holds: sharing_at_stake <= least_material
    otherwise: >-
      The baseline year runs from {historic_from[baseline_year]}, and takes a part of {rows_shared_by_days} in history by
      days. The year's other months have far fewer anode effects, so that part may have had fewer too. Give those years
      by month.
    tonnes: sharing_at_stake
  baseline_is_near_survey:
    title: The plant's own baseline is not far above the survey's average
    clause: Baseline emissions, eq. 2.2
    finding: CL
    holds: BE_PFCE <= gross_factor * benchmark[min(years), project.current_technology].pfc_average
    otherwise: >-
      The plant's own baseline is {BE_PFCE:.2f} tCO2e/t, and pfc_average for {project.current_technology} is
      {benchmark[min(years), project.current_technology].pfc_average}; cdmrules' own limit is a factor of {gross_factor}. The
      average caps the baseline, but the true one may be lower. Check the units of the anode effects in history, the
      coefficient, and the benchmark.
    tonnes: baseline_pfc_at_stake
