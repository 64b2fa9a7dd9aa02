case:
  potlines: [{year: 2003-2005, technology: CWPB, production: 1000, ae_minutes: 1}]
  measurements:
    - {measured: 2004-03-01, coefficient: 0.100, c2f6_ratio: 0.05, uncertainty: 10 %}
    - {measured: 2005-09-01, coefficient: 0.1199, c2f6_ratio: 0.10, uncertainty: 20 %}
tests:
  a coefficient goes back as far as it can, and stays while the next is within error:
    expect: {PFC_tier: ["3", "3", "3"], R_CF4: [= 0.1, = 0.1, = 0.1], established: [true, false], R_C2F6.2003: 0.01,
             U_PFC.2003: = 0.1 * (6500 + 0.1 * 9200) * 0.1}
  so does a C2F6 ratio that is within error:
    set: {measurements.2005-09-01.c2f6_ratio: 0.0599}
    expect: {R_C2F6.2003: 0.005, U_PFC.2003: 69.6}
  a change of 20% recalculates all years:
    set: {measurements.2005-09-01.coefficient: 0.12}
    expect: {R_CF4: [= 0.12, = 0.12, = 0.12]}
  a third is compared with the one established, not with the last:
    set: {measurements.2006-01-01: {coefficient: 0.125}}
    expect: {R_CF4.2003: 0.125, R_C2F6.2003: = 0.125 * 0.1, U_PFC.2003: not_applicable}
  a process change applies from its date:
    set: &changed {measurements.2005-09-01.process_change: 2004-07-02, potlines.collection_efficiency: 0.5}
    expect: {R_CF4: [= 0.2, = 0.1 + 0.1199, = 0.2398], own_ratio.2004: 0.075, U_PFC.2004: = 219.9 * 7.19 * 0.2}
  two process changes:
    set: {<<: *changed, measurements.2006-01-01: {coefficient: 0.3, process_change: 2005-10-20}}
    expect: {R_CF4: [= 0.2, = 0.2199, = 0.2398 * 0.8 + 0.6 * 0.2], U_PFC.2004: = 219.9 * 7.19 * 0.2}
  a campaign after both does not reach back between them:
    set: {<<: *changed, measurements.2006-01-01: {coefficient: 0.3, process_change: 2005-01-01}}
    expect: {R_CF4: [= 0.2, = 0.1 + 0.143 / 2, = 0.6], U_PFC.2004: not_applicable}
  one of the two lacks its ratio and uncertainty:
    set: {<<: *changed, measurements.2004-03-01.c2f6_ratio: , measurements.2004-03-01.uncertainty: }
    expect: {own_ratio.2004: 0.121, U_PFC.2004: not_applicable}
  years before the first change stay at Tier 2:
    set: {measurements.2004-03-01.process_change: 2004-01-01}
    expect: {PFC_tier: ["2", "3", "3"], own_ratio.2003: 0.121}
  a row's own coefficient comes first:
    set: {potlines.2005.coefficient: 0.3}
    expect: {R_CF4.2005: 0.3, U_PFC.2005: not_applicable}
  a campaign by the other method does not apply:
    set: {measurements.method: overvoltage}
    expect: {PFC_tier.2005: "2"}
  another potline does not take the campaign:
    set: {potlines: [{year: 2005, potline: A, technology: CWPB, ae_minutes: 1}, {year: 2005, potline: B, technology: CWPB, ae_minutes: 1}],
          measurements.potline: A}
    expect: {PFC_tier: ["3", "2"]}
  a campaign of no potline:
    set: {measurements.potline: Z}
    expect: {error: belongs to no potline}
