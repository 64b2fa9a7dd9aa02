# The project's 0.5 minutes a cell-day give 0.055 kg of CF4 and 0.3828 tCO2e a tonne. History has 3, 2 and 4 minutes.
case: applicability.yaml
tests:
  a sound case:
    expect: {anode_effects_occur: pass, anode_effects_are_usual: pass, anode_effects_are_attainable: pass,
             anode_effects_follow_history: pass, historic_anode_effects_are_usual: pass, baseline_is_near_survey: pass,
             frequency_matches_count: not_applicable, log_matches_records: not_applicable,
             baseline_pfc_at_stake: = 1.2528 * 120000, project_pfc_shortfall.2008: 0}
  no anode effects at all:
    set: {monitoring.2008.aef: 0}
    expect: {anode_effects_occur: fail, anode_effects_are_usual: not_applicable, anode_effects_are_attainable: not_applicable,
             anode_effects_follow_history: not_applicable, project_pfc_shortfall.2008: = 0.3 * 150000}
  no overvoltage at all:
    set: {project_pfc.method: overvoltage, monitoring.2008.aeo: 0}
    expect: {anode_effects_occur: fail}
  rows at the edge of the usual, and an idle potline:
    set: &spread
      monitoring:
        - {year: 2008, potline: A, production: 1, aef: 1.5, aed: 1}
        - {year: 2008, potline: B, production: 1, aef: 0.3, aed: 1}
        - {year: 2009, potline: A, production: 1, aef: 0.1, aed: 1}
        - {year: 2009, potline: B, production: 1, aef: 0.3, aed: 1}
        - {year: 2009, potline: C, production: 1, aef: 0.9, aed: 1}
        - {year: 2009, potline: D, production: 0, aef: 9, aed: 9}
    expect: {anode_effects_are_usual: pass, anode_effects_occur.2009.A: pass, anode_effects_occur.2009.D: not_applicable,
             anode_effects_are_attainable.2009.A: pass, anode_effects_follow_history.2009.A: pass,
             anode_effects_are_usual.2009.D: not_applicable, anode_effects_are_attainable.2009.D: not_applicable,
             anode_effects_follow_history.2009.D: not_applicable}
  rows beyond it:
    set: {<<: *spread, monitoring.2008.A.aef: 1.501, monitoring.2009.A.aef: 0.099, monitoring.2009.C.aef: 0.901}
    expect: {anode_effects_are_usual.2008.A: fail, anode_effects_are_usual.2009.A: fail, anode_effects_are_usual.2009.C: fail,
             anode_effects_are_attainable.2009.A: not_applicable}
  a fifth of the best plants' emissions:
    set: {benchmarks.2007.PFPB.pfc_average: 2, benchmarks.2007.PFPB.pfc_top20: 1.914}
    expect: {anode_effects_are_attainable: pass, project_pfc_shortfall.2008: = (2 - 0.3828) * 150000}
  and less:
    set: {benchmarks.2007.PFPB.pfc_average: 2, benchmarks.2007.PFPB.pfc_top20: 1.915}
    expect: {anode_effects_are_attainable: fail}
  a fiftieth of the historic minutes:
    set: {monitoring.2008.aef: 0.02}
    expect: {anode_effects_follow_history: pass}
  and fewer:
    set: {monitoring.2008.aef: 0.0199}
    expect: {anode_effects_follow_history: fail}
  a count within 5% and one of the frequency:
    set: {monitoring.2008.cell_days: 4204, monitoring.2008.anode_effects: 1000}
    expect: {frequency_matches_count: pass}
  and one beyond:
    set: {monitoring.2008.cell_days: 4205, monitoring.2008.anode_effects: 1000}
    expect: {frequency_matches_count: fail}
  a log that the row agrees with:
    set: &log {monitoring.2008.cell_days: 190, anode_effect_log: [{date: 2008-05-01, duration: 98}, {date: 2008-06-01, duration: 2}]}
    expect: {log_matches_records: pass}
  a log with more minutes than the row admits:
    set: {<<: *log, monitoring.2008.cell_days: 189}
    expect: {log_matches_records: fail}
  a historic year three times the median:
    set: {history.2007.aef: 4.5}
    expect: {historic_anode_effects_are_usual: pass}
  and more:
    set: {history.2007.aef: 4.51}
    expect: {historic_anode_effects_are_usual.2007: fail}
  a historic overvoltage under a third of the median:
    set: {baseline_pfc.method: overvoltage, history.2005.aeo: 3.9}
    expect: {historic_anode_effects_are_usual.2005: fail, historic_anode_effects_are_usual.2006: pass,
             anode_effects_follow_history: not_applicable}
  a history with none:
    set: {history.aef: 0}
    expect: {historic_anode_effects_are_usual: fail}
  a baseline five times the survey's:
    set: {benchmarks.2007.HSS.pfc_average: 0.25056, benchmarks.2007.HSS.pfc_top20: 0.1}
    expect: {baseline_is_near_survey: pass}
  and above that:
    set: {benchmarks.2007.HSS.pfc_average: 0.25, benchmarks.2007.HSS.pfc_top20: 0.1}
    expect: {baseline_is_near_survey: fail}
  rows with none do not lower the median:
    set: {<<: *spread, monitoring.2009.aef: 0}
    expect: {usual_anode_effects: = 0.1 * 0.9 * 1.1}
  a small historic potline with few, and an idle one:
    set:
      history:
        - {year: 2005-2007, potline: A, production: 1, aef: 0.25, aed: 2}
        - {year: 2005-2007, potline: B, production: 0, aef: 0, aed: 0}
    expect: {historic_level.2005.A: 0.5, usual_historic_level: 0.5, historic_anode_effects_are_usual.2005.A: pass,
             historic_anode_effects_are_usual.2005.B: not_applicable, historic_electricity_is_usual.2005.B: not_applicable,
             historic_output_is_usual.2005.B: not_applicable}
  the log supplies only the duration:
    set: {<<: *log, monitoring.2008.cell_days: 4, monitoring.2008.aed: }
    expect: {log_matches_records: fail}
  one anode effect is counted:
    set: {monitoring.2008.cell_days: 4000, monitoring.2008.anode_effects: 1}
    expect: {frequency_matches_count: fail}
  the baseline is compared with the first year's survey:
    set: {monitoring.2009: {production: 1}, benchmarks.2009.HSS: {pfc_average: 0.1}}
    expect: {baseline_is_near_survey: pass}
