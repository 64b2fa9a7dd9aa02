"""Plants one to three errors in calculation workbooks for the example `smelter`, and counts those that `verify` names.

The formulas here are written from AM00XX's equations, and share no code with the packs.
"""

import io
import random
import re
import sys
import tempfile
from functools import cache
from pathlib import Path

import formualizer
import openpyxl
from openpyxl.formula.translate import Translator
from openpyxl.utils import get_column_letter

import cdmrules

YEARS, HISTORY = (2008, 2009, 2010), (2005, 2006, 2007)
SINGLES = {
    "gwp1": ("GWP of CF4", 6500),
    "gwp2": ("GWP of C2F6", 9200),
    "cap": ("Historic capacity", "MAX({hp:all})"),
    "best": ("Lowest anode effect minutes", "MIN({haem:all})"),
    "hist": ("Mean historic consumption", "SUMPRODUCT({hp:all},{he:all})/SUM({hp:all})"),
    "rate": ("BE_PFCE", "0.099*0.56*{best}*({gwp1}+0.085*0.52*{gwp2})/1000"),
}
PAST = {
    "hp": ("Production (t)", (62400, 65100, 64200)),
    "haef": ("AEF", (1.1, 0.95, 1.02)),
    "haed": ("AED (min)", (2.6, 2.4, 2.5)),
    "he": ("Specific power", (16.9, 16.7, 16.8)),
    "haem": ("AE minutes", "{haef}*{haed}"),
}
GIVEN = {
    "mp": ("Hot metal", (60000, 96000, 101000)),
    "aef": ("Anode effect frequency", (0.3, 0.18, 0.12)),
    "aed": ("Anode effect duration", (1.8, 1.5, 1.4)),
    "sec": ("Specific electricity", (14.6, 14.55, 14.4)),
    "grid": ("Import from grid", (176000, 296800, 0)),
    "own": ("From CPP", (700000, 1100000, 1454400)),
    "gen": ("CPP generation", (760000, 1190000, 1560000)),
    "gef": ("Grid factor", (0.82, 0.81, 0)),
    "coal": ("Coal fired", (560000, 870000, 1130000)),
    "ncv": ("Coal NCV", (15.2, 15.1, 15.3)),
    "oil": ("Fuel oil", (900, 0, 0)),
    "b1": ("IAI average PFC, HSS", (1.3, 0.85, 0.85)),
    "b2": ("IAI top 20%, PFPB", (0.06, 0.05, 0.05)),
    "b3": ("IAI power, HSS", (16.6, 16.9, 16.9)),
    "b4": ("IAI power, PFPB", (14.7, 14.5, 14.5)),
    "trips": ("CO2 of all trips", (1161.6, 1624, 1108.8)),
    "carried": ("Anodes carried", (33000, 53000, 55000)),
    "used": ("Anodes used", (33000, 52800, 55000)),
}
STEPS = {
    "cef": ("Captive plant factor", "({coal}*{ncv}*96.1+{oil}*40.4*77.4)/1000/{gen}"),
    "ef": ("EF supply", "({grid}*{gef}+{own}*{cef})/({grid}+{own})"),
    "old": ("Within old capacity", "MIN({mp},{cap})"),
    "new": ("Expansion", "{mp}-{old}"),
    "bp": ("BE_PFC", "MIN({rate},{b1})*{old}+{b2}*{new}"),
    "bel": ("Baseline, electricity", "(MIN({hist},{b3})*{old}+{b4}*{new})*{ef}"),
    "be": ("Baseline emissions (tCO2e)", "{bp}+{bel}"),
    "pp": ("PE_PFC", "0.133*1.12*{aef}*{aed}*({gwp1}+0.05*{gwp2})/1000*{mp}"),
    "pel": ("Project, electricity", "{mp}*{sec}*({ef}+0.04*{gef}*{grid}/({grid}+{own}))"),
    "pe": ("PE", "{pp}+{pel}"),
    "le": ("Leakage", "MAX(0,{sec}-{b4})*{mp}*{ef}+{trips}*{used}/{carried}"),
    "er": ("Net emission reductions", "{be}-{pe}-{le}"),
}
LAYOUTS = ("across", "down", "one sheet", "ours")


def consultants(layout):
    """The workbook, and the cells of its yearly reductions and their total."""
    book, where = openpyxl.Workbook(), {}
    book.remove(book.active)
    blocks = [
        ("History", PAST, HISTORY),
        ("Data", GIVEN, YEARS),
        ("ER calc", STEPS, YEARS),
        ("Fixed", SINGLES, (None,)),
    ]
    top = 2
    for name, lines, years in blocks:
        name = "Model" if layout == "one sheet" else name
        sheet = book[name] if name in book else book.create_sheet(name)
        top = top if layout == "one sheet" else 2
        heads = [*years, "Total"] if lines is STEPS else years
        for line, (key, (label, _)) in enumerate([(None, ("Year", None)), *lines.items()]):
            for step, head in enumerate([None, *heads]):
                is_down = layout == "down" and lines is not SINGLES
                cell = sheet.cell(top + step, 2 + line) if is_down else sheet.cell(top + line, 2 + step)
                cell.value = label if step == 0 else head if key is None else None
                if key and step:
                    where[key, head] = cell
        top += len(lines) + 3
    for _, lines, years in blocks:
        for key, (_, content) in lines.items():
            for at, year in enumerate(years):
                cell = where[key, year]
                values = content if isinstance(content, tuple) else [content] * 3
                cell.value = _formula(content, cell, year, where) if isinstance(content, str) else values[at]
    for key in ("be", "pe", "le", "er"):
        where[key, "Total"].value = f"=SUM({where[key, 2008].coordinate}:{where[key, 2010].coordinate})"
    return book, [where["er", own] for own in (*YEARS, "Total")]


