"""Labels that are printed once, with empty cells below them."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from cdmrules.common.problems import Place
from cdmrules.common.text import listed
from cdmrules.inputs.case import Case
from cdmrules.inputs.files.cells import GridCell, is_filled
from cdmrules.inputs.layout.body import Body
from cdmrules.inputs.layout.options import FileOptions
from cdmrules.inputs.layout.totals import Hint, hint_of
from cdmrules.inputs.layout.vocabulary import Vocabulary
from cdmrules.inputs.questions import Question, choice

_FEWEST_BLANKS = 2


class CarryingDown:
    def __init__(
        self, body: Body, labels: list[str], vocabulary: Vocabulary, options: FileOptions, case: Case, place: Place
    ) -> None:
        self.body, self.vocabulary, self.options, self.case, self.place = body, vocabulary, options, case, place
        self.labels = [name for name in labels if name in body.columns]
        self.stated = options.answers.carry_down

    def carry(self, joined: list[Sequence[str]]) -> None:
        """`joined` are the cells under the further headings of a name that is made of several."""
        for name in (name for name, word in self.stated.items() if word == "yes" and name in self.body.columns):
            self.body.columns[name] = self._carried(name, self._rows_of_data())
        spans = {"year", "from", "to"} if {"year", "from"} <= set(self.labels) else {"to"}
        if names := [name for name in self.labels if name not in spans and self._has_blanks(name)]:
            self._carry_labels(names, joined)
        for name in self.vocabulary.describing:
            if name in self.body.columns and self._has_blanks(name) and self.options.origin:
                self._ask_if_printed_once(name)

    def _has_blanks(self, name: str) -> bool:
        is_open = name not in self.stated and name not in self.options.fill
        return is_open and not all(map(is_filled, set(self.body.columns[name])))

    def _rows_of_data(self) -> list[int]:
        """A total neither takes a label from above nor hands its own on."""
        columns = [self.body.columns[name] for name in self.labels]
        labels = {cell for cells in columns for cell in set(cells)}
        totals = {cell for cell in labels if hint_of(str(cell), self.options.conventions) >= Hint.QUALIFIED}
        return [at for at in range(len(self.body.lines)) if not any(cells[at] in totals for cells in columns)]

    def _carried(self, name: str, rows: list[int]) -> list[GridCell]:
        cells = list(self.body.columns[name])
        for above, at in pairwise(rows):
            cells[at] = cells[at] if is_filled(cells[at]) else cells[above]
        return cells

    def _carry_labels(self, names: list[str], joined: list[Sequence[str]]) -> None:
        """The file settles it where only the carried labels tell its rows apart."""
        rows, columns = self._rows_of_data(), self.body.columns
        carried = {name: cells for name in names if (cells := self._carried(name, rows)) != columns[name]}

        def count(changes: dict[str, list[GridCell]], names: Iterable[str]) -> int:
            parts = [*((columns | changes)[name] for name in names if name in columns), *joined]
            return len({tuple(str(part[at]).strip() for part in parts) for at in rows})

        keys = [*self.labels, *self.vocabulary.splitting]
        chosen = {name: cells for name, cells in carried.items() if self._cannot_be_blank(name)}
        if not self.vocabulary.is_log and count(chosen, keys) < len(rows):
            # A row that is given twice in every cell is asked about later.
            chosen = carried if count(carried, keys) == count(carried, columns) else {}
        if chosen:
            columns.update(chosen)
            message = f"{self.place.short}: empty cells under {listed(chosen)} take the label above them."
            self.case.note("note", "reading", message)

    def _cannot_be_blank(self, name: str) -> bool:
        if name in self.options.joined:
            return False
        is_dated = bool({"date", "month"} & set(self.labels))
        is_the_only_one = is_dated and len(set(filter(is_filled, self.body.columns[name]))) == 1
        return name not in self.vocabulary.optional or (is_the_only_one and not self.vocabulary.is_log)

    def _ask_if_printed_once(self, name: str) -> None:
        cells = [str(self.body.columns[name][at]).strip() for at in self._rows_of_data()]
        blanks = cells.count("")
        is_repeated = any(one and one == other for one, other in pairwise(cells))
        if blanks >= max(_FEWEST_BLANKS, len(cells) / 3) and cells[0] and not is_repeated:
            origin, key = self.options.origin, f"carry_down.{name}"
            choices = (
                choice("They say nothing", origin, key, "no"),
                choice("Each is the same as the cell above it", origin, key, "yes"),
            )
            text = f"'{name}' has {blanks} empty cells, each below one that is filled. What do they mean?"
            self.case.ask(Question(f"{origin}.{key}", self.place, text, choices))
