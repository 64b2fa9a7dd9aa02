"""Refuses the final copy of a document that is still a draft."""

import re
from collections.abc import Iterable, Iterator, Mapping

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.findings import Finding
from cdmrules.common.problems import Faults, Place
from cdmrules.common.text import listed

_STAND_IN = re.compile(r"\bYOUR (REASON|EXPLANATION)\b|\bTODO\b|\bTB[CD]\b|\[To be completed")
BY_AUDITORS = ("validation", "verification")  # whose job is to report what is wrong


def refuse_a_draft(
    assessment: Assessment, kind: str, findings: Iterable[Finding], gaps: Mapping[str, str], unknown: Mapping[str, str]
) -> None:
    findings = list(findings)
    faults, place = Faults(), Place(str(assessment.case.path))
    for cause, remedy in () if kind in BY_AUDITORS else _open_points(assessment, findings):
        faults.add(place, f"not final: {cause}", remedy)
    for name, figure in unknown.items():
        faults.add(place, f"not final: texts.{name} quotes {figure}.", "Give what that figure needs, or reword it.")
    for found, where in _stand_ins(assessment, findings):
        faults.add(where or place, f"not final: '{found}' still stands in for a text.", "Write the text in its place.")
    if gaps:
        remedy = "Write each under 'texts:'. The working copy, without --final, marks where they stand."
        faults.add(place, f"not final: these gaps are open: {', '.join(gaps)}.", remedy)
    faults.stop_if_any()


def _open_points(assessment: Assessment, findings: Iterable[Finding]) -> Iterator[tuple[str, str]]:
    cars = [own for own in findings if own.kind == "CAR" and own.status == "open"]
    for car in cars:
        yield f"the CAR {car.name} is open. {car.message}", "Correct the case."
    for rule in (own for own in assessment.rules if own.outcome == "fail" and all(own.id != car.rule for car in cars)):
        yield f"a condition is not met. {rule.reason}", "'cdmrules assess' says what it would take."
    if assessment.verdict == "undetermined" or (assessment.unknown_figures and assessment.verdict != "not_eligible"):
        lacking = f" It lacks {listed(assessment.missing)}." if assessment.missing else ""
        yield f"the verdict or a figure is unknown.{lacking}", "'cdmrules assess' says what to give."


def _stand_ins(assessment: Assessment, findings: Iterable[Finding]) -> Iterator[tuple[str, Place | None]]:
    texts: list[tuple[str, Place | None]] = [(own.text, own.place) for own in assessment.case.texts.values()]
    texts += [(f"{own.message} {own.response}", None) for own in findings]
    return ((found[0], place) for text, place in texts if (found := _STAND_IN.search(text)))
