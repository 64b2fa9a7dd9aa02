"""Values that two conventions read differently. One question for the file replaces a refusal of each cell."""

from cdmrules.common.problems import Faults, Place, Problem
from cdmrules.inputs.case import Case
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.parsing.dates import SET_THE_ORDER
from cdmrules.inputs.parsing.fiscal import SET_THE_MONTH
from cdmrules.inputs.parsing.numerals import SET_THE_MARK
from cdmrules.inputs.questions import REFUSED, WHOLE_CASE, Choice, Question, choice

_WAYS = {
    SET_THE_ORDER: ("dates", {"day_first": "The day comes first", "month_first": "The month comes first"}),
    SET_THE_MARK: ("decimal", {"point": "The decimal mark is a point", "comma": "The decimal mark is a comma"}),
}
_USUAL_MONTHS = ("April", "July", "October")


def ask_about_conventions(sheets: list[Sheet], faults: Faults, case: Case) -> None:
    for sheet in (sheet for sheet in sheets if sheet.origin != WHOLE_CASE):
        for remedy in (*_WAYS, SET_THE_MONTH):
            own = [p for p in faults if p.remedy == remedy and p.place and p.place._replace(line=0) == sheet.place]
            if own and "that the case sets" not in own[0].cause:
                case.ask(_question(sheet, own[0]))
                faults[:] = [problem for problem in faults if problem not in own[1:]]


def _question(sheet: Sheet, problem: Problem) -> Question:
    place, text = problem.place or sheet.place, problem.cause
    if problem.remedy == SET_THE_MONTH:
        return about_fiscal_years(place, text, REFUSED)
    key, ways = _WAYS[problem.remedy]
    choices = tuple(choice(label, sheet.origin, key, word) for word, label in ways.items())
    return Question(f"{sheet.origin}.{key}", place, text, choices, REFUSED)


def about_fiscal_years(place: Place, text: str, meanwhile: str, may_be_ranges: bool = False) -> Question:
    """It is asked once for the case, since a company keeps one kind of year."""
    choices = [
        Choice(f"It starts in {month}, and so do the years of the results", {"year_starts": f"1 {month}"})
        for month in _USUAL_MONTHS
    ]
    choices += [
        choice(f"It starts in {month}, and results are by calendar year", WHOLE_CASE, "fiscal_year", month)
        for month in _USUAL_MONTHS
    ]
    choices += [choice("It is a range of two years", WHOLE_CASE, "fiscal_year", "none")] if may_be_ranges else []
    return Question("reading.fiscal_year", place, text, tuple(choices), meanwhile, "reading.fiscal_year")
