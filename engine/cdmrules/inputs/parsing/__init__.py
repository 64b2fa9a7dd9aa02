"""One written value becomes a number, a date or a choice."""
