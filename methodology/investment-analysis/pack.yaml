format: 1
title: Investment analysis (TOOL27)
version: "4"
source: CDM TOOL27 v06.0, and step 2 of TOOL01 v07.0.0
headline: [IRR, IRR_with_cer, NPV_with_cer, levelised_cost, NPV]
workbook:
  Benchmark: {files: [benchmark]}
  Indicators:
    files: [indicators, flows, totals]
    figures: [IRR, IRR_with_cer, NPV, NPV_with_cer]
    without: [from]
  Sensitivity: {files: [sensitivity], figures: [indicator_run, margin], across: [change], labels: {none: no variation}}
imports:
  - pack: cash-flow-kinds
  - pack: countries
  - pack: financial-model
    as: model
    shares:
      [cash_flows, item_kinds, expected_cers, tax_rate, depreciation_years, depreciation_rate, tax_holiday_years, debt.share,
       debt.rate, debt.years, working_capital, cer_price]
    with:
      project: "''"
      discount_rate: discount_rate
      on_equity: indicator == 'equity_irr'
      is_used: analysis != 'simple_cost'
    clauses:
      amounts: TOOL01 v07.0.0, para. 39
      net_flow: TOOL27 v06.0, para. 9; TOOL27 v06.0, para. 14; TOOL27 v06.0, para. 15
      group_of: TOOL27 v06.0, para. 10
      untaxed_groups: TOOL27 v06.0, para. 7; TOOL27 v06.0, para. 14
      flow: TOOL27 v06.0, para. 28; TOOL01 v07.0.0, para. 41
      depreciation: TOOL27 v06.0, para. 9
      tax: TOOL27 v06.0, para. 9
      debt_at_end: TOOL27 v06.0, para. 15
      NPV: TOOL27 v06.0, para. 8

clauses:
  - TOOL27 v06.0, para. 6
  - TOOL27 v06.0, para. 7
  - TOOL27 v06.0, para. 8
  - TOOL27 v06.0, para. 9
  - TOOL27 v06.0, para. 10
  - TOOL27 v06.0, para. 11
  - TOOL27 v06.0, para. 12
  - TOOL27 v06.0, para. 14
  - TOOL27 v06.0, para. 15
  - TOOL27 v06.0, para. 16
  - TOOL27 v06.0, para. 17
  - TOOL27 v06.0, para. 18
  - TOOL27 v06.0, para. 19
  - TOOL27 v06.0, para. 20
  - TOOL27 v06.0, para. 21
  - TOOL27 v06.0, para. 22
  - TOOL27 v06.0, para. 23
  - TOOL27 v06.0, para. 25
  - TOOL27 v06.0, para. 26
  - TOOL27 v06.0, para. 27
  - TOOL27 v06.0, para. 28
  - TOOL27 v06.0, para. 29
  - TOOL27 v06.0, appendix
  - TOOL01 v07.0.0, para. 29
  - TOOL01 v07.0.0, para. 32
  - TOOL01 v07.0.0, para. 33
  - TOOL01 v07.0.0, para. 34
  - TOOL01 v07.0.0, para. 35
  - TOOL01 v07.0.0, para. 36
  - TOOL01 v07.0.0, para. 37
  - TOOL01 v07.0.0, para. 38
  - TOOL01 v07.0.0, para. 39
  - TOOL01 v07.0.0, para. 41
  - TOOL01 v07.0.0, para. 42
  - TOOL01 v07.0.0, para. 43
  - TOOL01 v07.0.0, para. 44
not_encoded:
  TOOL27 v06.0, paras 1 to 5: Background, scope and definitions. A methodology's own requirements prevail, in its own pack.
  TOOL27 v06.0, para. 13: Supplying the spreadsheet is the participant's task. A report as .xlsx has open formulas.
  TOOL27 v06.0, paras 21 and 22, sources: The validator checks the market data, and that no pure player is left out.
  TOOL27 v06.0, para. 24: The documents behind the cost of debt belong in the PDD.
  TOOL27 v06.0, para. 29, correlations: Only items that share a quantity move together. The validator weighs other links.
  TOOL01 v07.0.0, paras 30 and 31: They point to TOOL27 and to the sub-steps.
  TOOL01 v07.0.0, para. 40: Presentation in the PDD. Any input may carry its source.
  TOOL01 v07.0.0, para. 45: The way on to a barrier analysis is in the additionality pack.

interpretations:
  every_item_varied:
    title: Items in the sensitivity analysis
    clause: TOOL27 v06.0, para. 28
    reason: >-
      Every item and every quantity is varied, which covers those above 20% of costs or revenues that the tool asks for.
      So are total investment, total revenue and total cost, where they hold several items.
      A range of under 10% counts only with its reason.
    affects: [is_not_attractive]
  judged_by_npv:
    title: Rates against a benchmark
    clause: TOOL01 v07.0.0, para. 42
    reason: >-
      A run is below the benchmark when its NPV at the benchmark is negative. For an outlay followed by returns that is
      the same as a lower IRR, and it also holds where there is no IRR or several.
    affects: [margin]
  tax_and_debt:
    title: Tax and debt
    clause: TOOL27 v06.0, para. 9
    reason: >-
      Depreciation and equal repayments start the year after each outlay, and debt left at the end is repaid then.
      Losses are carried forward without limit, and a residual value is not taxed.
    affects: [model.depreciation, model.repayment]
  probability_is_linear:
    title: Probability of reaching the benchmark
    clause: TOOL27 v06.0, para. 29
    reason: >-
      Each uncertainty is a normal 95% interval, and its effect is in proportion to that of a rise of 10%. The rows of one
      item move together, by the widest of their uncertainties, and items are independent.
    affects: [probability]
