# Each year makes 120,000 t on the historic capacity, and a tonne earns 7.97 / 3, as in crediting.yaml: 318,800 a year.
case: applicability.yaml
set:
  monitoring:
    - {year: 2008-2010, forecast: true, production: 120000, aef: 0.25, aed: 2, electricity: 14}
  supply:
    - {year: 2008-2010, grid_mwh: 1680000, grid_ef: 0.8, grid_losses: 5 %, captive_mwh: 0}
tests:
  three whole years:
    expect: {credited_years: [2008, 2009, 2010], years_estimated: 3, yearly_average: 318800}
  a year before the crediting period is left out:
    set: {crediting_period.start: 2009-01-01}
    expect: {credited_years: [2009, 2010], years_estimated: 2, yearly_average: 318800}
  half a year counts as that:
    set: {crediting_period.start: 2009-07-01}
    expect: {estimate_start: 2009-07-01, estimate_end: 2011-01-01, years_estimated: 1.50}
  a year with no estimate is not counted:
    set:
      monitoring:
        - {year: 2008, forecast: true, production: 120000, aef: 0.25, aed: 2, electricity: 14}
        - {year: 2010, forecast: true, production: 120000, aef: 0.25, aed: 2, electricity: 14}
    expect: {years_absent: [2009], years_estimated: 2}
