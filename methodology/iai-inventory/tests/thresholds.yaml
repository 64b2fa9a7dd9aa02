# Each limit, met exactly and just missed. The figures are illustrative, and a row's name says what it tries.
case:
  potlines: [&line {year: 2005, technology: CWPB, production: 1000}]
tests:
  anode effects and cell-days:
    set:
      potlines:
        - {<<: *line, potline: Least, coefficient: 0.1, ae_minutes: 0.004, cell_days: 5000}  # 0.0004 kg/t, 0.2 t a cell-day
        - {<<: *line, potline: Under, coefficient: 0.1, ae_minutes: 0.00399, cell_days: 5001}
        - {<<: *line, potline: Most, coefficient: 0.1, aef: 4, aed: 10, production: 6000, cell_days: 1000}  # 4 kg/t, 6 t
        - {<<: *line, potline: Over, coefficient: 0.1, aef: 4.001, aed: 10, production: 6001, cell_days: 1000}
        - {<<: *line, potline: Low, minutes_on_anode_effect: 29.9, cell_days: 143}
        - {<<: *line, potline: Edge, minutes_on_anode_effect: 30, cell_days: 143}  # 0.143 * 30 / 143 = 0.03 kg/t
    expect:
      anode_effects_occur.2005.Least: pass
      anode_effects_occur.2005.Under: fail
      anode_effects_are_usual.2005.Most: pass
      anode_effects_are_usual.2005.Over: fail
      cells_suit_metal.2005.Least: pass
      cells_suit_metal.2005.Under: fail
      cells_suit_metal.2005.Most: pass
      cells_suit_metal.2005.Over: fail
      tier_reason.2005.Low: no measured coefficient, and none is needed below 0.03 kg CF4/t
      tier_reason.2005.Edge: no measured coefficient; give one for Tier 3
      coefficient_is_plausible.2005.Edge: not_applicable
      ratio_is_plausible.2005.Edge: not_applicable
      campaign_method_is_used.2005.Most: not_applicable
      own_pfc_factors_are_plausible: not_applicable
      own_co2_factor_is_plausible: not_applicable
  the ranges of Table 9:  # 0.4 less 99% or plus 380%; 1.6 less 40%; 0.8 less 70%; 0.4 less 80%
    set:
      potlines:
        - {<<: *line, potline: CWPB, cf4_factor: 0.004, c2f6_factor: 0.192, co2_factor: 2.5}
        - {<<: *line, potline: CWPB under, cf4_factor: 0.00399}
        - {<<: *line, potline: CWPB over, c2f6_factor: 0.1921, co2_factor: 2.501}
        - {<<: *line, potline: SWPB, technology: SWPB, cf4_factor: 0.96}
        - {<<: *line, potline: SWPB under, technology: SWPB, cf4_factor: 0.959}
        - {<<: *line, potline: VSS, technology: VSS, cf4_factor: 0.24}
        - {<<: *line, potline: VSS under, technology: VSS, cf4_factor: 0.239}
        - {<<: *line, potline: HSS, technology: HSS, cf4_factor: 0.08}
        - {<<: *line, potline: HSS under, technology: HSS, cf4_factor: 0.079}
        - {<<: *line, potline: Stated, tier: 1}
    expect:
      own_pfc_factors_are_plausible.2005.CWPB: pass
      own_pfc_factors_are_plausible.2005.CWPB under: fail
      own_pfc_factors_are_plausible.2005.CWPB over: fail
      own_pfc_factors_are_plausible.2005.SWPB: pass
      own_pfc_factors_are_plausible.2005.SWPB under: fail
      own_pfc_factors_are_plausible.2005.VSS: pass
      own_pfc_factors_are_plausible.2005.VSS under: fail
      own_pfc_factors_are_plausible.2005.HSS: pass
      own_pfc_factors_are_plausible.2005.HSS under: fail
      own_pfc_factors_are_plausible.2005.Stated: not_applicable
      own_co2_factor_is_plausible.2005.CWPB: pass
      own_co2_factor_is_plausible.2005.CWPB over: fail
      anode_effects_are_whole.2005.Stated: not_applicable
      coefficient_is_used: not_applicable
      anode_effects_occur: not_applicable
      anode_effects_are_usual: not_applicable
      cells_suit_metal: not_applicable
  two forms of one value agree within a tenth:
    set:
      potlines:
        - {<<: *line, potline: At, aef: 0.5, aed: 2, anode_effects: 550, cell_days: 1000}  # 1 and 1.1 minutes
        - {<<: *line, potline: Past, aef: 0.5, aed: 2, anode_effects: 5501, cell_days: 10000}
        - {<<: *line, potline: Once, ae_minutes: 1, aed: 2, cell_days: 1000}
      fuels:  # 400 GJ by volume, and 440 by weight
        - &oil {year: 2005, fuel: At, amount: 11, ncv: 40, volume: 10, ncv_volume: 40, ef: 75}
        - {<<: *oil, fuel: Past, amount: 11.001}
        - {year: 2005, fuel: Once, amount: 11, ncv: 40, ef: 75}
    expect:
      minutes_given.2005.At: [1, 1.1]
      minutes_given.2005.Once: [1]
      minutes_agree.2005.At: pass
      minutes_agree.2005.Past: fail
      minutes_agree.2005.Once: not_applicable
      fuel_is_given_once.2005.At: pass
      fuel_is_given_once.2005.Past: fail
      fuel_is_given_once.2005.Once: not_applicable
  carbon balances:  # 1 t of carbon is 11/3 t of CO2, which is 3 * 132/108; 15 t is 55, which is 22 * 2.5
    set:
      potlines:
        - {<<: *line, facility: Least, production: 3}
        - {<<: *line, facility: Most, production: 22}
        - {<<: *line, facility: Nil, production: 1}
        - {<<: *line, facility: Idle, production: 0}
      carbon_balance:
        - &carbon {year: 2005, facility: Least, pitch: 0, pitch_carbon: 1, coke: 1, coke_carbon: 1, packing_coke: 0, packing_carbon: 1,
                   waste_carbon: 0, purchased_anodes: 0, purchased_carbon: 1, sold_anodes: 0, sold_carbon: 1}
        - {<<: *carbon, facility: Most, coke: 15}
        - {<<: *carbon, facility: Nil, sold_anodes: 1}
        - {<<: *carbon, facility: Idle}
      baking: [{year: 2005, facility: Most, furnace_type: other, baked_anodes: 10, green_weight: 1.05, baked_weight: 1}]
      electricity: [{year: 2005, facility: Most, consumed: 22, ef: 0.5}]
    expect:
      balance_suits_metal.2005.Least: pass
      balance_suits_metal.2005.Most: pass
      balance_is_positive.2005.Nil: pass
      balance_suits_metal.2005.Nil: fail
      balance_suits_metal.2005.Idle: not_applicable
      baking_is_used: not_applicable
      source_is_whole.2005.Most.baking: not_applicable
      source_is_whole.2005.Most.electricity: pass
      smelter_has_electricity.Most: pass
      rows_have_their_year.Most.electricity: pass
      fuel_burnt.2005.Most: 0
  a total within a thousandth, and a joint venture just over half:
    set:
      potlines:
        - {<<: *line, facility: At, potline: A}
        - {<<: *line, facility: At, potline: B, production: 1002}
        - {<<: *line, facility: At, potline: C, production: 2000}
        - {<<: *line, facility: Past, potline: A}
        - {<<: *line, facility: Past, potline: B, production: 1002.01}
        - {<<: *line, facility: Past, potline: C, production: 2000}
      consolidation: control
      facilities: [{facility: At, controlled: false, equity_share: 0.5}, {facility: Past, controlled: false, equity_share: 0.501}]
    expect:
      potline_is_no_total.2005.At.C: fail
      potline_is_no_total.2005.Past.C: pass
      stake_is_plausible.At: pass
      stake_is_plausible.Past: fail
      shares_are_given: not_applicable
  a step of a hundredth of the smaller year:  # 10 t, and 10.05 t, of 1,000
    set:
      potlines.2004: {technology: CWPB, production: 1000}
      other_sources:
        - &kiln {year: 2004-2005, facility: At, activity: Kiln, scope: 1, emissions: 999}
        - {<<: *kiln, facility: Past}
      electricity:
        - {year: 2004, facility: At, consumed: 2, ef: 0.5}
        - {year: 2005, facility: At, consumed: 22, ef: 0.5}
        - {year: 2004, facility: Past, consumed: 2, ef: 0.5}
        - {year: 2005, facility: Past, consumed: 22.1, ef: 0.5}
      changes: [{facility: Past, change: process, date: 2005}]
    expect:
      source_is_steady.2004.At.electricity: not_applicable
      source_is_steady.2005.At.electricity: pass
      source_is_steady.2005.Past.electricity: fail
  any metal at all has an intensity and an uncertainty:  # 0.16 t of CO2 within 10%, and 0.2968 t of PFCs within 380%
    set: {potlines.production: 0.1}
    expect: {intensity: 4.568, uncertainty_covers: 1, uncertainty: = (0.016 ** 2 + (3.8 * 0.2968) ** 2) ** 0.5 / 0.4568}
