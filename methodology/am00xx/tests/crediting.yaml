# A tonne on the historic capacity, 120,000 t a year, has a baseline of 1.2528 + 50.8 / 3 x 0.8 and emits 0.3828 + 11.76,
# so it earns 7.97 / 3. A tonne above that capacity earns 12.1 - 12.1428 = -0.0428.
# The first half of 2008, 182 days, makes 30,000 t, and the second, 184 days, 54,000 t.
case: applicability.yaml
set:
  monitoring:
    - {<<: &cells {aef: 0.25, aed: 2, electricity: 14}, month: 2008-01, production: 5000}
    - {<<: *cells, month: 2008-02, production: 5000}
    - {<<: *cells, month: 2008-03, production: 5000}
    - {<<: *cells, month: 2008-04, production: 5000}
    - {<<: *cells, month: 2008-05, production: 5000}
    - {<<: *cells, month: 2008-06, production: 5000}
    - {<<: *cells, month: 2008-07, production: 9000}
    - {<<: *cells, month: 2008-08, production: 9000}
    - {<<: *cells, month: 2008-09, production: 9000}
    - {<<: *cells, month: 2008-10, production: 9000}
    - {<<: *cells, month: 2008-11, production: 9000}
    - {<<: *cells, month: 2008-12, production: 9000}
tests:
  a whole year of months:
    expect: {ER_credited.2008: = 84000 * 7.97 / 3, is_even.2008: false, crediting_follows_the_start: pass,
             records_are_cut_between_days: pass, row_covers_its_days: not_applicable}
  crediting starts in July:
    set: {crediting_period.start: 2008-07-01}
    expect:
      ER.2008: 223160
      BE_credited.2008: = 54000 * (1.2528 + 50.8 / 3 * 0.8)
      PE_credited.2008: = 54000 * 12.1428
      CER.2008: 143460
      creditable_total: 143460
      records_are_cut_between_days: pass
  crediting starts inside a month:
    set: {crediting_period.start: 2008-07-17}
    expect: {ER_credited.2008: = (45000 + 9000 * 15 / 31) * 7.97 / 3, records_are_cut_between_days: fail}
  the life ends with June:
    # 0.498 of 366 days is 182 whole days.
    set: {lifetime.2.remaining_years: 0.498}
    expect: {credited_until.2008: 2008-07-01, CER.2008: 79700, creditable_total: 79700}
  the crediting period ends with June:
    set:
      monitoring:
        - {<<: *cells, month: 2018-05, production: 5000}
        - {<<: *cells, month: 2018-06, production: 5000}
        - {<<: *cells, month: 2018-07, production: 9000}
        - {<<: *cells, month: 2018-08, production: 9000}
      crediting_period.start: 2008-07-01
      brought_forward: {2018: 0}
    expect: {credited_share.2018: = 61 / 123, ER_credited.2018: = 10000 * 7.97 / 3, CER.2018: 26566}
  nothing is credited before the project starts:
    set: {project.start: 2008-07-01, project_pfc.measured: 2008-07-01}
    expect: {start_of_credits: 2008-07-01, CER.2008: 143460, crediting_follows_the_start: fail}
  the capacity is that of the credited days:
    # November and December make 30,000 t against 120,000 x 61 / 366, though the year stays below its capacity.
    set:
      crediting_period.start: 2008-11-01
      monitoring:
        - {<<: *cells, month: 2008-09, production: 1000}
        - {<<: *cells, month: 2008-10, production: 1000}
        - {<<: *cells, month: 2008-11, production: 15000}
        - {<<: *cells, month: 2008-12, production: 15000}
    expect: {MP_EC.2008: 0, ER_credited.2008: = 20000 * 7.97 / 3 - 10000 * 0.0428}
  leakage counts in the months in which it falls:
    # December uses 1 MWh/t more than the benchmark, and November 1 less.
    set:
      crediting_period.start: 2008-12-01
      monitoring:
        - {<<: *cells, month: 2008-11, production: 9000}
        - {<<: *cells, month: 2008-12, production: 9000, electricity: 16}
    expect: {LE.2008: 0, LE_credited.2008: = 9000 * 0.8, PE_credited.2008: = 9000 * (0.3828 + 16 * 0.84)}
  months with no record bring no capacity:
    # The 92 days that are recorded bring 120,000 x 92 / 366 t; April and May are absent.
    set:
      monitoring:
        - {<<: *cells, month: 2008-03, production: 15000}
        - {<<: *cells, month: 2008-06, production: 15000}
        - {<<: *cells, month: 2008-07, production: 15000}
    expect:
      days_covered.2008: 153
      MP_historic.2008: = 120000 * 92 / 366
      ER_credited.2008: = 120000 * 92 / 366 * 7.97 / 3 - (45000 - 120000 * 92 / 366) * 0.0428
  a year without dates is shared out by days:
    set: {monitoring: [{<<: *cells, year: 2008, production: 84000}], crediting_period.start: 2008-07-01}
    expect: {is_even.2008: true, ER_credited.2008: = 223160 * 184 / 366, records_are_cut_between_days: fail}
  a year before crediting earns nothing:
    set: {crediting_period.start: 2009-01-01}
    expect: {BE_credited.2008: 0, PE_credited.2008: 0, LE_credited.2008: 0, CER.2008: 0, creditable_total: 0}

  a new campaign holds from its date:
    set: &second
      project_pfc.2008-07-01: {method: slope, coefficient: 0.2, c2f6_ratio: 0.1, uncertainty: 10 %, anode_effects: 15}
    expect:
      EF_CF4_PJ.2008: = (30000 * 0.055 + 54000 * 0.11) / 84000
      PE_PFC.2008: = 30000 * 0.055 * 6.96 + 54000 * 0.11 * 7.42
      records_are_cut_between_days: pass
  and only its months are credited:
    set: {<<: *second, crediting_period.start: 2008-07-01}
    expect: {PE_credited.2008: = 54000 * (0.11 * 7.42 + 11.76)}
  a lower slope does not reach back:
    set: {project_pfc.2008-12-01: {method: slope, coefficient: 0.05, c2f6_ratio: 0.05, uncertainty: 10 %}}
    expect: {PE_PFC.2008: = (75000 * 0.055 + 9000 * 0.0275) * 6.96}
  a campaign inside a month shares that month:
    set: {project_pfc.2008-12-17: {method: slope, coefficient: 0.2, c2f6_ratio: 0.05, uncertainty: 10 %}}
    expect: {PE_PFC.2008: = (84000 + 9000 * 15 / 31) * 0.055 * 6.96, records_are_cut_between_days: fail}
