"""The verdict and its reasons: gates, rules, findings, and what is still missing."""

from collections.abc import Iterator

from cdmrules.analyses.assessment.findings import Finding, count_open
from cdmrules.analyses.assessment.reasons import RuleResult
from cdmrules.analyses.assessment.results import OpenFindings
from cdmrules.common.text import counted, listed, show_number
from cdmrules.inputs.case import Case
from cdmrules.inputs.cases.responses import takes_responses
from cdmrules.language.definitions import Gate, Rule
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.pack import Pack
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import TONES, Block, Item, Items, Paragraph, words


def verdict(subject: Subject) -> Iterator[Block]:
    assessment = subject.assessment
    why = deciding_gates(assessment.verdict, assessment.gates)
    doubts = list(_doubts(subject))
    line = "; ".join([f"Verdict: {words(assessment.verdict).upper()}{why}", *doubts])
    yield Paragraph(line, "open" if doubts and TONES[assessment.verdict] == "good" else TONES[assessment.verdict])
    if period := assessment.case.period:
        yield Paragraph(f"Period: {period[0]} to {period[1]}.")
    if left_out := _left_out(assessment.case):
        yield Paragraph(left_out, "note")
    if assessment.texts_followed:
        yield Paragraph(f"Follows {'; '.join(assessment.texts_followed)}.", "note")
    if assessment.caveats:
        yield Paragraph(" ".join(assessment.caveats), "note")


def _left_out(case: Case) -> str:
    rows = sum(len(account.rows_left_out) for account in case.accounts)
    columns = sum(len(account.columns_left_out) for account in case.accounts)
    parts = [counted(number, noun) for number, noun in ((rows, "row"), (columns, "column")) if number]
    return f"Left out of its files: {' and '.join(parts)}. 'cdmrules read' says which." if parts else ""


def _doubts(subject: Subject) -> Iterator[str]:
    """What a reader who stops at the verdict must still know."""
    if still_open := open_findings(count_open(subject.findings)):
        yield f"{still_open} open"
    if unknown := subject.assessment.unknown_figures:
        results = {cell for cell in subject.headline_cells if cell[0] == subject.pack.result}
        yield "figures unknown" if results <= set(unknown) else "some figures unknown"


def open_findings(counts: OpenFindings) -> str:
    return " and ".join(counted(counts[kind], kind) for kind in ("CAR", "CL") if counts[kind])


def deciding_gates(verdict: str, outcomes: dict[str, str]) -> str:
    failed, still_open = (listed(g for g, own in outcomes.items() if own == wanted) for wanted in ("fail", "unknown"))
    if verdict == "not_eligible":
        return f" (fails: {failed})"
    return f" (open: {still_open})" if verdict == "undetermined" and still_open else ""


def gates(subject: Subject) -> Iterator[Block]:
    return rules_of(subject, [gate.name for gate in subject.pack.all(Gate)])


def rules_of(subject: Subject, gate_names: list[str]) -> Iterator[Block]:
    pack, assessment = subject.pack, subject.assessment
    for gate in (pack[name] for name in gate_names):
        own = (result for result in assessment.rules if pack.get(Rule, result.cell[0]).gate == gate.name)
        items = [_rule_item(result) for result in own if result.outcome != "not_applicable"]
        lead = f"{gate.title}: {assessment.gates[gate.short_name].upper()}"
        if items:
            yield Paragraph(lead, "lead")
            yield Items(items)
        else:
            yield Paragraph(f"{lead} (no requirement applies to this case)", "lead")


def _rule_item(result: RuleResult) -> Item:
    text = f"{result.title}. {result.reason}" if result.outcome == "unknown" else result.reason
    return Item(words(result.outcome), text, f"[{result.clause}]", TONES.get(result.outcome, ""))


def findings(subject: Subject) -> Iterator[Block]:
    if found := subject.assessment.findings:
        yield from finding_blocks([(finding.kind, finding) for finding in found], subject.pack)


def finding_blocks(tagged: list[tuple[str, Finding]], pack: Pack) -> Iterator[Block]:
    yield Items([_finding_item(tag, finding, pack.result_unit) for tag, finding in tagged])
    unanswered = [finding for _, finding in tagged if finding.kind == "CL" and finding.status == "open"]
    if unanswered and takes_responses(pack):
        example = f"{unanswered[0].name}: YOUR EXPLANATION"
        yield Paragraph(f"A CL can be answered in the case, under 'responses:', like this: {example}", "note")


def _finding_item(tag: str, finding: Finding, unit: str) -> Item:
    at_stake = magnitude(finding.tonnes or 0)
    details = (
        f"At stake: {show_number(at_stake, ',.0f' if at_stake >= 10 else '.2f')} {unit}".strip() + "."
        if at_stake
        else "",
        f"Name: {finding.name}." if finding.is_request else "",
        finding.clause and f"[{finding.clause}]",
    )
    tone = "good" if finding.status == "answered" else TONES.get(finding.kind, "")
    return Item(tag, with_response(finding), " ".join(filter(None, details)), tone)


def with_response(finding: Finding) -> str:
    if finding.status == "answered":
        return f"Answered. {finding.message} Response: {finding.response}"
    stays = " (a CAR stays open until it is corrected)" if finding.kind == "CAR" else ""
    return f"{finding.message} Response{stays}: {finding.response}" if finding.response else finding.message


def missing(subject: Subject) -> Iterator[Block]:
    if paths := subject.assessment.missing:
        yield Paragraph(
            f"{counted(len(paths), 'input')} could still change the result. Giving these may call for more."
        )
        titles = {subject.pack.label(cell): subject.pack[cell[0]].title for cell in subject.assessment.open_inputs}
        yield Items([Item("-", f"{path}: {titles[path]}") for path in paths])
