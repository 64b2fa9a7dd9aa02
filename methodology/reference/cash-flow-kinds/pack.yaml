# To use it, add `- pack: cash-flow-kinds` to `imports`, and give the table of flows a column `kind: {like: flow_kind}`.
#   The kind of a row:      row.kind if given(row.kind) else kind_by_name(row.item)
#   Leave out of a test:    comes_with_credits(KIND); also 'non_cash', and 'financing' unless the return is on equity
#   Raise a CAR unless:     sign_suits_kind(KIND, AMOUNT), and say why with sign_advice(KIND)
# A name that mixes credits with other income has the kind 'unclear', which no amount but zero suits.
format: 1
title: Kinds of cash flow, and the names that they go by
version: "2"
source: Our own list of names
library: shared

fields:
  flow_kind:
    title: Kind of flow
    nature: description
    help: If left out, it is recognised from the item's name. An unfamiliar name is an operating flow of either sign.
    clause: Our cross-checks
    type: choice
    optional: true
    choices:
      investment: An outlay that is depreciated
      revenue: A revenue, a saving or a subsidy
      cost: A running cost
      operating: A revenue or a running cost, by its sign
      cer_revenue: Revenue from carbon credits
      cer_cost: A cost of getting carbon credits
      residual_value: Value left at the end
      tax: Tax on profit
      financing: A loan or its service
      non_cash: Depreciation, or another entry that is not paid

equations:
  names_credits:
    title: A name speaks of carbon credits
    clause: Our cross-checks
    takes: {name: text}
    formula: >-
      (mentions(name, word_lists['credits'].words)
      or mentions(name, word_lists['gases'].words) and names_an_income(name))
      and not mentions(name, word_lists['not_credits'].words)
  names_a_cost:
    title: A name speaks of a running cost
    clause: Our cross-checks
    takes: {name: text}
    formula: >-
      mentions(name, word_lists['costs'].words) or names_upkeep(name)
  names_upkeep:
    title: A name speaks of keeping a plant running
    clause: Our cross-checks
    takes: {name: text}
    formula: mentions(name, word_lists['upkeep'].words)
  names_an_income:
    title: A name speaks of an income
    clause: Our cross-checks
    takes: {name: text}
    formula: mentions(name, word_lists['incomes'].words)
  names_a_balance:
    title: A name speaks of an income, or of what is left of one
    clause: Our cross-checks
    takes: {name: text}
    formula: >-
      names_an_income(name) or mentions(name, word_lists['balances'].words)
  kind_of_credit_flow:
    title: The kind of a flow whose name speaks of carbon credits
    clause: Our cross-checks
    takes: {name: text}
    cases:
      - when: names_a_cost(name) and not mentions(name, word_lists['netted'].words)
          or mentions(name, word_lists['credit_costs'].words)
        then: "'unclear' if mentions(name, word_lists['with_outlay'].words) else 'cer_cost'"
      - when: >-
          mentions(name, word_lists['with_other_income'].words)
        then: "'unclear'"
      - then: "'cer_revenue'"
  kind_by_name:
    title: The kind of a cash flow, by its name
    clause: Our cross-checks
    takes: {name: text}
    cases:
      - {when: names_credits(name), then: kind_of_credit_flow(name)}
      - when: mentions(name, word_lists['residual_value'].words)
        then: "'residual_value'"
      # These come early, as they hold words that would otherwise make them a cost or an operating flow.
      - when: >-
          mentions(name, word_lists['finance_charges'].words) and not names_a_balance(name)
        then: "'financing'"
      - when: >-
          mentions(name, word_lists['write_offs'].words) and not names_a_balance(name)
        then: "'non_cash'"
      - when: >-
          mentions(name, word_lists['differences'].words)
        then: "'operating'"
      - when: >-
          mentions(name, word_lists['savings'].words)
        then: "'revenue'"
      # What is left out of the test must not be an income that merely mentions a loan or depreciation.
      - when: >-
          mentions(name, word_lists['earnings'].words)
          and mentions(name, word_lists['loans_or_depreciation'].words)
        then: "'operating'"
      - when: mentions(name, word_lists['loans'].words)
        then: "'financing'"
      - {when: "mentions(name, word_lists['depreciation'].words)", then: "'non_cash'"}
      - when: >-
          mentions(name, word_lists['profit_tax'].words)
          or name in ['tax', 'Tax', 'TAX', 'taxes', 'Taxes', 'taxation', 'Taxation']
        then: "'tax'"
      - {when: "mentions(name, word_lists['costs_of_sales'].words)", then: "'cost'"}
      - {when: names_an_income(name), then: "'operating' if names_a_cost(name) else 'revenue'"}
      - {when: names_upkeep(name), then: "'cost'"}
      - when: >-
          mentions(name, word_lists['investment'].words)
        then: "'investment'"
      # A gate fee, a tipping fee or a capacity charge is something that a plant earns.
      - {when: "mentions(name, word_lists['fees'].words)", then: "'operating'"}
      - {when: names_a_cost(name), then: "'cost'"}
      - {then: "'operating'"}
  name_is_plain:
    title: A name holds only words that leave no doubt about its kind
    clause: Our cross-checks
    takes: {name: text}
    formula: made_of(name, word_lists['plain'].words)
  names_a_deduction:
    title: A name marks its amount as one to be taken off
    clause: Our cross-checks
    takes: {name: text}
    formula: starts_with(name, word_lists['deductions'].words)
  comes_with_credits:
    title: A flow of this kind exists only if the project earns credits
    clause: Our cross-checks
    takes: {kind: text}
    formula: kind in ['cer_revenue', 'cer_cost']
  sign_suits_kind:
    title: An amount has the sign that goes with its kind
    clause: Our cross-checks
    takes: {kind: text, amount: "1"}
    cases:
      - {when: "kind in ['investment', 'cost', 'cer_cost', 'tax']", then: amount <= 0}
      - {when: "kind in ['revenue', 'cer_revenue', 'residual_value']", then: amount >= 0}
      - {when: kind == 'unclear', then: amount == 0}
      - {then: "true"}
  sign_advice:
    title: What to do about an amount that does not suit its kind
    clause: Our cross-checks
    takes: {kind: text}
    cases:
      - when: kind == 'unclear'
        then: "'seems to mix carbon credits with something else. Split it, or give its kind'"
      - when: "kind in ['investment', 'cost', 'cer_cost', 'tax']"
        then: "'is money paid out, but is positive. Write it as negative, or give its kind'"
      - then: "'is money coming in, but is negative. Write it as positive, or give its kind'"
