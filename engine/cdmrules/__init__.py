"""Executable CDM methodologies. The names in `__all__` are the public API; every module is private."""

from cdmrules.api import Result, assess, check, compare, explain, init, packs, report, schema, show, sweep, verify
from cdmrules.common.problems import InputError

__all__ = [
    "InputError",
    "Result",
    "assess",
    "check",
    "compare",
    "explain",
    "init",
    "packs",
    "report",
    "schema",
    "show",
    "sweep",
    "verify",
]
