# Illustrative: every figure, plant and project here is made up.
format: 1
methodology: first-of-its-kind
name: A country's first tidal plant

project: {start: 2013-03-01, pdd_published: 2012-11-15}
crediting_period: {years: 10, renewable: false}
projects:
  - {name: River dam, operating_since: 1995-01-01, same_technology: false}
  - {name: Strait turbine, operating_since: 2013-01-20, same_technology: true}
