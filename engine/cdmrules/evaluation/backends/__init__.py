"""Other forms of the same calculation: intervals, arrays, formulas, typeset equations and a rule network."""
