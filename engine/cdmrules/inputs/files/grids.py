"""The cells of a delimited file or of a workbook's sheet, before any has a meaning."""

from collections.abc import Iterable, Sequence
from itertools import zip_longest

from cdmrules.common import limits
from cdmrules.common.problems import Place, fault
from cdmrules.inputs.files.cells import EMPTY, GridCell

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
HEAD = 30  # rows in which the header is looked for


class Grid:
    """Kept by column, with equal cells sharing one string, which makes a long table small and quick."""

    def __init__(self, place: Place, rows: Sequence[Sequence[GridCell]] = (), delimiter: str = "") -> None:
        self.place = place
        self.delimiter = delimiter  # none in a workbook
        self.assumed_encoding = False
        self.notes: list[tuple[str, str]] = []  # the kind and the message of each, should this grid be read
        self.head: list[list[str]] = []  # the first rows, written out as text
        self.columns: list[list[GridCell]] = []
        self.lines: Sequence[int] = range(0)
        self._seen: dict[GridCell, GridCell] = {}
        self.extend(rows)

    def extend(self, rows: Sequence[Sequence[GridCell]]) -> None:
        height = len(self.lines)
        self.head += [list(map(str, row)) for row in rows[: HEAD + 1 - len(self.head)]]
        width = max(len(self.columns), *map(len, rows), 0)
        check_extent(height + len(rows), width, self.place)
        blank: GridCell = "" if self.delimiter else EMPTY
        self.columns += [[blank] * height for _ in range(width - len(self.columns))]
        added = zip_longest(*rows, fillvalue=blank)
        for column in self.columns:
            cells = next(added, None) or [blank] * len(rows)
            column.extend(map(self._seen.setdefault, cells, cells) if self.delimiter else cells)
        self.lines = range(1, height + len(rows) + 1)

    @property
    def distinct(self) -> Iterable[GridCell]:
        """Each different cell of delimited text."""
        return self._seen.keys()

    @property
    def rows(self) -> list[list[GridCell]]:
        return list(map(list, zip(*self.columns, strict=True)))


def check_extent(rows: int, columns: int, place: Place) -> None:
    if rows > limits.TABLE_ROWS or columns > limits.TABLE_COLUMNS or rows * columns > limits.TABLE_CELLS:
        raise fault(
            place,
            f"this table passes the limit of {limits.TABLE_ROWS:,} rows, {limits.TABLE_COLUMNS} columns "
            f"or {limits.TABLE_CELLS:,} cells.",
            "Delete stray cells far from the data, or split the file by year.",
        )
