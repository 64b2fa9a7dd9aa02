# Cross-checks of the IAI's survey figures, which the user copies in.
figures:
  compared_technologies:
    title: The technologies whose benchmarks the equations read
    clause: Data and parameters not monitored
    working: true
    formula: unique([project.current_technology, project.project_technology, expansion_technology])
  oldest_benchmark:
    title: The oldest benchmark that a year uses
    clause: Data and parameters not monitored
    per: [year]
    working: true
    formula: argmin((benchmark[year, t], benchmark[year, t].year) for t in compared_technologies)
  benchmark_age:
    title: Its age; for a forecast, at the project's start
    clause: Data and parameters not monitored
    per: [year]
    working: true
    formula: (year if year in monitored_years else start_year) - oldest_benchmark.year
  years_served:
    title: The years that use a benchmark
    clause: Data and parameters not monitored
    per: [benchmarks]
    working: true
    formula: "[y for y in years if technology in compared_technologies and benchmark[y, technology].year == year]"
  earlier_benchmarks:
    title: The technology's earlier benchmarks, the latest first
    clause: Data and parameters not monitored
    per: [benchmarks]
    working: true
    formula: ranked((b, b.year) for b in benchmarks if b.technology == technology and b.year < year)
  previous_benchmark:
    title: The latest of them
    clause: Data and parameters not monitored
    per: [benchmarks]
    working: true
    formula: first(earlier_benchmarks)
  reductions_served:
    title: Reductions of the years that use a benchmark
    clause: Data and parameters not monitored
    per: [benchmarks]
    unit: tCO2e
    working: true
    formula: sum(ER[y] for y in years_served)

rules:
  best_plants_beat_average:
    title: The best 20% of plants emit no more than the average
    clause: Data and parameters not monitored
    finding: CAR
    per: [benchmarks]
    holds: row.pfc_top20 <= row.pfc_average
    otherwise: >-
      In benchmarks, {row}: pfc_top20 is {row.pfc_top20}, above the pfc_average of {row.pfc_average}, and the best plants cannot emit more
      than the average. Check for swapped columns or a misplaced decimal point.
  average_is_near_best_plants:
    title: The average that caps the baseline is not far above the best 20%
    clause: Data and parameters not monitored
    finding: CL
    per: [benchmarks]
    applies: technology == project.current_technology and count(years_served) > 0 and row.pfc_top20 > 0
    holds: row.pfc_average <= survey_spread * row.pfc_top20
    otherwise: >-
      In benchmarks, {row}: pfc_average is {row.pfc_average}, or {row.pfc_average / row.pfc_top20:.0f} times pfc_top20; cdmrules' own limit
      is {survey_spread}. It caps the baseline, so check both for a misplaced decimal point.
    tonnes: sum(BE_PFC_CC[y] for y in years_served)
  benchmark_pfc_is_steady:
    title: A survey's PFC figures are near those of the one before
    clause: Data and parameters not monitored
    finding: CL
    per: [benchmarks]
    applies: count(years_served) > 0 and count(earlier_benchmarks) > 0 and best_plants_beat_average
    holds: >-
      within_factor(number(row.pfc_average, 'tCO2e/t'), number(previous_benchmark.pfc_average, 'tCO2e/t'), outlier_factor)
      and within_factor(number(row.pfc_top20, 'tCO2e/t'), number(previous_benchmark.pfc_top20, 'tCO2e/t'), outlier_factor)
    otherwise: >-
      In benchmarks, {row}: pfc_average or pfc_top20 differs from that of {previous_benchmark.year} by over cdmrules' own factor of
      {outlier_factor}. Check both rows for a misplaced decimal point or another unit.
    tonnes: sum(BE_PFC[y] for y in years_served)
  benchmark_electricity_is_steady:
    title: A survey's electricity is near that of the one before
    clause: Data and parameters not monitored
    finding: CL
    per: [benchmarks]
    applies: count(years_served) > 0 and count(earlier_benchmarks) > 0
    holds: abs(row.electricity - previous_benchmark.electricity) <= electricity_spread * previous_benchmark.electricity
    otherwise: >-
      In benchmarks, {row}: electricity is {row.electricity} MWh/t, against {previous_benchmark.electricity} in {previous_benchmark.year};
      cdmrules' own limit is {electricity_spread:.0%}. Check both rows for a wrong digit.
    tonnes: reductions_served
  benchmarks_keep_step:
    title: A survey is entered for every technology that is compared
    clause: Data and parameters not monitored
    finding: CL
    per: [benchmarks]
    applies: count(years_served) > 0
    holds: year - oldest_benchmark[min(years_served)].year <= benchmark_lag
    otherwise: >-
      benchmarks has {technology} for {year}, but {oldest_benchmark[min(years_served)].technology} only for
      {oldest_benchmark[min(years_served)].year}; cdmrules' own limit is {benchmark_lag} years apart. Add the missing row.
    tonnes: reductions_served
  benchmarks_are_not_stale:
    title: The benchmarks are not stale
    clause: Data and parameters not monitored
    finding: CL
    per: [year]
    applies: year in monitored_years or year == min(years)
    holds: benchmark_age <= stale_after
    otherwise: >-
      {year} uses the {oldest_benchmark.technology} benchmark of {oldest_benchmark.year}, which is over {stale_after} years
      old (cdmrules' own limit). The draft asks for the IAI's latest survey each year. Add its rows to benchmarks, or show
      that there is none.
    tonnes: ER
