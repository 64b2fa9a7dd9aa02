figures:
  NPV_run:
    title: Net present value in a run
    clause: TOOL27 v06.0, para. 28
    per: [option, item, change]
    working: true
    formula: >-
      provided(provided(provided(model.NPV[option, item, change], investment_is_a_cost), signs_suit_kinds), has_outlay)
  IRR_run:
    title: Internal rate of return in a run, where there is just one
    clause: TOOL27 v06.0, para. 28
    per: [option, item, change]
    working: true
    formula: >-
      provided(provided(provided(model.IRR[option, item, change], investment_is_a_cost), signs_suit_kinds), has_outlay)
  rates_run:
    title: Number of internal rates of return in a run
    clause: TOOL27 v06.0, para. 28
    per: [option, item, change]
    working: true
    formula: model.rates[option, item, change]
  costs_run:
    title: Present value of the costs in a run, before tax and financing
    clause: TOOL01 v07.0.0, para. 35
    per: [option, item, change]
    working: true
    formula: >-
      provided(provided(provided(sum(model.paid[line] * scale(item in model.payments_move_with[line], change)
      for line in model.own_lines if kind_of[line] != 'tax'), investment_is_a_cost), signs_suit_kinds), has_outlay)
  cost_run:
    title: Levelised cost in a run, before tax and financing
    clause: TOOL01 v07.0.0, para. 35
    per: [option, item, change]
    working: true
    formula: >-
      (costs_run - npv(model.flow[option, item, change, 'residual_value'], discount_rate))
      / provided(sum(o.quantity * model.discount_factor[o.year] for o in output[option]), output_is_whole)
      / scale(item == 'output', change)
  ratio_run:
    title: Ratio of benefits after tax to costs in a run
    clause: TOOL01 v07.0.0, para. 35
    per: [option, item, change]
    working: true
    formula: 1 + NPV_run / costs_run
  margin:
    title: By how much the project beats its yardstick in a run
    clause: TOOL01 v07.0.0, para. 42
    per: [item, change]
    working: true
    cases:
      - when: analysis == 'benchmark'
        then: benchmark_cost - cost_run['', item, change] if indicator == 'levelised_cost' else NPV_run['', item, change]
      - when: indicator == 'levelised_cost'
        then: min(cost_run for option in rivals) - cost_run['', item, change]
      - when: indicator == 'benefit_cost_ratio'
        then: ratio_run['', item, change] - max(ratio_run for option in rivals)
      - when: indicator != 'npv' and all(rates_run == 1 for option in options_compared)
        then: IRR_run['', item, change] - max(IRR_run for option in rivals)
      - then: NPV_run['', item, change] - max(NPV_run for option in rivals)
  base_margin:
    title: By how much the project beats its yardstick as it stands
    clause: TOOL01 v07.0.0, para. 42
    working: true
    formula: margin['none', 0]
  net_cost:
    title: Costs less revenues other than from credits, undiscounted
    clause: TOOL01 v07.0.0, para. 33
    per: [option]
    working: true
    formula: -sum(model.total[line] for line in model.own_lines)

  NPV:
    title: Net present value at the benchmark, without CER revenue
    clause: TOOL01 v07.0.0, para. 39
    format: ",.2f"
    applies: analysis != 'simple_cost'
    formula: NPV_run['', 'none', 0]
  IRR:
    title: Internal rate of return, without CER revenue
    clause: TOOL01 v07.0.0, para. 39
    format: ".2%"
    applies: analysis != 'simple_cost'
    formula: IRR_run['', 'none', 0]
  IRR_roots:
    title: Every rate at which the net present value is zero
    clause: TOOL01 v07.0.0, para. 39
    format: ".2%"
    formula: irr_roots(yearly(model.net_flow['', 'none', 0]))
  has_cer:
    title: The flows hold CER revenue
    clause: TOOL01 v07.0.0, para. 29
    working: true
    formula: analysis != 'simple_cost' and model.has_credit_income
  NPV_with_cer:
    title: Net present value with CER revenue
    symbol: NPV_{CER}
    clause: TOOL01 v07.0.0, para. 29
    format: ",.2f"
    applies: has_cer
    formula: NPV_run['', 'cer_revenue', 0]
  IRR_with_cer:
    title: Internal rate of return with CER revenue
    symbol: IRR_{CER}
    clause: TOOL01 v07.0.0, para. 29
    format: ".2%"
    applies: has_cer
    formula: IRR_run['', 'cer_revenue', 0]
  break_even_cer_price:
    title: CER price at which the project reaches its benchmark
    clause: TOOL01 v07.0.0, para. 29
    applies: analysis != 'simple_cost' and given(expected_cers)
    formula: model.break_even_price
  levelised_cost:
    title: Levelised cost
    clause: TOOL01 v07.0.0, para. 42
    applies: analysis != 'simple_cost' and indicator == 'levelised_cost'
    formula: cost_run['', 'none', 0]
  benefit_cost_ratio:
    title: Ratio of benefits to costs, without CER revenue
    clause: TOOL01 v07.0.0, para. 35
    format: ".3f"
    applies: analysis != 'simple_cost' and indicator == 'benefit_cost_ratio'
    formula: ratio_run['', 'none', 0]
