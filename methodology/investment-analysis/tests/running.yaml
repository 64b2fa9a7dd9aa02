# An outlay of 100, and ten years of sales.
case:
  indicator: npv
  benchmark: 0 %
  cash_flows:
    - {item: investment, from: 2010, amount: -100}
    - {item: sales, from: 2011, to: 2020, amount: 8}
tests:
  a row of nothing does not lengthen the period:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2016, amount: 19}
        - {item: sales, from: 2017, to: 2030, amount: 0}
    expect: {years_assessed: 6}
  sales of just a fifth of the mean of 5 count:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2015, amount: 9}
        - {item: sales, from: 2016, to: 2020, amount: 1}
    expect: {years_assessed: 10}
  and a little less does not:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2015, amount: 9}
        - {item: sales, from: 2016, to: 2020, amount: 0.999}
    expect: {years_assessed: 5}
  nor do token years before a last real one:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2015, amount: 9}
        - {item: sales, from: 2016, to: 2019, amount: 0.01}
        - {item: sales, from: 2020, amount: 9}
    expect: {years_assessed: 6}
  nor costs that run on alone:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2012, amount: 60}
        - {item: upkeep, from: 2011, to: 2030, amount: -20}
    expect: {years_assessed: 2}
  a slow start counts:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2012, amount: 0.1}
        - {item: sales, from: 2013, to: 2020, amount: 9}
    expect: {years_assessed: 10}
  a single grant does not end the running:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: grant, from: 2011, amount: 5}
        - {item: upkeep, from: 2011, to: 2020, amount: -5}
    expect: {years_assessed: 10}
  a residual value of just a fifth of the 50 left:
    set:
      technical_life: 20
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: salvage, from: 2020, amount: 10}
    expect: {book_value: 50, residual_value_is_fair: pass, life_is_stated: not_applicable}
  and a little less:
    set:
      technical_life: 20
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: salvage, from: 2020, amount: 9.99}
    expect: {residual_value_is_fair: fail}
  any will do at the end of the life:
    set:
      technical_life: 10
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: salvage, from: 2020, amount: 0.1}
    expect: {residual_value_is_fair: not_applicable}
  ten years with no life stated:
    expect: {life_is_stated: fail, longer_life_is_stated: not_applicable}
  with a residual value of 1%:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: salvage, from: 2020, amount: 1}
    expect: {life_is_stated: pass}
  and of less:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: salvage, from: 2020, amount: 0.995}
    expect: {life_is_stated: fail}
  nine years are left to the rule for short periods:
    set:
      cash_flows.sales.to: 2019
    expect: {life_is_stated: not_applicable}
  fourteen years:
    set:
      cash_flows.sales.to: 2024
    expect: {life_is_stated: fail}
  fifteen years:
    set:
      cash_flows.sales.to: 2025
    expect: {life_is_stated: not_applicable, longer_life_is_stated: fail}
  nineteen years with a residual value:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2029, amount: 4}
        - {item: salvage, from: 2029, amount: 1}
    expect: {longer_life_is_stated: pass}
  twenty years:
    set:
      cash_flows.sales.to: 2030
    expect: {longer_life_is_stated: not_applicable}
  output in both years, so 120 over 20:
    set:
      indicator: levelised_cost
      benchmark_cost: 1
      output: [{year: 2011, quantity: 10}, {year: 2012, quantity: 10}]
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: upkeep, from: 2011, to: 2012, amount: -10}
    expect: {output_is_whole: pass, levelised_cost: 6}
  output in the first only:
    set:
      indicator: levelised_cost
      benchmark_cost: 1
      output: [{year: 2011, quantity: 10}]
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: upkeep, from: 2011, to: 2012, amount: -10}
    expect: {output_is_whole: fail, levelised_cost: unknown, verdict: undetermined}
  output in the last only:
    set:
      indicator: levelised_cost
      benchmark_cost: 1
      output: [{year: 2012, quantity: 10}]
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: upkeep, from: 2011, to: 2012, amount: -10}
    expect: {output_is_whole: fail}
  costs written year by year need it too:
    set:
      indicator: levelised_cost
      benchmark_cost: 1
      output: [{year: 2011, quantity: 10}]
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: upkeep, from: 2011, amount: -10}
        - {item: upkeep, from: 2012, amount: -10}
    expect: {output_is_whole: fail}
  building and dismantling need none, so 140 over 20:
    set:
      indicator: levelised_cost
      benchmark_cost: 1
      output: [{year: 2011, quantity: 10}, {year: 2012, quantity: 10}]
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: upkeep, from: 2010, to: 2012, amount: -10}
        - {item: dismantling, from: 2013, amount: -10}
    expect: {output_is_whole: pass, levelised_cost: 7}
  a rival that ends a year early:
    set:
      analysis: comparison
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: continue, item: fuel cost, from: 2011, to: 2019, amount: -1}
    expect: {periods_are_equal: fail}
  one that ends in the same year:
    set:
      analysis: comparison
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: continue, item: fuel cost, from: 2010, to: 2020, amount: -1}
    expect: {periods_are_equal: pass}
  one that runs as long from a later start:
    set:
      analysis: comparison
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: continue, item: fuel cost, from: 2012, to: 2021, amount: -1}
    expect: {periods_are_equal: pass}
