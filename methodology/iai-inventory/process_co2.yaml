figures:
  group:
    title: Row of the factor tables
    clause: Appendix A, Table 10
    per: [potlines]
    working: true
    formula: technologies[row.technology].group
  CO2_route:
    title: How the potline's CO2 is found
    clause: Appendix A, Table 1
    per: [potlines]
    working: true
    cases:
      - {when: "given(carbon_balance[year, facility])", then: "'balance'"}
      - {when: given(row.net_anode_consumption), then: "'prebake'"}
      - {when: given(row.paste_consumption), then: "'soderberg'"}
      - {then: "'default'"}
  CO2_tier:
    title: Tier for process CO2
    clause: Appendix A, Table 1
    per: [potlines]
    cases:
      - when: CO2_route == 'default'
        then: "'1'"
      - when: CO2_route == 'balance'
        then: "'3'"
      - when: CO2_route == 'prebake'
        then: "'3' if given(row.anode_sulphur) and given(row.anode_ash) else '2'"
      - when: >-
          all([given(row.binder), given(row.coke_sulphur), given(row.coke_ash), given(row.carbon_dust)])
          and (given(row.pitch_coking)
          or all([given(row.soluble_matter), given(row.pitch_sulphur), given(row.pitch_ash), given(row.pitch_hydrogen)]))
        then: "'3'"
      - then: "'2'"
  CO2_prebake:
    title: CO2 from prebake anodes
    symbol: E_{CO2,prebake}
    clause: Appendix A, eq. 1
    per: [potlines]
    unit: tCO2
    working: true
    formula: row.production * row.net_anode_consumption * (1 - row.anode_sulphur - row.anode_ash) * CO2_per_C
  pitch_loss:
    title: Share of the pitch that is not carbon in the anode
    symbol: L_{pitch}
    clause: Appendix A, eq. 4; Appendix A, footnote 3
    per: [potlines]
    working: true
    formula: 1 - row.pitch_coking if given(row.pitch_coking) else row.pitch_sulphur + row.pitch_ash + row.pitch_hydrogen
  paste_carbon:
    title: Carbon in a tonne of paste
    symbol: C_{paste}
    clause: Appendix A, eq. 4
    per: [potlines]
    working: true
    formula: 1 - row.binder * pitch_loss - (1 - row.binder) * (row.coke_sulphur + row.coke_ash)
  solubles:
    title: Soluble matter that is deducted
    symbol: CSM_{total}
    clause: Appendix A, eq. 4; Appendix A, footnote 3
    per: [potlines]
    unit: t/t
    working: true
    formula: 0 if given(row.pitch_coking) else row.soluble_matter / kg_per_t
  CO2_soderberg:
    title: CO2 from Søderberg paste
    symbol: E_{CO2,Søderberg}
    clause: Appendix A, eq. 4
    per: [potlines]
    unit: tCO2
    working: true
    formula: row.production * (row.paste_consumption * paste_carbon - solubles - row.carbon_dust) * CO2_per_C
  CO2_potline:
    title: Process CO2 of a potline
    symbol: E_{CO2,potline}
    clause: Appendix A, Table 1; Appendix A, eq. 1; Appendix A, eq. 4
    per: [potlines]
    unit: tCO2
    format: ",.0f"
    cases:
      - {when: CO2_route == 'balance', then: 0}
      - {when: CO2_route == 'prebake', then: CO2_prebake}
      - {when: CO2_route == 'soderberg', then: CO2_soderberg}
      - then: row.production * (row.co2_factor if given(row.co2_factor) else tier_1[group].CO2)

  green_anodes:
    title: Green anodes loaded
    symbol: GA
    clause: Appendix A, eq. 2
    per: [baking]
    unit: t
    working: true
    formula: row.green_weight / row.baked_weight * row.baked_anodes
  CO2_pitch:
    title: CO2 from pitch volatiles
    symbol: E_{CO2,pitch}
    clause: Appendix A, eq. 2
    per: [baking]
    unit: tCO2
    format: ",.0f"
    formula: (green_anodes * (1 - row.hydrogen) - row.baked_anodes - row.waste_tar) * CO2_per_C
  CO2_packing:
    title: CO2 from packing coke
    symbol: E_{CO2,packing}
    clause: Appendix A, eq. 3
    per: [baking]
    unit: tCO2
    format: ",.0f"
    formula: row.packing_coke * row.baked_anodes * (1 - row.packing_sulphur - row.packing_ash) * CO2_per_C
  prebake_routes:
    title: How the CO2 of the facility's prebake lines is found
    clause: Appendix A, Table 1
    per: [baking]
    working: true
    formula: "[CO2_route[p] for p in potlines if p.year == year and p.facility == facility and technologies[p.technology].prebake]"
  baking_counts:
    title: The furnace is not covered by Tier 1 or by a carbon balance
    clause: Appendix A, Table 1; Appendix A, eq. 5
    per: [baking]
    working: true
    formula: not given(carbon_balance[year, facility]) and (count(prebake_routes) == 0 or 'prebake' in prebake_routes)
  CO2_baking:
    title: CO2 from a baking furnace, as counted
    symbol: E_{CO2,baking}
    clause: Appendix A, eq. 2; Appendix A, eq. 3
    per: [baking]
    unit: tCO2
    working: true
    formula: provided(CO2_pitch, pitch_is_positive) + CO2_packing if baking_counts else 0
  CO2_balance:
    title: CO2 by the carbon balance
    symbol: E_{CO2,balance}
    clause: Appendix A, eq. 5
    per: [carbon_balance]
    unit: tCO2
    format: ",.0f"
    formula: >-
      (row.pitch * row.pitch_carbon + row.coke * row.coke_carbon + row.packing_coke * row.packing_carbon - row.waste_carbon
      + row.purchased_anodes * row.purchased_carbon - row.sold_anodes * row.sold_carbon) * CO2_per_C
  CO2_calcining:
    title: CO2 from coke calcining
    symbol: E_{CO2,calcining}
    clause: Appendix A, eq. 6
    per: [calcining]
    unit: tCO2
    format: ",.0f"
    formula: >-
      (row.green_coke * (1 - row.humidity - row.volatiles - row.green_sulphur)
      - (row.calcined_coke + row.under_calcined + row.dust) * (1 - row.calcined_sulphur)) * CO2_per_C
      + row.green_coke * methane_and_tars * CO2_per_CH4
  CO2_soda:
    title: CO2 from soda ash
    symbol: E_{CO2,soda}
    clause: Appendix A, eq. 7
    per: [soda_ash]
    unit: tCO2
    format: ",.0f"
    formula: row.amount * row.purity * CO2_per_soda
  CO2_lime:
    title: CO2 from lime
    symbol: E_{CO2,lime}
    clause: Appendix A, eq. 8
    per: [lime]
    unit: tCO2
    format: ",.0f"
    formula: row.quicklime * row.quicklime_purity * CO2_per_quicklime + row.slaked_lime * row.slaked_purity * CO2_per_slaked
  fuel_energy:
    title: Energy of a fuel
    symbol: FE
    clause: Section 4
    per: [fuels]
    unit: GJ
    working: true
    formula: CO2_fuel / row.ef * GJ_per_TJ
  CO2_fuel:
    title: CO2 from a fuel
    symbol: E_{CO2,fuel}
    clause: Section 4
    per: [fuels]
    unit: tCO2
    working: true
    formula: fuel_CO2(row.volume * row.ncv_volume if given(row.volume) else row.amount * row.ncv, row.ef)
