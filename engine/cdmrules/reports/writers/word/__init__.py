"""Documents for Word, with real headings, fields, tables and equations."""
