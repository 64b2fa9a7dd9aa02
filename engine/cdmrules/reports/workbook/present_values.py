"""Net present values that the outline ties to a row of yearly flows, for the spreadsheet's own NPV."""

from fractions import Fraction
from typing import NamedTuple

from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.values import Cell, Term, is_number, plain


class PresentValue(NamedTuple):
    flows: list[Cell]  # one a year; the first is not discounted
    rate: Cell
    value: Fraction

    def is_given_by(self, term: Term) -> bool:
        """The pack's own sum decides: NPV takes its place only where the two agree exactly."""
        return term.op in ("sum", "add") and self.value != 0 and term.value == self.value


def present_values(terms: Evaluation, cells: list[Cell]) -> dict[Cell, PresentValue]:
    pack, found = terms.pack, {}
    for cell in cells:
        definition = pack[cell[0]]
        name, prefix = definition.name.removeprefix(definition.prefix), definition.prefix
        sheets = pack.manifests[definition.origin].workbook.values()
        spec = next((npv for sheet in sheets for own, npv in sheet.npv.items() if own == name), None)
        if spec and is_number(plain(terms.memo[cell])):
            flows, rate, key = pack[prefix + spec.flows], (prefix + spec.rate, ()), (*cell[1], *spec.labels)
            years = terms.value(flows.per[-1])
            if type(years) is tuple and len(key) + 1 == len(flows.axes):
                row: list[Cell] = [(flows.name, (*key, year)) for year in years if type(year) is int]
                if (value := _discounted(terms, row, rate)) is not None:
                    found[cell] = PresentValue(row, rate, value)
    return found


def _discounted(terms: Evaluation, flows: list[Cell], rate: Cell) -> Fraction | None:
    per_year, total = terms.value(*rate), Fraction(0)
    if not is_number(per_year) or per_year <= -1 or len(flows) < 2:
        return None
    for cell in reversed(flows):
        if not is_number(amount := terms.value(*cell)):
            return None
        total = total / (1 + per_year) + amount
    return total
