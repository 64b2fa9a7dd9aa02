"""Shares a table's width among its columns, so that no word or figure is broken."""

import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from cdmrules.reports.writers.word.looks import CELL_MARGIN
from cdmrules.reports.writers.word.markup import TWIPS_PER_POINT

_LONGEST_LINE = 30  # ems; a longer text wraps anyway, and has no greater claim to room
_SPARE = 1.12  # for a machine that sets a wider font in place of Arial
_EMS = {
    **dict.fromkeys(" .,:;'|ijlI/", 0.28),
    **dict.fromkeys("ftr()[]-*", 0.38),
    **dict.fromkeys("0123456789aceksvxyz_", 0.56),
    **dict.fromkeys("mwMW%@…жшщюмыфЖШЩЮМЫФ", 0.92),
}


class Need(NamedTuple):
    """The width that a column needs, in twips."""

    least: int  # for the longest word
    wanted: int  # for the longest line


@lru_cache(maxsize=1024)
def _letter(letter: str) -> float:
    if unicodedata.east_asian_width(letter) in "WF":
        return 1
    return _EMS.get(letter, 0.74 if letter.isupper() else 0.61)


def ems(text: str) -> float:
    """About its width in bold Arial. No font is measured, so that every machine gives the same table."""
    return sum(map(_letter, text))


def need_of(heading: str, cells: Sequence[str], points: float, room: int) -> Need:
    """A word that would take most of the room, such as a web address, has to break."""

    def twips(width: float) -> int:
        return round(width * points * TWIPS_PER_POINT) + 2 * CELL_MARGIN + 20

    texts = set(cells)
    word = max((ems(word) for text in (heading, *texts) for word in text.split()), default=1)
    line = min(max([ems(heading) / 2, *map(ems, texts)]), _LONGEST_LINE)
    least = min(twips(max(word * _SPARE, line / 3)), room // 2)
    return Need(least, max(twips(line), least))


def panels(needs: list[Need], room: int) -> list[list[int]]:
    """The columns of each part of a table that is too wide for the page. Each part repeats the first column."""

    def split(most: int) -> list[list[int]]:
        parts = [[0]]
        for column in range(1, len(needs)):
            if len(parts[-1]) > most or sum(needs[own].least for own in (*parts[-1], column)) > room:
                parts.append([0])
            parts[-1].append(column)
        return parts

    fullest = split(len(needs))
    even = split(-(-(len(needs) - 1) // len(fullest)))
    return even if len(even) == len(fullest) else fullest


def shared(needs: list[Need], room: int) -> list[int]:
    least, wanted = sum(need.least for need in needs), sum(need.wanted for need in needs)
    if wanted <= room:
        return [need.wanted * room // wanted for need in needs]
    return [need.least + (need.wanted - need.least) * (room - least) // (wanted - least) for need in needs]
