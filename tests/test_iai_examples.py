"""The worked examples of the IAI protocol's section 5 raise no alarm."""

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.authoring.pack_tests import load_tests
from support import example


def test_section_5_asks_only_for_the_sources_that_it_leaves_out():
    worked = [test for test in load_tests(example("inventory").pack) if "(section 5)" in test.name]
    assert len(worked) == 4
    for test in worked:
        raised = {finding.rule for finding in Assessment(test.case).findings if finding.kind != "note"}
        assert raised == {"scope_2_is_reported", "fuel_is_reported"}, test.name
