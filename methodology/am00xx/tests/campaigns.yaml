# The example campaign-real-time measures PFPB cells on 15 March 2008.
case: applicability.yaml
tests:
  both campaigns are in order:
    expect: {tier_3_is_measured: pass, baseline_file_agrees: pass, campaign_is_on_new_cells: pass, campaign_date_agrees: pass}
  Tier 3 without a date:
    set: {baseline_pfc.measured: }
    expect: {tier_3_is_measured: unknown, verdict: undetermined, missing: [baseline_pfc.measured]}
  Tier 3 without a count:
    set: {baseline_pfc.anode_effects: }
    expect: {tier_3_is_measured: unknown, verdict: undetermined, missing: [baseline_pfc.anode_effects]}
  Tier 3 from no anode effect at all:
    set: {baseline_pfc.anode_effects: 0}
    expect: {tier_3_is_measured: fail, verdict: not_eligible}
  too few are a CAR alone:
    set: {baseline_pfc.anode_effects: 1}
    expect: {tier_3_is_measured: pass, baseline_has_enough_anode_effects: fail}
  a campaign on the project's first day:
    set: {project_pfc.measured: 2008-01-01}
    expect: {campaign_is_on_new_cells: pass, CER.2008: 317516}
  and one on the day before:
    set: {project_pfc.measured: 2007-12-31}
    expect: {campaign_is_on_new_cells: fail, CER.2008: unknown}
  a forecast may use an earlier one:
    set: {project_pfc.measured: 2007-12-31, monitoring.2008.forecast: true}
    expect: {campaign_is_on_new_cells: not_applicable, ER.2008: 317516}
  a date a week from its file's:
    set: {project_pfc: [&linked {measured: 2008-03-22, method: slope, coefficient: {case: ../../../cases/campaign-real-time.yaml}}]}
    expect: {campaign_date_agrees: pass, campaign_is_on_new_cells: pass}
  and a day further:
    set: {project_pfc: [{<<: *linked, measured: 2008-03-23}]}
    expect: {campaign_date_agrees: fail, CER.2008: unknown}
  a file of other cells than the project's:
    set: {project_pfc: [*linked], project.project_technology: CWPB}
    expect: {campaign_is_on_new_cells: fail, PE_PFC.2008: unknown}
  a baseline's file of the new cells:
    set: {baseline_pfc: {tier: 3, method: slope, coefficient: {case: ../../../cases/campaign-real-time.yaml}}}
    expect: {baseline_file_agrees: fail, baseline_is_measured_first: fail, BE.2008: unknown}
  a new campaign comes as the last one runs out:
    set:
      monitoring: &later [{year: 2011, production: 150000, aef: 0.25, aed: 2, electricity: 14}]
      project_pfc.2011-07-01: &next {method: slope, coefficient: 0.2, c2f6_ratio: 0.05, uncertainty: 10 %}
    expect: {campaign_is_recent: pass, EF_CF4_PJ.2011: = (0.055 * 181 + 0.11 * 184) / 365}
  and a day late:
    set: {monitoring: *later, project_pfc.2011-07-02: *next}
    expect: {campaign_is_recent: fail}
