"""Records that are estimates: each is reported with its tonnes, and a gap is offered a conservative one."""

from collections.abc import Iterator
from datetime import date
from fractions import Fraction
from itertools import groupby
from statistics import median_low

from cdmrules.analyses.assessment.findings import Finding
from cdmrules.analyses.corrections import effect_of_a_rise
from cdmrules.analyses.numbers import known
from cdmrules.common.text import Number, listed
from cdmrules.common.yaml_text import flow
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Dated, Unmeasured
from cdmrules.inputs.records.estimates import SAYS_ESTIMATE, SUBSTITUTE
from cdmrules.inputs.records.recorded import dated_records, year_of
from cdmrules.inputs.tables.splitting import kind_of, written_key
from cdmrules.language.days import DAY, Days
from cdmrules.language.definitions import Table
from cdmrules.language.values import Cell, Key, Row, is_list, plain

_CLOSE = 1e-3  # by which a substitute may be kinder than the offer, whose digits are rounded


def estimates_in(evaluation: Evaluation) -> Iterator[Finding]:
    case, pack = evaluation.case, evaluation.pack
    for table in (own for own in pack.all(Table) if own.spec.period and own.spec.records == "periods"):
        for key in case.tables.get(table.name, ()):
            row = Row(table.name, key)
            if dated := dated_records(case, row):
                for reason, same in groupby(dated.unmeasured, key=lambda own: own.reason):
                    if _is_monitored(evaluation, row):
                        yield _about_records(evaluation, row, dated, reason, list(same))
            elif (names := _estimated_columns(evaluation, table, row)) and _is_monitored(evaluation, row):
                message = f"{_subject(row)}: marked as an estimate: {listed(names)}. Give what was measured."
                labels = tuple(str(label) for label in (table.name, *key) if label != "")
                yield Finding("CL", "estimated", "", message, _resting_on(evaluation, row, None), labels)


def _is_monitored(evaluation: Evaluation, row: Row) -> bool:
    """A forecast is an estimate by its nature."""
    name = evaluation.pack.manifest.monitored_years
    years = evaluation.value(name) if name else None
    return not is_list(years) or _year(evaluation, row) in years


def is_forecast(evaluation: Evaluation, cell: Cell) -> bool:
    table = evaluation.pack.get(Table, evaluation.pack.table_of(cell[0]))
    return bool(table.spec.period) and not _is_monitored(evaluation, Row(table.name, cell[1]))


def _year(evaluation: Evaluation, row: Row) -> int:
    return year_of(evaluation.pack.get(Table, row.table), row.key) or 0


def _subject(row: Row) -> str:
    return ", ".join([row.table, *(str(label) for label in row.key if label != "")])


def _estimated_columns(evaluation: Evaluation, table: Table, row: Row) -> list[str]:
    """A factor may well come from someone's estimate. A reading may not."""
    columns, record = table.input_columns, evaluation.record(row) or {}
    readings = (name for name in record if columns[name].spec.monitored and not columns[name].spec.shared)
    return [name for name in readings if SAYS_ESTIMATE.search(record[name].source)]


def _about_records(evaluation: Evaluation, row: Row, dated: Dated, reason: str, records: list[Unmeasured]) -> Finding:
    """A declared substitute that is conservative has its reason as its answer."""
    amounts = [_resting_on(evaluation, row, own.days) for own in records]
    tonnes = None if None in amounts else sum(filter(None, amounts))
    subject = f"{_subject(row)}: {listed((own.days.label for own in records), 4)}"
    labels = (row.table, *(str(label) for label in row.key if label != ""), str(records[0].days.start))
    if not reason:
        remedy = f"Give the measured figures, or declare why there are none, in a column '{SUBSTITUTE}'."
        message = f"{subject} is marked as an estimate at {records[0].place.short}, and was not measured. {remedy}"
        return Finding("CL", "estimated", "", message, tonnes, labels)
    message = f"{subject} was not measured, and has a substitute."
    kinder = list(_kinder_than_measured(evaluation, row, dated, records))
    if kinder or not _measured_months(dated):
        doubt = (
            f"Its {listed(kinder)} credits more than the worst measured month would."
            if kinder
            else "No month of the year was measured."
        )
        return Finding(
            "CL", SUBSTITUTE, "", f"{message} Reason: {reason} {doubt} Show that it is conservative.", tonnes, labels
        )
    message += " It credits no more than the year's worst measured month would."
    return Finding("CL", SUBSTITUTE, "", message, tonnes, labels, response=reason)


