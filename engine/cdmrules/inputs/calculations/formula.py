"""A spreadsheet's formula, as the pieces that an audit looks at: its ranges and its numbers."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from openpyxl.formula.tokenizer import Token, Tokenizer, TokenizerError
from openpyxl.utils import column_index_from_string, get_column_letter

from cdmrules.inputs.calculations.book import At, Book

_CORNER = r"(\$?)([A-Za-z]{1,3})(\$?)(\d+)"
_AREA = re.compile(rf"(?:(?P<sheet>'(?:[^']|'')+'|[^'!\[\]:]+)!)?{_CORNER}(?::{_CORNER})?")
_COLUMNS = re.compile(r"(?P<sheet>.*!)?(\$?[A-Za-z]{1,3}):(\$?[A-Za-z]{1,3})")
# Their results depend on something that the file does not hold, or on cells that they do not name.
_NOT_FOLLOWED = re.compile(r"(INDIRECT|OFFSET|NOW|TODAY|RAND\w*|CELL|INFO|WEBSERVICE|RTD|CALL|HYPERLINK)\($", re.I)
_DEEPEST_NAME = 5


class NotUnderstood(Exception):
    pass


class Area(NamedTuple):
    """One cell or a range. `fixed` says of top, left, bottom and right whether it has a dollar sign."""

    sheet: str
    top: int
    left: int
    bottom: int
    right: int
    fixed: tuple[bool, ...] = (True,) * 4

    @property
    def shape(self) -> tuple[int, int]:
        return self.bottom - self.top + 1, self.right - self.left + 1

    def holds(self, at: At) -> bool:
        return at.sheet == self.sheet and self.top <= at.row <= self.bottom and self.left <= at.column <= self.right

    def filled(self, down: int, right: int) -> "Area":
        """As it becomes when its formula is copied so far."""
        edges = (self.top, self.left, self.bottom, self.right)
        steps = zip(edges, (down, right, down, right), self.fixed, strict=True)
        top, left, bottom, last = (edge if is_fixed else edge + step for edge, step, is_fixed in steps)
        return Area(self.sheet, top, left, bottom, last, self.fixed)

    def text(self, home: str, ranged: bool) -> str:
        first, last = f"{get_column_letter(self.left)}{self.top}", f"{get_column_letter(self.right)}{self.bottom}"
        sheet = "" if self.sheet == home else "'" + self.sheet.replace("'", "''") + "'!"
        return sheet + (f"{first}:{last}" if ranged or first != last else first)


class Range(Area):
    """Written with a colon, even if it is one cell."""


Piece = str | float | Area


class Formula(tuple[Piece, ...]):
    def text(self, home: str) -> str:
        return "=" + "".join(_text_of(piece, home) for piece in self)

    @property
    def areas(self) -> list[Area]:
        return [piece for piece in self if isinstance(piece, Area)]

    def filled(self, down: int, right: int) -> "Formula | None":
        """None if it would point outside the sheet."""
        moved = Formula(type(own)(*own.filled(down, right)) if isinstance(own, Area) else own for own in self)
        return moved if all(1 <= own.top <= own.bottom and 1 <= own.left <= own.right for own in moved.areas) else None

    def reads_like(self, other: "Formula | None") -> bool:
        """Whatever its dollar signs."""
        return other is not None and self.text("") == other.text("")

    def with_pieces(self, changed: dict[int, Piece]) -> "Formula":
        return Formula(changed.get(position, piece) for position, piece in enumerate(self))


def _text_of(piece: Piece, home: str) -> str:
    if isinstance(piece, Area):
        return piece.text(home, isinstance(piece, Range))
    return f"{piece:.15g}" if isinstance(piece, float) else piece


class Parser:
    """Names are replaced by what they stand for."""

    def __init__(self, book: Book) -> None:
        self.book, self.sheets = book, {name.casefold(): name for name in book.sheets}
        self.last_row = max((at.row for at in book.values), default=1)

    def parse(self, at: At) -> Formula:
        return Formula(self._pieces(self.book.formulas[at], at.sheet, 0))

    def _pieces(self, text: str, home: str, depth: int) -> Iterator[Piece]:
        try:
            tokens = Tokenizer(text if text.startswith("=") else f"={text}").items
        except (TokenizerError, IndexError):
            raise NotUnderstood from None
        for token in tokens:
            if token.type == Token.OPERAND and token.subtype == Token.RANGE:
                yield from self._reference(token.value, home, depth)
            elif token.type == Token.OPERAND and token.subtype == Token.NUMBER:
                yield float(token.value)
            elif token.type == Token.FUNC and _NOT_FOLLOWED.search(token.value):
                raise NotUnderstood
            elif token.type != Token.WSPACE:
                yield token.value.removeprefix("_xlfn.")

    def _reference(self, text: str, home: str, depth: int) -> Iterator[Piece]:
        if whole := _COLUMNS.fullmatch(text):
            text = f"{whole['sheet'] or ''}{whole[2]}$1:{whole[3]}${self.last_row}"
        if found := _AREA.fullmatch(text):
            yield self._area(found, home)
        elif depth < _DEEPEST_NAME and (meant := self._named(text.casefold(), home)):
            pieces = list(self._pieces(meant, home, depth + 1))
            yield from pieces if len(pieces) == 1 else ["(", *pieces, ")"]
        else:
            raise NotUnderstood

    def _named(self, name: str, home: str) -> str | None:
        return self.book.names.get((home, name)) or self.book.names.get(("", name))

    def _area(self, found: re.Match[str], home: str) -> Area:
        named = found["sheet"] or home
        sheet = self.sheets.get(
            (named[1:-1].replace("''", "'") if found["sheet"] and named[0] == "'" else named).casefold()
        )
        first, last = found.groups()[1:5], found.groups()[5:] if found[7] else found.groups()[1:5]
        top, bottom = sorted((int(first[3]), int(last[3])))
        left, right = sorted(column_index_from_string(corner[1]) for corner in (first, last))
        if sheet is None or not top:  # another workbook's
            raise NotUnderstood
        fixed = tuple(bool(sign) for sign in (first[2], first[0], last[2], last[0]))
        return (Range if found[7] else Area)(sheet, top, left, min(bottom, max(self.last_row, top)), right, fixed)
