flows:
  first_of_its_kind:
    title: First of its kind (TOOL23)
    steps:
      first: {ask: "Is it the first in the area with its technology and output?", rules: [has_no_precedent], exit: not the first of its kind}
      period: {ask: "Is its period at most 10 years, with no renewal?", rules: [period_is_limited], exit: the period is too long}
