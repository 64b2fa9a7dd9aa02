"""A changed evaluation answers as a fresh run of the changed case does."""

import random
from fractions import Fraction

import pytest

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.explain import Explainer
from cdmrules.common.problems import InputError
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.evaluation.what_if import DropTable, Hold, IgnoreCrossChecks, Set, SetRow, what_if
from cdmrules.inputs.case import Datum
from cdmrules.inputs.parsing.ranges import in_range
from cdmrules.language.definitions import Figure
from cdmrules.language.values import is_number
from support import EXAMPLES, example, numbers_of


def change_at_random(generator, case):
    """Edits the case directly, and returns the same edit as a change."""
    kind, tables = generator.random(), [name for name, rows in case.tables.items() if rows]
    if kind < 0.15 and tables:
        key = generator.choice(list(case.tables[table := generator.choice(tables)]))
        del case.tables[table][key]
        return SetRow(table, key, None)
    if kind < 0.2 and tables:
        del case.tables[table := generator.choice(tables)]
        return DropTable(table)
    cell, value = generator.choice([cell for cell, _ in case.data()]), None
    options = [option for option in case.pack.options if option.spec.type == "choice" and not option.spec.many]
    if kind < 0.35 and options:
        option = generator.choice(options)
        cell, value = (option.name, ()), generator.choice(list(option.spec.choices))
    elif kind < 0.8 and numbers_of(case):
        cell, datum = generator.choice(numbers_of(case))
        value = datum.value * Fraction(generator.randint(50, 150), 100)
        value = value if in_range(case.pack, case.pack[cell[0]], value) else None
    elif type(case.datum(cell).value) is bool:
        value = not case.datum(cell).value
    case.put(cell, None if value is None else Datum(value, case.pack[cell[0]].place))
    return Set(cell, value)


def answers(subject):
    try:
        assessment = Assessment(subject)
    except InputError as error:
        return str(error)
    names = ["verdict", *(assessment.pack.label(cell) for cell in assessment.roots[-1:] if None not in cell[1])]
    steps = [step for name in names for step in Explainer(assessment).explain(name, 3)]
    return assessment.to_dict(), list(assessment.decisive), [step.to_dict() for step in steps]


@pytest.mark.parametrize("name", EXAMPLES)
def test_changes_one_upon_another_equal_a_fresh_run(name):
    generator, base = random.Random(name), Assessment(example(name))
    before = base.to_dict()
    for _ in range(2):
        case, evaluation = base.case.copy(), base.evaluation
        for count in (1, 2):
            changes = [change_at_random(generator, case) for _ in range(count) if any(case.data())]
            evaluation = what_if(evaluation, changes)
            assert answers(evaluation) == answers(case), changes
    assert Assessment(base.evaluation).to_dict() == before


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_held_figure_equals_a_fresh_run_that_starts_from_it(name):
    generator, base = random.Random(name), Assessment(example(name))
    figures = [cell for cell in base.decisive if isinstance(base.pack[cell[0]], Figure)]
    numbers = [cell for cell in figures if is_number(value := base.evaluation.value(*cell)) and type(value) is not int]
    for cell in generator.sample(numbers, min(4, len(numbers))):
        fresh = Evaluation(base.case)
        fresh.withholds, fresh.memo[cell] = False, base.evaluation.value(*cell) * Fraction(11, 10)
        held = what_if(what_if(base.evaluation, [Hold(cell, fresh.memo[cell])]), [IgnoreCrossChecks()])
        assert [repr(held.value(*root)) for root in base.roots] == [repr(fresh.value(*root)) for root in base.roots], (
            cell
        )
        assert held.reached_from(base.roots) == fresh.reached_from(base.roots)


def test_only_what_a_change_reaches_is_computed_again(monkeypatch):
    base, computed, compute = Assessment(example("smelter")), [], Evaluation._compute
    monkeypatch.setattr(Evaluation, "_compute", lambda *given: computed.append(given[2][0]) or compute(*given))
    (cell,) = [cell for cell, _ in base.case.data() if base.pack.label(cell) == "monitoring.2009.aef"]
    changed = what_if(base.evaluation, [Set(cell, Fraction(1, 2))])
    assert changed.value("ER", (2009,)) < base.evaluation.value("ER", (2009,))
    assert "ER" in computed
    assert not [name for name in computed if name.startswith("history.")]
    assert changed.reached_from([("ER", (2009,))]) == base.evaluation.reached_from([("ER", (2009,))])
