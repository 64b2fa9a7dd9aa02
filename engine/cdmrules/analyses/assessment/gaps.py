"""Days for which dated records are due, and absent."""

from collections.abc import Iterator
from datetime import date

from cdmrules.analyses.assessment.unmeasured import offer_for
from cdmrules.common.text import listed
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Note
from cdmrules.inputs.records.recorded import dated_records, in_period, monitored_days, year_of
from cdmrules.language.days import Days
from cdmrules.language.definitions import Table
from cdmrules.language.values import Row

_MOST_OFFERS = 6  # each takes several trials


def gaps_in(evaluation: Evaluation) -> Iterator[Note]:
    case, offers = evaluation.case, iter(range(_MOST_OFFERS))
    for table in (table for table in case.pack.all(Table) if table.spec.records == "periods"):
        for key in case.tables.get(table.name, ()):
            row, year = Row(table.name, key), year_of(table, key)
            if year is None or not (dated := dated_records(case, row)):
                continue
            if gaps := _days_due(evaluation, table, row, year).without(dated.stretches):
                subject = ", ".join([table.name, *(str(label) for label in key if label != "")])
                shown = listed((gap.label for gap in gaps), 4)
                message = f"{subject}: there is a gap in the records, with nothing counted for {shown}."
                offer = offer_for(evaluation, row, dated, gaps[0]) if next(offers, None) is not None else ""
                yield Note("CL", "records", message, advice=offer)


def _days_due(evaluation: Evaluation, table: Table, row: Row, year: int) -> Days:
    case, days = evaluation.case, evaluation.case.year_start.days_of(year)
    if table.spec.period:
        days = in_period(case, days) if table.spec.period == "strict" else monitored_days(case, year)
    start, end = (evaluation.value(name, row.key) for name in table.due) if table.due else (None, None)
    return days & Days(start if type(start) is date else date.min, end if type(end) is date else date.max)
