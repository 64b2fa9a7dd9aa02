# Illustrative: every figure, plant and project here is made up.
format: 1
methodology: renewal
name: Second crediting period of a boiler house

crediting_period: {start: 2018-01-01, years: 7, number: 2}
renewal: {baseline_lawful: true, defaults_updated: true, baseline_updated: true}
project: {start: 2010-07-01}
lifetime:
  - {approach: manufacturer, part: Boiler, technical_life: 30, in_service_since: 1992-07-01}
  - {approach: expert, part: Turbine, remaining_years: [14, 18]}
