"""Cases side by side, and what accounts for the differences."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Literal

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.assessment.verdict import result_total
from cdmrules.analyses.explore.compare import Comparison
from cdmrules.language.definitions import Definition
from cdmrules.language.titles import labels_title
from cdmrules.reports.content.amounts import capitalised, format_of, result_style, show_amount, signed
from cdmrules.reports.content.credited import ONLY_CREDITED, is_cut, shown_for
from cdmrules.reports.content.differences import difference_blocks, other_readings
from cdmrules.reports.document import Block, Chart, Document, Heading, Paragraph, Table, words

Amount = float | Literal["-"] | None  # a dash where a case has no such figure, and None where it is unknown
Rows = Iterator[list[str]]


def comparison_document(comparison: Comparison) -> Document:
    entries, names = comparison.entries, _names(comparison.entries)
    blocks: list[Block] = [_table(entries, names), *_chart(entries, names)]
    for difference in comparison.differences:
        before, after = difference["against"], difference["case"]
        blocks.append(Heading(names[after] + (f", against {names[before]}" if before else "")))
        blocks += difference_blocks(entries[before], entries[after], difference)
    if comparison.interpretations is not None:
        readings = other_readings(entries[0], comparison.interpretations)
        blocks += [Heading("What each other reading is worth"), readings]
    if caveats := dict.fromkeys(caveat for entry in entries for caveat in entry.caveats):
        blocks.append(Paragraph(" ".join(caveats), "note"))
    return Document("Comparison", "", blocks)


def _names(entries: list[Assessment]) -> list[str]:
    """Numbered only where two are the same."""
    names = [entry.case.name for entry in entries]
    return [f"{name} ({at})" if names.count(name) > 1 else name for at, name in enumerate(names, 1)]


def _is_alike(entry: Assessment, first: Assessment) -> bool:
    return bool(first.pack.result) and entry.pack.result == first.pack.result


def _table(entries: list[Assessment], names: list[str]) -> Table:
    rows, notes = list(_decisions(entries)), []
    if entries[0].pack.result:
        if any(entry.verdict == "not_eligible" for entry in entries):
            rows.append(["Figures below", *(_standing(entry) for entry in entries)])
        rows += [*_yearly_rows(entries), *_total_rows(entries)]
        if any(is_cut(entry.evaluation) for entry in entries):
            notes.append(ONLY_CREDITED)
        if any(entry.verdict == "not_eligible" for entry in entries):
            notes.append("A case that is not eligible earns nothing, whatever its figures.")
    return Table(["", *names], rows, " ".join(notes), side_by_side=True)


def _standing(entry: Assessment) -> str:
    return "for information only" if entry.gates and entry.verdict != "eligible" else ""


def _decisions(entries: list[Assessment]) -> Rows:
    """The verdicts, and the gates on which the cases differ."""
    yield ["Verdict", *(words(entry.verdict) for entry in entries)]
    titles = {gate: entry.pack[f"gates.{gate}"].title for entry in entries for gate in entry.gates}
    for gate, title in titles.items():
        if len(set(outcomes := [words(entry.gates.get(gate, "-")) for entry in entries])) > 1:
            yield [title, *outcomes]


def _with_unit(figure: Definition, suffix: str = "") -> str:
    return figure.title + suffix + (f" ({figure.unit})" if figure.unit else "")


def _yearly_rows(entries: list[Assessment]) -> Rows:
    result = entries[0].pack[entries[0].pack.result]

    def by_label(entry: Assessment) -> dict[str, Amount]:
        cells = entry.evaluation.cells(result.name) if _is_alike(entry, entries[0]) else []
        return {
            labels_title(entry.pack, cell): _amount(entry.evaluation.value(*shown_for(entry.evaluation, cell)))
            for cell in cells
            if cell[1] and None not in cell[1]
        }

    yearly = list(map(by_label, entries))
    if labels := sorted({label for own in yearly for label in own}):
        yield [_with_unit(result), *("" for _ in entries)]
    for label in labels:
        yield [label, *(_shown(own.get(label, "-"), format_of(result)) for own in yearly)]


def _total_rows(entries: list[Assessment]) -> Rows:
    first, pack = entries[0], entries[0].pack
    whole: list[Amount] = [_amount(result_total(e.evaluation)) if _is_alike(e, first) else "-" for e in entries]
    rates = [name for name in pack.headline if pack[name].per and "/" in pack[name].unit]  # which have no total
    for name in [*(name for name in pack.headline if name not in (pack.result, *rates)), pack.result]:
        totals: list[Amount] = [
            _amount(e.evaluation.credited_total(e.evaluation.cells(name)))
            if _is_alike(e, first) and name in e.pack.definitions
            else "-"
            for e in entries
        ]
        label = _with_unit(pack[name], ", total" if pack[name].per else "")
        yield [label, *(_shown(total, format_of(pack[name])) for total in totals)]
    spec = format_of(pack[pack.result])
    if whole != totals:
        yield [_with_unit(pack[pack.total]), *(_shown(total, spec) for total in whole)]
    if len(entries) > 1:
        earned: list[Amount] = [
            "-" if e.verdict == "not_eligible" else own for e, own in zip(entries, whole, strict=True)
        ]
        yield ["Against the first", "", *(gap(own, earned[0], spec) for own in earned[1:])]


def _chart(entries: list[Assessment], names: list[str]) -> Iterator[Block]:
    """What is not eligible gets no bar."""
    alike = {name: entry for name, entry in zip(names, entries, strict=True) if _is_alike(entry, entries[0])}
    drawn = {name: entry for name, entry in alike.items() if entry.verdict != "not_eligible"}
    if drawn:
        style = result_style(entries[0].pack)
        labels = [name + (" (undetermined)" if e.verdict == "undetermined" else "") for name, e in drawn.items()]
        totals = [_amount(result_total(entry.evaluation)) for entry in drawn.values()]
        yield Chart(capitalised(style.caption), labels, {"": totals}, format=style.format)
    if rest := [name for name in alike if name not in drawn]:
        yield Paragraph(f"Not eligible, and so earning nothing: {'; '.join(rest)}.", "bad")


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
