"""Follows the formula that computes, and prints each step twice: in symbols, and with the case's numbers."""

from dataclasses import replace
from datetime import date

from cdmrules.evaluation import parts
from cdmrules.evaluation.backends.printed.context import Context, Unprintable
from cdmrules.evaluation.backends.printed.legend import Legend, Meaning, Printed, rounded
from cdmrules.evaluation.backends.printed.series import over_items
from cdmrules.evaluation.backends.printed.wording import function_of, phrase, reasons
from cdmrules.language.days import Days
from cdmrules.language.definitions import Constant, Definition, Equation, ReferenceTable
from cdmrules.language.functions import FUNCTIONS
from cdmrules.language.functions.entry import Declined
from cdmrules.language.functions.forms import printed
from cdmrules.language.functions.forms.typeset import Math
from cdmrules.language.symbols import SymbolText, own_symbol, symbol_text
from cdmrules.language.syntax import Node
from cdmrules.language.titles import in_sentence
from cdmrules.language.values import Row, is_number


class Printer:
    def __init__(self) -> None:
        self.legend = Legend()
        self.conditions: dict[str, None] = {}  # of the branches taken

    def print(self, node: Node, context: Context, unit: str = "") -> Printed:
        has_decimals = context.has_decimals
        node, context = self.taken(node, context)
        context, name = replace(context, has_decimals=has_decimals), function_of(node)
        if node.op == "const":
            return Printed(*[rounded(node.constant)] * 2)
        if node.op in ("cell", "column"):
            return self._named(node, context, unit)
        if node.op == "var" and (letters := context.letters.get(node.name)):
            return Printed(self._variable(node.name, letters[0], context), rounded(context.value(node)))
        if name in printed.UNSEEN:
            return self.print(node.args[0], context, str(node.args[1].value) if name == printed.WITH_UNIT else unit)
        if name in printed.OVER_ITEMS:
            return over_items(self, node, context)
        if name == printed.OF_DAYS:
            return self.print(node.args[0], self._of_days(node, context))
        if name in printed.LETTERS:
            words = phrase(node, context).removeprefix("the ")
            symbol = self.legend.enter(SymbolText(printed.LETTERS[name]), Meaning(words[0].upper() + words[1:]))
            return Printed(symbol, rounded(context.value(node)))
        form = FUNCTIONS[name].typeset if name in printed.AS_TYPESET else printed.OWN_FORMS.get(name)
        if form is None or isinstance(form, Declined):
            raise Unprintable
        inner = replace(context, has_decimals=True) if name in printed.ROUNDING else context
        args = [self.print(arg, inner) for arg in node.args]
        for (operation, position, value), kept in printed.IDLE.items():
            if name == operation and args[position].symbols == rounded(value):
                return args[kept]
        return Printed(form(name, [arg.symbols for arg in args]), form(name, [arg.numbers for arg in args]))

    def taken(self, node: Node, context: Context) -> tuple[Node, Context]:
        """Past every choice, and into every equation, to what this case computes."""
        while True:
            node, context = context.resolved(node)
            if node.op == "if":
                test, then, otherwise = node.args
                node = self._chosen([(test, then), (None, otherwise)], context)
            elif node.op == "equation":
                equation = context.evaluation.pack.get(Equation, node.name)
                context = context.inside(list(equation.spec.takes), node)
                node = self.case_of(equation, context)
            elif function_of(node) == printed.OF_EARLIER_RECORDS and context.evaluation.before_period() is None:
                node = node.args[1]
            else:
                return node, context

    def case_of(self, definition: Definition, context: Context) -> Node:
        return self._chosen([(when.node if when else None, then.node) for when, then in definition.cases], context)

    def _chosen(self, cases: list[tuple[Node | None, Node]], context: Context) -> Node:
        """A test that only keeps a formula from a zero is a guard, and goes unsaid unless it gives that zero."""
        fixed = [then.value for _, then in cases if then.op == "const"]
        is_guard = len(cases) == 2 and fixed == [0]
        passed: list[str] = []
        for test, then in cases:
            holds = True if test is None else context.value(test)
            if type(holds) is not bool and is_guard:  # still open, so the formula is shown and not its zero
                return next(own for _, own in cases if own.op != "const")
            if type(holds) is not bool:
                raise Unprintable
            why = reasons(test, holds, context) if test else passed
            if holds:
                self.conditions |= dict.fromkeys(why if then.op == "const" or not is_guard else [])
                return then
            passed += why
        raise Unprintable

    def _variable(self, name: str, letter: str, context: Context) -> Math:
        """A loop variable prints as its index, unless that index stands for a row with several labels."""
        if all(letters != (letter,) for other, letters in context.letters.items() if other not in (name, "row")):
            return Math("symbol", letter)
        words = name.replace("_", " ").capitalize()
        return self.legend.enter(SymbolText(f"{words}_{letter}"), Meaning(f"{words} of {letter}"))

    def _of_days(self, call: Node, context: Context) -> Context:
        start, end = (context.value(day) for day in call.args[1:])
        if type(start) is not date or type(end) is not date:
            raise Unprintable
        if call.args[1].op == "var":
            letter = context.letters_in(call.args[1])[0]
        else:
            words = f"Only the days from {phrase(call.args[1], context)} up to {phrase(call.args[2], context)}"
            letter = self.legend.enter(SymbolText("d"), Meaning(words)).text
        return replace(context, days=Days(start, max(start, end)) & context.days, days_letter=letter)

    def _named(self, node: Node, context: Context, unit: str) -> Printed:
        pack = context.evaluation.pack
        definition, value = pack[node.name], context.value(node)
        if definition.type and definition.type.kind == "list":
            raise Unprintable
        number = rounded(value, context.has_decimals)
        if isinstance(definition, Constant) and "_per_" in definition.name and not own_symbol(definition):
            return Printed(number, number)  # a conversion of units
        labels, notes = [], []
        for arg in node.args:
            own, note = self._labels(*context.resolved(arg))
            labels += own
            notes += [note] if note else []
        if definition.is_series and len(node.args) < len(definition.per):
            labels.append("y")
        if context.days_letter and parts.has_parts(pack, node.name):
            labels.append(context.days_letter)
            notes.append(f"for the days of {context.days_letter}")
        symbol = symbol_text(definition, sorted(set(labels) - {""}, key=lambda label: (label[0] in "xyz", label)))
        meaning = Meaning(", ".join([definition.title, *dict.fromkeys(notes)]), unit or definition.unit)
        return Printed(self.legend.enter(symbol, meaning), number)

    def _labels(self, label: Node, context: Context) -> tuple[list[str], str]:
        """The subscripts for one label of a figure, and the words that say which year or row is meant."""
        pack = context.evaluation.pack
        if label.op == "var":
            return context.letters_in(label), ""
        if label.op == "const":
            return [str(label.value).replace("_", " ")], ""
        if label.op == "table":
            table = pack[label.name]
            inner = [self._labels(*context.resolved(arg)) for arg in label.args]
            if isinstance(table, ReferenceTable):
                return context.letters_in(label), f"from “{table.title}”"
            return [own for labels, _ in inner for own in labels], ", ".join(note for _, note in inner if note)
        if label.op in ("add", "sub") and [arg.op for arg in label.args] == ["var", "const"]:
            return [phrase(label, context).replace(" ", "")], ""
        if label.op == "cell" and own_symbol(pack[label.name]) and is_number(context.value(label)):
            symbol = symbol_text(pack[label.name], [])
            return [self.legend.enter(symbol, Meaning(pack[label.name].title)).text], ""
        if label.op in ("cell", "column"):
            chosen_by = [phrase(arg, context) for arg in label.args if arg.op in ("cell", "column")]
            which = f" ({', '.join(chosen_by)})" if chosen_by else ""
            own, chosen = context.scope.get("row"), context.value(label)
            is_other_row = type(own) is Row and type(chosen) is Row and own.table == chosen.table
            letters = ["ref"] if is_other_row else context.letters_in(label)
            return letters, f"for {in_sentence(pack[label.name].title)}{which}"
        return context.letters_in(label), f"for {phrase(label, context)}"
