# Checks that only `verify` runs. The draft sets no tolerances, so those here are cdmrules' own.
constants:
  consistency_tolerance: {title: Tolerance between two records of one quantity, value: 0.05, clause: Data and parameters monitored}
  outlier_factor: {title: Factor from the median that makes anode effects an outlier, value: 3, clause: Data and parameters monitored}
  electricity_spread: {title: Share from the median that makes electricity an outlier, value: 0.1, clause: Data and parameters monitored}
  benchmark_lag: {title: Years by which a survey may lag, value: 2, clause: Data and parameters not monitored}

figures:
  usual_anode_effects:
    title: Median PFC emissions of the project's rows, per tonne
    clause: Data and parameters monitored
    unit: kg/t
    working: true
    formula: median(EF_CF4_PJ[r] for r in monitoring if r.production > 0)
  usual_electricity:
    title: Median electricity of the project's rows, per tonne
    clause: Data and parameters monitored
    unit: MWh/t
    working: true
    formula: median(r.electricity for r in monitoring if r.production > 0)
  without_source:
    title: Key inputs with no source
    clause: Data and parameters monitored
    working: true
    formula: >-
      (['history'] if any(source(r.production) == '' for r in history) else [])
      + (['benchmarks'] if any(source(b.electricity) == '' for b in benchmarks) else [])
      + (['project_pfc'] if any(given(c.coefficient) and source(c.coefficient) == '' for c in project_pfc) else [])
      + (['monitoring'] if any(source(r.production) == '' for r in monitoring) else [])
      + (['supply'] if any(given(s.grid_ef) and source(s.grid_ef) == '' for s in supply) else [])
      + (['baseline_pfc'] if source(baseline_pfc.manual_termination) == '' and source(baseline_pfc.coefficient) == '' else [])
  not_daily:
    title: Monitored years whose production and anode effects are not given by day
    clause: Data and parameters monitored
    working: true
    formula: "[y for y in monitored_years if any(not given(r.record_days) or r.record_days > 1 for r in monitoring[y])]"
  not_monthly:
    title: Monitored years whose electricity is not given by month
    clause: Data and parameters monitored
    working: true
    formula: >-
      [y for y in monitored_years if not given(supply[y].record_days) or supply[y].record_days > 31
      or any(not given(r.record_days) or r.record_days > 31 for r in monitoring[y])]
  no_efficiency:
    title: Monitored years with no current efficiency
    clause: Data and parameters monitored
    working: true
    formula: "[y for y in monitored_years if any(not given(r.current_efficiency) for r in monitoring[y])]"

rules:
  parameters_are_present:
    title: Every parameter that the equations need is monitored
    clause: Data and parameters monitored
    finding: CL
    audit: true
    per: [year]
    applies: year in monitored_years
    holds: given(supply[year]) and (not project.purchased_green_anodes or given(anodes[year]) and given(transport[year]))
    otherwise: "For {year} there is no row of supply, or none of anodes or transport."
  recorded_daily:
    title: Production and anode effects are recorded daily
    clause: Data and parameters monitored
    finding: CL
    audit: true
    applies: count(monitored_years) > 0
    holds: count(not_daily) == 0
    otherwise: "Production and anode effects must be recorded daily. Show the daily records behind {not_daily}."
  recorded_monthly:
    title: Electricity is recorded monthly
    clause: Data and parameters monitored
    finding: CL
    audit: true
    applies: count(monitored_years) > 0
    holds: count(not_monthly) == 0
    otherwise: "Specific consumption and supply must be recorded monthly. Show the monthly records behind {not_monthly}."
  efficiency_is_recorded:
    title: Current efficiency is recorded
    clause: Data and parameters monitored
    finding: CL
    audit: true
    applies: count(monitored_years) > 0
    holds: count(no_efficiency) == 0
    otherwise: "Current efficiency must be monitored monthly, and is not given for {no_efficiency}."
  campaign_states_anode_effects:
    title: Each campaign states how many anode effects it measured
    clause: Data and parameters monitored
    finding: CL
    audit: true
    per: [project_pfc]
    holds: given(row.anode_effects)
    otherwise: "The campaign of {measured} does not say how many anode effects it measured."
  next_campaign_is_planned:
    title: The campaign stays valid through the next year
    clause: Monitoring procedures
    finding: FAR
    audit: true
    applies: count(monitored_years) > 0 and given(project_pfc)
    holds: year_of(max(c.measured for c in project_pfc)) + 3 > max(monitored_years) + 1
    otherwise: "The last campaign runs out on {add_years(max(c.measured for c in project_pfc), 3)}. Measure again by then."
  benchmarks_are_current:
    title: The benchmarks are updated every year
    clause: Data and parameters not monitored
    finding: CL
    audit: true
    per: [year]
    applies: year in monitored_years
    holds: >-
      all(year - benchmark[year, t].year <= benchmark_lag
      for t in [project.current_technology, project.project_technology, expansion_technology])
    otherwise: "A benchmark used for {year} is over {benchmark_lag} years old. Show that the IAI has published none since."
  supply_matches_consumption:
    title: The electricity supplied matches production times specific consumption
    clause: Data and parameters monitored
    finding: CL
    audit: true
    per: [year]
    holds: abs(supply[year].grid_mwh + supply[year].captive_mwh - electricity_used) <= consistency_tolerance * electricity_used
    otherwise: >-
      In {year} the supply is {supply[year].grid_mwh + supply[year].captive_mwh:,.0f} MWh, but production times specific
      consumption is {electricity_used:,.0f} MWh.
    tonnes: (supply[year].grid_mwh + supply[year].captive_mwh - electricity_used) * EF
  anodes_carried_match:
    title: The anodes carried match the anodes used
    clause: Data and parameters monitored
    finding: CL
    audit: true
    per: [year]
    applies: project.purchased_green_anodes
    holds: abs(anodes_carried - anodes[year].consumption) <= consistency_tolerance * anodes[year].consumption
    otherwise: "In {year}, {anodes_carried:,.0f} t of anodes were carried, and {anodes[year].consumption:,.0f} t used."
  key_inputs_have_sources:
    title: Key inputs name their source
    clause: Data and parameters monitored
    finding: CL
    audit: true
    holds: count(without_source) == 0
    otherwise: "No source is named for: {without_source}. Add 'source:' to the rows or beside 'file:'."
  anode_effects_are_usual:
    title: No row's anode effects are an outlier
    clause: Data and parameters monitored
    finding: CL
    audit: true
    per: [monitoring]
    applies: row.production > 0
    holds: EF_CF4_PJ <= outlier_factor * usual_anode_effects and usual_anode_effects <= outlier_factor * EF_CF4_PJ
    otherwise: "{row}: CF4 of {EF_CF4_PJ:.4f} kg/t is an outlier, against a median of {usual_anode_effects:.4f}."
  electricity_is_usual:
    title: No row's electricity is an outlier
    clause: Data and parameters monitored
    finding: CL
    audit: true
    per: [monitoring]
    applies: row.production > 0
    holds: abs(row.electricity - usual_electricity) <= electricity_spread * usual_electricity
    otherwise: "{row}: {row.electricity} MWh/t is an outlier, against a median of {usual_electricity}."
