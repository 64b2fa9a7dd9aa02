# Checks that only `verify` runs.
figures:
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
    per: [project_pfc]
    applies: count(monitored_years) > 0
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
    applies: year in monitored_years and benchmark_age <= stale_after  # an older one is raised by `assess`
    holds: benchmark_age <= benchmark_lag
    otherwise: "A benchmark used for {year} is over {benchmark_lag} years old. Show that the IAI has published none since."
  key_inputs_have_sources:
    title: Key inputs name their source
    clause: Data and parameters monitored
    finding: CL
    audit: true
    holds: count(without_source) == 0
    otherwise: "No source is named for: {without_source}. Add 'source:' to the rows or beside 'file:'."
