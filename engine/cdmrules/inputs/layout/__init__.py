"""A grid becomes named columns."""
