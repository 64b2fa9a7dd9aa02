inputs:
  issued_before:
    title: CERs issued for the time before the monitoring period
    symbol: CER_{before}
    help: Read only with --period, for the time that the case holds. What they exceed its reductions by is made good first.
    clause: Emission reductions, eq. 14
    unit: tCO2e
    min: 0
    max: 1e9
    optional: true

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
  ER_credited:
    title: Reductions inside the crediting period and the lifetime
    symbol: ER_{credited}
    clause: Emission reductions, eq. 14; Remaining lifetime
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: BE_credited - PE_credited - LE_credited
  ER_to_date:
    title: Those reductions up to and including a year
    symbol: ER_{to date}
    clause: Emission reductions, eq. 14
    per: [year]
    unit: tCO2e
    working: true
    formula: sum(ER_credited[y] for y in years if y <= year)
  ER_before:
    title: Those reductions before a year
    symbol: ER_{before}
    clause: Emission reductions, eq. 14
    per: [year]
    unit: tCO2e
    working: true
    formula: sum(ER_credited[y] for y in years if y < year)
  follows_absent_year:
    title: The year before could be credited, and is not among the years assessed
    clause: Emission reductions, eq. 14
    per: [year]
    working: true
    formula: year - 1 not in years and start_of_credits < new_year(year) and new_year(year) < end_of_credits
  balance_stated:
    title: Negative reductions that the case states as brought forward
    clause: Emission reductions, eq. 14
    per: [year]
    unit: tCO2e
    working: true
    formula: brought_forward[year].deficit if given(brought_forward[year]) or follows_absent_year else 0
  unbroken_years:
    title: The years up to this one since the last that is absent
    clause: Emission reductions, eq. 14
    per: [year]
    working: true
    formula: "[y for y in years if y <= year and count(z for z in years if y <= z <= year) == year - y + 1]"
  deficit_left:
    title: Negative reductions not made good by the end of the last year
    clause: Emission reductions, eq. 14
    unit: tCO2e
    working: true
    formula: >-
      max(0, max([balance_stated[y] + ER_before[y] for y in unbroken_years[max(years)]]
      + ([issued_before] if given(issued_before) else [])) - ER_to_date[max(years)])
  opening_balance:
    title: Negative reductions from before the years assessed
    symbol: ER_{opening}
    help: Under a monitoring period, they are worked out from the case's earlier records.
    clause: Emission reductions, eq. 14
    per: [year]
    unit: tCO2e
    working: true
    cases:
      - when: year > min(years)
        then: balance_stated
      - then: >-
          earlier(deficit_left if year in years else max(deficit_left if year - 1 in years else 0, balance_stated),
          balance_stated)
  carried_forward:
    title: Negative reductions brought forward from earlier years
    symbol: ER_{deficit}
    clause: Emission reductions, eq. 14
    per: [year]
    unit: tCO2e
    format: ",.1f"
    formula: max(opening_balance[y] + ER_before[y] for y in unbroken_years) - ER_before
  CER:
    title: Certified emission reductions
    symbol: CER
    clause: Emission reductions, eq. 14
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: floor(max(0, ER_credited - carried_forward)) if credited_share > 0 else 0
  creditable_total:
    title: Net reductions in the crediting period, less the negative ones of earlier years
    clause: Emission reductions, eq. 14
    unit: tCO2e
    format: ",.0f"
    working: true
    cases:
      - when: not given(brought_forward) and count(unbroken_years[max(years)]) == count(years)
        then: sum(ER_credited for year in years) - opening_balance[min(years)]
      - then: >-
          sum(max(0, ER_credited - carried_forward) for year in years)
          - max(0, carried_forward[max(years)] - ER_credited[max(years)])
  monitored_years:
    title: The years that are monitored, not forecast
    clause: Emission reductions, eq. 14
    working: true
    formula: "[y for y in years if any(not r.forecast for r in monitoring[y])]"
