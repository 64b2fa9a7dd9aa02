"""A case's verdict, with its reasons, its figures, and all that was assumed or is missing."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

from cdmrules.common.problems import Faults, Place
from cdmrules.common.text import Number, listed
from cdmrules.evaluation.display import as_json, show
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Case
from cdmrules.language.functions.algorithms import student_t
from cdmrules.language.pack import Cell, Definition, Pack
from cdmrules.language.source.schema import FORMAT
from cdmrules.language.values import Unknown, merged, plain

EXIT_CODES = {"eligible": 0, "calculated": 0, "not_eligible": 1, "undetermined": 3}
KINDS = ("CAR", "CL", "FAR", "note")
WORST_FIRST = ("fail", "unknown", "pass", "not_applicable")
CONFIDENCE = 0.95


@dataclass
class RuleResult:
    cell: Cell
    id: str
    title: str
    outcome: str
    clause: str
    reason: str


@dataclass
class Finding:
    kind: str
    rule: str
    clause: str
    message: str
    tonnes: Number | None = None


def gates_of(evaluation: Evaluation) -> dict[str, str]:
    return {gate.short_name: evaluation.outcome((gate.name, ())) for gate in evaluation.pack.of_kind("gate")}


def verdict_of(evaluation: Evaluation) -> str:
    outcomes = gates_of(evaluation).values()
    if outcomes:
        return "not_eligible" if "fail" in outcomes else "undetermined" if "unknown" in outcomes else "eligible"
    values = [evaluation.value(*cell) for cell in headline_cells(evaluation)]
    return "undetermined" if any(type(v) is Unknown and not v.not_applicable for v in values) else "calculated"


def headline_cells(evaluation: Evaluation) -> list[Cell]:
    return [cell for name in evaluation.pack.headline for cell in evaluation.cells(name)]


def result_total(evaluation: Evaluation) -> Any:
    """The pack's result, summed over its years or other labels."""
    return plain(evaluation.total(evaluation.cells(evaluation.pack.result))) if evaluation.pack.result else Unknown()


def published(pack: Pack) -> list[Definition]:
    """The figures that results list. `explain` reaches the rest."""

    def is_data(figure: Definition) -> bool:
        assert figure.type is not None
        return not {"row", "map", "tuple"} & {figure.type.kind, *(part.kind for part in figure.type.parts)}

    return [d for d in pack.of_kind("figure") if not d.spec.working and not d.prefix and is_data(d)]


def paths_of(pack: Pack, cells: Any) -> list[str]:
    """In the order in which the pack declares its inputs."""
    ordered = sorted(
        cells, key=lambda cell: (pack.position(pack[cell[0]].table or cell[0]), str(cell[1]), pack.position(cell[0]))
    )
    return list(dict.fromkeys(map(pack.label, ordered)))


def nest(pairs: list[tuple[Any, Any]]) -> Any:
    """Values under their labels, one level for each axis."""
    if any(not key or None in key for key, _ in pairs):
        return pairs[0][1] if not pairs[0][0] else None
    tree: dict[str, Any] = {}
    for key, value in pairs:
        *outer, last = (str(label) or "all" for label in key)
        level = tree
        for label in outer:
            level = level.setdefault(label, {})
        level[last] = value
    return tree


