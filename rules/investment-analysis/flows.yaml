figures:
  wrong_signs:
    title: The cash flows whose sign contradicts their kind
    clause: TOOL01 v07.0.0, para. 39
    working: true
    formula: "[f for f in cash_flows if not sign_suits_kind(kind_of[f], f.amount)]"
  opening_flow:
    title: The project's balance in the first year in which it has one
    clause: TOOL01 v07.0.0, para. 39
    working: true
    formula: >-
      first([flow['', 'none', 0, 'operating', y] for y in sorted(unique(f.from for f in own_flows['']))
      if flow['', 'none', 0, 'operating', y] != 0] + [0])
  years_assessed:
    title: Years assessed after the project's first flow, or years of running if these are more, less those with a token amount
    clause: TOOL27 v06.0, para. 6
    working: true
    cases:
      - when: not runs['']
        then: max([until[f] for f in own_flows[''] if f.amount != 0], first_year) - first_year
      - then: running_ends[''] - token_years[''] - min([f.from for f in own_flows['']], running_starts[''] - 1)
  is_cut_short:
    title: The assessment is shorter than the technical life
    clause: TOOL27 v06.0, para. 6
    working: true
    formula: given(technical_life) and years_assessed < technical_life
  lists_tax:
    title: Tax on profit is among the cash flows
    clause: TOOL27 v06.0, para. 9
    working: true
    formula: any(kind_of[f] == 'tax' for f in cash_flows)
  loan_flows:
    title: The project's financing flows
    clause: TOOL27 v06.0, para. 15
    working: true
    formula: "[f for f in cash_flows[''] if kind_of[f] == 'financing']"

constants:
  least_years: {title: Shortest assessment of a project that lasts longer, value: 10, clause: "TOOL27 v06.0, para. 6"}

rules:
  flow_runs_forward:
    title: Each cash flow ends after it starts
    clause: TOOL01 v07.0.0, para. 39
    finding: error
    help: Correct 'from' or 'to'.
    per: [cash_flows]
    holds: row.from <= until
    otherwise: "the cash flow '{row.item}' ends in {until}, before it starts."
  investment_is_a_cost:
    title: Each investment is a cost
    clause: TOOL01 v07.0.0, para. 39
    finding: CAR
    holds: not any(kind_of[f] == 'investment' for f in wrong_signs)
    otherwise: >-
      An investment is written as an income: {unique(f.item for f in wrong_signs if kind_of[f] == 'investment'):phrase}. Write costs
      as negative and revenues as positive, or give the item its kind. NPV and IRR are unknown until then.
  signs_suit_kinds:
    title: Every other cash flow has the sign that goes with its kind
    clause: TOOL01 v07.0.0, para. 39
    finding: CAR
    holds: all(kind_of[f] == 'investment' for f in wrong_signs)
    otherwise: >-
      The item '{first(f.item for f in wrong_signs if kind_of[f] != 'investment')}'
      {sign_advice(first(kind_of[f] for f in wrong_signs if kind_of[f] != 'investment'))}. NPV and IRR are unknown until
      then. All items to look at: {unique(f.item for f in wrong_signs):phrase}.
  has_outlay:
    title: The project has an outlay
    clause: TOOL01 v07.0.0, para. 39
    finding: CAR
    holds: any(kind_of[f] == 'investment' and f.amount != 0 for f in own_flows['']) or opening_flow < 0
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
    holds: any(kind_of[f] == 'residual_value' and (not runs[''] or running_ends[''] <= until[f]) for f in cash_flows[''])
    otherwise: >-
      The assessment covers {years_assessed} of {technical_life} years, and has no residual value in its last year. Add the
      fair value of the assets.
  tax_is_counted_once:
    title: Tax is either listed or worked out
    clause: TOOL27 v06.0, para. 9
    finding: CAR
    applies: lists_tax
    holds: tax_rate == 0
    otherwise: >-
      Tax is among the cash flows, and is also worked out from the tax rate. Remove one. A rate for the WACC alone goes under
      wacc.tax_rate.
  depreciation_is_left_out:
    title: Depreciation is not a cash flow
    clause: TOOL27 v06.0, para. 9; TOOL27 v06.0, para. 10
    finding: note
    holds: not any(kind_of[f] == 'non_cash' for f in cash_flows)
    otherwise: "Left out, as nothing is paid: {unique(f.item for f in cash_flows if kind_of[f] == 'non_cash'):phrase}."
  credits_are_named:
    title: Carbon income is marked as such
    clause: TOOL01 v07.0.0, para. 39
    finding: note
    holds: not any(comes_with_credits(kind_of[f]) and not given(f.kind) and f.item != 'cer_revenue' for f in cash_flows)
    otherwise: >-
      Taken by name to come with carbon credits, and so left out of the test:
      {unique(f.item for f in cash_flows if comes_with_credits(kind_of[f])):phrase}. If that is wrong, give the item its kind.
  input_predates_decision:
    title: Each input dates from the investment decision
    clause: TOOL27 v06.0, para. 11
    finding: CAR
    per: [cash_flows]
    applies: given(row.dated) and given(decision_date)
    holds: row.dated <= decision_date
    otherwise: "The evidence for '{row.item}' dates from {row.dated}, after the decision of {decision_date}."
  outlay_is_not_sunk:
    title: No investment comes before the year of the decision
    clause: TOOL27 v06.0, para. 11; TOOL27 v06.0, para. 12
    finding: CL
    applies: given(decision_date)
    holds: all(y >= year_of(decision_date) for y in outlay_years[''])
    otherwise: >-
      There is an investment in {min(outlay_years[''])}, before the decision of {decision_date}. Leave out what was spent by
      then, or count only what the assets could be sold or reused for.
  financing_is_left_out:
    title: Financing costs are in the flows only for equity IRR
    clause: TOOL27 v06.0, para. 14
    finding: note
    applies: indicator != 'equity_irr'
    holds: not any(kind_of[f] == 'financing' for f in cash_flows)
    otherwise: Financing flows are left out, as they count only for equity IRR.
  debt_is_counted_once:
    title: For equity IRR, what is borrowed is not paid twice
    clause: TOOL27 v06.0, para. 15
    finding: CL
    applies: indicator == 'equity_irr' and count(loan_flows) > 0
    holds: >-
      not is_geared
      and (any(f.amount > 0 for f in loan_flows) or any(mentions(f.item, ['equity']) for f in own_flows['']))
    otherwise: >-
      {'The loan is given both under debt and among the cash flows. Remove one' if is_geared
      else 'A loan is serviced but never received. Add it as a positive flow, or list only the equity investment, by that name'}.
  tax_has_investment:
    title: An outlay is marked as investment, so that it is depreciated and financed
    clause: TOOL27 v06.0, para. 9
    finding: CL
    applies: tax_rate > 0 or is_geared
    holds: count(outlay_years['']) > 0
    otherwise: "No cash flow has 'kind: investment', so nothing is depreciated or borrowed."
