"""Finds the repairs after which the workbook gives the case's figures.

A repair counts only if it makes more cells agree to the last digits, and none stop agreeing. Chance does not do that.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import combinations, islice

from cdmrules.analyses.audit.workbook.matching import Match, Ours
from cdmrules.analyses.audit.workbook.model import Content, Model, are_equal
from cdmrules.analyses.audit.workbook.suspects import Knob, Repair, is_rounding, knobs, shown, structural, unrounded
from cdmrules.inputs.calculations.book import At
from cdmrules.language.pack import Pack

MOST_TRIALS = 12_000  # counted, and not timed, so that every machine gives the same answer
_MOST_TOGETHER = 600  # pairs, and triples, of repairs that show nothing alone
_MOST_BENEATH = 12  # such repairs under which constants are tried


class Search:
    def __init__(
        self, pack: Pack, model: Model, matches: list[Match], ours: list[Ours], targets: Mapping[At, float]
    ) -> None:
        self.pack, self.model, self.targets = pack, model, targets
        self.matched = {at: (match, when, value) for match in matches for at, when, value in match.wanted()}
        self._as_read = {at: value for at, (_, _, value) in self.matched.items() if at in model.formulas} | {**targets}
        self.known = [(value, own, when) for own in ours for when, value in own.values.items()]
        self.known.sort(key=lambda entry: not entry[1].is_given)
        self.repairs: list[Repair] = []
        self._keep([])

    def run(self, readings: Callable[[], Iterable[Repair]]) -> list[Repair]:
        self._readings = cache(lambda: list(readings()))
        for repair in self._differing_inputs(is_sure=True):
            if self._gain([repair]) is not None:
                self._keep([repair])
        while not self.agreeing.issuperset(self.targets) and (found := self._next()):
            self._keep(found)
        return self._without_the_needless()

    def _wanted(self, repairs: Iterable[Repair]) -> dict[At, float]:
        """Readings of different points add up."""
        wanted = dict(self._as_read)
        for at, value in (pair for repair in repairs for pair in repair.expects.items() if pair[0] in wanted):
            wanted[at] += value - self._as_read[at]
        return wanted

    def _agreeing(self, wanted: Mapping[At, float]) -> set[At]:
        return {at for at, value in self.model.read(wanted).items() if are_equal(value, wanted[at])}

    def _keep(self, repairs: list[Repair]) -> None:
        self.repairs += repairs
        self.model.keep(_joined(self.repairs))
        self.wanted = self._wanted(self.repairs)
        self.agreeing = self._agreeing(self.wanted)

    def _gain(self, repairs: Sequence[Repair]) -> int | None:
        """None if a cell stops agreeing."""
        with self.model.trying(_joined(repairs)):
            agreeing = self._agreeing(self._wanted([*self.repairs, *repairs]))
        return len(agreeing) - len(self.agreeing) if agreeing >= self.agreeing else None

    @property
    def _may_go_on(self) -> bool:
        return self.model.trials < MOST_TRIALS

    def _next(self) -> list[Repair] | None:
        cells = self._suspect_cells()
        tried = [*self._differing_inputs(is_sure=False), *filter(None, [unrounded(self.model, cells)])]
        tried += [repair for at in cells if self._may_go_on for repair in structural(self.model, at)]
        gains = [(gain, repair) for repair in tried if self._may_go_on and (gain := self._gain([repair])) is not None]
        if any(gain for gain, _ in gains):
            return [max(gains, key=lambda pair: pair[0])[1]]
        harmless = [repair for _, repair in gains if self._moves_something(repair)]
        return next(self._deeper(harmless, cells), None)

    def _deeper(self, harmless: list[Repair], cells: list[At]) -> Iterator[list[Repair]]:
        """Where several errors lie under one figure, none shows until the others are mended."""
        yield from ([repair] for repair in self._constants(cells, {}))
        yield from self._together(harmless, 2)
        yield from ([repair] for repair in self._other_readings())
        yield from self._together(harmless, 3)
        for other in harmless[:_MOST_BENEATH]:
            yield from (
                [other, repair]
                for repair in self._constants([at for at in cells if at not in other.contents], other.contents)
            )
        yield from ([repair] for repair in self._where_it_begins(cells))

    def _together(self, repairs: list[Repair], size: int) -> Iterator[list[Repair]]:
        groups = (own for own in combinations(repairs, size) if len(_joined(own)) == sum(len(one.cells) for one in own))
        return (list(own) for own in islice(groups, _MOST_TOGETHER) if self._may_go_on and self._gain(own))

    def _other_readings(self) -> Iterator[Repair]:
        for repair in self._readings():
            if all(own.said != repair.said for own in self.repairs) and self._gain([repair]):
                gained = self._agreeing(self._wanted([*self.repairs, repair])) - self.agreeing
                first = [at for at in sorted(gained) if len(gained & self.model.under([at]).keys()) == 1]
                yield repair._replace(seen_in=tuple(first))

    def _suspect_cells(self) -> list[At]:
        """Those under the figures that differ, down to the figures that agree. The nearest come first."""
        found = dict.fromkeys(at for at in self.targets if at not in self.agreeing)
        queue = list(found)
        for cell in queue:
            # A figure that agrees hides nothing, unless its value says little, as a zero does.
            new = [
                at for at in self.model.reads(cell) if at not in found and not (at in self.agreeing and self.wanted[at])
            ]
            found |= dict.fromkeys(new)
            queue += new
        return [at for at in found if not self._is_as_given(at)]

    def _is_as_given(self, at: At) -> bool:
        if at in self.model.changed or at not in self.matched or at in self.model.formulas:
            return at in self.model.changed and not self.model.formula(at)
        match, _, ours = self.matched[at]
        return match.ours.is_given and are_equal(self.model.values[at], ours)

    def _moves_something(self, repair: Repair) -> bool:
        before = self.model.read(repair.cells)
        with self.model.trying(repair.contents):
            after = self.model.read(repair.cells)
        return any(isinstance(value, float) and not are_equal(value, before[at]) for at, value in after.items())

    def _differing_inputs(self, is_sure: bool) -> Iterator[Repair]:
        for at, (match, when, ours) in self.matched.items():
            theirs = self.model.values[at]
            is_typed = at not in self.model.book.formulas and at not in self.model.changed
            if (
                is_typed
                and match.ours.is_given
                and match.is_sure == is_sure
                and isinstance(theirs, float)
                and not are_equal(theirs, ours)
            ):
                cell = match.ours.cells.get(when) or match.ours.cells.get(None)
                name = self.pack.label(cell) if cell else match.ours.definition.name
                said = f"holds {shown(theirs)}, where the case has {shown(ours)} ({name})"
                yield Repair(
                    "rounded" if is_rounding(theirs, ours) or is_rounding(ours, theirs) else "input", {at: ours}, said
                )

    def _constants(self, cells: list[At], beneath: Mapping[At, Content]) -> Iterator[Repair]:
        """A number is solved for, and counts only if the answer is one of the case's or the methodology's."""
        differing = [at for at in self.wanted if at not in self.agreeing and (at in cells or at in beneath)]
        under = {at: self.model.under([at]) for at in differing}
        differing.sort(key=lambda at: len(under[at]))
        found: list[tuple[int, int, int, Repair]] = []
        for knob in knobs(self.model, cells):
            above = [at for at in differing if knob.cells[0] in under[at]][:2]
            for repair in (self._solved(knob, at, beneath) for at in above if self._may_go_on):
                if repair and (gain := self._gain([Repair("constant", beneath, ""), repair])):
                    found.append((-gain, len(repair.cells), len(found), repair))
        yield from (repair for *_, repair in sorted(found))

    def _solved(self, knob: Knob, target: At, beneath: Mapping[At, Content]) -> Repair | None:
        def miss(value: float) -> float | None:
            with self.model.trying({**beneath, **knob.turned(self.model, value)}):
                found = self.model.read([target])[target]
            return found - self.wanted[target] if isinstance(found, float) else None

        last, value = knob.value, knob.value * 1.01 or 1.0
        before, now = miss(last), miss(value)
        for _ in range(6):  # by secants, which take one step where the formula is linear
            if before is None or now is None or now == before or abs(now) <= 1e-11 * abs(self.wanted[target]):
                break
            last, value, before = value, value - now * (value - last) / (now - before), now
            now = miss(value)
        # A number that is one of the case's inputs is not blamed for being no figure of it.
        is_an_input = any(ours.is_given and are_equal(knob.value, known) for known, ours, _ in self.known)
        for known, ours, when in self.known:
            for form, right in (
                ("", known),
                ("1 plus ", 1 + known),
                ("1 less ", 1 - known),
                ("100 times ", 100 * known),
            ):
                is_it = right and (ours.is_given or not (form or is_an_input)) and abs(value / right - 1) < 1e-6
                if is_it and not are_equal(right, knob.value):
                    name = self.pack.label(ours.cells[when])
                    if not ours.is_given and (other := self._figure_in(knob.cells[0])):
                        said = f"holds {other}, {shown(knob.value)}, where the case uses {name}, {shown(right)}"
                        return Repair("reading", knob.turned(self.model, right), said)
                    said = f"has {shown(knob.value)}, where {shown(right)} belongs ({form}{name})"
                    return Repair(
                        "rounded" if is_rounding(knob.value, right) else "constant",
                        knob.turned(self.model, right),
                        said,
                    )
        return None

    def _figure_in(self, at: At) -> str:
        """The name of the case's figure that is typed there. To use it for another is a shortcut, and no slip."""
        if at not in self.matched or at in self.model.formulas:
            return ""
        match, when, ours = self.matched[at]
        cell = match.ours.cells.get(when)
        return self.pack.label(cell) if cell and are_equal(self.model.values[at], ours) else ""

    def _where_it_begins(self, cells: list[At]) -> Iterator[Repair]:
        """A figure that differs with nothing under it that does. Its formula is then not the methodology's."""
        differing = {at for at in cells if at in self.matched and at not in self.agreeing and at not in self.targets}
        first = [at for at in cells if at in differing and len(differing & self.model.under([at]).keys()) == 1]
        repairs = [self._as_ours(at) for at in first]
        for some in [*([own] for own in repairs), repairs] if repairs else []:
            if (self._gain(some) or 0) > sum(own.cells[0] in self.wanted for own in some):
                yield some[0]

    def _as_ours(self, at: At) -> Repair:
        (match, _, ours), theirs = self.matched[at], self.model.read([at])[at]
        said = f"gives {shown(theirs)}, where the case's {match.ours.definition.name} is {shown(ours)}"
        return Repair("formula", {at: ours}, f"{said}. The gap begins in this cell, or in one that it reads")

    def _without_the_needless(self) -> list[Repair]:
        """An input that differs is named even if nothing rests on it."""
        for repair in [own for own in self.repairs if own.kind not in ("input", "rounded")]:
            others = [own for own in self.repairs if own is not repair]
            self.model.keep(_joined(others))
            if self._agreeing(self._wanted(others)) >= self.agreeing:
                self.repairs = others
        self._keep([])
        return self.repairs


def _joined(repairs: Iterable[Repair]) -> dict[At, Content]:
    return {at: content for repair in repairs for at, content in repair.contents.items()}
