# How long each alternative really runs. A row of nothing, or of next to nothing, does not lengthen that.
figures:
  running_flows:
    title: The revenues and running costs
    clause: Our cross-checks
    per: [alternative]
    working: true
    formula: "[f for f in counted_flows if part_of[f] in ['total revenue', 'total cost']]"
  runs:
    title: There are revenues or running costs
    clause: Our cross-checks
    per: [alternative]
    working: true
    formula: count(running_flows) > 0
  years_run:
    title: The years that have them
    clause: Our cross-checks
    per: [alternative]
    working: true
    formula: "[y for y in flow_years if any(f.from <= y and y <= last_year[f] for f in running_flows)]"
  earns_yearly:
    title: There is revenue in more than one year
    clause: Our cross-checks
    per: [alternative]
    working: true
    formula: count(unique(y for f in running_flows if part_of[f] == 'total revenue' for y in [f.from, last_year[f]])) > 1
  activity:
    title: The revenue of a year, or all its running flows where there is no yearly revenue
    clause: Our cross-checks
    per: [alternative, flow_year]
    working: true
    formula: >-
      sum(abs(f.amount) for f in running_flows if f.from <= flow_year and flow_year <= last_year[f] and (part_of[f] == 'total
      revenue' or not earns_yearly))
  least_activity:
    title: The activity under which a year is a token
    clause: Our cross-checks
    per: [alternative]
    working: true
    formula: token_share * sum(activity[alternative, y] for y in years_run) / count(years_run)
  running_starts:
    title: The first year of real running
    clause: Our cross-checks
    per: [alternative]
    working: true
    formula: min(y if activity[alternative, y] >= least_activity else max(years_run) for y in years_run)
  running_ends:
    title: The last year of real running
    clause: Our cross-checks
    per: [alternative]
    working: true
    formula: max(y if activity[alternative, y] >= least_activity else running_starts for y in years_run)
  token_years:
    title: The number of years between them with a token amount
    clause: Our cross-checks
    per: [alternative]
    working: true
    formula: >-
      sum(1 if running_starts < y and y < running_ends and activity[alternative, y] < least_activity else 0 for y in years_run)
  years_without_output:
    title: The years with a recurring flow, no investment and no row of output
    clause: Our cross-checks
    per: [alternative]
    working: true
    formula: >-
      [y for y in years_run if y not in [o.year for o in output[alternative]] and not any(part_of[f] == 'total investment' and
      f.from <= y and y <= last_year[f] for f in counted_flows) and (y < max(o.year for o in output[alternative]) or any(f.from
      <= y and y <= last_year[f] and (f.from < last_year[f] or count(cash_flows[alternative, f.item]) > 1) for f in
      running_flows))]
  salvage:
    title: The project's residual value
    clause: Our cross-checks
    working: true
    formula: sum(total_of[f] for f in cash_flows['project_without_cdm'] if kind_of[f] == 'residual_value')
  assets:
    title: What the project's assets cost
    clause: Our cross-checks
    working: true
    formula: -sum(total_of[f] for f in cash_flows['project_without_cdm'] if part_of[f] == 'total investment')
  book_value:
    title: What is left of that after the assessment, in a straight line over the technical life
    clause: Our cross-checks
    working: true
    formula: assets * (1 - years_assessed / technical_life)
  running_options:
    title: The alternatives left that have revenues or running costs
    clause: Our cross-checks
    per: [scope]
    working: true
    formula: "[a for a in left if runs[a]]"

rules:
  residual_value_is_fair:
    title: A residual value is more than a token
    clause: TOOL02 v02.2, annex para. 3; Our cross-checks
    finding: CL
    applies: >-
      project_earns and given(technical_life) and years_assessed < technical_life and any(kind_of[f] == 'residual_value' for f
      in cash_flows['project_without_cdm'])
    holds: salvage >= token_share * book_value
    otherwise: >-
      The residual value is {salvage:,.2f}, though {book_value:,.2f} of the investment is not yet used up after {years_assessed}
      of {technical_life} years. Give the fair value of the assets, or show why it is so low.
  life_is_stated:
    title: An assessment of under 15 years states the technical life or a residual value
    clause: TOOL02 v02.2, annex para. 3; Our cross-checks
    finding: CL
    applies: project_earns and not given(technical_life) and years_assessed >= 10 and years_assessed < fair_period
    holds: salvage >= least_salvage * assets
    otherwise: >-
      The assessment covers {years_assessed} years, with no technical_life and no residual value to speak of. If the plant lasts
      longer, the project looks poorer than it is. Give technical_life, or the value left at the end.
  longer_life_is_stated:
    title: So does one of under 20 years
    clause: TOOL02 v02.2, annex para. 3; Our cross-checks
    finding: note
    applies: project_earns and not given(technical_life) and years_assessed >= fair_period and years_assessed < long_period
    holds: salvage >= least_salvage * assets
    otherwise: >-
      The assessment covers {years_assessed} years, with no technical_life and no residual value to speak of. If the plant lasts
      longer, the project looks poorer than it is. Give technical_life, or the value left at the end.
  output_is_whole:
    title: The output covers every year of running
    clause: TOOL02 v02.2, step 3
    finding: CAR
    per: [alternative]
    applies: indicator == 'levelised_cost' and given(output[alternative]) and is_ranked
    holds: count(years_without_output) == 0
    otherwise: >-
      {alternative:title} runs in {years_without_output}, but has no output then. Add those years to output, with 0 if nothing is
      produced. The levelised cost is unknown until then.
  periods_are_equal:
    title: The alternatives are compared over the same period
    clause: TOOL02 v02.2, step 3; Our cross-checks
    finding: CL
    per: [scope]
    applies: indicator not in ['levelised_cost', 'simple_cost'] and goes_to_step_3
    holds: >-
      all(running_ends[a] == running_ends[b] or running_ends[a] - running_starts[a] == running_ends[b] - running_starts[b] for a
      in running_options for b in running_options)
    otherwise: >-
      The flows of '{running_options:title}' end in {[running_ends[a] for a in running_options]}. Give them all the same period, with
      replacements and residual values where their lives differ.
