"""Reads someone else's calculation workbook: its formulas, and the labels that stand around its numbers."""
