import pytest

import cdmrules
from support import EXAMPLES


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_terminal_reports_fit_80_columns(name):
    for result in (cdmrules.assess(name), cdmrules.verify(name), cdmrules.explain(name, "verdict")):
        assert max(map(len, str(result).splitlines())) <= 80
