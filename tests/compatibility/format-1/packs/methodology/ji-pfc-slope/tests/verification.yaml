# With these rates the reductions are 6.5 tCO2e for each tonne: 1 x 1 x 1 x 6,500 / 1,000.
case:
  monitoring: [{year: 2008, production: 1200, aef: 0, aed: 0, baseline_aef: 1, baseline_aed: 1, slope: 1, c2f6_ratio: 0}]
  estimates: [{year: 2008, reductions: 6500}]
tests:
  20% above the estimate:
    expect: {ER.2008: 7800, reductions_are_near_estimate: pass, threshold_for_year.2008: 0.02}
  and a little more:
    set: {monitoring.production: 1201}
    expect: {reductions_are_near_estimate: fail}
  small scale:
    set: {scale: small}
    expect: {threshold_for_year.2008: = 0.05}
  micro scale:
    set: {scale: micro}
    expect: {threshold_for_year.2008: = 0.1}
  exactly 300,000 t:
    # Under AR4, 7,390 + 0.05 x 12,200 = 8,000, which gives round totals.
    set: &round {options.gwp: AR4, monitoring.c2f6_ratio: 0.05, monitoring.production: 37500}
    expect: {ER.2008: 300000, threshold_for_year.2008: = 0.02}
  just above:
    set: {<<: *round, monitoring.production: 37500.1}
    expect: {threshold_for_year.2008: = 0.01}
  just under 500,000 t:
    set: {<<: *round, monitoring.production: 62499.9}
    expect: {threshold_for_year.2008: = 0.01}
  exactly 500,000 t:
    set: {<<: *round, monitoring.production: 62500}
    expect: {threshold_for_year.2008: = 0.005}
  calibrations that meet:
    set: &calibrated
      calibrations:
        - {instrument: Scale, calibrated: 2008-01-01, valid_until: 2008-06-30}
        - {instrument: Scale, calibrated: 2008-07-01, valid_until: 2008-12-31}
        - {instrument: Scale, calibrated: 2001-01-01, valid_until: 2002-01-01}
    expect: {calibration_is_valid: pass}
  a day between them:
    set: {<<: *calibrated, calibrations.Scale.2008-01-01.valid_until: 2008-06-29}
    expect: {calibration_is_valid: fail, uncalibrated_from.Scale: [2008-06-30]}
  a calibration that ends on the first day:
    set: {calibrations: [{instrument: Scale, calibrated: 2007-01-01, valid_until: 2008-01-01}]}
    expect: {uncalibrated_from.Scale: [2008-01-02]}
