# The limits of the cross-checks. The draft sets none, so all are cdmrules' own. None enters an equation.
constants:
  consistency_tolerance:
    title: Tolerance between two records of one quantity
    value: 0.05
    <<: &ours {clause: Data and parameters monitored, help: "The draft sets no figure. This one is cdmrules' own."}
  outlier_factor: {title: Factor from the usual value that makes an outlier, value: 3, <<: *ours}
  gross_factor: {title: That factor where sound values vary widely, value: 5, <<: *ours}
  electricity_spread: {title: Share from the usual value that makes electricity an outlier, value: 0.1, <<: *ours}
  best_electricity: {title: Least share of the benchmark's electricity that a plant uses, value: 0.85, <<: *ours}
  historic_rise: {title: Factor by which a historic year's output may exceed the others, value: 1.5, <<: *ours}
  project_rise: {title: Factor by which existing potlines may raise their output, value: 2.5, <<: *ours}
  greatest_cut: {title: Factor by which a project may cut anode effect minutes, value: 50, <<: *ours}
  least_uncertainty: {title: Least uncertainty of a measured coefficient, value: 0.03, <<: *ours}
  benchmark_lag: {title: Years by which a survey may lag, value: 2, <<: *ours}
  stale_after: {title: Years after which a benchmark is stale, value: 3, <<: *ours}
  survey_spread: {title: Factor by which a survey's average may exceed its best 20%, value: 15, <<: *ours}
  # 2 Al2O3 + 3 C -> 4 Al + 3 CO2 takes a third of a tonne of carbon for a tonne of metal.
  least_anodes: {title: Least anodes for a tonne of aluminium, value: 0.33, <<: *ours}
  most_anodes: {title: Most anodes for a tonne of aluminium, value: 0.8, <<: *ours}
  stock_change: {title: Share of a year's anodes that may come from or go to stock, value: 0.25, <<: *ours}
  least_material: {title: Tonnes below which a difference between two records is never material, value: 500, unit: tCO2e, <<: *ours}
  least_cut: {title: Share by which new cells cut anode effects at least, value: 0.2, <<: *ours}
  least_saving: {title: Share by which new cells cut electricity at least, value: 0.03, <<: *ours}
  road_load: {title: Load up to which a trip is taken to be by road, value: 45, unit: t, <<: *ours}
  least_by_road: {title: Least CO2 to carry a tonne a kilometre by road, value: 0.012, unit: kgCO2/km/t, <<: *ours}
  least_in_bulk: {title: Least CO2 to carry a tonne a kilometre in bulk, value: 0.002, unit: kgCO2/km/t, <<: *ours}
  most_for_freight: {title: Most CO2 to carry a tonne a kilometre, value: 0.5, unit: kgCO2/km/t, <<: *ours}

equations:
  within_factor:
    title: Neither of two numbers exceeds the other by more than a factor
    clause: Data and parameters monitored
    takes: {value: "1", usual: "1", factor: "1"}
    formula: value <= factor * usual and usual <= factor * value
  is_material:
    title: Tonnes matter beside a year's reductions
    help: Beside reductions near zero any tonne would, so a least amount is set.
    clause: Data and parameters monitored
    takes: {tonnes: tCO2e, reductions: tCO2e}
    formula: tonnes > max(least_material, materiality_threshold(abs(reductions)) * abs(reductions))
