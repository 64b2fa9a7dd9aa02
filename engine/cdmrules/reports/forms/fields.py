"""What every form asks for, and the help that it gives."""

from typing import TypeAlias

from cdmrules.language.definitions import POSITION, Input, Table
from cdmrules.language.gaps import parameters_of
from cdmrules.language.pack import Pack
from cdmrules.reports.content.input_forms import form_of

Group: TypeAlias = dict[str, "Group | Input | Table"]
_FROM_RECORDS = ("first_day", "last_day", "count", "longest_step")


def options_last(pack: Pack) -> list[Input | Table]:
    return sorted(pack.inputs, key=lambda d: isinstance(d, Input) and d.is_option)


def nested(pack: Pack) -> Group:
    """The inputs, nested as a case nests them."""
    top: Group = {}
    for definition in options_last(pack):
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
