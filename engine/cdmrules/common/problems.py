"""Faults in a user's files, each with a place, a cause and a remedy."""

import os
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

MOST_SHOWN = 40

BAD_INPUT, INTERRUPTED = 2, 130  # exit codes, besides those of a verdict


class Place(NamedTuple):
    file: str
    line: int = 0
    sheet: str = ""

    def __str__(self) -> str:
        sheet = f"[{self.sheet}]" if self.sheet else ""
        return f"{self.file}{sheet}" + (f":{self.line}" if self.line else "")

    @property
    def short(self) -> str:
        """The place without its folder, so that results are the same on every machine."""
        return str(self._replace(file=os.path.basename(self.file)))


class Problem(NamedTuple):
    place: Place | None
    cause: str
    remedy: str = ""

    def __str__(self) -> str:
        where = f"{self.place}: " if self.place else ""
        return where + self.cause + (f"\n  {self.remedy}" if self.remedy else "")


class InputError(Exception):
    """A case, a pack or an argument cannot be used. `problems` holds every fault found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = list(dict.fromkeys(problems))

    def __str__(self) -> str:
        """Where there are too many, each file has its turn, so that one does not hide the others."""
        seen: Counter[Place | None] = Counter()
        turns = []
        for problem in self.problems:
            seen[file := problem.place and problem.place._replace(line=0)] += 1
            turns.append(seen[file])
        shown = sorted(sorted(range(len(turns)), key=turns.__getitem__)[:MOST_SHOWN])
        lines = [str(self.problems[at]) for at in shown]
        if len(self.problems) > MOST_SHOWN:
            lines.append(f"... and {len(self.problems) - MOST_SHOWN} more.")
        return "\n".join(lines)


def fault(place: Place | None, cause: str, remedy: str = "") -> InputError:
    return InputError(Problem(place, cause, remedy))


class Refusal(Exception):
    """A cause and a remedy, raised by code that does not know the place."""

    def __init__(self, cause: str, remedy: str = "") -> None:
        super().__init__(cause)
        self.cause, self.remedy = cause, remedy

    def at(self, place: Place | None, subject: str = "") -> Problem:
        return Problem(place, f"{subject}: {self.cause}" if subject else self.cause, self.remedy)


class Faults(list[Problem]):
    """Gathers problems, so that a user sees all of them at once."""

    def add(self, place: Place | None, cause: str, remedy: str = "") -> None:
        self.append(Problem(place, cause, remedy))

    @contextmanager
    def at(self, place: Place | None = None, subject: str = "") -> Iterator[None]:
        try:
            yield
        except Refusal as refusal:
            self.append(refusal.at(place, subject))
        except InputError as error:
            self.extend(error.problems)

    @contextmanager
    def raising(self, place: Place | None) -> Iterator[None]:
        with self.at(place):
            yield
        self.stop_if_any()

    def stop_if_any(self) -> None:
        if self:
            raise InputError(*sorted(self, key=lambda problem: problem.place or Place("")))


def suggest(word: str, candidates: Iterable[str]) -> str:
    """A remedy that names the nearest candidate, or else some of them."""
    from difflib import get_close_matches

    by_folded = {candidate.casefold(): candidate for candidate in candidates}
    close = get_close_matches(word[:80].casefold(), by_folded, n=1, cutoff=0.6)
    if close:
        return f"Did you mean '{by_folded[close[0]]}'?"
    names = list(by_folded.values())
    if not names or len(names) > 40:
        return "Check its spelling."
    return "Use one of: " + ", ".join(names[:14]) + (", ..." if len(names) > 14 else ".")
