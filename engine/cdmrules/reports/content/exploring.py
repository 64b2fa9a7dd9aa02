"""Documents and CSV for comparisons, sweeps and portfolios."""

import csv
import io
from collections import Counter
from collections.abc import Iterator
from typing import Any

from cdmrules.analyses.assess import Assessment, result_total
from cdmrules.analyses.explore.compare import Comparison
from cdmrules.common.text import counted, listed
from cdmrules.evaluation.display import as_json, show
from cdmrules.reports.document import Block, Chart, Document, Heading, Item, Items, Paragraph, Table, words

_STATISTICS = ("mean", "sd", "p2_5", "p50", "p97_5")


def _figure(value: Any, spec: str = "") -> str:
    return "unknown" if value is None else show(value, spec)


def _result_style(assessment: Assessment) -> tuple[str, str, str]:
    """The result's caption, its format, and the format of a difference in it."""
    if not assessment.pack.result:
        return "the result", "", ""
    figure = assessment.pack[assessment.pack.result]
    spec = figure.spec.format
    return (
        f"{'total ' * bool(figure.per)}{figure.name}{f' ({figure.unit})' * bool(figure.unit)}",
        spec,
        spec and "+" + spec,
    )


def comparison_document(comparison: Comparison) -> Document:
    entries, first = comparison.entries, comparison.entries[0]
    numbers = [f"({number})" for number in range(1, len(entries) + 1)]
    caption, spec, signed = _result_style(first)
    rows = [["Verdict", *(words(entry.verdict) for entry in entries)]]
    for gate in dict.fromkeys(gate for entry in entries for gate in entry.gates):
        if len(set(outcomes := [entry.gates.get(gate, "-") for entry in entries])) > 1:
            rows.append([f"Gate {gate}", *outcomes])
    for name, value in first.values.items():
        if isinstance(value, str) and first.pack[name].type.kind == "text":  # type: ignore[union-attr]
            rows.append([name, *(entry.shown((name, ())) if name in entry.values else "-" for entry in entries)])
    blocks: list[Block] = [
        Items([Item(n, e.case.name) for n, e in zip(numbers, entries, strict=True)]),
        Table(["", *numbers], rows),
    ]
    alike = [
        (n, e)
        for n, e in zip(numbers, entries, strict=True)
        if first.pack.result and e.pack.result == first.pack.result
    ]
    if alike:
        blocks += [Heading("Figures"), *_figure_tables(alike, caption, spec)]
    for difference in comparison.differences:
        blocks.append(Heading(f"From {numbers[difference['against']]} to {numbers[difference['case']]}"))
        own_caption, _, own_signed = _result_style(entries[difference["case"]])
        causes = [
            [cause["input"], cause["change"], _figure(cause["effect"], own_signed)] for cause in difference["causes"]
        ]
        total = ["Total", "", _figure(difference["difference"], own_signed)]
        note = f"Effect on {own_caption}, with the changes made in this order."
        blocks.append(
            Table(["Input", "Change", "Effect"], [*causes, total], note, True)
            if causes
            else Paragraph("No input differs.")
        )
    if comparison.interpretations is not None:
        lines = comparison.interpretations
        rows = [
            [
                line["option"],
                line["current"],
                line["choice"],
                words(line["verdict"] or "refused"),
                _figure(line["difference"], signed),
            ]
            for line in lines
        ]
        table = Table(["Option", "Now", "Other reading", "Verdict", "Effect"], rows, f"Effect on {caption} of (1).")
        blocks += [
            Heading("What each other reading is worth"),
            table if rows else Paragraph("This pack has no options."),
        ]
    caveats = dict.fromkeys(caveat for entry in entries for caveat in entry.caveats)
    return Document("Comparison", "", blocks + [Paragraph(" ".join(caveats), "note")] * bool(caveats))


