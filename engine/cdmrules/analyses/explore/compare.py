"""Cases and scenarios side by side."""

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.assumed import chosen, meanings_of
from cdmrules.analyses.assessment.verdict import result_total
from cdmrules.analyses.explore.attribution import attribute
from cdmrules.analyses.explore.results import ComparisonJson, Difference, OtherReading
from cdmrules.analyses.numbers import json_amount, minus
from cdmrules.common.problems import Faults, InputError
from cdmrules.common.text import printable
from cdmrules.evaluation.what_if import Set, what_if
from cdmrules.inputs.case import Case
from cdmrules.inputs.cases.reader import settings_of, with_settings
from cdmrules.language.definitions import Input
from cdmrules.language.source.schema import FORMAT


class Comparison:
    """Each case is set against the first, and each scenario against its own case."""

    def __init__(self, cases: list[Case], interpretations: bool) -> None:
        self.entries: list[Assessment] = []
        self.differences: list[Difference] = []
        faults = Faults()
        for case in cases:
            with faults.at():
                own = self._add(case, self.entries[0] if self.entries else None)
                for name, changes in case.scenarios.items():
                    with faults.at():
                        scenario = with_settings(case, settings_of(changes))
                        scenario.name = printable(name)
                        self._add(scenario, own)
        faults.stop_if_any()
        self.interpretations = other_readings(self.entries[0]) if interpretations else None

    def _add(self, case: Case, against: Assessment | None) -> Assessment:
        entry = Assessment(case)
        self.entries.append(entry)
        if against and against.pack is entry.pack:
            self.differences.append(
                {
                    "case": len(self.entries) - 1,
                    "against": self.entries.index(against),
                    "figure": entry.pack.result,
                    "difference": _gain(entry, against),
                    "gates": [gate for gate, outcome in entry.gates.items() if against.gates[gate] != outcome],
                    "causes": attribute(against, entry),
                }
            )
        return entry

    def to_dict(self) -> ComparisonJson:
        cases = [entry.to_dict() for entry in self.entries]
        data: ComparisonJson = {"format": FORMAT, "cases": cases, "differences": self.differences}
        if self.interpretations is not None:
            data["interpretations"] = self.interpretations
        return data


def _gain(entry: Assessment, against: Assessment) -> float | None:
    return json_amount(minus(result_total(entry.evaluation), result_total(against.evaluation)))


def other_readings(base: Assessment) -> list[OtherReading]:
    return [
        _other_reading(base, option, choice)
        for option in base.pack.options
        for choice in meanings_of(option)
        if choice != chosen(base.evaluation, option)
    ]


def _other_reading(base: Assessment, option: Input, choice: str) -> OtherReading:
    line: OtherReading = {
        "option": option.short_name,
        "current": chosen(base.evaluation, option),
        "choice": choice,
        "verdict": None,
        "difference": None,
    }
    try:
        other = Assessment(what_if(base.evaluation, [Set((option.name, ()), choice)]))
    except InputError as error:
        return {**line, "refused": error.problems[0].cause}
    return {**line, "verdict": other.verdict, "difference": _gain(other, base)}
