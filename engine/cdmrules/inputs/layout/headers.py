"""Finding a table's header among the first rows of a grid."""

import re
from typing import NamedTuple

from cdmrules.common.problems import Place
from cdmrules.inputs.files.grids import HEAD, Grid
from cdmrules.inputs.layout.heading_units import plain_heading
from cdmrules.inputs.layout.vocabulary import Heading, Vocabulary

_NUMBER = re.compile(r"\s*[-+]?[\d.,]*\d[\d.,\s]*%?\s*")


class Header(NamedTuple):
    start: int  # the first row of data
    headings: dict[int, Heading]
    texts: list[str]

    @property
    def score(self) -> int:
        return len({heading.column for heading in self.headings.values()})

    @property
    def skipped(self) -> list[str]:
        """The headings that name no column."""
        return [text for index, text in enumerate(self.texts) if text and index not in self.headings]

    def place_in(self, grid: Grid) -> Place:
        return grid.place._replace(line=grid.lines[max(self.start - 1, 0)]) if grid.lines else grid.place


def find_header(rows: list[list[str]], vocabulary: Vocabulary) -> Header:
    """The row, or pair of rows, that names the most columns."""
    best = Header(0, {}, [])
    for index, row in enumerate(rows[:HEAD]):
        if has_numbers(row):
            if best.score > 1:
                break
            continue
        options = [read_header(row, [], index + 1, vocabulary)]
        if best.score > 1 and index >= best.start and any(row) and not options[0].score:
            break  # the data have begun
        below = rows[index + 1] if index + 1 < len(rows) else []
        if any(below) and not has_numbers(below):
            double = read_header(row, below, index + 2, vocabulary)
            is_title = not any(row[1:]) and read_header(below, [], index + 2, vocabulary).score >= max(double.score, 2)
            if not is_title and (double.score > options[0].score or _holds_units(below, options[0], vocabulary)):
                options.insert(0, double)
            elif not is_title and double.score and goes_on_below(row, below, rows[index + 2 : index + 3]):
                options = [double]
        best = max([best, *options], key=lambda header: header.score)
    return best


def goes_on_below(row: list[str], below: list[str], following: list[list[str]]) -> bool:
    """Whether a row of words is the header's second: it has no label of its own, and stands above figures."""
    first = next((at for at, cell in enumerate(row) if cell.strip()), 0)
    has_no_label = first < len(below) and below[first].strip() in ("", row[first].strip())
    heads = [at for at, cell in enumerate(below) if cell.strip() not in ("", "".join(row[at : at + 1]).strip())]
    return has_no_label and bool(heads) and any(all(has_numbers(own[at : at + 1]) for at in heads) for own in following)


def _holds_units(row: list[str], header: Header, vocabulary: Vocabulary) -> bool:
    """A potline may be called A, which is also a unit: under a name, or under no figure at all, it is data."""
    cells = {at: text for at, cell in enumerate(row) if (text := plain_heading(cell, vocabulary.units).strip("()[]"))}
    columns = [header.headings[at].column for at, text in cells.items() if at in header.headings and text != "-"]
    if any(column in vocabulary.naming for column in columns):
        return False
    return (not columns or bool(vocabulary.numeric & set(columns))) and all(map(vocabulary.units.find, cells.values()))


def has_numbers(row: list[str]) -> bool:
    return any(_NUMBER.fullmatch(cell[:40]) for cell in row)


def read_header(upper: list[str], lower: list[str], start: int, vocabulary: Vocabulary) -> Header:
    headings, texts, spanning = {}, [], ""
    for index in range(max(len(upper), len(lower))):
        top, bottom = (row[index].strip() if index < len(row) else "" for row in (upper, lower))
        spanning = top or (spanning if bottom else "")
        texts.append(" ".join(dict.fromkeys(filter(None, (spanning, bottom)))))
        if heading := vocabulary.match(spanning, "" if bottom == spanning else bottom):
            headings[index] = heading
    return Header(start, headings, texts)
