"""The setting `times 0.9`, which multiplies the numbers that a case gives."""

import re
from dataclasses import replace
from fractions import Fraction

from cdmrules.common.problems import Place, Refusal
from cdmrules.common.text import excerpt, show_number
from cdmrules.common.yamlfile import Yaml
from cdmrules.inputs.case import Case, Datum
from cdmrules.inputs.parsing.quantities import is_numeric
from cdmrules.inputs.parsing.ranges import check_range
from cdmrules.language.definitions import Input
from cdmrules.language.values import Cell

_HOW = "Write it like 'times 0.9' or 'times 90%'."


def factor_in(raw: Yaml) -> str:
    """The 0.9 of `times 0.9`."""
    text = raw.strip() if isinstance(raw, str) else ""
    if re.fullmatch(r"[x×*] ?\d[\d.,]*", text):
        raise Refusal(f"'{excerpt(text)}' is not a value.", f"To multiply, write 'times {text[1:].strip()}'.")
    return found[1] if (found := re.fullmatch(r"times\b\s*(.+)", text, re.I)) else ""


def _read_factor(case: Case, text: str) -> Fraction:
    """Either decimal mark will do, except where the case's own mark would make thousands of it."""
    if not (found := re.fullmatch(r"(-?\d{0,12}[.,]?\d{1,20}) ?(%?)", text)):
        raise Refusal(f"'{excerpt(text)}' is not a plain factor.", _HOW)
    mark = case.conventions.get("decimal", ".")
    if re.fullmatch(r"-?[1-9]\d{0,2}[.,]\d{3}", found[1]) and mark not in text:
        whole, part = re.split("[.,]", found[1])
        raise Refusal(f"'{text}' is ambiguous in this case.", f"Write {whole}{mark}{part} or {whole}{part}.")
    return Fraction(found[1].replace(",", ".")) / (100 if found[2] else 1)


def multiply(case: Case, cells: list[Cell], text: str, place: Place) -> None:
    """What is unknown stays unknown."""
    definition, factor = case.pack.get(Input, cells[0][0]), _read_factor(case, text)
    if not is_numeric(definition):
        raise Refusal("this is not a number, so it cannot be multiplied.", "Give the new value.")
    made: dict[Datum, Datum] = {}  # rows of one range of years go on sharing one value
    has_values = any(map(case.datum, cells))
    for cell in cells:
        datum, label = case.datum(cell), case.pack.label(cell)
        if datum.linked if datum else definition.cases or not has_values:
            raise Refusal(f"the case states no figure for {label}, so there is none to multiply.", "Give the new one.")
        if datum:
            source = f"{datum.source or datum.place.short}, times {text}"
            case.put(cell, made.setdefault(datum, replace(datum.times(factor), place=place, source=source)))
            try:
                for item in datum.items or (datum,):
                    check_range(case.pack, definition, item.number * factor, had_unit=True)
            except Refusal as refusal:
                cause = f"{label} is {show_number(item.number)}, and times {text}, {refusal.cause}"
                raise Refusal(cause, "Use another factor, or give the new figure.") from None
