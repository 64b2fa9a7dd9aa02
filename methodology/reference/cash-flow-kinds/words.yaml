# The words by which an item's name suggests its kind. They match as whole words, in any letter case, singular or plural.
references:
  word_lists:
    title: Words in the names of cash flows
    clause: Our cross-checks
    source: Our own list of names
    date: "2026"
    key: [list]
    columns:
      list: {title: List, type: text}
      words: {title: Words, type: text, many: true}
    rows:
      - list: credits  # Carbon credits
        words: [CER, tCER, lCER, VER, VCU, ERU, ITMO, CDM, carbon credit, carbon offset, carbon revenue, carbon income,
          carbon sale, carbon finance, carbon market, carbon trading, carbon unit, carbon certificate, carbon proceeds,
          carbon payment, emission reduction, emissions reduction, emission credit, emissions credit, CO2 credit,
          CO2e credit, GHG credit, offset credit, ER revenue, ER sale, ER income, ERPA, clean development mechanism,
          Kyoto, CO2 revenue, CO2 income, CO2 certificate, CO2 offset, CO2 trading, emission trading, emissions trading]
      - list: gases  # Greenhouse gases, which mean credits beside a word for income
        words: [tCO2e, tCO2, tCO2eq, CO2e, CO2eq, GHG, greenhouse gas, CO2 reduction]
      - list: not_credits  # Words that deny credits
        words: [activated carbon, without, excluding, excl, except, non, no, other than, w/o, before CER, before CDM,
          before carbon, net of CER, net of carbon, less CER, less carbon]
      - list: costs  # Running costs
        words: [cost, expense, expenditure, fee, charge, levy, levies, tax, royalty, royalties, commission, purchase]
      - list: upkeep  # Keeping a plant running
        words: [opex, O&M, O and M, maintenance, upkeep, repair, insurance, wage, salary, salaries]
      - list: incomes  # Incomes
        words: [revenue, sale, income, receipt, turnover, proceeds, earning, tariff]
      - list: balances  # What is left of an income, or stands in for one
        words: [profit, margin, before, after, excluding, saving, saved, avoided, subsidy, subsidies, grant, rebate,
          refund, shield, benefit, relief, deposit]
      - list: netted  # Words that make an amount a net one
        words: [net, after, before, less]
      - list: credit_costs  # Costs of getting credits
        words: [share of proceeds, validation, verification, registration, monitoring, consultant]
      - list: with_outlay  # Words that mix the costs of credits with the project's own
        words: [investment, capital, project, equipment, including, incl]
      - list: with_other_income  # Words that mix credits with other income
        words: [and, '&', '+', plus, with, including, incl, electricity, power, energy, heat, steam, investment, capex,
          equipment, saving, subsidy, grant, loan]
      - list: residual_value  # Value left at the end
        words: [residual value, salvage, terminal value, fair value, scrap value, resale value]
      - list: finance_charges  # Costs of finance, though named as costs
        words: [finance charge, finance cost, finance expense, financial charge, financial cost, financial expense,
          interest on, working capital interest, working capital loan, return on equity, return on capital,
          return on investment, equity return, ROE, cost of capital, cost of equity, WACC, EMI, DSRA, IDC, drawdown]
      - list: write_offs  # Entries that are not paid, though named as costs
        words: [capital allowance, write off, writeoff, written off, write down, writedown, writing down, depn, depr,
          deprec, amort, impairment, depletion, wear and tear, non cash]
      - list: differences  # Differences, which may have either sign
        words: [net, change, difference, incremental, working capital, after, before, pre tax, post tax, lost, loss,
          forgone, foregone, reduced, lower, reduction, less, recovered, cost recovery, return on, marketing]
      - list: savings  # Savings and subsidies
        words: [saving, saved, avoided, subsidy, subsidies, grant, incentive, refund, rebate, tax credit, tax shield,
          tax benefit, tax relief, interest income, interest earned, interest received]
      - list: earnings  # Earnings, which may merely mention a loan or depreciation
        words: [revenue, sale, income, earning, profit, margin, operating, tariff]
      - list: loans_or_depreciation  # What earnings may mention
        words: [loan, interest, debt, principal, financing, depreciation, amortisation, amortization]
      - list: loans  # Loans and their service
        words: [loan, interest, debt, principal, repayment, dividend, financing, borrowing]
      - list: depreciation  # Depreciation
        words: [depreciation, amortisation, amortization]
      - list: profit_tax  # Tax on profit
        words: [income tax, corporate tax, corporation tax, profit tax, profits tax, tax on profit, corporate taxation,
          income taxation, profit taxation, company tax, company taxation, tax on income, CIT, minimum alternate tax,
          provision for tax, provision for taxation]
      - list: costs_of_sales  # Costs that mention sales
        words: [cost of sale, sales tax, sales cost, sales commission]
      - list: investment  # Investment
        words: [investment, capex, capital cost, capital expenditure, capital expense, outlay, construction, EPC,
          civil work]
      - list: fees  # What a plant may either pay or earn
        words: [fee, charge, power purchase, royalty, royalties]
      - list: borrowed  # Money that is borrowed
        words: [loan, debt, borrowing, drawdown, financing, principal, bond, DSRA]
      - list: received  # Money that is received
        words: [proceeds, receipt]
      - list: other_credits  # Other names for credits, and those in other languages
        words: [carbon, carbono, carbone, credit, offset, CO2, MDL]
      - list: plain  # Words that leave no doubt about a flow that is left out of the test
        words: [CER, tCER, lCER, VER, VCU, ERU, ITMO, CDM, ERPA, carbon, credit, offset, certified, verified, emission,
          reduction, CO2, CO2e, GHG, revenue, income, sale, proceeds, receipt, received, trading, fee, cost, charge,
          validation, verification, registration, monitoring, issuance, loan, debt, term, long, bank, senior, borrowing,
          drawdown, drawn, disbursement, financing, finance, interest, principal, repayment, dividend, depreciation,
          amortisation, amortization, book, tax, WDV, SLM, add, back, of, on, from, the, and, expense, paid, payment,
          service]
      - list: deductions  # Words that start a deduction
        words: [less, minus, deduct]
      - list: other_income  # Income that is not from credits
        words: [electricity, power, energy, heat, steam, tariff, saving, subsidy]
      - list: taxes  # Any tax
        words: [tax, taxation]
      - list: other_taxes  # Taxes that are not on profit
        words: [carbon, CO2, property, land, sales, VAT, value added, fuel, water, excise, import, payroll, local, before, pre tax]

  # What a row of a financial statement may be. Of paid, received and either, the first row that fits decides.
  # The words that are mostly paid or mostly received count only after those, and cancel each other.
  statement_words:
    title: Words in the rows of a financial statement
    clause: Our cross-checks
    source: Our own list of names
    date: "2026"
    columns:
      role:
        title: What the row may be
        type: choice
        choices:
          paid: A payment
          received: A receipt
          either: A payment or a receipt
          mostly_paid: Mostly a payment
          mostly_received: Mostly a receipt
          total: A subtotal of one direction
          tax: Tax
          outlay: An investment, which a net cash flow must count
          balance: A subtotal of receipts and payments
          net: The net cash flow
          financing: A loan or its service
          non_cash: An entry that is not paid
          credits: A flow that comes with carbon credits
          driver: A quantity or a price, if another row is its product
          not_money: No amount of money
      words: {title: Words, type: text, many: true}
    rows:
      - role: paid
        words: [income tax, tax on income, tax on profit, profit tax, cost of sale, cost of goods, sales tax, sales cost,
          sales commission, selling, repayment, interest on, less, outflow, cer cost]
      - role: received
        words: [saving, saved, avoided, subsidy, subsidies, grant, incentive, refund, rebate, salvage, residual value,
          terminal value, scrap value, resale value, fair value, drawdown, disbursement, interest income, interest earned,
          received, inflow, benefit, tax credit, tax shield, price premium]
      - role: either
        words: [working capital, change in, gate fee, tipping fee, capacity charge, power purchase, reduction, reduced, lower,
          recovered, recovery, claim, reimbursement, compensation, add]
      - role: mostly_paid
        words: [cost, expense, expenditure, opex, capex, O&M, O and M, maintenance, repair, overhaul, replacement, insurance, wage,
          salary, salaries, labour, labor, overhead, rent, lease, levy, levies, tax, taxation, duty, duties, royalty, royalties,
          purchase, investment, outlay, construction, EPC, civil work, interest, dividend, depreciation,
          amortisation, amortization, machinery, equipment]
      - role: mostly_received
        words: [revenue, sale, income, receipt, turnover, proceeds, earning]
      - {role: total, words: [inflow, outflow]}
      - {role: tax, words: [tax, taxation]}
      - role: outlay
        words: [investment, capex, capital cost, capital expenditure, capital expense, project cost, outlay, construction, EPC,
          civil work, equity, equipment, machinery]
      - role: balance
        words: [EBITDA, EBIT, EBT, PBT, PAT, PBIT, PBDIT, PBDT, CFADS, net profit, gross profit, operating profit, profit before,
          profit after, taxable profit, taxable income, net income, operating income, operating margin, gross margin, cash accrual]
      - role: net
        words: [cash flow, cashflow, NCF, FCF, FCFF, FCFE, net flow, net benefit, net inflow, net cash]
      - role: financing
        words: [loan, debt, interest, principal, repayment, dividend, borrowing, drawdown, financing]
      - role: non_cash
        words: [depreciation, amortisation, amortization, write off, capital allowance]
      - role: credits
        words: [CER, VER, VCU, CDM, carbon credit, carbon revenue, emission reduction]
      - role: driver
        words: [energy, electricity, power, production, tariff, rate, capacity, unit, tonne, ton, sold, export]
      - role: not_money
        words: [price, ratio, factor, DSCR, PLF, kWh, MWh, GWh, generation, index, volume, quantity, output, availability]
