dimensions:
  year: {title: Year, labels: years}
  site: {title: Facility, labels: sites}
  scope: {title: Scope, labels: "['1', '2', '3', 'biomass']"}

figures:
  years:
    title: The years of the inventory
    clause: Section 9
    working: true
    formula: sorted(unique(p.year for p in potlines))
  sites:
    title: The facilities
    clause: Section 3
    working: true
    formula: >-
      unique([r.facility for r in potlines] + [r.facility for r in baking] + [r.facility for r in carbon_balance]
      + [r.facility for r in calcining] + [r.facility for r in soda_ash] + [r.facility for r in lime]
      + [r.facility for r in other_sources] + ([r.facility for r in fuels] if given(fuels) else [])
      + ([r.facility for r in electricity] if given(electricity) else []))
  stake:
    title: Share of a facility's emissions that is the company's
    symbol: s_{owned}
    clause: Section 3
    per: [site]
    cases:
      - {when: not given(facilities), then: 1}
      - {when: consolidation == 'equity', then: "facilities[site].equity_share"}
      - {then: "1 if facilities[site].controlled else 0"}
  is_owned:
    title: The company owned the facility in that year
    clause: Section 5
    per: [year, site]
    working: true
    formula: >-
      (not given(facilities[site].acquired) or facilities[site].acquired <= year)
      and (not given(facilities[site].divested) or year < facilities[site].divested)
  weight:
    title: That share, for the facilities owned in the last year
    symbol: W
    clause: Section 5
    per: [site]
    working: true
    formula: stake if is_owned[max(years), site] else 0

  site_CO2:
    title: Process CO2 of a facility
    symbol: E_{CO2}
    clause: Section 4
    per: [year, site]
    unit: tCO2
    working: true
    formula: >-
      sum(CO2_potline[p] for p in potlines[year] if p.facility == site) + sum(CO2_baking[b] for b in baking[year, site])
      + sum(provided(CO2_balance[r], balance_is_positive[r]) for r in carbon_balance[year] if r.facility == site)
      + sum(provided(CO2_calcining[r], calcining_loses_carbon[r]) for r in calcining[year] if r.facility == site)
      + sum(CO2_soda[r] for r in soda_ash[year] if r.facility == site)
      + sum(CO2_lime[r] for r in lime[year] if r.facility == site)
  site_PFC:
    title: PFC emissions of a facility
    symbol: E_{PFC,site}
    clause: Appendix A, eq. 15
    per: [year, site]
    unit: tCO2e
    working: true
    formula: sum(PFC_potline[p] for p in potlines[year] if p.facility == site)
  site_fuel:
    title: CO2 from a facility's fuel
    symbol: E_{fuel}
    clause: Section 4
    per: [year, site]
    unit: tCO2
    working: true
    cases:
      - when: given(fuels)
        then: sum(CO2_fuel[f] for f in (fuels[year] if given(fuels[year]) else fuels[year, site]) if f.facility == site)
      - then: 0
  site_electricity:
    title: CO2 from a facility's electricity
    symbol: E_{elec}
    clause: Section 4
    per: [year, site]
    unit: tCO2
    working: true
    formula: sum(e.consumed * e.ef for e in supplies if e.facility == site)
  site_scope:
    title: Emissions of a facility, by scope
    symbol: E_{scope}
    clause: Section 4
    per: [year, site, scope]
    unit: tCO2e
    working: true
    formula: >-
      sum(o.emissions for o in other_sources[year, site] if o.scope == scope)
      + (site_CO2 + site_PFC + site_fuel if scope == '1' else 0)
      + (site_electricity if scope == '2' else 0)
      + (sum(e.resold * e.ef for e in supplies if e.facility == site and given(e.resold)) if scope == '3' else 0)
  supplies:
    title: The year's electricity rows
    clause: Section 4
    per: [year, site]
    working: true
    cases:
      - {when: not given(electricity), then: "[]"}
      - {when: "given(electricity[year])", then: "electricity[year]"}
      - {then: "electricity[year, site]"}
  E_facility:
    title: Scopes 1 and 2 of a facility, in full
    clause: Section 9
    per: [year, site]
    unit: tCO2e
    formula: site_scope[year, site, '1'] + site_scope[year, site, '2']

  production:
    title: Aluminium produced
    symbol: MP
    clause: Section 11
    per: [year]
    unit: t
    format: ",.0f"
    formula: sum(weight[p.facility] * p.production for p in potlines[year])
  E_CF4:
    title: CF4 emitted
    clause: Appendix A, eq. 13
    per: [year]
    unit: t
    format: ".3f"
    formula: sum(weight[p.facility] * (R_CF4[p] + R_CF4_other[p] if has_other_pfcs[p] else R_CF4[p]) * p.production for p in potlines[year]) / kg_per_t
  E_C2F6:
    title: C2F6 emitted
    clause: Appendix A, eq. 14
    per: [year]
    unit: t
    format: ".3f"
    formula: sum(weight[p.facility] * (R_C2F6[p] + R_C2F6_other[p] if has_other_pfcs[p] else R_C2F6[p]) * p.production for p in potlines[year]) / kg_per_t
  E_PFC:
    title: PFC emissions
    clause: Appendix A, eq. 15
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: sum(weight * site_PFC for site in sites)
  E_CO2:
    title: Process CO2
    clause: Section 4
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: sum(weight * site_CO2 for site in sites)
  E_fuel:
    title: CO2 from fuel
    clause: Section 4
    per: [year]
    unit: tCO2e
    format: ",.0f"
    applies: given(fuels)
    formula: sum(weight * site_fuel for site in sites)
  E_electricity:
    title: CO2 from the electricity that is bought and consumed
    clause: Section 4
    per: [year]
    unit: tCO2e
    working: true
    applies: given(electricity)
    formula: sum(weight * site_electricity for site in sites)
  E_other:
    title: Other sources in Scopes 1 and 2
    clause: Section 4
    per: [year]
    unit: tCO2e
    working: true
    applies: given(other_sources)
    formula: sum(weight[o.facility] * o.emissions for o in other_sources[year] if o.scope in ['1', '2'])
  E_scope:
    title: Emissions by scope
    clause: Section 4; Section 9
    per: [year, scope]
    unit: tCO2e
    applies: >-
      scope == '1' or any(o.scope == scope for o in other_sources) or given(electricity)
      and (scope == '2' or scope == '3' and any(given(e.resold) for e in electricity))
    formula: sum(weight * site_scope for site in sites)
  E_total:
    title: Scopes 1 and 2
    clause: Section 9
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: sum(weight * E_facility for site in sites)
  E_as_owned:
    title: Scopes 1 and 2 of the facilities owned at the time
    clause: Section 5
    per: [year]
    unit: tCO2e
    format: ",.0f"
    formula: sum(stake * E_facility for site in sites if is_owned)
  intensity:
    title: Scopes 1 and 2 for a tonne of aluminium
    clause: Section 11
    per: [year]
    unit: tCO2e/t
    format: ".3f"
    applies: production > 0
    formula: E_total / production
  base_year_emissions:
    title: Emissions of the base year, recalculated for acquisitions and divestments
    clause: Section 5
    unit: tCO2e
    format: ",.0f"
    formula: E_total[base_year]

  target_measure:
    title: What the target measures, against the base year
    clause: Section 11
    per: [year]
    working: true
    formula: >-
      (E_PFC / E_PFC[base_year] if target.covers == 'pfc' else E_total / base_year_emissions)
      * (production[base_year] / production if target.basis == 'intensity' else 1)
  reduction_achieved:
    title: Reduction from the base year
    clause: Section 11
    per: [year]
    format: ".1%"
    applies: given(target.reduction)
    formula: 1 - target_measure
  target_progress:
    title: Share of the target that is reached
    clause: Section 11
    per: [year]
    format: ".1%"
    applies: given(target.reduction)
    formula: reduction_achieved / target.reduction
