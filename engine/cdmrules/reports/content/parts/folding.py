"""What a brief report leaves to `--full`, and how it says so."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from cdmrules.common.text import counted
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import TONES, Block, Paragraph, Table

LONGEST_TABLE = 14  # rows
ROWS_KEPT = 8
_NO_VALUE = {"unknown", "n/a", "-", ""}


def shortened(subject: Subject, table: Table, main: Collection[int] | None = None) -> Iterator[Block]:
    """A long table keeps the first of its main rows, each row that fails, and its total."""
    body = table.rows[:-1] if table.has_total else table.rows
    if not subject.is_brief or len(body) <= LONGEST_TABLE:
        yield table
        return
    first = [at for at in range(len(body)) if main is None or at in main][:ROWS_KEPT]
    kept = [at for at, row in enumerate(body) if at in first or any(TONES.get(cell) == "bad" for cell in row)]
    total = table.rows[len(body) :]
    if kept or total:
        yield replace(table, rows=[body[at] for at in kept] + total, links={})
    counts = ", and count in the total" if total else ""
    yield Paragraph(f"{len(body) - len(kept):,} of {len(body):,} rows are hidden{counts}; --full shows them.", "note")


def says_nothing(table: Table) -> bool:
    """Each value in it is unknown."""
    numeric = set(filter(table.is_numeric, range(max(map(len, table.rows), default=0))))
    cells = [cell for row in table.rows for column, cell in enumerate(row) if column in numeric]
    return "unknown" in cells and _NO_VALUE.issuperset(cells)


def folded_line(subject: Subject) -> Iterator[Block]:
    if parts := [counted(number, noun) + rest for (noun, rest), number in subject.folded.items() if number]:
        yield Paragraph(f"--full also shows: {', '.join(parts)}.", "note")
