# At 10%, sales are worth 110 and fuel -20, so the NPV is -100 + 110 - 20 = -10.
case:
  indicator: npv
  benchmark: 10 %
  cash_flows:
    - {item: investment, from: 2010, amount: -100}
    - {item: sales, from: 2011, quantity: 11, price: 11}
    - {item: fuel, from: 2011, quantity: 11, price: -2}
tests:
  the tariff moves the sales alone, and the output moves the fuel too:
    expect: {NPV: -10, indicator_run.sales.10: 1, indicator_run.output.10: -1, indicator_run.fuel.-10: -8, break_even.output: = 1 / 9,
             attractive_with: [investment, sales], verdict: not_eligible, missing: [], probability: not_applicable,
             amount_agrees_with_price.sales: not_applicable, probability_with.sales: not_applicable}
  a quantity of its own:
    set: {cash_flows.fuel.quantity_of: coal}
    expect: {indicator_run.output.10: 1, indicator_run.coal.10: -12}
  the size of an investment is not the output:
    set: {cash_flows.investment.amount: , cash_flows.investment.quantity: 50, cash_flows.investment.price: -2}
    expect: {NPV: -10, indicator_run.output.10: -1}
  escalation starts after the first year:
    set: {cash_flows.sales.to: 2013, cash_flows.sales.escalation: 10 %}
    expect: {NPV: 210, total_of.sales: = 121 + 133.1 + 146.41}
  an amount within 1% of quantity times price:
    set: {cash_flows.fuel.amount: -100, cash_flows.fuel.price: -9}
    expect: {amount_agrees_with_price.fuel: pass}
  and one that is not:
    set: {cash_flows.fuel.amount: -99.995, cash_flows.fuel.quantity: 10.1, cash_flows.fuel.price: -10}
    expect: {amount_agrees_with_price.fuel: fail}
  one of two runs is justified:
    set: {sensitivity: [{item: sales, justification: The tariff is fixed by contract}]}
    expect: {verdict: undetermined, missing: [sensitivity.investment.justification]}
  both are:
    set:
      sensitivity:
        - {item: sales, justification: The tariff is fixed by contract}
        - {item: investment, justification: The order is signed}
        - {item: fuel, justification: The price is fixed}
    expect: {verdict: eligible, crossing_is_assessed.sales: fail, crossing_is_assessed.fuel: pass,
             crossing_is_assessed.output: not_applicable, range_is_usual.sales: pass}
  only a run that does not cross is:
    set: {sensitivity: [{item: fuel, justification: The price is fixed}, {item: sales, up: 10 %, down: 10 %}]}
    expect: {verdict: not_eligible, range_is_usual.sales: pass}
  no justification helps a project that is attractive as it stands:
    set: {cash_flows.investment.amount: -90, cash_flows.fuel: , sensitivity: [{item: sales, justification: Fixed}]}
    expect: {verdict: not_eligible}
  a wider range crosses:
    set: {cash_flows.investment.amount: -105, sensitivity: [{item: fuel, down: -75 %, up: 20 %}]}
    expect: {attractive_with: [fuel], indicator_run.fuel.-75: 0, indicator_run.fuel.20: -19, indicator_run.sales.20: not_applicable,
             verdict: not_eligible}
  narrow ranges with their reasons:
    set: {sensitivity: [{item: sales, up: 5 %, range_reason: Indexed}, {item: investment, down: 7.5 %, range_reason: Tendered}]}
    expect: {verdict: eligible, rise.sales: 5, fall.sales: -10, fall.investment: -7.5, range_is_usual.sales: fail,
             range_is_usual.investment: fail}
  and without:
    set: {sensitivity: [{item: sales, up: 9.95 %}, {item: investment, down: 9.95 %}]}
    expect: {verdict: not_eligible, rise.sales: 10, fall.investment: -10, range_is_usual.sales: fail, range_is_usual.investment: fail}
  a range for an item that is not there:
    set: {sensitivity: [{item: sale, up: 20 %}]}
    expect: {error: none of the items}
  an uncertain investment:
    # 19.6% of 100 is a standard deviation of 10, so the margin of -10 is one of them.
    set: {cash_flows.investment.amount: {value: -100, uncertainty: 19.6 %}}
    expect: {probability: 0.158655, probability_with.investment: 0.158655}
  an uncertain output and fuel price:
    # Standard deviations of 3 (1/30 of 90) and 4 (a fifth of 20) make 5, and the margin is two of those.
    set:
      cash_flows.sales.quantity: {value: 11, uncertainty: 6.533333333 %}
      cash_flows.fuel.price: {value: -2, uncertainty: 39.2 %}
    expect: {probability: 0.02275, probability_with.fuel: 0.00621}
  break-even changes inside the range:
    expect: {break_even.sales: 0.0909091}
  a break-even change just above -100%:
    set: {cash_flows.investment.amount: -109.9}
    expect: {break_even.fuel: -0.995}
  and one just beyond it:
    set: {cash_flows.investment.amount: -110.1}
    expect: {break_even.fuel: not_applicable}
  the output would have to fall by nearly all:
    set: {cash_flows.investment.amount: -1.8}
    expect: {break_even.output: -0.98}
  a small uncertainty beside a small margin:
    # The margin is -0.5, and 0.98 is a standard deviation of 0.5.
    set: {cash_flows.investment.amount: -90.5, cash_flows.fuel.price: {value: -2, uncertainty: 4.9 %}}
    expect: {probability: 0.158655, probability_with.fuel: 0.158655}
  a varied investment changes its depreciation:
    # 2011 is taxed at half on 99 less 90 of depreciation.
    set: {tax_rate: 50 %, depreciation_years: 1}
    expect: {indicator_run.investment.-10: = -90 + 94.5 / 1.1, moves_outlay.sales: false}
  a comparison whose break-even lies just outside the range:
    # The rates are equal where 100 / (30.1 x - 3.9) = 62.9 / (29.5 x - 11.8), at x = 0.884528. At -100% there is no rate.
    set:
      analysis: comparison
      indicator: project_irr
      cash_flows:
        - {item: investment, from: 2012, amount: -100}
        - {item: maintenance, from: 2013, to: 2015, amount: -3.9}
        - {item: sales, from: 2013, to: 2015, amount: 30.1}
        - {alternative: coal, item: investment, from: 2012, amount: -62.9}
        - {alternative: coal, item: maintenance, from: 2013, to: 2015, amount: -11.8}
        - {alternative: coal, item: sales, from: 2013, to: 2015, amount: 29.5}
    expect: {break_even.sales: -0.115472}
  two ratios that meet only where there are no sales have no break-even:
    set:
      analysis: comparison
      indicator: benefit_cost_ratio
      cash_flows:
        - {item: investment, from: 2012, amount: -100}
        - {item: sales, from: 2013, amount: 121}
        - {alternative: coal, item: investment, from: 2012, amount: -40}
        - {alternative: coal, item: sales, from: 2013, amount: 121}
    expect: {break_even.sales: not_applicable}
