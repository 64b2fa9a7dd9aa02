gates:
  applicability: {title: Applicability, clause: Section 1}

rules:
  power_is_halved:
    title: A new lamp uses at most half the power
    clause: Section 1
    gate: applicability
    holds: new_power <= old_power / 2
    reason: "A new lamp uses {new_power / old_power:.0%} of the power; at most 50% is allowed."
