format: 1
title: AM00XX, reduction in GHG emissions from primary aluminium smelters
version: "5"
source: UNFCCC, draft baseline and monitoring methodology AM00XX, from case NM0209-rev
caveat: AM00XX is implemented from its draft, not from the approved AM0059.
headline: [BE, PE, LE, ER, CER]
workbook:
  Baseline: {files: [baseline, history]}
  Project: {files: [project, cells]}
  Leakage: {files: [leakage]}
  Reductions:
    figures: [ER, ER_credited, ER_to_date, ER_before, balance_stated, opening_balance, carried_forward, CER, creditable_total]
    files: [reductions]
  Electricity: {files: [electricity], packs: [electricity-consumption, fuel-combustion]}
  Crediting period: {files: [crediting, potlines], packs: [crediting, remaining-lifetime, renewal, project-dates]}
  Common practice: {files: [area, scenarios]}
form: [host_country, project.start, project.commercial_operation_since, project.current_technology, project.project_technology,
       project.measures, project.primary_purpose, project.new_potlines, project.expansion, project.purchased_green_anodes,
       crediting_period.start, crediting_period.years, lifetime, plants,
       additionality.alternatives, additionality.cdm_alleviates_barriers, additionality.similar_activities,
       additionality.indicator, additionality.discount_rate, additionality.tax_rate, additionality.cash_flows,
       baseline_pfc.tier, baseline_pfc.method, baseline_pfc.manual_termination,
       history, benchmarks, project_pfc, monitoring, supply, fuels]
result: ER
total: creditable_total
credits: [CER]
credited_days: [start_of_credits, end_of_credits]
materiality: materiality_threshold
monitored_years: monitored_years

imports:
  - pack: countries
  - pack: pfc
  - pack: anode-effect-log
  - pack: renewal
    gates: {lifetime: lifetime, period: lifetime, renewal: baseline}
    clauses:
      life_is_left: Remaining lifetime
      life_left: Remaining lifetime
      remaining_lifetime: Remaining lifetime
      end_of_credits: Remaining lifetime; Renewal
      baseline_is_still_lawful: Renewal
      defaults_are_updated: Renewal
      baseline_is_updated: Renewal
  - pack: combined-tool
    as: additionality
    gates: {baseline: baseline, additionality: additionality}
    with:
      project.start: project.start
      project.pdd_published: project.pdd_published
      crediting_period.years: crediting_period.years
      crediting_period.renewable: crediting_period.renewable
      all_alternatives: listed_alternatives + own_alternatives
      considered: unique(a for s in capacities for a in additionality.candidates[s])
      scopes: capacities
      model.cers: number(CER[year], 'tCO2e')
      model.cer_years: years
      peers_listed: >-
        plants_using[project.project_technology]
        - (count(p for p in plants if given(p.own) and p.own and project.project_technology in p.technology) if given(plants) else 0)
      candidates: >-
        (['continue', 'continue_with_controls'] if scope == 'historic' else ['expand_same', 'expand_other', 'expand_common'])
        + ['project_without_cdm', 'other_technology']
        + [a for a in own_alternatives
        if not given(additionality.alternatives[a].scope) or additionality.alternatives[a].scope == scope]
    clauses:
      left: Step 2, barriers
      baseline: Step 2, barriers; Step 3, investment
      no_similar_activities: Step 4, common practice
  - pack: electricity-consumption
    with:
      use: "'project'"
      default_factors: "false"
      # Equations 6 to 8 weigh the grid and the captive plant by their shares, in place of the tool's scenarios.
      follows_tool: "false"
      supply_case: "'weighted'"
      grid_weight: grid_share
      EF_losses: EF_from_grid * supply[year].grid_losses if grid_share > 0 else 0
      electricity_emissions: metered_emissions
      # One factor serves the baseline, the project and the leakage. Losses fall on the project alone.
      higher_credits_less: electricity_saved_credited <= 0
      takes_higher_losses: "true"
      is_measured_year: year in monitored_years
      # The draft offers none of the tool's other options.
      supply_scenario: "'as_supplied'"
      supply_justification: "''"
      case_is_justified: "false"
      captive_renewables: "false"
      grid_option: "'a1'"
      hydro_share: "0"
      captive_option: "'b1'"
      captive_capacity: "0"
      captive_plant_stopped: "false"
      cogeneration: "'no_heat'"
      has_heat: "false"
      boiler_efficiency: "1"
      fuel_mix: "'one_fuel'"
      start_up_fuel: "''"
      is_start_up: "false"
      project_first_year: year_of(project.start)
      earlier_years: "[]"
      by_carbon: "false"
      fuels.carbon: "0"
      supply.captive_heat: "0"
      supply.project_mwh: "0"
      supply.baseline_mwh: "0"
      supply.without_project_mwh: "0"
      project_total: "0"
      baseline_total: "0"
      years: sorted(unique(r.year for r in monitoring))
      electricity_used: sum(during(r.production * r.electricity, counts_from[r], year_end) for r in counted_rows)
      supply_is_consumption: "false"
      electricity_at_stake: abs((BE_elec_CC + BE_elec_EC) / EF - electricity_used) if EF > 0 else electricity_used
      grid.project_type: "'other'"
      grid.period_number: crediting_period.number
    clauses:
      EF_CAP: Baseline emissions, eq. 6
      fuel_emissions: Baseline emissions, eq. 7
      EF: Baseline emissions, eq. 8
      supply: Data and parameters monitored
  - pack: crediting
    cites:
      Credited days: Remaining lifetime
      Negative reductions: Emission reductions, eq. 14
      Records: Data and parameters monitored
  - pack: cdm-documents

