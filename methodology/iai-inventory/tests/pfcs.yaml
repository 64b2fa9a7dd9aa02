case:
  potlines: [{year: 2005, potline: A, technology: CWPB, production: 1000, aef: 0.5, aed: 4}]
tests:
  Tier 2 by slope, with no discount:
    expect:
      PFC_tier: "2"
      E_CF4.2005: 0.286
      E_C2F6.2005: = 0.286 * 0.121
      E_PFC.2005: = 0.286 * (6500 + 0.121 * 9200)
      E_total.2005: = 2177.3752 + 1600
      tier_reason: no measured coefficient; give one for Tier 3
      U_PFC: = ((2177.3752 * 0.06) ** 2 + (318.3752 * 0.11) ** 2) ** 0.5
      uncertainty.2005: = ((2177.3752 * 0.06) ** 2 + (318.3752 * 0.11) ** 2 + 160 ** 2) ** 0.5 / 3777.3752
      uncertainty_covers.2005: 1
      tier_1_is_avoided: pass
      year_is_recorded: pass
      coefficient_is_near_default: not_applicable
  Tier 1:
    set:
      potlines.2005.A.tier: 1
      potlines.2005.B: {technology: SWPB, production: 1000}
      potlines.2005.C: {technology: VSS, production: 1000}
      potlines.2005.D: {technology: HSS, production: 1000, aef: 1}
    expect:
      R_CF4: [= 0.4, = 1.6, = 0.8, = 0.4]
      R_C2F6: [= 0.04, = 0.4, = 0.04, = 0.03]
      U_PFC: [= 2968 * 3.8, = 14080 * 1.5, = 5568 * 2.6, = 2876 * 1.8]
      tier_reason.2005.A: as stated; raise it with anode effect data and a measured coefficient
      tier_reason.2005.B: no anode effect data; give aef and aed, or aeo, for Tier 2
      tier_1_is_avoided: fail
  a stated tier is held to:
    set: {potlines.tier: 3}
    expect: {verdict: undetermined, missing: [potlines.2005.A.coefficient]}
  even with a coefficient at hand:
    set: {potlines.tier: 2, potlines.coefficient: 0.1, potlines.c2f6_ratio: 0.05}
    expect: {R_CF4: 0.286, R_C2F6: = 0.286 * 0.121}
  Tier 2 without its data:
    set: {potlines.tier: 2, potlines.aed: }
    expect: {missing: [potlines.2005.A.aed]}
  Tier 2 by overvoltage:
    set: &overvoltage {potlines.aef: , potlines.aeo: 4.5, potlines.current_efficiency: 90 %}
    expect: {R_CF4: 0.058, U_PFC: = 58 * ((7.6132 * 0.24) ** 2 + (1.1132 * 0.11) ** 2) ** 0.5}
  which Søderberg lacks:
    set: {<<: *overvoltage, potlines.technology: VSS}
    expect: {error: has no Tier 2 overvoltage coefficient}
  unless it is measured:
    set: {<<: *overvoltage, potlines.technology: VSS, potlines.coefficient: 2}
    expect: {R_CF4: 0.1}
  Tier 3, for the duct alone:
    set: {potlines.coefficient: 0.09, potlines.c2f6_ratio: 0.05, potlines.collection_efficiency: 90 %, potlines.uncertainty: 12 %}
    expect: {PFC_tier: "3", R_CF4: 0.2, E_PFC.2005: 1392, U_PFC: = 1392 * 0.12, tier_reason: a measured coefficient,
             coefficient_is_near_default: fail, coefficient_has_source: fail}
  Tier 3 with no uncertainty is left out of the combination:
    set: {potlines.coefficient: {value: 0.15158, source: Report}}
    expect: {U_PFC: not_applicable, uncertainty.2005: = 0.1, uncertainty_covers.2005: = 1600 / (1600 + 303.16 * 7.6132),
             coefficient_is_near_default: pass, coefficient_has_source: pass}
  minutes as such:
    set: {potlines.aef: , potlines.ae_minutes: 0.2}
    expect: {R_CF4: 0.0286, tier_reason: "no measured coefficient, and none is needed below 0.03 kg CF4/t"}
  just above 0.03 kg/t:
    set: {potlines.aef: , potlines.ae_minutes: 0.21}
    expect: {tier_reason: no measured coefficient; give one for Tier 3}
  minutes from totals:
    set: {potlines.aef: , potlines.minutes_on_anode_effect: 1500, potlines.cell_days: 500}
    expect: {AEM: 3, PFC_tier: "2"}
  frequency from totals:
    set: {potlines.aef: , potlines.anode_effects: 100, potlines.cell_days: 500}
    expect: {AEM: 0.8, PFC_tier: "2"}
  a count without cell-days is no frequency:
    set: {potlines.aef: , potlines.anode_effects: 100}
    expect: {PFC_tier: "1"}
  overvoltage from totals:
    set: {potlines.aef: , potlines.overvoltage_sum: 8640, potlines.cell_days: 20, potlines.current_efficiency: 1}
    expect: {AEO: 5, R_CF4: 0.058}
  potlines of one technology share their errors, and a stake scales them:
    set:
      potlines:
        - {year: 2005, facility: F, potline: A, technology: PFPB, production: 1000}
        - {year: 2005, facility: F, potline: B, technology: CWPB, production: 1000, net_anode_consumption: 0.42}
        - {year: 2005, facility: F, potline: C, technology: HSS, production: 1000}
      baking: [{year: 2005, facility: F, furnace_type: riedhammer, baked_anodes: 600, green_weight: 1.32, baked_weight: 1.2}]
      consolidation: equity
      facilities: [{facility: F, equity_share: 0.5}]
    expect:
      E_rated.2005: = 0.5 * (1600 + 1503.04 + 1700 + 227.315 + 2 * 2968 + 2876)
      U_total.2005: >-
        = 0.5 * ((160 + 1503.04 * (0.0029 + 0.00011156 / 0.976 ** 2) ** 0.5) ** 2 + 170 ** 2 + (2 * 2968 * 3.8) ** 2
        + (2876 * 1.8) ** 2 + (195.8 * 0.02) ** 2 + 2420 ** 2 * (2 * 0.0199 ** 2 + 0.0025 ** 2) + 6.05 ** 2
        + 31.515 ** 2 * (0.0629 + 0.0006640625 / 0.955 ** 2)) ** 0.5
      E_CF4.2005: 0.6
      E_C2F6.2005: 0.055
      production.2005: 1500
  an idle year has no intensity:
    set: {potlines.production: 0}
    expect: {intensity.2005: not_applicable, uncertainty.2005: not_applicable, uncertainty_covers.2005: not_applicable}
