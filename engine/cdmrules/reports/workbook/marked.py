"""A copy of someone's workbook, with the suspect cells marked and a sheet that leads from its total to ours."""

import io
import warnings
from typing import TYPE_CHECKING

import openpyxl
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font, PatternFill

from cdmrules.common.text import listed, printable
from cdmrules.inputs.calculations.book import At

if TYPE_CHECKING:
    from openpyxl.worksheet.worksheet import Worksheet

    from cdmrules.analyses.audit.workbook.audit import WorkbookAudit

_RED, _AMBER = "F8C9C4", "FCD9A8"
_UNREAD = "This cell could not be recalculated, and was not checked."


def marked_copy(audit: "WorkbookAudit") -> bytes:
    """It has no macros and no links to other files."""
    with warnings.catch_warnings(action="ignore"):
        book = openpyxl.load_workbook(io.BytesIO(audit.book.content), keep_links=False)

    def mark(at: At, colour: str, text: str) -> None:
        cell = book[at.sheet].cell(at.row, at.column)
        earlier = f"{cell.comment.text}\n\n" if cell.comment else ""
        cell.fill, cell.comment = (
            PatternFill("solid", fgColor=colour),
            Comment(earlier + printable(text), "cdmrules", 140, 360),
        )

    for at in audit.model.unread:
        if "[" in audit.book.formulas[at]:  # its link is gone, so it keeps the value that it had
            book[at.sheet].cell(at.row, at.column).value = (
                value if isinstance(value := audit.book.values[at], float) else None
            )
        mark(at, _AMBER, _UNREAD)
    for at in audit.strays:
        mark(at, _AMBER, "This is more than the total. Is it what is claimed?")
    for own in audit.wrong_results():
        mark(own.at, _RED, f"The case gives {own.ours:,.1f} for {own.check.label}. Not all of the gap is explained.")
    for cause in audit.causes:
        for at in cause.repair.cells:
            effect = f"Effect on the total: {cause.tonnes:+,.1f} {audit.pack.result_unit}."
            mark(at, _AMBER if cause.repair.kind == "rounded" else _RED, f"{cause.message} {effect}")
    _reconcile(book.create_sheet("Reconciliation"), audit)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def _reconcile(sheet: "Worksheet", audit: "WorkbookAudit") -> None:
    rows: list[tuple[str, str, float | str | None]] = [
        ("Cells", "Step", audit.pack.result_unit),
        ("", "The total in this workbook", audit.their_total),
        *(
            (listed(map(str, own.repair.cells), 4), f"Repaired: it {own.repair.said}.", -own.tonnes)
            for own in audit.causes
        ),
        ("", "Unexplained", -audit.unexplained or 0 if audit.result else "No total was found"),
        ("", "The total as recomputed from the case", audit.our_total if audit.result else None),
    ]
    last = len(rows)
    if wrong := [str(own.at) for own in audit.wrong_results()]:
        rows.append((listed(wrong, 8), "These cells differ from the case, for a cause that was not found.", None))
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(number, column, printable(value) if isinstance(value, str) else value)
            if isinstance(value, str):
                cell.data_type = "s"  # a sheet's name may start like a formula
            cell.alignment, cell.number_format = Alignment(wrap_text=True, vertical="top"), "#,##0.0"
            cell.font = Font(bold=number in (1, last))
        sheet.row_dimensions[number].height = 15 * (1 + max(len(row[0]) // 25, len(row[1]) // 60))
    for letter, width in (("A", 28), ("B", 70), ("C", 16)):
        sheet.column_dimensions[letter].width = width
    sheet.page_setup.orientation, sheet.page_setup.fitToPage = "landscape", True
