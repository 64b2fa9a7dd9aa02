figures:
  runs:
    title: There are revenues or running costs
    clause: Our cross-checks
    per: [option]
    working: true
    formula: model.runs[option]
  years_run:
    title: The years that have them
    clause: Our cross-checks
    per: [option]
    working: true
    formula: model.years_run[option]
  running_starts:
    title: The first year of real running
    clause: Our cross-checks
    per: [option]
    working: true
    formula: model.running_starts[option]
  running_ends:
    title: The last year of real running
    clause: Our cross-checks
    per: [option]
    working: true
    formula: model.running_ends[option]
  token_years:
    title: The number of years between them with a token amount
    clause: Our cross-checks
    per: [option]
    working: true
    formula: model.token_years[option]
  years_without_output:
    title: The years with a recurring flow, no investment and no row of output
    clause: Our cross-checks
    per: [option]
    working: true
    formula: >-
      [y for y in years_run if y not in [o.year for o in output[option]] and model.outlays[option, y] == 0
      and (y < max(o.year for o in output[option]) or y in model.recurring_years[option])]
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
    title: The alternatives that have revenues or running costs
    clause: Our cross-checks
    working: true
    formula: "[o for o in options_compared if runs[o]]"
  short_of_output:
    title: The alternatives whose output lacks a year
    clause: Our cross-checks
    working: true
    formula: "[o for o in (options_compared if analysis == 'comparison' else ['']) if count(years_without_output[o]) > 0]"

rules:
  residual_value_is_fair:
    title: A residual value is more than a token
    clause: TOOL27 v06.0, para. 6; Our cross-checks
    finding: CL
    applies: >-
      analysis != 'simple_cost' and given(technical_life) and years_assessed < technical_life and count(model.lines_in['', 'residual_value']) > 0
    holds: salvage >= token_share * book_value
    otherwise: >-
      The residual value is {salvage:,.2f}, though {book_value:,.2f} of the investment is not yet used up after {years_assessed}
      of {technical_life} years. Give the fair value of the assets, or show why it is so low.
  life_is_stated:
    title: An assessment of under 15 years states the technical life or a residual value
    clause: TOOL27 v06.0, para. 6; Our cross-checks
    finding: CL
    applies: >-
      analysis != 'simple_cost' and not given(technical_life) and years_assessed >= 10 and years_assessed < fair_period
    holds: salvage >= least_salvage * assets
    otherwise: >-
      The assessment covers {years_assessed} years, with no technical_life and no residual value to speak of. If the plant lasts
      longer, the project looks poorer than it is. Give technical_life, or the value left at the end.
  longer_life_is_stated:
    title: So does one of under 20 years
    clause: TOOL27 v06.0, para. 6; Our cross-checks
    finding: note
    applies: >-
      analysis != 'simple_cost' and not given(technical_life) and years_assessed >= fair_period and years_assessed < long_period
    holds: salvage >= least_salvage * assets
    otherwise: >-
      The assessment covers {years_assessed} years, with no technical_life and no residual value to speak of. If the plant lasts
      longer, the project looks poorer than it is. Give technical_life, or the value left at the end.
  output_is_whole:
    title: The output covers every year of running
    clause: TOOL01 v07.0.0, para. 35
    finding: CAR
    applies: analysis != 'simple_cost' and indicator == 'levelised_cost' and given(output)
    holds: count(short_of_output) == 0
    otherwise: >-
      {'The project' if first(short_of_output) == '' else first(short_of_output)} runs in
      {years_without_output[first(short_of_output)]}, but has no output then. Add those years to output, with 0 if nothing is
      produced. The levelised cost is unknown until then.
  periods_are_equal:
    title: The alternatives are compared over the same period
    clause: TOOL01 v07.0.0, para. 42; Our cross-checks
    finding: CL
    applies: analysis == 'comparison' and indicator != 'levelised_cost' or analysis == 'simple_cost' and count(rivals) > 0
    holds: >-
      all(running_ends[a] == running_ends[b] or running_ends[a] - running_starts[a] == running_ends[b] - running_starts[b] for a
      in running_options for b in running_options)
    otherwise: >-
      The flows of {['the project' if o == '' else o for o in running_options]} end in {[running_ends[o] for o in
      running_options]}. Give them all the same period, with replacements and residual values where their lives differ.
