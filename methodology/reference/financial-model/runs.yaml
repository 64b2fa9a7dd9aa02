# A run varies one item, quantity or total, in all alternatives at once. Its `step` says how far; `variation` turns that
# into a share. The item 'none' is the base case. credits.yaml has two more: 'cer_revenue' and 'cer_price'.
dimensions:
  step: {title: Change in per cent, labels: steps}
  total_name: {title: Total, labels: "['total investment', 'total revenue', 'total cost']"}
  group: {title: Group of flows, labels: "['investment', 'operating', 'tax', 'residual_value', 'financing']"}

figures:
  steps:
    title: The steps that some run makes
    clause: Financial model
    working: true
    formula: "[-10, 0, 10]"
  variation:
    title: The share by which a run changes its item
    clause: Financial model
    per: [item, step]
    working: true
    formula: step / 100

  # Splitting an item into several must not shrink its variation, so a total with several items is varied as well.
  total_of_payments:
    title: The total that a line's payments belong to
    clause: Financial model
    per: [cash_flows]
    working: true
    cases:
      - {when: group_of == 'investment', then: "'total investment'"}
      - {when: group_of != 'operating', then: "''"}
      - {then: "'total investment' if is_up_front else 'total cost'"}
  totals_of:
    title: The totals that a line belongs to
    clause: Financial model
    per: [cash_flows]
    working: true
    cases:
      - {when: group_of == 'investment', then: "['total investment']"}
      - {when: group_of != 'operating', then: "[]"}
      - {then: "(['total revenue'] if highest > 0 else []) + ([total_of_payments] if lowest < 0 else [])"}
  parts_in:
    title: The items of a total in one alternative
    clause: Financial model
    per: [option, total_name]
    working: true
    formula: unique(line.item for line in lines if total_name in totals_of[line])
  parts:
    title: The items of a total
    clause: Financial model
    per: [item]
    working: true
    formula: unique(part for option in options for part in parts_in[option, item])
  all_totals:
    title: The totals that some line belongs to
    clause: Financial model
    working: true
    formula: unique(t for line in all_lines for t in totals_of[line])
  totals:
    title: The totals that hold several items of one alternative
    clause: Financial model
    working: true
    formula: "[total_name for total_name in all_totals if any(count(parts_in) > 1 for option in options)]"
  items:
    title: The items, quantities and totals that can be varied
    clause: Financial model
    working: true
    formula: >-
      unique([i for line in all_lines if group_of[line] not in ['cer_revenue', 'non_cash'] for i in [line.item, moved_by[line]]]
      + totals)

  lines_in:
    title: The lines of a group
    clause: Financial model
    per: [option, group]
    working: true
    formula: "[line for line in lines if group_of[line] == group]"
  lines_named:
    title: The lines of a group that a run names, by their item or their quantity
    clause: Financial model
    per: [option, item, group]
    working: true
    formula: "[line for line in lines_in if line.item == item or moved_by[line] == item]"
  moves:
    title: A run changes this group of an alternative's flows
    clause: Financial model
    per: [option, item, group]
    working: true
    formula: >-
      item != 'none' and count(lines_named) > 0 or count(lines_in) > 0 and (item == 'total investment' and group == 'investment'
      or item in ['total revenue', 'total cost', 'total investment'] and group == 'operating')
  share_of_total:
    title: What the other lines of a group add to a total
    clause: Financial model
    per: [option, item, group, year]
    series: true
    working: true
    cases:
      - when: item == 'total revenue'
        then: incomes - sum(max(amounts[line], 0) for line in lines_named)
      - then: sum(min(amounts[line], 0) for line in lines_in if line not in lines_named and total_of_payments[line] == item)
  flow:
    title: Sum of a group of cash flows
    symbol: CF
    clause: Financial model
    per: [option, item, step, group, year]
    series: true
    working: true
    cases:
      - when: not moves
        then: base_flow
      - when: "item in ['total revenue', 'total cost', 'total investment']"
        then: base_flow + variation * (sum(amounts[line] for line in lines_named) + share_of_total)
      - then: base_flow + variation * sum(amounts[line] for line in lines_named)
  base_flow:
    title: Sum of a group of cash flows, as they stand
    symbol: CF_{base}
    clause: Financial model
    per: [option, group, year]
    series: true
    working: true
    formula: sum(amounts[line] for line in lines_in)
  operating:
    title: Revenues less running costs
    symbol: CF_{operating}
    clause: Financial model
    per: [option, item, step, year]
    series: true
    working: true
    cases:
      - {when: item == 'cer_revenue', then: "base_flow[option, 'operating'] + credit_flow"}
      - {when: item == 'cer_price', then: "base_flow[option, 'operating'] + step * credits + credit_costs"}
      - {when: "moves[option, item, 'operating']", then: "flow[option, item, step, 'operating']"}
      - {then: "base_flow[option, 'operating']"}
  tied_up:
    title: Working capital at the end of a year
    symbol: WC
    clause: Financial model
    per: [option, item, step, year]
    series: true
    working: true
    formula: >-
      working_capital * goes_on * (incomes + variation * (incomes if item == 'total revenue'
      else sum(max(amounts[line], 0) for line in lines_named[option, item, 'operating'])))
  untaxed_groups:
    title: The groups of an alternative's flows that count, but are not taxed
    clause: Financial model
    per: [option]
    working: true
    formula: "[group for group in ['investment', 'residual_value', 'financing'] if count(lines_in) > 0 and (group != 'financing' or on_equity)]"
  net_flow:
    title: Net cash flow
    symbol: NCF
    clause: Financial model
    per: [option, item, step, year]
    series: true
    working: true
    formula: >-
      sum([operating] + [flow if moves else base_flow for group in untaxed_groups]
      + ([year_before(tied_up) - tied_up] if given(working_capital) else [])
      + ([-interest - repayment] if is_geared else [])) - (tax if lists_tax else tax_worked_out)

  NPV:
    title: Net present value
    help: Each year's net cash flow is discounted to the first year, and all are added up.
    clause: Financial model
    per: [option, item, step]
    format: ",.2f"
    working: true
    formula: npv(net_flow, discount_rate)
  IRR:
    title: Internal rate of return, where there is just one
    help: It is the discount rate at which the net present value is zero.
    clause: Financial model
    per: [option, item, step]
    format: ".2%"
    working: true
    formula: irr(yearly(net_flow))
  rates:
    title: Number of internal rates of return
    clause: Financial model
    per: [option, item, step]
    working: true
    formula: irr_count(yearly(net_flow))
  discount_factor:
    title: Discount factor
    symbol: DF
    clause: Financial model
    per: [year]
    working: true
    formula: 1 / (1 + discount_rate) ** (year - first_year)
  paid:
    title: Present value of a line's payments
    clause: Financial model
    per: [cash_flows]
    working: true
    formula: -npv(min(amounts, 0), discount_rate)
  payments_move_with:
    title: The items, quantities and totals whose variation moves a line's payments
    clause: Financial model
    per: [cash_flows]
    working: true
    formula: "[item, moved_by, total_of_payments]"
