"""A written word becomes one of an input's choices, or true or false."""

import re
from collections.abc import Callable

from cdmrules.common.problems import Refusal, suggest
from cdmrules.common.text import excerpt, fold
from cdmrules.inputs.case import Record, Rows
from cdmrules.inputs.parsing.numerals import without_footnote
from cdmrules.language.definitions import Input
from cdmrules.language.pack import Pack, PerPack

References = Callable[[str], Rows]  # the rows of a reference table, by its name

_BOOLEANS = dict.fromkeys(["true", "yes", "y", "1", "on", "wahr", "vrai", "ja", "oui", "si", "да"], True)
_BOOLEANS |= dict.fromkeys(["false", "no", "n", "0", "off", "falsch", "faux", "nein", "non", "нет"], False)
_CHOICES: PerPack[dict[str, dict[str, str]]] = PerPack(lambda pack: {})


def parse_boolean(text: str) -> bool:
    word = fold(without_footnote(text))
    if word not in _BOOLEANS:
        raise Refusal(f"'{excerpt(text)}' is neither true nor false.", "Write true or false.")
    return _BOOLEANS[word]


def choices_of(pack: Pack, definition: Input, references: References) -> dict[str, str]:
    """Each choice under every name that it goes by, folded."""
    known = _CHOICES(pack)
    if definition.name not in known:
        if definition.choices_from:
            rows = references(definition.choices_from)
            names = {str(key[0]): [*_words(row, "also"), *_words(row, "name")] for key, row in rows.items()}
        else:
            titles = definition.spec.choices if isinstance(definition.spec.choices, dict) else {}
            names = {choice: [title] for choice, title in titles.items()}
        by_name = {fold(name): choice for choice, others in names.items() for name in others}
        known[definition.name] = by_name | {fold(choice): choice for choice in names}
    return known[definition.name]


def read_choice(pack: Pack, definition: Input, text: str, references: References) -> str:
    choices = choices_of(pack, definition, references)
    if (choice := match_choice(text, choices)) is not None:
        return choice
    if definition.spec.open:
        return text
    names = list(dict.fromkeys(choices.values()))
    if definition.choices_from and len(names) > 20:
        names += [name for row in references(definition.choices_from).values() for name in _words(row, "name")]
    raise Refusal(f"'{excerpt(text)}' is not among the choices.", suggest(text, names))


def match_choice(text: str, choices: dict[str, str]) -> str | None:
    for attempt in (text, without_footnote(text), re.sub(r"[.,]0+$", "", text)):
        if fold(attempt) in choices:
            return choices[fold(attempt)]
    parts = {choices.get(fold(part)) for part in re.split(r"[()]", text) if part.strip()}
    return parts.pop() if len(parts) == 1 else None  # both names, as in "India (IN)"


def _words(row: Record, column: str) -> list[str]:
    value = row[column].value if column in row else ()
    return list(map(str, value)) if isinstance(value, tuple) else [str(value)]
