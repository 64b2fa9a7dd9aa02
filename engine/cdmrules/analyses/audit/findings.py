"""The findings that a verification adds to those of the assessment."""

from collections import Counter
from collections.abc import Iterable, Iterator

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.findings import AUDITORS_OWN, Finding, gravest_first
from cdmrules.analyses.assessment.verdict import result_total
from cdmrules.analyses.audit.check import CONTRADICTED, Check
from cdmrules.analyses.audit.materiality import Weighed
from cdmrules.analyses.audit.results import Changes
from cdmrules.analyses.numbers import as_number, known
from cdmrules.common.text import counted, fold, from_float, listed, show_number
from cdmrules.evaluation.display import show
from cdmrules.inputs.case import Claim
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.pack import Pack
from cdmrules.language.values import Unknown


def numbered(findings: Iterable[Finding]) -> dict[str, Finding]:
    """The findings under names like `CAR 1`, counted within each kind. The auditor's own keep their ids."""
    counts: Counter[str] = Counter()
    named, ordered = {}, gravest_first(findings)
    taken = {fold(finding.labels[0]) for finding in ordered if finding.rule == AUDITORS_OWN}
    for finding in ordered:
        name = finding.labels[0] if finding.rule == AUDITORS_OWN else ""
        while not name or (finding.rule != AUDITORS_OWN and fold(name) in taken):
            counts[finding.kind] += 1
            name = f"{finding.kind} {counts[finding.kind]}"
        named[name] = finding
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


def from_checks(pack: Pack, checks: list[Check], weighed: list[Weighed]) -> Iterator[Finding]:
    material = {check for entry, check, _ in weighed if entry["material"]}
    carried: dict[Check, list[str]] = {check: [] for check in checks}
    for check in checks:
        for other in check.follows:
            carried[other].append(check.title(pack))
    for check in checks:
        name = check.claim.name
        clause = pack[name].clause if name in pack.definitions else ""
        stated = f"{check.title(pack)} is claimed as {show(check.claimed)} ({check.claim.datum.place.short})"
        labels = tuple(str(label) for label in check.claim.labels.values() if label != "")
        if check.status == "unknown":
            yield Finding(
                "CL", name, clause, f"{stated}, and cannot be recomputed: {_why_unknown(pack, check)}.", labels=labels
            )
        elif check.by_chance and not check.follows:
            message = (
                f"{stated}, but is {show(check.computed)}. That is just outside the likely {_range(check)}, where "
                "one of so many honest claims can fall by chance. Ask for the unrounded inputs."
            )
            yield Finding("CL", name, clause, message, check.tonnes, labels)
        elif check.is_wrong and not check.follows:
            yield Finding("CAR", name, clause, f"{stated}, {_difference(check, carried[check])}", check.tonnes, labels)
        elif check.status == "within_rounding" and name == pack.result and check not in material:
            gap = as_number(check.claimed) - as_number(check.computed)
            message = (
                f"{stated}, against {show(check.computed)}. "
                f"The gap of {show_number(magnitude(gap), ',.0f' if magnitude(gap) > 10 else '')} {pack[name].unit} "
                f"is put down to rounding: the inputs as written make likely {_range(check)}."
            )
            yield Finding("note", "rounding", clause, message, gap)


def _why_unknown(pack: Pack, check: Check) -> str:
    computed = check.computed
    if type(computed) is Unknown and computed.missing:
        return f"the case lacks {listed(sorted(map(pack.label, computed.missing)), 6)}"
    if type(computed) is Unknown and computed.problems:
        return f"it rests on {listed(sorted(pack.label(at) for at, _ in computed.problems if at), 3)}, which has a CAR"
    if type(computed) is Unknown:
        return "it does not apply to this case" if check.cells else "the case has no such row"
    return "inputs are missing"


def _range(check: Check) -> str:
    return f"{show(as_number(check.likely_low))} to {show(as_number(check.likely_high))}"


def _difference(check: Check, carried: list[str]) -> str:
    if check.cause == CONTRADICTED:
        text = f"but {check.contradiction}. No rounding of the inputs excuses that. "
        text += f"It is recomputed as {show(check.computed)}."
    else:
        text = f"but is {show(check.computed)}"
        if check.likely_low is not None and check.likely_low != check.likely_high:
            text += f"; rounding allows {_range(check)}"
        text += f", and {check.contradiction}" if check.contradiction else ""
        text += ". The claim first departs here. "
        text += f"Cause: {check.cause}." if check.cause else "None of the usual suspects reproduces it."
    if carried:
        text += f" It carries into {counted(len(carried), 'other claim')}: {listed(carried, 4)}."
    return text


def from_materiality(weighed: list[Weighed], checks: list[Check]) -> Iterator[Finding]:
    """Where a claim differs, its own finding already accounts for the gap."""
    any_differs = any(check.is_wrong for check in checks)
    for entry, check, is_stated in weighed:
        if not entry["material"] or (check.is_wrong if check else any_differs):
            continue
        figure, gap, limit = entry["figure"], entry["difference"], f"{entry['threshold']:.1%}"
        subject = f"{figure} is claimed as" if check else f"The claims make {figure}"
        message = (
            f"{subject} {entry['claimed']:,.0f}, against {entry['computed']:,.0f}. That is "
            f"{'overstated' if gap > 0 else 'understated'} by more than the materiality threshold of {limit}, which no "
            "rounding excuses. Ask for the unrounded inputs and claims, or have the claim corrected."
        )
        yield Finding("CAR" if gap > 0 and is_stated else "CL", "materiality", "", message, from_float(gap), (figure,))


def from_unchecked(outside: list[Claim], checks: list[Check]) -> Iterator[Finding]:
    if years := sorted({str(claim.labels["year"]) for claim in outside}):
        message = f"Claims for {listed(years)} lie outside the period, and were not checked."
        yield (
            Finding("note", "claims", "", message)
            if checks
            else Finding("CL", "claims", "", f"{message} No other is given.")
        )
    elif not checks:
        message = "No figure is claimed, so none was compared. Give them under 'claimed:', or with --claimed FILE."
        yield Finding("note", "claims", "", message)


def from_record(against: Changes | None) -> Iterator[Finding]:
    if against and not against["stands"]:
        yield Finding("CAR", "record", "", f"The recorded result no longer stands: {listed(against['results'], 3)}.")
