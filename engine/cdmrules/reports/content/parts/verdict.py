"""The verdict and its reasons: gates, rules, findings, and what is still missing."""

import re
from collections import Counter
from collections.abc import Iterator

from cdmrules.analyses.assessment.findings import AUDITORS_OWN, Finding, count_open
from cdmrules.analyses.assessment.reasons import RuleResult
from cdmrules.analyses.assessment.results import OpenFindings
from cdmrules.analyses.assessment.unread import UNREAD
from cdmrules.common.text import counted, listed, show_number
from cdmrules.inputs.case import Case
from cdmrules.inputs.cases.responses import takes_responses
from cdmrules.language.definitions import Definition, Gate, Rule
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.pack import Pack
from cdmrules.language.titles import cell_title, in_sentence, label_titles
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import TONES, Block, Item, Items, Paragraph, Table, words

NEXT_INPUTS = 4  # that the first screen asks for
FEW_UNDECIDED = 3
FINDINGS_CAPTION = "Findings. A CAR asks for a correction, a CL for a clarification, and a FAR for later action."
MET = {"pass": "Yes", "fail": "No", "unknown": "Undecided"}


def verdict(subject: Subject) -> Iterator[Block]:
    yield verdict_line(subject)
    yield from () if subject.is_final else basis(subject)


def software(subject: Subject) -> Iterator[Block]:
    """What the final copy says in place of the working copy's first page."""
    assessment = subject.assessment
    if subject.is_final:
        from importlib.metadata import version  # which is slow to load

        texts = f" They follow {'; '.join(assessment.texts_followed)}." if assessment.texts_followed else ""
        yield Paragraph(f"The figures were calculated with cdmrules {version('cdmrules')}.{texts}")
        yield from [Paragraph(" ".join(assessment.caveats))] if assessment.caveats else ()


def verdict_line(subject: Subject) -> Paragraph:
    assessment = subject.assessment
    outcomes = {in_sentence(gate.title): assessment.gates[gate.short_name] for gate in subject.pack.all(Gate)}
    why = "" if subject.is_brief else deciding_gates(assessment.verdict, outcomes)  # there the gates follow at once
    doubts = list(_doubts(subject))
    line = "; ".join([f"Verdict: {words(assessment.verdict).upper()}{why}", *doubts])
    return Paragraph(line, "open" if doubts and TONES[assessment.verdict] == "good" else TONES[assessment.verdict])


def basis(subject: Subject) -> Iterator[Block]:
    """What the verdict covers, and which texts it follows."""
    assessment = subject.assessment
    if period := assessment.case.period:
        yield Paragraph(f"Period: {period[0]} to {period[1]}.")
    if left_out := _left_out(assessment.case):
        yield Paragraph(left_out if subject.is_handed_in else f"{left_out} 'cdmrules read' says which.", "note")
    texts = [_short_name(text) if subject.is_brief else text for text in assessment.texts_followed]
    notes = [f"Follows {'; '.join(texts)}." if texts else "", " ".join(assessment.caveats)]
    for note in filter(None, [" ".join(notes).strip()] if subject.is_brief else notes):
        yield Paragraph(note, "note")


def _short_name(source: str) -> str:
    """A text that is named by its version needs no description."""
    name = source.partition(", ")[0]
    return name if re.search(r" v\d[\d.]*$", name) else source


def _left_out(case: Case) -> str:
    rows = sum(len(account.rows_left_out) for account in case.accounts)
    columns = sum(len(account.columns_left_out) for account in case.accounts)
    parts = [counted(number, noun) for number, noun in ((rows, "row"), (columns, "column")) if number]
    return f"Left out of its files: {' and '.join(parts)}." if parts else ""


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


def results_in(subject: Subject, gate: Definition) -> list[RuleResult]:
    """The results of a gate's rules that apply."""
    own = (result for result in subject.assessment.rules if subject.pack.get(Rule, result.cell[0]).gate == gate.name)
    return [result for result in own if result.outcome != "not_applicable"]


def _unfolded(subject: Subject, results: list[RuleResult]) -> list[RuleResult]:
    """Each failure, and the undecided rules while they are few."""
    are_few = sum(result.outcome == "unknown" for result in subject.assessment.rules) <= FEW_UNDECIDED
    outcomes = Counter(result.outcome for result in results)
    subject.folded["requirement", " met"] += outcomes["pass"]
    subject.folded["requirement", " undecided"] += 0 if are_few else outcomes["unknown"]
    return [result for result in results if result.outcome == "fail" or (are_few and result.outcome == "unknown")]


def rules_of(subject: Subject, gate_names: list[str]) -> Iterator[Block]:
    pack, assessment = subject.pack, subject.assessment
    for gate in (pack[name] for name in gate_names):
        results = results_in(subject, gate)
        if subject.is_handed_in:
            yield from _conditions(subject, gate, results)
            continue
        items = list(map(_rule_item, _unfolded(subject, results) if subject.is_brief else results))
        lead = f"{gate.title}: {assessment.gates[gate.short_name].upper()}"
        if items:
            yield Paragraph(lead, "lead")
            yield Items(items)
        elif not subject.is_brief:
            yield Paragraph(f"{lead} (no requirement applies to this case)", "lead")


