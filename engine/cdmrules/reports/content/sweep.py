"""What a sweep found: a grid, a break-even value, a tornado chart, and the spread of samples."""

import re
from collections.abc import Iterator, Mapping
from typing import Final, cast

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.explore.results import (
    EXACT_SAMPLES,
    BreakEven,
    Grid,
    GridPoint,
    Summary,
    SummaryTree,
    SweepJson,
    TornadoBar,
)
from cdmrules.analyses.explore.tornado import MOST_ROWS
from cdmrules.common.text import counted, listed
from cdmrules.evaluation.display import show
from cdmrules.inputs.cases.settings import cells_at
from cdmrules.language.pack import Pack
from cdmrules.language.titles import cell_title, cells_title, in_sentence, input_title
from cdmrules.language.values import Cell
from cdmrules.reports.content.amounts import ResultStyle, capitalised, format_of, result_style, show_amount, signed
from cdmrules.reports.document import Block, Chart, DataTable, Document, Heading, Paragraph, Table, words

MOST_BARS = 10
_STATISTICS: Final = ("mean", "sd", "p2_5", "p50", "p97_5")
_BREAK_EVEN: Final = ("input", "unit", "current", "goal", "value")
_TORNADO: Final = ("input", "swing", "low", "high", "flips")
_TRIED = (
    f"One input moves at a time. A column moves as a whole and, if it has at most {MOST_ROWS} rows, row by row for the "
    "verdict; the years of a row move together. Settings are not moved, and a move beyond a limit is left out."
)
_MARKS = {"not_eligible": " x", "undetermined": " ?"}


def sweep_document(base: Assessment, data: SweepJson) -> Document:
    style = result_style(base.pack)
    blocks: list[Block] = [Paragraph(_as_it_stands(base, data["result"], style))]
    if "vary" in data:
        blocks += [Heading("Varying"), grid_table(_titled_grid(base, data["vary"]), style)]
    if "solve" in data:
        blocks += [Heading("Break-even"), Paragraph(break_even(_titled_search(base, data["solve"])))]
    if "tornado" in data:
        blocks += [Heading("The inputs that matter most"), *_tornado(base.pack, data["tornado"], data["result"], style)]
    if "summary" in data:
        blocks += [Heading("Uncertainty"), *_draws(base, data), *_spread(base.pack, data, style)]
    if base.caveats:
        blocks.append(Paragraph(" ".join(base.caveats), "note"))
    return Document(base.case.name, f"Sweep under {base.pack.manifest.title}", blocks)


def _as_it_stands(base: Assessment, result: float | None, style: ResultStyle) -> str:
    opening = f"As it stands: {words(base.verdict)}"
    if result is None:
        return opening + "."
    opening += f", with {style.caption} of {show_amount(result, style.format)}"
    if base.verdict == "not_eligible":
        return opening + " (for information only). It earns nothing, whatever the figures below."
    return opening + (" (for information only)." if base.gates and base.verdict != "eligible" else ".")


def _titled_grid(base: Assessment, grid: Grid) -> Grid:
    return {
        **grid,
        "inputs": [
            {**entry, "input": cells_title(base.pack, cells_at(base.case, entry["input"]))} for entry in grid["inputs"]
        ],
    }


def _titled_search(base: Assessment, found: BreakEven) -> BreakEven:
    """The goal names a gate or a figure as it was typed."""
    pack, goal = base.pack, found["goal"]
    gates = {f"the gate {gate} turns": f"the gate '{pack[f'gates.{gate}'].title}' turns" for gate in base.gates}
    if (aim := re.match(r"([\w.]+)(?:\[(.*?)\])?(?=( in total)? reaches )", goal)) and aim[1] in pack.definitions:
        goal = "the figure for " + in_sentence(cell_title(pack, (aim[1], (aim[2],)))) + goal[aim.end() :]
    return {
        **found,
        "input": in_sentence(cells_title(base.pack, cells_at(base.case, found["input"]))),
        "goal": gates.get(goal, goal),
    }


def grid_table(grid: Grid, style: ResultStyle) -> Table:
    names = [entry["input"] + (f" ({entry['unit']})" if entry["unit"] else "") for entry in grid["inputs"]]
    if len(names) == 1:
        return _one_way(names[0], grid["points"], style)
    return _two_way(names[0], names[1], grid["points"], style)


def _one_way(name: str, points: list[GridPoint], style: ResultStyle) -> Table:
    rows = []
    for point in points:
        flip = "<- the verdict flips" if point["flips"] else ""
        rows.append([show(point["at"][0]), show_amount(point["result"], style.format), words(point["verdict"]), flip])
    return Table(["Value", "Result", "Verdict", ""], rows, f"{capitalised(style.caption)}, by {in_sentence(name)}.")


def _two_way(down: str, across: str, points: list[GridPoint], style: ResultStyle) -> Table:
    columns = list(dict.fromkeys(point["at"][1] for point in points))
    cells = [
        show_amount(p["result"], style.format) + _MARKS.get(p["verdict"], "") + (" *" if p["flips"] else "")
        for p in points
    ]
    rows = [[show(points[at]["at"][0]), *cells[at : at + len(columns)]] for at in range(0, len(points), len(columns))]
    legend = f"{capitalised(style.caption)}, with {in_sentence(down)} down and {in_sentence(across)} across. "
    legend += "x: not eligible; ?: undetermined; *: the verdict flips."
    return Table(["", *map(show, columns)], rows, legend)


def break_even(found: BreakEven) -> str:
    def amount(value: float | None) -> str:
        return f"{show_amount(value)} {found['unit']}".strip()

    if found["value"] is None:
        low, high = map(amount, found["searched"])
        return f"No value of {found['input']} was found, from {low} to {high}, at which {found['goal']}."
    return (
        f"At {found['input']} = {amount(found['value'])}, {found['goal']}: {words(found['below'])} below it, "
        f"{words(found['above'])} above it. It is now {amount(found['current'])}."
    )


