"""Figures that use their own earlier years, and what becomes of one that never reaches a first year."""

from collections.abc import Callable

from cdmrules.common import limits
from cdmrules.common.problems import fault
from cdmrules.common.text import Number
from cdmrules.language.definitions import Definition
from cdmrules.language.values import Key, Unknown, Value, is_number, problem

NO_START = "a carried figure with no starting value (its formula needs a case for the first year)"


def year_in(definition: Definition, key: Key) -> Number | None:
    label = key[definition.axes.index(definition.carried_along)]
    return label if is_number(label) else None


class Carrying:
    """Computes the carried figures of one evaluation. `keys_of` gives the labels of a definition's cells."""

    def __init__(self, keys_of: Callable[[Definition], list[Key]]) -> None:
        self._keys_of = keys_of
        self._first: dict[str, Number] = {}
        self._open = 0

    def compute(self, definition: Definition, key: Key, compute: Callable[[], Value]) -> tuple[Value, bool]:
        """The value, and whether the search for a start was given up."""
        if (year := year_in(definition, key)) is None:
            return compute(), False
        if definition.name not in self._first:
            years = (year_in(definition, own) for own in self._keys_of(definition))
            self._first[definition.name] = min((own for own in years if own is not None), default=year)
        first = self._first[definition.name]
        if year < first - limits.YEARS_IN_A_ROW:
            return problem(NO_START), True
        value = self._nested(definition, compute)
        if year < first and type(value) is Unknown and any(text == NO_START for _, text in value.problems):
            # Nobody should be asked for the years that were searched. A single input that is missing may be the start.
            missing = frozenset(cell for cell in value.missing if not cell[1])
            is_only_missing = missing and year >= first - 1
            return Unknown(missing, frozenset() if is_only_missing else problem(NO_START).problems), True
        return value, False

    def _nested(self, definition: Definition, compute: Callable[[], Value]) -> Value:
        self._open += 1
        try:
            if self._open > limits.CARRIED_DEPTH:
                raise RecursionError
            return compute()
        except RecursionError:
            cause = f"{definition.name}: this goes back through too many earlier years."
            raise fault(definition.place, cause, "Give it a case for the first year, and check the years.") from None
        finally:
            self._open -= 1
