rules:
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
