from cdmrules.reports.content.comparison import comparison_document  # noqa: F401 # moved
from cdmrules.reports.content.portfolio import portfolio_document  # noqa: F401 # moved
from cdmrules.reports.content.sweep import sweep_document  # noqa: F401 # moved
from cdmrules.reports.files import sweep_csv  # noqa: F401 # moved
