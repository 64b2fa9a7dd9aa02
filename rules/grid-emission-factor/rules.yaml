# The tool's decisions, in its own order.
gates:
  system: {title: The grid, clause: "TOOL07 v07.0, para. 5; TOOL07 v07.0, para. 17"}
  off_grid_plants: {title: Off-grid plants, clause: "TOOL07 v07.0, para. 37", applies: has_off_grid}
  method: {title: Method, clause: "TOOL07 v07.0, para. 39"}
  result: {title: Combined margin, clause: "TOOL07 v07.0, para. 82"}

rules:
  grid_is_outside_annex_i:
    title: The grid lies outside the Annex I countries
    clause: "TOOL07 v07.0, para. 5"
    gate: system
    holds: not in_annex_i
    reason: The case does not place the grid in an Annex I country.
    otherwise: The tool does not apply to a CDM project whose grid lies partly or wholly in an Annex I country.
  areas_form_one_grid:
    title: Dispatch areas that are joined have no transmission constraint between them
    clause: "TOOL07 v07.0, paras. 18 to 20"
    gate: system
    applies: given(border) and border == 'several_areas'
    holds: >-
      (given(links.close_price_hours) and links.close_price_hours >= 0.9 or given(links.busy_hours) and links.busy_hours < 0.1
      or given(links.capacity_share) and links.capacity_share > 0.1) and not links.legally_restricted
    otherwise: >-
      Areas form one grid only with no legal restriction, and with close prices in 90% of hours, busy lines in under 10%, or
      lines of over 10% of the smaller area's capacity. Show one of these under 'links', or treat the other areas as imports.

  off_grid_defaults_are_allowed:
    title: The default values for off-grid plants are open to this country and project
    clause: "TOOL07 v07.0, para. 34; TOOL07 v07.0, para. 37"
    gate: off_grid_plants
    applies: off_grid.defaults
    holds: >-
      host_group != 'other' and (project_type != 'other' or off_grid.renewable_project) and off_grid.load_shedding
      and period_number == 1 and not has_off_grid_rows
    otherwise: >-
      The defaults are for the first crediting period of a renewable power project, where load is shed, in a least developed
      country, a small island state or one with under 10 CDM projects. They cannot be added to surveyed off-grid plants.
  off_grid_survey_is_allowed:
    title: Surveyed off-grid plants reach a tenth of the grid, and stand in for it when it lacks power
    clause: "TOOL07 v07.0, para. 4; TOOL07 v07.0, paras. 32 and 33; TOOL07 v07.0, para. 37"
    gate: off_grid_plants
    applies: has_off_grid_rows
    holds: off_grid_is_large and off_grid.standby_only and off_grid.grid_lacks_generation and survey_is_recent
    otherwise: >-
      {'Off-grid plants count only if they reach 10% of the capacity or generation of the grid, run only when it fails, and it fails mainly for lack of generation. Take their rows out.'
      if survey_is_recent else 'The rows of off-grid plants are too old. They must be of one of the last five years, or ex post of the latest.'}

  margin_method_is_allowed:
    title: The simple operating margin is used only where low-cost sources supply under 50%, or less than the lowest load
    margins:
      - vary: [low_cost_share]
        step: 0.001
        when: uses_units and operating_margin == 'simple'
        says: "The simple margin is ruled out once low-cost sources supply {turn:.1%}; they supply {present * 100}%."
        otherwise: "The simple margin needs low-cost sources at {turn:.1%} or less; they supply {present * 100}%."
    clause: "TOOL07 v07.0, para. 40"
    gate: method
    holds: not uses_units or operating_margin != 'simple' or low_cost_share < 0.5 or low_cost_is_base_load
    reason: >-
      {'The method is allowed' if not uses_units or operating_margin != 'simple' else 'Low-cost sources supply under 50%'
      if low_cost_share < 0.5 else 'Low-cost sources supply less than the lowest load'}.
    otherwise: >-
      Low-cost and must-run sources supply {low_cost_share:.1%}, and 'load_range' does not show that they stay below the
      lowest load of three years, so the simple operating margin is not allowed. The data allow the {open_method} method.
  hydro_record_is_long:
    title: The long-term mean of hydro power covers at least 15 years in a row
    clause: "TOOL07 v07.0, para. 40"
    gate: method
    applies: low_cost_average == 'long_term_hydro'
    holds: count(hydro_history) >= 15 and all(given(hydro_history[y]) for y in range(last_year + 1 - count(hydro_history), last_year + 1))
    otherwise: The hydro record needs 15 years or more, up to {last_year} and with no gap. Complete it, or use five years.
  dispatch_has_no_off_grid:
    title: The dispatch method is used without off-grid plants
    clause: "TOOL07 v07.0, para. 41"
    gate: method
    applies: has_off_grid
    holds: operating_margin != 'dispatch'
    otherwise: The dispatch method cannot include off-grid plants. Leave them out, or choose another method.
  ex_post_data_are_recent:
    title: An ex-post margin uses the project's year, or one of the two before where data come late
    clause: "TOOL07 v07.0, para. 42; TOOL07 v07.0, para. 43"
    gate: method
    applies: uses_units and (vintage == 'ex_post' or operating_margin == 'dispatch' and given(project_year))
    holds: last_year <= project_year and project_year - last_year <= (0 if operating_margin == 'dispatch' else 2)
    otherwise: >-
      The units end in {last_year}, and the margin is for {project_year}. They must end in that year, or, except for the
      dispatch method, at most two years before it.
  fuel_totals_are_allowed:
    title: The grid's fuel totals are used only where the units' own data cannot be had
    clause: "TOOL07 v07.0, para. 47; TOOL07 v07.0, para. 71"
    gate: method
    applies: given(system_fuels)
    holds: >-
      fuel_totals.no_unit_data and not has_off_grid
      and (operating_margin == 'average' or operating_margin == 'simple' and fuel_totals.clean_low_cost
      and not any(is_fossil[u] for u in units if u.year in margin_years and not is_import[u] and must_run[u]))
    otherwise: >-
      Fuel totals serve only the simple and the average method, with no off-grid plants and no data on single units. For the
      simple method, only nuclear and renewable plants may count as low-cost. Give each unit's fuel instead.
  default_lambda_is_allowed:
    title: The default lambda is used only where the lowest load is at least a third of the highest
    clause: "TOOL07 v07.0, para. 61"
    gate: method
    applies: uses_units and operating_margin == 'simple_adjusted' and any(takes_default_lambda for year in margin_years)
    holds: load_is_flat
    otherwise: >-
      The lowest load is not shown to be a third of the highest in each of {margin_years}. Give the hourly load, or use the
      average method.

  simplified_margin_is_allowed:
    title: A simplified combined margin is used only for want of data, and with the average operating margin
    clause: "TOOL07 v07.0, para. 83; TOOL07 v07.0, para. 84; TOOL07 v07.0, para. 92; TOOL07 v07.0, para. 93"
    gate: result
    applies: combined_margin != 'weighted'
    holds: data_unavailable and (not has_margins or operating_margin == 'average')
    otherwise: >-
      A simplified combined margin is only for a grid whose data for the build margin cannot be had, and any operating
      margin in it must be the average one.
  grid_is_isolated:
    title: The grid is an isolated one as the tool defines it
    clause: "TOOL07 v07.0, para. 10"
    gate: result
    applies: not has_margins or combined_margin == 'simplified' and isolated_grid
    # Those hosts may take the average margin alone for any grid (para. 90).
    holds: >-
      has_margins and host_group != 'other' or isolated_grid and (host_group in ['least_developed', 'small_island'] and isolated.fossil_share >= 0.65
      or isolated.liquid_share >= 0.65 or number(isolated.capacity, 'MW') <= 1000 and isolated.fossil_share >= 0.8)
    otherwise: >-
      An isolated grid is connected to no other ('isolated_grid: true'). Its capacity is 65% on liquid fuel, or 65% fossil in
      a least developed country or small island state, or 80% fossil and at most 1,000 MW.
  isolated_option_is_allowed:
    title: The option suits the isolated grid's plants, and its fuel totals are not known
    clause: "TOOL07 v07.0, para. 93; TOOL07 v07.0, para. 94; TOOL07 v07.0, para. 95; TOOL07 v07.0, para. 96; TOOL07 v07.0, para. 97"
    gate: result
    applies: not has_margins
    holds: >-
      not given(system_fuels) and (combined_margin != 'isolated_mix' or isolated.plants != 'single')
      and (combined_margin != 'similar_plant' or isolated.plants == 'single' and isolated.similar_age < 10)
    otherwise: >-
      A grid whose fuel totals are known takes the simplified method. A mix needs several plants. A similar plant serves a
      grid with one generator, and must be under 10 years old.
  combined_margin_is_known:
    title: The data are enough to work out the combined margin
    clause: "TOOL07 v07.0, para. 82"
    gate: result
    holds: available(CM)
    reason: The combined margin is {CM:.4f} tCO2/MWh.
