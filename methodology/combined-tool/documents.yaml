# The investment analysis as a reader wants it: a row for each item, and the project's model as a statement.
figures:
  rivals_left:
    title: The alternatives against which the project is ranked
    <<: &shown {clause: "TOOL02 v02.2, step 3", working: true}
    formula: unique(a for s in scopes if goes_to_step_3[s] for a in others_left[s])
  break_even:
    title: The change in an item at which the project's NPV equals that of its best rival
    help: It is looked for from -99% to +1,000%, in steps of the model that are thousandths.
    <<: *shown
    per: [item]
    formula: >-
      solve(model.NPV['project_without_cdm', item, step] - max(model.NPV[a, item if item in movers[a] else 'none', step] for a in rivals_left)
      for step in [-100, 100, -990, 10000]) / 1000
  own_IRR:
    title: The rate of return of an alternative's own flows
    <<: *shown
    per: [alternative]
    applies: not is_idle and model.rates[alternative, 'none', 0] == 1
    formula: model.IRR[alternative, 'none', 0]
  project_crosses:
    title: The run changes whether the project is the most attractive
    <<: *shown
    per: [item, direction]
    formula: >-
      any(('project_without_cdm' in leaders[s, item, direction]) != ('project_without_cdm' in leaders[s, '', 'none'])
      for s in scopes if goes_to_step_3[s])
  indicator_shown:
    title: The project's indicator in a run, in per cent or in the case's scale
    <<: *shown
    per: [item, direction]
    formula: >-
      indicator_varied['project_without_cdm', item, direction] * (100 if by_irr else 1 / model.scale if indicator == 'npv' else 1)
  project_lines:
    title: The project's lines that count
    <<: *shown
    formula: model.counted_lines['project_without_cdm']
  worked_out_flow:
    title: What the model adds to those lines, such as tax
    <<: *shown
    per: [model.year]
    formula: model.net_flow['project_without_cdm', 'none', 0, year] - sum(model.amounts[line, year] for line in project_lines)
  statement_rows:
    title: The rows of the project's statement
    <<: *shown
    formula: >-
      unique(line.item for line in project_lines)
      + (['Tax and other flows worked out'] if any(abs(worked_out_flow[y]) > model.scale / 1000 for y in model.years) else [])
      + ['Net cash flow'] + (['CER revenue, net of its tax and costs', 'Net cash flow with CERs'] if model.has_credit_income else [])

sections:
  ranking:
    blocks:
      - when: indicator != 'simple_cost'
        caption: The alternatives that are ranked, without CER revenue. One with no cash flow has no rate of return.
        rows: a in considered if is_ranked[a]
        columns:
          Alternative: "{a:title}"
          Net present value: "{NPV[a] / model.scale:,.2f}"
          Rate of return: "{own_IRR[a]:.2%}"
  sensitivity_by_item:
    blocks:
      - when: is_ranked['project_without_cdm']
        caption: >-
          The project's indicator as each item falls and rises. A star marks a run that changes its place. At break-even its NPV
          equals that of its best rival.
        rows: i in items if i in movers['project_without_cdm'] or project_crosses[i, 'down'] or project_crosses[i, 'up']
        columns:
          Item: "{i:title}"
          Range: "{change[i, 'down']:+.0%} to {change[i, 'up']:+.0%}"
          Fall: "{indicator_shown[i, 'down']:,.2f}{'%' if by_irr else ''}{' *' if project_crosses[i, 'down'] else ''}"
          Base: "{indicator_shown['', 'none']:,.2f}{'%' if by_irr else ''}"
          Rise: "{indicator_shown[i, 'up']:,.2f}{'%' if by_irr else ''}{' *' if project_crosses[i, 'up'] else ''}"
          Break-even: "{break_even[i]:+.1%}"
      - when: is_ranked['project_without_cdm']
        caption: Why the runs with a star are unlikely
        rows: i in items if (project_crosses[i, 'down'] or project_crosses[i, 'up']) and count(justifications[i]) > 0
        columns: {Item: "{i:title}", Justification: "{justifications[i]}"}
      - when: not is_ranked['project_without_cdm'] or any(not is_idle[a] for a in rivals_left)
        sections: [sensitivity]
  statement:
    when: has_project_flows and is_ranked['project_without_cdm']
    blocks:
      - text: >-
          The statement has the flows that count in the indicator, with payments negative{', in ' if model.money != '' else ''}{model.money}.
        caption: The project's cash flows
        rows: name in statement_rows
        columns: {Item: "{name:title}"}
        across: y in model.years
        heading: "{y}"
        cell: >-
          {(sum(model.amounts[line, y] for line in project_lines if line.item == name) if any(line.item == name for line in project_lines)
          else model.net_flow['project_without_cdm', 'none', 0, y] if name == 'Net cash flow'
          else model.net_flow['project_without_cdm', 'cer_revenue', 0, y] if name == 'Net cash flow with CERs'
          else worked_out_flow[y] if name == 'Tax and other flows worked out'
          else model.net_flow['project_without_cdm', 'cer_revenue', 0, y] - model.net_flow['project_without_cdm', 'none', 0, y])
          / model.scale:,.1f}
      - when: available(project_IRR)
        text: "The rate of return of the net cash flow is {project_IRR:.2%}."
      - when: model.has_credit_income and available(IRR_with_cer)
        text: "With CERs it is {IRR_with_cer:.2%}."
