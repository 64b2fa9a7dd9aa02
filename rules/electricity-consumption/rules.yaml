figures:
  is_measured_year:
    title: The year has been monitored, and is no forecast
    clause: TOOL05 v03.0, para. 19
    per: [year]
    working: true
    formula: "true"

rules:
  ex_post_factor_is_the_years:
    title: An ex-post factor serves only the year for which it is worked out
    clause: TOOL05 v03.0, para. 19
    finding: CAR
    per: [year]
    applies: >-
      grid.is_described and (grid.vintage == 'ex_post' or grid.uses_units and grid.operating_margin == 'dispatch')
      and is_measured_year and grid_option == 'a1' and supply[year].grid_mwh > 0 and not given(supply[year].grid_ef)
    holds: year == (grid.project_year if given(grid.project_year) or not given(grid.units) else grid.last_year)
    otherwise: >-
      The grid's factor is ex post, so it must be worked out anew for {year}, and the case has only another year's. Give
      {year}'s own as grid_ef in supply.
  biofuel_adds_no_CO2:
    title: The captive plant's factor holds no CO2 from biofuel
    clause: TOOL05 v03.0, para. 23
    finding: CAR
    per: [fuels]
    applies: given(fuels) and names_a_biofuel(fuel)
    holds: fuel_emissions == 0
    otherwise: >-
      Only fossil fuels count in the captive plant's factor, and {fuel:phrase} is a biofuel. Take its row for {year} out, and
      give what it generated as captive_without_fuel.
  grid_method_is_allowed:
    title: The grid's operating margin uses a method that is allowed
    clause: Operating margin, simple
    finding: CAR
    applies: given(grid.units)
    holds: grid.margin_method_is_allowed
    otherwise: "Low-cost sources supply {grid.low_cost_share:.1%}, so the simple operating margin is not allowed."
  grid_limit_credits_less:
    title: The IPCC limit that the grid's tool prescribes is also the one that credits less
    clause: TOOL05 v03.0, para. 19
    finding: note
    applies: given(grid.units) and any(given(u.fuel) and not (given(u.ncv) and given(u.ef)) for u in grid.units)
    holds: not any(higher_credits_less[y] and not given(supply[y].grid_ef) for y in years)
    otherwise: >-
      TOOL07 prescribes the IPCC's lower limits for the grid's fuels, though in this case a higher factor would credit
      less. The fuels' own values would settle it.
