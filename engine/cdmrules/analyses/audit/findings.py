"""The findings that a verification adds to those of the assessment."""

from collections import Counter
from collections.abc import Iterable, Iterator

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.findings import Finding, gravest_first
from cdmrules.analyses.assessment.verdict import result_total
from cdmrules.analyses.audit.checks import Check
from cdmrules.analyses.audit.results import Changes, Materiality
from cdmrules.analyses.numbers import as_number, known
from cdmrules.common.text import counted, from_float, listed, show_number
from cdmrules.evaluation.display import show
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.pack import Pack


def numbered(findings: Iterable[Finding]) -> dict[str, Finding]:
    """Under names like `CAR 1`, counted within each kind."""
    counts: Counter[str] = Counter()
    named = {}
    for finding in gravest_first(findings):
        counts[finding.kind] += 1
        named[f"{finding.kind} {counts[finding.kind]}"] = finding
    return named


def from_gates(assessment: Assessment) -> Iterator[Finding]:
    """A rule of a gate puts the whole result at stake."""
    total = result_total(assessment.evaluation)
    at_stake = known(total) if assessment.pack.manifest.materiality else None
    for rule in assessment.rules:
        if rule.outcome == "fail" or (rule.outcome == "unknown" and assessment.verdict == "undetermined"):
            kind = "CAR" if rule.outcome == "fail" else "CL"
            yield Finding(kind, rule.id, rule.clause, f"{rule.title}. {rule.reason}", at_stake)
    if assessment.missing:
        yield Finding("CL", "missing", "", f"Not given: {listed(assessment.missing, 12)}.")


def from_checks(pack: Pack, checks: list[Check]) -> Iterator[Finding]:
    for check in checks:
        name = check.claim.name
        clause = pack[name].clause if name in pack.definitions else ""
        stated = f"{check.label} is claimed as {show(check.claimed)} ({check.claim.datum.place.short})"
        labels = tuple(str(label) for label in check.claim.labels.values() if label != "")
        if check.status == "unknown":
            why = "inputs are missing" if check.cells or name == "verdict" else "the case has no such row"
            yield Finding("CL", name, clause, f"{stated}, and cannot be recomputed: {why}.", labels=labels)
        elif check.status == "differs" and not check.follows:
            yield Finding("CAR", name, clause, f"{stated}, {_difference(check, checks)}", check.tonnes, labels)
        elif check.status == "within_rounding" and name == pack.result:
            gap = as_number(check.claimed) - as_number(check.computed)
            message = (
                f"{stated}, against {show(check.computed)}. "
                f"The gap of {show_number(magnitude(gap), ',.0f' if magnitude(gap) > 10 else '')} {pack[name].unit} "
                f"is put down to rounding: the inputs as written allow {_range(check)}."
            )
            yield Finding("note", "rounding", clause, message, gap)
    if not checks:
        message = "No figure is claimed, so none was compared. Give them under 'claimed:', or with --claimed FILE."
        yield Finding("note", "claims", "", message)


def _range(check: Check) -> str:
    return f"{show(as_number(check.low))} to {show(as_number(check.high))}"


def _difference(check: Check, checks: list[Check]) -> str:
    text = f"but is {show(check.computed)}"
    if check.low is not None and check.high is not None and check.low != check.high:
        text += f"; rounding allows {_range(check)}"
    text += ". The claim first departs here. "
    text += f"Cause: {check.cause}." if check.cause else "None of the usual suspects reproduces it."
    if carried := [other.label for other in checks if check in other.follows]:
        text += f" It carries into {counted(len(carried), 'other claim')}: {listed(carried, 4)}."
    return text


def from_materiality(entries: list[Materiality], checks: list[Check]) -> Iterator[Finding]:
    """Where a claim differs, its own finding already accounts for the gap."""
    if any(check.status == "differs" for check in checks):
        return
    for entry in (entry for entry in entries if entry["material"]):
        message = (
            f"{entry['figure']} lies within the rounding of the inputs, but the gap is above the materiality "
            f"threshold of {entry['threshold']:.1%}. Ask for the unrounded inputs."
        )
        yield Finding("CL", "materiality", "", message, from_float(entry["difference"]), (entry["figure"],))


def from_record(against: Changes | None) -> Iterator[Finding]:
    if against and not against["stands"]:
        yield Finding("CAR", "record", "", f"The recorded result no longer stands: {listed(against['results'], 3)}.")
