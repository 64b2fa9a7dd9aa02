# 1,000 t at 18 GJ/t are 5,000 MWh of heat, and 1,800 tCO2. Generating 2,000 MWh is 40%, and 0.9 tCO2/MWh.
case:
  use: project
  supply: [{year: 2010-2012, grid_mwh: 0, captive_mwh: 1000, captive_generation: 2000}]
  fuels: [{year: 2010-2012, fuel: coal, amount: 1000, ncv: 18, ef: 100}]
tests:
  a sound plant:
    expect: {captive_efficiency.2011: = 0.4, EF_CAP.2011: = 0.9, captive_tonnes.2011: 900, captive_plant_is_possible: pass,
             captive_plant_is_usual: pass, captive_plant_is_steady: pass, captive_use_is_possible: pass, fuels_are_used: pass,
             captive_plant_burns_fuel: not_applicable, ncv_suits_fuel: not_applicable}
  a zero too many in the fuel withholds that year alone:
    set: {fuels.2011.coal.amount: 10000}
    expect: {captive_plant_is_possible.2011: fail, EF.2011: unknown, electricity_emissions.2011: unknown, EF.2010: = 0.9,
             verdict: undetermined, missing: [], captive_plant_is_usual.2011: not_applicable, captive_plant_is_steady.2010: pass}
  more power than heat:
    set: {supply.2011.captive_generation: 5001}
    expect: {captive_plant_is_possible.2011: fail, EF_CAP.2011: unknown}
  as much power as heat:
    set: {supply.2011.captive_generation: 5000}
    expect: {captive_plant_is_possible.2011: pass, captive_plant_is_usual.2011: fail, EF_CAP.2011: = 0.36}
  the rest comes from water:
    set: {supply.2011.captive_generation: 18000, supply.2011.captive_without_fuel: 16000}
    expect: {captive_plant_is_usual: pass, captive_plant_is_steady: pass, EF_CAP.2011: = 0.1}
  at 7%:
    set: {supply.captive_mwh: 300, supply.captive_generation: 350}
    expect: {captive_plant_is_possible: pass, captive_plant_is_usual: fail}
  under 7%:
    set: {supply.captive_mwh: 300, supply.captive_generation: 349}
    expect: {captive_plant_is_possible: fail}
  at 20% and 65%, and at 2 tCO2/MWh:
    set: {supply.2010.captive_generation: 1000, supply.2011.captive_generation: 3250, fuels.2012.coal.ef: 200,
          supply.2012.captive_generation: 1800}
    expect: {captive_plant_is_usual: pass}
  just beyond each:
    set: {supply.captive_mwh: 900, supply.2010.captive_generation: 999, supply.2011.captive_generation: 3251,
          fuels.2012.coal.ef: 200, supply.2012.captive_generation: 1799}
    expect: {captive_plant_is_usual.2010: fail, captive_plant_is_usual.2011: fail, captive_plant_is_usual.2012: fail}
  a standby set is not judged:
    set: {<<: &grid {supply_scenario: c1, supply_justification: Runs only in outages},
          supply.2011: {grid_mwh: 1000000, grid_ef: 1, captive_mwh: 100, captive_generation: 100}}
    expect: {captive_plant_is_possible.2011: not_applicable, captive_factor.2011: 18}
  unless its factor may be taken for the whole supply:
    set: {supply.2011: {grid_mwh: 1000000, grid_ef: 1, captive_mwh: 100, captive_generation: 100}}
    expect: {captive_plant_is_possible.2011: fail, EF.2011: unknown}
  or it gives a hundredth of the supply:
    set: {<<: *grid, supply.2011: {grid_mwh: 99000, grid_ef: 1, captive_mwh: 1000, captive_generation: 2000}}
    expect: {captive_plant_is_possible.2011: pass}
  just under a hundredth:
    set: {<<: *grid, supply.2011: {grid_mwh: 99001, grid_ef: 1, captive_mwh: 1000, captive_generation: 2000}}
    expect: {captive_plant_is_possible.2011: not_applicable}
  an IPCC limit does not make a sound plant look odd:
    set: {use: baseline, fuels: [{year: 2010-2012, fuel: lignite, amount: 2000}]}
    expect: {captive_efficiency.2011: = 7200 / 23800, likely_factor.2011: = 11.9 * 0.101, captive_plant_is_usual: pass,
             EF_CAP.2011: = 5.5 * 0.0909}
  or it moves the factor:
    set: {<<: *grid, supply.2011: {grid_mwh: 100000, grid_ef: 1, captive_mwh: 100, captive_generation: 100}}
    expect: {captive_plant_is_possible.2011: fail}
  no fuel:
    set: {fuels.2011.coal.amount: 0}
    expect: {captive_plant_burns_fuel.2011: fail, EF_CAP.2011: 0}
  a hydro plant:
    set: {fuels.amount: 0, supply.captive_without_fuel: 2000}
    expect: {captive_plant_burns_fuel: pass}
  a year a quarter from the others:
    set: {fuels.2011.coal.amount: 1250}
    expect: {captive_plant_is_steady: pass}
  and further:
    set: {fuels.2011.coal.amount: 1251}
    expect: {captive_plant_is_steady.2010: pass, captive_plant_is_steady.2011: fail, captive_plant_is_steady.2012: pass}
  a fuel left out of the last year:
    set: &oil {fuels.2010.oil: {amount: 50, ncv: 40, ef: 75}, fuels.2011.oil: {amount: 50, ncv: 40, ef: 75}}
    expect: {no_fuel_is_left_out.2012: fail, fuels_dropped.2012: [oil]}
  a fuel that is said to have stopped:
    set: {<<: *oil, fuels.2012.oil: {amount: 0, ncv: 40, ef: 75}}
    expect: {no_fuel_is_left_out.2012: pass}
  a fuel that another replaced:
    set: {<<: *oil, fuels.2012.gas: {amount: 10, ncv: 48, ef: 56}}
    expect: {no_fuel_is_left_out.2012: not_applicable}
  fuels that no supply uses:
    set: {supply.2011: {grid_mwh: 1000, grid_ef: 1, captive_mwh: 0}}
    expect: {fuels_are_used.2011: fail}
  a tenth more is taken than generated:
    set: {supply.2011.captive_mwh: 2200}
    expect: {captive_use_is_generated.2011: fail, captive_use_is_possible.2011: pass, EF_CAP.2011: = 0.9}
  and more than that:
    set: {supply.2011.captive_mwh: 2201}
    expect: {captive_use_is_generated.2011: not_applicable, captive_use_is_possible.2011: fail, EF_CAP.2011: unknown}
  natural gas at our limits, of 46.5 / 1.5 and 50.4 * 1.5, and 58.3 * 1.15:
    set: {fuels: [{year: 2010, fuel: natural_gas, amount: 500, ncv: 31, ef: 47.3}, {year: 2011, fuel: natural_gas, amount: 300, ncv: 75.6, ef: 67.045}]}
    expect: {ncv_suits_fuel: pass, ef_suits_fuel: pass}
  natural gas beyond them:
    set: {fuels: [{year: 2010, fuel: natural_gas, amount: 500, ncv: 30.9, ef: 47.2}, {year: 2011, fuel: natural_gas, amount: 300, ncv: 75.7, ef: 67.1}]}
    expect: {ncv_suits_fuel.2010.natural_gas: fail, ef_suits_fuel.2010.natural_gas: fail,
             ncv_suits_fuel.2011.natural_gas: fail, ef_suits_fuel.2011.natural_gas: fail}
  a tiny plant is checked like any other:
    set: {supply.captive_mwh: 0.1, supply.captive_generation: 0.1, fuels.amount: 0.05}
    expect: {captive_use_is_possible.2011: pass, captive_use_is_generated.2011: pass, captive_plant_is_possible.2011: pass,
             captive_plant_is_usual.2011: pass, captive_plant_is_steady.2011: pass, fuels_are_used.2011: pass}
  a little power from no fuel has no efficiency to judge:
    set: {supply.2011.captive_mwh: 1, supply.2011.captive_generation: 1, fuels.2011.coal.amount: 0}
    expect: {captive_plant_burns_fuel.2011: fail, captive_plant_is_possible.2011: not_applicable, fired_years: [2010, 2012],
             captive_plant_is_usual.2011: not_applicable, fuels_are_used.2011: not_applicable}
  nor has a plant that generates nothing:
    set: {supply.2011.captive_generation: 0}
    expect: {captive_matters.2011: false, fired_years: [2010, 2012]}
  a year on the grid takes nothing from the plant:
    set: {supply.2011: {grid_mwh: 1000, grid_ef: 1, captive_mwh: 0, captive_generation: 2000}}
    expect: {captive_use_is_possible.2011: not_applicable, fired_years: [2010, 2012]}
  a year three from the others has none to be compared with:
    set: {supply.2015: {grid_mwh: 0, captive_mwh: 1000, captive_generation: 2000}, fuels.2015.coal: {amount: 1000, ncv: 18, ef: 100}}
    expect: {fired_nearby.2015: [], captive_plant_is_steady.2015: not_applicable, no_fuel_is_left_out.2015: not_applicable}
  only its own share rests on a plant in case C.I:
    set: {<<: *grid, supply.grid_mwh: 3000, supply.grid_ef: 1}
    expect: {captive_tonnes.2011: 900}
  a fuel of 2% of the energy is missed, beside one other year:
    set: {supply.2010: , fuels: [{year: 2011-2012, fuel: coal, amount: 980, ncv: 18, ef: 100},
                                 {year: 2011, fuel: oil, amount: 10, ncv: 36, ef: 75}]}
    expect: {no_fuel_is_left_out.2012: fail, fuels_dropped.2012: [oil]}
  one of less is not, and efficiency rises by just 2%:
    set: {fuels.2010.oil: {amount: 10, ncv: 36, ef: 75}, fuels.2011.oil: {amount: 10, ncv: 36, ef: 75}}
    expect: {no_fuel_is_left_out.2012: not_applicable, fuels_dropped.2012: []}
  fuels that only one of the nearby years burns:
    set: {fuels.2010.oil: {amount: 50, ncv: 40, ef: 75}, fuels.2011.gas: {amount: 50, ncv: 48, ef: 56},
          fuels.2012.gas: {amount: 1, ncv: 48, ef: 56}}
    expect: {no_fuel_is_left_out.2012: pass, fuels_dropped.2012: []}
  heat in one year, and power without fuel in another:
    set: {supply.captive_heat: 0, supply.2011.captive_heat: 1800, supply.2012.captive_without_fuel: 10}
    expect: {EF_CAP: [= 0.9, = 0.81, = 0.9], captive_plant_is_fossil: fail}
