format: 1
title: Grid emission factor (ACM0002, TOOL07)
version: "2"
source: CDM ACM0002, and TOOL07, Tool to calculate the emission factor for an electricity system
checked_against_text: false
headline: [OM, BM, CM]
imports:
  - pack: ipcc-fuels

inputs:
  operating_margin:
    title: Method for the operating margin
    clause: Operating margin
    type: choice
    choices: {simple: Simple, simple_adjusted: Simple adjusted, dispatch: Dispatch data, average: Average}
  project_type:
    title: Kind of project
    clause: Combined margin
    type: choice
    choices: {wind: Wind power, solar: Solar power, other: Any other}
  version:
    title: Rule for the build margin
    help: Later versions replace units over 10 years old with CDM units.
    clause: Build margin
    type: choice
    choices: {acm0002: As in ACM0002, tool07: As in later versions of TOOL07}
    default: acm0002
  period_number:
    {title: Number of the crediting period, clause: Combined margin, type: integer, min: 1, max: 3, default: 1}

tables:
  units:
    title: Power units, by year
    help: Give emissions, or fuel with amount or volume, or fuel with efficiency. A unit that burns nothing has emissions 0.
    clause: Operating margin; Build margin
    key: [year, name]
    columns:
      year: {title: Year, type: year}
      name: {title: Name, type: text, proper_name: true, also: [unit, power unit, plant]}
      commissioned: {title: Start of supply, type: date, year_only: true}
      generation: {title: Net generation, unit: MWh, min: -1e8, max: 1e10, roll_up: sum, also: [net generation]}
      emissions: {title: CO2 emitted, unit: tCO2, min: 0, max: 1e10, roll_up: sum}
      low_cost: {title: It is low-cost or must-run, type: boolean, also: [must run]}
      cdm: {title: It is a registered CDM project, type: boolean, default: false}
      fuel: {like: fuel, optional: true}
      amount: {like: fuel_amount, optional: true}
      volume: {like: fuel_volume}
      density: {like: fuel_density}
      ncv: {like: fuel_ncv}
      ncv_volume: {like: fuel_ncv_volume}
      ef: {like: fuel_ef}
      efficiency: {title: Net efficiency, min: 0.1, max: 0.9, optional: true}
  margin_shares:
    title: Share of hours in which low-cost sources are on the margin, for the simple adjusted method
    clause: Operating margin, simple adjusted
    key: [year]
    columns:
      year: {title: Year, type: year}
      share: {title: Lambda, min: 0, max: 1, also: [lambda]}
  load:
    title: Hourly load, from which that share is found if it is not given
    clause: Operating margin, simple adjusted
    key: [year, hour]
    columns:
      year: {title: Year, type: year}
      hour: {title: Hour, type: text, numbered: true}
      load: {title: Load, unit: MW, min: 0, max: 5000000}
  dispatch:
    title: Generation of each unit in each hour, for the dispatch method
    clause: Operating margin, dispatch data
    key: [hour, name]
    columns:
      hour: {title: Hour, type: text}
      name: {title: Unit, type: text}
      generation: {title: Generation, unit: MWh, min: 0, max: 1000000}
      order: {title: "Place in the dispatch order, from 1 for the first called", type: integer, min: 1}
  project_output:
    title: Output of the project in each hour, for the dispatch method
    clause: Operating margin, dispatch data
    key: [hour]
    columns:
      hour: {title: Hour, type: text}
      output: {title: Output, unit: MWh, min: 0, max: 1000000}

interpretations:
  grid_vintage:
    title: The years that are used
    clause: Operating margin; Build margin
    reason: >-
      The operating margin takes the table's last three years, the low-cost share its last five, and the build margin
      its last. Units commissioned on one day are ordered by name.
    affects: [CM]