def _figure_tables(alike: list[tuple[str, Assessment]], caption: str, spec: str) -> Iterator[Block]:
    first = alike[0][1]
    pack, headings = first.pack, ["", *(number for number, _ in alike)]
    yearly = [
        {
            pack.label(c): as_json(e.evaluation.value(*c))
            for c in e.evaluation.cells(pack.result)
            if c[1] and None not in c[1]
        }
        for _, e in alike
    ]
    lines = [(label, [own.get(label, "-") for own in yearly], spec) for label in sorted(set().union(*yearly))]
    for name in dict.fromkeys([*pack.headline, pack.result]):
        totals = [
            as_json(e.evaluation.total(e.evaluation.cells(name))) if name in e.pack.definitions else "-"
            for _, e in alike
        ]
        lines.append((f"{name}{', total' * bool(pack[name].per)}", totals, pack[name].spec.format))
    yield Table(headings, [[label, *(_figure(value, own) for value in values)] for label, values, own in lines])
    if len(alike) > 1:

        def gap(value: Any, base: Any, own: str) -> str:
            return (
                "-"
                if "-" in (value, base)
                else _figure(None if None in (value, base) else value - base, own and "+" + own)
            )

        rows = [[label, *(gap(value, values[0], own) for value in values[1:])] for label, values, own in lines]
        yield Table(["", *headings[2:]], rows, f"Differences from {headings[1]}.")
    labels = [number + f" {words(e.verdict)}" * (e.verdict in ("not_eligible", "undetermined")) for number, e in alike]
    yield Chart(
        caption[0].upper() + caption[1:],
        labels,
        {"": [as_json(result_total(e.evaluation)) for _, e in alike]},
        format=spec,
    )


def sweep_document(base: Assessment, data: dict[str, Any]) -> Document:
    caption, spec, signed = _result_style(base)
    blocks: list[Block] = [
        Paragraph(f"As it stands: {words(base.verdict)}, with {caption} of {_figure(data['result'], spec)}.")
    ]
    if "vary" in data:
        blocks += [Heading("Varying"), *_grid(data["vary"], caption, spec)]
    if "solve" in data:
        blocks += [Heading("Break-even"), Paragraph(_break_even(data["solve"]))]
    if "tornado" in data:
        blocks += [Heading("The inputs that matter most"), *_tornado(data, caption, signed)]
    if "summary" in data:
        blocks += [Heading("Uncertainty"), *_uncertainty(base, data, caption, spec)]
    return Document(
        base.case.name,
        f"Sweep under {base.pack.manifest.title}",
        blocks + [Paragraph(" ".join(base.caveats), "note")] * bool(base.caveats),
    )


def _grid(vary: dict[str, Any], caption: str, spec: str) -> Iterator[Block]:
    names = [entry["input"] + (f" ({entry['unit']})" if entry["unit"] else "") for entry in vary["inputs"]]
    points = vary["points"]
    if len(names) == 1:
        rows = [
            [show(p["at"][0]), _figure(p["result"], spec), words(p["verdict"]), "<- the verdict flips" * p["flips"]]
            for p in points
        ]
        yield Table([names[0], caption, "Verdict", ""], rows)
        return
    marks = {"not_eligible": " x", "undetermined": " ?"}
    across = list(dict.fromkeys(point["at"][1] for point in points))
    cells = [_figure(p["result"], spec) + marks.get(p["verdict"], "") + " *" * p["flips"] for p in points]
    rows = [[show(points[at]["at"][0]), *cells[at : at + len(across)]] for at in range(0, len(points), len(across))]
    legend = f"{caption}, with {names[0]} down and {names[1]} across. "
    legend += "x: not eligible; ?: undetermined; *: the verdict flips."
    yield Table(["", *map(show, across)], rows, legend)


def _break_even(found: dict[str, Any]) -> str:
    def amount(value: Any) -> str:
        return f"{_figure(value)} {found['unit']}".strip()

    if found["value"] is None:
        low, high = map(amount, found["searched"])
        return f"No value of {found['input']} was found, from {low} to {high}, at which {found['goal']}."
    return (
        f"At {found['input']} = {amount(found['value'])}, {found['goal']}: {words(found['below'])} below it, "
        f"{words(found['above'])} above it. It is now {amount(found['current'])}."
    )


def _tornado(data: dict[str, Any], caption: str, signed: str) -> Iterator[Block]:
    def change(value: Any) -> Any:
        return None if None in (value, data["result"]) else value - data["result"]

    bars = data["tornado"][:10]
    if not bars:
        yield Paragraph("No number in the case moves the result or the verdict.")
        return
    series = {f"{side}": [change(bar[key]) for bar in bars] for side, key in (("down", "low"), ("up", "high"))}
    labels = [bar["input"] + (f" ({bar['swing']:.0%})" if bar["swing"] != 0.1 else "") for bar in bars]
    yield Chart(
        f"Change in {caption} when an input moves by its uncertainty, or else by 10%.", labels, series, format=signed
    )
    if flipping := [bar["input"] for bar in data["tornado"] if bar["flips"]]:
        yield Paragraph(f"The verdict flips within that range for: {listed(flipping, 12)}.", "open")


