"""Each live input of each example is changed in turn, in an independent engine, and the case is changed alike."""

import csv
import io
import random
import re
import shutil
import zipfile
from dataclasses import replace
from datetime import date
from fractions import Fraction

import formualizer
import pytest

from cdmrules.analyses.assess import Assessment
from cdmrules.common.text import exact
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.what_if import Hold, Set, what_if
from cdmrules.inputs.cases.reader import read_case
from cdmrules.language.definitions import Gate
from cdmrules.language.values import Unknown
from cdmrules.reports.workbook.book import stored
from cdmrules.reports.workbook.live import LiveWorkbook
from cdmrules.reports.workbook.records import TOP
from support import EXAMPLES, ROOT, example, pack, write

ROWS_OF_A_COLUMN = 4  # a longer column is sampled
DEAD = re.compile(r"^(TRUE|FALSE|NA\(\)|#NUM!|[\d.]+)$|\b(IF|IFERROR|ISERROR|AND|OR|NOT)\((TRUE|FALSE|NA\(\))[,)]")


class Sheets:
    """A case's workbook, loaded once."""

    def __init__(self, case):
        self.assessment = Assessment(case)
        self.book = LiveWorkbook(self.assessment)
        self.file = self.book.build()
        self.engine = formualizer.Workbook.from_bytes(self.file)
        self.engine.evaluate_all()
        self.addresses, own = self.book.addresses, case.pack
        names = [*own.headline, *map(own.credited, own.headline), *(gate.name for gate in own.all(Gate))]
        cells = (cell for name in dict.fromkeys(names) for cell in self.assessment.evaluation.cells(name))
        self.headline = [cell for cell in cells if cell in self.addresses]

    def formulas(self):
        archive = zipfile.ZipFile(io.BytesIO(self.file))
        parts = (archive.read(name).decode() for name in archive.namelist() if name.startswith("xl/worksheets/"))
        return [formula for part in parts for formula in re.findall("<f>(.*?)</f>", part)]

    def get(self, address):
        return self.engine.get_value(address[0], address[1] + 1, address[2] + 1)

    def set(self, address, value):
        self.engine.set_value(address[0], address[1] + 1, address[2] + 1, float(value))

    def wrong(self, expected):
        """The headline figures that differ without saying so."""
        self.engine.evaluate_all()
        found = ((cell, self.get(self.addresses[cell]), expected.value(*cell)) for cell in self.headline)
        return [(cell, got, due) for cell, got, due in found if not agrees(got, due) and not self.is_stale(cell)]

    def is_stale(self, cell):
        """Whether the test that turns its cell red holds."""
        marks = self.book.marks
        return any(self.get(marks.states[origin].address) > 0 for origin in marks.frozen.under([cell]))


def agrees(got, due):
    if type(due) is Unknown:
        return type(got) not in (int, float, bool)
    got, due = stored(got) if type(got) is date else got, stored(due)
    return got == (pytest.approx(due, rel=1e-6, abs=1e-7) if type(due) is float else due)


def changed_alike(sheets, term, value):
    """An evaluation in which the input has this value, wherever it stands."""
    case, base = sheets.assessment.case, sheets.assessment.evaluation
    cells = [cell for cell, datum in case.data() if datum is term.datum or term.datum in datum.items]
    if term.datum.linked or not cells:  # a constant, a reference figure, or a figure of another case
        memo = sheets.book.terms.memo
        cells = [
            term.cell,
            *(c for c, held in memo.items() if c[0] == term.cell[0] and getattr(held, "args", 0) == (term,)),
        ]
        return what_if(base, [Hold(cell, value) for cell in cells])
    changes = []
    for cell in cells:
        datum = case.datum(cell)
        items = tuple(replace(item, value=value) if item is term.datum else item for item in datum.items)
        new = tuple(item.value for item in items) if items else value
        changes.append(Set(cell, replace(datum, value=new, items=items)))
    return what_if(base, changes)


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_changed_input_gives_the_right_figures_or_a_warning(name):
    sheets, generator, columns = Sheets(example(name)), random.Random(name), {}
    assert sheets.wrong(sheets.assessment.evaluation) == []
    assert not any(map(sheets.is_stale, sheets.addresses))
    # Alternatives that only cost money have no IRR, which their cells hold as an error.
    assert set(filter(DEAD.search, sheets.formulas())) <= ({"NA()"} if name.startswith("conversion") else set())
    for term, address in sheets.book.input_addresses.items():
        columns.setdefault(term.cell[0], []).append((term, address))
    for column, inputs in columns.items():
        is_whole = getattr(sheets.assessment.pack[column].spec, "type", "") == "integer"
        for term, address in generator.sample(inputs, min(len(inputs), ROWS_OF_A_COLUMN)):
            value = exact(term.value * Fraction(generator.choice([37, 83, 121, 290]), 100)) or Fraction(1, 10)
            value = round(value) if is_whole else value
            sheets.set(address, value)
            assert sheets.wrong(changed_alike(sheets, term, value)) == [], (term.cell, value)
            sheets.set(address, term.value)
    sheets.engine.evaluate_all()
    assert not any(map(sheets.is_stale, sheets.addresses))


