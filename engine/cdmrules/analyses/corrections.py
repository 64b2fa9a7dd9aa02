"""Moves the readings of days that a pack doubts, in the direction that credits less, and says what that cost."""

from collections.abc import Iterator
from datetime import date
from fractions import Fraction
from itertools import groupby

from cdmrules.analyses.assessment.findings import Finding
from cdmrules.analyses.assessment.verdict import result_total
from cdmrules.analyses.numbers import known
from cdmrules.common.problems import Faults, Refusal
from cdmrules.common.text import Number, listed, show_number
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.what_if import Set, what_if
from cdmrules.inputs.case import Case, Correction
from cdmrules.inputs.cases.settings import find_target, matching_rows
from cdmrules.inputs.records.correcting import labels_of
from cdmrules.inputs.records.recorded import year_of
from cdmrules.language.days import Days
from cdmrules.language.definitions import Figure, Table
from cdmrules.language.pack import Pack, PerPack
from cdmrules.language.values import Cell, Key, is_list, plain

_A_LITTLE_MORE = Fraction(1001, 1000)
_MOST_PRICED = 12  # corrections whose tonnes are worked out, each by reading the case again


@PerPack
def _correcting(pack: Pack) -> list[Figure]:
    return [figure for figure in pack.all(Figure) if figure.spec.corrects]


def corrected(case: Case) -> Case:
    """They are settled on all the case's records, so that each period has the same."""
    evaluation = Evaluation(case)
    if not case.with_corrections or not any(key for own in _correcting(case.pack) for key in evaluation.keys(own)):
        return case
    whole = evaluation.whole_case() or evaluation
    corrections = tuple(own for figure in _correcting(case.pack) for own in _corrections_by(figure, whole))
    return case.with_corrections(corrections) if corrections else case


def instruments_of(evaluation: Evaluation, column: str) -> Iterator[tuple[str, list[Days]]]:
    """Those that measure a column, each with the days on which it had no valid calibration."""
    for figure in _correcting(evaluation.pack):
        for key in evaluation.keys(figure):
            cells, lapses = _lapses(figure, evaluation, key)
            if any(name == column for name, _ in cells):
                yield str(key[0]), [days for days, _ in lapses]


def _corrections_by(figure: Figure, evaluation: Evaluation) -> Iterator[Correction]:
    for key in evaluation.keys(figure):
        cells, lapses = _lapses(figure, evaluation, key)
        for days, error in lapses:
            yield from _year_by_year(evaluation, str(key[0]), cells, days, error) if error else ()


def _lapses(figure: Figure, evaluation: Evaluation, key: Key) -> tuple[list[Cell], list[tuple[Days, Number | None]]]:
    """What one instrument measures, and each stretch that is doubted, with its error."""
    assert figure.spec.corrects
    names = (figure.spec.corrects.inputs, figure.spec.corrects.starts, figure.spec.corrects.ends)
    values = (evaluation.value(name, key) for name in (*(figure.prefix + own for own in names), figure.name))
    paths, *lists = (own if is_list(own) else () for own in values)
    cells = [cell for path in paths for cell in _measured(evaluation.case, str(path), str(key[0]))]
    stretches = zip(*lists, strict=False)
    return cells, [
        (Days(start, end), known(error)) for start, end, error in stretches if type(start) is date and type(end) is date
    ]


def _measured(case: Case, path: str, instrument: str) -> list[Cell]:
    with Faults().raising(None):
        table, labels, column = find_target(case.pack, path.strip())
        if not (isinstance(table, Table) and table.spec.period and column and table.input_columns[column].spec.roll_up):
            raise Refusal(
                f"'{instrument}' measures '{path}', which is no monitored figure.",
                "Write it like monitoring.production.",
            )
        keys = matching_rows(case, table, labels)
        if table.name in case.tables and not any(case.datum((f"{table.name}.{column}", key)) for key in keys):
            raise Refusal(
                f"'{instrument}' measures '{path}', of which the case has no reading.", "Name the column that it gives."
            )
    return [(f"{table.name}.{column}", key) for key in keys]


def _year_by_year(
    evaluation: Evaluation, instrument: str, cells: list[Cell], days: Days, error: Number
) -> Iterator[Correction]:
    """All that one instrument measures moves the same way. That way may differ from year to year."""
    case, pack = evaluation.case, evaluation.pack
    for year in range(case.year_start.year_of(days.start), case.year_start.year_of(days.end) + 1):
        tables = {name: pack.get(Table, pack.table_of(name)) for name, _ in cells}
        own = [(name, key) for name, key in cells if year_of(tables[name], key) == year]
        if own and (part := days & case.year_start.days_of(year)).count:
            factor = 1 + error * direction_that_credits_less(evaluation, own, year)
            for name, same in groupby(own, key=lambda cell: cell[0]):
                rows = frozenset(labels_of(tables[name], case, key) for _, key in same)
                yield Correction(instrument, name, rows, part, factor)


def direction_that_credits_less(evaluation: Evaluation, cells: list[Cell], year: int) -> int:
    """1 if higher values give a lower result in that year, and -1 if lower ones do. 1 where neither is known to."""
    return -1 if (slope := effect_of_a_rise(evaluation, cells, year)) and slope > 0 else 1


def effect_of_a_rise(evaluation: Evaluation, cells: list[Cell], year: int) -> Number | None:
    results = [cell for cell in evaluation.cells(evaluation.pack.result) if year in cell[1]]
    raised = [Set(cell, datum.times(_A_LITTLE_MORE)) for cell in cells if (datum := evaluation.datum(cell))]
    before, after = (known(plain(own.total(results))) for own in (evaluation, what_if(evaluation, raised)))
    return None if before is None or after is None or not results else after - before


def findings_on_corrections(evaluation: Evaluation) -> Iterator[Finding]:
    case = evaluation.case
    inside = (own for own in case.corrections if not case.period or (own.days & Days.between(*case.period)).count)
    groups = [list(same) for _, same in groupby(inside, key=lambda own: (own.instrument, own.days))]
    for group in groups:
        first, tonnes = group[0], None
        if len(groups) <= _MOST_PRICED and case.with_corrections and case.as_read:
            without = case.with_corrections(tuple(own for own in case.corrections if own not in group))
            old, new = (known(result_total(Evaluation(own))) for own in (without, case.as_read))
            tonnes = None if old is None or new is None else old - new
        message = (
            f"'{first.instrument}' had no valid calibration for {first.days.label}. Its readings of "
            f"{listed(own.column for own in group)} are {'raised' if first.factor > 1 else 'lowered'} by "
            f"{show_number(100 * max(first.factor - 1, 1 - first.factor))}% on those days, which credits less. "
            "This rule is unchecked against the CDM's standard."
        )
        yield Finding("note", "late_calibration", "", message, tonnes, (first.instrument, str(first.days.start)))
