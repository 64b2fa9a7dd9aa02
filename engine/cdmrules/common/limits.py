"""Limits well above real use. Past them comes a quick refusal."""

YAML_BYTES = 5_000_000
YAML_DEPTH = 40
YAML_VALUES = 500_000  # after aliases are expanded
TABLE_BYTES = 100_000_000
UNZIPPED_BYTES = 400_000_000
TABLE_ROWS = 1_100_000
TABLE_COLUMNS = 500
TABLE_CELLS = 20_000_000
CASE_ROWS = 250_000  # in one table, after records are rolled up and ranges of years spread out
YEARS_IN_A_ROW = 150
EXTENDED_CASES = 40
LINKED_CASES = 4

EXPRESSION_LENGTH = 3_000
EXPRESSION_DEPTH = 60
DEPENDENCY_DEPTH = 150
CARRIED_DEPTH = 1_500  # cells of carried figures that wait for an earlier one
IMPORTS = 100
STEPS = 10_000_000
LIST_LENGTH = 300_000
TEXT_LENGTH = 100_000
SERIES_LENGTH = 1_000  # years
PICTURE_BYTES = 30_000_000
CALCULATION_CELLS = 500_000  # in a workbook whose formulas are audited
