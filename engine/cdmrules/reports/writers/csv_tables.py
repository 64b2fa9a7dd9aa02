"""Tables of plain values as CSV."""

import csv
import io
from collections.abc import Iterable

from cdmrules.reports.document import DataTable


def as_csv(tables: Iterable[DataTable]) -> str:
    """The tables as CSV, with an empty line between one and the next."""
    stream = io.StringIO()
    writer = csv.writer(stream, lineterminator="\n")
    for number, table in enumerate(tables):
        if number:
            writer.writerow([])
        writer.writerows(map(_inert, row) for row in table)
    return stream.getvalue()


def _inert(cell: object) -> object:
    """A spreadsheet would run text that starts like a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell
