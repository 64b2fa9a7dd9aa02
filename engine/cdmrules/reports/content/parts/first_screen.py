"""What a reader needs first: the verdict, the result, a line for each gate, and what to do next."""

import re
from collections.abc import Iterator

from cdmrules.analyses.assessment.findings import count_open
from cdmrules.analyses.assessment.reasons import RuleResult
from cdmrules.common.text import counted
from cdmrules.evaluation.display import show
from cdmrules.inputs.cases.responses import takes_responses
from cdmrules.language.definitions import Gate, Rule
from cdmrules.language.values import Unknown, merged, plain
from cdmrules.reports.content.amounts import SUMMABLE, format_of
from cdmrules.reports.content.parts import verdict
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import TONES, Block, Item, Items, Paragraph, words

GATE_LINE = 140  # characters: two lines of a terminal


def first_screen(subject: Subject) -> Iterator[Block]:
    yield verdict.verdict_line(subject)
    if result := _result_line(subject):
        yield Paragraph(result, "lead")
    if lines := [_gate_line(subject, gate) for gate in subject.pack.all(Gate)]:
        yield Items(lines)
    yield from _next_steps(subject)


def _result_line(subject: Subject) -> str:
    """The credits, or else the result: in total if it is an amount, else its latest value."""
    pack, evaluation, assessment = subject.pack, subject.evaluation, subject.assessment
    name = next((own for own in reversed(pack.headline) if own in pack.manifest.credits), pack.result)
    if not name or not (keys := evaluation.keys(figure := pack[name])):
        return ""
    total = pack.total if name == pack.result else pack.credited(name)
    earning = [key for key in keys if evaluation.value(pack.credited(name), key) != 0] or keys
    years = sorted(str(key[figure.axes.index("year")]) for key in earning) if "year" in figure.axes else []
    if len(keys) == 1 or format_of(figure) == SUMMABLE or not pack[total].axes:
        value = plain(evaluation.credited_total(None if name == pack.result else evaluation.cells(name)))
    elif figure.axes == ["year"]:
        value, years = evaluation.value(name, keys[-1]), [str(keys[-1][0])]
    else:
        return ""
    if isinstance(value, Unknown):
        return ""
    span = "" if not years else f" in {years[0]}" if years[0] == years[-1] else f" from {years[0]} to {years[-1]}"
    amount = f"{show(value, format_of(figure))} {figure.unit}".strip()
    doubt = " (for information only)" if assessment.gates and assessment.verdict != "eligible" else ""
    return f"{figure.title}: {amount}{span}{doubt}"


def _gate_line(subject: Subject, gate: Gate) -> Item:
    outcome = subject.assessment.gates[gate.short_name]
    reason = _telling_reason(subject, gate, outcome, verdict.results_in(subject, gate))
    text = reason if reason.startswith(f"{gate.title}:") else f"{gate.title}: {reason}"
    return Item(words(outcome), _whole_sentences(text), tone=TONES.get(outcome, ""))


def _whole_sentences(text: str) -> str:
    """As many sentences as fit, and always the first. A failure follows in full."""
    ends = [found.end() for found in re.finditer(r"\.(?= [A-Z])", text)] + [len(text)]
    return text[: max((end for end in ends if end <= GATE_LINE), default=ends[0])]


def _telling_reason(subject: Subject, gate: Gate, outcome: str, results: list[RuleResult]) -> str:
    deciding = [result for result in results if result.outcome == outcome]
    if not deciding:
        return "No requirement applies to this case."
    if outcome == "fail":
        return deciding[0].reason + (f" And {len(deciding) - 1} more." if deciding[1:] else "")
    if outcome == "unknown":
        waits_for = merged([subject.evaluation.value(*result.cell) for result in deciding]).missing
        if len(deciding) == 1 and len(waits_for) < 3:
            return deciding[0].reason
        return f"{counted(len(deciding), 'requirement')} cannot be decided yet."
    if gate.summary and (summary := subject.text(gate.summary, {}).strip()):
        return summary
    worded = [result for result in deciding if subject.pack.get(Rule, result.cell[0]).reason]
    with_figures = [result for result in worded if any(map(str.isdigit, result.reason))]
    return (with_figures or worded or deciding)[-1].reason


def _most_varied(paths: list[str]) -> list[str]:
    """The few to name. One column's rows must not crowd out another column, which may make them needless."""
    first_of_column = {(path.partition(".")[0], path.rpartition(".")[2]): path for path in reversed(paths)}
    firsts = set(first_of_column.values())
    chosen = set(sorted(paths, key=lambda path: path not in firsts)[: verdict.NEXT_INPUTS])
    return [path for path in paths if path in chosen]


def _next_steps(subject: Subject) -> Iterator[Block]:
    assessment, still_open = subject.assessment, count_open(subject.findings)
    steps = (
        ["see what fails, under Requirements, and then 'What it would take'"]
        if assessment.verdict == "not_eligible"
        else []
    )
    if still_open["CAR"]:
        steps.append(f"correct {counted(still_open['CAR'], 'error')} (CAR) under Findings")
    if still_open["CL"]:
        verb = "answer" if takes_responses(subject.pack) else "clear up"
        steps.append(f"{verb} {counted(still_open['CL'], 'request')} for clarification (CL) under Findings")
    paths = assessment.missing
    first = _most_varied(paths)
    if paths:
        rest = f" ({len(first)} of {len(paths)}; --full lists all)" if len(paths) > len(first) else ""
        steps.append(f"give {'these' if paths[1:] else 'this'} in the case{rest}")
    elif not steps and assessment.verdict == "undetermined":
        steps.append("'cdmrules explain' with the name 'verdict' shows what cannot be decided")
    advice = "; ".join(steps) or "nothing is open. 'cdmrules report' writes the documents and the workbook"
    yield Paragraph(f"Next: {advice}.", "lead")
    if first:
        yield verdict.inputs_to_give(subject, first)
