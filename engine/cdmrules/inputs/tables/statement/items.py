"""The items of a statement, each with its figures over the years and with what its name suggests."""

from dataclasses import dataclass, field

from cdmrules.common.problems import Refusal
from cdmrules.inputs.case import Rows
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.layout.totals import Hint, declared_row, hint_of
from cdmrules.inputs.parsing.quantities import read_quantity
from cdmrules.inputs.parsing.written import single, wording
from cdmrules.inputs.tables.columns import Columns
from cdmrules.language.functions.texts import mentions
from cdmrules.language.pack import Pack

PAID, RECEIVED = -1, 1
_DIRECTIONS = {"paid": PAID, "received": RECEIVED, "either": 0}
Span = tuple[str, str]  # the first and the last year of a row, as written


@dataclass(eq=False)
class Item:
    name: str
    roles: set[str]  # those whose words its name holds
    direction: int  # PAID or RECEIVED, or 0 where its name does not say
    rows: list[int] = field(default_factory=list)  # in the sheet
    figures: dict[Span, float] = field(default_factory=dict)
    rounding: float = float("inf")  # half a unit of the finest digit among its figures

    @property
    def is_positive(self) -> bool:
        return min(self.figures.values(), default=0) >= 0 < self.size

    def has_figures_of(self, other: "Item") -> bool:
        """Whether the two rows are alike in several years and in all, but perhaps for their sign."""
        spans = {span for item in (self, other) for span, value in item.figures.items() if value}
        gaps = (abs(abs(self.figures.get(span, 0)) - abs(other.figures.get(span, 0))) for span in spans)
        return len(spans) > 1 and all(gap <= 1e-9 * self.size for gap in gaps)

    @property
    def size(self) -> float:
        return max(map(abs, self.figures.values()), default=0)


def items_of(sheet: Sheet, columns: Columns, words: Rows) -> list[list[Item]]:
    """For each alternative, its items in the order in which the file has them."""
    others = [axis for axis in columns.table.axes if axis not in ("item", "from")]
    found: dict[tuple[str, ...], dict[str, Item]] = {}
    for index in sorted(range(len(sheet.lines)), key=sheet.lines.__getitem__):
        row = sheet.row(index)
        items, name = found.setdefault(tuple(wording(row.get(axis)) for axis in others), {}), wording(row.get("item"))
        if name not in items:
            items[name] = _named(name, wording(row.get("kind")), words, sheet)
        items[name].rows.append(index)
    order = {name: at for at, name in enumerate(sheet.account.items if sheet.account else ())}
    return [sorted(items.values(), key=lambda item: order.get(item.name, 0)) for items in found.values()]


def _named(name: str, kind: str, words: Rows, sheet: Sheet) -> Item:
    """The first row of words that gives a direction decides it, and a stated kind comes before the name."""
    roles = [
        str(row["role"].value)
        for text in (kind, name)
        for row in words.values()
        if mentions(text, tuple(str(word.value) for word in row["words"].items))
    ]
    if Hint.NONE < hint_of(name, sheet.conventions) < Hint.AVERAGE:
        roles.append("total")
    if declared_row(name, sheet.conventions) or kind:
        roles = [role for role in roles if role not in ("total", "balance", "net", "driver", "not_money")]
    mostly = RECEIVED * ("mostly_received" in roles) + PAID * ("mostly_paid" in roles)
    return Item(name, set(roles), next((_DIRECTIONS[role] for role in roles if role in _DIRECTIONS), mostly))


def read_figures(item: Item, sheet: Sheet, columns: Columns, pack: Pack) -> None:
    """A cell that cannot be read is passed over here, and reported where its row is read."""
    for row in map(sheet.row, item.rows):
        name = "amount" if wording(row.get("amount")) else "price"
        if not (cell := single(row.get(name))):
            continue
        try:
            value, half_digit, _ = read_quantity(pack, columns.inputs[name], cell, sheet.styles[name])
        except Refusal:
            continue
        item.figures[wording(row.get("from")), wording(row.get("to"))] = float(value)
        item.rounding = min(item.rounding, float(half_digit) or item.rounding)
