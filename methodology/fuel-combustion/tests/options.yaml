case:
  fuels: [{year: 2010, fuel: diesel, amount: 120}]
tests:
  option B, at the IPCC's upper limits:
    expect: {verdict: calculated, combustion_emissions.2010: = 120 * 43.3 * 0.0748, stated_limit_credits_less: not_applicable,
             carbon_is_not_low: not_applicable, ncv_is_not_low: not_applicable, ef_suits_fuel: not_applicable}
  option B with the fuel's own values:
    set: {fuels.ncv: 41.4, fuels.ef: 74, options.fuel_defaults: central}
    expect: {combustion_emissions.2010: = 120 * 41.4 * 0.074, ncv_is_not_low: pass, ncv_suits_fuel: pass, ef_suits_fuel: pass,
             stated_limit_credits_less: not_applicable}
  option B by volume, for two fuels:
    set: {fuels.2010.gas: {volume: 1000000, ncv_volume: 0.036, ef: 56}}
    expect: {combustion_emissions.2010: = 120 * 43.3 * 0.0748 + 2016, takes_ipcc_ncv.2010.gas: false, takes_ipcc_ef.2010.gas: false}
  option A by mass comes first:
    set: {fuels.carbon: 86 %, fuels.ncv: 40, options.fuel_defaults: lower}
    expect: {combustion_emissions.2010: = 378.4, carbon_is_not_low: pass, ncv_is_not_low: not_applicable,
             stated_limit_credits_less: not_applicable}
  option A by volume:
    set: {fuels: [{year: 2010, fuel: oil, volume: 150, density: 0.8, carbon: 0.86}]}
    expect: {combustion_emissions.2010: = 378.4, carbon_is_not_low: not_applicable}
  which needs the density:
    set: {fuels: [{year: 2010, fuel: oil, volume: 150, carbon: 0.86}]}
    expect: {verdict: undetermined}
  carbon at the foot of the range, 41.4 * 72.6 * 12 / 44 / 1000:
    set: {fuels.carbon: 0.81972}
    expect: {carbon_is_not_low: pass}
  and below it:
    set: {fuels.carbon: 0.8197}
    expect: {carbon_is_not_low.2010.diesel: fail}
  a calorific value below the range:
    set: {fuels.ncv: 41.3}
    expect: {ncv_is_not_low.2010.diesel: fail}
  one in another unit, and another fuel's factor:
    set: {fuels.ncv: 12, fuels.ef: 56}
    expect: {ncv_suits_fuel.2010.diesel: fail, ncv_is_not_low: not_applicable, ef_suits_fuel.2010.diesel: fail}
  the upper limit by choice:
    set: {options.fuel_defaults: upper}
    expect: {stated_limit_credits_less: pass}
  central values by choice:
    set: {options.fuel_defaults: central, fuels.ncv: 43}
    expect: {stated_limit_credits_less.2010.diesel: fail, combustion_emissions.2010: = 120 * 43 * 0.0741}
  by both mass and volume:
    set: {fuels.volume: 12}
    expect: {error: both by mass and by volume}
