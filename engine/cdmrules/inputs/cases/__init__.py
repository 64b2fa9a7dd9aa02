"""A case file, its settings and its claims become a case."""
