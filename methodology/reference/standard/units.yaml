# A unit with no size is a base unit. Spaces and letter case do not matter, unless a unit says so.
units:
  "%": {size: 0.01 1, also: [percent, per cent, pct, wt%, wt %]}
  fraction: {size: 1 1, also: [share, count, number, times, trip, trips]}

  t: {also: [tonne, tonnes, tones, metric ton, metric tons, metric tonnes]}
  kg: {size: 0.001 t, also: [kilograms]}
  g: {size: 0.000001 t}
  kt: {size: 1000 t, also: [thousand tonnes, thousand t, kilotonnes]}
  Mt: {size: 1000000 t, exact_case: true, also: [million tonnes]}
  lb: {size: 0.45359237 kg}

  tCO2e:
    measured_in: t
    also: [tCO2, tCO2eq, tCO2-eq, tCO2-e, tonnes CO2, tonnes CO2e, tonnes CO2eq, tones CO2eq]
  kgCO2e: {size: 0.001 tCO2e, also: [kgCO2, kgCO2eq]}
  gCO2e: {size: 0.000001 tCO2e, also: [gCO2]}
  ktCO2e: {size: 1000 tCO2e, also: [ktCO2, ktCO2eq]}

  MWh:
  kWh: {size: 0.001 MWh}
  GWh: {size: 1000 MWh}
  TWh: {size: 1000000 MWh}
  GJ: {size: 5/18 MWh}
  MJ: {size: 0.001 GJ}
  kJ: {size: 0.001 MJ}
  TJ: {size: 1000 GJ}
  kcal: {size: 4.1868 kJ}

  min: {also: [mins, minute, minutes]}
  s: {size: 1/60 min, also: [sec, secs, second, seconds]}
  h: {size: 60 min, also: [hr, hrs, hour, hours]}
  day: {size: 24 h, also: [days, d]}
  # A year has no fixed number of days, so the two do not convert.
  yr: {also: [year, years, y, a]}
  month: {size: 1/12 yr, also: [months]}
  MW: {size: 1 MWh/h}
  kW: {size: 0.001 MW}
  GW: {size: 1000 MW}

  m: {also: [metre, metres, meter, meters]}
  km: {size: 1000 m}
  mile: {size: 1609.344 m, also: [miles, mi]}
  ft: {size: 0.3048 m}
  m2: {size: 1 m^2}
  m3: {size: 1 m^3, also: [Nm3]}
  L: {size: 0.001 m3, also: [litre, litres, liter, liters]}
  mL: {size: 0.001 L}

  mV:
  V: {size: 1000 mV}
  kA:
  K:
  °C: {size: 1 K, offset: 273.15, also: [degC, oC, C]}
  °F: {size: 5/9 K, offset: 45967/180, also: [degF, F]}
  kPa:
  mmHg: {size: 101325/760000 kPa}
  hPa: {size: 0.1 kPa, also: [mbar]}
  Pa: {size: 0.001 kPa}
  atm: {size: 760 mmHg}
  ppmv: {also: [ppm]}
  ppbv: {size: 0.001 ppmv, also: [ppb]}
