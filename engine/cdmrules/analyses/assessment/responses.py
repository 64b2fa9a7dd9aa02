"""A case's responses are laid against the findings that they name."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from cdmrules.analyses.assessment.findings import Finding
from cdmrules.common.problems import suggest
from cdmrules.common.text import excerpt, fold_label, listed
from cdmrules.inputs.case import Response

UNMATCHED = "unmatched_response"


def with_responses(findings: Iterable[Finding], responses: Sequence[Response], verifying: bool) -> list[Finding]:
    """Each finding with what was said to it, and then a note for each response that names none."""
    found = list(findings)
    unmatched = [response for response in responses if not any(names(response, finding) for finding in found)]
    notes = (Finding("note", UNMATCHED, "", " ".join(_unmatched(r, found, verifying))) for r in unmatched)
    return [*(_answered(finding, responses) for finding in found), *notes]


def _answered(finding: Finding, responses: Sequence[Response]) -> Finding:
    said = [r.text + (f" (Source: {r.source})" if r.source else "") for r in responses if r.text and names(r, finding)]
    is_kept_open = any(r.keeps_open and names(r, finding) for r in responses)
    return replace(finding, response=" ".join(filter(None, (finding.response, *said))), is_kept_open=is_kept_open)


def names(response: Response, finding: Finding) -> bool:
    """Every label is needed, so that what explains one year does not excuse the next, unless `*` says that it does."""
    wanted, own = _parts(response.finding), _parts(finding.name)
    rule = _parts(finding.rule.partition("[")[0])
    if wanted[-1:] == ["*"]:
        wanted = wanted[:-1] + ["*"] * (len(own) - len(wanted) + 1)
    return (
        wanted[: len(rule)] == rule
        and len(wanted) == len(own)
        and all(part in ("*", label) for part, label in zip(wanted, own, strict=True))
    )


def _parts(name: str) -> list[str]:
    """`rule[2009, A]` may also be written `rule.2009.A`."""
    return list(filter(None, map(fold_label, re.split(r"[.,\[\]]", name))))


def _unmatched(response: Response, findings: list[Finding], verifying: bool) -> Iterator[str]:
    to = f"to '{excerpt(response.finding)}'" if response.finding else f"'{excerpt(response.text)}'"
    yield f"{response.place.short}: the response {to} matches no finding."
    requests = [finding for finding in findings if finding.is_request]
    rule = _parts(response.finding.partition("[")[0])
    if siblings := [finding.name for finding in requests if _parts(finding.rule) == rule]:
        yield f"That rule raised {listed(dict.fromkeys(siblings), 4)}."
    elif (hint := suggest(response.finding, (finding.name for finding in requests))).startswith("Did"):
        yield hint
    else:
        yield "Use the name printed with the finding, or remove the response if the finding is gone."
    if not verifying:
        yield "If only 'verify' raises the finding, the response shows there."
