# The cash-flow model under the investment analysis and the combined tool. Import it with a prefix:
#   - pack: financial-model
#     as: model
#     shares: [cash_flows, tax_rate, ...]    your own inputs, each `like` the field of its name
#     with: {project: ..., discount_rate: ..., on_equity: ...}
format: 1
title: Financial model
version: "1"
source: Common practice in project finance
library: part
workbook:
  Cash flow:
    figures:
      [amounts, base_flow, flow, credit_flow, operating, depreciation, debt_at_end, interest, repayment, profit, profit_to_date,
       taxed_to_date, tax_worked_out, tax, net_flow, NPV, IRR]
    only: {step: ["0"]}
    by: [option, item, step]
    without: [from]
    labels: {"": "", none: without CER revenue, cer_revenue: with CER revenue, "0": ""}
  Sensitivity runs:
    figures:
      [flow, operating, depreciation, debt_at_end, interest, repayment, profit, profit_to_date, taxed_to_date,
       tax_worked_out, tax, net_flow, NPV, IRR]
    by: [option, item, step]
    labels: {"": "", "-1": down, "1": up}
  Cash flow workings: {files: [lines, runs, tax_and_debt, credits, running, checks], without: [from]}
imports:
  - pack: cash-flow-kinds

fields:
  model_item:
    title: Item
    type: choice
    open: true
    choices: {investment: Investment, cer_revenue: CER revenue, residual_value: Residual value}
  model_from: {title: First year, type: year, counted: true}
  model_to: {title: Last year, type: year, counted: true, optional: true}
  model_amount:
    title: Amount in each year
    symbol: A_{stated}
    any_unit: money
    roll_up: sum
    default_when: given(row.price)
    default: row.quantity * row.price
  model_quantity: {title: Quantity in each year, min: 0, optional: true}
  model_price: {title: Price of one unit, help: "In the same money as the amounts, and negative for a cost.", any_unit: money, optional: true}
  model_quantity_of:
    title: What the quantity measures
    help: Rows that name the same thing move together in a run. Revenues and running costs follow the output if it is left out.
    type: text
    optional: true
  model_escalation: {title: Yearly rise after the first year, min: -0.5, max: 0.5, optional: true}
  model_outside:
    title: The model's own net cash flow leaves it out
    help: This is filled in when a file with such a row is read.
    type: boolean
    optional: true
    nature: description
  model_tax_rate:
    title: Rate of tax on profit
    help: Where tax is a row of the cash flows, that row stands, and this rate only moves it in the sensitivity runs.
    symbol: T
    min: 0
    max: 0.8
    default: 0
    nature: description
  model_depreciation_years: {title: "Years of straight-line depreciation, where there is tax", type: integer, min: 1, max: 100, optional: true}
  model_depreciation_rate: {title: "Yearly depreciation of the declining balance, in place of a straight line", above: 0, max: 1, optional: true}
  model_tax_holiday: {title: "Years without tax, from the first year with an income", type: integer, min: 0, max: 50, optional: true}
  model_debt_share: {title: "Share of the investment that is borrowed, for equity IRR", min: 0, max: 0.99, default: 0}
  model_debt_rate: {title: Interest on the loan, min: 0, max: 0.6, optional: true}
  model_debt_years: {title: Years of repayment, type: integer, min: 1, max: 100, optional: true}
  model_working_capital:
    title: Working capital, as a share of each year's revenue
    help: It is tied up as the revenue grows, and comes back in the last year.
    min: 0
    max: 2
    optional: true
  model_cer_price:
    title: Price of one CER
    help: A bare number is in the money of the cash flows, scale included. If those name their currency, write it like 12 USD.
    any_unit: money
    follows_scale: true
    min: 0
    optional: true
    nature: description

inputs:
  tax_rate: {like: model_tax_rate, clause: Financial model}
  depreciation_years: {like: model_depreciation_years, clause: Financial model}
  depreciation_rate: {like: model_depreciation_rate, clause: Financial model}
  tax_holiday_years: {like: model_tax_holiday, clause: Financial model}
  debt.share: {like: model_debt_share, clause: Financial model}
  debt.rate: {like: model_debt_rate, clause: Financial model}
  debt.years: {like: model_debt_years, clause: Financial model}
  working_capital: {like: model_working_capital, clause: Financial model}
  cer_price: {like: model_cer_price, clause: Financial model}
  project: {title: The alternative that is the project, clause: Financial model, type: text}
  discount_rate: {title: Discount rate, symbol: r, clause: Financial model}
  on_equity: {title: "The return is that on equity, so that financing counts", clause: Financial model, type: boolean}
  is_used: {title: The case's result rests on the model, clause: Financial model, type: boolean}

tables:
  cash_flows:
    title: Cash flows
    clause: Financial model
    key: [alternative, item, from]
    columns:
      alternative: {title: Alternative, type: text}
      item: {like: model_item}
      from: {like: model_from}
      to: {like: model_to}
      amount: {like: model_amount}
      kind: {like: flow_kind}
      quantity: {like: model_quantity}
      price: {like: model_price}
      quantity_of: {like: model_quantity_of}
      escalation: {like: model_escalation}
      outside_net_flow: {like: model_outside}
  item_kinds:
    title: Kinds of the items
    clause: Financial model
    optional: true
    key: [item]
    columns:
      item: {like: model_item}
      kind: {like: flow_kind}
  expected_cers:
    title: CERs expected
    clause: Financial model
    optional: true
    key: [year]
    columns:
      year: {like: model_from}
      cers: {title: CERs, min: 0}

interpretations:
  listed_tax:
    title: Tax that is a row of the cash flows
    clause: Financial model
    reason: >-
      It stands as it is listed, with or without the CER revenue that is listed beside it. A run moves it by the tax rate
      times the change in each year's profit, and so does income from a CER price.
    affects: [tax_on_change]
  holiday:
    title: Tax holiday
    clause: Financial model
    reason: It starts with the first year that has an income. The profits of those years still use up earlier losses.
    affects: [holiday_ends]
