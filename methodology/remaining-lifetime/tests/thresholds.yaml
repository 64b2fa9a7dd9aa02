case: estimates.yaml
tests:
  just past each limit, ranges, and estimates with nothing to compare:
    set:
      lifetime:
        - {approach: default, technical_life: 25, years_run: 20, remaining_years: 6.01}
        - {approach: default, technical_life: 25, years_run: 20, remaining_years: [4, 9]}
        - {approach: expert, remaining_years: 50.01}
        - {approach: default, technical_life: 25, years_run: 20}
    expect: {lifetimes_agree.1: fail, lifetimes_agree.2: pass, life_left.2: 4, lifetime_is_usual.3: fail,
             lifetimes_agree.3: not_applicable, lifetimes_agree.4: not_applicable, times_run_agree.4: not_applicable}
