"""The typeset back end: a term with its numbers put in, as a small tree of maths. Documents use `printed`."""

from cdmrules.evaluation.display import show
from cdmrules.language.functions import FUNCTIONS
from cdmrules.language.functions.entry import Declined
from cdmrules.language.functions.forms.typeset import (
    ADDING,
    ATOM,
    MULTIPLYING,
    Math,
    as_call,
    grouped,
)
from cdmrules.language.values import Plain, Term, Unknown, Value, plain


def _combine(name: str, parts: list[Math]) -> Math:
    form = FUNCTIONS[name].typeset if name in FUNCTIONS else as_call
    return as_call(name, parts) if isinstance(form, Declined) else form(name, parts)


def _value(value: Plain) -> Math:
    text = show(value)
    is_number = not isinstance(value, str | bool | Unknown) and text.lstrip("-")[:1].isdigit()
    return Math("number" if is_number else "word", text, binding=ADDING if text.startswith("-") else ATOM)


def with_numbers(term: Value, depth: int = 0) -> Math:
    """Named values appear as their numbers, and a choice as the branch that it took."""
    if type(term) is not Term or term.op in ("input", "cell") or depth > 12:
        return _value(plain(term))
    if term.op == "if" and type(condition := plain(term.args[0])) is bool:
        return with_numbers(term.args[1 if condition else 2], depth + 1)
    return _combine(term.op, [with_numbers(arg, depth + 1) for arg in term.args])


def plain_text(math: Math) -> str:
    parts = [plain_text(part) for part in math.parts]
    if math.kind == "fraction":
        above, below = grouped(math.parts[0], MULTIPLYING), grouped(math.parts[1], MULTIPLYING + 1)
        return f"{plain_text(above)} / {plain_text(below)}"
    if math.kind == "power":
        return f"{parts[0]}^{plain_text(grouped(math.parts[1], ATOM))}"
    if math.kind == "symbol":
        return math.text + (f"[{parts[0]}]" if parts else "")
    if math.kind in ("group", "root"):
        return ("sqrt" if math.kind == "root" else "") + f"({parts[0]})"
    return f" {math.text} " if math.kind == "sign" else math.text + "".join(parts)
