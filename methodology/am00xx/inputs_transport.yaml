tables:
  anodes:
    title: Green anodes used
    clause: Leakage, eq. 13
    key: [year]
    records: periods
    period: loose
    columns:
      year: {like: year}
      consumption: {title: Green anodes used, symbol: AN, unit: t, min: 0, max: 3000000, roll_up: sum, monitored: Yearly}
  transport:
    title: Transport of green anodes
    clause: Leakage, eq. 13
    key: [year, mode, origin]
    period: loose
    columns:
      year: {like: year}
      mode: {title: Mode of transport, type: text}
      origin: {title: Where from, type: text, optional: true}
      leg:
        title: Leg of the journey
        help: Write 2, 3 and so on where the row carries on anodes that another row brought. Rows without it are parallel routes.
        type: integer
        min: 1
        max: 20
        optional: true
      distance: {title: Distance of a trip, symbol: "D_{An source}", unit: km, min: 0, max: 45000, monitored: Yearly}
      trips: {title: Number of trips, symbol: "N_{trips}", type: integer, min: 0, max: 1000000, roll_up: sum, monitored: Yearly}
      load: {title: Anodes carried on a trip, symbol: "Q_{An}", unit: t, above: 0, max: 400000, monitored: Yearly}
      tef: {title: Default emission factor, symbol: "TEF_{default}", unit: kgCO2/km, min: 0, max: 900, shared: true}
      tef_measured: {title: Measured emission factor, symbol: "TEF_{measured}", unit: kgCO2/km, min: 0, max: 900, optional: true, monitored: Yearly}