def _formula(template, home, year, where):
    def reference(found):
        key, _, whole = found[1].partition(":")
        cells = [where[key, own] for own in (HISTORY[::2] if whole else [None if key in SINGLES else year])]
        sign = "$" if key in SINGLES else ""
        text = ":".join(f"{sign}{get_column_letter(cell.column)}{sign}{cell.row}" for cell in cells)
        return text if cells[0].parent is home.parent else f"'{cells[0].parent.title}'!{text}"

    return "=" + re.sub(r"\{(.*?)\}", reference, template)


@cache
def _our_file():
    with tempfile.TemporaryDirectory() as folder:
        return cdmrules.report("smelter", Path(folder) / "ours.xlsx").read_bytes()


def ours():
    book = openpyxl.load_workbook(io.BytesIO(_our_file()))
    head = next(
        cell for row in book["Summary"].iter_rows() for cell in row if str(cell.value).startswith("Emission red")
    )
    return book, [head.offset(row, 0) for row in range(1, 5)]


def saved(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def calculated(book, cells):
    return formualizer.Workbook.from_bytes(saved(book)).evaluate_cells(
        [(c.parent.title, c.row, c.column) for c in cells]
    )


def slip(chance, book, cell):
    """What a cell holds after one error, or None if the kind that was drawn does not suit it."""
    text, kind = cell.value, chance.choice(["typed", "reference", "range", "number"])
    if not isinstance(text, str):
        return round(text * chance.choice([0.9, 0.97, 1.04, 1.1]), 6) if chance.random() < 0.3 else None
    if kind == "typed":
        (value,) = calculated(book, [cell])
        return float(f"{value * chance.choice([0.93, 0.98, 1.03, 1.08]):.5g}") if type(value) in (int, float) else None
    pattern = {
        "reference": r"(?<![:\w$])[A-Z]\d+(?![:\w])",
        "range": r"([A-Z]\d+):[A-Z]\d+",
        "number": r"(?<![\w$.])\d+\.\d+",
    }[kind]
    if not (found := list(re.finditer(pattern, text))):
        return None
    if kind == "range":
        return re.sub(pattern, r"\1:\1", text)
    part = chance.choice(found)
    if kind == "number":
        new = f"{float(part[0]) * chance.choice([0.8, 1.15]):.4g}"
    else:
        new = Translator(f"={part[0]}", "C5").translate_formula(chance.choice(["D5", "C6"]))[1:]
    return text[: part.start()] + new + text[part.end() :]


def plant(layout, seed):
    """The file, and the cells of the errors in it. Each moves the result, whether or not the others are there."""
    chance = random.Random(f"{layout} {seed}")
    book, results = ours() if layout == "ours" else consultants(layout)
    skipped = ("Frozen", "Tests", "Sensitivity", "Cash", "Alternatives", "Common", "Finance", "Indicators")
    cells = [
        cell
        for sheet in book
        if not sheet.title.startswith(skipped)
        for row in sheet.iter_rows()
        for cell in row
        if str(cell.value).startswith("=")
        or (type(cell.value) in (int, float) and cell.value not in (0, *YEARS, *HISTORY))
    ]
    planted, wanted, before = {}, 1 + seed % 3, calculated(book, results)
    for _ in range(400):  # one error can cut off all the other cells from the result
        if len(planted) == wanted:
            break
        cell = chance.choice([own for own in cells if own not in planted])
        if (wrong := slip(chance, book, cell)) is None:
            continue
        right, cell.value = cell.value, wrong
        after = calculated(book, results)
        if all(type(own) in (int, float) for own in after) and abs(after[-1] - before[-1]) > 1:
            planted[cell], before = right, after
        else:
            cell.value = right
    return saved(book), [
        f"{cell.parent.title}!{cell.coordinate}"
        for cell in planted
        if _moves(book, results, cell, planted[cell], before)
    ]


def _moves(book, results, cell, right, with_all):
    wrong, cell.value = cell.value, right
    without, cell.value = calculated(book, results), wrong
    return without != with_all


def trial(layout, seed, folder):
    """The errors that were planted, and those of them that a CAR names."""
    content, planted = plant(layout, seed)
    path = Path(folder) / "theirs.xlsx"
    path.write_bytes(content)
    result = cdmrules.verify("smelter", claimed=path)
    assert result.exit_code == 1, (layout, seed)
    named = {cell for cause in result.workbook["causes"] for cell in cause["cells"]}
    return planted, [cell for cell in planted if cell in named], result


def main(seeds):
    for layout in LAYOUTS:
        with tempfile.TemporaryDirectory() as folder:
            trials = [(seed, *trial(layout, seed, folder)[:2]) for seed in seeds]
        missed = [(seed, cell) for seed, planted, named in trials for cell in planted if cell not in named]
        count = sum(len(planted) for _, planted, _ in trials)
        print(f"{layout}: {count - len(missed)} of {count} named. Missed: {missed or 'none'}", flush=True)


if __name__ == "__main__":
    main(range(*map(int, sys.argv[1:3] or ["1000", "1020"])))
