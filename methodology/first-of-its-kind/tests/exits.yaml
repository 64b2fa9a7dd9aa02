case:
  project: {start: 2012-06-01}
  crediting_period: {years: 10, renewable: false}
  projects: [{name: A, operating_since: 2012-06-01, same_technology: true}, {name: B, operating_since: 1990-01-01, same_technology: false}]
tests:
  a project that starts on the same day is no precedent:
    expect: {verdict: eligible}
  one a day earlier is:
    set: {projects.A.operating_since: 2012-05-31}
    expect: {has_no_precedent: fail, precedents: [A]}
  unless the PDD came first:
    set: {projects.A.operating_since: 2012-05-31, project.pdd_published: 2012-01-01}
    expect: {has_no_precedent: pass}
  or its output is another:
    set: {projects.A.operating_since: 2012-05-31, projects.A.same_output: false}
    expect: {has_no_precedent: pass}
  no other project:
    set: {projects: []}
    expect: {verdict: eligible}
  no list:
    set: {projects: }
    expect: {verdict: undetermined, missing: [projects]}
  over ten years:
    set: {crediting_period.years: 10.01}
    expect: {period_is_limited: fail}
  renewable:
    set: {crediting_period: {years: 7, renewable: true}}
    expect: {period_is_limited: fail}
  a flag that switches a precedent off is pointed out:
    set: {projects.B.same_technology: true, projects.B.same_output: false, projects.A.operating_since: 2000-01-01}
    expect: {no_precedent_is_switched_off.B: fail, no_precedent_is_switched_off.A: pass, precedent_dates_are_usual.A: pass}
  a mistyped year:
    set: {projects.A.operating_since: 2032-06-02}
    expect: {precedent_dates_are_usual.A: fail}
  a PDD over five years before the start:
    set: {projects.A.operating_since: 2010-01-01, project.pdd_published: 2007-05-31}
    expect: {precedent_dates_are_usual.A: fail, has_no_precedent: pass}
  and five years before:
    set: {projects.A.operating_since: 2010-01-01, project.pdd_published: 2007-06-01}
    expect: {precedent_dates_are_usual.A: pass}
