# 150,000 t at 14 MWh/t use 2,100,000 MWh. History is 100,000, 120,000 and 80,000 t, at 16, 17 and 18 MWh/t.
case: applicability.yaml
tests:
  a sound case:
    expect: {supply_matches_consumption: pass, historic_output_is_usual: pass, historic_year_is_whole: pass,
             output_fits_capacity: pass, potline_output_is_usual: not_applicable, capacity_is_used: pass,
             electricity_is_usual: pass, electricity_is_attainable: pass, historic_electricity_is_usual: pass,
             historic_output.2005: = 100000 / 365, project_output.2008: = 150000 / 366,
             historic_premium.2008: = 1.2528 - 0.1 + (5080 / 300 - 15) * 0.8}
  supply 5% above consumption:
    set: {supply.2008: {grid_mwh: 2000000, captive_mwh: 205000}}
    expect: {supply_matches_consumption: pass}
  and a little more:
    set: {supply.2008.grid_mwh: 2205001}
    expect: {supply_matches_consumption: fail}
  supply that is not explained, under 1% of the reductions:
    # They are 317,516 t, and a MWh is 0.8 t, so the limit is 3,968.9 MWh.
    set: {supply.2008.grid_mwh: 2103968}
    expect: {supply_is_explained: pass}
  and over it:
    set: {supply.2008.grid_mwh: 2103969}
    expect: {supply_is_explained: fail, supply_matches_consumption: pass}
  supply to other users:
    set: {supply.2008.grid_mwh: 2400000, supply.2008.other_mwh: 300000}
    expect: {supply_is_explained: pass, supply_matches_consumption: pass}
  supply 5% below:
    set: {supply.2008.grid_mwh: 1995000}
    expect: {supply_matches_consumption: pass}
  and a little less:
    set: {supply.2008.grid_mwh: 1994999}
    expect: {supply_matches_consumption: fail}
  a part year of dated records, with an undated supply:
    set: &part {monitoring.2008.last_day: 2008-12-29, monitoring.2008.record_days: 1, supply.2008.grid_mwh: 665000}
    expect: {supply_matches_consumption: pass, leeway.2008: 3}
  and three times the supply:
    set: {<<: *part, supply.2008.grid_mwh: 6615000}
    expect: {supply_matches_consumption: pass}
  a dated supply gets no leeway:
    set: {<<: *part, supply.2008.record_days: 31}
    expect: {supply_matches_consumption: fail, supply_leeway.2008: 1}
  nor does a whole year:
    set: {<<: *part, monitoring.2008.last_day: 2008-12-30}
    expect: {leeway.2008: 1}
  a historic year half as large again as the next:
    set: {history.2006.production: 150000}
    expect: {historic_output_is_usual: pass}
  and a tonne more:
    set: {history.2006.production: 150001}
    expect: {historic_output_is_usual.2006: fail, historic_output_is_usual.2005: pass}
  a historic year a third of the median:
    set: {history.2005.production: 90000, history.2007.production: 30000}
    expect: {historic_year_is_whole: pass}
  and a tonne less:
    set: {history.2005.production: 90000, history.2007.production: 29999}
    expect: {historic_year_is_whole.2007: fail}
  an earlier year is not compared:
    set: {history.2004: {production: 999999, aef: 19, aed: 19, electricity: 25}}
    expect: {historic_output_is_usual.2004: not_applicable, historic_electricity_is_usual.2004: not_applicable,
             historic_anode_effects_are_usual.2004: not_applicable, best_other_history.2006: = 100000 / 365}
  two and a half times the capacity:
    set: {monitoring.2008.production: 300000}
    expect: {output_fits_capacity: pass}
  and a tonne above that:
    set: {monitoring.2008.production: 300001}
    expect: {output_fits_capacity: fail}
  a fifth of the capacity in the best year:
    set: {monitoring.2008.production: 24000, monitoring.2009: {production: 1}}
    expect: {capacity_is_used: pass}
  and less than that:
    set: {monitoring.2008.production: 23999}
    expect: {capacity_is_used: fail}
  ten days are no outlier:
    set: {monitoring.2008.production: 4000, monitoring.2008.first_day: 2008-12-22, monitoring.2008.last_day: 2008-12-31}
    expect: {capacity_is_used: pass, output_fits_capacity: pass, project_output.2008: 400}
  a small potline at two and a half times its past, and one that closes:
    set: &potlines
      history:
        - {year: 2005-2007, potline: A, production: 100000, aef: 1, aed: 2, electricity: 17}
        - {year: 2005-2007, potline: B, production: 3650, aef: 1, aed: 2, electricity: 17}
      monitoring:
        - {year: 2008, potline: A, production: 100000, aef: 0.25, aed: 2, electricity: 14}
        - {year: 2008, potline: B, production: 9150, aef: 0.25, aed: 2, electricity: 14}
        - {year: 2009, potline: A, production: 100000, aef: 0.25, aed: 2, electricity: 14}
        - {year: 2009, potline: B, production: 100, aef: 0.25, aed: 2, electricity: 14}
    expect: {potline_output_is_usual: pass, historic_output_is_usual: pass, best_other_year.2009.B: 25}
  and a tonne beyond:
    set: {<<: *potlines, monitoring.2008.B.production: 9151}
    expect: {potline_output_is_usual.2008.B: fail, output_fits_capacity: pass}
  a small potline's history with a zero too many:
    set: {<<: *potlines, history.2006.B.production: 36500}
    expect: {historic_output_is_usual.2006.B: fail}
  electricity at the edge of the usual:
    set: &spread
      history.electricity: 15
      monitoring:
        - {year: 2008, potline: A, production: 1, electricity: 13.5}
        - {year: 2008, potline: B, production: 1, electricity: 15}
        - {year: 2008, potline: C, production: 1, electricity: 16.5}
        - {year: 2008, potline: D, production: 0, electricity: 25}
    expect: {electricity_is_usual: pass, electricity_is_usual.2008.A: pass, electricity_is_usual.2008.D: not_applicable}
  and beyond it:
    set: {<<: *spread, monitoring.2008.A.electricity: 13.499, monitoring.2008.C.electricity: 16.501}
    expect: {electricity_is_usual.2008.A: fail, electricity_is_usual.2008.C: fail}
  old cells that are not yet replaced:
    set: {<<: *spread, history.electricity: 18, monitoring.2008.C.electricity: 18}
    expect: {electricity_is_usual: pass}
  the first potline to be replaced:
    set: {<<: *spread, history.electricity: 18, monitoring.electricity: 18, monitoring.2008.A.electricity: 14.25}
    expect: {electricity_is_usual: pass}
  85% of the benchmark:
    set: {monitoring.2008.electricity: 12.75}
    expect: {electricity_is_attainable: pass}
  and below it:
    set: {monitoring.2008.electricity: 12.74, monitoring.2008.production: 1}
    expect: {electricity_is_attainable: fail}
  a historic year 10% above the median:
    set: {history.2007.electricity: 18.7}
    expect: {historic_electricity_is_usual: pass}
  and above that:
    set: {history.2007.electricity: 18.71, history.2007.production: 1}
    expect: {historic_electricity_is_usual.2007: fail, usual_historic_electricity: 17}
  one day of history, and of the project:
    set: {history.2005.first_day: 2005-03-01, history.2005.last_day: 2005-03-01,
          monitoring.2008.first_day: 2008-03-01, monitoring.2008.last_day: 2008-03-01}
    expect: {historic_output.2005: 100000, project_output.2008: 150000}
  a potline with no other year:
    set: {monitoring.2008.potline: A, history.2005.potline: B}
    expect: {best_other_year.2008.A: 0, best_other_history.2005.B: 0, potline_output_is_usual: not_applicable}
  an idle year:
    set: {monitoring.2008.production: 0}
    expect: {electricity_is_attainable: not_applicable}
