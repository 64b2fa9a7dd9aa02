"""Telling a row of totals or of averages from the rows that it sums up."""

import re

_SUMMARY = re.compile(
    r"(\d{4} )?((grand|sub|annual|year|yearly|plant|overall)[ -]?)?"
    r"(totals?|totally|sum|average|mean|итого|всего|gesamt|summe|totale)"
    r"( (for|of|all|in|по|за)\b.*| \d{4}| ?\(.*\))?:?",
    re.I,
)
_MEAN = re.compile("average|mean", re.I)


def is_summary(label: str) -> bool:
    """A row so labelled is left out."""
    return bool(_SUMMARY.fullmatch(label))


def is_total(label: str) -> bool:
    """A row so labelled is left out, and the rows are checked against it."""
    return is_summary(label) and not _MEAN.search(label)
