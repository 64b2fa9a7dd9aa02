"""A pack's flow chart, made from the rules and cases that decide."""
