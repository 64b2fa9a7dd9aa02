"""What each answer to a question is worth. A doubt that changes no result is only a note."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple, TypedDict
from weakref import WeakKeyDictionary

from cdmrules.analyses.assessment.figures import published, published_values
from cdmrules.analyses.assessment.findings import Finding, from_note
from cdmrules.analyses.assessment.reasons import refuse_inconsistent_input
from cdmrules.analyses.assessment.verdict import gates_of, result_total, verdict_of
from cdmrules.analyses.numbers import json_amount, known
from cdmrules.common.jsontypes import Json
from cdmrules.common.problems import InputError, Problem
from cdmrules.common.text import Number, show_number
from cdmrules.common.yaml_text import flow
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Attempt, Case, Note
from cdmrules.inputs.cases.file_settings import UNPLACED
from cdmrules.inputs.questions import REFUSED, Choice, Plain, Question
from cdmrules.language.definitions import Figure
from cdmrules.language.titles import in_sentence

_LAYERS = 3  # an answer may bring a further question, as a heading does its unit
_MOST_TRIED = 25  # questions; any further stay open whatever they are worth


class Outcome(NamedTuple):
    verdict: str = ""  # empty where the case is refused
    total: Number | None = None
    results: dict[str, Json] | None = None
    problems: tuple[Problem, ...] = ()
    awaited: frozenset[str] = frozenset()  # the questions whose answers may lift the refusal

    @property
    def is_complete(self) -> bool:
        return self.verdict not in ("", "undetermined")


class ChoiceJson(TypedDict):
    label: str
    set: dict[str, Plain]
    worth: str
    verdict: str | None
    total: float | None


class QuestionJson(TypedDict):
    name: str
    place: str
    text: str
    choices: list[ChoiceJson]
    meanwhile: str
    own_answer: str | None


class Questions:
    """A choice is tried with the likeliest answer to each other question that holds something back."""

    def __init__(self, attempt: Attempt) -> None:
        self.attempt, self.case, self.pack = attempt, attempt.case, attempt.case.pack
        self._outcomes: dict[str, list[Outcome]] = {}

    @property
    def open(self) -> list[Question]:
        return [question for question in self.case.questions if self.is_open(question)]

    def is_open(self, question: Question) -> bool:
        """It is, unless the results are known, and no choice that can be right changes them."""
        if not self._present.is_complete or self.case.questions.index(question) >= _MOST_TRIED:
            return True
        if question.own_answer and len(question.choices) < 2:  # what the user may type cannot be tried
            return True
        possible = [outcome for outcome in self.outcomes(question) if outcome.verdict]
        return not possible or any(outcome != self._present for outcome in possible)

    def outcomes(self, question: Question) -> list[Outcome]:
        if question.name not in self._outcomes:
            others = [own for name, own in self._likely.items() if name != question.name]
            is_present = not (others or question.meanwhile)
            self._outcomes[question.name] = [
                self._present if is_present and not at else _outcome(self._read([*others, own]))
                for at, own in enumerate(question.choices)
            ]
        return self._outcomes[question.name]

    def objections_to(self, answer: Choice) -> list[Problem]:
        """The faults that an answer of the user's own would bring to its own place."""
        refusal, (value,) = self._read([answer]).refusal, answer.settings.values()
        new = (own for own in refusal.problems if own not in self._present.problems) if refusal else ()
        return [own for own in new if str(value).casefold() in own.cause.casefold()]

    def as_json(self, question: Question) -> QuestionJson:
        is_tried = self.case.questions.index(question) < _MOST_TRIED
        outcomes = self.outcomes(question) if is_tried else [Outcome()] * len(question.choices)
        choices: list[ChoiceJson] = [
            {
                "label": own.label,
                "set": dict(own.settings),
                "worth": self._in_words(outcome, outcomes),
                "verdict": outcome.verdict or None,
                "total": json_amount(outcome.total),
            }
            for own, outcome in zip(question.choices, outcomes, strict=True)
        ]
        return {
            "name": question.name,
            "place": question.place.short,
            "text": question.text,
            "choices": choices,
            "meanwhile": f"Until it is answered, {question.meanwhile or 'the first choice is taken'}.",
            "own_answer": question.own_answer or None,
        }

    def finding(self, note: Note, question: Question) -> Finding:
        finding = from_note(note)
        if not self.is_open(question):
            taken = "" if question.meanwhile else f" It is taken as: {question.choices[0].label}."
            message = f"{question.place.short}: {question.text} None of its choices changes a result.{taken}"
            return replace(finding, kind="note", message=message)
        asked, lines = self.as_json(question), []
        for number, own in enumerate(asked["choices"], 1):
            settings = "; ".join(f"{path}: {flow(value)}" for path, value in own["set"].items())
            said = "" if question.name.startswith(UNPLACED) or finding.rule != "question" else f" [{settings}]"
            lines.append(f"({number}) {own['label']}{said}{': ' if own['worth'] else ''}{own['worth']}.")
        message = " ".join([finding.message, *lines, asked["meanwhile"], "Answer with 'cdmrules read CASE --ask'."])
        totals = [own["total"] for own in asked["choices"] if own["total"] is not None]
        is_in_tonnes = len(totals) > 1 and self.pack.result_is_in_tonnes
        return replace(finding, message=message, tonnes=round(max(totals) - min(totals)) if is_in_tonnes else None)

    def _read(self, answers: Iterable[Choice]) -> Attempt:
        return self.case.read_again(answers) if self.case.read_again else self.attempt

    @cached_property
    def _present(self) -> Outcome:
        return _outcome(self.attempt)

    @cached_property
    def _likely(self) -> dict[str, Choice]:
        answers: dict[str, Choice] = {}
        case = self.case
        for _ in range(_LAYERS):
            held = (own for own in case.questions if own.meanwhile and own.choices and own.name not in answers)
            if not (more := {own.name: own.choices[0] for own in held if not own.name.startswith(UNPLACED)}):
                break
            answers |= more
            case = self._read(answers.values()).case
        return answers

    def _in_words(self, outcome: Outcome, all_of_them: list[Outcome]) -> str:
        """Empty where nothing can be said yet."""
        if not outcome.verdict:
            new = (problem for problem in outcome.problems if problem not in self._present.problems)
            own = [problem for problem in new if any(problem not in other.problems for other in all_of_them)]
            is_final = own and outcome.awaited <= self._present.awaited
            return f"refused: {own[0].cause.rstrip('.')}" if is_final else ""
        parts = [outcome.verdict.replace("_", " ")] if outcome.is_complete and outcome.verdict != "calculated" else []
        if outcome.total is not None:
            parts.append(_said(self.pack.get(Figure, self.pack.result), outcome.total))
        if len({other.total for other in all_of_them if other.verdict}) == 1 and outcome.results:
            rivals = [other.results for other in all_of_them if other.results]
            moved = (
                own for own in published(self.pack) if any(r[own.name] != outcome.results[own.name] for r in rivals)
            )
            parts += [_said(own, value) for own in moved if isinstance(value := outcome.results[own.name], float)][:1]
        return ", ".join(parts)


