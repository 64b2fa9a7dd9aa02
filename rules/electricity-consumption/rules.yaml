rules:
  grid_method_is_allowed:
    title: The grid's operating margin uses a method that is allowed
    clause: Operating margin, simple
    finding: CAR
    applies: given(grid.units)
    holds: grid.margin_method_is_allowed
    otherwise: "Low-cost sources supply {grid.low_cost_share:.1%}, so the simple operating margin is not allowed."
  fuel_is_given_once:
    title: A fuel is given by mass or by volume
    clause: TOOL05, factors
    finding: error
    help: Keep 'amount' or 'volume'.
    per: [fuels]
    applies: given(row.amount) and given(row.volume)
    holds: not available(row.amount)
    otherwise: "{fuel} is given for {year} both by mass and by volume."
