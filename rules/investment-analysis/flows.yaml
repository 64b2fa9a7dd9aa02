figures:
  wrong_lines:
    title: The items whose sign contradicts their kind
    clause: TOOL01 v07.0.0, para. 39
    working: true
    formula: "[line for line in model.all_lines if not model.signs_suit[line]]"
  opening_flow:
    title: The project's balance in the first year in which it has one
    clause: TOOL01 v07.0.0, para. 39
    working: true
    formula: first([amount for amount in yearly(model.base_flow['', 'operating']) if amount != 0] + [0])
  years_assessed:
    title: Years assessed after the project's first flow, or years of running if these are more, less those with a token amount
    clause: TOOL27 v06.0, para. 6
    working: true
    cases:
      - when: not runs['']
        then: >-
          max([model.ends[line] for line in model.own_lines[''] if model.lowest[line] != 0 or model.highest[line] != 0], model.first_year)
          - model.first_year
      - then: >-
          running_ends[''] - token_years['']
          - min([f.from for line in model.own_lines[''] for f in model.rows_of[line]], running_starts[''] - 1)
  is_cut_short:
    title: The assessment is shorter than the technical life
    clause: TOOL27 v06.0, para. 6
    working: true
    formula: given(technical_life) and years_assessed < technical_life
  lists_tax:
    title: Tax on profit is among the cash flows
    clause: TOOL27 v06.0, para. 9
    working: true
    formula: any(model.lists_tax[o] for o in model.options)
  sunk_years:
    title: The years with an investment before that of the decision
    clause: TOOL27 v06.0, para. 12
    working: true
    formula: "[y for y in years if y < year_of(decision_date) and model.base_flow['', 'investment', y] != 0]"
  loan_flows:
    title: The project's financing flows
    clause: TOOL27 v06.0, para. 15
    working: true
    formula: model.lines_in['', 'financing']

constants:
  least_years: {title: Shortest assessment of a project that lasts longer, value: 10, clause: "TOOL27 v06.0, para. 6"}

