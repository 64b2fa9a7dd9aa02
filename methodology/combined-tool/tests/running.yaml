# An outlay of 100, and ten years of sales.
case:
  cdm_alleviates_barriers: true
  similar_activities: none
  discount_rate: 0 %
  project: {start: 2010-01-01}
  alternatives:
    - {id: continue, legal: true, barriers: [], emissions: 3}
    - {id: project_without_cdm, legal: true, barriers: [], emissions: 1}
  cash_flows:
    - {alternative: continue, item: operation, from: 2010, amount: 0}
    - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
    - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
tests:
  a row of nothing does not lengthen the period:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2016, amount: 19}
        - {alternative: project_without_cdm, item: sales, from: 2017, to: 2030, amount: 0}
    expect: {years_assessed: 6}
  sales of just a fifth of the mean of 5 count:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2015, amount: 9}
        - {alternative: project_without_cdm, item: sales, from: 2016, to: 2020, amount: 1}
    expect: {years_assessed: 10}
  and a little less does not:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2015, amount: 9}
        - {alternative: project_without_cdm, item: sales, from: 2016, to: 2020, amount: 0.999}
    expect: {years_assessed: 5}
  nor do token years before a last real one:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2015, amount: 9}
        - {alternative: project_without_cdm, item: sales, from: 2016, to: 2019, amount: 0.01}
        - {alternative: project_without_cdm, item: sales, from: 2020, amount: 9}
    expect: {years_assessed: 6}
  nor costs that run on alone:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2012, amount: 60}
        - {alternative: project_without_cdm, item: upkeep, from: 2011, to: 2030, amount: -20}
    expect: {years_assessed: 2}
  a slow start counts:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2012, amount: 0.1}
        - {alternative: project_without_cdm, item: sales, from: 2013, to: 2020, amount: 9}
    expect: {years_assessed: 10}
  a single grant does not end the running:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: grant, from: 2011, amount: 5}
        - {alternative: project_without_cdm, item: upkeep, from: 2011, to: 2020, amount: -5}
    expect: {years_assessed: 10}
  a residual value of just a fifth of the 50 left:
    set:
      technical_life: 20
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: salvage, from: 2020, amount: 10}
    expect: {book_value: 50, residual_value_is_fair: pass, life_is_stated: not_applicable}
  and a little less:
    set:
      technical_life: 20
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: salvage, from: 2020, amount: 9.99}
    expect: {residual_value_is_fair: fail}
  any will do at the end of the life:
    set:
      technical_life: 10
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: salvage, from: 2020, amount: 0.1}
    expect: {residual_value_is_fair: not_applicable}
  ten years with no life stated:
    expect: {life_is_stated: fail, longer_life_is_stated: not_applicable}
  with a residual value of 1%:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: salvage, from: 2020, amount: 1}
    expect: {life_is_stated: pass}
  and of less:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: salvage, from: 2020, amount: 0.995}
    expect: {life_is_stated: fail}
  nine years are left to the rule for short periods:
    set:
      cash_flows.project_without_cdm.sales.to: 2019
    expect: {life_is_stated: not_applicable}
  fourteen years:
    set:
      cash_flows.project_without_cdm.sales.to: 2024
    expect: {life_is_stated: fail}
  fifteen years:
    set:
      cash_flows.project_without_cdm.sales.to: 2025
    expect: {life_is_stated: not_applicable, longer_life_is_stated: fail}
  nineteen years with a residual value:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2029, amount: 4}
        - {alternative: project_without_cdm, item: salvage, from: 2029, amount: 1}
    expect: {longer_life_is_stated: pass}
  twenty years:
    set:
      cash_flows.project_without_cdm.sales.to: 2030
    expect: {longer_life_is_stated: not_applicable}
  output in both years, so 120 over 20:
    set:
      indicator: levelised_cost
      output: [{alternative: project_without_cdm, year: 2011, quantity: 10}, {alternative: project_without_cdm, year: 2012, quantity: 10}, {alternative: continue, year: 2011, quantity: 1}]
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: upkeep, from: 2011, to: 2012, amount: -10}
    expect: {output_is_whole.project_without_cdm: pass, levelised_cost.project_without_cdm: 6}
  output in the first only:
    set:
      indicator: levelised_cost
      output: [{alternative: project_without_cdm, year: 2011, quantity: 10}, {alternative: continue, year: 2011, quantity: 1}]
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: upkeep, from: 2011, to: 2012, amount: -10}
    expect: {output_is_whole.project_without_cdm: fail, levelised_cost.project_without_cdm: unknown, verdict: undetermined}
  output in the last only:
    set:
      indicator: levelised_cost
      output: [{alternative: project_without_cdm, year: 2012, quantity: 10}, {alternative: continue, year: 2011, quantity: 1}]
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: upkeep, from: 2011, to: 2012, amount: -10}
    expect: {output_is_whole.project_without_cdm: fail}
  costs written year by year need it too:
    set:
      indicator: levelised_cost
      output: [{alternative: project_without_cdm, year: 2011, quantity: 10}, {alternative: continue, year: 2011, quantity: 1}]
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: upkeep, from: 2011, amount: -10}
        - {alternative: project_without_cdm, item: upkeep, from: 2012, amount: -10}
    expect: {output_is_whole.project_without_cdm: fail}
  building and dismantling need none, so 140 over 20:
    set:
      indicator: levelised_cost
      output: [{alternative: project_without_cdm, year: 2011, quantity: 10}, {alternative: project_without_cdm, year: 2012, quantity: 10}, {alternative: continue, year: 2011, quantity: 1}]
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: upkeep, from: 2010, to: 2012, amount: -10}
        - {alternative: project_without_cdm, item: dismantling, from: 2013, amount: -10}
    expect: {output_is_whole.project_without_cdm: pass, levelised_cost.project_without_cdm: 7}
  a rival that ends a year early:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: continue, item: fuel cost, from: 2011, to: 2019, amount: -1}
    expect: {periods_are_equal.all: fail}
  one that ends in the same year:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: continue, item: fuel cost, from: 2010, to: 2020, amount: -1}
    expect: {periods_are_equal.all: pass}
  one that runs as long from a later start:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: continue, item: fuel cost, from: 2012, to: 2021, amount: -1}
    expect: {periods_are_equal.all: pass}
