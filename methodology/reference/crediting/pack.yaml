format: 1
title: Credited days, negative reductions and the ledger of issuances, for any project that earns credits
version: "1"
source: cdmrules' own bookkeeping of the CDM's credits
library: part
imports:
  - pack: monitoring-checks
    with:
      estimates.is_monitored: year in monitored_years
      estimates.achieved: ER_credited
      monitored_from: min(first_day for year in monitored_years)
      monitored_to: max(last_day for year in monitored_years)
      is_monitoring: count(monitored_years) > 0
      settled_until: unissued_from if given(issuances) else new_year(1900)
      estimates_start: start_of_credits
      estimates_end: end_of_credits

# A methodology defines these itself. Those marked `default` hold if it does not.
dimensions:
  year: {title: Year, labels: years, stand_in: default}

figures:
  years: {title: The years assessed, formula: "range(2000, 2000)", <<: &needed {clause: Records, working: true, stand_in: needed}}
  BE: {title: Baseline emissions, <<: [&yearly {per: [year], unit: tCO2e, formula: "0"}, *needed]}
  PE: {title: Project emissions, <<: [*yearly, *needed]}
  ER: {title: "Emission reductions, which are BE less PE and LE", <<: [*yearly, *needed]}
  start_of_credits: {title: First day with credits, formula: new_year(1900), <<: *needed}
  end_of_credits: {title: First day without credits, formula: new_year(9000), <<: *needed}
  LE: {title: "Leakage, of which the methodology counts none", <<: [*yearly, &default {clause: Records, working: true, stand_in: default}]}
  first_day: {title: First day that the year's records cover, per: [year], formula: new_year(year), <<: *default}
  last_day: {title: Last day that they cover, per: [year], formula: "add_days(new_year(year + 1), -1)", <<: *default}
  days_missing: {title: Days between those two that have no record, per: [year], formula: "0", <<: *default}
  is_even: {title: Nothing tells one day of the year from another, per: [year], whole_year: true, formula: "false", <<: *default}
  has_forecast: {title: A part of the year is a forecast, per: [year], formula: "false", <<: *default}
  monitored_years: {title: "The years that are monitored, not forecast", formula: years, <<: *default}
