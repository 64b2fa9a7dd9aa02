# A unit with no size is a base unit. Spaces and letter case do not matter, unless a unit says so.
# Any unit may carry a scale, such as thousand, '000, 10^6, lakh or crore.
units:
  "%": {size: 0.01 1, also: [percent, per cent, pct, wt%, wt %]}
  fraction: {size: 1 1, also: [share, count, number, numbers, nos, times, trip, trips]}

  t: {also: [tonne, tonnes, tones, metric ton, metric tons, metric tonnes, metric tonne], also_exactly: [Mg], loosely: [ton, tons, MT]}
  short ton: {size: 0.90718474 t, also: [short tons, US ton, US tons], loosely: [ton, tons]}
  long ton: {size: 1.0160469088 t, also: [long tons, imperial ton, imperial tons], loosely: [ton, tons]}
  kg: {size: 0.001 t, also: [kilograms]}
  g: {size: 0.000001 t}
  kt: {size: 1000 t, also: [thousand tonnes, thousand t, kilotonnes, kilotonne, ktonnes, Gg, gigagrams]}
  Mt: {size: 1000000 t, exact_case: true, also: [million tonnes, megatonnes, Tg], loosely: [MT]}
  lb: {size: 0.45359237 kg, also: [lbs]}

  tCO2e:
    measured_in: t
    also: [tCO2, tCO2eq, tCO2-eq, tCO2-e, tonnes CO2, tonnes CO2e, tonnes CO2eq, tones CO2eq, tonne CO2, tonne CO2e,
           t of CO2, tonnes of CO2, tonnes of CO2e, metric tons CO2, metric tons CO2e, metric tons of CO2, metric tonnes CO2]
    also_exactly: [MgCO2, MgCO2e]
    loosely: [ton CO2, tons CO2, tons CO2e, tons of CO2, MTCO2, MTCO2e, MTCO2eq]
  short ton CO2:
    size: 0.90718474 tCO2e
    also: [short tons CO2, short tons CO2e, short tons of CO2]
    loosely: [ton CO2, tons CO2, tons CO2e, tons of CO2]
  long ton CO2: {size: 1.0160469088 tCO2e, also: [long tons CO2, long tons CO2e, long tons of CO2]}
  lbCO2e: {size: 0.00045359237 tCO2e, also: [lbCO2, lbsCO2, lbsCO2e]}
  kgCO2e: {size: 0.001 tCO2e, also: [kgCO2, kgCO2eq]}
  gCO2e: {size: 0.000001 tCO2e, also: [gCO2]}
  ktCO2e: {size: 1000 tCO2e, also: [ktCO2, ktCO2eq, ktCO2-eq, ktCO2-e, GgCO2, GgCO2e, GgCO2eq, GgCO2-eq]}
  # In the United States and India, MT is a metric ton.
  MtCO2e:
    size: 1000000 tCO2e
    exact_case: true
    also: [TgCO2, TgCO2e, TgCO2eq, MMTCO2, MMTCO2e]
    also_exactly: [MtCO2, MtCO2eq, MtCO2-eq, MtCO2-e]
    loosely: [MTCO2, MTCO2e, MTCO2eq]

  MWh:
  kWh: {size: 0.001 MWh}
  GWh: {size: 1000 MWh, also: [million units], also_exactly: [MU, MUs]}  # India's unit is the kWh
  TWh: {size: 1000000 MWh}
  GJ: {size: 5/18 MWh}
  MJ: {size: 0.001 GJ}
  kJ: {size: 0.001 MJ}
  TJ: {size: 1000 GJ}
  PJ: {size: 1000 TJ}
  kcal: {size: 4.1868 kJ}
  Gcal: {size: 4.1868 GJ}
  Btu: {size: 1.05505585262 kJ, also: [Btus]}
  MMBtu: {size: 1000000 Btu, also: [MMBtus]}
  therm: {size: 100000 Btu, also: [therms]}

  min: {also: [mins, minute, minutes]}
  s: {size: 1/60 min, also: [sec, secs, second, seconds]}
  h: {size: 60 min, also: [hr, hrs, hour, hours]}
  day: {size: 24 h, also: [days, d]}
  # A year has no fixed number of days, so the two do not convert.
  yr: {also: [year, years, y, a]}
  month: {size: 1/12 yr, also: [months]}
  MW: {size: 1 MWh/h, also: [MWe, megawatt, megawatts]}
  kW: {size: 0.001 MW}
  GW: {size: 1000 MW}

  m: {also: [metre, metres, meter, meters]}
  km: {size: 1000 m}
  mile: {size: 1609.344 m, also: [miles, mi]}
  ft: {size: 0.3048 m}
  m2: {size: 1 m^2}
  # A gas's volume is not converted between reference conditions, so its calorific value must be for the same.
  m3: {size: 1 m^3, also: [Nm3, Sm3, scm, cu m, cubic metre, cubic metres, cubic meter, cubic meters,
                           standard cubic metres, standard cubic meters, normal cubic metres, normal cubic meters]}
  ft3: {size: 0.028316846592 m3, also: [scf, cf, cu ft, cubic foot, cubic feet, standard cubic feet]}
  Mcf: {size: 1000 ft3, also: [Mscf]}
  MMcf: {size: 1000000 ft3, also: [MMscf]}
  MMscm: {size: 1000000 m3}
  kL: {size: 1 m3, also: [kilolitre, kilolitres, kiloliter, kiloliters]}
  US gallon: {size: 0.003785411784 m3, also: [US gallons, US gal], loosely: [gal, gallon, gallons]}
  imperial gallon: {size: 0.00454609 m3, also: [imperial gallons, imp gal, UK gallon, UK gallons], loosely: [gal, gallon, gallons]}
  bbl: {size: 42 US gallon, also: [barrel, barrels]}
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

  # No currency converts to another.
  USD: {currency: true, also: ["US$", "$", US dollars, dollars]}
  EUR: {currency: true, also: ["€", euro, euros]}
  GBP: {currency: true, also: ["£"]}
  INR: {currency: true, also: ["₹", Rs, Rs., rupees]}
  CNY: {currency: true, also: [RMB, yuan]}
  RUB: {currency: true, also: ["₽", roubles, rubles, руб]}
  BRL: {currency: true, also: ["R$"]}
  JPY: {currency: true, also: [yen]}
  ARS: {currency: true, exact_case: true}
  AUD: {currency: true, exact_case: true}
  BHD: {currency: true, exact_case: true}
  CAD: {currency: true, exact_case: true}
  CHF: {currency: true, exact_case: true}
  CLP: {currency: true, exact_case: true}
  COP: {currency: true, exact_case: true}
  EGP: {currency: true, exact_case: true}
  IDR: {currency: true, exact_case: true}
  KRW: {currency: true, exact_case: true}
  MXN: {currency: true, exact_case: true}
  MYR: {currency: true, exact_case: true}
  NOK: {currency: true, exact_case: true}
  PHP: {currency: true, exact_case: true}
  PKR: {currency: true, exact_case: true}
  THB: {currency: true, exact_case: true}
  TRY: {currency: true, exact_case: true}
  UAH: {currency: true, exact_case: true}
  VND: {currency: true, exact_case: true}
  ZAR: {currency: true, exact_case: true}
