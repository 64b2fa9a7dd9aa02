"""Rows that are the total of others: found by label and by arithmetic, left out, and checked."""
