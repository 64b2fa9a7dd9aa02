case: applicability.yaml
tests:
  the best plants equal the average:
    set: {benchmarks.2007.PFPB.pfc_top20: 0.3}
    expect: {best_plants_beat_average: pass, BE_IAI_EC.2008: 0.3, benchmarks_are_not_stale: pass, benchmarks_keep_step: pass,
             benchmark_pfc_is_steady: not_applicable, benchmark_electricity_is_steady: not_applicable}
  and exceed it:
    set: {benchmarks.2007.PFPB.pfc_top20: 0.31}
    expect: {best_plants_beat_average: fail, BE_IAI_EC.2008: unknown, CER.2008: unknown, BE_PFCE_CC.2008: 1.2528}
  the current technology's columns are swapped:
    set: {benchmarks.2007.HSS.pfc_average: 0.5, benchmarks.2007.HSS.pfc_top20: 2}
    expect: {BE_PFCE_CC.2008: unknown}
  an impossible row that no year uses:
    set: {benchmarks.2007.VSS: {pfc_average: 1, pfc_top20: 2}}
    expect: {best_plants_beat_average: fail, CER.2008: 317516, benchmarks_keep_step.2007.VSS: not_applicable}
  an average 15 times the best:
    set: {benchmarks.2007.HSS.pfc_average: 7.5, benchmarks.2007.PFPB.pfc_top20: 0.001}
    expect: {average_is_near_best_plants: pass}
  and more:
    set: {benchmarks.2007.HSS.pfc_average: 7.6}
    expect: {average_is_near_best_plants: fail}
  a survey at the edge of the one before:
    set: &later {benchmarks.2008.HSS: {pfc_average: 6, pfc_top20: 1.5, electricity: 22}}
    expect: {benchmark_pfc_is_steady: pass, benchmark_electricity_is_steady: pass, reductions_served.2008.HSS: 317516,
             average_is_near_best_plants.2007.HSS: not_applicable}
  its average and electricity beyond:
    set: {<<: *later, benchmarks.2008.HSS.pfc_average: 6.1, benchmarks.2008.HSS.electricity: 22.1}
    expect: {benchmark_pfc_is_steady: fail, benchmark_electricity_is_steady: fail}
  its best plants beyond:
    set: {<<: *later, benchmarks.2008.HSS.pfc_top20: 1.6}
    expect: {benchmark_pfc_is_steady: fail}
  technologies two years apart:
    set: {benchmarks.2007.HSS.year: 2005}
    expect: {benchmarks_keep_step: pass, benchmarks_are_not_stale: pass, benchmark_age.2008: 3}
  three years apart, and four years old:
    set: {benchmarks.2007.HSS.year: 2004}
    expect: {benchmarks_keep_step.2007.PFPB: fail, benchmarks_are_not_stale: fail, benchmarks_are_current: not_applicable}
  a forecast is judged once, at the project's start:
    set: {monitoring: [{year: 2015-2016, forecast: true}]}
    expect: {benchmarks_are_not_stale.2015: pass, benchmarks_are_not_stale.2016: not_applicable, benchmark_age.2015: 1}
  a monitored year is judged at its own date:
    set: {monitoring.2009-2011: {production: 1}}
    expect: {benchmarks_are_not_stale.2010: pass, benchmarks_are_not_stale.2011: fail}
