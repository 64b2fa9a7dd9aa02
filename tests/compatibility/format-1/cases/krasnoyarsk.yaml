# Real data: tables C.1 and C.2 of RUSAL's monitoring report 2.1 (30 June 2010) for JI project 0111.
format: 1
methodology: ji-pfc-slope
name: Krasnoyarsk aluminium smelter, 2008 and 2009

monitoring:
  file: data/krasnoyarsk.csv
  source: RUSAL monitoring report 2.1, tables C.1 and C.2

campaign: {measured: September 2007}

# The report sets these two for each technology, so they carry no rounding.
exact: [slope, c2f6_ratio]

# Section B.1 of the report.
uncertainties: {monitoring.slope: 12 %}

estimates:
  - {year: 2008, reductions: 189390}
  - {year: 2009, reductions: 207445}

claimed:
  - {symbol: BE, year: 2008, value: 528551}
  - {symbol: PE, year: 2008, value: 358820}
  - {symbol: ER, year: 2008, value: 169731}
  - {symbol: BE, year: 2009, value: 493668}
  - {symbol: PE, year: 2009, value: 198879}
  - {symbol: ER, year: 2009, value: 294789}
  - {symbol: ER, value: 464520}
