"""The report of `read`: for each file, what each heading became, what was left out, and the first rows."""

from collections.abc import Iterator

from cdmrules.analyses.questions import QuestionJson
from cdmrules.analyses.read import FileJson, LeftOutJson
from cdmrules.common.jsontypes import Json
from cdmrules.common.text import counted, listed, show_number
from cdmrules.common.yaml_text import flow
from cdmrules.reports.document import Block, Document, Heading, Item, Items, Paragraph, Table


def read_document(
    name: str, files: list[FileJson], notes: list[str], questions: list[QuestionJson], refused: bool
) -> Document:
    blocks = [block for file in files for block in _file(file)]
    if not files:
        blocks.append(Paragraph("No table was read from a file."))
    if notes:
        blocks += [Heading("Noticed while reading"), Items([Item("-", note) for note in notes])]
    if questions:
        blocks += [Heading("Questions"), *(block for own in enumerate(questions, 1) for block in question_blocks(*own))]
        blocks.append(Paragraph("To answer them, and save the answers in the case, add --ask.", "lead"))
    if refused:
        blocks.append(Paragraph("The case is refused, so this is only what was read up to then.", "bad"))
    return Document(name, "How its files were read", blocks)


def question_blocks(number: int, question: QuestionJson, with_settings: bool = True) -> Iterator[Block]:
    yield Paragraph(f"Question {number}. {question['place']}: {question['text']}")
    items = []
    for at, own in enumerate(question["choices"], 1):
        settings = [f"{path}: {flow(value)}" for path, value in own["set"].items()] if with_settings else []
        worth = f" ({own['worth']})" if own["worth"] else ""
        items.append(Item(f"{at}.", own["label"] + worth, "; ".join(settings) if len(settings) == 1 else ""))
    if items:
        yield Items(items)
    if with_settings:
        own_answer = f" Any other answer goes under {question['own_answer']}." if question["own_answer"] else ""
        yield Paragraph(question["meanwhile"] + own_answer, "note")


def _file(file: FileJson) -> Iterator[Block]:
    sheet = f", sheet '{file['sheet']}'" if file["sheet"] else ""
    yield Heading(f"{file['table']}: {file['file']}{sheet}")
    header = f"The header is on line {file['header_line']}" if file["header_line"] else "No header was found"
    across = ", with years across the columns" if file["years_across"] else ""
    yield Paragraph(f"{header}{across}." + (f" It gives {counted(file['rows'], 'row')}." if file["rows"] else ""))
    if file["headings"]:
        rows = [[h["heading"], h["column"], _units(h["unit_written"], h["unit"])] for h in file["headings"]]
        yield Table(["Heading", "Read as", "Unit"], rows)
    if left_out := [*_left_out("column", file["columns_left_out"]), *_left_out("row", file["rows_left_out"])]:
        yield Paragraph("Left out", "lead")
        yield Items(left_out)
    if file["first_rows"]:
        yield _first_rows(file)


def _units(written: str | None, unit: str | None) -> str:
    if not written:
        return f"{unit}, as none is stated" if unit else ""
    return f"{written}, converted to {unit}" if unit and unit != written else written


def _left_out(noun: str, entries: list[LeftOutJson]) -> Iterator[Item]:
    by_reason: dict[str, list[str]] = {}
    for entry in entries:
        line = f"line {entry['line']}" if entry["line"] else ""
        label = f"'{entry['label']}'" if entry["label"] else ""
        by_reason.setdefault(entry["reason"], []).append(" ".join(filter(None, (line, label))))
    for reason, labels in by_reason.items():
        yield Item(counted(len(labels), noun), f"{listed(labels, 8)}: {reason}.")


def _first_rows(file: FileJson) -> Table:
    names, summary = list(file["first_rows"][0])[1:], file["summary"]
    rows = [[str(row["line"]), *(_shown(row[name], name) for name in names)] for row in file["first_rows"]]
    for label, figures in (
        ("Lowest", {name: each["lowest"] for name, each in summary.items()}),
        ("Highest", {name: each["highest"] for name, each in summary.items()}),
        ("Empty", {name: each["empty"] for name, each in summary.items() if each["empty"]}),
        ("Sum", {name: each["sum"] for name, each in summary.items() if each["sum"] is not None}),
    ):
        if figures:
            rows.append([label, *(_shown(figures[name], "") if name in figures else "" for name in names)])
    caption = "The first rows as understood, and then figures over all rows."
    return Table(["Line", *names], rows, caption, has_total=rows[-1][0] == "Sum")


def _shown(value: Json, column: str) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float) and column != "year":
        return show_number(value)
    return "-" if value is None else ", ".join(map(str, value)) if isinstance(value, list) else str(value)
