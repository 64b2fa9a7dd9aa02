case:
  operating_margin: average
  project_type: other
  units:
    - {year: 2010, name: A, commissioned: 2009-01-01, generation: 10, emissions: 1}
    - {year: 2010, name: B, commissioned: 2008-01-01, generation: 10, emissions: 2}
    - {year: 2010, name: C, commissioned: 2007-01-01, generation: 10, emissions: 3}
    - {year: 2010, name: D, commissioned: 2006-01-01, generation: 10, emissions: 4}
    - {year: 2010, name: E, commissioned: 2005-01-01, generation: 10, emissions: 5}
    - {year: 2010, name: F, commissioned: 2001-01-01, generation: 150, emissions: 100}
    - {year: 2010, name: G, commissioned: 1990-01-01, generation: 800, emissions: 800}
    - {year: 2010, name: Wind, commissioned: 2010-01-01, generation: 100, emissions: 0, cdm: true}
    - {year: 2010, name: Solar, commissioned: 2009-06-01, generation: 50, emissions: 0, cdm: true}
tests:
  the newest that reach exactly a fifth:
    set: {version: acm0002}
    expect: {build_units: [A, B, C, D, E, F], BM: = 115 / 200, build_margin_is_young: pass}
  the unit that crosses the line counts whole:
    set: {version: acm0002, units.2010.G.generation: 801}
    expect: {build_units: [A, B, C, D, E, F, G], build_margin_is_young: fail}
  the five newest generate more:
    set: {units.2010.A.generation: 900}
    expect: {build_units: [A, B, C, D, E]}
  figure 4, no unit over ten years old:
    expect: {build_sample: the newest units, sample_is_dated: pass, old_units_have_defaults: not_applicable,
             build_units: [A, B, C, D, E, F], build_margin_is_young: not_applicable}
  figure 4, CDM units replace an older one:
    set: {units.2010.F.commissioned: 2000-12-31}
    expect: {build_units: [A, B, C, D, E, Wind, Solar], BM: = 15 / 200, build_sample: young units and CDM units}
  figure 4, old units come back if those fall short:
    set: &old {units.2010.F.commissioned: 2000-12-31, units.2010.Solar.generation: 49}
    expect: {build_units: [A, B, C, D, E, Wind, Solar, F], old_units_have_defaults: fail, verdict: undetermined}
  an old unit goes by the default efficiency, whatever it reports:
    set: &gas {<<: *old, units.2010.F.fuel: natural gas, units.2010.F.efficiency: 0.3, units.2010.F.default_efficiency: 0.6}
    expect: {BM: = (15 + 150 * 3.6 / 0.6 * 0.0543) / 349, old_units_have_defaults: pass, verdict: eligible,
             efficiencies_are_current: not_applicable}
  the earlier table stands in, with a question:
    set: {<<: *old, units.2010.F.ef: 50, units.2010.F.plant_class: gas_combined_cycle}
    expect: {BM: = (15 + 150 * 3.6 / 0.6 * 0.05) / 349, efficiencies_are_current: fail, old_units_have_defaults: pass}
  and gives way to a stated default:
    set: {<<: *gas, units.2010.F.plant_class: gas_open_cycle}
    expect: {BM: = (15 + 150 * 3.6 / 0.6 * 0.0543) / 349, efficiencies_are_current: pass}
  old hydro needs no efficiency:
    set: {<<: *old, units.2010.F.emissions: 0}
    expect: {BM: = 15 / 349}
  nor does old biomass:
    set: {<<: *old, units.2010.F.emissions: , units.2010.F.fuel: biomass}
    expect: {BM: = 15 / 349, old_units_have_defaults: not_applicable}
  the reading that all units go by efficiency:
    set: {<<: *gas, options.old_sample: all_units, units.ef: 50, units.efficiency: 0.4}
    expect: {BM: = (50 * 3.6 / 0.4 * 0.05 + 150 * 3.6 / 0.6 * 0.05) / 349}
  ten years before the day of submission:
    set: {submitted: 2011-01-01}
    expect: {build_units: [A, B, C, D, E, F]}
  and a day more:
    set: {submitted: 2011-01-02}
    expect: {build_units: [A, B, C, D, E, Wind, Solar]}
  a retrofit is left out, but is part of the total:
    set: {units.2010.A.counts_as: retrofit, units.2010.Wind.counts_as: retrofit}
    expect: {build_target: 200, build_units: [B, C, D, E, F, Solar]}
  imports are no part of it:
    set: {units.2010.Line: {generation: 500, counts_as: import}}
    expect: {build_target: 200, BM: = 115 / 200}
  unless a new line brings them:
    set: {units.2010.Line: {commissioned: 2010-02-01, generation: 500, counts_as: new_line, import_factor: 0.5}}
    expect: {build_target: 300, BM: = 260 / 540}
  a unit with no date leaves the margin open:
    set: {units.2010.G.commissioned: }
    expect: {BM: unknown, combined_margin_is_known: unknown, verdict: undetermined}
  unless the case says that it is old:
    set: {units.2010.G.commissioned: , undated_units_are_old: true}
    expect: {BM: = 115 / 200, started.2010.G: 1900-01-01}
  and the sample does not reach it:
    set: {units.2010.G.commissioned: , undated_units_are_old: true, units.2010.G.generation: 5000, units.2010.G.emissions: 0}
    expect: {BM: unknown, sample_is_dated: fail}
  the third period keeps the second's margin:
    set: {period_number: 3, second_period_BM: 0.4}
    expect: {BM: = 0.4, third_period_keeps_margin: pass, build_units: not_applicable}
  and asks for it:
    set: {period_number: 3}
    expect: {BM: = 115 / 200, third_period_keeps_margin: fail}
  the second works out its own:
    set: {period_number: 2, second_period_BM: 0.4}
    expect: {BM: = 115 / 200, third_period_keeps_margin: not_applicable}
  each old unit needs its own default:
    set: {<<: *gas, units.2010.E.commissioned: 2000-12-31, units.2010.Solar.generation: 1, units.2010.Wind.generation: 1}
    expect: {old_units_have_defaults: fail, BM: unknown}
  and each class its own value from the current table:
    set: {<<: *gas, units.2010.F.plant_class: gas_open_cycle, units.2010.G.plant_class: coal_subcritical}
    expect: {efficiencies_are_current: fail}
