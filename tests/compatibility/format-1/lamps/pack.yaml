format: 1
title: Efficient lamps (illustrative)
version: "1"
source: Made up for the tutorial
headline: [ER]

inputs:
  old_power: {title: Power of an old lamp, clause: Section 1, unit: kW, above: 0, max: 2}
  new_power: {title: Power of a new lamp, clause: Section 1, unit: kW, above: 0, max: 2}
  grid_ef: {title: Grid emission factor, clause: Section 2, unit: tCO2/MWh, min: 0, max: 2}

tables:
  usage:
    title: Lamps in use
    clause: Section 2
    key: [year]
    columns:
      year: {title: Year, type: year}
      lamps: {title: Lamps, type: integer, min: 0}
      hours: {title: Hours of use, unit: h, min: 0, max: 8784}
