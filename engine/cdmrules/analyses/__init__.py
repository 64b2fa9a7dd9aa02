"""The questions a user asks: assess, explain, verify, compare, sweep and check."""
