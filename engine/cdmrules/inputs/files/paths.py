"""Where a file lies that a case names."""

from pathlib import Path

from cdmrules.common.problems import Place, fault
from cdmrules.common.yamlfile import Text, Yaml
from cdmrules.inputs.case import Case


def resolve(case: Case, written: Yaml, place: Place) -> Path:
    """A file is named from the folder of its case."""
    if not isinstance(written, Text):
        raise fault(place, "the name of a file is needed here.", "Write it like: file: monitoring.csv")
    return case.path.parent / written.replace("\\", "/")
