gates:
  period: {title: Crediting period, clause: Crediting period}
  renewal: {title: Renewal, clause: TOOL11}

rules:
  period_is_within_limits:
    title: The crediting period is 10 years once, or 7 years up to three times
    clause: Crediting period
    gate: period
    holds: >-
      crediting_period.years <= quantity(7, 'yr') and crediting_period.number <= 3 if crediting_period.renewable
      else crediting_period.years <= quantity(10, 'yr') and not is_renewed
    reason: >-
      Period {crediting_period.number} is {crediting_period.years} years from {crediting_period.start}. Credits end on
      {add_days(end_of_credits, -1)}.
    otherwise: >-
      Period {crediting_period.number}, of {crediting_period.years} years, is outside the limits of 10 years once, or 7
      years up to three times.

  renewal_follows_a_period:
    title: The earlier crediting periods can have run since the project's start
    clause: Crediting period
    gate: renewal
    applies: is_renewed
    holds: crediting_period.start >= earliest_renewal
    reason: "The earlier periods, of {crediting_period.earlier_years} years, can have run by {earliest_renewal}."
    otherwise: >-
      Period {crediting_period.number} starts on {crediting_period.start}, but {crediting_period.earlier_years} years of
      earlier periods cannot have run before {earliest_renewal}, as the project started on {project.start}. Correct
      crediting_period.number or the dates, or give crediting_period.earlier_years if an earlier period was shorter.
  baseline_is_still_lawful:
    title: The baseline complies with current law and policy
    clause: TOOL11, law and policy
    gate: renewal
    applies: is_renewed
    holds: renewal.baseline_lawful
    reason: The participants state that the baseline still complies with the law and policy in force.
    otherwise: The participants do not confirm that the baseline still complies with the law and policy in force.
  defaults_are_updated:
    title: Default values were rechecked
    clause: TOOL11, default values
    gate: renewal
    applies: is_renewed
    holds: renewal.defaults_updated
    reason: The participants state that the default values were checked again for this period.
    otherwise: The participants do not confirm that the default values were checked again for this period.
  baseline_is_updated:
    title: The baseline was reviewed and updated
    clause: TOOL11, update
    gate: renewal
    applies: is_renewed
    holds: renewal.baseline_updated
    reason: The participants state that the baseline was reviewed and brought up to date for this period.
    otherwise: The participants do not confirm that the baseline was reviewed and brought up to date for this period.

  crediting_follows_start:
    title: Crediting starts no earlier than the project
    clause: Crediting period
    finding: CAR
    holds: crediting_period.start >= project.start
    otherwise: "Crediting starts on {crediting_period.start}, before the project does on {project.start}."
  renewal_is_numbered:
    title: A case that answers the questions of a renewal says which period it is
    clause: Crediting period
    finding: CL
    applies: given(renewal.baseline_lawful) or given(renewal.defaults_updated) or given(renewal.baseline_updated)
    holds: given(crediting_period.number)
    otherwise: >-
      The answers under 'renewal' are not used, because a case with no crediting_period.number is taken as a first
      period. Give the number.
