"""The report of `check --slips`."""

from collections.abc import Iterator

from cdmrules.analyses.authoring.results import SilentSlip, SlippedCase, SlippedPack
from cdmrules.common.text import counted, listed
from cdmrules.reports.document import Block, Heading, Item, Items, Paragraph, Table, words


def slip_blocks(pack: str, slips: SlippedPack) -> Iterator[Block]:
    yield Heading(f"Slips in {pack}")
    if not slips["cases"]:
        yield Paragraph("It has no example, so no slip was tried.", "note")
    for case in slips["cases"]:
        yield from _case_blocks(case, slips["figure"])
    if slips["unused"]:
        yield Paragraph("No slip needed these entries, which can be removed:", "lead")
        yield Items([Item("-", entry) for entry in slips["unused"]])


def _case_blocks(case: SlippedCase, figure: str) -> Iterator[Block]:
    silent, unseen = case["silent"], case["unseen"]
    tally = f"{counted(case['tried'], 'slip')} tried; {len(silent)} raised {figure} by over 2% without a word"
    yield Paragraph(f"{case['case']}: {tally}", "bad" if silent else "good" if case["tried"] else "open")
    if silent:
        rows = [[slip["input"], words(slip["slip"]), slip["place"], _gain(slip)] for slip in silent]
        yield Table(["Input", "Slip", "Place", "Gain"], rows)
    if unseen:
        yield Paragraph(f"Apart from these, {len(unseen)} that the pack says no cross-check can see:", "lead")
        yield Items([_admitted(reason, unseen) for reason in dict.fromkeys(slip["reason"] for slip in unseen)])
    yield from (Paragraph(f"Not tried: {why}", "note") for why in case["not_tried"])


def _admitted(reason: str | None, unseen: list[SilentSlip]) -> Item:
    own = [slip for slip in unseen if slip["reason"] == reason]
    inputs = listed(dict.fromkeys(slip["input"] for slip in own), 4)
    largest = max(own, key=lambda slip: slip["result"])
    return Item("-", str(reason), f"{counted(len(own), 'slip')}, up to {_gain(largest)}: {inputs}.")


def _gain(slip: SilentSlip) -> str:
    return "from 0" if slip["gain"] is None else f"{slip['gain']:+,.1%}"
