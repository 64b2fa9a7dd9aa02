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
    expect: {build_units: [A, B, C, D, E, F], BM: = 115 / 200, build_margin_is_young: pass}
  the unit that crosses the line counts whole:
    set: {units.2010.G.generation: 801}
    expect: {build_units: [A, B, C, D, E, F, G], build_margin_is_young: fail}
  the five newest generate more:
    set: {units.2010.A.generation: 900}
    expect: {build_units: [A, B, C, D, E]}
  later versions keep a unit of ten years:
    set: {version: tool07}
    expect: {build_units: [A, B, C, D, E, F], build_margin_is_young: not_applicable}
  and replace an older one with CDM units:
    set: {version: tool07, units.2010.F.commissioned: 2000-12-31}
    expect: {build_units: [A, B, C, D, E, Wind, Solar], BM: = 15 / 200}
  and bring old units back if those fall short:
    set: {version: tool07, units.2010.F.commissioned: 2000-12-31, units.2010.Solar.generation: 49}
    expect: {build_units: [A, B, C, D, E, Wind, Solar, F]}
