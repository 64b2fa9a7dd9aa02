# Carbon, anodes and power, each against the metal.
constants:
  least_CO2:
    title: CO2 that the reaction itself gives for a tonne of metal
    help: Three of CO2 for four of aluminium.
    value: 132/108
    unit: tCO2/t
    clause: Appendix A, eq. 5
  most_CO2: {title: Most process CO2 for a tonne of metal, help: &ours Our own threshold., value: 2.5, unit: tCO2/t, clause: &checks "Appendix B, 6"}
  anode_factor: {title: Factor between anodes baked and consumed that is too large, help: *ours, value: 3, clause: *checks}
  most_baking_loss: {title: Most that a green anode outweighs a baked one, help: *ours, value: 0.15, clause: *checks}
  least_power: {title: Least electricity for a tonne of metal, help: *ours, value: 10, unit: MWh/t, clause: *checks}
  most_power: {title: Most electricity for a tonne of metal, help: *ours, value: 30, unit: MWh/t, clause: *checks}
  most_fuel: {title: Most fuel for a tonne of metal, help: "Our own threshold, with room for a power station and a refinery.", value: 400, unit: GJ/t, clause: *checks}
  best_generation: {title: Most electricity from a gigajoule of fuel, help: "Our own threshold, an efficiency of 60%.", value: 1/6, unit: MWh/GJ, clause: *checks}

figures:
  anodes_consumed:
    title: Net consumption of a facility's prebake lines
    clause: Appendix A, eq. 1
    per: [year, site]
    unit: t
    working: true
    formula: sum(p.production * p.net_anode_consumption for p in potlines[year] if p.facility == site and given(p.net_anode_consumption))
  anodes_baked:
    title: Anodes that a facility baked
    clause: Appendix A, eq. 2
    per: [year, site]
    unit: t
    working: true
    formula: sum(b.baked_anodes for b in baking[year, site])
  bought_power:
    title: Electricity that a facility bought
    clause: Section 4
    per: [year, site]
    unit: MWh
    working: true
    formula: sum(e.consumed for e in electricity if e.year == year and e.facility == site)
  fuel_burnt:
    title: Energy of the fuel that a facility burnt
    clause: Section 4
    per: [year, site]
    unit: GJ
    working: true
    formula: sum(fuel_energy[f] for f in fuels if f.year == year and f.facility == site) if given(fuels) else 0
  power_per_tonne:
    title: Electricity bought, with the most that the fuel could generate, for a tonne of metal
    clause: Section 4
    per: [year, site]
    unit: MWh/t
    working: true
    formula: (bought_power + best_generation * fuel_burnt) / site_metal

rules:
  pitch_is_positive:
    title: Baking loses carbon
    clause: Appendix A, eq. 2
    finding: CAR
    per: [baking]
    holds: CO2_pitch >= 0
    otherwise: "{row}: the CO2 from pitch volatiles is negative. Check green_weight, baked_weight and waste_tar."
  calcining_loses_carbon:
    title: No more carbon leaves the calciner than enters it
    clause: Appendix A, eq. 6
    finding: CAR
    per: [calcining]
    holds: CO2_calcining >= 0
    otherwise: >-
      {row}: equation 6 gives {CO2_calcining:,.0f} t. The protocol's typical values put more carbon in the products than
      in the feed, so give the facility's own calcined_coke and dust.
  balance_is_positive:
    title: No more carbon leaves a facility than enters it
    clause: Appendix A, eq. 5
    finding: CAR
    per: [carbon_balance]
    holds: CO2_balance >= 0
    otherwise: >-
      carbon_balance {row} gives {CO2_balance:,.0f} t of CO2: more carbon leaves than enters. Check sold_anodes and
      waste_carbon against pitch, coke and purchased_anodes.
  balance_suits_metal:
    title: The carbon balance gives the CO2 that the metal needs
    clause: Appendix A, eq. 5; Appendix B, 6
    finding: CL
    per: [carbon_balance]
    applies: year in years and CO2_balance >= 0 and site_metal[year, facility] > 0
    holds: least_CO2 * site_metal[year, facility] <= CO2_balance <= most_CO2 * site_metal[year, facility]
    otherwise: >-
      carbon_balance {row} gives {CO2_balance / site_metal[year, facility]:.2f} t of CO2 for a tonne of metal. The reaction
      alone gives {least_CO2:.2f}, and our own upper limit is {most_CO2}. Look for a material left out, or a zero too many or too few.
    tonnes: >-
      weight[facility] * (CO2_balance - sum(p.production * tier_1[group[p]].CO2 for p in potlines[year] if p.facility == facility))
  baking_loss_is_usual:
    title: A green anode weighs little more than a baked one
    clause: Appendix A, eq. 2; Appendix B, 6
    finding: CL
    per: [baking]
    holds: row.green_weight <= row.baked_weight * (1 + most_baking_loss)
    otherwise: >-
      baking {row}: green_weight is {row.green_weight / row.baked_weight - 1:.0%} above baked_weight, past our own limit of
      {most_baking_loss:.0%}. Check that both are for the same anode, in tonnes.
    tonnes: weight[facility] * CO2_baking
  anodes_suit_metal:
    title: A smelter bakes about as many anodes as it consumes
    clause: Appendix A, eq. 2; Appendix B, 6
    finding: CL
    per: [year, site]
    applies: any(baking_counts[b] for b in baking[year, site]) and anodes_consumed > 0
    holds: within_factor(anodes_baked / anodes_consumed, anode_factor)
    otherwise: >-
      baking: {site_name} baked {anodes_baked:,.0f} t of anodes in {year}, and its metal took {anodes_consumed:,.0f} t. That is
      past our own factor of {anode_factor}. Check the zeros of baked_anodes and production, or explain the anodes bought or sold.
    tonnes: weight * sum(CO2_baking[b] for b in baking[year, site]) * (1 - anodes_consumed / anodes_baked)
  power_suits_metal:
    title: A smelter's electricity is what its metal needs
    clause: Section 4; Appendix B, 6
    finding: CL
    per: [year, site]
    applies: year in table_years[site, 'electricity'] and site_metal > 0 and weight > 0
    holds: >-
      bought_power / site_metal <= most_power
      and (power_per_tonne >= least_power or any(o.scope == '2' for o in other_sources[year, site]))
    otherwise: >-
      electricity: {site_name} used {bought_power / site_metal:.3f} MWh for a tonne of metal in {year}, outside our own range of
      {least_power} to {most_power}. Check the units of consumed and production. Give any power of its own under fuels, or here
      with an ef of 0 if it is renewable.
    tonnes: >-
      weight * table_emissions[year, site, 'electricity']
      * (1 - max(least_power, min(most_power, bought_power / site_metal)) * site_metal / bought_power)
  fuel_suits_metal:
    title: A smelter burns no more fuel than its metal could need
    clause: Section 4; Appendix B, 6
    finding: CL
    per: [year, site]
    applies: year in table_years[site, 'fuels'] and site_metal > 0 and weight > 0
    holds: fuel_burnt <= most_fuel * site_metal
    otherwise: >-
      fuels: {site_name} burnt {fuel_burnt / site_metal:,.0f} GJ for a tonne of metal in {year}, past our own limit of {most_fuel}.
      Look for kilograms or cubic metres given as tonnes.
    tonnes: weight * site_fuel * (1 - most_fuel * site_metal / fuel_burnt)
