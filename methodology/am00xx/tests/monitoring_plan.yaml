case: applicability.yaml
tests:
  yearly totals show no frequency, and name no source:
    expect: {recorded_daily: fail, recorded_monthly: fail, efficiency_is_recorded: pass, parameters_are_present: pass,
             without_source: [history, benchmarks, project_pfc, monitoring, supply, baseline_pfc],
             key_inputs_have_sources: fail, campaign_states_anode_effects: pass, next_campaign_is_planned: pass}
  a forecast is not checked:
    set: {monitoring.forecast: true}
    expect: {recorded_daily: not_applicable, recorded_monthly: not_applicable, efficiency_is_recorded: not_applicable,
             next_campaign_is_planned: not_applicable, benchmarks_are_current: not_applicable}
  daily and monthly records:
    set: &recorded {monitoring.record_days: 1, supply.record_days: 31}
    expect: {recorded_daily: pass, recorded_monthly: pass}
  records of two days:
    set: {<<: *recorded, monitoring.record_days: 2}
    expect: {recorded_daily: fail}
  monthly records:
    set: {<<: *recorded, monitoring.record_days: 31}
    expect: {recorded_monthly: pass}
  consumption in longer records:
    set: {<<: *recorded, monitoring.record_days: 32}
    expect: {recorded_monthly: fail}
  supply in longer records:
    set: {<<: *recorded, supply.record_days: 32}
    expect: {recorded_monthly: fail}
  one potline has yearly totals, no efficiency and no source:
    set:
      <<: *recorded
      monitoring.2008.potline: A
      monitoring.2008.production.source: Weighbridge
      monitoring.2008.B: {production: 1, forecast: true}
    expect: {recorded_daily: fail, recorded_monthly: fail, efficiency_is_recorded: fail,
             without_source: [history, benchmarks, project_pfc, monitoring, supply, baseline_pfc]}
  sources for all:
    set: &sources
      history.production.source: Accounts
      benchmarks.electricity.source: Survey
      project_pfc.coefficient.source: Campaign report
      monitoring.production.source: Weighbridge
      supply.grid_ef.source: Grid operator
      baseline_pfc.coefficient.source: Campaign report
    expect: {key_inputs_have_sources: pass}
  one row of each lacks its source:
    set:
      <<: *sources
      history.2005.production: 1
      benchmarks.2007.HSS.electricity: 20
      supply.2008.grid_ef: 0.8
      project_pfc.2009-01-01: {coefficient: 0.1}
    expect: {without_source: [history, benchmarks, project_pfc, supply], campaign_states_anode_effects: fail}
  no supply:
    set: {supply: }
    expect: {parameters_are_present: fail}
  anodes without transport:
    set: {project.purchased_green_anodes: true, anodes: [{year: 2008, consumption: 1}]}
    expect: {parameters_are_present: fail}
  the campaign runs out next year:
    set: {project_pfc.measured: 2006-12-31}
    expect: {next_campaign_is_planned: fail}
  the later campaign and the later year decide:
    set: {project_pfc.2001-01-01: {method: slope}, monitoring.2009: {production: 1}}
    expect: {next_campaign_is_planned: pass}
  a year later it is due:
    set: {monitoring.2009-2010: {production: 1}}
    expect: {next_campaign_is_planned: fail}
  a benchmark two years old:
    set: {benchmarks.year: 2006}
    expect: {benchmarks_are_current: pass}
  and one three years old:
    set: {benchmarks.2007.HSS.year: 2005}
    expect: {benchmarks_are_current: fail}
  reductions well above the estimate:
    set: {estimates: [{year: 2008, reductions: 250000}, {year: 2009, reductions: 1}]}
    expect: {reductions_are_near_estimate.2008: fail, reductions_are_near_estimate.2009: not_applicable}
  calibration covers the monitored years:
    set: {monitoring.2009: {production: 1}, calibrations: [{instrument: Scale, calibrated: 2008-01-02, valid_until: 2009-12-30}]}
    expect: {uncalibrated_from.Scale: [2008-01-01, 2009-12-31]}
