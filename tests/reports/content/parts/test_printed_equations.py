"""The equations of every example, read as a reader would: with no knowledge of the language."""

import io
import math
import re
from functools import cache
from pathlib import Path

import docx
import pytest

import cdmrules
from cdmrules.analyses.assess import Assessment
from cdmrules.evaluation.backends.typeset import plain_text
from cdmrules.inputs.cases.reader import read_case
from cdmrules.language.definitions import Figure
from cdmrules.language.functions import FUNCTIONS
from cdmrules.reports.content.parts.equations import WHERE, equations, equations_of
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import Document, Formula, Paragraph, Table
from cdmrules.reports.writers.markdown import as_markdown
from cdmrules.reports.writers.word.file import as_word

CASES = Path(__file__).parents[4] / "cases"
EXAMPLES = sorted(path.stem for path in CASES.glob("*.yaml"))
KNOWN_TO_ALL = {"min", "max", "ln", "exp"}


@cache
def subject_of(name):
    return Subject(Assessment(read_case(CASES / f"{name}.yaml", ())))


@cache
def blocks_of(name):
    subject = subject_of(name)
    listed = [own for d in subject.pack.definitions.values() for b in getattr(d, "blocks", []) for own in b.equations]
    return [
        *equations(subject),
        *equations_of(subject, [own for own in listed if isinstance(subject.pack[own], Figure)]),
    ]


def pieces(tree):
    yield tree
    for part in tree.parts:
        yield from pieces(part)


def general_and_worked(blocks):
    """An equation in symbols is followed by "where" and its table. Any other is a worked example."""
    for at, block in enumerate(blocks):
        if isinstance(block, Formula):
            is_general = blocks[at + 1 : at + 2] == [Paragraph("where:")]
            yield block.math, blocks[at + 2] if is_general else None


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_equation_shows_our_language(name):
    for block in blocks_of(name):
        if isinstance(block, Formula):
            assert not [piece.text for piece in pieces(block.math) if re.search(r"[_\[\]']", piece.text)]
            words = [part.text.strip() for piece in pieces(block.math) if piece.kind == "row" for part in piece.parts]
            assert not set(words) & (set(FUNCTIONS) - KNOWN_TO_ALL)
        else:
            texts = [row[1] for row in block.rows] if isinstance(block, Table) else [block.text]
            assert not [text for text in texts if re.search(r"\b[a-z]+_[a-z]+\b", text) and "In this case" not in text]


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_symbol_is_explained(name):
    for tree, table in general_and_worked(blocks_of(name)):
        symbols = [piece for piece in pieces(tree) if piece.kind == "symbol"]
        if table is None:
            assert len(symbols) == 1
            continue
        assert table.headings == WHERE and all(row[1] for row in table.rows)
        explained = {row[0] for row in table.rows}
        for symbol in symbols:
            below = symbol.parts[0].text if symbol.parts else ""
            if symbol.text in ("∑", "min", "max"):
                assert set(re.split("[,∈]", below)) <= explained
            else:
                assert f"{symbol.text}_{below}".rstrip("_") in explained


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_pocket_calculator_gets_each_worked_result(name):
    signs = {"−": "-", "×": "*", "^": "**", "⌊": "floor(", "⌋": ")"}
    known = {"floor": math.floor, "sqrt": math.sqrt, "ln": math.log, "exp": math.exp}
    for tree, table in general_and_worked(blocks_of(name)):
        if table or len(tree.parts) < 5 or "more)" in (working := plain_text(tree.parts[2])):
            continue
        working, result = (
            re.sub(r"(?<=\d),(?=\d)", "", text).translate(str.maketrans(signs))
            for text in (re.sub(r"\|([^|]*)\|", r"abs(\1)", working), tree.parts[4].text.split()[0])
        )
        largest = max(map(float, re.findall(r"[\d.]+", working))) if "-" in working else 0
        expected = eval(result.replace("%", "/100"))
        assert eval(working, known) == pytest.approx(expected, rel=1e-3, abs=largest * 2e-5), plain_text(tree)


def test_the_equations_are_those_of_the_methodology():
    shown = {plain_text(block.math) for block in blocks_of("smelter") if isinstance(block, Formula)}
    assert {
        "ER[y] = BE[y] − PE[y] − LE[y]",  # eq. 14
        "LE[y] = LE[consumption,y] + L[An trans,y]",  # eq. 11
        "MP[EC,y] = MP[y] − MP[CC,y]",  # eq. 2.1
        "MP[EC,2009] = 96,000 − 65,100 = 30,900 t",
    } <= shown


def test_a_year_that_takes_another_branch_has_its_own_equation():
    blocks = list(equations_of(subject_of("smelter"), ["TEF"]))
    assert Paragraph("For 2009 truck:") in blocks
    assert [plain_text(tree) for tree, table in general_and_worked(blocks) if table] == [
        "TEF[i,y] = TEF[default,i,y]",
        "TEF[i,y] = max(TEF[default,i,y], TEF[measured,i,y])",
    ]


def test_the_table_of_symbols_sets_subscripts_low(here):
    document = Document("Title", "", list(equations_of(subject_of("smelter"), ["BE"])))
    assert "BE<sub>PFC,y</sub>" in as_markdown(document)
    assert "AEF<sub>b,i,y</sub>" in cdmrules.report("krasnoyarsk", "a.html", kind="monitoring").read_text("utf-8")
    (table,) = docx.Document(io.BytesIO(as_word(document))).tables
    runs = table.cell(2, 0).paragraphs[0].runs
    assert [(run.text, bool(run.style and run.style.font.subscript)) for run in runs] == [
        ("BE", False),
        ("PFC,y", True),
    ]


def test_a_figure_that_only_passes_another_on_leads_to_its_equation():
    shown = [plain_text(tree) for tree, _ in general_and_worked(list(equations_of(subject_of("smelter"), ["EF_CAP"])))]
    assert any(equation.endswith("/ GEN[y]") for equation in shown)  # eq. 6
