case: exits.yaml
tests:
  another technology, or the same from the project's first day, switches nothing off:
    expect: {no_precedent_is_switched_off.A: not_applicable, no_precedent_is_switched_off.B: not_applicable,
             precedent_dates_are_usual.A: pass, precedent_dates_are_usual.B: not_applicable}