clauses:
  - Definitions
  - Applicability, first paragraph
  - Applicability, first condition
  - Applicability, second condition
  - Applicability, third condition
  - Applicability, first exclusion
  - Applicability, second exclusion
  - Project boundary
  - Remaining lifetime
  - Step 1, alternatives
  - Step 1, existing potlines
  - Step 1, geographical area
  - Step 1, expanded capacity
  - Step 2, barriers
  - Step 3, investment
  - Step 3, extra production
  - Step 4, common practice
  - Step 4, most frequent technology
  - Baseline scenario
  - Baseline emissions, eq. 1
  - Baseline emissions, eq. 2
  - Baseline emissions, eq. 2.1
  - Baseline emissions, eq. 2.2
  - Baseline emissions, period of data
  - Baseline emissions, choice of tier
  - Baseline emissions, choice of method
  - Baseline emissions, eq. 3
  - Baseline emissions, eq. 3.1
  - Baseline emissions, eq. 4
  - Baseline emissions, Tier 2 table
  - Baseline emissions, Note 1
  - Baseline emissions, Note 2
  - Baseline emissions, eq. 5
  - Baseline emissions, eq. 6
  - Baseline emissions, eq. 7
  - Baseline emissions, eq. 8
  - Project emissions, eq. 9
  - Project emissions, eq. 10
  - Project emissions, electricity
  - Leakage, eq. 11
  - Leakage, eq. 12
  - Leakage, eq. 13
  - Emission reductions, eq. 14
  - Renewal
  - Data and parameters not monitored
  - Monitoring procedures
  - Data and parameters monitored
not_encoded:
  Step 1, overview of technologies: It is prose that only the author can write. The PDD draft marks the gap.
  Baseline emissions, most stable period: >-
    The draft gives no test of stability or of a representative number of measurements. The lowest historic year is
    taken, and the spread of dated records is reported.
  Monitoring procedures, QA/QC of the protocols: >-
    The draft refers to the 2003 editions of the measurement and inventory protocols. The packs iai-pfc-measurement and
    iai-inventory encode their successors of 2020 and 2006.
  Data and parameters monitored, cross-checks with accounts: >-
    Checks of production, anodes and trips against accounts and transporters need records that a case does not hold.
  Data and parameters monitored, average grid factor for small plants: The draft leaves the capacity limit blank.
