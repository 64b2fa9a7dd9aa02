"""Takes the totals out of a table's sheets, says so, and checks them. A total may also be a claim."""

from collections import Counter

from cdmrules.common.problems import Faults
from cdmrules.common.text import counted, excerpt, listed, show_number
from cdmrules.inputs.case import Case, Claim, Datum, Note
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.layout.totals import Hint
from cdmrules.inputs.questions import Question, total_or_row
from cdmrules.inputs.tables.columns import Columns
from cdmrules.inputs.tables.totals.labelled import Fate, Judge, Ruling
from cdmrules.inputs.tables.totals.lines import Amounts, Line, captions_of, lines_of
from cdmrules.inputs.tables.totals.sums import Match
from cdmrules.language.values import Label

_MOST_FINDINGS = 20  # for one table, where a daily total may be wrong every day


def how_to_settle(label: str) -> str:
    return (
        f"If it is a total, remove it or write 'totals: [{label}]' under 'reading:' in the case; "
        f"if it is not, write 'not_totals: [{label}]'."
    )


class Totals:
    def __init__(self, sheets: list[Sheet], columns: Columns, case: Case) -> None:
        self.columns, self.case, self.amounts = columns, case, Amounts(case.pack, columns)
        captions = [captions_of(sheet, columns) for sheet in sheets]
        suspected = any(captions) or any(sheet.totals for sheet in sheets)
        lines = list(lines_of(sheets, captions)) if suspected else []
        self.rulings = sorted(Judge(lines, columns, self.amounts).rulings(), key=lambda ruling: ruling.line.order)
        self.rulings = _alike_along_rows(self.rulings)
        if columns.has_spans:
            self.rulings = _without_stray_doubts(self.rulings)
        self.left_out = [ruling.line for ruling in self.rulings if ruling.fate is Fate.TOTAL]
        gone = set(self.left_out)
        self.data = [line for line in lines if line not in gone]
        self.sheets = [kept for sheet in sheets if len((kept := self._without_totals(sheet)).lines)]

    def report(self, faults: Faults) -> None:
        """For when the rows are known to be readable."""
        table, questions = self.columns.table.name, []
        asked: set[object] = set()
        for ruling in self.rulings:
            if ruling.fate is Fate.TOTAL and ruling.line.caption.hint is not Hint.AVERAGE:
                self._check_readable(ruling.line, faults)
                self._claim(ruling)
            _account_for(ruling)
            item = _item_of(ruling) if self.columns.has_spans else ruling.line  # an item is asked about in one year
            if item not in asked and (own := _questions(ruling)):
                asked.add(item)
                questions += own
        for message, question in questions[:_MOST_FINDINGS]:
            self.case.notes.append(Note("CL", "total_row", message, question))
        if len(questions) > _MOST_FINDINGS:
            self.case.note("CL", "total_row", f"{table}: {len(questions) - _MOST_FINDINGS:,} more totals are in doubt.")
        if self.left_out:
            self.case.note("note", "reading", f"{table}: left out as totals or averages: {_named(self.left_out)}.")
        if names := [ruling.line for ruling in self.rulings if ruling.fate is Fate.NAME]:
            self.case.note("note", "reading", f"{table}: read as names, and not as totals: {_named(names)}.")

    def _without_totals(self, sheet: Sheet) -> Sheet:
        gone = {line.index for line in self.left_out if line.sheet is sheet and not line.apart}
        if not gone:
            return sheet
        return sheet.keeping([index for index in range(len(sheet.lines)) if index not in gone])

    def _check_readable(self, total: Line, faults: Faults) -> None:
        for name in self.columns.amounts:
            with faults.at(total.place, f"{self.columns.table.name}, total, {name}"):
                self.amounts.read(total, name)

    def _claim(self, ruling: Ruling) -> None:
        total, _, match = ruling
        written = [name for name in total.sheet.cells if name in self.columns.amounts]
        claiming = {name: figure for name in written if (figure := self.columns.inputs[name].total_claims)}
        if not claiming or self.case.period:
            return
        labels = self._labels_of_claim(total, match)
        for name, figure in claiming.items():
            if (stated := self.amounts.of(total, name)) and labels is not None:
                self.case.claims.append(Claim(figure, labels, Datum(stated.value, total.place, stated.half_digit)))

    def _labels_of_claim(self, total: Line, match: Match | None) -> dict[str, Label] | None:
        """None for a subtotal: only the total of one whole year, or of the whole table, claims a figure."""
        rows = match.rows if match else [row for row in self.data if total.years() in (range(0), row.years())]
        spans = {row.years() for row in rows}
        if len(spans) == 1 and len(year := spans.pop()) == 1:
            return {"year": year[0]} if len(rows) == sum(year[0] in row.years() for row in self.data) else None
        return {} if rows and len(rows) == len(self.data) else None