def _leaves(tree: Any, labels: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Any]]:
    if tree is None or "mean" in tree:
        yield labels, tree
    else:
        yield from (leaf for label, inner in tree.items() for leaf in _leaves(inner, (*labels, label)))


def _uncertainty(base: Assessment, data: dict[str, Any], caption: str, spec: str) -> Iterator[Block]:
    drawn = listed(entry["inputs"][0] + " and alike" * (len(entry["inputs"]) > 1) for entry in data["drawn"])
    nothing = (
        "No input has an uncertainty, so every sample is the same. Write a value like {value: 0.3, uncertainty: 10 %}."
    )
    yield Paragraph(
        f"{counted(data['samples'], 'sample')}, seed {data['seed']}. " + (f"Drawn: {drawn}." if drawn else nothing)
    )
    yield Paragraph(
        "Chance: " + ", ".join(f"{words(v)} {show(share, '.1%')}" for v, share in data["verdicts"].items() if share),
        "lead",
    )
    leaves = [(" ".join(labels), stats, base.pack[labels[0]].spec.format) for labels, stats in _leaves(data["summary"])]
    leaves += [(caption, data["total"], spec)] * bool(base.pack.result and base.pack[base.pack.result].per)
    rows = [[label, *(_figure(stats and stats[key], own) for key in _STATISTICS)] for label, stats, own in leaves]
    yield from [
        Table(["Figure", "Mean", "SD", "2.5%", "Median", "97.5%"], rows, "Over all samples, whatever their verdict.")
    ] * bool(rows)
    if partly := [f"{label} ({stats['unknown']:.1%})" for label, stats, _ in leaves if stats and "unknown" in stats]:
        yield Paragraph(f"Left out, for the share of samples in which they have no value: {listed(partly)}.", "open")
    if bars := data["histogram"]:
        labels = [f"{show(bar['from'], spec)} to {show(bar['to'], spec)}" for bar in bars]
        yield Chart(f"Share of samples, by {caption}", labels, {"": [bar["share"] for bar in bars]}, format=".1%")


def sweep_csv(data: dict[str, Any]) -> str:
    """One table for each analysis, with an empty line between."""
    tables: list[list[list[Any]]] = []
    if "vary" in data:
        head = [*(entry["input"] for entry in data["vary"]["inputs"]), data["figure"], "verdict", "flips"]
        tables.append([head, *([*p["at"], p["result"], p["verdict"], p["flips"]] for p in data["vary"]["points"])])
    if "solve" in data:
        keys = ["input", "unit", "current", "goal", "value"]
        tables.append([keys, [data["solve"][key] for key in keys]])
    if "tornado" in data:
        keys = ["input", "swing", "low", "high", "flips"]
        tables.append([keys, *([bar[key] for key in keys] for bar in data["tornado"])])
    if "summary" in data:
        leaves = [*_leaves(data["summary"]), ((data["figure"], "total"), data["total"])]
        rows = [
            [labels[0], " ".join(labels[1:]), *(stats and stats[key] for key in _STATISTICS)]
            for labels, stats in leaves
        ]
        tables.append([["figure", "labels", *_STATISTICS], *rows])
    stream = io.StringIO()
    for number, table in enumerate(tables):
        csv.writer(stream, lineterminator="\n").writerows(
            [[]] * bool(number) + [list(map(_inert, row)) for row in table]
        )
    return stream.getvalue()


def _inert(cell: Any) -> Any:
    """A spreadsheet would run text that starts like a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def portfolio_document(rows: list[dict[str, Any]]) -> Document:
    table = []
    for row in rows:
        if "error" in row:
            table.append([row["file"], "error", "", ""])
            continue
        wanted = "fail" if row["verdict"] == "not_eligible" else "unknown"
        gates = ", ".join(gate for gate, outcome in row["gates"].items() if outcome == wanted)
        total = _figure(row["total"], ",.0f" if abs(row["total"] or 0) >= 1000 else "") if row["figure"] else ""
        table.append([row["file"], words(row["verdict"]), gates, f"{row['figure']} {total} {row['unit']}".strip()])
    tally = Counter(line[1] for line in table)
    summary = (
        f"{counted(len(rows), 'case')}: " + ", ".join(f"{count} {verdict}" for verdict, count in tally.items()) + "."
    )
    return Document("", "", [Table(["Case", "Verdict", "Gates", "Total"], table), Paragraph(summary)])
