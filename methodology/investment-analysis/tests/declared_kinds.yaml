# Undiscounted, -100 + 80 = -20.
case:
  indicator: npv
  benchmark: 0 %
  cash_flows:
    - {item: investment, from: 2010, amount: -100}
    - {item: sales, from: 2011, to: 2020, amount: 8}
tests:
  depreciation declared a cost:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Depreciation, from: 2011, amount: -0.5, kind: cost}
    expect: {kind_suits_name.Depreciation: fail}
  and declared what it is:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Depreciation, from: 2011, amount: -1, kind: non_cash}
    expect: {kind_suits_name.Depreciation: pass}
  a loan repayment declared a cost:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Loan repayment, from: 2011, amount: -1, kind: cost}
    expect: {kind_suits_name.Loan repayment: fail}
  which it is for the equity:
    set:
      indicator: equity_irr
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Loan repayment, from: 2011, amount: -1, kind: cost}
    expect: {kind_suits_name.Loan repayment: pass}
  an income declared not to be paid:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: heat sales, from: 2011, amount: 0.5, kind: non_cash}
    expect: {kind_suits_name.heat sales: fail}
  an income declared financing:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: heat, from: 2011, amount: 0.5, kind: financing}
    expect: {kind_suits_name.heat: fail}
  a loan received:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Bank loan, from: 2011, amount: 1, kind: financing}
    expect: {kind_suits_name.Bank loan: pass}
  an income taken for financing by its name:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Return on equity, from: 2011, amount: 1}
    expect: {kind_suits_name.Return on equity: fail}
  savings declared credits:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: power savings, from: 2011, amount: 1, kind: cer_revenue}
    expect: {kind_suits_name.power savings: fail}
  credits in another language:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Bonos de carbono, from: 2011, amount: 1, kind: cer_revenue}
    expect: {kind_suits_name.Bonos de carbono: pass}
  negative sales declared a cost:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: heat sales, from: 2011, amount: -1, kind: cost}
    expect: {kind_suits_name.heat sales: fail}
  an unfamiliar cost:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: lease, from: 2011, amount: -1, kind: cost}
    expect: {kind_suits_name.lease: pass}
  a cost left out flatters the project:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: lease, from: 2011, amount: -1, kind: non_cash}
    expect: {kind_suits_name.lease: pass}
  but not if it is the cost of a rival:
    set:
      analysis: comparison
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: continue, item: lease, from: 2011, amount: -1, kind: non_cash}
    expect: {kind_suits_name.continue.lease: fail}
  nothing declared a cost:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Depreciation, from: 2011, amount: 0, kind: cost}
    expect: {kind_suits_name.Depreciation: pass}
  nothing declared not to be paid:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: heat, from: 2011, amount: 0, kind: non_cash}
    expect: {kind_suits_name.heat: pass}
  nothing declared financing:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: heat, from: 2011, amount: 0, kind: financing}
    expect: {kind_suits_name.heat: pass}
  an investment declared a cost is not depreciated:
    set:
      tax_rate: 30 %
      depreciation_years: 10
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: capex, from: 2011, amount: -1, kind: cost}
    expect: {kind_suits_name.capex: fail}
  which is harmless with no tax:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: capex, from: 2011, amount: -1, kind: cost}
    expect: {kind_suits_name.capex: pass}
  Finance charges is left out:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Finance charges, from: 2011, amount: -1}
    expect: {kind_of.Finance charges: financing, NPV: -20}
  Interest on working capital is left out:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Interest on working capital, from: 2011, amount: -1}
    expect: {kind_of.Interest on working capital: financing, NPV: -20}
  Return on equity is left out:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Return on equity, from: 2011, amount: -1}
    expect: {kind_of.Return on equity: financing, NPV: -20}
  Cost of capital is left out:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Cost of capital, from: 2011, amount: -1}
    expect: {kind_of.Cost of capital: financing, NPV: -20}
  EMI is left out:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: EMI, from: 2011, amount: -1}
    expect: {kind_of.EMI: financing, NPV: -20}
  Capital allowance is left out:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Capital allowance, from: 2011, amount: -1}
    expect: {kind_of.Capital allowance: non_cash, NPV: -20}
  Write-off of assets is left out:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Write-off of assets, from: 2011, amount: -1}
    expect: {kind_of.Write-off of assets: non_cash, NPV: -20}
  Depn is left out:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Depn, from: 2011, amount: -1}
    expect: {kind_of.Depn: non_cash, NPV: -20}
  CO2 revenue is left out:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: CO2 revenue, from: 2011, amount: 1}
    expect: {kind_of.CO2 revenue: cer_revenue, NPV: -20}
  Kyoto revenue is left out:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Kyoto revenue, from: 2011, amount: 1}
    expect: {kind_of.Kyoto revenue: cer_revenue, NPV: -20}
  tCO2e sales is left out:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: tCO2e sales, from: 2011, amount: 1}
    expect: {kind_of.tCO2e sales: cer_revenue, NPV: -20}
  Carbon dioxide sales counts:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Carbon dioxide sales, from: 2011, amount: 1}
    expect: {NPV: -19}
  Profit before finance charges counts:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Profit before finance charges, from: 2011, amount: 1}
    expect: {NPV: -19}
  Capital allowance benefit counts:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Capital allowance benefit, from: 2011, amount: 1}
    expect: {NPV: -19}
  corporate taxation beside a tax rate:
    set:
      tax_rate: 30 %
      depreciation_years: 10
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: Corporate taxation, from: 2011, amount: -1}
    expect: {tax_is_counted_once: fail}
  a tax of unknown kind, and a property tax:
    set:
      tax_rate: 30 %
      depreciation_years: 10
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: State tax, from: 2011, amount: -0.5}
        - {item: Property tax, from: 2011, amount: -1}
        - {item: Income tax, from: 2011, amount: -1, kind: cost}
    expect: {other_tax_is_not_on_profit.State tax: fail, other_tax_is_not_on_profit.Property tax: pass,
             other_tax_is_not_on_profit.Income tax: fail}
  no tax rate, so no tax twice:
    set:
      cash_flows:
        - {item: investment, from: 2010, amount: -100}
        - {item: sales, from: 2011, to: 2020, amount: 8}
        - {item: State tax, from: 2011, amount: -1}
    expect: {other_tax_is_not_on_profit.State tax: not_applicable}
  a loan at 30%:
    set:
      indicator: equity_irr
      debt: {share: 50 %, rate: 30 %, years: 5}
    expect: {loan_rate_is_usual: pass}
  a loan at 30.1%:
    set:
      indicator: equity_irr
      debt: {share: 50 %, rate: 30.1 %, years: 5}
    expect: {loan_rate_is_usual: fail}
