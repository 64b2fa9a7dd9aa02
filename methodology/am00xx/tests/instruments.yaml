# The monitored year is 2008.
case: applicability.yaml
tests:
  no meter is listed:
    expect: {calibrations_are_given: fail}
  a meter is replaced while it is valid:
    set:
      calibrations:
        - &old {instrument: Old, calibrated: 2007-11-15, valid_until: 2008-06-30, removed: 2008-06-30}
        - &new {instrument: New, calibrated: 2008-06-20, valid_until: 2009-10-01, installed: 2008-07-01}
    expect: {calibrations_are_given: pass, calibration_is_valid: pass, instrument_is_replaced: pass}
  a day lies between the two:
    set: {calibrations: [*old, {<<: *new, installed: 2008-07-02}]}
    expect: {calibration_is_valid: pass, instrument_is_replaced: fail, unmetered_days.Old: [2008-07-01]}
  the new one measures something else:
    set: {calibrations: [{<<: *old, measures: monitoring.production}, {<<: *new, measures: monitoring.electricity}]}
    expect: {instrument_is_replaced: fail}
  a late calibration finds more than is permitted:
    set:
      calibrations:
        - &first {instrument: Scale, calibrated: 2007-07-01, valid_until: 2008-06-30, measures: monitoring.production, max_error: 0.5 %}
        - &late {instrument: Scale, calibrated: 2008-10-01, valid_until: 2009-09-30, found_error: -1 %}
    expect: {calibration_is_valid: pass, lapse_errors.Scale: [0.01], uncalibrated_until.Scale: [2008-10-01],
             late_calibration_states_its_error.Scale.2008-10-01: pass, instrument_was_accurate.Scale.2008-10-01: pass}
  it finds less:
    set: {calibrations: [*first, {<<: *late, found_error: 0.1 %}]}
    expect: {lapse_errors.Scale: [0.005]}
  it does not say:
    set: {calibrations: [*first, {<<: *late, found_error: }]}
    expect: {lapse_errors.Scale: [0.005], late_calibration_states_its_error.Scale.2008-10-01: fail}
  it never came:
    set: {calibrations: [*first]}
    expect: {calibration_is_valid: fail}
  nothing says what the meter measures:
    set: {calibrations: [{<<: *first, measures: }, *late]}
    expect: {calibration_is_valid: fail}
  nor what error is permitted:
    set: {calibrations: [{<<: *first, max_error: }, *late]}
    expect: {calibration_is_valid: fail}
  a calibration in good time finds too much:
    set: {calibrations: [*first, {<<: *late, calibrated: 2008-06-30}]}
    expect: {calibration_is_valid: pass, instrument_was_accurate.Scale.2008-06-30: fail}
  or just what is permitted:
    set: {calibrations: [*first, {<<: *late, calibrated: 2008-06-30, found_error: -0.5 %}]}
    expect: {instrument_was_accurate.Scale.2008-06-30: pass}
