# The IPCC's slopes are 0.099 for HSS and 0.143 for PFPB, its ratios 0.085 and 0.121, and CWPB's overvoltage 1.16.
case: applicability.yaml
tests:
  at the limits that credit more:
    set: {baseline_pfc.coefficient: 0.297, baseline_pfc.c2f6_ratio: 0.425, baseline_pfc.uncertainty: 3 %,
          project_pfc.coefficient: 0.048, project_pfc.c2f6_ratio: 0.0242, project_pfc.uncertainty: 3 %}
    expect: {baseline_coefficient_is_usual: pass, baseline_ratio_is_usual: pass, baseline_uncertainty_is_usual: pass,
             campaign_coefficient_is_usual: pass, campaign_ratio_is_usual: pass, campaign_uncertainty_is_usual: pass,
             baseline_measurement_is_used: pass, campaign_measurement_is_used: pass, campaign_has_its_potline: not_applicable}
  beyond them:
    set: {baseline_pfc.coefficient: 0.298, baseline_pfc.c2f6_ratio: 0.426, baseline_pfc.uncertainty: 2.9 %,
          project_pfc.coefficient: 0.047, project_pfc.c2f6_ratio: 0.024, project_pfc.uncertainty: 2.9 %}
    expect: {baseline_coefficient_is_usual: fail, baseline_ratio_is_usual: fail, baseline_uncertainty_is_usual: fail,
             campaign_coefficient_is_usual: fail, campaign_ratio_is_usual: fail, campaign_uncertainty_is_usual: fail}
  the slope and ratio that Krasnoyarsk reports for VSS:
    set: {project.current_technology: VSS, baseline_pfc.coefficient: 0.032, baseline_pfc.c2f6_ratio: 0.044}
    expect: {baseline_coefficient_is_usual: pass, baseline_ratio_is_usual: pass}
  overvoltage, with a slope given for the project:
    set: {baseline_pfc.method: overvoltage, baseline_pfc.coefficient: 3.48, project_pfc.method: overvoltage}
    expect: {baseline_coefficient_is_usual: pass, campaign_coefficient_is_usual: fail}
  SWPB has its own overvoltage coefficient:
    set: {project.current_technology: SWPB, baseline_pfc.method: overvoltage, baseline_pfc.coefficient: 4}
    expect: {baseline_coefficient_is_usual: pass}
  ratios that the case does not use:
    set: {options.c2f6_ratio: one_tenth, project_pfc.c2f6_ratio: 0}
    expect: {baseline_ratio_is_usual: not_applicable, campaign_ratio_is_usual: not_applicable}
  Tier 2 sets a measurement aside:
    set: {baseline_pfc.tier: 2}
    expect: {baseline_measurement_is_used: fail, baseline_coefficient_is_usual: not_applicable}
  and so does Tabereaux:
    set: {baseline_pfc.method: tabereaux, project_pfc.method: tabereaux}
    expect: {baseline_measurement_is_used: fail, campaign_measurement_is_used: fail,
             campaign_coefficient_is_usual: not_applicable}
  a campaign for a potline that the case has not:
    set: {project_pfc.2008-07-01.X: {method: slope}}
    expect: {campaign_has_its_potline.2008-07-01.X: fail, campaign_emissions.2008-06-30: 57420,
             campaign_emissions.2008-07-01.X: 0}
  and for one that it has:
    set: {project_pfc.potline: A, monitoring.2008.potline: A, monitoring.2008.B: {production: 1}}
    expect: {campaign_has_its_potline: pass}
  the tonnes at stake in a ratio:
    expect: {campaign_ratio_at_stake.2008-06-30: = 0.055 * 150000 * (0.121 - 0.05) * 9200 / 1000}
