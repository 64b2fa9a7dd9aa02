figures:
  ER:
    title: Emission reductions
    symbol: ER
    clause: Emission reductions, eq. 14
    per: [year]
    unit: tCO2e
    format: ",.0f"
    credited: ER_credited
    formula: BE - PE - LE
  monitored_years:
    title: The years that are monitored, not forecast
    clause: Emission reductions, eq. 14
    working: true
    formula: "[y for y in years if any(not r.forecast for r in monitoring[y])]"
  has_forecast:
    title: A row of the year is a forecast
    clause: Data and parameters monitored
    per: [year]
    working: true
    formula: any(r.forecast for r in monitoring[year])
