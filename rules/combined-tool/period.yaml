figures:
  runs:
    title: There are revenues or running costs
    clause: Our cross-checks
    per: [alternative]
    working: true
    formula: model.runs[alternative]
  years_run:
    title: The years that have them
    clause: Our cross-checks
    per: [alternative]
    working: true
    formula: model.years_run[alternative]
  running_starts:
    title: The first year of real running
    clause: Our cross-checks
    per: [alternative]
    working: true
    formula: model.running_starts[alternative]
  running_ends:
    title: The last year of real running
    clause: Our cross-checks
    per: [alternative]
    working: true
    formula: model.running_ends[alternative]
  token_years:
    title: The number of years between them with a token amount
    clause: Our cross-checks
    per: [alternative]
    working: true
    formula: model.token_years[alternative]
  years_without_output:
    title: The years with a recurring flow, no investment and no row of output
    clause: Our cross-checks
    per: [alternative]
    working: true
    formula: >-
      [y for y in years_run if y not in [o.year for o in output[alternative]] and model.outlays[alternative, y] == 0
      and (y < max(o.year for o in output[alternative]) or y in model.recurring_years[alternative])]
  salvage:
    title: The project's residual value
    clause: Our cross-checks
    working: true
    formula: model.salvage
  assets:
    title: What the project's assets cost
    clause: Our cross-checks
    working: true
    formula: model.assets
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
      project_earns and given(technical_life) and years_assessed < technical_life and count(model.lines_in['project_without_cdm', 'residual_value']) > 0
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
