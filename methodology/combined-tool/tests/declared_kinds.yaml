# Undiscounted, -100 + 80 = -20.
case:
  cdm_alleviates_barriers: true
  similar_activities: none
  discount_rate: 0 %
  project: {start: 2010-01-01}
  alternatives:
    - {id: continue, legal: true, barriers: [], emissions: 3}
    - {id: project_without_cdm, legal: true, barriers: [], emissions: 1}
  cash_flows:
    - {alternative: continue, item: operation, from: 2010, amount: 0}
    - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
    - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
tests:
  depreciation declared a cost:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: Depreciation, from: 2011, amount: -0.5, kind: cost}
    expect: {kind_suits_name.project_without_cdm.Depreciation: fail}
  and declared what it is:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: Depreciation, from: 2011, amount: -1, kind: non_cash}
    expect: {kind_suits_name.project_without_cdm.Depreciation: pass}
  a loan repayment declared a cost:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: Loan repayment, from: 2011, amount: -1, kind: cost}
    expect: {kind_suits_name.project_without_cdm.Loan repayment: fail}
  which it is for the equity:
    set:
      indicator: equity_irr
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: Loan repayment, from: 2011, amount: -1, kind: cost}
    expect: {kind_suits_name.project_without_cdm.Loan repayment: pass}
  an income declared not to be paid:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: heat sales, from: 2011, amount: 0.5, kind: non_cash}
    expect: {kind_suits_name.project_without_cdm.heat sales: fail}
  an income declared financing:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: heat, from: 2011, amount: 0.5, kind: financing}
    expect: {kind_suits_name.project_without_cdm.heat: fail}
  a loan received:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: Bank loan, from: 2011, amount: 1, kind: financing}
    expect: {kind_suits_name.project_without_cdm.Bank loan: pass}
  an income taken for financing by its name:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: Return on equity, from: 2011, amount: 1}
    expect: {kind_suits_name.project_without_cdm.Return on equity: fail}
  savings declared credits:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: power savings, from: 2011, amount: 1, kind: cer_revenue}
    expect: {kind_suits_name.project_without_cdm.power savings: fail}
  credits in another language:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: Bonos de carbono, from: 2011, amount: 1, kind: cer_revenue}
    expect: {kind_suits_name.project_without_cdm.Bonos de carbono: pass}
  negative sales declared a cost:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: heat sales, from: 2011, amount: -1, kind: cost}
    expect: {kind_suits_name.project_without_cdm.heat sales: fail}
  an unfamiliar cost:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: lease, from: 2011, amount: -1, kind: cost}
    expect: {kind_suits_name.project_without_cdm.lease: pass}
  a cost left out flatters the project:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: lease, from: 2011, amount: -1, kind: non_cash}
    expect: {kind_suits_name.project_without_cdm.lease: pass}
  but not if it is the cost of a rival:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: continue, item: lease, from: 2011, amount: -1, kind: non_cash}
    expect: {kind_suits_name.continue.lease: fail}
  nothing declared a cost:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: Depreciation, from: 2011, amount: 0, kind: cost}
    expect: {kind_suits_name.project_without_cdm.Depreciation: pass}
  nothing declared not to be paid:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: heat, from: 2011, amount: 0, kind: non_cash}
    expect: {kind_suits_name.project_without_cdm.heat: pass}
  nothing declared financing:
    set:
      cash_flows:
        - {alternative: continue, item: operation, from: 2010, amount: 0}
        - {alternative: project_without_cdm, item: investment, from: 2010, amount: -100}
        - {alternative: project_without_cdm, item: sales, from: 2011, to: 2020, amount: 8}
        - {alternative: project_without_cdm, item: heat, from: 2011, amount: 0, kind: financing}
    expect: {kind_suits_name.project_without_cdm.heat: pass}
