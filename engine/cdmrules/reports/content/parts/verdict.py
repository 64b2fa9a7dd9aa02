"""The verdict and its reasons: gates, rules, findings, and what is still missing."""

from collections.abc import Iterable, Iterator

from cdmrules.analyses.assessment.findings import Finding
from cdmrules.analyses.assessment.reasons import RuleResult
from cdmrules.common.text import counted, listed, show_number
from cdmrules.language.definitions import Gate, Rule
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import TONES, Block, Item, Items, Paragraph, words


def verdict(subject: Subject) -> Iterator[Block]:
    assessment = subject.assessment
    why = deciding_gates(assessment.verdict, assessment.gates)
    yield Paragraph(f"Verdict: {words(assessment.verdict).upper()}{why}", TONES[assessment.verdict])
    if period := assessment.case.period:
        yield Paragraph(f"Period: {period[0]} to {period[1]}.")
    if assessment.caveats:
        yield Paragraph(" ".join(assessment.caveats), "note")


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
        yield finding_items(((finding.kind, finding) for finding in found), subject.pack.result_unit)


def finding_items(tagged: Iterable[tuple[str, Finding]], unit: str) -> Items:
    items = []
    for tag, finding in tagged:
        effect = f"Effect: {show_number(finding.tonnes, '+,.0f')} {unit}." if finding.tonnes else ""
        detail = " ".join(filter(None, (effect, finding.clause and f"[{finding.clause}]")))
        items.append(Item(tag, finding.message, detail, TONES.get(finding.kind, "")))
    return Items(items)


def missing(subject: Subject) -> Iterator[Block]:
    if paths := subject.assessment.missing:
        yield Paragraph(
            f"{counted(len(paths), 'input')} could still change the result. Giving these may call for more."
        )
        titles = {subject.pack.label(cell): subject.pack[cell[0]].title for cell in subject.assessment.open_inputs}
        yield Items([Item("-", f"{path}: {titles[path]}") for path in paths])
