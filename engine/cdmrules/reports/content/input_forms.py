"""How to write an input's value, in a few words."""

from cdmrules.common.text import show_number
from cdmrules.inputs.parsing.ranges import valid_range
from cdmrules.inputs.tables.reader import reference_rows
from cdmrules.language.definitions import Constant, Input
from cdmrules.language.pack import Pack

MOST_CHOICES = 14
LONGEST_DEFAULT = 23  # characters of a formula that is still quoted
_SIMPLE = {"boolean": "true or false", "date": "a date, like 2008-03-15", "year": "a year", "text": "text"}


def choices_of(pack: Pack, definition: Input) -> list[str]:
    if definition.choices_from:
        return [str(key[0]) for key in reference_rows(pack, definition.choices_from)]
    return list(definition.spec.choices or {})


def form_of(pack: Pack, definition: Input) -> str:
    spec = definition.spec
    if spec.type == "choice":
        text = _choice_form(pack, definition)
    else:
        text = _SIMPLE.get(spec.type) or _number_form(pack, definition)
    if spec.many:
        text = f"a list of: {text}"
    if definition.cases:
        return f"{text}; default: {_default(pack, definition)}"
    return f"{text}; optional" if spec.optional or spec.numbered else text


def _choice_form(pack: Pack, definition: Input) -> str:
    choices = choices_of(pack, definition)
    text = ", ".join(choices) if len(choices) <= MOST_CHOICES else f"a code or name, like {choices[0]}"
    return f"{text}, or your own" if definition.spec.open else text


def _number_form(pack: Pack, definition: Input) -> str:
    low, high, excluded = valid_range(pack, definition)
    ends = [f"{'above' if excluded else 'from'} {show_number(low)}"] if low is not None else []
    ends += [f"up to {show_number(high)}"] if high is not None else []
    if definition.unit:
        kind = definition.unit
    elif definition.spec.type == "integer":
        kind = "a whole number"
    else:
        kind = "a share (0.05 or 5 %)" if high is not None and high <= 1 else "a number"
    return f"{kind}, {' '.join(ends)}" if ends else kind


def _default(pack: Pack, definition: Input) -> str:
    formula = " ".join(definition.cases[0][1].source.split())
    named = pack.definitions.get(definition.prefix + formula)
    if isinstance(named, Constant):
        return named.spec.value
    return formula if len(formula) <= LONGEST_DEFAULT else "derived"
