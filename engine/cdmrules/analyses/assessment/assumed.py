"""What a result takes for granted: defaults, interpretations, means that stand for their records, and caveats."""

import math
from collections.abc import Callable, Collection, Iterator

from cdmrules.analyses.assessment.figures import published
from cdmrules.analyses.assessment.results import ConfidenceInterval, Default, InterpretationJson
from cdmrules.evaluation.display import as_json
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Case
from cdmrules.language.days import JANUARY
from cdmrules.language.definitions import Input, Interpretation, ReferenceTable
from cdmrules.language.functions.algorithms import student_t
from cdmrules.language.pack import Pack
from cdmrules.language.source.schema import Manifest
from cdmrules.language.values import Cell, Plain, Unknown

CONFIDENCE = 0.95


def defaults_taken(
    evaluation: Evaluation, roots: list[Cell], decisive: Collection[Cell], only_these: bool = False
) -> list[Default]:
    """Inputs that took their default, and the figures taken from reference tables. Rows that agree share an entry."""
    groups: dict[tuple[str, Plain], list[Cell]] = {}
    for cell in _assumed_cells(evaluation, roots + ([] if only_these else _known_figures(evaluation)), decisive):
        if type(value := evaluation.value(*cell)) is not Unknown:
            groups.setdefault((cell[0], value), []).append(cell)
    return [
        {
            "input": name,
            "rows": [" ".join(str(label) for label in key if label) for _, key in cells if key],
            "value": as_json(value),
            "unit": evaluation.pack[name].unit,
            "title": evaluation.pack[name].title,
            "source": source_of_default(evaluation, cells[0]),
        }
        for (name, value), cells in groups.items()
    ]


def _known_figures(evaluation: Evaluation) -> list[Cell]:
    shown = (cell for figure in published(evaluation.pack) for cell in evaluation.cells(figure.name))
    return [cell for cell in shown if type(evaluation.value(*cell)) is not Unknown]


def _assumed_cells(evaluation: Evaluation, roots: list[Cell], decisive: Collection[Cell]) -> Iterator[Cell]:
    pack, reached = evaluation.pack, evaluation.reached_from(roots)
    # A reference figure that a default only passes on is listed once, as that default.
    behind_defaults = {read for cell in reached if cell in evaluation.defaulted for read in evaluation.reads[cell]}
    for cell in reached:
        if isinstance(definition := pack[cell[0]], Input):
            is_reference = definition.fixed and definition.spec.type == "number"
            looked_up = is_reference and cell in decisive and cell not in behind_defaults
            if looked_up or (cell in evaluation.defaulted and not definition.is_option):
                yield cell


def source_of_default(evaluation: Evaluation, cell: Cell) -> str:
    """The source of the reference table that a default comes from, or else its own clause."""
    pack = evaluation.pack
    for name, _ in [cell, *evaluation.reads[cell]]:
        if isinstance(column := pack[name], Input) and column.fixed:
            return pack.get(ReferenceTable, column.table).spec.source
    return pack[cell[0]].clause


def interpretations_used(evaluation: Evaluation, decisive: Collection[Cell]) -> list[InterpretationJson]:
    """The entries of the register that the result passed through: the options first."""
    pack, used = evaluation.pack, {name for name, _ in decisive}
    entries = []
    for option in (option for option in pack.options if option.name in used):
        choice = chosen(evaluation, option)
        entries.append(_interpretation(option, choice, choice == option.spec.default, meanings_of(option)[choice]))
    readings = (reading for reading in pack.all(Interpretation) if used.intersection(reading.affects))
    return entries + [_interpretation(reading, None, True, reading.spec.reason) for reading in readings]


def _interpretation(
    entry: Input | Interpretation, choice: str | None, default: bool, reading: str
) -> InterpretationJson:
    return {
        "name": entry.short_name,
        "title": entry.title,
        "clause": entry.clause,
        "choice": choice,
        "default": default,
        "reading": reading,
    }


def confidence_intervals(case: Case, is_measured: Callable[[Cell], bool]) -> Iterator[ConfidenceInterval]:
    """Student's t intervals for the yearly means of dated records."""
    for cell, datum in case.data():
        if datum.spread and is_measured(cell) and (spread := datum.spread()).records > 1:
            half = float(student_t(CONFIDENCE, spread.records - 1)) * spread.deviation / math.sqrt(spread.records)
            yield {
                "input": case.pack.label(cell),
                "value": as_json(datum.value),
                "records": spread.records,
                "mean": spread.mean,
                "sd": spread.deviation,
                "half_width": half,
                "low": spread.mean - half,
                "high": spread.mean + half,
            }


def _manifests_used(pack: Pack, decisive: Collection[Cell]) -> dict[str, Manifest]:
    """The manifests of the pack, and of the imported packs that the result passed through."""
    origins = {pack.id, *(pack[name].origin for name in {name for name, _ in decisive})}
    return {name: manifest for name, manifest in pack.manifests.items() if name in origins}


def texts_followed(pack: Pack, decisive: Collection[Cell]) -> list[str]:
    """The texts that the packs used have been checked against, with their versions."""
    used = _manifests_used(pack, decisive).values()
    return list(dict.fromkeys(own.source for own in used if own.checked_against_text and not own.library))


def years_in_words(case: Case) -> list[str]:
    """What a year's label means, where it is not the calendar's."""
    if case.year_start == JANUARY:
        return []
    return [f"Each year runs from {case.year_start.in_words}, and goes by the calendar year in which it starts."]


def caveats_of(pack: Pack, decisive: Collection[Cell]) -> list[str]:
    manifests = _manifests_used(pack, decisive)
    lines = [manifest.caveat for manifest in manifests.values() if manifest.caveat]
    if pack.search:  # `check` has tried the shipped packs
        from cdmrules.analyses.authoring.pack_tests import doubtful_formulas

        lines += doubtful_formulas(pack)
    if unchecked := [manifest.title for manifest in manifests.values() if not manifest.checked_against_text]:
        lines.append(f"Unchecked against the official texts: {'; '.join(unchecked)}.")
    return lines


def meanings_of(option: Input) -> dict[str, str]:
    """Each choice, with what it means."""
    choices = option.spec.choices
    return choices if isinstance(choices, dict) else {}


def chosen(evaluation: Evaluation, option: Input) -> str:
    return str(evaluation.value(option.name))
