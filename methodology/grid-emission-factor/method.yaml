# Step 3: which method the grid allows, and for which years.
inputs:
  vintage:
    title: When the operating margin is fixed
    nature: design
    clause: "TOOL07 v07.0, para. 42"
    type: choice
    choices: {ex_ante: "Once, from three years", ex_post: "Each year, from one year"}
    default: ex_ante
    ex_ante: yes
  project_year: {title: Year for which an ex-post margin is worked out, clause: "TOOL07 v07.0, para. 42; TOOL07 v07.0, para. 43", type: year}
  low_cost_average:
    title: How the share of low-cost sources is averaged
    nature: design
    clause: "TOOL07 v07.0, para. 40"
    type: choice
    choices:
      totals: Five years' low-cost generation over five years' total
      shares: The mean of five yearly shares
      long_term_hydro: With hydro power at its mean over 15 years or more
    default: totals

tables:
  hydro_history:
    title: Hydro generation over 15 years or more, up to the latest
    nature: past
    clause: "TOOL07 v07.0, para. 40"
    key: [year]
    optional: true
    columns:
      year: {title: Year, type: year}
      generation: {title: Net generation of all hydro plants, unit: MWh, min: 0, max: 1e10}
  load_range:
    title: Lowest and highest hourly load of each year
    nature: past
    clause: "TOOL07 v07.0, para. 10; TOOL07 v07.0, para. 40; TOOL07 v07.0, para. 61"
    key: [year]
    optional: true
    columns:
      year: {title: Year, type: year}
      lowest: {title: Lowest load, unit: MW, min: 0, max: 5000000, also: [LASL]}
      highest: {title: Highest load, unit: MW, min: 0, max: 5000000, also: [HASL]}

dimensions:
  year: {title: Year, labels: years}

interpretations:
  long_term_hydro:
    title: The long-term mean of hydro power
    clause: "TOOL07 v07.0, para. 40"
    reason: >-
      The text gives no formula. In each of the last five years the long-term mean replaces that year's hydro generation,
      and the grid's total stays as it was.
    affects: [hydro_shift]

figures:
  is_fixed_ex_ante:
    title: The grid's data are fixed for the crediting period
    clause: "TOOL07 v07.0, para. 42"
    working: true
    formula: vintage == 'ex_ante'
  last_year:
    title: The latest year
    clause: "TOOL07 v07.0, para. 42"
    working: true
    formula: max(u.year for u in units if u.counts_as != 'off_grid' and not is_planned[u])
  years:
    title: The last three years
    clause: "TOOL07 v07.0, para. 42"
    working: true
    formula: >-
      sorted(unique(u.year for u in units if last_year - 3 < u.year and u.year <= last_year)) if uses_units or uses_sample else []
  margin_years:
    title: The years of the operating margin
    clause: "TOOL07 v07.0, para. 42; TOOL07 v07.0, para. 43"
    working: true
    formula: "[y for y in years if uses_units and (y == last_year or vintage == 'ex_ante' and operating_margin != 'dispatch')]"
  share_years:
    title: The last five years
    clause: "TOOL07 v07.0, para. 40"
    working: true
    formula: unique(u.year for u in units if u.year > last_year - 5 and u.year <= last_year and u.counts_as != 'off_grid')
  share_units:
    title: The rows of those years, without off-grid plants
    clause: "TOOL07 v07.0, para. 40"
    working: true
    formula: "[u for u in units if u.year in share_years and u.counts_as != 'off_grid']"
  hydro_shift:
    title: What the long-term mean adds to the hydro generation of those years
    clause: "TOOL07 v07.0, para. 40"
    unit: MWh
    working: true
    formula: >-
      provided(sum(sum(h.generation for h in hydro_history) / count(hydro_history) - hydro_history[y].generation
      for y in share_years), hydro_record_is_long)
  low_cost_share:
    title: Share of low-cost and must-run sources, over the last five years
    clause: "TOOL07 v07.0, para. 40"
    format: ".1%"
    applies: uses_units
    cases:
      - when: low_cost_average == 'shares'
        then: >-
          sum(sum(supplied[u] for u in share_units if u.year == y and must_run[u])
          / sum(supplied[u] for u in share_units if u.year == y) for y in share_years) / count(share_years)
      - then: >-
          (sum(supplied[u] for u in share_units if must_run[u]) + (hydro_shift if low_cost_average == 'long_term_hydro' else 0))
          / sum(supplied[u] for u in share_units)
  lowest_load:
    title: Lowest load of a year
    clause: "TOOL07 v07.0, para. 10"
    per: [year]
    unit: MW
    working: true
    formula: load_range[year].lowest if given(load_range[year]) else min(h.load for h in load[year])
  has_lowest_loads:
    title: The lowest load of each of three years is known
    clause: "TOOL07 v07.0, para. 40"
    working: true
    formula: count(year for year in years if given(load_range[year]) or given(load[year]) and load_is_hourly) == 3
  low_cost_is_base_load:
    title: Over three years, low-cost sources supply less on average than the lowest load
    clause: "TOOL07 v07.0, para. 40"
    working: true
    formula: >-
      has_lowest_loads
      and sum(number(low_cost_generation, 'MWh') for year in years) / number(year_hours, 'h')
      < sum(number(lowest_load, 'MW') for year in years)
  load_is_flat:
    title: The lowest load is at least a third of the highest
    clause: "TOOL07 v07.0, para. 61"
    working: true
    formula: all(given(load_range[y]) and 3 * load_range[y].lowest >= load_range[y].highest for y in margin_years)
  open_method:
    title: The method to which the tool's flow chart leads
    clause: "TOOL07 v07.0, para. 39"
    working: true
    cases:
      - {when: given(published.OM), then: "'published'"}
      - {when: given(dispatch), then: "'dispatch data'"}
      - {when: low_cost_share < 0.5, then: "'simple'"}
      - {when: low_cost_is_base_load, then: "'simple'"}
      - {when: given(load) or given(margin_shares), then: "'simple adjusted'"}
      - {when: load_is_flat, then: "'simple adjusted'"}
      - then: "'average'"
