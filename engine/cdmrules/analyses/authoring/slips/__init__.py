"""Single slips in a case, and which of them earn more without a word."""
