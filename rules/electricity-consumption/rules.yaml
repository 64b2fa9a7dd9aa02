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
  captive_use_is_generated:
    title: No more is taken from the captive plant than it generates
    clause: TOOL05, sources
    finding: CL
    per: [supply]
    applies: row.captive_mwh > 0
    holds: row.captive_mwh <= row.captive_generation
    otherwise: >-
      In {year}, {row.captive_mwh:,.0f} MWh are taken from a captive plant that generated {row.captive_generation:,.0f}.
