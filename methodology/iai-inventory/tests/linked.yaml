# For the campaign's figures, see its file.
case:
  potlines: [&line {year: 2006, technology: PFPB, production: 1000, ae_minutes: 1, coefficient: &file {case: campaigns/point-fed.yaml}}]
tests:
  the campaign brings its low-voltage PFCs:
    expect: {R_CF4: 0.022, E_CF4.2006: = 0.022 * 1.3, campaign_is_on_these_cells: pass, campaign_is_of_this_time: pass,
             start_ups_have_minutes: fail}
  and its start-ups:
    set: {potlines.start_up_minutes: 100}
    expect: {E_CF4.2006: = 0.0286 + 0.0022, start_ups_have_minutes: pass,
             E_C2F6.2006: = 0.022 * 0.1 * 0.138 / (2 * 0.088) + 0.01 * 12 * 0.138 / 0.8 / 30 * 100 / 1000}
  its fugitives count once:
    set: {potlines.collection_efficiency: 90 %}
    expect: {R_CF4: 0.022}
  a row by overvoltage takes that coefficient:
    set: {potlines: [{<<: *line, ae_minutes: , aeo: 2, current_efficiency: 90 %}]}
    expect: {R_CF4: = 0.044 * 2 / 4}
  other cells:
    set: {potlines.technology: VSS}
    expect: {campaign_is_on_these_cells: fail}
  a year too late:
    set: {potlines: [{<<: *line, year: 2009-2010}]}
    expect: {campaign_is_of_this_time.2009: pass, campaign_is_of_this_time.2010: fail}
  a process change in between:
    set: {potlines: [{<<: *line, year: 2007}], changes: [{change: process, date: 2006-09-01}]}
    expect: {campaign_is_of_this_time: fail}
  the same under measurements:
    set:
      potlines: [&bare {<<: *line, coefficient: , collection_efficiency: 90 %, start_up_minutes: 100}]
      measurements: [{measured: 2006-03-20, coefficient: *file}]
    expect: {R_CF4: 0.022, E_CF4.2006: = 0.0286 + 0.0022, campaign_has_its_date: pass}
  under another date:
    set: {potlines: [*bare], measurements: [{measured: 2005-03-15, coefficient: *file}]}
    expect: {campaign_has_its_date: fail}
  the same figures typed:
    set: {potlines: [{<<: *line, coefficient: 0.022, lv_ratio: 0.3, start_up_minutes: 100, start_up_cf4: 0.022, start_up_c2f6: 0}]}
    expect: {E_CF4.2006: = 0.0286 + 0.0022}
  start-ups with no measured rate are unknown:
    set: {potlines: [{<<: *line, coefficient: , start_up_minutes: 100}]}
    expect: {E_CF4.2006: unknown}
  a measured C2F6 ratio beside the Tier 2 slope:
    set: {potlines: [{<<: *line, coefficient: , c2f6_ratio: 0.05}]}
    expect: {R_C2F6: = 0.143 * 0.05}
  a year by overvoltage takes the later slope through the overlap:
    set:
      potlines:
        - &old {year: 2004, technology: CWPB, production: 1000, aeo: 16, current_efficiency: 94 %}
        - {<<: *old, year: 2005, aeo: 8, ae_minutes: 0.5}
      measurements: &measured [{measured: 2005-06-01, coefficient: 0.1, c2f6_ratio: 0.05}]
    expect: {R_CF4: [0.1, 0.05], R_C2F6: [0.005, 0.0025], PFC_tier: ["3", "3"]}
  but not across a process change:
    set:
      potlines: [*old, {<<: *old, year: 2005, aeo: 8, ae_minutes: 0.5}]
      measurements: *measured
      changes: [{change: process, date: 2005-01-01}]
    expect: {R_CF4: [0.143, 0.05]}
  an anode plant beside a Tier 1 smelter:
    set: &apart
      potlines: [&smelter {year: 2006, facility: North, technology: CWPB, production: 1000}]
      baking: [{year: 2006, facility: Anodes, furnace_type: other, baked_anodes: 550, green_weight: 1.055, baked_weight: 1}]
    expect: {baking_counts_once: fail}
  beside one that gives its anode consumption:
    set: {<<: *apart, potlines: [{<<: *smelter, net_anode_consumption: 0.42}]}
    expect: {baking_counts_once: pass}
