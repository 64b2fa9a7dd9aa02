"""Notation from print and from spreadsheets that a formula cannot hold, with what to write in its place."""

import re
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path

from cdmrules.common import limits
from cdmrules.common.files import decode, read_bytes
from cdmrules.common.problems import InputError, Place, Refusal
from cdmrules.common.yamlfile import Text

_SIGNS = {
    **dict.fromkeys("×·⋅∙∗✕", "*"),
    **dict.fromkeys("÷∕", "/"),
    **dict.fromkeys("−–—‐‑", "-"),
    **dict.fromkeys(("≤", "⩽", "≦", "=<"), "<="),
    **dict.fromkeys(("≥", "⩾", "≧", "=>"), ">="),
    **dict.fromkeys(("≠", "<>"), "!="),
    **dict.fromkeys(("&&", "&", "∧"), "and"),
    **dict.fromkeys(("||", "|", "∨"), "or"),
    **{"===": "==", "^": "**", "²": "** 2", "³": "** 3", ";": ",", "√": "sqrt(...)", "∑": "sum(...)", "∈": "in"},
}
SPREADSHEET_WORDS = {
    "AND": "Write 'and' in small letters, between the conditions: A and B.",
    "OR": "Write 'or' in small letters, between the conditions: A or B.",
    "NOT": "Write 'not' in small letters: not A.",
    "IF": "Write it like: A if TEST else B.",
}
_QUOTED = re.compile(r"""(?<!\w)(?:'[^']*'|"[^"]*")""")
_START = r"(?<![\w.])"
_COMMA_NUMBER = re.compile(_START + r"\d+(?:\.\d{3})*(?:,\d+)+(?:\.\d+)?")
_SLIP = re.compile(
    "|".join(
        [
            _START + r"(?P<percent>\d+(?:[.,]\d+)?)\s*%(?!\s*\d)",
            _START + r"(?P<grouped>\d{1,3}(?:(?:[^\S\n]|['’])\d{3})+(?:[.,]\d+)?)(?!\d)",
            "(?P<sign>" + "|".join(map(re.escape, sorted(_SIGNS, key=len, reverse=True))) + ")",
            r"(?P<sound>[=!<>]=|\bdefault\s*=(?!=))",
            r"(?P<equals>=)",
            r"(?P<curly>[‘’“”„«»´`])",
            r"(?P<word>\b(?:AND|And|OR|Or|NOT|Not|IF|If|THEN|then|ELSE|Else)\b|\bif(?=\([^()]*,))",
            r"(?<=[\w)\]] )(?P<times>x)(?= (?!(?:in|if|for|else|and|or|not)\b)[\w(])",
            r"(?P<other>[%!])",
        ]
    )
)


class Misspelt(Refusal):
    """A fault at a known offset in a formula's text."""

    def __init__(self, offset: int, cause: str, remedy: str) -> None:
        super().__init__(cause, remedy)
        self.offset = offset


def _outside_quotes(source: str) -> str:
    """The formula with quoted text blanked out. It keeps its length, so that offsets hold."""
    return _QUOTED.sub(lambda found: "'" + "_" * (len(found[0]) - 2) + "'", source)


def foreign_notation(source: str) -> Misspelt | None:
    """Why a formula that does not parse may have failed."""
    text = _outside_quotes(source)
    for found in _SLIP.finditer(text):
        if found.lastgroup != "sound":
            return Misspelt(found.start(), *_advice(found, is_first=not text[: found.start()].strip()))
    return None


def _advice(found: re.Match[str], is_first: bool) -> tuple[str, str]:
    written = found[0]
    cause = f"'{written}' cannot stand in a formula."
    match found.lastgroup:
        case "percent":
            return cause, f"Write {Decimal(found['percent'].replace(',', '.')).scaleb(-2):f}."
        case "grouped":
            return cause, "Write " + re.sub(r"[^\d.]", "", written.replace(",", ".")) + ", with no separator."
        case "sign":
            return cause, f"Write '{_SIGNS[written]}'."
        case "times":
            return "'x' does not multiply.", "Write '*'."
        case "equals" if is_first:
            return "a formula does not start with '='.", "Leave it out."
        case "equals":
            return cause, "Write '==' to compare. To define a figure, give only what stands right of the '='."
        case "curly":
            return f"the quote {written} cannot stand in a formula.", "Write straight quotes, as in 'coal'."
        case "word":
            return cause, SPREADSHEET_WORDS.get(written.upper(), SPREADSHEET_WORDS["IF"])
    return cause, "Write 'not'." if written == "!" else "Write 0.05 for 5%, and a - b * floor(a / b) for a remainder."


def _comma_slip(found: re.Match[str]) -> Misspelt:
    written = found[0]
    whole, decimal = written.replace(",", ""), written.replace(".", "").replace(",", ".")
    if not re.fullmatch(r"[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d+)?", written):
        remedy = f"Write {decimal}, with a decimal point." if written.count(",") == 1 else "Write decimal points."
    elif written.count(",") == 1 and "." not in written:
        remedy = f"Write {whole} if the comma marks thousands, or {decimal} if it marks decimals."
    else:
        remedy = f"Write {whole}, with nothing between the thousands."
    cause = f"'{written}' is a number with a comma in it."
    return Misspelt(found.start(), cause, remedy + " Between two values, put a space after the comma.")


def comma_numbers(source: str) -> Iterator[Misspelt]:
    """Each comma between digits, though it may well part two values."""
    return map(_comma_slip, _COMMA_NUMBER.finditer(_outside_quotes(source)))


def sure_comma_number(source: str) -> Misspelt | None:
    """A comma that would parse as parting two values, where nobody would mean that."""
    text = _outside_quotes(source)
    for found in _COMMA_NUMBER.finditer(text):
        before = text[: found.start()]
        while (flat := re.sub(r"[(\[][^()\[\]]*[)\]]", "_", before)) != before:
            before = flat
        is_idle_factor = before.rstrip().endswith(("*", "/")) and found[0].startswith(("0,", "1,"))
        is_extra_bound = re.search(r"\b(min|max)\(([^()\[\]]*,\s[^()\[\]]*)$", before) or (
            re.search(r"\b(min|max)\(\s*$", before) and re.match(r",\s", text[found.end() :])
        )
        if not re.search(r"[(\[]", before) or re.search(r",0\d", found[0]) or is_idle_factor or is_extra_bound:
            return _comma_slip(found)
    return None


def with_decimal_point(source: str, slip: Misspelt) -> str:
    """The formula with that number's commas mended, to try whether they were the fault."""
    found = _COMMA_NUMBER.match(source, slip.offset)
    assert found
    return source[: found.start()] + "1.5" + source[found.end() :]


def place_in(source: Text, offset: int) -> Place:
    """The line of one character. YAML folds a formula's lines into one, so the file is read again."""

    def ink(text: str) -> str:
        return re.sub(r"""[\s'"\\‘’“”„\u200b]""", "", text)

    place = source.place
    try:
        text, _ = decode(read_bytes(Path(place.file), limits.YAML_BYTES, None), place)
    except InputError:
        return place
    lines = [ink(line) for line in re.split(r"\r\n|\r|\n", text)[max(place.line - 1, 0) :]]
    if not place.line or (start := "".join(lines).find(ink(source))) < 0:
        return place
    left = start + min(len(ink(source[:offset])), len(ink(source)) - 1)
    for number, line in enumerate(lines, place.line):
        if (left := left - len(line)) < 0:
            return place._replace(line=number)
    return place
