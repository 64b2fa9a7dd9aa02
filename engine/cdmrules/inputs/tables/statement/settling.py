"""Leaves out a statement's subtotals and the rows that are not money, and gives payments their minus sign.

Names only suggest. The statement's own arithmetic confirms, and what it leaves in doubt is asked about.
"""

from dataclasses import replace
from itertools import combinations

from cdmrules.common.problems import fault, suggest
from cdmrules.common.text import excerpt, fold_label, listed
from cdmrules.inputs.case import Case, Note, Rows
from cdmrules.inputs.layout.sheets import NEGATED, Sheet
from cdmrules.inputs.parsing.numerals import Style
from cdmrules.inputs.questions import Question, choice
from cdmrules.inputs.tables.columns import Columns
from cdmrules.inputs.tables.statement.items import PAID, RECEIVED, Item, items_of, read_figures
from cdmrules.inputs.tables.statement.sums import ASIDE, Terms, find_terms, is_product

OUTSIDE = "outside_net_flow"  # the column, if the table has it, that marks the rows which the net cash flow leaves out
_SUBTOTALS, _FACTORS = {"total", "balance", "net"}, {"driver", "not_money"}
_ANSWERS = {
    "receipts": "It is money received",
    "payments": "It is money paid",
    "totals": "It is no cash flow of its own, and is left out",
    "not_totals": "It is a cash flow of its own",
}


def settle(sheet: Sheet, columns: Columns, words: Rows, case: Case) -> Sheet:
    alternatives = items_of(sheet, columns, words)
    everything = [item for items in alternatives for item in items]
    _check_names(sheet, everything)
    is_plain = not any(item.roles & (_SUBTOTALS | _FACTORS) or item.name.endswith(")") for item in everything)
    if is_plain and not any(sheet.signs):
        return sheet
    for item in everything:
        read_figures(item, sheet, columns, case.pack)
    statements = [_Statement([item for item in items if item.size], sheet, case) for items in alternatives]
    marks = {NEGATED: [item for own in statements for item in own.negated]}
    if OUTSIDE in columns.inputs:
        marks[OUTSIDE] = [item for own in statements for item in own.outside]
    for name, items in marks.items():
        if rows := {row for item in items for row in item.rows}:
            cells = ["yes" if row in rows else None for row in range(len(sheet.lines))]
            sheet = replace(sheet, cells=sheet.cells | {name: cells}, styles=sheet.styles | {name: Style()})
    gone = {row for own in statements for item in own.left_out for row in item.rows}
    return sheet.keeping([row for row in range(len(sheet.lines)) if row not in gone])


def _check_names(sheet: Sheet, items: list[Item]) -> None:
    names = {fold_label(item.name): item.name for item in items}
    for name in sorted((sheet.signs.payments | sheet.signs.receipts) - names.keys()):
        raise fault(
            sheet.place, f"'{name}', under payments or receipts, is no item here.", suggest(name, names.values())
        )


