flows:
  crediting:
    title: Lifetime, crediting period and renewal (TOOL10, TOOL11)
    steps:
      life: {ask: "Is some of the equipment's life left when crediting starts?", rules: [life_is_left], exit: no lifetime is left}
      period:
        ask: Is the crediting period 10 years once, or 7 years up to three times?
        rules: [period_is_within_limits]
        exit: the period is too long
      renewed: {ask: "Is this a renewed period?", test: is_renewed, if_no: end}
      follows: {ask: "Can the earlier periods have run?", rules: [renewal_follows_a_period], exit: renewed too early}
      baseline:
        ask: Is the baseline still lawful, and are it and its defaults updated?
        rules: [baseline_is_still_lawful, defaults_are_updated, baseline_is_updated]
        exit: the baseline is out of date
