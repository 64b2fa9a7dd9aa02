"""Findings: requests for corrective action (CAR), for clarification (CL) and for later action (FAR), and notes."""

import re
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from cdmrules.analyses.assessment.reasons import inputs_under, rule_result
from cdmrules.analyses.assessment.results import FindingJson, OpenFindings, Status, Verdict
from cdmrules.analyses.assessment.verdict import EXIT_CODES
from cdmrules.analyses.numbers import json_amount, known
from cdmrules.common.text import Number, listed
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Note
from cdmrules.language.definitions import Rule
from cdmrules.language.pack import Pack
from cdmrules.language.titles import cell_title
from cdmrules.language.values import Cell, Unknown

KINDS = ("CAR", "CL", "FAR", "note")
AUDITORS_OWN = "auditor"  # in place of a rule, for a finding that the auditor wrote


@dataclass
class Finding:
    kind: str
    rule: str
    clause: str
    message: str
    tonnes: Number | None = None
    labels: tuple[str, ...] = ()  # of the year or row that it is about
    mark: str = ""  # tells apart those that have no labels
    response: str = ""
    is_closed: bool = False  # by the auditor who raised it, or by a change to the case
    is_kept_open: bool = False  # by the auditor's conclusion, in spite of a response

    @property
    def name(self) -> str:
        """Like `supply_balance[2009]`, by which a response names it."""
        labels = ", ".join(filter(None, (*self.labels, self.mark)))
        return f"{self.rule}[{labels}]" if labels else self.rule

    @property
    def is_request(self) -> bool:
        return self.kind != "note"

    @property
    def status(self) -> Status | None:
        """No response closes a CAR. A note asks for nothing."""
        if not self.is_request:
            return None
        if self.is_closed:
            return "closed"
        return "answered" if self.response and self.kind != "CAR" and not self.is_kept_open else "open"

    def to_dict(self) -> FindingJson:
        return {
            "kind": self.kind,
            "rule": self.rule,
            "clause": self.clause,
            "message": self.message,
            "name": self.name,
            "tonnes": json_amount(self.tonnes),
            "status": self.status,
            "response": self.response or None,
        }


def count_open(findings: Iterable[Finding]) -> OpenFindings:
    kinds = Counter(finding.kind for finding in findings if finding.status == "open")
    return {"CAR": kinds["CAR"], "CL": kinds["CL"]}


def exit_code(verdict: Verdict, still_open: OpenFindings, strict: bool) -> int:
    return 1 if strict and any(still_open.values()) else EXIT_CODES[verdict]


def from_note(note: Note) -> Finding:
    """A request from reading the files is marked by what it says, so that a response lapses when the facts change."""
    facts = re.sub(r":\d+", "", note.message)  # a line's number is no fact
    mark = f"{zlib.crc32(facts.encode('utf-8', 'replace')) % 100_000:05}" if note.kind != "note" else ""
    return Finding(note.kind, note.rule, "", f"{note.message} {note.advice}".rstrip(), mark=mark)


def labels_of(cell: Cell) -> tuple[str, ...]:
    return tuple(str(label) for label in cell[1] if label not in ("", None))


def gravest_first(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: KINDS.index(finding.kind))


def finding_rules(pack: Pack, audit: bool) -> list[Rule]:
    """The rules that raise findings: in a verification only, or else always."""
    return [rule for rule in pack.all(Rule) if rule.spec.finding in KINDS and rule.spec.audit == audit]


def from_rules(evaluation: Evaluation, audit: bool) -> Iterator[Finding]:
    for rule in finding_rules(evaluation.pack, audit):
        raised, shared = set(), [rule.axes.index(axis) for axis in rule.spec.once_per or rule.axes]
        for cell in evaluation.cells(rule.name):
            if evaluation.outcome(cell) == "fail" and (labels := tuple(cell[1][at] for at in shared)) not in raised:
                raised.add(labels)
                scope = evaluation.scope_of(rule, cell[1])
                tonnes = known(evaluation.run(rule.tonnes, scope)) if rule.tonnes else None
                reason = rule_result(evaluation, cell).reason
                yield Finding(str(rule.spec.finding), rule.name, rule.clause, reason, tonnes, labels_of(cell))


def from_problems(evaluation: Evaluation, unknown: Unknown) -> Iterator[Finding]:
    """Findings for what cannot be computed, such as a division by zero. They name inputs that are 0 first."""
    pack = evaluation.pack
    for at, text in sorted(unknown.problems, key=str):
        assert at is not None
        if isinstance(pack[at[0]], Rule) and evaluation.outcome(at) == "fail":
            continue  # the rule that withholds the figure speaks for itself
        inputs = inputs_under(evaluation, at)
        suspects = [cell for cell in inputs if evaluation.value(*cell) == 0] or inputs
        message = f"{cell_title(pack, at)} cannot be computed: {text}. Check {listed(map(pack.label, suspects))}."
        yield Finding("CAR", text.replace(" ", "_"), pack[at[0]].clause, message, labels=(at[0], *labels_of(at)))
