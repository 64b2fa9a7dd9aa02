"""Audits a calculation workbook in its author's own layout against the case."""