def with_record(here, name, file, line, column, value):
    """The example, read from copies of its files in which one record is changed."""
    shutil.copytree(ROOT / "cases", here / "cases", dirs_exist_ok=True)
    rows = list(csv.reader((ROOT / "cases/data" / file).read_text(encoding="utf-8").splitlines()))
    rows[line][rows[0].index(column)] = value
    with (here / "cases/data" / file).open("w", newline="", encoding="utf-8") as stream:
        csv.writer(stream).writerows(rows)
    return read_case(here / "cases" / f"{name}.yaml")


@pytest.mark.parametrize("column", ["production", "cells", "aef", "aed", "electricity"])
def test_a_changed_monthly_record_reaches_the_figures(here, column):
    sheets = Sheets(example("smelter-monthly"))
    sheet, moved = sheets.book.records.sheets["monitoring"], False
    before = [sheets.get(address) for address in sheets.addresses.values()]
    for line in random.Random(column).sample(range(len(sheet.lines)), 3):
        address = (sheet.name, TOP + line, sheet.columns.index(column))
        value = round(1.3 * (recorded := sheets.get(address)), 0 if column == "cells" else 3)
        sheets.set(address, value)
        case = with_record(here, "smelter-monthly", "monthly-2008.csv", sheet.lines[line] + 1, column, value)
        assert sheets.wrong(Evaluation(case)) == []
        assert not any(map(sheets.is_stale, sheets.headline))
        moved |= before != [sheets.get(address) for address in sheets.addresses.values()]
        sheets.set(address, recorded)
    assert moved


def test_the_summary_warns_once_a_frozen_value_is_out_of_date():
    sheets = Sheets(example("wind-farm"))
    assert sheets.get(("Summary", 2, 0)).startswith("Amber cells rest on a frozen value")
    for term, address in sheets.book.input_addresses.items():
        if term.cell[0].endswith("cash_flows.amount"):
            sheets.set(address, -term.value)
    sheets.engine.evaluate_all()
    assert sheets.get(("Summary", 2, 0)).startswith("OUT OF DATE")


@pytest.mark.parametrize(("area", "level"), [(3, 1), (8, 3), (12, 5), (40, 9)])
def test_the_level_under_a_load_curve_is_live(here, area, level):
    """By hand, for heights of 9, 2 and 5: 1 + 1 + 1, 3 + 2 + 3, 5 + 2 + 5, and never more than the peak."""
    body = """
    inputs: {area: {title: Area, unit: MW, clause: "1"}, peak: {title: Peak, unit: MW, clause: "1"}}
    figures:
      level:
        title: Level
        unit: MW
        clause: "1"
        formula: fill_level([peak, quantity(2, 'MW'), quantity(5, 'MW')], area)
    """
    sheets = Sheets(read_case(here / pack(body, "area: 6\npeak: 4\n"), (here / "trial",)))
    sheets.set(sheets.addresses["area", ()], area)
    sheets.set(sheets.addresses["peak", ()], 9)
    sheets.engine.evaluate_all()
    assert sheets.get(sheets.addresses["level", ()]) == pytest.approx(level)


def test_a_log_of_events_rolls_up_by_formulas(here):
    body = """
    tables:
      log:
        title: Stops
        clause: "1"
        key: [year]
        records: events
        columns:
          year: {title: Year, type: year}
          duration: {title: Duration, unit: min, roll_up: sum}
          events: {title: Stops, type: integer, optional: true, roll_up: count}
    figures: {mean: {title: Mean, unit: min, clause: "1", formula: "log[2020].duration / log[2020].events"}}
    """
    rows = "log: [{date: 2020-01-05, duration: 2}, {date: 2021-02-01, duration: 50}, {date: 2020-03-09, duration: 4}]"
    sheets = Sheets(read_case(here / pack(body, rows), (here / "trial",)))
    assert sheets.get(sheets.addresses["mean", ()]) == 3
    sheets.set(("Records", TOP + 1, 3), 10)
    sheets.engine.evaluate_all()
    assert sheets.get(sheets.addresses["mean", ()]) == 6


def test_the_simple_adjusted_margin_follows_the_load_curve(here):
    """800 MWh of hydro fill the curve to 310 MW, above two hours of four, and 400 MWh to 110 MW, above one."""
    units = [
        f"{{year: {year}, name: {name}, commissioned: 2000-01-01, {rest}}}"
        for year in (2005, 2006, 2007)
        for name, rest in (
            ("Hydro", "low_cost: true, generation: 800, emissions: 0"),
            ("Coal", "low_cost: false, generation: 800, emissions: 800"),
        )
    ]
    loads = [f"{{year: 2007, load: {load}}}" for load in (70, 110, 500, 920)]
    text = "format: 1\nmethodology: grid-emission-factor\noperating_margin: simple_adjusted\n"
    text += f"margin_shares: {{2005: 0, 2006: 0.5}}\nunits: [{', '.join(units)}]\nload: [{', '.join(loads)}]\n"
    sheets = Sheets(read_case(here / write("case.yaml", text)))
    share = sheets.addresses["margin_share", (2007,)]
    assert sheets.get(share) == 0.5
    sheets.set(sheets.addresses["units.generation", (2007, "Hydro")], 400)
    sheets.engine.evaluate_all()
    assert sheets.get(share) == 0.25
