figures:
  WACC:
    title: Weighted average cost of capital
    clause: TOOL27, benchmark
    format: ".2%"
    applies: given(wacc.cost_of_debt) or given(wacc.cost_of_equity) and indicator != 'equity_irr'
    formula: wacc.cost_of_equity * (1 - wacc.debt_share) + wacc.cost_of_debt * wacc.debt_share * (1 - tax_rate)
  discount_factor:
    title: Discount factor
    clause: TOOL27, benchmark
    per: [year]
    working: true
    formula: 1 / (1 + benchmark) ** (year - first_year)
  NPV_run:
    title: Net present value in a run
    clause: TOOL27, sensitivity
    per: [option, item, change]
    working: true
    formula: provided(sum(net_flow * discount_factor for year in years), investment_is_a_cost)
  IRR_run:
    title: Internal rate of return in a run, where there is just one
    clause: TOOL27, sensitivity
    per: [option, item, change]
    working: true
    formula: provided(irr(net_flow for year in years), investment_is_a_cost)
  rates_run:
    title: Number of internal rates of return in a run
    clause: TOOL27, sensitivity
    per: [option, item, change]
    working: true
    formula: irr_count(net_flow for year in years)
  cost_run:
    title: Levelised cost in a run, before tax and financing
    clause: TOOL27, sensitivity
    per: [option, item, change]
    working: true
    formula: >-
      -sum(f.amount * (1 + change / 100 if f.item == item else 1) * sum(discount_factor[y] for y in range(f.from, until[f] + 1))
      for f in cash_flows[option] if kind_of[f] == 'residual_value' or f.amount < 0 and kind_of[f] != 'financing')
      / sum(o.quantity * discount_factor[o.year] for o in output[option])
  margin:
    title: By how much the project beats its yardstick in a run
    clause: TOOL01, step 2
    per: [item, change]
    working: true
    cases:
      - when: analysis == 'benchmark'
        then: benchmark_cost - cost_run['', item, change] if indicator == 'levelised_cost' else NPV_run['', item, change]
      - when: indicator == 'levelised_cost'
        then: min(cost_run for option in rivals) - cost_run['', item, change]
      - when: indicator != 'npv' and all(rates_run == 1 for option in options_compared)
        then: IRR_run['', item, change] - max(IRR_run for option in rivals)
      - then: NPV_run['', item, change] - max(NPV_run for option in rivals)
  attractive_with:
    title: The items whose variation makes the project attractive
    clause: TOOL27, sensitivity
    working: true
    formula: "[item for item in items if any(margin >= 0 for change in [-10, 10])]"
  total_of:
    title: Sum of a cash flow over its years
    clause: TOOL27, cash flows
    per: [cash_flows]
    working: true
    formula: row.amount * (until - row.from + 1)
  net_cost:
    title: Costs less revenues other than from credits, undiscounted
    clause: TOOL01, step 2
    per: [option]
    working: true
    formula: -sum(total_of[f] for f in cash_flows[option] if kind_of[f] != 'cer_revenue')

  NPV:
    title: Net present value at the benchmark, without CER revenue
    clause: TOOL27, benchmark
    format: ",.2f"
    applies: analysis != 'simple_cost'
    formula: NPV_run['', 'none', 0]
  IRR:
    title: Internal rate of return, without CER revenue
    clause: TOOL27, benchmark
    format: ".2%"
    applies: analysis != 'simple_cost'
    formula: IRR_run['', 'none', 0]
  IRR_roots:
    title: Every rate at which the net present value is zero
    clause: TOOL27, benchmark
    format: ".2%"
    formula: irr_roots(net_flow['', 'none', 0, year] for year in years)
  has_cer:
    title: The flows hold CER revenue
    clause: TOOL27, cash flows
    working: true
    formula: analysis != 'simple_cost' and any(kind_of[f] == 'cer_revenue' for f in cash_flows)
  NPV_with_cer:
    title: Net present value with CER revenue
    clause: TOOL27, cash flows
    format: ",.2f"
    applies: has_cer
    formula: NPV_run['', 'cer_revenue', 0]
  IRR_with_cer:
    title: Internal rate of return with CER revenue
    clause: TOOL27, cash flows
    format: ".2%"
    applies: has_cer
    formula: IRR_run['', 'cer_revenue', 0]
  levelised_cost:
    title: Levelised cost
    clause: TOOL01, step 2
    applies: analysis != 'simple_cost' and indicator == 'levelised_cost'
    formula: cost_run['', 'none', 0]
  indicator_run:
    title: The project's indicator with one item varied
    clause: TOOL27, sensitivity
    per: [item, change]
    applies: analysis != 'simple_cost'
    cases:
      - {when: indicator == 'levelised_cost', then: "cost_run['', item, change]"}
      - {when: indicator == 'npv', then: "NPV_run['', item, change]"}
      - {then: "IRR_run['', item, change]"}
  break_even:
    title: Change in the item at which the project becomes attractive, or stops being so
    help: Looked for from -100% to +1,000%.
    clause: TOOL27, sensitivity
    per: [item]
    format: "+.1%"
    applies: analysis != 'simple_cost'
    formula: solve(margin for change in [-100, 1000]) / 100

sections:
  details:
    title: Investment analysis
    blocks:
      - when: analysis == 'benchmark'
        text: "Indicator: {indicator}. Benchmark: {benchmark:.2%}. Without CER revenue, IRR {IRR:.2%} and NPV {NPV:,.2f}."
      - when: analysis == 'comparison'
        rows: o in options_compared
        columns:
          Alternative: "{o if o != '' else 'the project'}"
          NPV: "{NPV_run[o, 'none', 0]:,.2f}"
          IRR: "{IRR_run[o, 'none', 0]:.2%}"
          Levelised cost: "{cost_run[o, 'none', 0] if indicator == 'levelised_cost' else levelised_cost}"
      - when: analysis == 'simple_cost'
        rows: o in options_compared
        columns: {Alternative: "{o if o != '' else 'the project'}", Net cost: "{net_cost[o]:,.2f}"}
      - when: analysis != 'simple_cost' and indicator in ['project_irr', 'equity_irr']
        caption: Sensitivity, one item at a time.
        rows: i in items
        columns:
          Item: "{i}"
          IRR at -10%: "{indicator_run[i, -10]:.2%}"
          IRR at +10%: "{indicator_run[i, 10]:.2%}"
          NPV at -10%: "{NPV_run['', i, -10]:,.2f}"
          NPV at +10%: "{NPV_run['', i, 10]:,.2f}"
          Break-even: "{break_even[i]:+.1%}"
      - when: analysis != 'simple_cost' and indicator in ['npv', 'levelised_cost']
        caption: Sensitivity, one item at a time.
        rows: i in items
        columns:
          Item: "{i}"
          At -10%: "{indicator_run[i, -10]}"
          At +10%: "{indicator_run[i, 10]}"
          Break-even: "{break_even[i]:+.1%}"
      - when: analysis != 'simple_cost'
        caption: The project's cash flows, without CER revenue.
        rows: y in years
        columns:
          Year: "{y}"
          Investment: "{flow['', 'none', 0, 'investment', y]:,.2f}"
          Operating: "{operating['', 'none', 0, y]:,.2f}"
          Tax: "{tax['', 'none', 0, y]:,.2f}"
          Interest: "{interest['', 'none', 0, y]:,.2f}"
          Net flow: "{net_flow['', 'none', 0, y]:,.2f}"
