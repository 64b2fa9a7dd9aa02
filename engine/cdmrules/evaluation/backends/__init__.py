"""The other readings of a pack: intervals, arrays, formulas, typeset equations and a rule network."""
