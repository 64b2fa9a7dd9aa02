# Made-up projects, against a PDD that came over five years before the start.
case:
  project: {start: 2012-06-01, pdd_published: 2007-05-31}
  crediting_period: {years: 10, renewable: false}
  projects:
    - {name: A, operating_since: 2007-05-31, same_technology: true}
    - {name: B, operating_since: 2012-06-01, same_technology: true}
    - {name: C, operating_since: 2032-06-01, same_technology: true}
tests:
  on the day of the PDD, on the day of the start, and twenty years after it:
    expect: {precedent_dates_are_usual.A: fail, precedent_dates_are_usual.B: pass, precedent_dates_are_usual.C: pass}
