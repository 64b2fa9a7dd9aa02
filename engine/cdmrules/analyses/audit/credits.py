"""Claims for credits, which are held to the days that can be credited."""

from datetime import date

from cdmrules.analyses.audit.check import Check
from cdmrules.analyses.numbers import as_number, known
from cdmrules.common.text import Number
from cdmrules.evaluation.display import show
from cdmrules.evaluation.evaluator import Evaluation
from cdmrules.inputs.case import Claim
from cdmrules.language.days import Days
from cdmrules.language.functions.algorithms import magnitude
from cdmrules.language.pack import Pack
from cdmrules.language.values import Cell, is_number, plain

NOT_NETTED = "a negative year is not set against the others"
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
    elif (
        claim.name in pack.manifest.credits
        and not claim.labels
        and (net := _net_if_lower(evaluation, check.cells)) is not None
    ):
        check.cells, check.computed, check.cause = evaluation.cells(pack.total), max(0, net), NOT_NETTED
    elif pack.credited(claim.name) != claim.name and check.cells:
        cells = pack.credited_cells(check.cells)
        whole, part = check.computed, plain(evaluation.total(cells))
        is_nearer = is_number(part) and (not is_number(whole) or magnitude(claimed - part) < magnitude(claimed - whole))
        if part != whole and (claim.name == pack.result or is_nearer):
            check.cells, check.computed, check.whole = cells, part, whole


def _net_if_lower(evaluation: Evaluation, cells: list[Cell]) -> Number | None:
    """The pack's total, where a negative year brings it below the sum of these years' credits."""
    if not (cells and evaluation.pack.manifest.total):
        return None
    net, added = (known(plain(own)) for own in (evaluation.credited_total(), evaluation.total(cells)))
    return net if net is not None and added is not None and max(0, net) < added - 1 else None


def cap_by_net_total(evaluation: Evaluation, checks: list[Check]) -> None:
    """Credits that are claimed year by year, up to the last, must leave room for a negative one."""
    for name in evaluation.pack.manifest.credits:
        cells = evaluation.cells(name)
        yearly = [
            own for own in checks if own.claim.name == name and own.claim.labels.keys() == {"year"} and own.is_number
        ]
        if yearly and len(yearly) == len(cells) and (net := _net_if_lower(evaluation, cells)) is not None:
            excess = sum(as_number(own.claimed) for own in yearly) - max(0, net)
            largest = max(yearly, key=lambda own: as_number(own.claimed))
            if excess > len(yearly) and not any(own.is_wrong for own in yearly):
                said = f"a negative year brings all the years together to {show(max(0, net), ',.0f')}"
                largest.contradict(said, max(0, as_number(largest.claimed) - excess))


def hold_to_corrections(evaluation: Evaluation, checks: list[Check]) -> None:
    """Rounding must not excuse a claim that is the result of the readings as they were written."""
    case = evaluation.case
    if not (case.corrections and case.with_corrections):
        return
    written = Evaluation(case.with_corrections(()))
    for check in (own for own in checks if is_for_credits(case.pack, own.claim) and own.is_number and own.cells):
        moved, unmoved, claimed = (
            known(check.computed),
            known(plain(written.total(check.cells))),
            as_number(check.claimed),
        )
        if moved is not None and unmoved is not None and claimed > moved + 1 and unmoved - 1 <= claimed <= unmoved + 1:
            check.contradict("it leaves out the correction for a late calibration", moved)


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
