# 20,000 GJ of coal give 1,000 MWh and 6,000 GJ of heat. A boiler would need 6,000 GJ at 100%, and 10,000 at 60%.
case:
  use: project
  supply: [{year: 2010, grid_mwh: 0, captive_mwh: 1000, captive_generation: 1000, captive_heat: 6000}]
  fuels: [{year: 2010, fuel: coal, amount: 1000, ncv: 20, ef: 100}]
tests:
  a project sets the least against the heat:
    expect: {EF_CAP.2010: = 1.4, heat_leaves_fuel_for_power: pass, captive_plant_is_usual: pass, heat_efficiency.2010: = 0.3,
             heat_may_be_ignored: not_applicable, heat_is_declared: not_applicable, project_has_years: not_applicable,
             history_is_possible: not_applicable}
  a baseline sets more:
    set: {use: baseline}
    expect: {EF_CAP.2010: 1}
  a measured boiler:
    set: {boiler_efficiency: 75 %}
    expect: {EF_CAP.2010: = 1.2}
  no heat:
    set: {supply.captive_heat: 0}
    expect: {EF_CAP.2010: 2, heat_is_declared: pass, heat_leaves_fuel_for_power: not_applicable}
  heat that is denied:
    set: {cogeneration: no_heat, supply.captive_heat: 1}
    expect: {heat_is_declared: fail}
  a project may ignore the heat:
    set: {cogeneration: ignore}
    expect: {EF_CAP.2010: 2, heat_may_be_ignored: pass}
  a baseline may not:
    set: {cogeneration: ignore, use: baseline}
    expect: {EF_CAP.2010: 1, heat_may_be_ignored.2010: fail}
  unless the project uses more:
    set: {cogeneration: ignore, use: baseline, supply.project_mwh: 1001}
    expect: {EF_CAP.2010: 2, heat_may_be_ignored: pass}
  the heat takes all the fuel:
    set: {use: baseline, supply.captive_heat: 12000}
    expect: {EF_CAP.2010: 0, heat_leaves_fuel_for_power: pass}
  and more:
    set: {use: baseline, supply.captive_heat: 12001}
    expect: {EF_CAP.2010: unknown, heat_leaves_fuel_for_power.2010: fail}
  heat and power are all of the energy:
    set: {supply.captive_heat: 16400}
    expect: {captive_plant_is_possible: pass, EF_CAP.2010: = 0.36}
  and more than it:
    set: {supply.captive_heat: 16401}
    expect: {captive_plant_is_possible.2010: fail, EF_CAP.2010: unknown}
  a start-up fuel of 3%:
    set:
      start_up_fuel: oil
      fuels: [{year: 2010, fuel: coal, amount: 970, ncv: 20, ef: 100}, {year: 2010, fuel: oil, amount: 15, ncv: 40, ef: 110}]
    expect: {EF_CAP.2010: = 1.4, start_up_fuel_is_small.2010.oil: pass, start_up_fuel_is_small.2010.coal: not_applicable}
  and one of more:
    set:
      start_up_fuel: oil
      fuels: [{year: 2010, fuel: coal, amount: 969.9, ncv: 20, ef: 100}, {year: 2010, fuel: oil, amount: 15.05, ncv: 40, ef: 110}]
    expect: {EF_CAP.2010: = 14 * 0.11, start_up_fuel_is_small.2010.oil: fail}
  a fuel that was not burnt, and one of a later year:
    set: {fuels.2010.peat: {amount: 0, ncv: 10, ef: 110}, fuels.2011.peat: {amount: 1, ncv: 10, ef: 110}, use: baseline}
    expect: {EF_CAP.2010: 1, is_main_fuel.2011.peat: true}
  # Before the project the mean is (3 * 20,000 * 105 + 20,000 * 55) / 80,000 = 92.5, and now it is 80.
  several fuels, for a project, take the highest since its start:
    set: &mix
      project_first_year: 2010
      fuels:
        - {year: 2006, fuel: gas, amount: 400, ncv: 50, ef: 50}
        - {year: 2007-2009, fuel: coal, amount: 1000, ncv: 20, ef: 105}
        - {year: 2007, fuel: gas, amount: 400, ncv: 50, ef: 55}
        - {year: 2010, fuel: coal, amount: 500, ncv: 20, ef: 100}
        - {year: 2010, fuel: gas, amount: 200, ncv: 50, ef: 60}
    expect: {EF_CAP.2010: = 1.4, no_supply_year_is_left_out: pass, project_has_years: pass, fuel_tonnes.2009.coal: 2100}
  for a baseline, the lowest of the three years before:
    set: {<<: *mix, use: baseline}
    expect: {EF_CAP.2010: = 0.55}
  for a baseline that uses less than the project, the highest:
    set: {<<: *mix, use: baseline, supply.project_mwh: 1001}
    expect: {EF_CAP.2010: 1}
  for a project that uses less than the baseline, the lowest:
    set: {<<: *mix, supply.baseline_mwh: 1001}
    expect: {EF_CAP.2010: = 14 * 0.055}
  one year before is enough:
    set: {use: baseline, project_first_year: 2010, fuels.2009.gas: {amount: 400, ncv: 50, ef: 56}}
    expect: {EF_CAP.2010: = 0.56}
  but none is not:
    set: {use: baseline, project_first_year: 2010, fuels.2010.gas: {amount: 1, ncv: 50, ef: 56}}
    expect: {verdict: undetermined}
  a mix outside the participants' control:
    set: {<<: *mix, fuel_mix: outside_control}
    expect: {EF_CAP.2010: = 14 * 0.08}
  the higher of the two means:
    set: {<<: *mix, fuel_mix: before_and_now}
    expect: {EF_CAP.2010: = 14 * 0.0925}
  the lower of the two means:
    set: {<<: *mix, fuel_mix: before_and_now, use: baseline}
    expect: {EF_CAP.2010: = 0.8}
  a plant that has stopped is judged by its last three years:
    set: &stopped
      use: baseline
      captive_plant_stopped: true
      project_first_year: 2010
      supply: [{year: 2006-2008, captive_generation: 2000}, {year: 2009, captive_generation: 1000},
               {year: 2010-2011, grid_mwh: 0, captive_mwh: 1000}]
      fuels: [{year: 2007-2009, fuel: lignite, amount: 1000}]
    expect: {verdict: calculated, missing: [], years: [2010, 2011], EF_CAP.2010: = 3 * 5.5 * 90.9 / 5000, history_is_possible: pass,
             captive_use_is_possible: not_applicable, captive_use_is_generated: not_applicable}
  its fuel takes the upper limit only if every year calls for it:
    set: {<<: *stopped, supply.2010.project_mwh: 2000}
    expect: {EF_CAP.2010: = 3 * 5.5 * 90.9 / 5000}
  as here:
    set: {<<: *stopped, supply.project_mwh: 2000}
    expect: {EF_CAP.2010: = 3 * 21.6 * 115 / 5000}
  a project's history takes it if any year does:
    set: {<<: *stopped, use: project, supply.2010.baseline_mwh: 2000}
    expect: {takes_upper_limit.2009.lignite: true, from_history: false}
  a history at our limits of efficiency:
    set: {<<: *stopped, fuels.ncv: 18, supply.2008.captive_generation: 350, supply.2009.captive_generation: 5000}
    expect: {history_is_possible: pass}
  a zero too many in its fuel:
    set: {<<: *stopped, fuels.2008.lignite.amount: 10000}
    expect: {history_is_possible: fail, EF_CAP.2010: unknown}
  a zero too many in its generation:
    set: {<<: *stopped, supply.2009.captive_generation: 5000}
    expect: {history_is_possible: fail}
  no year of the project:
    set: {project_first_year: 2011, fuels: }
    expect: {error: lies before 2011}
  any amount of a second fuel counts, unless it is for starting:
    set: {fuels.2010.peat: {amount: 0.1, ncv: 10, ef: 110}}
    expect: {EF_CAP.2010: = 14.001 * 0.11}
