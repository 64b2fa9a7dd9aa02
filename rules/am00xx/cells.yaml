# Whether each row's cells are what the row says they are.
figures:
  joined_history:
    title: The historic rows of the potlines that have joined by the end of the last year
    clause: Baseline emissions, eq. 2.2
    working: true
    formula: "[r for r in working_history if joining_day(historic_name[r]) < year_end[max(years)]]"
  joined_level_share:
    title: Their anode effects, as a share of those of all potlines
    clause: Baseline emissions, eq. 2.2
    working: true
    formula: >-
      sum(historic_level[r] * r.production for r in joined_history) / sum(r.production for r in joined_history)
      * sum(r.production for r in working_history) / sum(historic_level[r] * r.production for r in working_history)
  joined_electricity:
    title: Their electricity, per tonne
    clause: Baseline emissions, eq. 5
    unit: MWh/t
    working: true
    formula: sum(r.electricity * r.production for r in joined_history) / sum(r.production for r in joined_history)
  promised_lines_at_stake:
    title: About what the potlines that have yet to join add to the baseline
    clause: Baseline emissions, eq. 2.2; Baseline emissions, eq. 5
    per: [year]
    unit: tCO2e
    working: true
    formula: >-
      MP_historic * (max(0, BE_PFCE_CC - BE_PFCE * joined_level_share) + max(0, E_elec_CC - joined_electricity) * EF)

rules:
  baseline_rests_on_joined_lines:
    title: No potline that has yet to join raises the baseline materially
    clause: Baseline emissions, eq. 2.2; Baseline emissions, eq. 5
    finding: CL
    applies: count(joined_history) > 0 and count(joined_history) < count(working_history)
    holds: not is_material(sum(promised_lines_at_stake for year in years) / count(years), sum(ER for year in years) / count(years))
    otherwise: >-
      Potline {unique(historic_name[r] for r in working_history if r not in joined_history)} is to join after the last year
      of monitoring, and its history raises the baseline of the others. Show the contract or the plan for its conversion.
      If there is none, let it join after the credits end, under 'potlines'.
    tonnes: sum(promised_lines_at_stake for year in years)
  technology_is_old_or_new:
    title: A row's technology is the plant's old one or the project's
    clause: Project emissions, eq. 10
    finding: CL
    per: [monitoring]
    applies: given(row.technology)
    holds: row.technology in [project.current_technology, project.project_technology]
    otherwise: >-
      In monitoring, {row}: the technology '{row.technology}' is neither {project.current_technology} nor
      {project.project_technology}. Its cells are taken as {technology_PJ}. Correct it, or beside 'file:' say under
      'values' which of the two the word means.
    tonnes: abs(ER) * row.production / MP
  cells_are_converted:
    title: Cells that earn as new ones do not perform as the old did
    clause: Applicability, first paragraph; Project emissions, eq. 10
    finding: CL
    per: [monitoring]
    applies: not is_old and row.production > 0 and row.electricity >= (1 - least_saving) * E_consumption
    holds: >-
      PE_PFC_potline >= BE_PFCE_CC * row.production
      or project_level < (1 - least_cut) * usual_historic_level
    otherwise: >-
      In monitoring, {row}: anode effects and electricity are much as before the project, yet the cells earn under the
      coefficient of {project.project_technology}. If they are not converted, give the row 'technology:
      {project.current_technology}'. If they are, show when that was done.
    tonnes: BE_PFCE_CC * row.production - PE_PFC_potline
  old_cells_are_as_before:
    title: Old cells do not perform far better than before the project
    help: They are credited with any gain, though the methodology excludes general improvements.
    clause: Applicability, first exclusion; Data and parameters monitored
    finding: CL
    per: [monitoring]
    applies: is_as_baseline and is_counted and row.production > 0
    holds: >-
      historic_rise * project_level >= min(historic_level[r] for r in working_history)
      and row.electricity >= (1 - consistency_tolerance) * min(r.electricity for r in working_history)
    otherwise: >-
      In monitoring, {row}: the old cells have anode effects of {project_level:.2f} and use {row.electricity:.2f} MWh/t. The
      history's best rows have {min(historic_level[r] for r in working_history):.2f} and
      {min(r.electricity for r in working_history):.2f}. Check the figures and the technology, or set
      options.unconverted_cells to neutral, so that old cells earn nothing.
    tonnes: (BE_PFCE_CC + (E_elec_CC - row.electricity) * EF) * row.production - PE_PFC_potline
