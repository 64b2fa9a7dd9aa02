# The supply's factor multiplies the electricity saved, so the sign of that saving says which IPCC limit credits less.
figures:
  electricity_saved:
    title: The baseline's electricity, less the project's and that counted as leakage
    symbol: EC_{saved}
    clause: Emission reductions, eq. 14; TOOL05 v03.0, footnote 5
    per: [year]
    unit: MWh
    working: true
    formula: >-
      (E_elec_CC * MP_historic if MP_historic > 0 else 0) + (E_benchmark_EC * MP_EC if MP_EC != 0 else 0)
      - electricity_used - electricity_leaked
  electricity_saved_credited:
    title: That saving, on the days that can be credited if the year has others
    clause: Emission reductions, eq. 14; TOOL05 v03.0, footnote 5
    per: [year]
    unit: MWh
    working: true
    whole_year: true
    cases:
      - {when: credited_share == 0 or credited_share == 1 or is_even, then: electricity_saved}
      - {then: "during(electricity_saved, credited_from, credited_until)"}
  electricity_leaked:
    title: Electricity above the benchmark
    symbol: EC_{excess}
    clause: Leakage, eq. 12
    per: [year]
    unit: MWh
    working: true
    cases:
      - when: has_old_cells
        then: max(0, E_project - benchmark[year, project.project_technology].electricity) * MP_new if MP_new > 0 else 0
      - then: max(0, E_project - benchmark[year, project.project_technology].electricity) * MP if MP > 0 else 0

sections:
  fuel_limits:
    title: IPCC values for the captive plant's fuels
    when: given(fuels) and not limit_is_stated and any(takes_ipcc_ncv[f] or takes_ipcc_ef[f] for f in fuels)
    blocks:
      - caption: A year that saves electricity earns less with a lower factor, and any other with a higher one.
        rows: y in years
        columns:
          Year: "{y}"
          MWh saved: "{electricity_saved_credited[y]:,.0f}"
          Limit that credits less: "{'Upper' if higher_credits_less[y] else 'Lower'}"
