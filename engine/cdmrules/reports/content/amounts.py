"""How documents write a pack's figures, and differences in them."""

from typing import NamedTuple

from cdmrules.common.jsontypes import Json
from cdmrules.evaluation.display import show
from cdmrules.language.definitions import Definition, Figure
from cdmrules.language.pack import Pack
from cdmrules.language.titles import in_sentence

SUMMABLE = ",.0f"  # figures in this format are amounts, and get a total


class ResultStyle(NamedTuple):
    """What a pack's result is called, and its format."""

    caption: str
    format: str


def result_style(pack: Pack) -> ResultStyle:
    if not pack.result:
        return ResultStyle("the result", "")
    figure = pack.get(Figure, pack.result)
    name = ("total " if figure.per else "") + in_sentence(figure.title)
    return ResultStyle(f"{name} ({figure.unit})" if figure.unit else name, figure.spec.format)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def format_of(definition: Definition) -> str:
    return definition.spec.format if isinstance(definition, Figure) else ""


def signed(spec: str) -> str:
    """The format of a difference."""
    return spec and "+" + spec


def show_amount(value: float | None, spec: str = "") -> str:
    return "unknown" if value is None else show(value, spec)


def show_json(value: Json) -> str:
    """An input's value that an analysis has already made ready for JSON."""
    if isinstance(value, list):
        return show(tuple(map(show_json, value)))
    return show(value) if isinstance(value, int | float) else str(value)