class Assessment:
    def __init__(self, case: Case) -> None:
        self.case, self.pack = case, case.pack
        self.evaluation = evaluation = Evaluation(case)
        self.firing_order: list[str] | None = None
        self._refuse_inconsistent_input()
        self.gates = gates_of(evaluation)
        self.verdict = verdict_of(evaluation)
        self.roots = [(gate.name, ()) for gate in self.pack.of_kind("gate")] + headline_cells(evaluation)
        self._open = merged([evaluation.value(*cell) for cell in self.roots])

    def _refuse_inconsistent_input(self) -> None:
        faults = Faults()
        for rule in (rule for rule in self.pack.of_kind("rule") if rule.spec.finding == "error"):
            for cell in self.evaluation.cells(rule.name):
                if self.evaluation.outcome(cell) == "fail":
                    read = [c for c in self.evaluation.reached_from([cell]) if self.pack[c[0]].kind == "input"]
                    places = [datum.place for datum in map(self.case.datum, read) if datum]
                    faults.add(
                        places[0] if places else Place(str(self.case.path)), self.result_of(cell).reason, rule.spec.help
                    )
        faults.stop_if_any()

    def result_of(self, cell: Cell) -> RuleResult:
        rule, evaluation = self.pack[cell[0]], self.evaluation
        outcome = evaluation.outcome(cell)
        if outcome == "unknown":
            value = evaluation.value(*cell)
            causes = [f"{text} in {self.pack.label(at)}" for at, text in sorted(value.problems, key=str)]
            causes += [f"{listed(paths_of(self.pack, value.missing), 4)} not given"] if value.missing else []
            reason = f"Cannot be decided: {'; '.join(causes) or 'a figure that it needs does not apply'}."
        elif outcome == "not_applicable":
            reason = "Does not apply to this case."
        else:
            template = rule.parts.get("otherwise" if outcome == "fail" else "reason") or rule.parts.get("reason")
            fallback = f"{'Met' if outcome == 'pass' else 'Not met'}: {rule.title}."
            reason = evaluation.run(template, evaluation.scope_of(rule, cell[1])) if template else fallback
        return RuleResult(cell, self.pack.label(cell), rule.title, outcome, rule.clause, reason)

    def results_of(self, rules: list[Definition]) -> list[RuleResult]:
        return [self.result_of(cell) for rule in rules for cell in self.evaluation.cells(rule.name)]

    @cached_property
    def rules(self) -> list[RuleResult]:
        return self.results_of([rule for gate in self.pack.of_kind("gate") for rule in self.pack.rules_of(gate.name)])

    def finding_rules(self, audit: bool) -> list[Definition]:
        return [rule for rule in self.pack.of_kind("rule") if rule.spec.finding in KINDS and rule.spec.audit == audit]

    def findings_from(self, rules: list[Definition]) -> list[Finding]:
        findings = []
        for rule in rules:
            for cell in self.evaluation.cells(rule.name):
                if self.evaluation.outcome(cell) == "fail":
                    scope = self.evaluation.scope_of(rule, cell[1])
                    tonnes = self.evaluation.run(rule.parts["tonnes"], scope) if "tonnes" in rule.parts else None
                    known = tonnes if type(tonnes) in (int, Fraction) else None
                    findings.append(
                        Finding(rule.spec.finding, rule.name, rule.clause, self.result_of(cell).reason, known)
                    )
        return findings

    @cached_property
    def linked(self) -> list["Assessment"]:
        return [Assessment(case) for case in self.evaluation.linked]

    @cached_property
    def findings(self) -> list[Finding]:
        findings = self.findings_from(self.finding_rules(audit=False))
        for at, text in sorted(self._open.problems, key=str):
            assert at is not None
            inputs = [cell for cell in self.evaluation.reached_from([at]) if self.pack[cell[0]].kind == "input"]
            suspects = [cell for cell in inputs if self.evaluation.value(*cell) == 0] or inputs
            message = (
                f"{self.pack.label(at)} cannot be computed: {text}. Check {listed(map(self.pack.label, suspects))}."
            )
            findings.append(Finding("CAR", text.replace(" ", "_"), self.pack[at[0]].clause, message))
        for inner in self.linked:
            name = inner.case.path.name
            failed = [Finding("CAR", r.id, r.clause, r.reason) for r in inner.rules if r.outcome == "fail"]
            lacking = [Finding("CL", "missing", "", f"{listed(inner.missing)} not given.")] if inner.missing else []
            findings += [
                Finding(f.kind, f.rule, f.clause, f"{name}: {f.message}") for f in failed + lacking + inner.findings
            ]
        findings += [Finding(note.kind, note.rule, "", note.message) for note in self.case.notes]
        return sorted(findings, key=lambda finding: KINDS.index(finding.kind))

    @property
    def open_inputs(self) -> frozenset[Cell]:
        """Nothing that is supplied can change a failed gate."""
        return frozenset() if self.verdict == "not_eligible" else self._open.missing

    @cached_property
    def missing(self) -> list[str]:
        return paths_of(self.pack, self.open_inputs)

    def json_of(self, name: str) -> Any:
        return nest([(key, as_json(self.evaluation.value(name, key))) for _, key in self.evaluation.cells(name)])

    @cached_property
    def values(self) -> dict[str, Any]:
        return {figure.name: self.json_of(figure.name) for figure in published(self.pack)}

    @cached_property
    def decisive(self) -> dict[Cell, None]:
        """Every cell that the verdict or a headline figure rests on."""
        return self.evaluation.reached_from(self.roots)

    @cached_property
    def defaults(self) -> list[dict[str, Any]]:
        """Inputs that took their default, and the figures taken from reference tables."""
        shown = [cell for figure in published(self.pack) for cell in self.evaluation.cells(figure.name)]
        known = [cell for cell in shown if type(self.evaluation.value(*cell)) is not Unknown]
        groups: dict[tuple[str, Any], list[Cell]] = {}
        behind_defaults = {read for cell in self.evaluation.defaulted for read in self.evaluation.reads[cell]}
        for cell in self.evaluation.reached_from(self.roots + known):
            definition = self.pack[cell[0]]
            looked_up = definition.fixed and definition.kind == "input" and definition.spec.type == "number"
            looked_up = looked_up and cell in self.decisive and cell not in behind_defaults
            is_default = looked_up or (cell in self.evaluation.defaulted and not definition.is_option)
            if is_default and type(value := self.evaluation.value(*cell)) is not Unknown:
                groups.setdefault((cell[0], value), []).append(cell)
        entries = []
        for (name, value), cells in groups.items():
            definition = self.pack[name]
            read = (self.pack[name] for name, _ in [cells[0], *self.evaluation.reads[cells[0]]])
            source = next((self.pack[d.table].spec.source for d in read if d.fixed and d.table), definition.clause)
            labels = [" ".join(str(label) for label in key if label) for _, key in cells if key]
            entries.append(
                {"input": name, "rows": labels, "value": as_json(value), "unit": definition.unit}
                | {"title": definition.title, "source": source}
            )
        inherited = [
            entry | {"input": f"{a.case.path.name}: {entry['input']}"} for a in self.linked for entry in a.defaults
        ]
        return entries + inherited

    @cached_property
    def interpretations(self) -> list[dict[str, Any]]:
        """The entries of the register that the result passed through."""
        used, entries = {name for name, _ in self.decisive}, []
        for definition in self.pack.of_kind("input", "reading"):
            entry = {"name": definition.short_name, "title": definition.title, "clause": definition.clause}
            if definition.is_option and definition.name in used:
                choice = self.evaluation.value(definition.name)
                default = choice == definition.spec.default
                entries.append(
                    entry | {"choice": choice, "default": default, "reading": definition.spec.choices[choice]}
                )
            elif definition.kind == "reading" and used.intersection(definition.links.values()):
                entries.append(entry | {"choice": None, "default": True, "reading": definition.spec.reason})
        return sorted(entries, key=lambda entry: entry["choice"] is None)

    @cached_property
    def intervals(self) -> list[dict[str, Any]]:
        """Student's t intervals for the yearly means of dated records."""
        entries = []
        for cell, datum in self.case.data():
            if datum.spread and (spread := datum.spread()).records > 1:
                half = float(student_t(CONFIDENCE, spread.records - 1)) * spread.deviation / math.sqrt(spread.records)
                entries.append(
                    {"input": self.pack.label(cell), "value": as_json(datum.value), "records": spread.records}
                    | {"mean": spread.mean, "sd": spread.deviation, "half_width": half}
                    | {"low": spread.mean - half, "high": spread.mean + half}
                )
        return entries

    @cached_property
    def caveats(self) -> list[str]:
        origins = {self.pack.id, *(self.pack[name].origin for name, _ in self.decisive)}
        manifests = {name: manifest for name, manifest in self.pack.manifests.items() if name in origins}
        unchecked = [name for name, manifest in manifests.items() if not manifest.checked_against_text]
        lines = [manifest.caveat for manifest in manifests.values() if manifest.caveat]
        return lines + ([f"Unchecked against the official texts: {', '.join(unchecked)}."] if unchecked else [])

    def shown(self, cell: Cell) -> str:
        return show(self.evaluation.value(*cell), getattr(self.pack[cell[0]].spec, "format", ""))

    def to_dict(self) -> dict[str, Any]:
        rules = [{"id": r.id, "outcome": r.outcome, "clause": r.clause, "reason": r.reason} for r in self.rules]
        data = {
            "format": FORMAT,
            "methodology": self.pack.id,
            "name": self.case.name,
            "verdict": self.verdict,
            "gates": self.gates,
            "rules": rules,
            "values": self.values,
            "units": {figure.name: figure.unit for figure in published(self.pack) if figure.unit},
            "missing": self.missing,
            "findings": [
                {"kind": f.kind, "rule": f.rule, "clause": f.clause, "message": f.message} for f in self.findings
            ],
            "defaults": self.defaults,
            "interpretations": self.interpretations,
            "intervals": self.intervals,
            "caveats": self.caveats,
        }
        return data if self.firing_order is None else data | {"firing_order": self.firing_order}
