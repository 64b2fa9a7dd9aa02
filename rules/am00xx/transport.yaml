# Cross-checks of the anodes and their transport.
figures:
  onward_legs:
    title: The numbers of the later legs
    clause: Leakage, eq. 13
    per: [year]
    working: true
    formula: unique(t.leg for t in transport[year] if is_onward[t])
  overloaded_legs:
    title: Later legs that carry more than the first
    clause: Leakage, eq. 13
    per: [year]
    working: true
    formula: >-
      [n for n in onward_legs if sum(t.trips * t.load for t in transport[year] if is_onward[t] and t.leg == n)
      > (1 + consistency_tolerance) * anodes_carried]
  transport_at_stake:
    title: Emissions of carrying what the anodes carried and those used differ by
    clause: Leakage, eq. 13
    per: [year]
    unit: tCO2e
    working: true
    formula: transport_emissions * abs(1 - anodes[year].consumption / anodes_carried)
  is_hauled:
    title: The row's trips count as leakage
    clause: Leakage, eq. 13
    per: [transport]
    working: true
    formula: project.purchased_green_anodes and year in years and row.trips > 0
  least_TEF:
    title: Least factor that is plausible for the load
    clause: Leakage, eq. 13
    per: [transport]
    unit: kgCO2/km
    working: true
    formula: row.load * (least_by_road if row.load <= road_load else least_in_bulk)
  usual_distance:
    title: Median length of the route over the years
    clause: Leakage, eq. 13
    per: [transport]
    unit: km
    working: true
    formula: >-
      median(t.distance for t in transport
      if t.mode == row.mode and t.origin == row.origin and is_onward[t] == is_onward[row])

rules:
  transport_is_counted:
    title: Transport that is given is not switched off
    clause: Leakage, eq. 13
    finding: CL
    per: [year]
    applies: not project.purchased_green_anodes
    holds: not given(transport[year])
    otherwise: >-
      transport has rows for {year}, but project.purchased_green_anodes is false, so their leakage is not counted. Set it
      to true, or remove the rows.
    tonnes: transport_emissions
  anodes_are_counted:
    title: Anodes that are given are not switched off
    clause: Leakage, eq. 13
    finding: note
    applies: not project.purchased_green_anodes and not given(transport)
    holds: not given(anodes)
    otherwise: The table anodes is not used, as project.purchased_green_anodes is false.
  anodes_are_carried:
    title: Anodes that are bought and used were carried
    clause: Leakage, eq. 13
    finding: CAR
    per: [year]
    applies: project.purchased_green_anodes and anodes[year].consumption > 0
    holds: anodes_carried > 0
    otherwise: >-
      In {year}, {anodes[year].consumption:,.0f} t of bought anodes were used, but no first leg in transport has a trip.
      Correct trips or leg.
  anodes_match_metal:
    title: The anodes used fit the metal made
    clause: Data and parameters monitored
    finding: CL
    per: [year]
    applies: project.purchased_green_anodes and MP > 0
    holds: >-
      least_anodes * MP_new / leeway <= anodes[year].consumption
      <= most_anodes * sum(r.production for r in monitoring[year]) * leeway
    otherwise: >-
      In {year}, anodes.consumption is {anodes[year].consumption:,.0f} t for {MP:,.0f} t of aluminium, or
      {anodes[year].consumption / MP:.3f} t a tonne. cdmrules' own limits are {least_anodes} to {most_anodes}. Check both
      for a wrong zero, unit or period, or show that the other anodes are made on site.
    tonnes: >-
      transport_emissions / anodes_carried
      * (min(max(anodes[year].consumption, least_anodes * MP), most_anodes * MP) - anodes[year].consumption)
  anodes_carried_match:
    title: The anodes carried match the anodes used
    clause: Data and parameters monitored
    finding: CL
    per: [year]
    applies: project.purchased_green_anodes and anodes_carried > 0
    holds: >-
      abs(anodes_carried - anodes[year].consumption) <= stock_change * anodes[year].consumption
      and not is_material(transport_at_stake, ER)
    otherwise: >-
      In {year}, trips times load in transport come to {anodes_carried:,.0f} t, and anodes.consumption is
      {anodes[year].consumption:,.0f} t. cdmrules allows {stock_change:.0%} for changes in stock, unless that is material.
      {"If a row carries on what another brought, give it 'leg: 2', or the same anodes count twice and the leakage falls."
      if anodes_carried > anodes[year].consumption and count(transport[year]) > 1
      else "Check trips, load and consumption, and whether a route is missing or stocks changed."}
    tonnes: transport_at_stake
  later_legs_carry_no_more:
    title: A later leg carries no more than the first
    clause: Leakage, eq. 13
    finding: CL
    per: [year]
    applies: project.purchased_green_anodes and anodes_carried > 0
    holds: count(overloaded_legs) == 0
    otherwise: >-
      In {year}, leg {overloaded_legs} of transport carries more than the {anodes_carried:,.0f} t of the first legs, beyond
      cdmrules' own tolerance of {consistency_tolerance:.0%}. Check trips and load, and whether a first leg is missing.
    tonnes: LE_transport
  transport_factor_is_plausible:
    title: A transport factor fits its load
    clause: Leakage, eq. 13
    finding: CL
    per: [transport]
    applies: is_hauled
    holds: least_TEF <= TEF <= most_for_freight * row.load
    otherwise: >-
      In transport, {row}: tef is {TEF} kgCO2/km for a load of {row.load:,.0f} t, where cdmrules' own limits are {least_TEF} to
      {most_for_freight * row.load}. It is for the whole vehicle and in kg: check for a factor per tonne-kilometre or in
      tonnes, and check the load.
    tonnes: (min(max(TEF, least_TEF), most_for_freight * row.load) - TEF) * row.distance * row.trips / kgCO2_per_tCO2
  distance_is_usual:
    title: A route has a length, and keeps it
    clause: Leakage, eq. 13
    finding: CL
    per: [transport]
    applies: is_hauled
    holds: row.distance > 0 and within_factor(number(row.distance, 'km'), number(usual_distance, 'km'), outlier_factor)
    otherwise: >-
      In transport, {row}: distance is {row.distance:,.0f} km, and the route's median is {usual_distance:,.0f}. cdmrules' own limits
      are above 0, and a factor of {outlier_factor}. Check for a wrong zero or unit, or name another supplier under origin.
    tonnes: (usual_distance - row.distance) * row.trips * TEF / kgCO2_per_tCO2
