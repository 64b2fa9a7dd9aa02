# The shared financial model. Each expected value is worked out by hand from the case's three years.
case: benchmark.yaml
tests:
  a declining balance takes half of 100, and then half of 50:
    set: {tax_rate: 25 %, depreciation_rate: 50 %}
    # The first year's loss of 1.6 is carried into the second year's profit of 23.4.
    expect: {NPV: = -16 - 0.25 * 21.8 / 1.21}
  two ways to depreciate:
    set: {depreciation_rate: 50 %, depreciation_years: 2}
    expect: {error: both depreciation_years and depreciation_rate}
  a holiday spares the first year of income:
    set: {tax_rate: 25 %, depreciation_years: 10, tax_holiday_years: 1}
    expect: {NPV: = -16 - 0.25 * 38.4 / 1.21}
  working capital is tied up and comes back:
    set: {working_capital: 20 %}
    expect: {NPV: = -16 - 12.1 / 1.1 + 12.1 / 1.21}
  listed tax stands, and a run moves it:
    set: {cash_flows.income tax: {from: 2011, to: 2012, amount: -12.1}, tax_rate: 20 %}
    expect: {NPV: -37, NPV_run.sales.10: = -37 + 0.8 * 10.5, listed_tax_has_rate: not_applicable}
  listed tax with no rate, where no run is near:
    set: {cash_flows.income tax: {from: 2011, to: 2012, amount: -12.1}}
    expect: {NPV_run.sales.10: -26.5, listed_tax_has_rate: pass}
  and where it decides one:
    set: {cash_flows.income tax: {from: 2011, to: 2012, amount: -1.21}, cash_flows.investment.amount: -90}
    expect: {verdict: not_eligible, listed_tax_has_rate: fail}
  a price turns CERs into income:
    set: {cer_price: 0.11, expected_cers: [{year: 2011, cers: 100}]}
    expect: {NPV_with_cer: -6, break_even_cer_price: 0.176, model.price_has_cers: pass, model.price_is_on_scale: pass,
             model.price_replaces_rows: pass}
  it takes the place of listed CER revenue:
    set: {cer_price: 0.11, expected_cers: [{year: 2011, cers: 100}], cash_flows.cer_revenue: {from: 2011, amount: 55}}
    expect: {NPV_with_cer: -6, model.price_replaces_rows: fail, model.guess_is_confirmed.cer_revenue: pass}
  a price with no CERs:
    set: {cer_price: 12}
    expect: {NPV_with_cer: not_applicable, model.price_has_cers: fail}
  a price in dollars beside flows in millions:
    set: {cer_price: 12, expected_cers: [{year: 2011, cers: 100000}]}
    expect: {model.price_is_on_scale: fail}
  an income that a word makes a loan:
    set: {cash_flows.heat to principal buyer: {from: 2011, amount: 22}}
    expect: {NPV: -16, model.guess_is_confirmed.heat to principal buyer: fail}
  until its kind is stated:
    set: {cash_flows.heat to principal buyer: {from: 2011, amount: 22}, item_kinds: {heat to principal buyer: revenue}}
    expect: {NPV: 4, model.deduction_is_negative: pass}
  a kind for no item:
    set: {item_kinds: {steam: revenue}}
    expect: {error: none of the items}
  a deduction with no minus sign:
    set: {cash_flows.less water: {from: 2011, amount: 1.1}}
    expect: {NPV: -15, model.deduction_is_negative: fail}
  counted years beside those of the calendar:
    set: {cash_flows.rent: {from: 1, amount: -1}}
    expect: {error: the cash flows run from year 1}
  an outlay that its name does not mark:
    set: {tax_rate: 25 %, depreciation_years: 2, cash_flows.grid connection: {from: 2010, amount: -5}}
    expect: {model.outlays_are_depreciated: fail}
  so is one that runs on into the first year of income:
    set: {tax_rate: 25 %, depreciation_years: 2, cash_flows.grid connection: {from: 2010, to: 2011, amount: -5}}
    expect: {model.outlays_are_depreciated: fail}
