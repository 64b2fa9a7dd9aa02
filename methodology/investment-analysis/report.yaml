sections:
  details:
    title: Investment analysis
    blocks:
      - when: analysis == 'benchmark' and indicator == 'levelised_cost'
        text: "Indicator: levelised cost, at a discount rate of {discount_rate:.2%}. It is {levelised_cost}, against a benchmark cost of {benchmark_cost}."
      - when: analysis == 'benchmark' and indicator != 'levelised_cost'
        text: "Indicator: {indicator:phrase}. Benchmark: {discount_rate:.2%}. Without CER revenue, IRR {IRR:.2%} and NPV {NPV / model.scale:,.2f}."
      - {when: "model.money != ''", text: "Amounts are in {model.money}."}
      - when: analysis != 'simple_cost' and given(expected_cers) and available(break_even_cer_price) and model.scale == 1
        text: "The project reaches its benchmark at a CER price of {break_even_cer_price} a tonne, in the money of the NPV."
      - when: analysis != 'simple_cost' and given(expected_cers) and available(break_even_cer_price) and model.scale != 1
        text: "The project reaches its benchmark at a CER price of {break_even_cer_price} a tonne, in single units of the currency."
      - {when: given(cer_price) and model.scale != 1, text: "The CER price taken is {cer_price} a tonne, in single units of the currency."}
      - {when: given(cer_price) and model.scale == 1, text: "The CER price taken is {cer_price} a tonne."}
      - {when: given(tax_rate), text: "Profit is taxed at {tax_rate:.2%}."}
      - {when: given(depreciation_years), text: "Investments are depreciated over {depreciation_years} years."}
      - caption: How each item was taken.
        rows: i in unique(line.item for line in model.all_lines)
        columns:
          Item: "{i:title}"
          Kind: "{unique(kind_of[line] for line in model.all_lines if line.item == i):title}"
          From: "{'the case' if all(model.has_stated_kind[line] for line in model.all_lines if line.item == i) else 'its name'}"
      - when: analysis == 'comparison' and indicator == 'benefit_cost_ratio'
        caption: Benefits over costs of the alternatives.
        rows: o in options_compared
        columns: {Alternative: "{o if o != '' else 'the project'}", Benefits over costs: "{ratio_run[o, 'none', 0]:.3f}"}
      - when: analysis == 'comparison'
        caption: The alternatives compared.
        rows: o in options_compared
        columns:
          Alternative: "{o if o != '' else 'the project'}"
          NPV: "{NPV_run[o, 'none', 0] / model.scale:,.2f}"
          IRR: "{IRR_run[o, 'none', 0]:.2%}"
          Levelised cost: "{cost_run[o, 'none', 0] if indicator == 'levelised_cost' else levelised_cost}"
      - when: analysis == 'simple_cost'
        caption: Net costs of the alternatives.
        rows: o in options_compared
        columns: {Alternative: "{o if o != '' else 'the project'}", Net cost: "{net_cost[o] / model.scale:,.2f}"}
      - when: analysis != 'simple_cost' and indicator in ['project_irr', 'equity_irr']
        caption: Sensitivity, one item at a time.
        rows: i in items
        columns:
          Item: "{i:title}"
          Range: "{fall[i]}% to +{rise[i]}%"
          IRR at the low end: "{indicator_run[i, fall[i]]:.2%}"
          IRR at the high end: "{indicator_run[i, rise[i]]:.2%}"
          NPV at the low end: "{NPV_run['', i, fall[i]] / model.scale:,.2f}"
          NPV at the high end: "{NPV_run['', i, rise[i]] / model.scale:,.2f}"
          Break-even: "{break_even[i]:+.1%}"
      - when: analysis != 'simple_cost' and indicator in ['npv', 'levelised_cost', 'benefit_cost_ratio']
        caption: Sensitivity, one item at a time.
        rows: i in items
        columns:
          Item: "{i:title}"
          Range: "{fall[i]}% to +{rise[i]}%"
          At the low end: "{indicator_run[i, fall[i]]}"
          At the high end: "{indicator_run[i, rise[i]]}"
          Break-even: "{break_even[i]:+.1%}"
      - when: analysis != 'simple_cost' and any(spread[i] > 0 for i in items)
        text: "Over all stated uncertainties, the probability that the project is attractive is {probability:.1%}."
      - when: analysis != 'simple_cost' and any(spread[i] > 0 for i in items)
        caption: That probability from each uncertainty alone.
        rows: i in [j for j in items if spread[j] > 0]
        columns: {Item: "{i:title}", Uncertainty: "{uncertainty_of[i]:.1%}", Probability from it alone: "{probability_with[i]:.1%}"}
      - when: analysis != 'simple_cost'
        caption: The project's cash flows, without CER revenue.
        rows: y in years
        columns:
          Year: "{y}"
          Investment: "{model.base_flow['', 'investment', y] / model.scale:,.2f}"
          Operating: "{model.operating['', 'none', 0, y] / model.scale:,.2f}"
          Tax: "{model.tax['', 'none', 0, y] / model.scale:,.2f}"
          Interest: "{model.interest['', 'none', 0, y] / model.scale:,.2f}"
          Net flow: "{model.net_flow['', 'none', 0, y] / model.scale:,.2f}"
