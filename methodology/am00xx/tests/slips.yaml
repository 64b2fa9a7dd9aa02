# Slips that earn more, and that nothing else in a case can show. docs/cross-checks.md has the list for users.
unseen:
  - input: supply.*.grid_losses
    slips: [x0]
    reason: A smelter beside its power station can have no losses, and the case holds no second figure for them.
  - input: grid.units.*.cdm
    slips: [left_out]
    reason: Only the CDM's registry shows that a power unit is registered, and the case holds no second record of it.
