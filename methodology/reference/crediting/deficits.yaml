# Negative reductions are made good before more is credited, and CERs are whole tonnes.
inputs:
  issued_before:
    title: CERs issued for the time before the monitoring period
    symbol: CER_{before}
    help: Read only with --period, for the time that the case holds. What they exceed its reductions by is made good first.
    clause: Negative reductions
    unit: tCO2e
    min: 0
    max: 1e9
    optional: true
    ex_ante: no

tables:
  brought_forward:
    title: Negative reductions of years that the case does not hold
    help: "Write it like {2010: 0}: the year, and what was still to be made good on its first day."
    clause: Negative reductions
    key: [year]
    optional: true
    ex_ante: no
    columns:
      year: {title: Year, type: year, also: [yr, calendar year]}
      deficit: {title: Still to be made good, unit: tCO2e, min: 0, max: 1e9, also: [balance]}

figures:
  ER_credited:
    title: Reductions inside the crediting period and the lifetime
    symbol: ER_{credited}
    clause: Negative reductions; Credited days
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: BE_credited - PE_credited - LE_credited
  ER_to_date:
    title: Those reductions up to and including a year
    symbol: ER_{to date}
    clause: Negative reductions
    per: [year]
    unit: tCO2e
    working: true
    formula: sum(ER_credited[y] for y in years if y <= year)
  ER_before:
    title: Those reductions before a year
    symbol: ER_{before}
    clause: Negative reductions
    per: [year]
    unit: tCO2e
    working: true
    formula: sum(ER_credited[y] for y in years if y < year)
  follows_absent_year:
    title: The year before could be credited, and is not among the years assessed
    clause: Negative reductions
    per: [year]
    working: true
    formula: >-
      year - 1 not in years and start_of_credits < new_year(year) and new_year(year) < end_of_credits
      and not follows_an_issuance(first_day)
  balance_stated:
    title: Negative reductions that the case states as brought forward
    clause: Negative reductions
    per: [year]
    unit: tCO2e
    working: true
    formula: brought_forward[year].deficit if given(brought_forward[year]) or follows_absent_year else 0
  unbroken_years:
    title: The years up to this one since the last that is absent
    clause: Negative reductions
    per: [year]
    working: true
    formula: "[y for y in years if y <= year and count(z for z in years if y <= z <= year) == year - y + 1]"
  deficit_left:
    title: Negative reductions not made good by the end of the last year
    clause: Negative reductions
    unit: tCO2e
    working: true
    formula: >-
      max(0, max([balance_stated[y] + ER_before[y] for y in unbroken_years[max(years)] if not is_inside_an_issuance[y]]
      + marks_of_issuances + ([issued_before] if given(issued_before) else [])) - ER_to_date[max(years)])
  opening_balance:
    title: Negative reductions from before the years assessed
    symbol: ER_{opening}
    help: Under a monitoring period, they are worked out from the case's earlier records.
    clause: Negative reductions
    per: [year]
    unit: tCO2e
    working: true
    cases:
      - when: year > min(years)
        then: balance_stated
      - then: >-
          max(earlier(deficit_left if year in years else max(deficit_left if year - 1 in years else 0, balance_stated),
          balance_stated), provided(deficit_of_ledger, earlier_deficit_is_known))
  carried_forward:
    title: Negative reductions brought forward from earlier years
    symbol: ER_{deficit}
    clause: Negative reductions
    per: [year]
    unit: tCO2e
    format: ",.1f"
    formula: max(opening_balance[y] + ER_before[y] for y in unbroken_years) - ER_before
  CER:
    title: Certified emission reductions
    symbol: CER
    clause: Negative reductions
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: floor(max(0, ER_credited - carried_forward)) if credited_share > 0 else 0
  creditable_total:
    title: Net reductions in the crediting period, less the negative ones of earlier years
    clause: Negative reductions
    unit: tCO2e
    format: ",.0f"
    working: true
    cases:
      - when: not given(brought_forward) and count(unbroken_years[max(years)]) == count(years)
        then: sum(ER_credited for year in years) - opening_balance[min(years)]
      - then: >-
          sum(max(0, ER_credited - carried_forward) for year in years)
          - max(0, carried_forward[max(years)] - ER_credited[max(years)])
  CER_requestable:
    title: CERs that can be requested for all the time assessed
    help: A negative last year lowers them, though no later year of this time makes it good.
    clause: Negative reductions
    unit: tCO2e
    format: ",.0f"
    formula: min(sum(CER for year in years), floor(max(0, creditable_total)))

rules:
  years_are_consecutive:
    title: No year is left out between those given
    clause: Negative reductions
    finding: CL
    holds: all(not follows_absent_year or given(brought_forward[year]) for year in years if year > min(years))
    otherwise: >-
      There are no data for {[y for y in range(min(years), max(years)) if y not in years]}. A negative year among them
      would lower the CERs that follow, so those are unknown. Add the years, or give the next year's balance under
      brought_forward, even if that is 0.
  reductions_are_positive:
    title: The reductions are not negative
    clause: Negative reductions
    finding: note
    per: [year]
    holds: ER_credited >= 0
    otherwise: "The reductions of {year} are negative, {ER_credited:,.0f} tCO2e, and are carried forward against later years."
  earlier_years_are_given:
    title: The credited years before the first are given, or their balance
    clause: Negative reductions
    finding: CL
    per: [year]
    applies: not given(brought_forward[year]) and year == min(years)
    holds: not earlier(follows_absent_year and year not in years, follows_absent_year)
    otherwise: >-
      Crediting began on {start_of_credits}, and monitoring has nothing for {year - 1}. A negative year would lower the
      CERs that follow, so they are unknown. Add the earlier years, or what was still to be made good on {new_year(year)}
      under brought_forward, even if that is 0.
    tonnes: ER_credited