class _Statement:
    """The items of one alternative."""

    def __init__(self, items: list[Item], sheet: Sheet, case: Case) -> None:
        self._sheet, self._case, self._items = sheet, case, items
        self.left_out: dict[Item, str] = {}  # with the reason
        self.outside: list[Item] = []
        self._signs: Terms = {}  # that the arithmetic has shown
        self._nets: list[Terms] = []
        self._stated = {item: way for item in items if (way := self._stated_direction(item))}
        for item, way in self._stated.items():
            item.direction, item.roles = way, item.roles - _SUBTOTALS - _FACTORS
        self._leave_out_factors()
        self._repeats: dict[Item, Item] = {}
        for at, item in enumerate(items):
            if first := next((own for own in items[:at] if self._is_said_again(own, item)), None):
                self.left_out[item], self._repeats[item] = f"the same as '{excerpt(first.name)}'", first
            elif item.roles & _SUBTOTALS and item not in self.left_out:
                self._try_as_subtotal(item)
        self._follow_net_flows()
        self.negated = [item for item in self._flows() if self._is_unsigned_payment(item)]
        self._report()

    def _stated_direction(self, item: Item) -> int:
        name, signs = fold_label(item.name), self._sheet.signs
        return PAID if name in signs.payments else RECEIVED if name in signs.receipts else 0

    def _flows(self) -> list[Item]:
        return [item for item in self._items if item not in self.left_out]

    def _leave_out_factors(self) -> None:
        """A quantity and a price whose product is another row."""
        factors = [item for item in self._items if item.roles & _FACTORS and not item.direction and item.is_positive]
        for first, second in combinations(factors, 2):
            if result := next(
                (own for own in self._items if own not in (first, second) and is_product(own, first, second)), None
            ):
                self.left_out |= dict.fromkeys((first, second), f"not money, but a factor of '{excerpt(result.name)}'")

    def _is_said_again(self, first: Item, item: Item) -> bool:
        """A cash flow statement takes up the profit, the tax and what is added back from the accounts above it."""
        is_subtotal = first in self.left_out and item.roles & _SUBTOTALS and "net" not in first.roles
        is_of_a_kind = (
            first.roles & item.roles & {"tax", "non_cash", "financing"} and first.direction * item.direction >= 0
        )
        is_named_alike = item.name.rpartition(" (")[0] == first.name
        return (
            bool(is_subtotal or is_of_a_kind or is_named_alike)
            and item not in self._stated
            and item.has_figures_of(first)
        )

    def _try_as_subtotal(self, total: Item) -> None:
        """Its parts stand next to it: mostly above, and sometimes below."""
        flows = self._flows()
        above, below = flows[: flows.index(total)], flows[flows.index(total) + 1 :]
        runs = [above[start:] for start in range(len(above) - 1)]
        runs += [below[:end] for end in range(2, len(below) + 1)] if "total" in total.roles else []
        is_mixed = bool(total.roles & {"balance", "net"})
        starts = [
            at
            for at, item in enumerate(above)
            if not at or self._follows_a_subtotal(item) or item.direction == RECEIVED
        ]
        if (terms := find_terms(total, runs, [above[at:] for at in starts[:6]] if is_mixed else [])) is None:
            return
        counted = {item: sign for item, sign in terms.items() if sign}
        self.left_out[total] = f"the total of {len(counted)} rows"
        if is_mixed:
            self._signs |= counted
        elif total.direction and total.is_positive and set(counted.values()) == {1}:
            for item in (
                counted.keys() - self._stated
            ):  # the parts of "Total expenses" are expenses, whatever their names
                item.direction = total.direction
        if "net" in total.roles and any("outlay" in item.roles for item in counted):
            self._nets.append(dict.fromkeys(above, 0) | counted)

    def _follows_a_subtotal(self, item: Item) -> bool:
        return self._items[self._items.index(item) - 1] in self.left_out

    def _follow_net_flows(self) -> None:
        """A row that every net cash flow leaves out is no cash flow, unless its name says that it is."""
        for item in self._flows():
            signs = [net[item] for net in self._nets if item in net]
            if self._nets and not any(signs) and "not_money" in item.roles and not item.direction:
                self.left_out[item] = "not money, and no part of the model's own net cash flow"
            elif item.roles.intersection(ASIDE):
                self.outside += [item] if 0 in signs else []
            elif signs and not any(signs) and item.direction and not item.roles & _SUBTOTALS:
                self._ask(
                    item, "is counted, though the model's own net cash flow leaves it out", "Explain that, or remove it"
                )
            elif signs and not any(signs) and (item not in self._signs or item.roles & _SUBTOTALS):
                self.left_out[item] = "no part of the model's own net cash flow"

    def _is_unsigned_payment(self, item: Item) -> bool:
        if item in self._stated:  # a row of either sign, such as working capital, may be a payment too
            return item.direction == PAID and max(item.figures.values()) > 0
        if item in self._signs:
            return self._signs[item] == -1
        return self._writes_costs_positive and item.direction == PAID and item.is_positive

    @property
    def _writes_costs_positive(self) -> bool:
        shown = [sign for item, sign in self._signs.items() if item.direction == PAID]
        return self._sheet.signs.costs_are_positive or shown.count(-1) > shown.count(1)

    def _report(self) -> None:
        sheet, where, flows = self._sheet, self._sheet.place.short, self._flows()
        for item, reason in self.left_out.items():
            if sheet.account:
                sheet.account.leave_row(sheet.lines[item.rows[0]], item.name, reason)
        if self.left_out:
            names = listed((f"'{excerpt(item.name)}'" for item in self.left_out), 12)
            self._case.note("note", "reading", f"{where}: left out as totals, or as no cash flows: {names}.")
        if self.negated:
            names = listed((f"'{excerpt(item.name)}'" for item in self.negated), 12)
            self._case.note("note", "reading", f"{where}: read as payments, and so made negative: {names}.")
        for item, first in self._repeats.items():
            is_added_back = "non_cash" in first.roles or ("financing" in first.roles and not item.direction)
            if not self._nets and first in flows and not is_added_back:
                remedy = "If both count, list it under 'payments' or 'receipts' beside the file"
                self._ask(
                    item,
                    f"repeats '{excerpt(first.name)}', and is counted once",
                    remedy,
                    ("totals", "payments", "receipts"),
                )
        for at, item in enumerate(flows):
            if item not in self._stated and item not in self._signs:
                self._ask_if_in_doubt(item, flows[:at])

    def _ask_if_in_doubt(self, item: Item, above: list[Item]) -> None:
        name = excerpt(item.name)
        if "balance" in item.roles and len(above) > 1 and any(own.direction == RECEIVED for own in above):
            self._ask(
                item,
                "reads like a subtotal, but the rows above it do not add up to it, so it is counted too",
                f"If it is one, write 'totals: [{name}]' beside the file; if not, 'not_totals: [{name}]'",
                ("not_totals", "totals"),
            )
        elif (
            "not_money" in item.roles and item.is_positive and not item.direction and not item.roles.intersection(ASIDE)
        ):
            remedy = f"Leave it out with 'where', or write 'receipts: [{name}]' beside the file"
            self._ask(item, "may not be money, and is counted as income", remedy, ("receipts", "payments", "totals"))
        elif self._writes_costs_positive and not item.direction and not item.roles & {*ASIDE, *_SUBTOTALS}:
            remedy = f"Write 'payments: [{name}]' or 'receipts: [{name}]' beside the file"
            self._ask(
                item,
                "may be paid or received, and is counted with the sign that it has",
                remedy,
                ("receipts", "payments"),
            )

    def _ask(self, item: Item, text: str, remedy: str, keys: tuple[str, ...] = ()) -> None:
        """`keys` are the settings under which the item can be listed in answer. The first says what is done now."""
        place, origin, said = self._sheet.place_of(item.rows[0]), self._sheet.origin, f"'{excerpt(item.name)}' {text}."
        choices = tuple(choice(_ANSWERS[key], origin, key, [item.name]) for key in keys)
        question = Question(f"{origin}.items.{item.name}", place, said, choices) if keys else None
        if (note := Note("CL", "statement", f"{place.short}: {said} {remedy}.", question)) not in self._case.notes:
            self._case.notes.append(note)
