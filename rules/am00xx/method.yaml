constants:
  least_anode_effects: {title: Anode effects that a campaign must measure, value: 15, clause: Data and parameters monitored}
  campaign_length:
    title: Days by which two dates of one campaign may differ
    help: The draft sets no figure. This one is cdmrules' own.
    value: 7
    clause: Monitoring procedures
  long_anode_effect: {title: Duration above which Tabereaux is advised, value: 2, unit: min, clause: "Baseline emissions, eq. 3.1"}

figures:
  baseline_measured:
    title: Date of the baseline's campaign
    clause: Monitoring procedures
    working: true
    formula: of_linked(baseline_pfc.coefficient, 'campaign_date', baseline_pfc.measured)
  campaigns_overdue:
    title: Campaigns that still hold when they are over three years old
    clause: Monitoring procedures
    per: [monitoring]
    working: true
    formula: >-
      [during(campaign.measured, day, new_year(year + 1)) for day in stage_starts if has_campaign
      and add_years(during(campaign.measured, day, new_year(year + 1)), 3)
      < min(last_day, add_days(min(d for d in stage_limits if d > day), -1))]

equations:
  suits_kill_practice:
    title: Overvoltage goes with slow kills, and a slope with fast ones
    clause: Baseline emissions, choice of method
    takes: {method: text, kill_practice: text}
    formula: (method == 'overvoltage') == (kill_practice == 'slow')

