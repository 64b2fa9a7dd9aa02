# The last three years of records, whichever month they end in.
case: applicability.yaml
set:
  project.start: 2008-12-01
  project.current_technology: HSS
  crediting_period.start: 2008-12-01
  baseline_pfc: {tier: 2, method: slope, manual_termination: 0.98}
  history:
    - {year: 2005-2007, production: 60000, aef: 1, aed: 2, electricity: 16.5}
    - {year: 2008, last_day: 2008-11-30, production: 56000, aef: 0.9, aed: 2, electricity: 16.5}
tests:
  the months before the start count, and December is shared by days:
    expect: {historic_years: [2005, 2006, 2007], history_start: 2005-12-01, MP_CC: = 56000 + 60000 * 31 / 365,
             baseline_year: 2007, AEM_history.2007: = (56000 * 1.8 + 60000 * 31 / 365 * 2) / (56000 + 60000 * 31 / 365),
             history_covers_the_year: pass, baseline_year_is_recorded: pass, history_ends_before_the_start: pass}
  a December that was far worse than the months after it:
    set: {history.2008.aef: 0.45}
    expect: {baseline_year_is_recorded: fail}
  a row that runs past the start is not used:
    set: {history.2008.last_day: null}
    expect: {history_start: 2005-01-01, MP_CC: 60000, history_ends_before_the_start: fail}
  records that stop over a year before the start are not enough:
    set: {history.2008: null, history.2007: null}
    expect: {history_end: 2008-01-01, MP_CC: unknown}
  the first months are needed too:
    set: {history.2005: null}
    expect: {MP_CC: unknown}
