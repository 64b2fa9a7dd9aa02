case:
  monitoring:
    # Potrooms 1 and 7 of the report's table C.1, with the first repeated as made-up rows.
    - {year: 2008, potline: 1, production: 41822, aef: 0.42, aed: 2.59, baseline_aef: 0.76, baseline_aed: 2.50, slope: 0.032, c2f6_ratio: 0.044}
    - {year: 2008, potline: 7, production: 45905, aef: 0.44, aed: 2.76, baseline_aef: 0.71, baseline_aed: 2.09, slope: 0.133, c2f6_ratio: 0.05}
    - {year: 2009, potline: 1, production: 41822, aef: 0.42, aed: 2.59, baseline_aef: 0.76, baseline_aed: 2.50, slope: 0.032, c2f6_ratio: 0.044}
tests:
  formulas 1 to 3:
    expect:
      verdict: calculated
      BE_potline.2008.1: = 41822 * 0.76 * 2.5 * 0.032 * (6500 + 0.044 * 9200) / 1000
      PE_potline.2008.7: = 45905 * 0.44 * 2.76 * 0.133 * (6500 + 0.05 * 9200) / 1000
      ER_potline.2008.1: 7505.3
      ER.2008: = 41822 * (1.9 - 1.0878) * 0.032 * 6.9048 + 45905 * (1.4839 - 1.2144) * 0.133 * 6.96
      potline_continues.2008.1: pass
      potline_continues.2008.7: fail
      data_have_sources: fail
  a value is missing:
    set: {monitoring.2009.1.aed: }
    expect: {verdict: undetermined, missing: [monitoring.2009.1.aed], ER.2009: unknown}
  sources:
    set: {monitoring.production.source: Report}
    expect: {data_have_sources: pass}
  a source for one row:
    set: {monitoring.2009.production.source: Report}
    expect: {data_have_sources: fail}
  potrooms at the edge of the usual:
    set: &spread
      monitoring:
        - {year: 2008, potline: A, aef: 0.05, aed: 2}
        - {year: 2008, potline: B, aef: 0.15, aed: 2}
        - {year: 2008, potline: C, aef: 0.45, aed: 2}
    expect: {anode_effects_are_usual: pass}
  and beyond it:
    set: {<<: *spread, monitoring.2008.A.aed: 1.99, monitoring.2008.C.aed: 2.01}
    expect: {anode_effects_are_usual.2008.A: fail, anode_effects_are_usual.2008.C: fail}
  slopes that last to the final day:
    set: {campaign: {measured: 2006-12-31, anode_effects: 15}}
    expect: {slopes_are_valid: pass, slopes_stay_valid: fail, campaign_has_enough_anode_effects: pass}
  and not quite:
    set: {campaign: {measured: 2006-12-30, anode_effects: 14}}
    expect: {slopes_are_valid: fail, campaign_has_enough_anode_effects: fail}
  slopes that last a further year:
    set: {campaign.measured: 2007-12-31}
    expect: {slopes_stay_valid: pass}
  and a day less:
    set: {campaign.measured: 2007-12-30}
    expect: {slopes_stay_valid: fail}
  slopes measured three years after the first day:
    set: {campaign.measured: 2011-01-01}
    expect: {slopes_are_valid: pass}
  and a day later:
    set: {campaign.measured: 2011-01-02}
    expect: {slopes_are_valid: fail}
