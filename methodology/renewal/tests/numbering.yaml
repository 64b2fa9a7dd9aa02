case: limits.yaml
tests:
  one answer is enough to need the period's number:
    set: {renewal: {baseline_lawful: true}}
    expect: {renewal_is_numbered: fail}
