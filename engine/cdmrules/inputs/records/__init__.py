"""Dated records become the rows of years."""
