"""What a pack may call its definitions, and how it writes its numbers."""

import re
from fractions import Fraction

from cdmrules.common.problems import Refusal

RESERVED = ("format", "methodology", "name", "options", "scenarios", "claimed", "exact", "reading", "uncertainties")
_NAME = re.compile(r"[A-Za-z]\w*(\.[A-Za-z]\w*)*")
_DECIMAL = re.compile(r"-?\d{1,30}(\.\d{1,30})?(e-?\d{1,2}|/[1-9]\d{0,9})?")


def check_name(name: str, is_key_of_a_case: bool) -> None:
    if not _NAME.fullmatch(name):
        raise Refusal("this is not a valid name.", "Use letters, digits and '_', and start with a letter.")
    if is_key_of_a_case and name.partition(".")[0] in RESERVED:
        raise Refusal("every case uses this name already.", "Choose another.")


def decimal(text: str) -> Fraction:
    if not _DECIMAL.fullmatch(text):
        raise Refusal(f"'{text}' is not a number.", "Write digits with a decimal point, like 0.95.")
    return Fraction(text)