rules:
  flow_runs_forward:
    title: Each cash flow ends after it starts
    clause: TOOL01 v07.0.0, para. 39
    finding: error
    help: Correct 'from' or 'to'.
    per: [cash_flows]
    holds: not given(row.to) or row.from <= row.to
    otherwise: "the cash flow '{row.item}' ends in {until}, before it starts."
  investment_is_a_cost:
    title: Each investment is a cost
    clause: TOOL01 v07.0.0, para. 39
    finding: CAR
    holds: not any(kind_of[f] == 'investment' for f in wrong_lines)
    otherwise: >-
      An investment is written as an income: {unique(f.item for f in wrong_lines if kind_of[f] == 'investment'):phrase}. Write costs
      as negative and revenues as positive, or give the item its kind. NPV and IRR are unknown until then.
  signs_suit_kinds:
    title: Every other cash flow has the sign that goes with its kind
    clause: TOOL01 v07.0.0, para. 39
    finding: CAR
    holds: all(kind_of[f] == 'investment' for f in wrong_lines)
    otherwise: >-
      The item '{first(f.item for f in wrong_lines if kind_of[f] != 'investment')}'
      {sign_advice(first(kind_of[f] for f in wrong_lines if kind_of[f] != 'investment'))}. NPV and IRR are unknown until
      then. All items to look at: {unique(f.item for f in wrong_lines):phrase}.
  has_outlay:
    title: The project has an outlay
    clause: TOOL01 v07.0.0, para. 39
    finding: CAR
    holds: >-
      any(model.lowest[line] != 0 or model.highest[line] != 0 for line in model.lines_in['', 'investment']) or opening_flow < 0
    otherwise: >-
      The project has no investment, and its cash flows do not start with a net cost. Add the outlay as a negative amount,
      with 'kind: investment', or correct the signs. NPV and IRR are unknown until then.
  period_is_long_enough:
    title: An assessment shorter than the technical life covers ten years
    clause: TOOL27 v06.0, para. 6
    finding: CAR
    applies: analysis != 'simple_cost' and is_cut_short
    holds: years_assessed >= least_years
    otherwise: >-
      The assessment covers {years_assessed} of {technical_life} years. Extend the cash flows to the whole life, or to
      {least_years} years at least with a residual value.
  short_period_is_explained:
    title: An assessment of under ten years states the technical life
    clause: TOOL27 v06.0, para. 6
    finding: CL
    applies: analysis != 'simple_cost' and not given(technical_life)
    holds: years_assessed >= least_years
    otherwise: >-
      The assessment covers {years_assessed} years, which is enough only if the plant lasts no longer. Give technical_life,
      or extend the cash flows.
  has_residual_value:
    title: An assessment shorter than the technical life ends with a residual value
    clause: TOOL27 v06.0, para. 6; TOOL27 v06.0, para. 7
    finding: CAR
    applies: analysis != 'simple_cost' and is_cut_short
    holds: any(not runs[''] or running_ends[''] <= model.ends[line] for line in model.lines_in['', 'residual_value'])
    otherwise: >-
      The assessment covers {years_assessed} of {technical_life} years, and has no residual value in its last year. Add the
      fair value of the assets.
  tax_is_counted_once:
    title: Tax is either listed or worked out
    clause: TOOL27 v06.0, para. 9
    finding: note
    applies: lists_tax
    holds: tax_rate == 0
    otherwise: Tax is among the cash flows, so it stands as it is listed. The tax rate only moves it in the sensitivity runs.
  depreciation_is_left_out:
    title: Depreciation is not a cash flow
    clause: TOOL27 v06.0, para. 9; TOOL27 v06.0, para. 10
    finding: note
    holds: not any(kind_of[f] == 'non_cash' for f in model.all_lines)
    otherwise: "Left out, as nothing is paid: {unique(f.item for f in model.all_lines if kind_of[f] == 'non_cash'):phrase}."
  credits_are_named:
    title: Carbon income is marked as such
    clause: TOOL01 v07.0.0, para. 39
    finding: note
    holds: not any(comes_with_credits(kind_of[f]) and not model.has_stated_kind[f] and f.item != 'cer_revenue' for f in model.all_lines)
    otherwise: >-
      Taken by name to come with carbon credits, and so left out of the test:
      {unique(f.item for f in model.all_lines if comes_with_credits(kind_of[f])):phrase}. If that is wrong, give the item its kind.
  input_predates_decision:
    title: Each input dates from the investment decision
    clause: TOOL27 v06.0, para. 11
    finding: CAR
    per: [cash_flows]
    once_per: [alternative, item]
    applies: given(row.dated) and given(decision_date)
    holds: row.dated <= decision_date
    otherwise: "The evidence for '{row.item}' dates from {row.dated}, after the decision of {decision_date}."
  outlay_is_not_sunk:
    title: No investment comes before the year of the decision
    clause: TOOL27 v06.0, para. 11; TOOL27 v06.0, para. 12
    finding: CL
    applies: given(decision_date) and not model.counts_years
    holds: count(sunk_years) == 0
    otherwise: >-
      There is an investment in {min(sunk_years)}, before the decision of {decision_date}. Leave out what was spent by
      then, or count only what the assets could be sold or reused for.
  financing_is_left_out:
    title: Financing costs are in the flows only for equity IRR
    clause: TOOL27 v06.0, para. 14
    finding: note
    applies: indicator != 'equity_irr'
    holds: not any(kind_of[f] == 'financing' for f in model.all_lines)
    otherwise: Financing flows are left out, as they count only for equity IRR.
  debt_is_counted_once:
    title: For equity IRR, what is borrowed is not paid twice
    clause: TOOL27 v06.0, para. 15
    finding: CL
    applies: indicator == 'equity_irr' and count(loan_flows) > 0
    holds: >-
      not model.is_geared
      and (any(model.highest[f] > 0 for f in loan_flows) or any(mentions(f.item, ['equity']) for f in model.own_lines['']))
    otherwise: >-
      {'The loan is given both under debt and among the cash flows. Remove one' if model.is_geared
      else 'A loan is serviced but never received. Add it as a positive flow, or list only the equity investment, by that name'}.
  tax_has_investment:
    title: An outlay is marked as investment, so that it is depreciated and financed
    clause: TOOL27 v06.0, para. 9
    finding: CL
    applies: tax_rate > 0 and not lists_tax or model.is_geared
    holds: count(model.outlay_years['']) > 0
    otherwise: "No cash flow has 'kind: investment', so nothing is depreciated or borrowed."
