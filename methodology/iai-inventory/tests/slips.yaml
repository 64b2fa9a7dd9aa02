unseen:
  - input: electricity.*.ef
    slips: [x10]
    reason: A supplier's factor can lie anywhere from 0 to 2, and the example gives one value for all years.
  - input: fuels.*.amount
    slips: [x10]
    reason: A site may burn anything from a furnace's fuel to a power station's, and the example gives one value for all years.
  - input: [measurements, measurements.North.1.2008-03-15]
    slips: [left_out]
    examples: [inventory]
    reason: Without its campaign a potline takes Tier 2, as the report says.
  - input: [potlines.*.production, potlines.*.aef]
    slips: [x10]
    examples: [inventory-minimal]
    reason: One year of production and anode effects has nothing to be compared with.
  - input: "campaign-real-time.yaml: *"
    examples: [inventory]
    reason: The campaign's own unseen slips, which its pack lists.