def _said(figure: Figure, value: Number | float) -> str:
    return f"{in_sentence(figure.title)} {show_number(value, figure.spec.format)} {figure.unit}".rstrip()


def _outcome(attempt: Attempt) -> Outcome:
    if attempt.refusal:
        awaited = frozenset(own.name for own in attempt.case.questions if own.meanwhile == REFUSED)
        return Outcome(problems=tuple(attempt.refusal.problems), awaited=awaited)
    evaluation = Evaluation(attempt.case)
    try:
        refuse_inconsistent_input(evaluation)
    except InputError as error:
        return Outcome(problems=tuple(error.problems))
    total = known(result_total(evaluation)) if evaluation.pack.result else None
    return Outcome(verdict_of(evaluation), total, {**gates_of(evaluation), **published_values(evaluation)})


_TRIED: WeakKeyDictionary[Callable[..., Attempt], dict[str, Finding]] = WeakKeyDictionary()


def findings_of(case: Case) -> list[Finding]:
    """For the notes that are questions. They are tried once for a case as it was read, and hold for its scenarios."""
    asked = [(note, note.question) for note in case.notes if note.question]
    if case.read_again is None:
        return [from_note(note) for note, _ in asked]
    tried, questions = _TRIED.setdefault(case.read_again, {}), None
    for note, question in asked:
        if note.message not in tried:
            questions = questions or Questions(case.read_again(()))
            is_known = question in questions.case.questions
            tried[note.message] = questions.finding(note, question) if is_known else from_note(note)
    return [tried[note.message] for note, _ in asked]
