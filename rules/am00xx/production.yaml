# Cross-checks of production and electricity. Output is compared by the day, so that a part year is no outlier.
figures:
  historic_output:
    title: A historic row's production for a day
    clause: Data and parameters monitored
    per: [history]
    unit: t
    working: true
    formula: &daily >-
      row.production / max(1, days_between(row.first_day if given(row.first_day) else new_year(year),
      add_days(row.last_day, 1) if given(row.last_day) else new_year(year + 1)))
  project_output:
    title: A project row's production for a day
    clause: Data and parameters monitored
    per: [monitoring]
    unit: t
    working: true
    formula: *daily
  working_history:
    title: The rows of the historic years that made metal
    clause: Data and parameters monitored
    working: true
    formula: "[r for r in history if is_historic[r] and r.production > 0]"
  best_other_history:
    title: The potline's highest daily production in another historic year
    clause: Data and parameters monitored
    per: [history]
    unit: t
    working: true
    formula: max((historic_output[r] for r in working_history if r.potline == potline and r.year != year), default=0)
  best_other_year:
    title: The potline's highest daily production in another year, history included
    clause: Data and parameters monitored
    per: [monitoring]
    unit: t
    working: true
    formula: >-
      max([historic_output[r] for r in working_history if r.potline == written_label(row)]
      + [daily_output[r] for r in monitoring if written_label(r) == written_label(row) and r.year != year], default=0)
  usual_history:
    title: Median production of the historic years
    clause: Data and parameters monitored
    unit: t
    working: true
    formula: median(MP_history for historic_year in historic_years)
  historic_premium:
    title: What a tonne of aluminium earns more on the historic capacity than on the expanded
    clause: Baseline emissions, eq. 2; Baseline emissions, eq. 5
    per: [year]
    unit: tCO2e/t
    working: true
    formula: BE_PFCE_CC - BE_IAI_EC + (E_elec_CC - E_benchmark_EC) * EF
  usual_electricity:
    title: Median electricity of the project's rows, per tonne
    clause: Data and parameters monitored
    unit: MWh/t
    working: true
    formula: median(r.electricity for r in monitoring if r.production > 0 and not is_old[r])
  usual_historic_electricity:
    title: Median electricity of the historic rows, per tonne
    clause: Data and parameters monitored
    unit: MWh/t
    working: true
    formula: median(r.electricity for r in working_history)
  electricity_supplied:
    title: Electricity supplied to the pots
    clause: Data and parameters monitored
    per: [year]
    unit: MWh
    working: true
    formula: supply[year].grid_mwh + supply[year].captive_mwh - (supply[year].other_mwh if given(supply[year].other_mwh) else 0)
  other_share:
    title: Share of the supply that goes to other users
    clause: Data and parameters monitored
    per: [year]
    working: true
    formula: 1 - electricity_supplied / (supply[year].grid_mwh + supply[year].captive_mwh) if electricity_supplied > 0 else 0
  other_use_at_stake:
    title: Emissions of other use beyond half as much again as in the year with the least
    clause: Project emissions, electricity
    per: [year]
    unit: tCO2e
    working: true
    formula: >-
      (other_share - historic_rise * min(other_share[y] for y in years))
      * (supply[year].grid_mwh + supply[year].captive_mwh) * EF
  electricity_of_pots:
    title: Electricity that all the pots used, those that do not count included
    clause: Data and parameters monitored
    per: [year]
    unit: MWh
    working: true
    formula: sum(r.production * r.electricity for r in monitoring[year])
  supply_at_stake:
    title: Either power that the project does not answer for, or metal that it had no power to make
    clause: Project emissions, electricity
    per: [year]
    unit: tCO2e
    working: true
    formula: >-
      (electricity_supplied - electricity_of_pots) * EF if electricity_supplied >= electricity_of_pots
      else ER * (1 - electricity_supplied / electricity_of_pots)
  leeway:
    title: Factor by which an undated amount may miss the dated records of a part year
    help: For a part year such an amount is shared out by days, and output need not be even.
    clause: Data and parameters monitored
    per: [year]
    working: true
    formula: outlier_factor if days_covered < 365 and all(given(r.record_days) for r in monitoring[year]) else 1
  supply_leeway:
    title: That factor for the supply
    clause: Data and parameters monitored
    per: [year]
    working: true
    formula: 1 if given(supply[year].record_days) else leeway

