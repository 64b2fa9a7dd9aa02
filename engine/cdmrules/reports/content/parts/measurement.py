"""How a monitored parameter was measured in the time reported: its meters, its gaps and its corrections."""

from cdmrules.analyses.corrections import instruments_of
from cdmrules.common.text import listed, show_number
from cdmrules.language.days import Days
from cdmrules.language.definitions import Input
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import Block, Paragraph

_ON_RECORDS = ("records", "substitute", "estimated")  # the findings on what was not measured


def meters(subject: Subject, column: Input) -> list[Block]:
    return [
        Paragraph(
            f"{name}: no valid calibration for {listed(days.label for days in lapses)}."
            if lapses
            else f"{name}: calibrated throughout."
        )
        for name, lapses in instruments_of(subject.evaluation, column.name)
    ]


def gaps_and_corrections(subject: Subject, column: Input) -> list[Block]:
    case = subject.assessment.case
    about = (own for own in subject.assessment.raised if own.rule in _ON_RECORDS and own.is_request)
    said = [
        f"{own.message.partition(', ')[2].partition(' If those')[0]} {own.response}".strip()
        for own in about
        if own.message.startswith(f"{column.table}, ")
    ]
    time = Days.between(*case.period) if case.period else None
    said += [
        f"The readings of {own.instrument} for {own.days.label} are {'raised' if own.factor > 1 else 'lowered'} by "
        f"{show_number(100 * max(own.factor - 1, 1 - own.factor))}% for a late calibration, as shown above."
        for own in case.corrections
        if own.column == column.name and (not time or (own.days & time).count)
    ]
    return [Paragraph(text) for text in dict.fromkeys(said)] or [Paragraph("None.")]
