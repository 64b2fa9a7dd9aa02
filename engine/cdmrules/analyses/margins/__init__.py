"""How close a case is to another outcome, and what would change a refusal."""
