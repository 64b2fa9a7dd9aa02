"""Holds a case to its registered design: what was fixed ex ante must stand, and the design gives the estimates."""

import math
from collections.abc import Iterator
from dataclasses import replace

from cdmrules.analyses.assessment.findings import Finding
from cdmrules.analyses.assessment.verdict import result_total, verdict_of
from cdmrules.analyses.explore.attribution import content_of
from cdmrules.analyses.numbers import known
from cdmrules.common.problems import Place, fault
from cdmrules.common.text import counted, listed
from cdmrules.evaluation.display import show
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.what_if import Change, DropTable, Set, SetRow, what_if
from cdmrules.inputs.case import Case, Datum
from cdmrules.language.definitions import Input, Table
from cdmrules.language.titles import cells_title
from cdmrules.language.values import Cell, Key, Unknown, is_list

RULE, MOVED = "registered_design", "moved_since_design"
_REMEDY = "Restore it, or have the change approved and register the revised design."


def under_design(case: Case, design: Case) -> Case:
    """The estimates are those that the design states, or else its own result for each year."""
    if design.pack.id != case.pack.id:
        cause = f"the registered design is a case of {design.pack.id}, and not of {case.pack.id}."
        raise fault(Place(str(design.path)), cause, "Name this project's design.")
    case, pack, evaluation = case.copy(), case.pack, Evaluation(design)
    case.registered, case.files = design, list(dict.fromkeys([*case.files, *design.files]))
    for column in (own for own in pack.all(Input) if own.spec.from_design):
        place, source = Place(str(design.path)), "The registered design"
        results = {
            key: known(evaluation.value(name, key)) for name, key in evaluation.cells(pack.credited(pack.result))
        }
        rows = {
            key: {"year": Datum(key[0], place), column.short_name: Datum(result, place, source=source)}
            for key, result in results.items()
            if result is not None
        }
        if rows := design.tables.get(column.table) or rows:
            case.tables[column.table] = rows
    return case


def departures(evaluation: Evaluation) -> Iterator[Finding]:
    """Each with the tonnes that it adds, against the same case with the design's value."""
    if (registered := evaluation.case.registered) is None:
        return
    design = Evaluation(registered)
    if design.year_start != evaluation.year_start:
        starts = (own.year_start.in_words for own in (design, evaluation))
        message = "The registered design's years start on {}, and this case's on {}. Keep the design's.".format(*starts)
        yield Finding("CAR", RULE, "", message, labels=("year_starts",))
    for definition in evaluation.pack.all(Input):
        is_fixed = _is_fixed(design, definition)
        if (is_fixed or definition.spec.shared) and (cells := dict(_changed_cells(design, evaluation, definition))):
            yield from (_about_values if is_fixed else _about_factor)(design, evaluation, definition.name, cells)
    for table in (own for own in evaluation.pack.inputs if isinstance(own, Table) and _is_fixed(design, own)):
        yield from _about_rows(design, evaluation, table)


def _is_fixed(design: Evaluation, definition: Input | Table) -> bool:
    """Unless the pack says otherwise, all is fixed but what is monitored. Words, such as evidence, are free."""
    pack = design.pack
    if isinstance(definition, Input) and (definition.fixed or definition.spec.type == "text"):
        return False
    table = pack.get(Table, definition.table) if isinstance(definition, Input) and definition.table else None
    for owner in filter(None, (definition, table)):
        if said := owner.spec.ex_ante:
            return _says_fixed(design, said, owner.prefix)
    if said := pack.manifests[definition.origin].ex_ante:
        return _says_fixed(design, said, definition.prefix)
    holder = definition if isinstance(definition, Table) else table
    return not (holder and holder.spec.period) and not (isinstance(definition, Input) and definition.spec.monitored)


def _says_fixed(design: Evaluation, said: str, prefix: str) -> bool:
    return said == "yes" or (said != "no" and design.value(prefix + said) is not False)


def _changed_cells(design: Evaluation, evaluation: Evaluation, definition: Input) -> Iterator[tuple[Cell, Cell]]:
    """Each with the design's cell. A monitored year that the design lacks is held to the design's nearest."""
    name, table = definition.name, evaluation.pack.definitions.get(definition.table)
    if definition.short_name in definition.axes or definition.spec.roll_up in ("first_day", "last_day", "longest_step"):
        return
    olds: list[Key] = list(design.case.tables.get(definition.table, ())) if table else [()]
    for key in evaluation.case.tables.get(definition.table, ()) if table else [()]:
        is_monitored = isinstance(table, Table) and table.spec.period
        old = key if key in olds else _nearest(definition, key, olds) if is_monitored else None
        if old is not None and _differs(design, (name, old), evaluation, (name, key)):
            yield (name, key), (name, old)


