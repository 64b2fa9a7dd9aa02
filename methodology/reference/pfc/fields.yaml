# Columns that the aluminium packs share, with the names that plants give them and how records roll up to years.
fields:
  year: {title: Year, type: year, also: [yr, calendar year]}
  potline: {title: Potline, type: text, optional: true, also: [potroom, pot room, line, pot line], suggested_by: [series, section, hall]}
  technology: {title: Smelting technology, type: choice, choices: technologies, also: [technology of electrolysis]}
  production:
    title: Aluminium produced
    symbol: MP
    unit: t
    min: 0
    max: 5000000
    roll_up: sum
    also: [MP, metal production, aluminium production, aluminum production, electrolytic aluminium production]
    suggested_by: [metal, hot metal, tapped, output, produced, aluminium, aluminum]
  aef:
    title: Anode effect frequency
    symbol: AEF
    unit: 1/cell-day
    min: 0
    max: 20
    roll_up: mean
    weights: [cell_days, cells * days, production, days]
    interval: true
    also: [AE frequency, project AEF]
    suggested_by: [frequency, AE freq, AE rate]
  aed:
    title: Anode effect duration
    symbol: AED
    unit: min
    min: 0
    max: 30
    roll_up: mean
    weights: [anode_effects, aef * cell_days, aef * cells * days, aef * production, aef * days]
    interval: true
    also: [AE duration, project AED]
    suggested_by: [duration, AE length, AE time]
  aeo:
    title: Anode effect overvoltage
    symbol: AEO
    unit: mV
    min: 0
    max: 1000
    optional: true
    roll_up: mean
    weights: [cell_days, cells * days, production, days]
    interval: true
    also: [overvoltage]
  current_efficiency:
    title: Current efficiency
    symbol: CE
    min: 0.5
    max: 1
    optional: true
    roll_up: mean
    weights: [production]
    also: [CE]
  cells: {title: Cells in operation, symbol: "N_{cells}", unit: cell, min: 0, max: 10000, optional: true, roll_up: mean, also: [pots],
          suggested_by: [pots in operation, operating pots, pots running, operating cells, cells running, number of pots]}
  cell_days:
    title: Cells times days in operation
    symbol: CD
    unit: cell-day
    min: 0
    max: 4000000
    optional: true
    roll_up: sum
    also: [pot days]
  anode_effects:
    title: Number of anode effects
    symbol: N_{AE}
    type: integer
    min: 0
    optional: true
    roll_up: sum
    also: [AE count, anode effect count]
  first_day: {title: "First day covered, if not the year's first", type: date, optional: true, roll_up: first_day}
  last_day: {title: "Last day covered, if not the year's last", type: date, optional: true, roll_up: last_day}
  record_days:
    title: Days in the longest record
    help: Set from dated records.
    type: integer
    min: 1
    optional: true
    roll_up: longest_step
  c2f6_ratio:
    title: Weight of C2F6 to CF4
    min: 0
    max: 1
    shared: true
    also: [weight fraction C2F6/CF4, weight fraction, C2F6/CF4]
  measured_coefficient:
    unit_in_words: (kg CF4/t)/(min/cell-day) for a slope, or (kg CF4/t)/(mV/%) for an overvoltage coefficient
    title: Measured slope or overvoltage coefficient
    help: "In (kg CF4/t)/(min/cell-day) for a slope, (kg CF4/t)/(mV/%) for overvoltage; or {case: FILE} for a campaign."
    above: 0
    max: 10
    shared: true
    from_case: {pack: iai-pfc-measurement, figure: slope, by: method, overvoltage: overvoltage_coefficient}
  measured_ratio:
    like: c2f6_ratio
    symbol: F_{C2F6/CF4}
    optional: true
    from_case: {pack: iai-pfc-measurement, figure: c2f6_ratio, along: coefficient}
  measured_uncertainty:
    title: Uncertainty of the coefficient
    min: 0
    max: 0.99
    from_case: {pack: iai-pfc-measurement, figure: uncertainty, along: coefficient}
