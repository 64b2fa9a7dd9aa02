constants:
  kgCO2_per_tCO2: {title: Kilograms of CO2 in a tonne, value: 1000, unit: kgCO2/tCO2, clause: "Leakage, eq. 13"}

figures:
  E_project:
    title: Project electricity per tonne
    symbol: E_{consumption}
    clause: Leakage, eq. 12
    per: [year]
    unit: MWh/t
    applies: MP_new > 0
    cases:
      - when: has_old_cells
        then: sum(r.production * r.electricity for r in new_rows) / MP_new
      - then: electricity_used / MP
  LE_consumption:
    title: Leakage from electricity above the benchmark
    symbol: LE_{consumption}
    clause: Leakage, eq. 12
    per: [year]
    unit: tCO2e
    format: ",.0f"
    cases:
      - when: MP_new > 0
        then: electricity_leaked * EF
      - then: 0
  TEF:
    title: Transport factor, the higher of the default and the measured
    symbol: TEF
    clause: Leakage, eq. 13; Data and parameters not monitored
    per: [transport]
    unit: kgCO2/km
    working: true
    formula: max(row.tef, row.tef_measured) if given(row.tef_measured) else row.tef
  trip_emissions:
    title: Emissions of a mode's trips
    symbol: E_{trips}
    clause: Leakage, eq. 13
    per: [transport]
    unit: tCO2
    working: true
    formula: row.distance * row.trips * TEF / kgCO2_per_tCO2
  is_onward:
    title: The row is a later leg of a journey
    clause: Leakage, eq. 13
    per: [transport]
    working: true
    formula: given(row.leg) and row.leg > 1
  anodes_carried:
    title: Green anodes carried, each counted on its first leg
    symbol: Q_{An,total}
    clause: Leakage, eq. 13
    per: [year]
    unit: t
    working: true
    formula: sum(t.trips * t.load for t in transport[year] if not is_onward[t])
  transport_emissions:
    title: Emissions of all trips
    symbol: E_{trips}
    clause: Leakage, eq. 13
    per: [year]
    unit: tCO2
    working: true
    formula: sum(trip_emissions[t] for t in transport[year])
  transport_per_tonne:
    title: Transport emissions for a tonne of anodes
    symbol: EF_{An trans}
    clause: Leakage, eq. 13
    per: [year]
    unit: tCO2/t
    working: true
    whole_year: true
    cases:
      - when: options.transport == 'literal'
        then: sum(trip_emissions[t] / t.load for t in transport[year])
      - then: provided(transport_emissions / anodes_carried, anodes_are_carried)
  LE_transport:
    title: Leakage from the transport of green anodes
    symbol: L_{An trans}
    clause: Leakage, eq. 13
    per: [year]
    unit: tCO2e
    format: ",.0f"
    cases:
      - when: not project.purchased_green_anodes or anodes[year].consumption == 0
        then: 0
      - then: transport_per_tonne * anodes[year].consumption
  LE:
    title: Leakage
    symbol: LE
    clause: Leakage, eq. 11
    per: [year]
    unit: tCO2e
    format: ",.0f"
    credited: LE_credited
    formula: LE_consumption + LE_transport