def _nearest(definition: Input, key: Key, others: list[Key]) -> Key | None:
    at = definition.axes.index("year")
    alike = [other for other in others if other[:at] + other[at + 1 :] == key[:at] + key[at + 1 :]]
    return min(alike, key=lambda other: abs(int(str(other[at])) - int(str(key[at]))), default=None)


def _differs(design: Evaluation, old: Cell, evaluation: Evaluation, new: Cell) -> bool:
    """To state a default is no change. Nor is the last digit of a mean of equal records."""
    if content_of(design.datum(old)) == content_of(evaluation.datum(new)):
        return False
    before, after = design.value(*old), evaluation.value(*new)
    if (one := known(before)) is not None and (other := known(after)) is not None:
        return not math.isclose(one, other, rel_tol=1e-12)
    return (
        sorted(map(str, before)) != sorted(map(str, after)) if is_list(before) and is_list(after) else before != after
    )


def _about_values(design: Evaluation, evaluation: Evaluation, name: str, cells: dict[Cell, Cell]) -> Iterator[Finding]:
    pack = evaluation.pack
    finding = _weighed(evaluation, name, [Set(new, design.datum(old)) for new, old in cells.items()])
    is_filled_in = all(type(design.value(*old)) is Unknown for old in cells.values())
    if is_filled_in and not (finding.tonnes or finding.message):  # what the design left open, and does not matter
        return
    pairs = (f"from {show(design.value(*old))} to {show(evaluation.value(*new))}" for new, old in cells.items())
    path = pack.label(next(iter(cells))) if len(cells) == 1 else name
    how = listed(dict.fromkeys(pairs), 3)
    said = f"{cells_title(pack, list(cells))} was fixed in the registered design, and has changed {how}"
    yield replace(finding, message=f"{said} ({path}).{finding.message} {_REMEDY}")


def _about_factor(design: Evaluation, evaluation: Evaluation, name: str, cells: dict[Cell, Cell]) -> Iterator[Finding]:
    """A monitored factor may move. The auditor should still see where that earns more."""
    pairs = (f"from {show(design.value(*old))} to {show(evaluation.value(*new))}" for new, old in cells.items())
    said = f"{cells_title(evaluation.pack, list(cells))} has moved {listed(dict.fromkeys(pairs), 3)} since the design"
    yield from _if_it_earns(evaluation, name, [Set(new, design.datum(old)) for new, old in cells.items()], said)


def _if_it_earns(evaluation: Evaluation, name: str, undoing: list[Change], said: str) -> Iterator[Finding]:
    finding = _weighed(evaluation, name, undoing)
    if (finding.tonnes or 0) >= 1:
        message = f"{said}. That is allowed, and raises the result, so check its evidence."
        yield replace(finding, kind="note", rule=MOVED, message=message)


def _about_rows(design: Evaluation, evaluation: Evaluation, table: Table) -> Iterator[Finding]:
    old, new = (own.case.tables.get(table.name, {}) for own in (design, evaluation))
    label = evaluation.pack.label
    ways = {"added": [key for key in new if key not in old], "removed": [key for key in old if key not in new]}
    if table.spec.may_grow and (added := ways.pop("added")):
        said = f"'{table.title}' has gained {listed((label((table.name, key)) for key in added), 3)} since the design"
        yield from _if_it_earns(evaluation, table.name, [SetRow(table.name, key, None) for key in added], said)
    undoing: list[Change] = [SetRow(table.name, key, old.get(key)) for keys in ways.values() for key in keys]
    if undoing:
        finding = _weighed(
            evaluation, table.name, undoing if table.name in design.case.tables else [DropTable(table.name)]
        )
        said = " and ".join(
            f"{counted(len(keys), 'row')} {way}: {listed((label((table.name, key)) for key in keys), 3)}"
            for way, keys in ways.items()
            if keys
        )
        message = f"'{table.title}' was fixed in the registered design, and has {said}.{finding.message} {_REMEDY}"
        yield replace(finding, message=message)


def _weighed(evaluation: Evaluation, name: str, undoing: list[Change]) -> Finding:
    """Its message holds only what the change does."""
    undone = what_if(evaluation, undoing)
    now, then = known(result_total(evaluation)), known(result_total(undone))
    tonnes = None if now is None or then is None else now - then
    effect = f" It {'raises' if tonnes > 0 else 'lowers'} the result." if tonnes else ""
    if now is not None and then is None:
        effect = " Without it the result is unknown."
    if (verdict := verdict_of(undone)) != verdict_of(evaluation):
        effect += f" As registered, the verdict is {verdict.replace('_', ' ')}."
    return Finding("CAR", RULE, evaluation.pack[name].clause, effect, tonnes, (name,))
