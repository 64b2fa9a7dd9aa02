# Illustrative: every figure, plant and project here is made up.
format: 1
methodology: remaining-lifetime
name: Remaining lifetime of a boiler house

crediting_period: {start: 2011-01-01}
project: {start: 2010-07-01}
lifetime:
  - {approach: manufacturer, part: Boiler, technical_life: 30, in_service_since: 1992-07-01}
  - {approach: expert, part: Turbine, remaining_years: [14, 18]}
