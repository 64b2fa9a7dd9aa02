case:
  potlines: [{year: 2004-2005, technology: PFPB, production: 1000, aef: 0.5, aed: 2, net_anode_consumption: 0.4}]
  baking: [{year: 2004-2005, furnace_type: other, baked_anodes: 550, green_weight: 1.05, baked_weight: 1}]
  electricity: [{year: 2004-2005, consumed: 15000, ef: 0.5}]
tests:
  a sound case:
    expect: {production_is_steady.2005: pass, rate_is_steady.2005: pass, source_is_steady.2005.electricity: pass,
             anode_effects_occur: pass, anode_effects_are_usual: pass, anodes_suit_metal: pass, baking_loss_is_usual: pass,
             power_suits_metal: pass, anode_effects_are_used: pass, baking_is_used: pass}
  each step at its limit:
    set: {potlines.2005.production: 500, potlines.2005.aef: 0.1, electricity.2005.consumed: 7500, baking.2005.baked_anodes: 600,
          baking.green_weight: 1.15}
    expect: {production_is_steady.2005: pass, rate_is_steady.2005: pass, source_is_steady.2005.electricity: pass,
             anodes_suit_metal: pass, baking_loss_is_usual: pass}
  and past it:
    set: &steps {potlines.2005.production: 499, potlines.2005.aef: 0.099, electricity.2005.consumed: 7499,
                 baking.2005.baked_anodes: 600, baking.green_weight: 1.151}
    expect: {production_is_steady.2005: fail, rate_is_steady.2005: fail, source_is_steady.2005.electricity: fail,
             anodes_suit_metal: fail, baking_loss_is_usual: fail}
  steps that are declared:
    set: {<<: *steps, changes: [{change: closed, date: 2005}, {change: process, date: 2005}]}
    expect: {production_is_steady.2005: pass, rate_is_steady.2005: not_applicable, source_is_steady.2005.electricity: not_applicable}
  an opening explains no fall:
    set: {<<: *steps, changes: [{change: opened, date: 2005}]}
    expect: {production_is_steady.2005: fail}
  a base year ten times too high:
    set: {potlines.2004.aef: 5, electricity.2004.consumed: 150000}
    expect: {rate_is_steady.2005: fail, source_is_steady.2005.electricity: fail, power_suits_metal.2004: fail}
  a step in a slight source:
    set: {soda_ash: [{year: 2004, amount: 1}, {year: 2005, amount: 10}]}
    expect: {source_is_steady.2005.soda_ash: pass}
  too few anodes:
    set: {baking.baked_anodes: 133}
    expect: {anodes_suit_metal: fail}
  electricity at its limits:
    set: {electricity.2004.consumed: 10000, electricity.2005.consumed: 30000}
    expect: {power_suits_metal: pass}
  and past them:
    set: {electricity.2004.consumed: 9999, electricity.2005.consumed: 30001}
    expect: {power_suits_metal.2004: fail, power_suits_metal.2005: fail}
  no anode effects:
    set: {potlines.aef: 0}
    expect: {anode_effects_occur: fail}
  seconds as minutes:
    set: {potlines.aed: 10.1}
    expect: {anode_effects_are_usual: fail}
  a frequency for a month:
    set: {potlines.aef: 15}
    expect: {anode_effects_are_usual: fail}
  the slope measured at Krasnoyarsk is far from Table 10, and sound:
    set: {potlines.technology: VSS, potlines.net_anode_consumption: , potlines.coefficient: 0.032, potlines.c2f6_ratio: 0.044}
    expect: {coefficient_is_plausible: pass, ratio_is_plausible: pass}
  coefficients at their limits:
    set: {potlines.coefficient: 0.429, potlines.c2f6_ratio: 0.484}
    expect: {coefficient_is_plausible: pass, ratio_is_plausible: pass}
  and coefficients past them:
    set: {potlines.coefficient: 0.43, potlines.c2f6_ratio: 0.485}
    expect: {coefficient_is_plausible: fail, ratio_is_plausible: fail}
  a slope given as an overvoltage coefficient:
    set: {potlines.method: overvoltage, potlines.aeo: 5, potlines.current_efficiency: 0.9, potlines.coefficient: 0.143}
    expect: {coefficient_is_plausible: fail}
  own factors in range:
    set: &own {potlines: [{year: 2005, technology: SWPB, production: 1000, cf4_factor: 0.96, c2f6_factor: 1, co2_factor: 1.23}]}
    expect: {own_pfc_factors_are_plausible: pass, own_co2_factor_is_plausible: pass, anode_effects_are_whole: pass}
  and out of it:
    set: {<<: *own, potlines.cf4_factor: 0.95, potlines.co2_factor: 1.22}
    expect: {own_pfc_factors_are_plausible: fail, own_co2_factor_is_plausible: fail}
  cell-days that suit:
    set: {potlines.cell_days: 1000, potlines.minutes_on_anode_effect: 1100}
    expect: {cells_suit_metal: pass, minutes_agree: pass}
  and that do not:
    set: {potlines.cell_days: 10000, potlines.minutes_on_anode_effect: 1100}
    expect: {cells_suit_metal: fail, minutes_agree: fail}
  a carbon balance that suits the metal:
    set: &balance
      carbon_balance:
        - {year: 2005, pitch: 0, pitch_carbon: 1, coke: 420, coke_carbon: 1, packing_coke: 0, packing_carbon: 1, waste_carbon: 0,
           purchased_anodes: 0, purchased_carbon: 1, sold_anodes: 0, sold_carbon: 1}
    expect: {E_CO2.2005: 1540, balance_is_positive: pass, balance_suits_metal: pass, balance_has_its_year: pass}
  less carbon than the reaction takes:
    set: {<<: *balance, carbon_balance.coke: 333}
    expect: {balance_suits_metal: fail, E_CO2.2005: 1221}
  far more:
    set: {<<: *balance, carbon_balance.coke: 682}
    expect: {balance_suits_metal: fail}
  a balance below zero:
    set: {<<: *balance, carbon_balance.sold_anodes: 421}
    expect: {balance_is_positive: fail, E_CO2.2005: unknown, E_total.2005: unknown, E_CF4.2005: 0.143, verdict: undetermined}
  a calciner that makes carbon:
    set: {calcining: [{year: 2005, green_coke: 1000}]}
    expect: {E_CO2.2005: unknown}
  a furnace that does:
    set: {baking.green_weight: 0.95}
    expect: {E_CO2.2005: unknown}
  a tier that switches off the anode effects:
    set: {potlines.tier: 1}
    expect: {anode_effects_are_used: fail}
  a method that does:
    set: {potlines.method: overvoltage}
    expect: {anode_effects_are_used: fail}
  half of them:
    set: {potlines.aed: }
    expect: {anode_effects_are_whole: fail}
  Tier 2 with nothing measured:
    set: {potlines.tier: 2}
    expect: {coefficient_is_used: pass}
  a tier that switches off a coefficient:
    set: {potlines.tier: 2, potlines.coefficient: 0.2}
    expect: {coefficient_is_used: fail}
  or a campaign:
    set: {potlines.tier: 2, measurements: [{measured: 2005-01-01, coefficient: 0.2}]}
    expect: {coefficient_is_used: fail}
  a furnace that Tier 1 switches off:
    set: {potlines.net_anode_consumption: }
    expect: {baking_is_used: fail}
  a fuel given twice:
    set: {fuels: [{year: 2004, fuel: diesel, amount: 8, volume: 10, density: 0.8}, {year: 2005, fuel: diesel, amount: 80, volume: 10, density: 0.8}]}
    expect: {fuel_is_given_once.2004: pass, fuel_is_given_once.2005: fail}
  a facility that is controlled:
    set: &owned {potlines.facility: N, baking.facility: N, electricity.facility: N, consolidation: control,
                 facilities: [{facility: N, controlled: true, equity_share: 0.51, acquired: 2005}]}
    expect: {stake_is_plausible: pass, ownership_meets_years: pass, uncontrolled_is_shown: pass}
  a joint venture that is not:
    set: {<<: *owned, facilities.controlled: false, facilities.equity_share: 0.5}
    expect: {stake_is_plausible: pass, uncontrolled_is_shown: fail}
  most of it is owned:
    set: {<<: *owned, facilities.controlled: false}
    expect: {stake_is_plausible: fail}
  a share of nothing:
    set: {<<: *owned, consolidation: equity, facilities.equity_share: 0}
    expect: {stake_is_plausible: fail}
  bought after the last year:
    set: {<<: *owned, facilities.acquired: 2006}
    expect: {ownership_meets_years: fail}
  fuel at its limit, and past it:
    set: {fuels: [{year: 2004, fuel: gas, amount: 8000, ncv: 50, ef: 56}, {year: 2005, fuel: gas, amount: 8001, ncv: 50, ef: 56}]}
    expect: {fuel_suits_metal.2004: pass, fuel_suits_metal.2005: fail}
