case:
  old_power: 0.06
  new_power: 0.03
  grid_ef: 0.8
  usage: [{year: 2010, lamps: 1000, hours: 1000}]
tests:
  exactly half:
    expect: {verdict: eligible, ER.2010: = 1000 * 1000 * 0.03 / 1000 * 0.8}
  just over half:
    set: {new_power: 0.0301}
    expect: {power_is_halved: fail}
  not known yet:
    set: {new_power: }
    expect: {verdict: undetermined, missing: [new_power]}
