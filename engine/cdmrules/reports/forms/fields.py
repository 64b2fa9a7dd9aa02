"""What every form asks for, and the help that it gives."""

from collections.abc import Sequence
from typing import TypeAlias

from cdmrules.common.problems import Refusal, suggest
from cdmrules.inputs.cases.responses import RESPONSES
from cdmrules.inputs.cases.texts import TEXTS
from cdmrules.language.definitions import POSITION, Input, Table
from cdmrules.language.gaps import parameters_of
from cdmrules.language.pack import Pack
from cdmrules.language.usual import is_under, usual_inputs
from cdmrules.reports.content.input_forms import form_of

Group: TypeAlias = dict[str, "Group | Input | Table"]
_FROM_RECORDS = ("first_day", "last_day", "count", "longest_step")


def options_last(pack: Pack) -> list[Input | Table]:
    return sorted(pack.inputs, key=lambda d: isinstance(d, Input) and d.is_option)


def shown_inputs(pack: Pack, more: Sequence[str] = (), full: bool = False) -> list[str]:
    """What a form opens with, in the order of the pack's `form`. `more` are inputs, tables or groups."""
    names = [*(own.name for own in options_last(pack)), TEXTS, RESPONSES]
    for name in (name for name in more if not any(is_under(own, [name]) for own in names)):
        raise Refusal(f"'{name}' is no input, table or group of {pack.id}.", suggest(name, names))
    shown = [name for name in names if full or name in usual_inputs(pack) or is_under(name, [*more, RESPONSES])]
    listed = list(map(str, pack.manifest.form))
    return sorted(
        shown, key=lambda name: next((at for at, own in enumerate(listed) if is_under(name, [own])), len(listed))
    )


def nested(pack: Pack, names: Sequence[str] | None = None) -> Group:
    """The inputs, or those named, nested as a case nests them."""
    top: Group = {}
    by_name = {own.name: own for own in options_last(pack)}
    for definition in (by_name[name] for name in (by_name if names is None else names) if name in by_name):
        *path, last = definition.name.split(".")
        group = top
        for name in path:
            inner = group.setdefault(name, {})
            assert isinstance(inner, dict), f"{name} is both an input and a group"
            group = inner
        group[last] = definition
    return top


def asked_columns(table: Table) -> dict[str, Input]:
    """The columns that a form asks for, leaving out those that follow from the records themselves."""
    return {n: c for n, c in table.input_columns.items() if n != POSITION and c.spec.roll_up not in _FROM_RECORDS}


def help_for(pack: Pack, definition: Input | Table) -> str:
    form = f" ({form_of(pack, definition)})" if isinstance(definition, Input) else ""
    return f"{definition.title}{form}. {definition.help}".strip()


RESPONSE_HELP = {
    "finding": "The name that is printed with the finding, such as a_rule[2009].",
    "response": "Your explanation. A CL or a FAR then shows as answered; a CAR stays open until it is corrected.",
    "source": "The document that supports it, if any.",
    "assessment": "The auditor's assessment of the response, for the audit report.",
    "conclusion": "The auditor's conclusion, for the audit report. It closes no CAR that still fails.",
}

TEXTS_HELP = "Your own words for the gaps in documents, in Markdown. A name in braces puts in that figure."


def monitored_parameters(pack: Pack) -> list[Input]:
    return [own for own in parameters_of(pack) if own.spec.monitored]
