format: 1
title: Emissions from electricity consumption (TOOL05)
version: "4"
source: CDM TOOL05 v03.0
headline: [electricity_used, EF, electricity_emissions]
imports:
  - pack: ipcc-fuels
  - pack: grid-emission-factor
    as: grid
    when: grid.is_described
  - pack: fuel-combustion
    with:
      years: sorted(s.year for s in supply if s.year not in earlier_years)
      fuel_stands_alone: captive_option == 'b3'
      by_carbon: fuel_stands_alone and given(row.carbon)
      takes_upper_limit: fuel_stands_alone or (higher_credits_less[year] if year in years else higher_history_credits_less)
      fuel_tonnes: >-
        fuel_emissions if fuel_stands_alone or year in earlier_years
        else captive_tonnes[year] * fuel_emissions / sum(fuel_emissions[f] for f in fuels[year])
    clauses:
      fuels: TOOL05 v03.0, parameter table 4
      fuels.ncv: TOOL05 v03.0, parameter table 8
      fuels.ef: TOOL05 v03.0, parameter table 9
      takes_upper_limit: TOOL05 v03.0, parameter table 8; TOOL05 v03.0, parameter table 9
      stated_limit_credits_less: TOOL05 v03.0, parameter table 8; TOOL05 v03.0, parameter table 9
      ncv_is_not_low: TOOL05 v03.0, parameter table 8

clauses:
  - TOOL05 v03.0, para. 5
  - TOOL05 v03.0, para. 7
  - TOOL05 v03.0, para. 11
  - TOOL05 v03.0, para. 13
  - TOOL05 v03.0, para. 14
  - TOOL05 v03.0, para. 16
  - TOOL05 v03.0, para. 17
  - TOOL05 v03.0, para. 18
  - TOOL05 v03.0, para. 19
  - TOOL05 v03.0, para. 20(a)
  - TOOL05 v03.0, para. 20(b)
  - TOOL05 v03.0, para. 21
  - TOOL05 v03.0, para. 22(a)
  - TOOL05 v03.0, para. 22(b)
  - TOOL05 v03.0, para. 23
  - TOOL05 v03.0, para. 24
  - TOOL05 v03.0, para. 25
  - TOOL05 v03.0, para. 26(a)
  - TOOL05 v03.0, para. 26(b)
  - TOOL05 v03.0, para. 27
  - TOOL05 v03.0, para. 28
  - TOOL05 v03.0, para. 29
  - TOOL05 v03.0, para. 30
  - TOOL05 v03.0, para. 31
  - TOOL05 v03.0, para. 32
  - TOOL05 v03.0, para. 33
  - TOOL05 v03.0, para. 34
  - TOOL05 v03.0, para. 35
  - TOOL05 v03.0, footnote 1
  - TOOL05 v03.0, footnote 3
  - TOOL05 v03.0, footnote 5
  - TOOL05 v03.0, parameter table 1
  - TOOL05 v03.0, parameter table 2
  - TOOL05 v03.0, parameter table 3
  - TOOL05 v03.0, parameter table 4
  - TOOL05 v03.0, parameter table 5
  - TOOL05 v03.0, parameter table 6
  - TOOL05 v03.0, parameter table 7
  - TOOL05 v03.0, parameter table 8
  - TOOL05 v03.0, parameter table 9
  - TOOL05 v03.0, parameter table 10
  - TOOL05 v03.0, parameter table 11
not_encoded:
  TOOL05 v03.0, paras 1 to 4, 8 to 10 and 15: They introduce the tool, and say what a methodology that uses it must settle.
  TOOL05 v03.0, paras 6 and 12, and parameter table 12: >-
    They say how to meter what a project's own power plant supplies. The tool computes no emissions from that.
  TOOL05 v03.0, para. 24, several plants: >-
    The captive plants of a site are entered as one. Where they cogenerate from different fuels, the fuel of paragraph 26
    is chosen among all of theirs.
  TOOL05 v03.0, paras 36 and 37: Meters, procedures and archives are described in the PDD and inspected on site.
  TOOL05 v03.0, parameter tables 3 to 11, quality of data: >-
    Calibration, the age of a figure for losses, the order of sources for a fuel's values, and checks against purchases
    and sales need records that a case does not hold.
  TOOL05 v03.0, parameter table 10, gaps: >-
    A gap in dated records is reported and never filled. The project enters its own estimate for those days.

sections:
  details:
    blocks: [{sections: [supply, fuels_burnt, grid.details]}]
  supply:
    title: Electricity supply
    blocks:
      - caption: What applies in each year. The more conservative value is the one that credits less.
        rows: y in years
        columns:
          Year: "{y}"
          Scenario: "{supply_case[y]}"
          More conservative: "{'The higher value' if higher_credits_less[y] else 'The lower value'}"
          Taken: "{approach_taken[y]}"
      - caption: Factors in tCO2/MWh.
        when: not by_whole_plant
        rows: y in years
        columns:
          Year: "{y}"
          From the grid: "{grid_share[y]:.1%}"
          Grid factor: "{grid_factor[y]:.4f}"
          Captive factor: "{EF_CAP[y]:.4f}"
          Factor of the supply: "{EF[y]:.4f}"
          Added for losses: "{EF_losses[y]:.4f}"
  charts:
    blocks: [{chart: [electricity_emissions], caption: Emissions from electricity}]
