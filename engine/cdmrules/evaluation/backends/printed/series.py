"""Sums, and the least or greatest of several: a sign with an index in symbols, and each term with numbers."""

from collections.abc import Iterator
from typing import NamedTuple, Protocol, cast

from cdmrules.evaluation.backends.printed.context import Context, Unprintable
from cdmrules.evaluation.backends.printed.legend import Legend, Meaning, Printed, rounded
from cdmrules.evaluation.backends.printed.wording import phrase, statement
from cdmrules.evaluation.display import show_titled
from cdmrules.language.functions.forms import printed
from cdmrules.language.functions.forms.typeset import ADDING, MULTIPLYING, Math, as_call, grouped, joined, row
from cdmrules.language.symbols import SymbolText
from cdmrules.language.syntax import Node
from cdmrules.language.values import Plain, Row, Unknown

_ZERO = rounded(0)


class Printer(Protocol):
    """What a sum needs of the printer, which prints each of its terms."""

    legend: Legend
    conditions: dict[str, None]

    def print(self, node: Node, context: Context) -> Printed: ...
    def taken(self, node: Node, context: Context) -> tuple[Node, Context]: ...


class Terms(NamedTuple):
    symbols: Math
    numbers: list[Math]


def over_items(printer: Printer, call: Node, context: Context) -> Printed:
    sign = printed.OVER_ITEMS[call.name]
    found = [terms for arg in call.args if arg.op != "default" for terms in _terms(printer, arg, context, sign)]
    if not found:
        return printer.print(call.args[-1].args[0], context) if call.args[-1].op == "default" else Printed(_ZERO, _ZERO)
    symbols, numbers = [terms.symbols for terms in found], [number for terms in found for number in terms.numbers]
    return Printed(_together(sign, symbols), _together(sign, numbers))


def _together(sign: str, parts: list[Math]) -> Math:
    if len(parts) == 1:
        return parts[0]
    return joined(parts, Math("sign", "+"), ADDING) if sign == "∑" else as_call(sign, parts)


def _terms(printer: Printer, node: Node, context: Context, sign: str) -> list[Terms]:
    node, context = printer.taken(node, context)
    if node.op == "each":
        return _series(printer, node, context, sign)
    if node.op == "list" or (node.op == "add" and type(context.value(node)) is tuple):
        return [terms for arg in node.args for terms in _terms(printer, arg, context, sign)]
    symbols, numbers = printer.print(node, context)
    return [Terms(symbols, [numbers])]


def _series(printer: Printer, loop: Node, context: Context, sign: str) -> list[Terms]:
    """Items whose formulas differ make a series each, over the items that the legend names."""
    outer, printer.conditions = printer.conditions, {}
    indices: dict[str, str] = {}
    forms: dict[Math, list[tuple[Math, str]]] = {}
    for item, inner, label in _items(loop, context, indices, printer.legend):
        symbols, numbers = printer.print(item, inner)
        forms.setdefault(symbols, []).append((numbers, label))
    printer.conditions = outer
    if not forms:
        return []
    index = ",".join(printer.legend.enter(SymbolText(own), Meaning(words)).text for own, words in indices.items())
    found = []
    for count, (symbols, members) in enumerate(forms.items(), 1):
        if symbols == _ZERO and sign == "∑":
            continue
        under = index
        if len(forms) > 1:
            named = Meaning("These only: " + "; ".join(label for _, label in members))
            under += "∈" + printer.legend.enter(SymbolText(f"G{count}"), named).text
        large = Math("symbol", sign, (Math("word", under),))
        if sign == "∑":
            series = row(large, grouped(symbols, MULTIPLYING), binding=ADDING)
        else:
            series = row(large, Math("group", parts=(symbols,)))
        found.append(Terms(series, [numbers for numbers, _ in members]))
    return found


def _items(
    loop: Node, context: Context, indices: dict[str, str], legend: Legend
) -> Iterator[tuple[Node, Context, str]]:
    """Each item that passes the loop's test, with its label. Fills in what each index runs over."""
    source, test, item = loop.args
    values = context.value(source)
    # An unknown stands for the items that are not known.
    members = cast("tuple[Plain, ...]", values) if type(values) is tuple else (values,)
    letters = _letters(members[0], loop, context, legend) if members else ()
    for member in members:
        inner = context.with_variable(loop.loop.variable, member, letters)
        if letters[0] not in indices:
            indices[letters[0]] = _range_words(source, test, inner)
        if (passes := inner.value(test)) is False:
            continue
        if passes is not True and type(member) is not Unknown:
            raise Unprintable
        label = show_titled(context.evaluation.pack, member)
        if loop.loop.nested:
            yield from ((node, own, f"{label} {more}") for node, own, more in _items(item, inner, indices, legend))
        else:
            yield item, inner, label


def _letters(member: Plain, loop: Node, context: Context, legend: Legend) -> tuple[str, ...]:
    """Gives a loop an index letter that no other loop of the equation has. A row also shows its year's."""
    source, test, _ = loop.args
    is_year = type(member) is int and 1900 < member < 2200
    if type(member) is Row:
        is_year = context.evaluation.pack[member.table].axes == ["year"]
    inherited = context.letters_in(source) if type(member) is Row or source.op == "table" else []
    for own in (letter for letter in ("xzwv" if is_year else "ijklmnpqrs") if letter not in context.taken):
        words = _range_words(source, test, context.with_variable(loop.loop.variable, member, (own, *inherited)))
        if legend.get(SymbolText(own), Meaning(words)).text == words:
            return (own, *inherited)
    raise Unprintable


def _range_words(source: Node, test: Node, context: Context) -> str:
    try:
        words = f"Each of {phrase(source, context)}"
    except Unprintable:
        words = "Each item that counts"
    if source.op == "table" and (chosen_by := context.letters_in(source)):
        words += f" for {', '.join(chosen_by)}"
    try:
        return words if test.op == "const" else f"{words}, where {statement(test, True, context)}"
    except Unprintable:
        return f"{words}, as far as it counts here"
