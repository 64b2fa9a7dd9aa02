# Cross-checks and campaigns at zero, and just above it.
case: applicability.yaml
tests:
  a tonne a day is enough to be checked:
    set:
      history: [{year: 2005-2007, potline: A, production: 365, aef: 1, aed: 2, electricity: 17}]
      monitoring:
        - {year: 2008, potline: A, production: 1, aef: 0.25, aed: 2, electricity: 14, first_day: 2008-01-01, last_day: 2008-01-01}
      project.purchased_green_anodes: true
      anodes: [{year: 2008, consumption: 1}]
      transport: [{year: 2008, mode: truck, distance: 500, trips: 1, load: 1, tef: 1}]
    expect: {historic_output_is_usual.2006.A: pass, output_fits_capacity: pass, potline_output_is_usual: pass,
             anodes_match_metal: fail, LE_transport.2008: = 500 / 1000}
  no anode effects were counted:
    set: {monitoring: [{year: 2008, production: 150000, aef: 0.25, aed: 0, electricity: 14, anode_effects: 0, cells: 100}]}
    expect: {frequency_matches_count: not_applicable, anode_effects_follow_history: not_applicable}
  a log of one anode effect:
    set:
      monitoring: [{year: 2008, production: 150000, cells: 100, electricity: 14}]
      anode_effect_log: [{date: 2008-05-01, duration: 3}]
    expect: {monitoring.2008.aed: 3}
  surveys that start at zero, come late, or serve no year:
    set:
      monitoring.2009: {production: 150000, aef: 0.25, aed: 2, electricity: 14}
      benchmarks.2007.HSS.pfc_top20: 0
      benchmarks.2007.HSS.year: 2004
      benchmarks.2009.HSS: &survey {pfc_average: 2, pfc_top20: 0.5, electricity: 20}
      benchmarks.2010.HSS: *survey
    expect: {average_is_near_best_plants.2004.HSS: not_applicable, benchmarks_keep_step.2007.PFPB: fail,
             benchmark_pfc_is_steady.2010.HSS: not_applicable, benchmark_electricity_is_steady.2010.HSS: not_applicable}
  two campaigns over one tonne, and over none:
    # The first gives 0.1 x 0.5 x 1.1 for 182 days, and the second twice that for 184.
    set:
      monitoring:
        - &tonne {year: 2008, potline: A, production: 1, aef: 0.25, aed: 2, electricity: 14}
        - {<<: *tonne, potline: B, production: 0}
      project_pfc.2008-07-01: {method: slope, coefficient: 0.2, c2f6_ratio: 0.05, uncertainty: 10 %}
    expect:
      EF_CF4_PJ.2008.A: = (0.055 * 182 + 0.11 * 184) / 366
      EF_C2F6_PJ.2008.A: = (0.055 * 182 + 0.11 * 184) / 366 * 0.05
      PE_PFC_potline.2008.B: 0
  a part year has no leeway unless every row is dated:
    set:
      monitoring:
        - {month: 2008-01, potline: A, production: 5000, aef: 0.25, aed: 2, electricity: 14}
        - {<<: *tonne, potline: B, first_day: 2008-01-01, last_day: 2008-01-31}
    expect: {leeway.2008: 1}
  a baseline's date a week from its file's:
    # The file measures PFPB cells on 15 March 2008.
    set: &linked
      project.current_technology: PFPB
      baseline_pfc: {tier: 3, method: slope, measured: 2008-03-22, coefficient: {case: ../../../cases/campaign-real-time.yaml}}
    expect: {baseline_file_agrees: pass}
  and a day further:
    set: {<<: *linked, baseline_pfc.measured: 2008-03-23}
    expect: {baseline_file_agrees: fail}
