"""The readings of a pack: exact numbers, intervals, arrays, formulas and a rule network."""
