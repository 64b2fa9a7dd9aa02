"""A case's verdict, with its reasons, its figures, and all that was assumed or is missing."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property

from cdmrules.analyses.assessment.assumed import (
    caveats_of,
    confidence_intervals,
    defaults_taken,
    interpretations_used,
    texts_followed,
    years_in_words,
)
from cdmrules.analyses.assessment.figures import published, published_values
from cdmrules.analyses.assessment.findings import (
    Finding,
    count_open,
    from_note,
    from_problems,
    from_rules,
    gravest_first,
)
from cdmrules.analyses.assessment.gaps import gaps_in
from cdmrules.analyses.assessment.odd_months import odd_months
from cdmrules.analyses.assessment.reasons import RuleResult, paths_of, refuse_inconsistent_input, rule_result
from cdmrules.analyses.assessment.responses import with_responses
from cdmrules.analyses.assessment.results import AssessmentJson, ConfidenceInterval, Default, InterpretationJson
from cdmrules.analyses.assessment.unmeasured import estimates_in, is_forecast
from cdmrules.analyses.assessment.unread import unread_in
from cdmrules.analyses.assessment.verdict import gates_of, headline_cells, verdict_of
from cdmrules.analyses.corrections import findings_on_corrections
from cdmrules.common.jsontypes import Json
from cdmrules.common.text import listed
from cdmrules.evaluation.display import show
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Case
from cdmrules.language.days import JANUARY
from cdmrules.language.definitions import Figure, Gate, Rule
from cdmrules.language.source.schema import FORMAT
from cdmrules.language.values import Cell, Unknown, merged


class Assessment:
    """The verdict is reached at once, and each other part when it is first asked for."""

    def __init__(self, subject: Case | Evaluation) -> None:
        self.evaluation = evaluation = Evaluation(subject) if isinstance(subject, Case) else subject
        self.case, self.pack = evaluation.case, evaluation.pack
        self.firing_order: list[str] | None = None
        refuse_inconsistent_input(evaluation)
        self.gates = gates_of(evaluation)
        self.verdict = verdict_of(evaluation)
        self.roots: list[Cell] = [*((gate.name, ()) for gate in self.pack.all(Gate)), *headline_cells(evaluation)]
        self._open = merged([evaluation.value(*cell) for cell in self.roots])

    def result_of(self, cell: Cell) -> RuleResult:
        return rule_result(self.evaluation, cell)

    def results_of(self, rules: Iterable[Rule]) -> list[RuleResult]:
        return [self.result_of(cell) for rule in rules for cell in self.evaluation.cells(rule.name)]

    @cached_property
    def rules(self) -> list[RuleResult]:
        """The results of the rules that belong to gates."""
        return self.results_of(rule for gate in self.pack.all(Gate) for rule in self.pack.rules_of(gate.name))

    @cached_property
    def linked(self) -> list["Assessment"]:
        """The assessments of the other cases that inputs name."""
        return [Assessment(case) for case in self.evaluation.linked_cases()]

    @cached_property
    def raised(self) -> list[Finding]:
        """The findings, before the case's responses are laid against them."""
        findings = [*from_rules(self.evaluation, audit=False), *from_problems(self.evaluation, self._open)]
        findings += [finding for inner in self.linked for finding in inner._findings_passed_on(self.pack.result_unit)]
        findings += [*estimates_in(self.evaluation), *findings_on_corrections(self.evaluation)]
        if self.case.questions:
            from cdmrules.analyses.questions import findings_of  # few cases have any

            findings += findings_of(self.case)
        notes = [
            *(own for own in self.case.notes if not own.question),
            *gaps_in(self.evaluation),
            *odd_months(self.case),
        ]
        return gravest_first([*findings, *map(from_note, notes)])

    @cached_property
    def unread(self) -> list[Finding]:
        """A failed gate or a missing input leaves much unread, for a reason that is plain."""
        is_settled = self.verdict in ("eligible", "calculated") and not self.unknown_figures
        return list(unread_in(self.evaluation)) if is_settled else []

    @cached_property
    def findings(self) -> list[Finding]:
        return with_responses([*self.raised, *self.unread], self.case.responses, verifying=False)

    def _findings_passed_on(self, unit: str) -> list[Finding]:
        """The findings to show in the case that names this one, with its failed rules and missing inputs."""
        findings = [Finding("CAR", r.id, r.clause, r.reason) for r in self.rules if r.outcome == "fail"]
        if self.missing:
            findings.append(Finding("CL", "missing", "", f"{listed(self.missing)} not given."))
        file, same_unit = self.case.path.name, unit == self.pack.result_unit
        return [
            replace(f, message=f"{file}: {f.message}", labels=(*f.labels, file), tonnes=f.tonnes if same_unit else None)
            for f in with_responses(findings + self.raised, self.case.responses, verifying=False)
        ]

    @cached_property
    def unknown_figures(self) -> list[Cell]:
        """Among the headline's."""
        values = ((cell, self.evaluation.value(*cell)) for cell in headline_cells(self.evaluation))
        return [cell for cell, value in values if isinstance(value, Unknown) and not value.not_applicable]

    @property
    def open_inputs(self) -> frozenset[Cell]:
        """Nothing that is supplied can change a failed gate."""
        return frozenset() if self.verdict == "not_eligible" else self._open.missing

    @cached_property
    def missing(self) -> list[str]:
        return paths_of(self.pack, self.open_inputs)

    @cached_property
    def values(self) -> dict[str, Json]:
        return published_values(self.evaluation)

    @cached_property
    def decisive(self) -> dict[Cell, None]:
        """Every cell that the verdict or a headline figure rests on."""
        return self.evaluation.reached_from(self.roots)

    @cached_property
    def defaults(self) -> list[Default]:
        entries = defaults_taken(self.evaluation, self.roots, self.decisive)
        for inner in self.linked:
            entries += [{**entry, "input": f"{inner.case.path.name}: {entry['input']}"} for entry in inner.defaults]
        return entries

    @cached_property
    def interpretations(self) -> list[InterpretationJson]:
        return interpretations_used(self.evaluation, self.decisive)

    @cached_property
    def intervals(self) -> list[ConfidenceInterval]:
        return list(confidence_intervals(self.case, lambda cell: not is_forecast(self.evaluation, cell)))

    @cached_property
    def caveats(self) -> list[str]:
        return [*years_in_words(self.case), *caveats_of(self.pack, self.decisive)]

    @cached_property
    def texts_followed(self) -> list[str]:
        linked = (text for inner in self.linked for text in inner.texts_followed)
        return list(dict.fromkeys([*texts_followed(self.pack, self.decisive), *linked]))

    def shown(self, cell: Cell) -> str:
        definition = self.pack[cell[0]]
        return show(self.evaluation.value(*cell), definition.spec.format if isinstance(definition, Figure) else "")

    def to_dict(self) -> AssessmentJson:
        data: AssessmentJson = {
            "format": FORMAT,
            "methodology": self.pack.id,
            "name": self.case.name,
            "verdict": self.verdict,
            "gates": self.gates,
            "rules": [{"id": r.id, "outcome": r.outcome, "clause": r.clause, "reason": r.reason} for r in self.rules],
            "values": self.values,
            "units": {figure.name: figure.unit for figure in published(self.pack) if figure.unit},
            "missing": self.missing,
            "open_findings": count_open(self.findings),
            "figures_known": not self.unknown_figures,
            "findings": [finding.to_dict() for finding in self.findings],
            "defaults": self.defaults,
            "interpretations": self.interpretations,
            "intervals": self.intervals,
            "caveats": self.caveats,
            "texts_followed": self.texts_followed,
        }
        if (start := self.case.year_start) != JANUARY:
            data["year_starts"] = f"{start.month:02}-{start.day:02}"
        if self.firing_order is not None:
            data["firing_order"] = self.firing_order
        return data
