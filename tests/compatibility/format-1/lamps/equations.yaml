constants:
  kWh_per_MWh: {title: Kilowatt hours in a megawatt hour, clause: Section 2, value: 1000, unit: kWh/MWh}

figures:
  saved:
    title: Electricity saved
    clause: Section 2, eq. 1
    per: [usage]
    unit: MWh
    formula: row.lamps * row.hours * (old_power - new_power) / kWh_per_MWh
  ER:
    title: Emission reductions
    clause: Section 2, eq. 2
    per: [usage]
    unit: tCO2
    formula: saved * grid_ef