rules:
  tier_is_allowed:
    title: Tier 2 is used only where at least 95% of anode effects are terminated by hand
    margins:
      - vary: [baseline_pfc.manual_termination]
        step: 0.001
        when: baseline_pfc.tier != '3'
        says: "Tier 2 fails if manual termination is {turn:.1%} or less; it is {present * 100}%."
        otherwise: "Tier 2 needs manual termination of {turn:.1%}; it is {present * 100}%."
    clause: Baseline emissions, choice of tier
    gate: method
    holds: available(baseline_pfc.tier) and (baseline_pfc.tier == '3' or baseline_pfc.manual_termination >= 0.95)
    reason: >-
      {'Tier 3 is always allowed' if baseline_pfc.tier == '3'
      else 'Tier 2 is allowed, as at least 95% of anode effects are terminated by hand'}.
    otherwise: >-
      Only {baseline_pfc.manual_termination:.2%} of anode effects are terminated by hand. Tier 2 needs 95%, so the
      baseline must be measured at Tier 3.
  tier_3_is_measured:
    title: A Tier 3 baseline has its campaign, with its date and the number of anode effects
    clause: Monitoring procedures; Data and parameters monitored
    gate: method
    applies: baseline_pfc.tier == '3'
    holds: available(baseline_measured) and baseline_pfc.anode_effects > 0
    reason: "The baseline was measured on {baseline_measured}, over {baseline_pfc.anode_effects} anode effects."
    otherwise: A campaign with no anode effect measures no coefficient. Correct baseline_pfc.anode_effects, or measure again.
  method_has_coefficient:
    title: The method has a coefficient for the technology
    clause: Baseline emissions, Tier 2 table
    gate: method
    holds: >-
      available(baseline_pfc.method) and (baseline_pfc.tier == '3' or baseline_pfc.method != 'overvoltage'
      or technologies[project.current_technology].prebake)
    reason: "The baseline uses the {baseline_pfc.method} method."
    otherwise: "{project.current_technology} has no Tier 2 overvoltage coefficient. Use the slope method, or Tier 3."

  baseline_suits_kill_practice:
    title: The baseline's method suits the way anode effects are killed
    clause: Baseline emissions, choice of method
    finding: CL
    applies: given(baseline_pfc.kill_practice)
    holds: suits_kill_practice(baseline_pfc.method, baseline_pfc.kill_practice)
    otherwise: "The baseline's {baseline_pfc.method} method does not suit a {baseline_pfc.kill_practice} kill practice."
  campaign_suits_kill_practice:
    title: Each campaign's method suits the way anode effects are killed
    clause: Baseline emissions, choice of method
    finding: CL
    per: [project_pfc]
    applies: given(row.kill_practice)
    holds: suits_kill_practice(row.method, row.kill_practice)
    otherwise: "The {row.method} method of the campaign of {measured} does not suit a {row.kill_practice} kill practice."
  anode_effects_are_short:
    title: The plain slope is used for anode effects of up to 2 minutes
    clause: Baseline emissions, eq. 3.1
    finding: note
    applies: baseline_pfc.method == 'slope'
    holds: all(r.aed <= long_anode_effect for r in historic_rows[baseline_year])
    otherwise: "Anode effects in {baseline_year} last over 2 minutes, for which the draft advises 'method: tabereaux'."
  baseline_is_measured_first:
    title: A Tier 3 baseline is measured before the project
    clause: Monitoring procedures
    finding: CAR
    applies: baseline_pfc.tier == '3'
    holds: baseline_measured <= project.start
    otherwise: "The baseline was measured on {baseline_measured}, after the project's start."
  baseline_is_recent:
    title: A Tier 3 baseline is not measured before the historic years
    clause: Baseline emissions, period of data
    finding: CAR
    applies: baseline_pfc.tier == '3'
    holds: baseline_measured >= history_start
    otherwise: >-
      The baseline was measured on {baseline_measured}, and the draft asks for data of the three years before the project,
      from {history_start}. Give a campaign of those years, or take Tier 2 if it is allowed.
  baseline_file_agrees:
    title: The baseline's campaign file is of the old cells, and of the date stated
    clause: Monitoring procedures
    finding: CAR
    applies: baseline_pfc.tier == '3'
    holds: >-
      of_linked(baseline_pfc.coefficient, 'campaign_technology', project.current_technology) == project.current_technology
      and (not given(baseline_pfc.measured) or abs(days_between(baseline_measured, baseline_pfc.measured)) <= campaign_length)
    otherwise: >-
      The file that baseline_pfc.coefficient names is a campaign of {baseline_measured} on
      {of_linked(baseline_pfc.coefficient, 'campaign_technology', project.current_technology)} cells. The baseline needs
      one on {project.current_technology}, of the date in baseline_pfc.measured. Correct the date, or name the right file.
  campaign_is_on_new_cells:
    title: Each campaign of a monitored project measures its new cells
    clause: Monitoring procedures
    finding: CAR
    per: [project_pfc]
    applies: count(monitored_years) > 0
    holds: >-
      measured >= project.start
      and of_linked(row.coefficient, 'campaign_technology', project.project_technology) == project.project_technology
    otherwise: >-
      The campaign of {measured} is not on the project's {project.project_technology} cells:
      {'it is dated before the project starts' if measured < project.start else 'its file names another technology'}. The
      years that would use it are unknown. Correct it, or take it out of project_pfc.
  campaign_date_agrees:
    title: A campaign's date is that of the file that it names
    clause: Monitoring procedures
    finding: CAR
    per: [project_pfc]
    holds: abs(days_between(of_linked(row.coefficient, 'campaign_date', measured), measured)) <= campaign_length
    otherwise: >-
      project_pfc dates a campaign {measured}, and the file that it names says
      {of_linked(row.coefficient, 'campaign_date', measured)}. Correct the date, or name the right file.
  baseline_has_enough_anode_effects:
    title: A Tier 3 baseline measures at least 15 anode effects
    clause: Data and parameters monitored
    finding: CAR
    applies: baseline_pfc.tier == '3' and given(baseline_pfc.anode_effects)
    holds: baseline_pfc.anode_effects >= least_anode_effects
    otherwise: "The baseline's campaign measured {baseline_pfc.anode_effects} anode effects; at least 15 are needed."
  campaign_has_enough_anode_effects:
    title: Each campaign measures at least 15 anode effects
    clause: Data and parameters monitored
    finding: CAR
    per: [project_pfc]
    holds: row.anode_effects >= least_anode_effects
    otherwise: "The campaign of {measured} measured {row.anode_effects} anode effects; at least 15 are needed."
  campaign_is_measured:
    title: Each monitored year has a measurement campaign
    clause: Monitoring procedures
    finding: CAR
    per: [year]
    applies: year in monitored_years
    holds: all(has_campaign[r] for r in new_rows)
    otherwise: "No campaign was measured by the end of {year}, so Tier 2 is used at its upper limit."
  campaign_is_recent:
    title: The campaign in use is at most three years old
    clause: Monitoring procedures
    finding: CAR
    per: [year]
    applies: year in monitored_years
    holds: all(count(campaigns_overdue[r]) == 0 for r in monitoring[year])
    otherwise: >-
      In {year} the campaign of {min(day for r in monitoring[year] for day in campaigns_overdue[r])} is still used when it
      is over three years old. A new one is due.
  ratio_is_measured:
    title: Each campaign measures C2F6
    clause: Project emissions, eq. 10
    finding: note
    per: [project_pfc]
    holds: given(row.c2f6_ratio)
    otherwise: "The campaign of {measured} gives no C2F6 ratio, so the default of 1/10 is applied."
  baseline_ratio_is_measured:
    title: A Tier 3 baseline measures C2F6
    clause: Baseline emissions, eq. 2.2
    finding: note
    applies: baseline_pfc.tier == '3'
    holds: given(baseline_pfc.c2f6_ratio)
    otherwise: The baseline's campaign gives no C2F6 ratio, so the default of 1/10 is applied.
  slope_is_plausible:
    title: A slope is not mistaken for an overvoltage coefficient
    clause: Baseline emissions, eq. 3
    finding: error
    help: Slopes lie near 0.1 (kg CF4/t)/(min/cell-day). Check the figure and the method.
    applies: baseline_pfc.tier == '3' and baseline_pfc.method == 'slope'
    holds: baseline_pfc.coefficient <= 1
    otherwise: "a baseline slope of {baseline_pfc.coefficient} is above 1."
  benchmark_uses_same_gwp:
    title: The benchmarks use the case's global warming potentials
    clause: Data and parameters not monitored
    finding: error
    help: Totals of two gases cannot be converted. Give benchmarks in the case's set, or change options.gwp.
    per: [benchmarks]
    applies: given(row.gwp)
    holds: row.gwp == options.gwp
    otherwise: "the {technology} benchmark of {year} is in {row.gwp} potentials, and the case uses {options.gwp}."
  days_lie_in_year:
    title: The days that a row covers lie in its year
    clause: Data and parameters monitored
    finding: error
    help: Correct first_day or last_day.
    per: [year]
    holds: year_of(first_day) == year and year_of(last_day) == year and days_covered > 0
    otherwise: "the rows for {year} run from {first_day} to {last_day}."