def _conditions(subject: Subject, gate: Definition, results: list[RuleResult]) -> Iterator[Block]:
    """Each condition beside how the case meets it, and then what they come to."""
    outcome = subject.assessment.gates[gate.short_name]
    if not results or outcome == "not_applicable":
        yield Paragraph(f"{gate.title}: no condition applies to this case.")
        return
    rows = [[_condition(subject.pack, result), _position(result), MET[result.outcome]] for result in results]
    yield Table(["Condition", "How the project stands", "Met"], rows, f"{gate.title}: the conditions")
    yield Paragraph(f"{gate.title}: {_tally(Counter(result.outcome for result in results))}.", "lead")


def _condition(pack: Pack, result: RuleResult) -> str:
    labels = ", ".join(label for label in label_titles(pack, result.cell) if label != "all")
    return result.title + (f": {labels}" if labels else "") + (f" ({result.clause})" if result.clause else "")


def _position(result: RuleResult) -> str:
    """A rule with no wording of its own would only repeat its title."""
    plain = {f"Met: {result.title}.": "This is so.", f"Not met: {result.title}.": "This is not so."}
    return plain.get(result.reason, result.reason)


def _tally(outcomes: Counter[str]) -> str:
    failed, undecided, total = outcomes["fail"], outcomes["unknown"], outcomes.total()
    if total == 1:
        return "the condition " + ("is not met" if failed else "cannot yet be decided" if undecided else "is met")
    if not failed and not undecided:
        return "every condition is met"
    parts = [f"{failed} {'is' if failed == 1 else 'are'} not met"] if failed else []
    parts += [f"{undecided} cannot yet be decided"] if undecided else []
    return f"of the {total} conditions, {' and '.join(parts)}"


def _rule_item(result: RuleResult) -> Item:
    text = f"{result.title}. {result.reason}" if result.outcome == "unknown" else result.reason
    return Item(words(result.outcome), text, f"[{result.clause}]", TONES.get(result.outcome, ""))


def findings(subject: Subject) -> Iterator[Block]:
    hints = ("claims", UNREAD) if subject.is_handed_in else ("claims",)  # for the one who types the case
    if found := [own for own in subject.findings if own.is_request or own.rule not in hints]:
        if subject.is_handed_in:
            rows = [[own.kind, _finding_text(own, subject.pack.result_unit), own.clause] for own in found]
            yield Table(["Kind", "Finding", "Clause"], rows, FINDINGS_CAPTION)
        else:
            yield from finding_blocks([(finding.kind, finding) for finding in found], subject.pack)


def _finding_text(finding: Finding, unit: str) -> str:
    return f"{with_response(finding)} {amount_at_stake(finding, unit)}".strip()


def amount_at_stake(finding: Finding, unit: str) -> str:
    amount = magnitude(finding.tonnes or 0)
    return f"At stake: {show_number(amount, ',.0f' if amount >= 10 else '.2f')} {unit}".strip() + "." if amount else ""


def finding_blocks(tagged: list[tuple[str, Finding]], pack: Pack) -> Iterator[Block]:
    yield Items([_finding_item(tag, finding, pack.result_unit) for tag, finding in tagged])
    unanswered = [finding for _, finding in tagged if finding.kind == "CL" and finding.status == "open"]
    unanswered = [finding for finding in unanswered if finding.rule != AUDITORS_OWN]
    if unanswered and takes_responses(pack):
        example = f"{unanswered[0].name}: YOUR EXPLANATION"
        yield Paragraph(f"A CL can be answered in the case, under 'responses:', like this: {example}", "note")


def _finding_item(tag: str, finding: Finding, unit: str) -> Item:
    details = (
        amount_at_stake(finding, unit),
        f"Name: {finding.name}." if finding.is_request else "",
        finding.clause and f"[{finding.clause}]",
    )
    tone = "good" if finding.status in ("answered", "closed") else TONES.get(finding.kind, "")
    return Item(tag, with_response(finding), " ".join(filter(None, details)), tone)


def with_response(finding: Finding) -> str:
    if finding.is_closed:
        return f"Closed. {finding.message}" + (f" Response: {finding.response}" if finding.response else "")
    if finding.status == "answered":
        return f"Answered. {finding.message} Response: {finding.response}"
    stays = " (a CAR stays open until it is corrected)" if finding.kind == "CAR" else ""
    return f"{finding.message} Response{stays}: {finding.response}" if finding.response else finding.message


def missing(subject: Subject) -> Iterator[Block]:
    """A brief report has asked for the first of them already."""
    if (paths := subject.assessment.missing) and not subject.is_brief:
        yield Paragraph(
            f"{counted(len(paths), 'input')} could still change the result. Giving these may call for more."
        )
        yield inputs_to_give(subject, paths)


def inputs_to_give(subject: Subject, paths: list[str]) -> Items:
    titles = {subject.pack.label(cell): cell_title(subject.pack, cell) for cell in subject.assessment.open_inputs}
    return Items([Item("-", f"{titles[path]}: {path}") for path in paths])
