case:
  potlines: [{year: 2005, potline: A, technology: PFPB, production: 1000, tier: 1}]
tests:
  Tier 1:
    set:
      potlines.2005.B: {technology: SWPB, production: 1000}
      potlines.2005.C: {technology: VSS, production: 1000}
      potlines.2005.D: {technology: HSS, production: 1000}
    expect: {verdict: calculated, CO2_potline: [1600, 1600, 1700, 1700], CO2_tier: ["1", "1", "1", "1"], U_CO2.2005.A: 160,
             scope_2_is_reported: fail, fuel_is_reported: fail, facility_has_potlines: pass, E_fuel.2005: not_applicable}
  equation 1, with typical contents:
    set: &prebake {potlines.net_anode_consumption: 0.42}
    expect:
      E_CO2.2005: = 1000 * 0.42 * (100 - 2 - 0.4) / 100 * 44 / 12
      CO2_tier: "2"
      U_CO2: = 1503.04 * (0.02 ** 2 + 0.05 ** 2 + (0.01 ** 2 + 0.0034 ** 2) / 0.976 ** 2) ** 0.5
      baking_is_reported: fail
  equation 1, with one of its own:
    set: {<<: *prebake, potlines.anode_sulphur: 1 %}
    expect: {CO2_tier: "2"}
  equation 1, with both:
    set: {<<: *prebake, potlines.anode_sulphur: 1 %, potlines.anode_ash: 1 %}
    expect: {E_CO2.2005: 1509.2, CO2_tier: "3", U_CO2: = 1509.2 * (0.0029 + 2 * 0.001 ** 2 / 0.98 ** 2) ** 0.5}
  equations 2 and 3, with typical values:
    set: &baking
      <<: *prebake
      baking: [{year: 2005, furnace_type: riedhammer, baked_anodes: 600, green_weight: 1.32, baked_weight: 1.2}]
    expect:
      CO2_pitch: = (660 - 3.3 - 600 - 3.3) * 44 / 12
      CO2_packing: = 0.015 * 600 * 0.955 * 44 / 12
      E_CO2.2005: = 1503.04 + 195.8 + 31.515
      U_pitch: = ((195.8 * 0.02) ** 2 + 2420 ** 2 * (2 * 0.0199 ** 2 + 0.0025 ** 2) + 6.05 ** 2) ** 0.5
      U_packing: = 31.515 * (0.02 ** 2 + 0.25 ** 2 + (0.01 ** 2 + 0.02375 ** 2) / 0.955 ** 2) ** 0.5
      baking_is_reported: pass
      pitch_is_positive: pass
  and with the furnace's own:
    set:
      <<: *prebake
      baking:
        - {year: 2005, baked_anodes: 600, green_weight: 1.1, baked_weight: 1, hydrogen: 1 %, waste_tar: 6, packing_coke: 0.02,
           packing_sulphur: 1 %, packing_ash: 3 %}
    expect:
      CO2_pitch: = 47.4 * 44 / 12
      U_pitch: = ((173.8 * 0.02) ** 2 + 2420 ** 2 * (2 * 0.0198 ** 2 + 0.001 ** 2) + 4.4 ** 2) ** 0.5
      U_packing: = 42.24 * (0.02 ** 2 + 0.02 ** 2 + (0.001 ** 2 + 0.003 ** 2) / 0.96 ** 2) ** 0.5
  other furnaces collect no tar:
    set: {<<: *baking, baking.furnace_type: other}
    expect: {CO2_pitch: = 56.7 * 44 / 12}
  anodes that lose no carbon:
    set: {<<: *baking, baking.green_weight: 1.2, baking.hydrogen: 0, baking.waste_tar: 0}
    expect: {pitch_is_positive: pass}
  anodes that gain weight:
    set: {<<: *baking, baking.green_weight: 1.1}
    expect: {pitch_is_positive: fail}
  Tier 1 includes baking:
    set: {<<: *baking, potlines.net_anode_consumption: }
    expect: {E_CO2.2005: 1600}
  a furnace at a plant with no prebake line counts:
    set: {<<: *baking, baking.facility: Carbon plant, potlines.net_anode_consumption: }
    expect: {E_CO2.2005: = 1600 + 227.315, facility_has_potlines: fail}
  equation 4, with typical contents:
    set: &paste {potlines.technology: HSS, potlines.paste_consumption: 0.5, potlines.paste: wet}
    expect:
      E_CO2.2005: = (500 - 4 - 0.27 * 500 * 0.041 - 0.73 * 500 * 0.021 - 10) * 44 / 12
      CO2_tier: "2"
      paste_variance: >-
        = (0.9736 * 0.05) ** 2 + (0.27 * 0.02 * 0.25) ** 2 + 0.27 ** 2 * (0.0012 ** 2 + 0.0004 ** 2 + 0.0165 ** 2)
        + 0.73 ** 2 * (0.0038 ** 2 + 0.001 ** 2)
      U_CO2: = ((1733.6 * 0.02) ** 2 + (11000 / 3) ** 2 * (0.25 * 0.002399756541 + 0.0012 ** 2 + 0.0099 ** 2)) ** 0.5
  for VSS with dry paste:
    set: {<<: *paste, potlines.technology: VSS, potlines.paste: dry}
    expect: {E_CO2.2005: = (500 - 0.5 - 0.24 * 500 * 0.041 - 0.76 * 500 * 0.021 - 10) * 44 / 12}
  with all of its own:
    set: &own
      <<: *paste
      potlines.binder: 25 %
      potlines.coke_sulphur: 1 %
      potlines.coke_ash: 1 %
      potlines.carbon_dust: 0.02
      potlines.soluble_matter: 2
      potlines.pitch_sulphur: 1 %
      potlines.pitch_ash: 1 %
      potlines.pitch_hydrogen: 4 %
    expect:
      CO2_tier: "3"
      E_CO2.2005: = 463 * 44 / 12
      U_CO2: >-
        = 11000 / 3 * ((0.463 * 0.02) ** 2 + 0.25 * (0.0485 ** 2 + 0.0005 ** 2 + 0.0625 * 0.000018 + 0.5625 * 0.000002)
        + 0.0003 ** 2 + 0.006 ** 2) ** 0.5
  but for the pitch's hydrogen:
    set: {<<: *own, potlines.pitch_hydrogen: }
    expect: {CO2_tier: "2"}
  but for the dust:
    set: {<<: *own, potlines.carbon_dust: }
    expect: {CO2_tier: "2"}
  with a coking value:
    set: {<<: *own, potlines.pitch_hydrogen: , potlines.pitch_coking: 60 %}
    expect: {CO2_tier: "3", E_CO2.2005: = (500 - 0.25 * 500 * 0.4 - 0.75 * 500 * 0.02 - 20) * 44 / 12}
  paste in a prebake cell:
    set: {potlines.paste_consumption: 0.5}
    expect: {error: does not go with PFPB}
  equation 5 takes the place of the others:
    set:
      <<: *baking
      carbon_balance:
        - {year: 2005, pitch: 100, pitch_carbon: 0.93, coke: 400, coke_carbon: 0.97, packing_coke: 10, packing_carbon: 0.95,
           waste_carbon: 5, purchased_anodes: 50, purchased_carbon: 0.98, sold_anodes: 20, sold_carbon: 0.96}
    expect: {E_CO2.2005: = (93 + 388 + 9.5 - 5 + 49 - 19.2) * 44 / 12, CO2_tier: "3"}
  equation 6 is negative with the typical values:
    set: {calcining: [{year: 2005, green_coke: 1000}]}
    expect: {CO2_calcining: = (770 - 875 * 0.975) * 44 / 12 + 35 * 44 / 16, calcining_loses_carbon: fail}
  an idle calciner:
    set: {calcining: [{year: 2005, green_coke: 0}]}
    expect: {calcining_loses_carbon: pass}
  equations 6 to 8:
    set:
      calcining: [{year: 2005, green_coke: 1000, calcined_coke: 700, under_calcined: 10, dust: 10}]
      soda_ash: [{year: 2005, amount: 106}]
      lime: [{year: 2005, quicklime: 56, slaked_lime: 74, slaked_purity: 0.9}]
    expect: {CO2_soda: 41.8, CO2_lime: = 41.8 + 39.6, E_CO2.2005: = 1600 + 68 * 44 / 12 + 96.25 + 41.8 + 81.4}
