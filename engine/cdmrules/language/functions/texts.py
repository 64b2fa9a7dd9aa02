"""Functions of the names that users give to things."""

import re
from functools import lru_cache

from cdmrules.language.functions.entry import define
from cdmrules.language.functions.forms.signature import taking
from cdmrules.language.functions.lists import shaping
from cdmrules.language.types import BOOLEAN, TEXT, list_of

_RUN_TOGETHER = re.compile(r"(?<=[a-z])(?=[A-Z][a-z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")
_WORD = re.compile(r"[^\W\d_]+|\d+|[&+]")


@lru_cache(maxsize=1024)
def _spaced_words(text: str) -> str:
    """The text in lower case, with a space on each side of each word."""
    return f" {' '.join(_WORD.findall(_RUN_TOGETHER.sub(' ', text).casefold()))} "


@lru_cache(maxsize=256)
def _forms(phrases: tuple[str, ...]) -> list[str]:
    stems = filter(None, (_spaced_words(phrase).rstrip() for phrase in phrases))
    return [f"{stem}{end} " for stem in stems for end in (["", "s", "es"] if stem.endswith(("s", "x")) else ["", "s"])]


def mentions(text: str, phrases: tuple[str, ...]) -> bool:
    """Whole words only, and the last of a phrase may be plural."""
    return any(map(_spaced_words(text).__contains__, _forms(phrases)))


def made_of(text: str, words: tuple[str, ...]) -> bool:
    """Whether the text holds nothing but these words, in the singular or the plural, and numbers."""
    known = {word for own in words for word in _spaced_words(own).split()}
    return all(word.isdecimal() or known & {word, word.removesuffix("s")} for word in _spaced_words(text).split())


def starts_with(text: str, phrases: tuple[str, ...]) -> bool:
    return _spaced_words(text).startswith(tuple(map(_spaced_words, phrases)))


for _test in (mentions, made_of, starts_with):
    define(shaping(_test.__name__, taking(TEXT, list_of(TEXT), gives=BOOLEAN), _test, reason="reads text, not figures"))
