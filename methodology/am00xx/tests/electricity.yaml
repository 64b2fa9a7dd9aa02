# The baseline uses 2,032,000 + 450,000 MWh. The captive plant burns 600,000 t of fuel oil for 2,400,000 MWh.
case: applicability.yaml
set:
  supply: [{year: 2008, grid_mwh: 700000, grid_ef: 0.5, captive_mwh: 1400000, captive_generation: 2400000}]
  fuels: [{year: 2008, fuel: residual_fuel_oil, amount: 600000}]
tests:
  a year that saves electricity takes the lower limits, and equation 8 weighs the sources:
    expect: {electricity_saved.2008: 382000, higher_credits_less.2008: false, EF_CAP.2008: = 39.8 * 0.0755 / 4, EF.2008: = 0.5 / 3 + 39.8 * 0.0755 / 6,
             EF_losses.2008: = 0.5 / 3 * 0.2}
  a year that uses more takes the upper limits:
    set: {monitoring.2008.electricity: 18}
    expect: {higher_credits_less.2008: true, EF_CAP.2008: = 41.7 * 0.0788 / 4}
  so does one whose saving the leakage outweighs:
    set: {monitoring.2008.electricity: 16}
    expect: {electricity_saved.2008: = 82000 - 150000, EF_CAP.2008: = 41.7 * 0.0788 / 4}
  a limit that credits more is questioned:
    set: {options.fuel_defaults: upper}
    expect: {stated_limit_credits_less.2008.residual_fuel_oil: fail, EF_CAP.2008: = 41.7 * 0.0788 / 4}
  only the days that can be credited decide:
    set:
      crediting_period.start: 2008-02-01
      monitoring:
        - {month: 2008-01, production: 5000, aef: 0.25, aed: 2, electricity: 11}
        - {month: 2008-02, production: 5000, aef: 0.25, aed: 2, electricity: 17.5}
    expect: {electricity_saved_credited.2008: = 5000 * (5080 / 300 - 17.5 - 2.5), EF_CAP.2008: = 41.7 * 0.0788 / 4}
