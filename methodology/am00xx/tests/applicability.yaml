# Made-up figures, round enough to work by hand. The other test files start from this case.
case:
  host_country: IN
  project:
    start: 2008-01-01
    commercial_operation_since: 1990-01-01
    current_technology: HSS
    project_technology: PFPB
    measures: [technology_substitution]
    primary_purpose: reduce_pfc
    new_potlines: false
    expansion: true
    purchased_green_anodes: false
  crediting_period: {start: 2008-01-01, years: 10}
  lifetime:
    - {approach: sector_practice, remaining_years: [12, 15]}
    - {approach: replacement_schedule, remaining_years: 14}
  plants:
    - {name: A, country: IN, technology: HSS, own: true}
    - {name: B, country: IN, technology: HSS}
    - {name: C, country: IN, technology: HSS}
    - {name: D, country: IN, technology: VSS}
    - {name: E, country: IN, technology: PFPB}
  additionality:
    cdm_alleviates_barriers: true
    similar_activities: none
    discount_rate: 10 %
    alternatives:
      - {id: continue, legal: true, barriers: [], emissions: 19}
      - {id: continue_with_controls, legal: false, barriers: [], emissions: 18}
      - {id: project_without_cdm, legal: true, barriers: [failure_risk], emissions: 15}
      - {id: other_technology, legal: true, barriers: [failure_risk], emissions: 16}
      - {id: expand_same, legal: false, barriers: [], emissions: 19}
      - {id: expand_other, legal: true, barriers: [failure_risk], emissions: 16}
      - {id: expand_common, legal: true, barriers: [], emissions: 15.5}
  baseline_pfc: {tier: 3, method: slope, coefficient: 0.1, c2f6_ratio: 0.05, uncertainty: 10 %, measured: 2007-06-30, anode_effects: 15}
  history:
    - {year: 2005, production: 100000, aef: 1.5, aed: 2, aeo: 9, current_efficiency: 0.9, electricity: 16}
    - {year: 2006, production: 120000, aef: 1, aed: 2, aeo: 12, current_efficiency: 0.8, electricity: 17}
    - {year: 2007, production: 80000, aef: 2, aed: 2, aeo: 18, current_efficiency: 0.9, electricity: 18}
  benchmarks:
    - {year: 2007, technology: HSS, pfc_average: 2, pfc_top20: 0.5, electricity: 20}
    - {year: 2007, technology: PFPB, pfc_average: 0.3, pfc_top20: 0.1, electricity: 15}
  project_pfc:
    - {measured: 2008-06-30, method: slope, coefficient: 0.1, c2f6_ratio: 0.05, uncertainty: 10 %, anode_effects: 15}
  monitoring:
    - {year: 2008, production: 150000, aef: 0.25, aed: 2, aeo: 1.9, current_efficiency: 0.95, electricity: 14}
  supply:
    - {year: 2008-2019, grid_mwh: 2100000, grid_ef: 0.8, grid_losses: 5 %, captive_mwh: 0}

tests:
  every condition is met:
    expect: {verdict: eligible, missing: [], host_is_outside_annex_i: pass, technology_is_substituted: pass,
             no_general_improvements: pass, purpose_is_not_production: pass, purpose_is_not_anodes: pass,
             potlines_exist: pass, has_operated_three_years: pass, history_is_available: pass,
             technology_is_prevalent: pass, own_plant_is_listed: pass, lifetime_uses_both_approaches: pass,
             plants_are_updated: not_applicable}
  an Annex I host:
    set: {host_country: "NO"}
    expect: {host_is_outside_annex_i: fail, verdict: not_eligible, missing: []}
  a host in the year before it joins Annex I:
    set: {host_country: MT, project.start: 2009-12-31}
    expect: {host_is_outside_annex_i: pass}
  a host in the year that it joins:
    set: {host_country: MT, project.start: 2010-01-01}
    expect: {host_is_outside_annex_i: fail}
  the same technology:
    set: {project.project_technology: HSS}
    expect: {technology_is_substituted: fail}
  general improvements alone:
    set: {project.measures: [insulation]}
    expect: {technology_is_substituted: fail, no_general_improvements: fail}
  general improvements beside the substitution:
    set: {project.measures: [technology_substitution, bath_chemistry]}
    expect: {technology_is_substituted: pass, no_general_improvements: fail}
  to save energy:
    set: {project.primary_purpose: improve_energy_efficiency}
    expect: {verdict: eligible}
  to produce more:
    set: {project.primary_purpose: increase_production}
    expect: {purpose_is_not_production: fail, purpose_is_not_anodes: pass}
  to save anodes:
    set: {project.primary_purpose: reduce_anode_consumption}
    expect: {purpose_is_not_production: pass, purpose_is_not_anodes: fail}
  new potlines:
    set: {project.new_potlines: true}
    expect: {potlines_exist: fail}
  exactly three years of operation:
    set: {project.commercial_operation_since: 2005-01-01}
    expect: {has_operated_three_years: pass}
  a day less:
    set: {project.commercial_operation_since: 2005-01-02}
    expect: {has_operated_three_years: fail}
  a historic value is absent:
    set: {history.2006.aef: }
    expect: {history_is_available: unknown, verdict: undetermined, missing: [history.2006.aef], ER.2008: unknown}
  historic electricity is absent:
    set: {history.2005.electricity: }
    expect: {history_is_available: unknown, missing: [history.2005.electricity]}
  a historic year is absent:
    set: {history.2006: }
    expect: {missing: [history.2006.production, history.2006.aef, history.2006.aed, history.2006.electricity]}
  three of six plants:
    set: {plants.F: {country: IN, technology: SWPB}}
    expect: {technology_share: 0.5, technology_is_prevalent: pass}
  just under half:
    set: {plant_data_available: false, iai_plant_counts: {HSS: 499, VSS: 400, PFPB: 101}}
    expect: {technology_is_prevalent: fail, area_level: iai, area_plants: 1000, plants_at_level.host: not_applicable}
  one plant's technology cannot change the test:
    set: {plants.D.technology: }
    expect: {technology_is_prevalent: pass, technology_share: unknown, verdict: eligible}
  no plant is marked as the project's:
    set: {plants.A.own: false}
    expect: {own_plant_is_listed: fail}
  the project's plant has another technology:
    set: {plants.A.own: , plants.D.own: true}
    expect: {own_plant_is_listed: fail}
  one approach to the lifetime:
    set: {lifetime.2: }
    expect: {lifetime_uses_both_approaches: fail, gates.lifetime: pass}
  neither of the draft's approaches:
    set: {lifetime: [{approach: expert, remaining_years: 9}]}
    expect: {lifetime_uses_both_approaches: fail}
  a renewed period is not tested for additionality:
    set:
      crediting_period: {start: 2015-01-01, years: 7, number: 2}
      renewal: {baseline_lawful: true, defaults_updated: true, baseline_updated: true, plants_updated: true}
      additionality.similar_activities: common
    expect: {verdict: eligible, additionality.no_similar_activities: not_applicable, plants_are_updated: pass}
  a renewed period needs an updated list of plants:
    set: {crediting_period: {start: 2015-01-01, years: 7, number: 2}, renewal.plants_updated: false}
    expect: {plants_are_updated: fail}
