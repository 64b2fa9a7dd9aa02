# Slips that earn more, and that nothing else in a case can show. docs/cross-checks.md has the list for users.
unseen:
  - input: supply.*.grid_losses
    slips: [x0]
    reason: A smelter beside its power station can have no losses, and the case holds no second figure for them.
