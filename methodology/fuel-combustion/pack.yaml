format: 1
title: CO2 from burning fossil fuel (TOOL03)
version: "1"
source: CDM TOOL03 v03.0
headline: [combustion_emissions]
imports:
  - pack: ipcc-fuels

clauses:
  - TOOL03 v03.0, para. 2
  - TOOL03 v03.0, para. 5
  - TOOL03 v03.0, para. 6
  - TOOL03 v03.0, para. 7(a)
  - TOOL03 v03.0, para. 7(b)
  - TOOL03 v03.0, para. 8
  - TOOL03 v03.0, parameter table 1
  - TOOL03 v03.0, parameter table 2
  - TOOL03 v03.0, parameter table 3
  - TOOL03 v03.0, parameter table 4
  - TOOL03 v03.0, parameter table 5
not_encoded:
  TOOL03 v03.0, paras 1, 3 and 4: They give the background, the date of entry into force and a pointer to the glossary.
  TOOL03 v03.0, paras 9 and 10: Meters, procedures and archives are described in the PDD and inspected on site.
  TOOL03 v03.0, parameter table 1, energy balance and gaps: >-
    The check against purchases and stocks, and the estimates for gaps at households and small firms, need records that a
    case does not hold. A gap in dated records is reported and never filled.
  TOOL03 v03.0, parameter tables 2 to 5, order of sources: >-
    A case does not show whether an invoice was to be had, or a laboratory accredited. A stated value is taken before
    the IPCC's.

tables:
  fuels:
    title: Fuels burnt
    clause: TOOL03 v03.0, parameter table 1
    key: [year, fuel]
    records: periods
    period: loose
    columns:
      year: {title: Year, type: year}
      fuel: {like: fuel}
      amount: {like: fuel_amount, symbol: FC}
      volume: {like: fuel_volume, symbol: "FC_{vol}"}
      density: {like: fuel_density, symbol: ρ, clause: "TOOL03 v03.0, parameter table 3", roll_up: mean, weights: [volume]}
      # Each limit is a branch of its own, so that sampling and the workbook can follow the choice.
      ncv:
        like: fuel_ncv
        symbol: NCV
        clause: TOOL03 v03.0, parameter table 4
        roll_up: mean
        weights: [amount, volume]
        default: >-
          ipcc_fuels[row.fuel, options.fuel_defaults].ncv if limit_is_stated
          else ipcc_fuels[row.fuel, 'upper'].ncv if takes_upper_limit[row] else ipcc_fuels[row.fuel, 'lower'].ncv
      ncv_volume: {like: fuel_ncv_volume, symbol: "NCV_{vol}", roll_up: mean, weights: [volume]}
      ef:
        like: fuel_ef
        symbol: EF_{CO2}
        clause: TOOL03 v03.0, parameter table 5
        roll_up: mean
        weights: [amount * ncv, volume * ncv_volume, amount, volume]
        default: >-
          ipcc_fuels[row.fuel, options.fuel_defaults].ef if limit_is_stated
          else ipcc_fuels[row.fuel, 'upper'].ef if takes_upper_limit[row] else ipcc_fuels[row.fuel, 'lower'].ef
      carbon:
        title: Share of carbon in the fuel's mass
        symbol: w_{C}
        help: For option A of TOOL03. Write 86 % or 0.86.
        clause: TOOL03 v03.0, parameter table 2
        min: 0.02
        max: 1
        optional: true
        shared: true
        roll_up: mean
        weights: [amount, volume * density, volume]
        also: [carbon content, carbon fraction]

constants:
  CO2_of_carbon: {title: CO2 from a tonne of carbon, symbol: "M_{CO2/C}", value: 44/12, unit: tCO2/t, clause: "TOOL03 v03.0, para. 7(a)"}

dimensions:
  year: {title: Year, labels: years}

figures:
  years:
    title: The years assessed
    clause: TOOL03 v03.0, para. 5
    working: true
    formula: sorted(unique(f.year for f in fuels))
  fuel_stands_alone:
    title: The fuels' CO2 is itself the result
    help: A pack that only derives a factor from the fuels replaces it with false.
    clause: TOOL03 v03.0, para. 2
    working: true
    formula: "true"
  limit_is_stated:
    title: The case itself says which IPCC value to take
    clause: TOOL03 v03.0, parameter table 4
    working: true
    formula: given(options.fuel_defaults) and options.fuel_defaults in ['lower', 'central', 'upper']
  takes_upper_limit:
    title: The IPCC's upper limit is the one that credits less
    clause: TOOL03 v03.0, parameter table 4; TOOL03 v03.0, parameter table 5
    per: [fuels]
    working: true
    formula: "true"
  by_carbon:
    title: The fuel's carbon is known, so option A is preferred
    clause: TOOL03 v03.0, para. 8
    per: [fuels]
    working: true
    formula: given(row.carbon)
  takes_ipcc_ncv:
    title: The fuel's calorific value is the IPCC's
    clause: TOOL03 v03.0, parameter table 4
    per: [fuels]
    working: true
    formula: given(fuel_names[fuel]) and not given(row.ncv) and not given(row.ncv_volume)
  takes_ipcc_ef:
    title: The fuel's CO2 factor is the IPCC's
    clause: TOOL03 v03.0, parameter table 5
    per: [fuels]
    working: true
    formula: given(fuel_names[fuel]) and not given(row.ef)
  fuel_mass:
    title: Mass of a fuel
    symbol: FC_{mass}
    clause: TOOL03 v03.0, para. 7(a), eqs 2 and 3
    per: [fuels]
    unit: t
    working: true
    formula: row.volume * row.density if given(row.volume) else row.amount
  fuel_energy:
    title: Energy of a fuel
    symbol: FE
    clause: TOOL03 v03.0, para. 7(b), eq. 4
    per: [fuels]
    unit: GJ
    working: true
    formula: row.volume * row.ncv_volume if given(row.volume) else row.amount * row.ncv
  fuel_emissions:
    title: CO2 from a fuel
    symbol: E_{FC}
    clause: TOOL03 v03.0, para. 7(a); TOOL03 v03.0, para. 7(b)
    per: [fuels]
    unit: tCO2
    working: true
    cases:
      - {when: by_carbon, then: fuel_mass * row.carbon * CO2_of_carbon}
      - {then: "fuel_CO2(fuel_energy, row.ef)"}
  combustion_emissions:
    title: CO2 from the fuels burnt
    symbol: PE_{FC}
    clause: TOOL03 v03.0, para. 6, eq. 1
    per: [year]
    unit: tCO2
    format: ",.0f"
    applies: fuel_stands_alone
    formula: sum(fuel_emissions[f] for f in fuels[year])

sections:
  details:
    blocks: [{sections: [fuels_burnt]}]
  fuels_burnt:
    title: Fuels
    when: given(fuels)
    blocks:
      - rows: f in fuels
        columns:
          Year: "{f.year}"
          Fuel: "{f.fuel:title}"
          Worked out from: "{'Its carbon' if by_carbon[f] else 'Its energy'}"
          IPCC values: >-
            {'None' if by_carbon[f] or not (takes_ipcc_ncv[f] or takes_ipcc_ef[f])
            else 'As the case chooses' if limit_is_stated else 'Upper limit' if takes_upper_limit[f] else 'Lower limit'}
          tCO2: "{fuel_emissions[f]:,.0f}"
  charts:
    blocks: [{chart: [combustion_emissions], caption: CO2 from the fuels burnt}]