def _tornado(pack: Pack, bars: list[TornadoBar], result: float | None, style: ResultStyle) -> Iterator[Block]:
    def change(value: float | None) -> float | None:
        return None if value is None or result is None else value - result

    if not bars:
        yield Paragraph("No move that was tried, by an input's uncertainty or else 10%, changes the result or verdict.")
        yield Paragraph(_TRIED, "note")
        return
    moves = []
    for bar in bars[:MOST_BARS]:
        subject = input_title(pack, bar["input"])
        for end, sign, value in (("low", -1, bar["low"]), ("high", 1, bar["high"])):
            if end not in bar.get("left_out", []):
                moves.append((f"{subject}, {show(sign * bar['swing'], '+.0%')}", change(value)))
                subject = "the same"
    title = f"Change in {style.caption} when an input moves by its uncertainty, or else by 10%."
    if result is not None:
        yield Chart(title, [label for label, _ in moves], {"": [own for _, own in moves]}, format=signed(style.format))
    if flipping := [input_title(pack, bar["input"], _rows(bar)) for bar in bars if bar["flips"]]:
        opening = "The verdict flips, within the input's uncertainty or else 10%, for"
        yield Paragraph(f"{opening}: {listed(flipping, 12)}.", "open")
    first = pack[bars[0]["input"]]
    path = pack.label((first.name, ("*",))) if first.axes else first.name
    yield Paragraph(f'{_TRIED} To look closer at the first: --vary "{path}=x0.9:x1.1:5"', "note")


def _rows(bar: TornadoBar) -> list[str]:
    return ["each alone: " + "; ".join(bar["flipping_rows"])] if "flipping_rows" in bar else []


def _draws(base: Assessment, data: SweepJson) -> Iterator[Block]:
    """What was drawn, and how often each verdict came of it."""
    cells = {base.pack.label(cell): cell for cell, _ in base.case.data()}
    columns: dict[str, list[Cell]] = {}
    for label in (label for entry in data["drawn"] for label in entry["inputs"]):
        name, key = cells.get(label, (label, ()))
        columns.setdefault(name, []).append((name, key))
    drawn = listed(
        cells_title(base.pack, own) if name in base.pack.definitions else name for name, own in columns.items()
    )
    nothing = (
        "No input has an uncertainty, so every sample is the same. Write a value like {value: 0.3, uncertainty: 10 %}."
    )
    size = f"{counted(data['samples'], 'sample')}, seed {data['seed']}."
    if drawn and data["samples"] > EXACT_SAMPLES:
        size += " Percentiles come from a histogram, in steps of about 0.01% of the spread."
    yield Paragraph(f"{size} Drawn: {drawn}." if drawn else f"{size} {nothing}")
    chances = (f"{words(verdict)} {show(share, '.1%')}" for verdict, share in data["verdicts"].items() if share)
    yield Paragraph("Chance: " + ", ".join(chances), "lead")


def _spread(pack: Pack, data: SweepJson, style: ResultStyle) -> Iterator[Block]:
    lines = [
        (cell_title(pack, (labels[0], labels[1:])), summary, format_of(pack[labels[0]]))
        for labels, summary in _leaves(data["summary"])
    ]
    if pack.result and pack[pack.result].per:
        lines.append((capitalised(style.caption), data["total"], style.format))
    if rows := [[label, *(show_amount(v, spec) for v in _statistics(summary))] for label, summary, spec in lines]:
        headings = ["Figure", "Mean", "SD", "2.5%", "Median", "97.5%"]
        yield Table(headings, rows, "Over all samples, whatever their verdict.")
    if partly := [f"{label} ({own['unknown']:.1%})" for label, own, _ in lines if own and "unknown" in own]:
        yield Paragraph(f"Left out, for the share of samples in which they have no value: {listed(partly)}.", "open")
    if bars := data["histogram"]:
        labels = [f"{show(bar['from'], style.format)} to {show(bar['to'], style.format)}" for bar in bars]
        yield Chart(f"Share of samples, by {style.caption}", labels, {"": [bar["share"] for bar in bars]}, format=".1%")


def _leaves(tree: SummaryTree, labels: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Summary | None]]:
    # A summary and a level of labels are both dictionaries, and a label may be `mean` too, but holds no number.
    if tree is None or isinstance(tree.get("mean"), int | float):
        yield labels, cast(Summary | None, tree)
        return
    for label, inner in cast(Mapping[str, SummaryTree], tree).items():
        yield from _leaves(inner, (*labels, label))


def _statistics(summary: Summary | None) -> list[float | None]:
    return [summary[key] if summary else None for key in _STATISTICS]


def sweep_tables(data: SweepJson) -> Iterator[DataTable]:
    """The same findings as plain values, with a table for each analysis."""
    if "vary" in data:
        grid = data["vary"]
        yield [
            [*(entry["input"] for entry in grid["inputs"]), data["figure"], "verdict", "flips"],
            *([*point["at"], point["result"], point["verdict"], point["flips"]] for point in grid["points"]),
        ]
    if "solve" in data:
        yield [_BREAK_EVEN, [data["solve"][key] for key in _BREAK_EVEN]]
    if "tornado" in data:
        yield [_TORNADO, *([bar[key] for key in _TORNADO] for bar in data["tornado"])]
    if "summary" in data:
        leaves = [*_leaves(data["summary"]), ((data["figure"], "total"), data["total"])]
        rows = [[labels[0], " ".join(labels[1:]), *_statistics(summary)] for labels, summary in leaves]
        yield [["figure", "labels", *_STATISTICS], *rows]
