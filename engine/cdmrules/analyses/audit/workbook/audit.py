"""Holds a workbook against the case, and accounts for the gap between their results."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.audit.check import Check
from cdmrules.analyses.audit.checks import check_claims
from cdmrules.analyses.audit.results import WorkbookJson
from cdmrules.analyses.audit.workbook.matching import Match, Matcher
from cdmrules.analyses.audit.workbook.model import Model, are_equal
from cdmrules.analyses.audit.workbook.readings import other_readings
from cdmrules.analyses.audit.workbook.search import Search
from cdmrules.analyses.audit.workbook.suspects import Repair
from cdmrules.analyses.numbers import known
from cdmrules.common.problems import Place, fault
from cdmrules.common.text import from_float, listed
from cdmrules.inputs.calculations.book import At, Book
from cdmrules.inputs.calculations.lines import TOTAL
from cdmrules.inputs.case import Claim, Datum
from cdmrules.inputs.cases.claims import identity


class Cause(NamedTuple):
    repair: Repair
    tonnes: float  # by which it raises the workbook's total

    @property
    def message(self) -> str:
        return f"{listed(map(str, self.repair.cells), 8)} {self.repair.said}."


@dataclass
class Target:
    """A cell that states a headline figure."""

    at: At
    match: Match
    check: Check
    ours: float  # in the workbook's unit
    is_live: bool  # formulas give it, so that repairs can be tried on it


class WorkbookAudit:
    """Its headline figures become claims. Where formulas give them, their findings are this audit's."""

    def __init__(self, assessment: Assessment, book: Book) -> None:
        self.assessment, self.pack, self.book = assessment, assessment.pack, book
        self.model = Model(book)
        matcher = Matcher(assessment, self.model)
        self.matches = matcher.matches()
        stated = list(self._claims())
        if not stated and not assessment.case.claims:
            remedy = f"Say in the case which cells hold it, like claimed_cells: {{Sheet1!C14: {self.pack.result}}}."
            raise fault(Place(str(book.path)), "no result of this methodology was found in it.", remedy)
        self.checks, self.stated = self._checked(stated)
        self.targets = [own for own in self.stated if own.is_live]
        results = [own for own in self.stated if own.check.claim.name == self.pack.result]
        self.result = [own for own in results if own.is_live] or results
        wanted = {own.at: own.ours for own in self.targets}
        self.feeding = self.model.under(wanted)
        search = Search(self.pack, self.model, self.matches, matcher.ours, wanted)
        self.repairs = search.run(self._readings) if wanted else []
        self.causes = self._weighed()
        self.left, self.expected = self.model.read(wanted), search.wanted
        self._settle_checks()
        totals = [] if self.their_total is None else [self.their_total, self.our_total]
        self.strays = dict(matcher.strays(self.matches, totals))

    def _readings(self) -> Iterator[Repair]:
        sums = {at: (own.ours.behind(when), own.scale) for own in self.matches for at, when, _ in own.wanted()}
        return other_readings(
            self.assessment, sums | {own.at: (own.check.cells, own.match.scale) for own in self.targets}
        )

    def _claims(self) -> Iterator[tuple[At, Match, Claim]]:
        """The best match first, and of two that are as good, the one that rests on the other."""
        headline = (
            own for own in self.matches if own.ours.definition.name in self.pack.headline and not own.ours.labels
        )
        for match in sorted(
            headline, key=lambda own: (-round(own.score, 1), -len(self.model.under(own.line.cells.values())))
        ):
            for when, at in match.line.cells.items():
                if isinstance(value := self.model.values[at], float):
                    labels = {} if when in (None, TOTAL) or None in match.ours.values else {"year": when}
                    half = 0.5 if value.is_integer() else 0.005
                    datum = Datum(
                        from_float(value / match.scale),
                        Place(f"{self.book.path.name}, {at}"),
                        from_float(half / match.scale),
                    )
                    if match.ours.value(when) is not None or value:
                        yield at, match, Claim(match.ours.definition.name, {**labels}, datum)

    def _checked(self, stated: list[tuple[At, Match, Claim]]) -> tuple[list[Check], list[Target]]:
        case = self.assessment.case
        given = {identity(claim) for claim in case.claims}
        case.claims = [
            *{identity(claim): claim for _, _, claim in reversed(stated) if identity(claim) not in given}.values()
        ][::-1] + case.claims
        checks = check_claims(self.assessment)
        by_claim, credits = {identity(check.claim): check for check in checks}, self.pack.manifest.credits
        live = {
            match.line
            for _, match, _ in stated
            if any(at in self.model.formulas for at in self.model.under(match.line.cells.values()))
        }
        targets = [
            Target(at, match, check, float(ours) * match.scale, match.line in live and claim.name not in credits)
            for at, match, claim in stated
            if (check := by_claim.get(identity(claim))) and (ours := known(check.computed)) is not None
        ]
        return checks, targets

    def total(self) -> float | None:
        """The result in all, as the workbook stands now: its own total, or else the sum of its years."""
        own = self._totalled()
        values = self.model.read(target.at for target in own)
        found = [value / target.match.scale for target in own if isinstance(value := values[target.at], float)]
        return sum(found) if found and len(found) == len(own) else None

    def _totalled(self) -> list[Target]:
        first = list({own.check: own for own in reversed(self.result)}.values())
        return [own for own in first if not own.check.claim.labels] or first

    @property
    def our_total(self) -> float:
        return sum(own.ours / own.match.scale for own in self._totalled())

    def _weighed(self) -> list[Cause]:
        """One after another, so that their tonnes add up."""
        self.model.keep({})
        self.their_total = before = self.total()
        causes = []
        shifted = 0.0  # by other readings, which move the case's side
        for repair in self.repairs:
            self.model.keep({**self.model.changed, **repair.contents})
            after = self.total()
            shift = sum((repair.expects.get(own.at, own.ours) - own.ours) / own.match.scale for own in self._totalled())
            causes.append(Cause(repair, shift if before is None or after is None else shift + before - after))
            before, shifted = after, shifted + shift
        is_whole = before is None or are_equal(before - shifted, self.our_total)
        self.unexplained = 0.0 if before is None or is_whole else before - shifted - self.our_total
        return causes

    def _settle_checks(self) -> None:
        """The rounding of the case's inputs excuses nothing in a workbook that holds the same inputs."""
        is_rounding_alone = all(own.repair.kind == "rounded" for own in self.causes) and not self.still_differing()
        self.owned = {own.check for own in self.targets}
        for check in self.owned:
            if all(
                self._agrees(own.at, self.model.values[own.at], own.ours) for own in self.targets if own.check is check
            ):
                check.status, check.cause, check.contradiction = "agrees", "", ""
            else:
                check.status = "within_rounding" if is_rounding_alone else "differs"
                check.cause = (
                    listed((str(own.repair.cells[0]) for own in self.causes), 6) if not is_rounding_alone else ""
                )
            check.by_chance = False

    def _agrees(self, at: At, value: object, ours: float) -> bool:
        """A figure that is typed, as in a summary, may be rounded to a whole number."""
        is_typed = at not in self.book.formulas and isinstance(value, float) and abs(value - ours) <= 0.5
        return is_typed or are_equal(value, ours)

    def still_differing(self) -> list[Target]:
        return [own for own in self.targets if not self._agrees(own.at, self.left[own.at], self.expected[own.at])]

    def wrong_results(self) -> list[Target]:
        """The cells that state a wrong figure, for which no cause was found."""
        typed = (own for own in self.stated if not own.is_live and own.check.status == "differs")
        return [*self.still_differing(), *typed]

    def to_dict(self) -> WorkbookJson:
        return {
            "file": self.book.path.name,
            "matched": [
                {
                    "cell": str(at),
                    "label": next(iter(match.line.labels), ""),
                    "name": self.pack.label(cell)
                    if (cell := match.ours.cells.get(when))
                    else match.ours.definition.name,
                    "theirs": theirs if isinstance(theirs := self.model.values[at], float) else None,
                    "ours": ours,
                    "agrees": are_equal(theirs, ours),
                }
                for match in self.shown_matches
                for at, when, ours in match.wanted()
            ],
            "causes": [
                {
                    "cells": [str(at) for at in own.repair.cells],
                    "kind": own.repair.kind,
                    "message": own.message,
                    "tonnes": own.tonnes,
                }
                for own in self.causes
            ],
            "their_total": self.their_total,
            "our_total": self.our_total if self.result else None,
            "unexplained": self.unexplained,
            "not_understood": [str(at) for at in self.model.unread],
        }

    @property
    def shown_matches(self) -> list[Match]:
        """A match by its label alone is dropped unless a repair bears it out, or it is a result."""
        now = self.model.read(at for match in self.matches for at in match.line.cells.values())
        return [
            match
            for match in self.matches
            if match.is_sure
            or match.ours.definition.name in self.pack.headline
            or any(value and are_equal(now[at], value) for at, _, value in match.wanted())
        ]
