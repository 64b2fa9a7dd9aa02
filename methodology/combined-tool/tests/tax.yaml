case: indicators.yaml
tests:
  tax is worked out for each alternative:
    set: {tax_rate: 20 %, depreciation_years: 1}
    expect: {NPV.small: = -10 + (22 - 2.4) / 1.1, project_NPV: = -100 + (165 - 13) / 1.1, project_IRR: 0.52}
  listed tax with no rate, where the project wins every run:
    set: {cash_flows.project_without_cdm.income tax: {from: 2011, amount: -1.1}}
    expect: {project_NPV: 49, listed_tax_has_rate: pass}
  and where it loses some:
    set: {cash_flows.project_without_cdm.income tax: {from: 2011, amount: -38.5}}
    expect: {project_NPV: 15, listed_tax_has_rate: fail}
  a run that is set aside is not called lost:
    set:
      cash_flows.project_without_cdm.sales.amount: 112.2
      sensitivity: [{item: sales, justification: Fixed}, {item: investment, justification: Signed}]
    expect: {fate.all.project_without_cdm: "fell at step 3: it wins only runs that are set aside as unlikely"}