def _alike_along_rows(rulings: list[Ruling]) -> list[Ruling]:
    """With years across, a row that is shown to be a total in one year is one in all."""

    def row(line: Line) -> tuple[int, int] | None:
        account = line.sheet.account
        return (id(line.sheet), line.place.line) if account and account.years_across else None

    shown = {row(r.line) for r in rulings if r.fate is Fate.TOTAL and r.match and r.match.agrees} - {None}
    return [r._replace(fate=Fate.TOTAL) if row(r.line) in shown else r for r in rulings]


def _item_of(ruling: Ruling) -> tuple[int, str]:
    return id(ruling.line.sheet), ruling.line.caption.text


def _without_stray_doubts(rulings: list[Ruling]) -> list[Ruling]:
    """An item that has no row to be the total of, in most of its years, is no total in the others either."""
    years, as_data = Counter(map(_item_of, rulings)), Counter(_item_of(r) for r in rulings if r.fate is Fate.DATA)
    sound = {item for item in years if 2 * as_data[item] > years[item]}
    return [r._replace(fate=Fate.DATA) if r.fate is Fate.DOUBTFUL and _item_of(r) in sound else r for r in rulings]


def _account_for(ruling: Ruling) -> None:
    line, fate, match = ruling
    if fate is not Fate.TOTAL or line.sheet.account is None:
        return
    reason = "an average" if line.caption.hint is Hint.AVERAGE else "a total, with nothing to check it against"
    if match and match.sums:
        reason = f"the total of {counted(len(match.rows), 'row')}" + ("" if match.agrees else ", which it differs from")
    line.sheet.account.leave_row(line.place.line, line.caption.text, reason)


def _questions(ruling: Ruling) -> list[tuple[str, Question | None]]:
    """A total that differs from its rows is a finding whatever it is, so only a doubtful row has choices."""
    line, fate, match = ruling
    label, where = excerpt(line.caption.text), line.place.short
    differences = [
        f"'{each.column}' is {show_number(each.stated.value)}, but the rows add up to {show_number(each.added)}"
        for each in (match.sums if match else ())
        if each.differs
    ]
    if fate is Fate.DOUBTFUL:
        because = f": its {differences[0]}" if differences else ""
        text = f"'{label}' is counted as a row, though it reads like a total{because}."
        question = total_or_row(line.sheet.origin, line.place, line.caption.text, text)
        return [(f"{where}: {text} {how_to_settle(label)}", question)]
    remedy = "Look for a row that is missing or mistyped."
    if not line.apart:
        remedy += f" If '{label}' is no total, write 'not_totals: [{label}]' under 'reading:' in the case."
    messages = (f"{where}: the total of {said}. The rows are used. {remedy}" for said in differences)
    return [(message, None) for message in messages if fate is Fate.TOTAL]


def _named(lines: list[Line]) -> str:
    return listed(dict.fromkeys(f"'{excerpt(line.caption.text)}' ({line.place.short})" for line in lines))
