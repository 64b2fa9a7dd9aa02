# The run 'cer_revenue' adds the income from credits to the base case. The run 'cer_price' does so at the price that is its step.
figures:
  cers:
    title: The CERs of a year
    clause: Financial model
    per: [year]
    working: true
    formula: expected_cers[year].cers if given(expected_cers[year]) else 0
  cer_years:
    title: The years for which the case has CERs
    clause: Financial model
    working: true
    formula: "[r.year for r in expected_cers]"
  credits:
    title: CERs
    clause: Financial model
    per: [option, year]
    series: true
    working: true
    formula: series(cers if option == project and year in cer_years else 0 for year in years)
  has_cers:
    title: The case has CERs in the years of its cash flows
    clause: Financial model
    working: true
    formula: any(y in years for y in cer_years)
  has_price:
    title: The income from credits follows from a price
    clause: Financial model
    working: true
    formula: given(cer_price) and has_cers
  credit_costs:
    title: Costs of getting credits
    clause: Financial model
    per: [option, year]
    series: true
    working: true
    formula: sum(amounts[line] for line in lines if kind_of[line] == 'cer_cost')
  credit_flow:
    title: Income from credits, less the costs of getting them
    symbol: CF_{CER}
    clause: Financial model
    per: [option, year]
    series: true
    working: true
    formula: (cer_price * credits if has_price else sum(amounts[line] for line in lines if kind_of[line] == 'cer_revenue')) + credit_costs
  has_credit_income:
    title: The project has an income from credits
    clause: Financial model
    working: true
    formula: has_price or any(kind_of[line] == 'cer_revenue' for line in lines[project])
  price_to_start:
    title: The CER price that would make up the net present value if nothing were taxed
    clause: Financial model
    working: true
    formula: -NPV[project, 'cer_price', 0] / npv(credits[project], discount_rate)
  break_even_price:
    title: The CER price at which the project reaches its benchmark
    clause: Financial model
    applies: has_cers and npv(credits[project], discount_rate) > 0 and NPV[project, 'cer_price', 0] < 0
    working: true
    formula: solve(NPV[project, 'cer_price', step] for step in [0, 2 * price_to_start, 10 * price_to_start])
