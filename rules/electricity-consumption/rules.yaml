rules:
  grid_method_is_allowed:
    title: The grid's operating margin uses a method that is allowed
    clause: Operating margin, simple
    finding: CAR
    applies: given(grid.units)
    holds: grid.margin_method_is_allowed
    otherwise: "Low-cost sources supply {grid.low_cost_share:.1%}, so the simple operating margin is not allowed."
