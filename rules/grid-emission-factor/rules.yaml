gates:
  method: {title: Method, clause: Operating margin}

rules:
  margin_method_is_allowed:
    title: The simple operating margin is used only where low-cost sources supply under 50%
    clause: Operating margin, simple
    gate: method
    holds: operating_margin != 'simple' or low_cost_share < 0.5
    reason: "The {operating_margin} operating margin is allowed; low-cost sources supply {low_cost_share:.1%}."
    otherwise: >-
      Low-cost and must-run sources supply {low_cost_share:.1%}, so the simple operating margin is not allowed. Use
      simple_adjusted, dispatch or average.

  grid_has_three_years:
    title: The operating margin rests on three years
    clause: Operating margin
    finding: CL
    applies: operating_margin != 'dispatch'
    holds: count(years) == 3
    otherwise: "An ex-ante operating margin takes three years, and the units cover only {years}."
  grid_has_five_years:
    title: The low-cost share rests on five years
    clause: Operating margin, simple
    finding: CL
    applies: operating_margin == 'simple'
    holds: count(unique(u.year for u in units if u.year > last_year - 5)) == 5
    otherwise: The share of low-cost sources is a five-year average, and the units cover fewer years.
  build_margin_is_young:
    title: No unit of the build margin is over 10 years old
    clause: Build margin, later versions
    finding: note
    applies: version == 'acm0002'
    holds: count(young_choice) == count(first_choice)
    otherwise: "The build margin holds units over 10 years old. 'version: tool07' replaces them, as later versions do."
  load_is_hourly:
    title: The load covers every hour of the year
    clause: Operating margin, simple adjusted
    finding: CL
    per: [year]
    applies: given(load[year])
    holds: count(load[year]) == 24 * days_between(new_year(year), new_year(year + 1))
    otherwise: "The load for {year} has {count(load[year])} hours, so it is not the whole year's."