rules:
  supply_matches_consumption:
    title: The electricity supplied matches production times specific consumption
    clause: Data and parameters monitored
    finding: CL
    per: [year]
    holds: >-
      electricity_supplied >= (1 - consistency_tolerance) * electricity_of_pots / supply_leeway
      and electricity_supplied <= (1 + consistency_tolerance) * electricity_of_pots * supply_leeway
    otherwise: >-
      In {year}, grid_mwh and captive_mwh in supply{', less other_mwh,' if given(supply[year].other_mwh) else ''} come to
      {electricity_supplied:,.0f} MWh, but production times
      electricity in monitoring is {electricity_of_pots:,.0f} MWh; cdmrules' own tolerance is {consistency_tolerance:.0%}.
      {'Check for a potline or month left out of monitoring, too low a figure there, or supply to other users.'
      if electricity_supplied > electricity_of_pots
      else 'Check for a zero too many or a row counted twice in monitoring, or a source left out of supply.'}
    tonnes: supply_at_stake
  supply_is_explained:
    title: What the supply and the pots' consumption differ by is not material
    help: A small share of the supply can be a large share of the credits.
    clause: Project emissions, electricity
    finding: CL
    per: [year]
    applies: supply_matches_consumption and supply_leeway == 1 and credited_share > 0
    holds: not is_material(supply_at_stake, ER)
    otherwise: >-
      In {year}, supply holds {abs(electricity_supplied - electricity_of_pots):,.0f} MWh
      {'more' if electricity_supplied > electricity_of_pots else 'less'} than production times electricity in
      monitoring explains. That is {supply_at_stake:,.0f} tCO2e, against reductions of {ER:,.0f}.
      {'If it went to other users, give it as other_mwh in supply. If the pots took it, as in a strike, raise electricity in monitoring so that the year holds it.'
      if electricity_supplied > electricity_of_pots else 'Check production, and whether a source is left out of supply.'}
    tonnes: supply_at_stake
  other_use_is_steady:
    title: What other users take does not jump
    help: Power that is booked to them leaves the project's emissions.
    clause: Project emissions, electricity
    finding: CL
    per: [year]
    applies: given(supply[year].other_mwh) and credited_share > 0
    holds: not is_material(other_use_at_stake, ER)
    otherwise: >-
      In {year}, other_mwh is {other_share:.1%} of the supply, against {min(other_share[y] for y in years):.1%} in another
      year. Show the other users' meter readings, or raise electricity in monitoring by what the pots took.
    tonnes: other_use_at_stake
  other_use_has_a_source:
    title: Material use by others rests on a record
    clause: Project emissions, electricity
    finding: CL
    audit: true
    per: [year]
    applies: given(supply[year].other_mwh) and credited_share > 0 and is_material(supply[year].other_mwh * EF, ER)
    holds: source(supply[year].other_mwh) != ''
    otherwise: >-
      In {year}, {supply[year].other_mwh:,.0f} MWh are booked to other users, and so to no project emissions. Give the
      source of other_mwh, such as their meters.
    tonnes: supply[year].other_mwh * EF

  historic_output_is_usual:
    title: No historic row makes far more than its potline's other years
    clause: Data and parameters not monitored
    finding: CL
    per: [history]
    applies: is_historic and best_other_history > 0
    holds: historic_output <= historic_rise * best_other_history
    otherwise: >-
      In history, {row}: production of {row.production:,.0f} t is, by the day, {historic_output / best_other_history:.1f} times that
      of the best other historic year; cdmrules' own limit is {historic_rise}. It can set the historic capacity. Check for
      a zero too many, or a total in place of one potline.
    tonnes: >-
      sum(historic_premium[y] * max(0, MP_historic[y] - MP_capacity[y] / MP_CC
      * max(usual_history, MP_CC - row.production * (1 - best_other_history / historic_output))) for y in years)
  historic_year_is_whole:
    title: No historic year makes far less than the others
    clause: Data and parameters not monitored
    finding: CL
    per: [historic_year]
    holds: MP_history * outlier_factor >= usual_history
    otherwise: >-
      In history, production for {historic_year} is {MP_history:,.0f} t, against a median of {usual_history:,.0f};
      cdmrules' own limit is a factor of {outlier_factor}. Check for a lost zero, or potlines or months left out.
    tonnes: >-
      sum((E_elec_CC[y] - min(E_elec_CC[y], usual_historic_electricity)) * MP_historic[y] * EF[y] for y in years)
  output_fits_capacity:
    title: A year's production is within reach of the historic potlines
    clause: Step 1, expanded capacity
    finding: CL
    per: [year]
    applies: MP_capacity > 0
    holds: MP <= project_rise * MP_capacity
    otherwise: >-
      In monitoring, production for {year} is {MP:,.0f} t, or {MP / MP_capacity:.1f} times the historic capacity for those
      days; cdmrules' own limit for existing potlines is {project_rise}. Check for a zero too many, a row counted twice
      or a new potline, and check the unit in history.
    tonnes: ER * (1 - MP_capacity / MP)
  potline_output_is_usual:
    title: No potline makes far more than in its other years
    clause: Data and parameters monitored
    finding: CL
    per: [monitoring]
    applies: potline_name != '' and best_other_year > 0 and output_fits_capacity
    holds: project_output <= project_rise * best_other_year
    otherwise: >-
      In monitoring, {row}: production of {row.production:,.0f} t is, by the day, {project_output / best_other_year:.1f} times that of
      the potline's best other year; cdmrules' own limit is {project_rise}. Check for a zero too many, or a total in
      place of one potline.
    tonnes: ER * row.production / MP * (1 - best_other_year / project_output)
  capacity_is_used:
    title: In some year the project comes near the historic capacity
    clause: Baseline emissions, eq. 2
    finding: CL
    holds: any(MP * gross_factor >= MP_capacity for year in years)
    otherwise: >-
      In every year, production in monitoring is less than the historic capacity of {MP_CC:,.0f} t a year by over
      cdmrules' own factor of {gross_factor}. Check that history and monitoring cover the same potlines in the same unit,
      and give a part year its first_day and last_day.
    tonnes: sum(historic_premium * MP_historic for year in years)

  electricity_is_usual:
    title: No row's electricity is an outlier
    help: The old cells explain a high figure while they are replaced, and the new cells' benchmark a low one.
    clause: Data and parameters monitored
    finding: CL
    per: [monitoring]
    applies: row.production > 0 and not is_old
    holds: >-
      abs(row.electricity - usual_electricity) <= electricity_spread * usual_electricity
      or row.electricity <= E_consumption
      and row.electricity >= (1 - consistency_tolerance) * benchmark[year, project.project_technology].electricity
    otherwise: >-
      In monitoring, {row}: electricity is {row.electricity} MWh/t, against a median of {usual_electricity}; cdmrules' own limit is
      {electricity_spread:.0%}. Check for a wrong digit.
    tonnes: (usual_electricity - row.electricity) * row.production * EF
  electricity_is_attainable:
    title: The project's electricity is not far below the benchmark of its technology
    clause: Data and parameters monitored
    finding: CL
    per: [year]
    applies: MP_new > 0
    holds: E_project >= best_electricity * benchmark[year, project.project_technology].electricity
    otherwise: >-
      In monitoring, electricity for {year} is {E_project:.2f} MWh/t, and the benchmark for {project.project_technology} is
      {benchmark[year, project.project_technology].electricity}; cdmrules' own limit is {best_electricity:.0%} of it.
      Check both for a wrong digit, and that the figure is for alternating current.
    tonnes: (benchmark[year, project.project_technology].electricity - E_project) * MP_new * EF
  historic_electricity_is_usual:
    title: No historic row's electricity is an outlier
    clause: Data and parameters not monitored
    finding: CL
    per: [history]
    applies: is_historic and row.production > 0
    holds: abs(row.electricity - usual_historic_electricity) <= electricity_spread * usual_historic_electricity
    otherwise: >-
      In history, {row}: electricity is {row.electricity} MWh/t, against a median of {usual_historic_electricity}; cdmrules' own limit
      is {electricity_spread:.0%}. Check for a wrong digit.
    tonnes: >-
      sum(MP_historic[y] * EF[y] * (E_elec_CC[y] - min(benchmark[y, project.current_technology].electricity,
      E_consumption - (row.electricity - usual_historic_electricity) * row.production
      / sum(r.production for r in working_history))) for y in years)
