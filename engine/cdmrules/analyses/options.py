"""The interpretations that a case may choose between."""

from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.language.definitions import Input


def readings_of(option: Input) -> dict[str, str]:
    """Each choice, with what it means."""
    choices = option.spec.choices
    return choices if isinstance(choices, dict) else {}


def chosen(evaluation: Evaluation, option: Input) -> str:
    return str(evaluation.value(option.name))
