"""Claims for credits, which are held to the days that can be credited."""

from datetime import date

from cdmrules.analyses.audit.check import Check
from cdmrules.analyses.numbers import as_number
from cdmrules.evaluation.display import show
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Claim
from cdmrules.language.days import Days
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.pack import Pack
from cdmrules.language.values import Cell, is_number, plain

NOT_CREDITED = "it counts time that cannot be credited"


def is_for_credits(pack: Pack, claim: Claim) -> bool:
    """Whether it claims the result in any of its forms, by year or in all. One row's share does not count."""
    if not pack.result or not is_number(claim.datum.value):
        return False
    names = (pack.result, pack.credited(pack.result), pack.total, *pack.manifest.credits)
    return claim.name in names and claim.labels.keys() <= set(pack[pack.result].axes)


def hold_to_credited_days(evaluation: Evaluation, check: Check) -> None:
    """Other figures than the result may be stated either way, as reports differ in that."""
    pack, claim = evaluation.pack, check.claim
    if not is_number(claimed := check.claimed):
        return
    if is_for_credits(pack, claim) and _is_outside(evaluation, claim):
        check.cells = pack.credited_cells(check.cells) if is_number(check.computed) else []
        check.computed, check.cause = 0, NOT_CREDITED
    elif pack.credited(claim.name) != claim.name and check.cells:
        cells = pack.credited_cells(check.cells)
        whole, part = check.computed, plain(evaluation.total(cells))
        is_nearer = is_number(part) and (not is_number(whole) or magnitude(claimed - part) < magnitude(claimed - whole))
        if part != whole and (claim.name == pack.result or is_nearer):
            check.cells, check.computed, check.whole = cells, part, whole


def _is_outside(evaluation: Evaluation, claim: Claim) -> bool:
    year, ends = claim.labels.get("year"), [evaluation.value(name) for name in evaluation.pack.manifest.credited_days]
    if type(year) is not int or not ends:
        return False
    start, end = (day if type(day) is date else limit for day, limit in zip(ends, (date.min, date.max), strict=True))
    return not (evaluation.case.year_start.days_of(year) & Days(start, max(start, end))).count


def as_result(evaluation: Evaluation, check: Check) -> list[Cell]:
    """For a claim of credits, the cells of the result that it equals in this case, but for whole tonnes."""
    pack = evaluation.pack
    if check.claim.name == pack.result or not is_for_credits(pack, check.claim):
        return []
    keys = {key for _, key in check.cells}
    cells = [cell for cell in evaluation.cells(pack.result) if cell[1] in keys or keys == {()}]
    total = evaluation.total(cells) if cells else None
    return cells if is_number(total) and magnitude(total - as_number(check.computed)) < len(cells) else []


def cap_by_claimed_result(pack: Pack, checks: list[Check]) -> None:
    """What is issued cannot be more than the reductions that the same document claims."""
    credits = [check for check in checks if is_for_credits(pack, check.claim) and is_number(check.computed)]
    results = {tuple(check.claim.labels.items()): check for check in credits if check.claim.name == pack.result}
    for check in credits:
        result = results.get(tuple(check.claim.labels.items()))
        if not result or result is check or result.is_wrong or check.is_wrong:
            continue
        most, slack = max(0, as_number(result.claimed)), 2 * (check.half_digit + result.half_digit)
        if as_number(check.computed) <= max(0, as_number(result.computed)) and as_number(check.claimed) > most + slack:
            check.contradict(f"the claim of {result.label} allows {show(most)} at most", most)