def _resting_on(evaluation: Evaluation, row: Row, days: Days | None) -> Number | None:
    """The result of those days. Where several rows share them, this row's part goes by its output."""
    pack, year, table = evaluation.pack, _year(evaluation, row), evaluation.pack.get(Table, row.table)
    days = days or evaluation.year_start.days_of(year)

    def total(cells: list[tuple[str, Key]]) -> Number | None:
        return known(plain(evaluation.during(days, lambda: evaluation.total(cells)))) if cells else None

    result = total([cell for cell in evaluation.cells(pack.result) if year in cell[1]]) if pack.result else None
    if result is None or not (output := table.spec.output):
        return result
    keys = [key for key in evaluation.case.tables[table.name] if year_of(table, key) == year]
    own, everyones = (total([(f"{table.name}.{output}", key) for key in some]) for some in ([row.key], keys))
    return result * Fraction(own) / everyones if own is not None and everyones else result


def _measured_months(dated: Dated) -> set[date]:
    return dated.months - {own.days.start.replace(day=1) for own in dated.unmeasured}


def _worst_measured(evaluation: Evaluation, row: Row, dated: Dated) -> Iterator[tuple[str, float, int]]:
    """For each column, the measured month's figure that credits least, and the sign of a rise's effect.

    A sum is for one day. Where a column moves no result, the median month is taken.
    """
    months, table = _measured_months(dated), evaluation.pack.get(Table, row.table)
    for name, column in table.input_columns.items():
        is_read = column.spec.roll_up in ("sum", "mean") and not column.spec.claims
        if is_read and (figures := [figure for month, figure in dated.by_month(name).items() if month in months]):
            effect = effect_of_a_rise(evaluation, [(column.name, row.key)], _year(evaluation, row)) or 0
            way = (effect > 0) - (effect < 0)
            yield name, {1: min(figures), -1: max(figures), 0: median_low(figures)}[way], way


def _kinder_than_measured(evaluation: Evaluation, row: Row, dated: Dated, records: list[Unmeasured]) -> Iterator[str]:
    months = {own.days.start.replace(day=1) for own in records}
    for name, worst, way in _worst_measured(evaluation, row, dated):
        own = [figure for month, figure in dated.by_month(name).items() if month in months]
        if any((figure - worst) * way > _CLOSE * worst for figure in own):
            yield name


def offer_for(evaluation: Evaluation, row: Row, dated: Dated, gap: Days) -> str:
    """A record to stand in for a gap, as it would be typed. Empty while the result is unknown."""
    table, record = evaluation.pack.get(Table, row.table), evaluation.record(row) or {}
    worst = list(_worst_measured(evaluation, row, dated)) if table.spec.period and evaluation.pack.result else []
    if not worst or _resting_on(evaluation, row, None) is None:
        return ""
    labels = dict(zip(table.axes, written_key(table, row.key, record), strict=True))
    labels |= {table.spec.split_by or "": kind_of(table, record), "year": None}
    offered = {
        "from": str(gap.start),
        "to": str(gap.end - DAY),
        **{name: str(own) for name, own in labels.items() if own},
    }
    for name, figure, _ in worst:
        spec = table.input_columns[name].spec
        amount = figure * gap.count if spec.roll_up == "sum" else figure
        offered[name] = str(round(amount)) if spec.type == "integer" or amount >= 1e4 else f"{amount:.5g}"
    row_typed = flow(offered | {SUBSTITUTE: "YOUR REASON"})
    return f"If those records are lost, add a row like this, with the worst measured month for each figure: {row_typed}"
