format: 1
title: Crediting periods and their renewal (TOOL11)
version: "2"
source: CDM TOOL11, on the validity and update of the baseline at renewal, and the CDM's limits on crediting periods
checked_against_text: false
headline: [creditable_years]
imports:
  - pack: remaining-lifetime

inputs:
  crediting_period.years: {title: Length of the crediting period, setting: true, clause: Crediting period, unit: yr, above: 0, max: 30, nature: design}
  crediting_period.number:
    {title: Number of the crediting period, clause: Crediting period, type: integer, min: 1, max: 9, default: 1, nature: past}
  crediting_period.renewable:
    title: The crediting period is of the renewable kind
    nature: design
    clause: Crediting period
    type: boolean
    default: is_renewed or crediting_period.years == quantity(7, 'yr')
  crediting_period.earlier_years:
    title: At renewal, the years that the earlier crediting periods ran in all
    setting: true
    nature: past
    help: Needed only if one was shorter than 7 years.
    clause: Crediting period
    unit: yr
    min: 1
    max: 14
    optional: true
    default_when: is_renewed
    default: quantity(7, 'yr') * (crediting_period.number - 1)
  renewal.baseline_lawful:
    title: At renewal, the baseline complies with current law and policy
    nature: estimate
    clause: TOOL11, law and policy
    type: boolean
  renewal.defaults_updated:
    title: At renewal, default values were checked against their latest sources
    nature: estimate
    clause: TOOL11, default values
    type: boolean
  renewal.baseline_updated:
    title: At renewal, the baseline and its method were reviewed and updated
    nature: estimate
    clause: TOOL11, update
    type: boolean

figures:
  is_renewed:
    title: This is a second or third crediting period
    clause: Crediting period
    working: true
    formula: crediting_period.number > 1
  earliest_renewal:
    title: First day on which the earlier periods can have run
    clause: Crediting period
    working: true
    applies: is_renewed
    formula: add_years(project.start, number(crediting_period.earlier_years, 'yr'))
  end_of_credits:
    title: First day without credits, at the end of the period or of the lifetime
    clause: Crediting period
    formula: min(add_years(crediting_period.start, number(crediting_period.years, 'yr')), end_of_life)
  creditable_years:
    title: Years that can be credited
    clause: Crediting period
    unit: yr
    formula: quantity(max(0, years_between(crediting_period.start, end_of_credits)), 'yr')
