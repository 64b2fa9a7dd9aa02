"""Cases side by side, and what accounts for the differences."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Literal, NamedTuple

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.verdict import result_total
from cdmrules.analyses.explore.compare import Comparison
from cdmrules.analyses.explore.results import Difference, OtherReading
from cdmrules.reports.content.amounts import ResultStyle, format_of, result_style, show_amount, signed
from cdmrules.reports.content.credited import ONLY_CREDITED, is_cut, shown_for
from cdmrules.reports.document import Block, Chart, Document, Heading, Item, Items, Paragraph, Table, words

Amount = float | Literal["-"] | None  # a dash where a case has no such figure, and None where it is unknown


class Line(NamedTuple):
    """One figure across the cases."""

    label: str
    amounts: list[Amount]
    format: str


def comparison_document(comparison: Comparison) -> Document:
    entries, first = comparison.entries, comparison.entries[0]
    cases = {_number(index): entry for index, entry in enumerate(entries)}
    style = result_style(first.pack)
    blocks: list[Block] = [Items([Item(number, entry.case.name) for number, entry in cases.items()]), _decisions(cases)]
    if first.pack.result:
        alike = {number: entry for number, entry in cases.items() if entry.pack.result == first.pack.result}
        blocks += [Heading("Figures"), *_figures(alike, style)]
    for difference in comparison.differences:
        blocks.append(Heading(f"From {_number(difference['against'])} to {_number(difference['case'])}"))
        blocks.append(_causes(difference, result_style(entries[difference["case"]].pack)))
    if comparison.interpretations is not None:
        blocks += [Heading("What each other reading is worth"), _other_readings(comparison.interpretations, style)]
    if caveats := dict.fromkeys(caveat for entry in entries for caveat in entry.caveats):
        blocks.append(Paragraph(" ".join(caveats), "note"))
    return Document("Comparison", "", blocks)


def _number(index: int) -> str:
    return f"({index + 1})"


def _decisions(cases: dict[str, Assessment]) -> Table:
    """The verdicts, the gates on which the cases differ, and the figures that are words."""
    entries = list(cases.values())
    rows = [["Verdict", *(words(entry.verdict) for entry in entries)]]
    for gate in dict.fromkeys(gate for entry in entries for gate in entry.gates):
        if len(set(outcomes := [entry.gates.get(gate, "-") for entry in entries])) > 1:
            rows.append([f"Gate {gate}", *outcomes])
    for name, value in entries[0].values.items():
        own_type = entries[0].pack[name].type
        if isinstance(value, str) and own_type and own_type.kind == "text":
            rows.append([name, *(entry.shown((name, ())) if name in entry.values else "-" for entry in entries)])
    return Table(["", *cases], rows)


def _figures(cases: dict[str, Assessment], style: ResultStyle) -> Iterator[Block]:
    base, *others = cases
    entries = list(cases.values())
    note = ONLY_CREDITED if any(is_cut(entry.evaluation) for entry in entries) else ""
    lines = [*_yearly_lines(entries, style.format), *_total_lines(entries)]
    yield Table(["", *cases], [[label, *(_shown(a, spec) for a in amounts)] for label, amounts, spec in lines], note)
    if others:
        rows = [[label, *(gap(a, amounts[0], spec) for a in amounts[1:])] for label, amounts, spec in lines]
        yield Table(["", *others], rows, f"Differences from {base}.")
    labels = [
        f"{number} {words(entry.verdict)}" if entry.verdict in ("not_eligible", "undetermined") else number
        for number, entry in cases.items()
    ]
    totals = [_amount(result_total(entry.evaluation)) for entry in entries]
    yield Chart(style.caption[0].upper() + style.caption[1:], labels, {"": totals}, format=style.format)


def _yearly_lines(entries: list[Assessment], spec: str) -> list[Line]:
    pack = entries[0].pack

    def by_label(entry: Assessment) -> dict[str, Amount]:
        cells = (cell for cell in entry.evaluation.cells(pack.result) if cell[1] and None not in cell[1])
        return {pack.label(cell): _amount(entry.evaluation.value(*shown_for(entry.evaluation, cell))) for cell in cells}

    yearly = list(map(by_label, entries))
    labels = sorted({label for own in yearly for label in own})
    return [Line(label, [own.get(label, "-") for own in yearly], spec) for label in labels]


def _total_lines(entries: list[Assessment]) -> Iterator[Line]:
    pack = entries[0].pack
    for name in dict.fromkeys([*pack.headline, pack.result]):
        totals: list[Amount] = [
            _amount(e.evaluation.total(e.evaluation.cells(e.pack.credited(name))))
            if name in e.pack.definitions
            else "-"
            for e in entries
        ]
        yield Line(f"{name}, total" if pack[name].per else name, totals, format_of(pack[name]))
        if name == pack.result and (whole := [_amount(result_total(e.evaluation)) for e in entries]) != totals:
            yield Line(pack[pack.total].title, list(whole), format_of(pack[name]))


def _amount(value: object) -> float | None:
    if isinstance(value, Fraction):
        return float(value)
    return value if isinstance(value, int | float) else None


def _shown(amount: Amount, spec: str) -> str:
    return amount if isinstance(amount, str) else show_amount(amount, spec)


def gap(amount: Amount, base: Amount, spec: str) -> str:
    if isinstance(amount, str) or isinstance(base, str):
        return "-"
    return show_amount(None if amount is None or base is None else amount - base, signed(spec))


def _causes(difference: Difference, style: ResultStyle) -> Block:
    if not difference["causes"]:
        return Paragraph("No input differs.")
    spec = signed(style.format)
    rows = [[cause["input"], cause["change"], show_amount(cause["effect"], spec)] for cause in difference["causes"]]
    rows.append(["Total", "", show_amount(difference["difference"], spec)])
    caption = f"Effect on {style.caption}, with the changes made in this order."
    return Table(["Input", "Change", "Effect"], rows, caption, has_total=True)


def _other_readings(readings: list[OtherReading], style: ResultStyle) -> Block:
    if not readings:
        return Paragraph("This pack has no options.")
    spec = signed(style.format)
    rows = [
        [r["option"], r["current"], r["choice"], words(r["verdict"] or "refused"), show_amount(r["difference"], spec)]
        for r in readings
    ]
    return Table(["Option", "Now", "Other reading", "Verdict", "Effect"], rows, f"Effect on {style.caption} of (1).")
