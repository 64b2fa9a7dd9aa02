documents:
  pdd: &report
    title: Greenhouse gas inventory
    sections:
      [verdict, boundary, results, scopes, gases, over_time, methods, quality, exclusions, findings, assumptions, missing,
       equations]
  inventory: *report

sections:
  details:
    blocks: [{sections: [methods, scopes, over_time, quality]}]
  charts:
    blocks: [{chart: [E_CO2, E_PFC], stacked: true, caption: Process emissions by year}]
  boundary:
    title: The company and the inventory's boundary
    blocks:
      - gap: a description of the reporting company
        name: company
      - text: >-
          The inventory covers {years}. Facilities are consolidated by {consolidation if given(facilities) else 'control'}.
          Scope 3 activities: {(['electricity that is resold to end users'] if given(electricity)
          and any(given(e.resold) and e.resold > 0 for e in electricity) else []) + unique(o.activity for o in other_sources if o.scope == '3')}.
        rows: s in sites
        columns:
          Facility: "{s if s != '' else 'The smelter'}"
          Share counted: "{stake[s]:.0%}"
          Owned in the last year: "{is_owned[max(years), s]}"
  methods:
    title: Tiers and methods
    blocks:
      - caption: Tiers for PFCs.
        rows: p in potlines
        columns:
          Potline: "{p}"
          PFC tier: "{PFC_tier[p]}"
          Why, and what would raise it: "{tier_reason[p]}"
          Filled by: "{filled_by[p]}"
          PFCs, tCO2e: "{PFC_potline[p]:,.0f}"
      - when: any(filled_by[p] == 'overlap' for p in potlines)
        text: >-
          A year that is filled by overlap was recorded for the other of the slope and overvoltage methods. It is converted by the
          years that have both kinds of data.
      - caption: Tiers for CO2.
        rows: p in potlines
        columns:
          Potline: "{p}"
          CO2 tier: "{CO2_tier[p]}"
          Why, and what would raise it: >-
            {'production alone; give anode or paste consumption for Tier 2' if CO2_tier[p] == '1'
            else 'some typical contents; give all of the facility for Tier 3' if CO2_tier[p] == '2'
            else 'counted in the carbon balance' if CO2_route[p] == 'balance' else 'the contents of the facility'}
          CO2, t: "{CO2_potline[p]:,.0f}"
      - figures: [CO2_pitch, CO2_packing, CO2_balance, CO2_calcining, CO2_soda, CO2_lime]
      - caption: Measured coefficients.
        rows: m in measurements
        columns: {Campaign: "{m}", Coefficient: "{m.coefficient}", In force: "{established[m]}", From: "{span_start[m]}"}
  scopes:
    title: Emissions by scope
    blocks:
      - caption: In tCO2e. Scope 3 and biomass stand apart from the total; n/a marks what the case does not report.
        rows: y in years
        columns:
          Year: "{y}"
          Scope 1: "{E_scope[y, '1']:,.0f}"
          of which fuel: "{E_fuel[y]:,.0f}"
          Scope 2: "{E_scope[y, '2']:,.0f}"
          Scope 3: "{E_scope[y, '3']:,.0f}"
          Biomass: "{E_scope[y, 'biomass']:,.0f}"
          tCO2e/t Al: "{intensity[y]:.3f}"
  gases:
    title: Emissions by gas
    blocks:
      - caption: Scopes 1 and 2, in tCO2e. Other sources are listed below, with their gases.
        rows: y in years
        columns:
          Year: "{y}"
          Process CO2: "{E_CO2[y]:,.0f}"
          CO2 from fuel: "{E_fuel[y]:,.0f}"
          CO2 from electricity: "{E_electricity[y]:,.0f}"
          CF4: "{E_CF4[y] * GWP_CF4:,.0f}"
          C2F6: "{E_C2F6[y] * GWP_C2F6:,.0f}"
          Other sources: "{E_other[y]:,.0f}"
          Total: "{E_total[y]:,.0f}"
      - caption: PFCs by mass. Low-voltage and start-up PFCs are included only for the potlines where they were measured.
        rows: y in years
        columns:
          Year: "{y}"
          CF4, t: "{E_CF4[y]:.3f}"
          C2F6, t: "{E_C2F6[y]:.3f}"
          Potlines with low voltage: "{count(p for p in potlines[y] if low_voltage_ratio[basis[p]] > 0)} of {count(potlines[y])}"
          With start-ups: "{count(p for p in potlines[y] if had_start_ups[p])} of {count(potlines[y])}"
      - caption: Other sources, in full.
        rows: o in other_sources
        columns: {Source: "{o}", Scope: "{o.scope}", Gas: "{o.gas}", Tonnes: "{o.mass}", tCO2e: "{o.emissions:,.0f}"}
      - text: >-
          Not reported: {[g for g in ['CH4', 'N2O', 'HFCs', 'SF6'] if not any(o.gas == g for o in other_sources)]}.
  over_time:
    title: Base year and emissions over time
    blocks:
      - text: >-
          The base year is {base_year}, with {base_year_emissions:,.0f} tCO2e for today's facilities, and
          {E_as_owned[base_year]:,.0f} as they were owned then.
      - when: given(target.reduction)
        text: "The target is a reduction of {target.reduction:.0%} ({target.covers:phrase}, {target.basis}) by {target.year}."
      - rows: y in years
        columns:
          Year: "{y}"
          As owned then: "{E_as_owned[y]:,.0f}"
          Today's facilities: "{E_total[y]:,.0f}"
          Reduction in what the target covers: "{reduction_achieved[y]:.1%}"
          Of the target: "{target_progress[y]:.0%}"
  quality:
    title: Uncertainty
    blocks: [{figures: [uncertainty, uncertainty_covers]}]
  exclusions:
    title: Changes and exclusions
    blocks:
      - gap: the context of any significant change in emissions
        name: changes
      - gap: any facility or source that is left out, and why
        name: exclusions
