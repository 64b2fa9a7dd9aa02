"""The commonest command, `assess CASE`, run without the option parser, which is slow to load."""

import os
import re

from cdmrules import api
from cdmrules.cli.output import present
from cdmrules.language.source.library import examples

_SWITCHES = ("--json", "--strict", "--full")
_FOR_THE_PARSER = re.compile(r"^[-~]|[*?\[%$]")  # an option, or what the parser expands on Windows


def names_many(case: str) -> bool:
    return (os.path.isdir(case) and case not in examples()) or "*" in case


def assess_at_once(arguments: list[str]) -> int | None:
    """The exit code, or None where the arguments are more than one case and some switches."""
    others = [argument for argument in arguments[1:] if argument not in _SWITCHES]
    if arguments[:1] != ["assess"] or len(others) != 1 or _FOR_THE_PARSER.search(others[0]) or names_many(others[0]):
        return None
    result = api.assess(others[0], strict="--strict" in arguments, full="--full" in arguments)
    present(result, as_json="--json" in arguments)
    return result.exit_code
