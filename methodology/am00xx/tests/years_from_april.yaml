case:
  year_starts: 04-01
  project: {start: 2008-04-01}
  history: [{year: 2005-06, production: 61000}, {year: 2006-07, production: 60000}, {year: 2007-08, production: 60000}]
  monitoring: [{year: 2008-09, production: 60000}]
tests:
  three fiscal years are the history:
    expect: {history_start: 2005-04-01, historic_years: [2005, 2006, 2007], MP_history.2005: 61000, year_end.2008: 2009-04-01}
