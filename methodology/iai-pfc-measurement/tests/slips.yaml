unseen:
  - input: fugitive_fraction
    slips: [x10]
    examples: [campaign-average]
    reason: The example states no technology, and Søderberg cells can lose a quarter of their gas.
  - input: readings.*.cf4
    slips: [x10]
    reason: Anode effects of one length differ that much in their CF4.
  - input: events.*.duration*
    slips: [x0.1]
    reason: A tenth of a usual anode effect is still a usual one.
