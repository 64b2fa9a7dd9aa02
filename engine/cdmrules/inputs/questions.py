"""A doubt about a file becomes a question. Each choice is a setting, so an answer is an ordinary part of the case."""

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from cdmrules.common.problems import Place

Plain: TypeAlias = "str | list[Plain] | Mapping[str, Plain] | None"  # data as a case would write it
WHOLE_CASE = "reading"  # in place of a file's path, for rows that are typed into the case
REFUSED = "the case is refused"


class Choice(NamedTuple):
    label: str
    settings: Mapping[str, Plain]  # by path, as `--set` takes them


class Question(NamedTuple):
    name: str
    place: Place
    text: str
    choices: tuple[Choice, ...]  # the likeliest first
    meanwhile: str = ""  # what holds until it is answered; empty where the first choice is taken
    own_answer: str = ""  # the path that takes an answer which is none of the choices


def choice(label: str, origin: str, key: str, value: Plain) -> Choice:
    """`origin` is the path of a file's entry, such as `supply.file`, and `key` a setting beside it."""
    return Choice(label, {f"{origin}.{key}": value})


def total_or_row(origin: str, place: Place, label: str, text: str) -> Question:
    as_row = choice("It is a row of its own, and counts", origin, "not_totals", [label])
    as_total = choice("It repeats other rows, and is left out", origin, "totals", [label])
    return Question(f"{origin}.totals.{label}", place, text, (as_row, as_total))
