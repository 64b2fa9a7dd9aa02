"""Runs the YAML tests that stand beside a pack."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.authoring.clauses import uncited_clauses
from cdmrules.analyses.authoring.expectations import agrees, observed
from cdmrules.analyses.authoring.results import CheckedPack
from cdmrules.analyses.authoring.slips.unseen import lists_slips, read_unseen
from cdmrules.analyses.path import follow
from cdmrules.common import yamlfile
from cdmrules.common.problems import Faults, InputError, Place, Problem, Refusal, fault, suggest
from cdmrules.common.yamlfile import Map, Text, Yaml
from cdmrules.evaluation.display import show
from cdmrules.inputs.case import Case, Period
from cdmrules.inputs.cases.layers import Layer
from cdmrules.inputs.cases.other_times import look_around
from cdmrules.inputs.cases.reader import Setting, fill_case, settings_of, with_settings
from cdmrules.inputs.parsing.dates import parse_period
from cdmrules.inputs.tables.reader import reference_rows
from cdmrules.language.definitions import ReferenceTable
from cdmrules.language.notation import place_in, sure_comma_number
from cdmrules.language.pack import Pack, PerPack


@dataclass
class PackTest:
    name: Text
    case: Case
    expected: Map

    def failures(self, on_chart: bool = True) -> Iterator[Problem]:
        try:
            assessment = Assessment(self.case)
            if "error" in self.expected:
                yield Problem(self.name.place, f"{self.name}: the case was accepted.", "An error was expected.")
                return
        except InputError as error:
            if str(self.expected.get("error") or "\0") not in str(error):
                yield Problem(self.name.place, f"{self.name}: the case was refused.", error.problems[0].cause)
            return
        yield from self.failures_of(assessment)
        if on_chart and (ending := follow(assessment).ending) != assessment.verdict:
            cause = f"{self.name}: the flow chart ends at {ending}, and the verdict is {assessment.verdict}."
            yield Problem(self.name.place, cause, "Correct the step that leads past a rule which applies.")

    def failures_of(self, assessment: Assessment) -> Iterator[Problem]:
        for name, expected in self.expected.items():
            try:
                found = observed(assessment, name)
                if not agrees(found, expected):
                    shown = f"{float(found):.12g}" if type(found) is Fraction else show(found)
                    yield Problem(name.place, f"{self.name}: {name} is {shown}.", f"Expected {expected}.")
            except Refusal as refusal:
                yield refusal.at(name.place, self.name)


def load_tests(pack: Pack) -> list[PackTest]:
    tests, faults = [], Faults()
    for path in sorted((pack.folder / "tests").glob("*.yaml")):
        with faults.at():
            tests += [] if lists_slips(path) else _tests_in(pack, path, faults)
    faults.stop_if_any()
    return tests


def _tests_in(pack: Pack, path: Path, faults: Faults) -> list[PackTest]:
    data = _entries(yamlfile.load(path), ("case", "set", "tests"), "tests", Place(str(path)))
    written, shared = _written_case(data, path), settings_of(_part(data, "set"))
    base = fill_case(Case(pack, path.stem, path), [Layer(written)], shared)

    def in_period(settings: list[Setting], period: Period | None) -> Case:
        case = Case(pack, path.stem, path, period=period)
        look_around(case, lambda time, _: in_period(settings, time))
        return fill_case(case, [Layer(written)], settings)

    tests = []
    for name, body in _part(data, "tests").items():
        with faults.at(name.place):
            test = _entries(body, ("set", "period", "expect"), "expect", name.place)
            own, period = settings_of(_part(test, "set")), test.get("period")
            case = in_period(shared + own, parse_period(str(period))) if period else with_settings(base, own)
            tests.append(PackTest(name, case, _part(test, "expect")))
    return tests


def _entries(data: Yaml, keys: tuple[str, ...], needed: str, place: Place) -> Map:
    if not isinstance(data, Map) or not isinstance(data.get(needed), Map) or not data[needed]:
        raise fault(
            place,
            f"'{needed}' is missing or empty here.",
            "A test file has 'case' and 'tests'; a test has 'set' and 'expect'.",
        )
    for key, value in data.items():
        if key not in keys:
            raise fault(key.place, f"'{key}' is not a known key.", suggest(key, keys))
        if not isinstance(value, Map) and not (key in ("case", "period") and isinstance(value, Text)):
            raise fault(key.place, f"'{key}' has the wrong form.", "Write 'name: value' entries.")
    return data


def _part(data: Map, key: str) -> Map:
    """Empty where it is left out."""
    part = data.get(key)
    return part if isinstance(part, Map) else Map()


def _written_case(data: Map, path: Path) -> Map:
    """The file's own, or that of another test file which it names."""
    named = data.get("case")
    if not isinstance(named, Text):
        return _part(data, "case")
    other = yamlfile.load(path.parent / Path(named).name, named.place)
    written = other.get("case") if isinstance(other, Map) else None
    if not isinstance(written, Map):
        raise fault(named.place, "that file has no case of its own.", "Name one that does.")
    return written


def check_pack(pack: Pack) -> CheckedPack:
    """Faults in the pack or its tests are raised, and are no failures."""
    for table in pack.all(ReferenceTable):
        reference_rows(pack, table.name)
    read_unseen(pack)
    tests = load_tests(pack)
    failures = [*doubtful_formulas(pack), *uncited_clauses(pack), *(f for test in tests for f in test.failures())]
    return {"id": pack.id, "tests": len(tests), "failures": [" ".join(str(failure).split()) for failure in failures]}


@PerPack
def doubtful_formulas(pack: Pack) -> list[str]:
    """Like `min(a, 1,500)`, which is the least of three values."""
    sources = ((d.name, e.source) for d in pack.definitions.values() for e in d.expressions() if "," in e.source)
    return [
        f"{place_in(source, slip.offset).short}: {name}: {slip.cause} It was read as two values. {slip.remedy}"
        for name, source in sources
        if (slip := sure_comma_number(source))
    ]
