"""Asks about a row that is the sum of others, though its label does not say so. It is counted until the case answers.

Chance makes such sums too, so only the rows next to it or all the others are tried, and every column must fit.
"""

import re
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate, groupby

from cdmrules.common.problems import Place
from cdmrules.common.text import excerpt, listed, show_number
from cdmrules.inputs.case import Case, Record, Rows
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.layout.totals import declared_row
from cdmrules.inputs.parsing.quantities import Quantity
from cdmrules.inputs.questions import WHOLE_CASE, total_or_row
from cdmrules.inputs.tables.columns import Columns
from cdmrules.inputs.tables.totals.leave_out import how_to_settle
from cdmrules.inputs.tables.totals.sums import add_up
from cdmrules.language.values import Key

_Sum = tuple[Record, list[Record], str]  # a row, the rows that add up to it, and the column
# These are our own.
_LONGEST_RUN = 30
_TELLING_DIGITS = 4  # round figures such as 100, 200 and 300 add up by chance
_CLOSE = 0.01
_MOST_FINDINGS = 20
_PART = re.compile(r"\W*(of which|thereof|davon|darunter|dont|de los cuales|в том числе|в т\. ?ч|其中)", re.I)


def ask_about_sums(rows: Rows, columns: Columns, sheets: list[Sheet], case: Case) -> None:
    doubts: dict[str, tuple[Place, str, str]] = {}  # once for a label, however many years it is in
    sums = [found for group in _groups(rows, columns) for found in _sums_in(group, columns)]
    for total, parts, name in _beyond_chance(sums, rows, columns) if sums and columns.has_spans else sums:
        label, amount = _label(total, columns), f"{show_number(total[name].number)} {columns.inputs[name].unit}".strip()
        text = (
            f"'{excerpt(label)}' has a '{name}' of {amount}, which is the sum of "
            f"{listed(excerpt(_label(part, columns)) for part in parts)}. It is counted beside them, which "
            "would count that much twice."
        )
        doubts.setdefault(label, (total[name].place, text, how_to_settle(excerpt(label))))
    for record in rows.values() if columns.naming and columns.amounts else ():
        if _PART.match(label := _label(record, columns)):
            text = f"'{excerpt(label)}' reads like a part of another row, and is counted beside it."
            remedy = (
                f"Remove it; if it is no part, write 'not_totals: [{excerpt(label)}]' under 'reading:' in the case."
            )
            doubts[label] = record[columns.naming[-1]].place, text, remedy
    origins = {sheet.place: sheet.origin for sheet in sheets}
    unsettled = [label for label in doubts if not any(declared_row(label, sheet.conventions) for sheet in sheets)]
    for label in unsettled[:_MOST_FINDINGS]:
        place, text, remedy = doubts[label]
        question = total_or_row(origins.get(place._replace(line=0), WHOLE_CASE), place, label, text)
        case.ask(question, "total_row", f"{place.short}: {text} {remedy}")


def _beyond_chance(sums: list[_Sum], rows: Rows, columns: Columns) -> list[_Sum]:
    """Among many cash flows, one year's figure is now and then the sum of others. A total is so in many years."""
    years = Counter(
        _label(record, columns)
        for record in rows.values()
        if any(record[own].value for own in columns.amounts if own in record)
    )
    found = Counter(_label(total, columns) for total, _, _ in sums)
    return [own for own in sums if 3 * found[label := _label(own[0], columns)] > years[label]]


def _label(record: Record, columns: Columns) -> str:
    return next((str(record[name].value) for name in reversed(columns.naming) if record[name].value), "")


def _groups(rows: Rows, columns: Columns) -> Iterator[list[Record]]:
    """Rows that differ in their last name, then in their last two, and so on."""
    axes = columns.table.axes
    for depth in range(1, len(columns.naming) + 1) if columns.amounts else ():
        if depth > 1 and columns.has_spans:
            return
        fixed = [at for at, axis in enumerate(axes) if axis not in columns.naming[-depth:]]
        groups: dict[Key, list[Record]] = {}
        for key, record in rows.items():
            groups.setdefault(tuple(key[at] for at in fixed), []).append(record)
        yield from (group for group in groups.values() if len(group) > 2)


def _sums_in(group: list[Record], columns: Columns) -> Iterator[_Sum]:
    name = max(columns.amounts, key=lambda name: sum(name in record for record in group))
    group = [record for record in group if name in record and record[name].value]
    values = [float(record[name].number) for record in group]
    before, block, found = [0.0, *accumulate(values)], 0, 0.0
    for at, (total, value) in enumerate(zip(group, values, strict=True)):
        near = abs(value) * _CLOSE
        firsts = range(max(block, at - _LONGEST_RUN), at - 1) if _is_telling(value) else ()
        ways = [group[i:at] for i in (block, *firsts) if abs(before[at] - before[i] - value) <= near]
        if abs(before[-1] - found - 2 * value) <= near:
            ways.append([record for record in group if record is not total])
        if parts := next((parts for parts in ways if len(parts) > 1 and _fits(total, parts, columns)), None):
            yield total, parts, name
            block, found = at + 1, found + value
    for _, run in groupby(group, key=lambda record: record[name].number > 0):
        yield from ((total, parts, name) for total, parts in _heads(list(run), name, columns))


def _heads(run: list[Record], name: str, columns: Columns) -> list[tuple[Record, list[Record]]]:
    """Subtotals above their rows. Round ones count only if they divide all rows of a sign among them."""
    values, heads, at = [float(record[name].number) for record in run], [], 0
    while at < len(run):
        sums = enumerate(accumulate(values[at + 1 : at + 1 + _LONGEST_RUN]), at + 2)
        ends = (end for end, added in sums if end > at + 2 and abs(added - values[at]) <= abs(values[at]) * _CLOSE)
        end = next((end for end in ends if _fits(run[at], run[at + 1 : end], columns)), None)
        if end:
            heads.append((run[at], run[at + 1 : end]))
        at = end or at + 1
    spare = len(run) - sum(1 + len(parts) for _, parts in heads)
    divide_all = spare == 0 or (spare == 1 and len(heads) > 1)  # the one may be the grand total
    return [head for head in heads if divide_all or _is_telling(float(head[0][name].number))]


def _is_telling(value: float) -> bool:
    return len(f"{abs(value):.12g}".replace(".", "").strip("0")) >= _TELLING_DIGITS


def _fits(total: Record, parts: list[Record], columns: Columns) -> bool:
    """Whether a row could be the others' total: its amounts are their sums, and its rates lie among theirs."""
    for name, datum in total.items():
        theirs = [part[name] for part in parts if name in part]
        if name in columns.table.axes or not theirs:
            continue
        numbers = [other.value for other in theirs if isinstance(other.value, int | Fraction)]
        if name in columns.amounts:
            addends = [(Quantity(other.number, other.half_digit, ""), 1) for other in theirs]
            fits = add_up(name, Quantity(datum.number, datum.half_digit, ""), addends).is_close
        elif columns.inputs[name].spec.type == "number" and numbers and datum.value is not None:
            # A count of machines is averaged over time, and yet adds up over rows.
            fits = min(numbers) <= datum.number <= max(numbers) or datum.number == sum(numbers)
        else:
            fits = all(other.value == datum.value for other in theirs)
        if not fits:
            return False
    return True
