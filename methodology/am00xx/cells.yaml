# Old and new cells side by side: which a row holds, and from which day it counts.
figures:
  names_technology:
    title: The row names a technology that is known
    clause: Project emissions, eq. 10
    per: [monitoring]
    working: true
    formula: given(row.technology) and given(technologies[row.technology])
  is_old:
    title: The row's cells are not converted
    clause: Project emissions, eq. 10
    per: [monitoring]
    working: true
    formula: names_technology and row.technology != project.project_technology
  is_as_baseline:
    title: The row's cells are those of the baseline
    clause: Project emissions, eq. 10
    per: [monitoring]
    working: true
    formula: is_old and row.technology == project.current_technology
  technology_PJ:
    title: The technology of a row's cells
    clause: Project emissions, eq. 10
    per: [monitoring]
    working: true
    formula: row.technology if is_old else project.project_technology
  has_old_cells:
    title: Old cells run in the year
    clause: Project emissions, eq. 10
    per: [year]
    working: true
    formula: any(is_old[r] for r in monitoring[year])
  new_rows:
    title: The rows of the new cells
    clause: Leakage, eq. 12
    per: [year]
    working: true
    formula: "[r for r in monitoring[year] if not is_old[r]]"
  year_end:
    title: The day after the year
    clause: Data and parameters monitored
    per: [year]
    working: true
    formula: new_year(year + 1)
  counts_from:
    title: The day from which a row is inside the project
    help: Old cells are outside until their potline joins. New cells are always inside, so a bad start-up cannot be left out.
    clause: Project boundary
    per: [monitoring]
    working: true
    formula: max(new_year(year), joining_day(potline_name)) if is_old and given(potlines[potline_name].joined) else new_year(year)
  is_counted:
    title: The row counts in the baseline and in the project
    clause: Project boundary
    per: [monitoring]
    working: true
    formula: not is_old or counts_from < year_end and options.unconverted_cells == 'counted'
  counted_rows:
    title: The rows that count
    clause: Project boundary
    per: [year]
    working: true
    formula: "[r for r in monitoring[year] if is_counted[r]]"
  MP_old:
    title: Production of the old cells, in potlines that have joined
    symbol: MP_{old}
    clause: Baseline emissions, eq. 2.1
    per: [year]
    unit: t
    working: true
    formula: >-
      sum(during(r.production, counts_from[r], year_end) for r in monitoring[year] if is_old[r] and counts_from[r] < year_end)
  MP_new:
    title: Production of the new cells
    symbol: MP_{new}
    clause: Leakage, eq. 12
    per: [year]
    unit: t
    working: true
    formula: sum(r.production for r in new_rows) if has_old_cells else MP
