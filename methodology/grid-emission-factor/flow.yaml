flows:
  grid_emission_factor:
    title: Emission factor of a grid (TOOL07)
    steps:
      system:
        ask: "Step 1: is it one electricity system, outside Annex I?"
        rules: [grid_is_outside_annex_i, areas_form_one_grid]
        exit: the system is not allowed
      off_grid:
        ask: "Step 2: may any off-grid plants be included?"
        rules: [off_grid_defaults_are_allowed, off_grid_survey_is_allowed]
        exit: off-grid plants are not allowed
      open:
        cases: open_method
        asks:
          - "Step 3: is a published operating margin taken?"
          - Does the case give hourly dispatch data?
          - Do low-cost sources supply under 50%?
          - Do they supply less than the lowest load?
          - Does it give hourly loads?
          - Is the lowest load at least a third of the highest?
        shows: ["", "", "They supply {low_cost_share:.1%}."]
        outcomes:
          - The published margin
          - The dispatch method is open
          - The simple method is open
          - The simple method is open
          - The simple adjusted method is open
          - The simple adjusted method is open
          - The average method is open
      method:
        ask: Is the chosen method allowed, with the data that it uses?
        rules:
          [margin_method_is_allowed, hydro_record_is_long, dispatch_has_no_off_grid, ex_post_data_are_recent,
           fuel_totals_are_allowed, default_lambda_is_allowed]
        exit: the method is not allowed
      route:
        cases: combined_route
        asks:
          - "Steps 4 to 6: are both margins worked out?"
          - Are factors for an isolated grid taken?
          - Is the grid isolated, or the host in a group that needs no build margin?
        outcomes:
          - Weigh the two margins
          - Factors for an isolated grid
          - The average operating margin alone
          - The average operating margin, with a default build margin
      simplified:
        ask: Is any simplification open to this grid?
        rules: [simplified_margin_is_allowed, grid_is_isolated, isolated_option_is_allowed]
        exit: it may not be simplified
      known: {ask: "Are the data enough for the combined margin?", rules: [combined_margin_is_known], exit: no margin}
