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

  baseline_is_still_lawful:
    title: The baseline complies with current law and policy
    clause: TOOL11, law and policy
    gate: renewal
    applies: is_renewed
    holds: renewal.baseline_lawful
  defaults_are_updated:
    title: Default values were rechecked
    clause: TOOL11, default values
    gate: renewal
    applies: is_renewed
    holds: renewal.defaults_updated
  baseline_is_updated:
    title: The baseline was reviewed and updated
    clause: TOOL11, update
    gate: renewal
    applies: is_renewed
    holds: renewal.baseline_updated

  crediting_follows_start:
    title: Crediting starts no earlier than the project
    clause: Crediting period
    finding: CAR
    holds: crediting_period.start >= project.start
    otherwise: "Crediting starts on {crediting_period.start}, before the project does on {project.start}."
