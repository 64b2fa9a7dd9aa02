# To use it, add `- pack: cash-flow-kinds` to `imports`, and give the table of flows a column `kind: {like: flow_kind}`.
#   The kind of a row:      row.kind if given(row.kind) else kind_by_name(row.item)
#   Leave out of a test:    comes_with_credits(KIND); also 'non_cash', and 'financing' unless the return is on equity
#   Raise a CAR unless:     sign_suits_kind(KIND, AMOUNT), and say why with sign_advice(KIND)
# A name that mixes credits with other income has the kind 'unclear', which no amount but zero suits.
format: 1
title: Kinds of cash flow, and the names that they go by
version: "1"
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
      (mentions(name, ['CER', 'tCER', 'lCER', 'VER', 'VCU', 'ERU', 'ITMO', 'CDM', 'carbon credit', 'carbon offset',
      'carbon revenue', 'carbon income', 'carbon sale', 'carbon finance', 'carbon market', 'carbon trading', 'carbon unit',
      'carbon certificate', 'carbon proceeds', 'carbon payment', 'emission reduction', 'emissions reduction', 'emission credit',
      'emissions credit', 'CO2 credit', 'CO2e credit', 'GHG credit', 'offset credit', 'ER revenue', 'ER sale', 'ER income', 'ERPA',
      'clean development mechanism', 'Kyoto', 'CO2 revenue', 'CO2 income', 'CO2 certificate', 'CO2 offset', 'CO2 trading',
      'emission trading', 'emissions trading'])
      or mentions(name, ['tCO2e', 'tCO2', 'tCO2eq', 'CO2e', 'CO2eq', 'GHG', 'greenhouse gas', 'CO2 reduction']) and names_an_income(name))
      and not mentions(name, ['activated carbon', 'without', 'excluding', 'excl', 'except', 'non', 'no', 'other than', 'w/o',
      'before CER', 'before CDM', 'before carbon', 'net of CER', 'net of carbon', 'less CER', 'less carbon'])
  names_a_cost:
    title: A name speaks of a running cost
    clause: Our cross-checks
    takes: {name: text}
    formula: >-
      mentions(name, ['cost', 'expense', 'expenditure', 'fee', 'charge', 'levy', 'levies', 'tax', 'royalty', 'royalties',
      'commission', 'purchase']) or names_upkeep(name)
  names_upkeep:
    title: A name speaks of keeping a plant running
    clause: Our cross-checks
    takes: {name: text}
    formula: mentions(name, ['opex', 'O&M', 'O and M', 'maintenance', 'upkeep', 'repair', 'insurance', 'wage', 'salary', 'salaries'])
  names_an_income:
    title: A name speaks of an income
    clause: Our cross-checks
    takes: {name: text}
    formula: mentions(name, ['revenue', 'sale', 'income', 'receipt', 'turnover', 'proceeds', 'earning', 'tariff'])
  names_a_balance:
    title: A name speaks of an income, or of what is left of one
    clause: Our cross-checks
    takes: {name: text}
    formula: >-
      names_an_income(name) or mentions(name, ['profit', 'margin', 'before', 'after', 'excluding', 'saving', 'saved', 'avoided',
      'subsidy', 'subsidies', 'grant', 'rebate', 'refund', 'shield', 'benefit', 'relief', 'deposit'])
  kind_of_credit_flow:
    title: The kind of a flow whose name speaks of carbon credits
    clause: Our cross-checks
    takes: {name: text}
    cases:
      - when: names_a_cost(name) and not mentions(name, ['net', 'after', 'before', 'less'])
          or mentions(name, ['share of proceeds', 'validation', 'verification', 'registration', 'monitoring', 'consultant'])
        then: "'unclear' if mentions(name, ['investment', 'capital', 'project', 'equipment', 'including', 'incl']) else 'cer_cost'"
      - when: >-
          mentions(name, ['and', '&', '+', 'plus', 'with', 'including', 'incl', 'electricity', 'power', 'energy', 'heat', 'steam',
          'investment', 'capex', 'equipment', 'saving', 'subsidy', 'grant', 'loan'])
        then: "'unclear'"
      - then: "'cer_revenue'"
  kind_by_name:
    title: The kind of a cash flow, by its name
    clause: Our cross-checks
    takes: {name: text}
    cases:
      - {when: names_credits(name), then: kind_of_credit_flow(name)}
      - when: mentions(name, ['residual value', 'salvage', 'terminal value', 'fair value', 'scrap value', 'resale value'])
        then: "'residual_value'"
      # These come early, as they hold words that would otherwise make them a cost or an operating flow.
      - when: >-
          mentions(name, ['finance charge', 'finance cost', 'finance expense', 'financial charge', 'financial cost',
          'financial expense', 'interest on', 'working capital interest', 'working capital loan', 'return on equity',
          'return on capital', 'return on investment', 'equity return', 'ROE', 'cost of capital', 'cost of equity', 'WACC', 'EMI',
          'DSRA', 'IDC', 'drawdown']) and not names_a_balance(name)
        then: "'financing'"
      - when: >-
          mentions(name, ['capital allowance', 'write off', 'writeoff', 'written off', 'write down', 'writedown', 'writing down',
          'depn', 'depr', 'deprec', 'amort', 'impairment', 'depletion', 'wear and tear', 'non cash']) and not names_a_balance(name)
        then: "'non_cash'"
      - when: >-
          mentions(name, ['net', 'change', 'difference', 'incremental', 'working capital', 'after', 'before', 'pre tax',
          'post tax', 'lost', 'loss', 'forgone', 'foregone', 'reduced', 'lower', 'reduction', 'less', 'recovered',
          'cost recovery', 'return on', 'marketing'])
        then: "'operating'"
      - when: >-
          mentions(name, ['saving', 'saved', 'avoided', 'subsidy', 'subsidies', 'grant', 'incentive', 'refund', 'rebate', 'tax credit',
          'tax shield', 'tax benefit', 'tax relief', 'interest income', 'interest earned', 'interest received'])
        then: "'revenue'"
      # What is left out of the test must not be an income that merely mentions a loan or depreciation.
      - when: >-
          mentions(name, ['revenue', 'sale', 'income', 'earning', 'profit', 'margin', 'operating', 'tariff'])
          and mentions(name, ['loan', 'interest', 'debt', 'principal', 'financing', 'depreciation', 'amortisation', 'amortization'])
        then: "'operating'"
      - when: mentions(name, ['loan', 'interest', 'debt', 'principal', 'repayment', 'dividend', 'financing', 'borrowing'])
        then: "'financing'"
      - {when: "mentions(name, ['depreciation', 'amortisation', 'amortization'])", then: "'non_cash'"}
      - when: >-
          mentions(name, ['income tax', 'corporate tax', 'corporation tax', 'profit tax', 'profits tax', 'tax on profit',
          'corporate taxation', 'income taxation', 'profit taxation', 'company tax', 'company taxation', 'tax on income', 'CIT',
          'minimum alternate tax', 'provision for tax', 'provision for taxation'])
          or name in ['tax', 'Tax', 'TAX', 'taxes', 'Taxes', 'taxation', 'Taxation']
        then: "'tax'"
      - {when: "mentions(name, ['cost of sale', 'sales tax', 'sales cost', 'sales commission'])", then: "'cost'"}
      - {when: names_an_income(name), then: "'operating' if names_a_cost(name) else 'revenue'"}
      - {when: names_upkeep(name), then: "'cost'"}
      - when: >-
          mentions(name, ['investment', 'capex', 'capital cost', 'capital expenditure', 'capital expense', 'outlay', 'construction',
          'EPC', 'civil work'])
        then: "'investment'"
      # A gate fee, a tipping fee or a capacity charge is something that a plant earns.
      - {when: "mentions(name, ['fee', 'charge', 'power purchase', 'royalty', 'royalties'])", then: "'operating'"}
      - {when: names_a_cost(name), then: "'cost'"}
      - {then: "'operating'"}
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
