# Step 6.
constants:
  gas_BM: {title: Default build margin where natural gas is used, value: 0.326, unit: tCO2/MWh, clause: "TOOL07 v07.0, para. 91"}
  oil_BM: {title: Default build margin where it is not, value: 0.568, unit: tCO2/MWh, clause: "TOOL07 v07.0, para. 91"}

inputs:
  combined_margin:
    title: Method for the combined margin
    nature: design
    clause: "TOOL07 v07.0, para. 81"
    type: choice
    choices:
      weighted: The weighted average of both margins
      simplified: "Simplified, for want of data on the build margin"
      isolated_default: The default factors for an isolated grid
      isolated_mix: "The default factors of an isolated grid's plant types, weighted by generation"
      similar_plant: "The factor of a similar plant, for an isolated grid with one generator"
    default: weighted
  data_unavailable:
    title: The data for the build margin, or an isolated grid's fuel use or dates, cannot be had
    nature: estimate
    clause: "TOOL07 v07.0, para. 84; TOOL07 v07.0, para. 93"
    type: boolean
  renewable_capacity_share: {title: Share of renewables in the grid's installed capacity, clause: "TOOL07 v07.0, para. 91", min: 0, max: 1}
  gas_is_used: {title: Natural gas has been used for power in the country or region, clause: "TOOL07 v07.0, para. 91", type: boolean}
  own_weight:
    {title: Weight of the operating margin that the Board or the methodology sets, symbol: "w_{OM,own}", clause: "TOOL07 v07.0, para. 87", min: 0, max: 1, optional: true}

interpretations:
  renewable_border:
    title: A renewable share of exactly 20%
    clause: "TOOL07 v07.0, para. 91"
    reason: Both cases of the text include 20%. The default build margin is then zero, the lower of the two.
    affects: [default_BM]

figures:
  has_margins:
    title: The factor rests on the grid's own operating margin
    clause: "TOOL07 v07.0, para. 82"
    working: true
    formula: combined_margin in ['weighted', 'simplified']
  uses_units:
    title: That margin is worked out from the grid's generation and fuel
    clause: "TOOL07 v07.0, para. 82"
    working: true
    formula: has_margins and not given(published.OM)
  is_described:
    title: The case gives the grid's units or a published margin
    clause: "TOOL07 v07.0, para. 82"
    working: true
    formula: given(units) or given(published.OM) or given(published.BM)
  combined_route:
    title: How the combined margin is found
    clause: "TOOL07 v07.0, para. 82; TOOL07 v07.0, para. 90; TOOL07 v07.0, para. 91; TOOL07 v07.0, para. 93"
    working: true
    cases:
      - {when: combined_margin == 'weighted', then: "'both margins'"}
      - {when: not has_margins, then: "'factors for an isolated grid'"}
      - {when: isolated_grid or host_group != 'other', then: "'the average operating margin alone'"}
      - then: "'the average operating margin and a default build margin'"
  has_build_margin:
    title: The combined margin has a build margin in it
    clause: "TOOL07 v07.0, para. 82"
    working: true
    formula: takes_diesel_defaults or has_margins and combined_route != 'the average operating margin alone'
  default_BM:
    title: Default build margin
    clause: "TOOL07 v07.0, para. 91"
    unit: tCO2/MWh
    working: true
    cases:
      - {when: renewable_capacity_share >= 0.2, then: 0}
      - {when: gas_is_used, then: gas_BM}
      - then: oil_BM
  w_OM:
    title: Weight of the operating margin
    symbol: w_{OM}
    clause: "TOOL07 v07.0, para. 86; TOOL07 v07.0, para. 87; TOOL07 v07.0, para. 90"
    cases:
      - {when: combined_route == 'the average operating margin alone', then: 1}
      - {when: given(own_weight), then: own_weight}
      - {when: project_type != 'other', then: 0.75}
      - {when: period_number == 1, then: 0.5}
      - {then: 0.25}
  CM_by_method:
    title: Combined margin by the chosen method
    symbol: EF_{CM}
    clause: "TOOL07 v07.0, para. 85"
    unit: tCO2/MWh
    working: true
    cases:
      - {when: not has_margins, then: isolated_CM}
      - {when: has_build_margin, then: w_OM * OM + (1 - w_OM) * BM}
      - then: OM
  # A pack that imports this one does not take over its gates, so a choice that is not allowed must give no factor.
  CM:
    title: Combined margin
    symbol: EF_{grid,CM}
    clause: "TOOL07 v07.0, para. 85"
    unit: tCO2/MWh
    format: ".4f"
    formula: >-
      provided(provided(provided(provided(provided(provided(provided(provided(provided(CM_by_method,
      grid_is_outside_annex_i), areas_form_one_grid), off_grid_defaults_are_allowed),
      off_grid_survey_is_allowed), dispatch_has_no_off_grid), ex_post_data_are_recent),
      simplified_margin_is_allowed), grid_is_isolated), isolated_option_is_allowed)

sections:
  details:
    title: Grid emission factor
    blocks:
      - when: uses_units
        text: "Operating margin ({operating_margin:phrase}, {margin_years}): {OM:.4f}."
      - when: has_margins and not uses_units
        text: "Operating margin, as published: {OM:.4f}."
      - when: has_build_margin
        text: "Build margin: {BM:.4f}. The weight of the operating margin is {w_OM}."
      - text: "The combined margin, from {combined_route}, is {CM:.4f} tCO2/MWh."
      - when: uses_sample
        text: The build margin rests on {build_sample}, as they ran in {build_year}.
        caption: The units of its year, newest first.
        rows: u in ranked((u, (started[u], u.name)) for u in system_units) + [u for u in units[build_year] if not u in system_units]
        main_rows: u in build_set
        columns:
          Unit: "{u.name}"
          Commissioned: "{u.commissioned}"
          MWh: "{u.generation:,.0f}"
          tCO2: "{unit_emissions[u]:,.0f}"
          Low-cost: "{must_run[u]}"
          CDM: "{u.cdm}"
          In build margin: "{u in build_set}"
