"""The operators and functions of the language, each as one entry with its form for each back end.

To add a function, `define` it in the file of its subject and give it a line in docs/language.md. `entry.py` says what
an entry holds, and `forms/` has the common ways to fill each part.
"""

from cdmrules.language.functions.entry import FUNCTIONS, Operator

# Importing a subject defines its entries. The order is that in which a message offers their names.
# isort: off
from cdmrules.language.functions import operators, logic, aggregates, numbers, lists, texts  # noqa: F401
from cdmrules.language.functions import dates, finance, statistics, inputs, units, solving  # noqa: F401
from cdmrules.language.functions import parts_of_years, series, clock  # noqa: F401
# isort: on

CALLED_BY_NAME = {name: entry for name, entry in FUNCTIONS.items() if not isinstance(entry.signature, Operator)}
