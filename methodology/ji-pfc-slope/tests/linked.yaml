# The first campaign is of 2006, on point-fed cells, with 14 anode effects.
case:
  monitoring:
    - &row {year: 2008, potline: 1, technology: PFPB, production: 1000, aef: 0.3, aed: 2, baseline_aef: 0.7, baseline_aed: 2,
            slope: {case: ../../iai-inventory/tests/campaigns/point-fed.yaml}}
tests:
  too few anode effects:
    expect: {linked_campaign_is_enough: fail, linked_campaign_is_valid: pass, linked_campaign_is_on_these_cells: pass}
  enough:
    set: {monitoring: [{<<: *row, slope: {case: ../../../cases/campaign-average.yaml}}]}
    expect: {linked_campaign_is_enough: pass}
  it runs out within the year:
    set: {monitoring: [{<<: *row, year: 2009}]}
    expect: {linked_campaign_is_valid: fail}
  other cells:
    set: {monitoring.technology: VSS}
    expect: {linked_campaign_is_on_these_cells: fail}
