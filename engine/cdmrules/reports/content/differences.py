"""What accounts for the difference between two cases, and what each other reading is worth."""

import re
from collections.abc import Iterator

from cdmrules.analyses.assess import Assessment
from cdmrules.analyses.explore.attribution import changes_between
from cdmrules.analyses.explore.results import Difference, OtherReading
from cdmrules.language.definitions import Input
from cdmrules.language.titles import cells_title, choice_title, sources_of
from cdmrules.reports.content.amounts import result_style, show_amount, signed
from cdmrules.reports.document import Block, Paragraph, Table, words


def difference_blocks(before: Assessment, after: Assessment, difference: Difference) -> Iterator[Block]:
    if turned := list(_decisions(before, after)):
        yield Table(["Decision", "Before", "After"], turned)
    if not difference["causes"]:
        yield Paragraph("No input differs.")
        return
    style = result_style(after.pack)
    spec, (titles, details) = signed(style.format), _readable(before, after)
    rows = [
        [_replaced(cause["input"], titles), _replaced(cause["change"], details), show_amount(cause["effect"], spec)]
        for cause in difference["causes"]
    ]
    rows.append(["Total", "", show_amount(difference["difference"], spec)])
    caption = f"Effect on {style.caption}, with the changes made in this order."
    if "not_eligible" in (before.verdict, after.verdict):
        caption += " For information only: a case that is not eligible earns nothing."
    yield Table(["Input", "Change", "Effect"], rows, caption, has_total=True)


def _decisions(before: Assessment, after: Assessment) -> Iterator[list[str]]:
    """The verdict and the figures that are words, where they differ."""
    if before.verdict != after.verdict:
        yield ["Verdict", words(before.verdict), words(after.verdict)]
    for name, value in before.values.items():
        figure = before.pack[name]
        if figure.type and figure.type.kind == "text" and not figure.axes and after.values.get(name) != value:
            shown = (side.shown((name, ())) for side in (before, after))
            yield [figure.title, *(choice_title(before.pack, own, sources_of(figure.type)) for own in shown)]


def _readable(before: Assessment, after: Assessment) -> tuple[dict[str, str], dict[str, str]]:
    """The title for each change's path, and the titles of the choices that it names."""
    pack, titles, details = before.pack, {}, {}
    for change in changes_between(before.case, after.case):
        cells = change.cells or change.rows
        titles[change.label] = cells_title(pack, cells)
        if isinstance(changed := pack[cells[0][0]], Input) and changed.spec.type == "choice":
            sides = (side.split(", ") for side in change.detail.split(" -> "))
            named = (", ".join(choice_title(pack, own, [changed.name]) for own in side) for side in sides)
            details[change.detail] = " -> ".join(named)
    return titles, details


def _replaced(text: str, by: dict[str, str]) -> str:
    """A line may join several changes."""
    pattern = "|".join(map(re.escape, sorted(by, key=len, reverse=True)))
    return re.sub(pattern, lambda found: by[found[0]], text) if by else text


def other_readings(base: Assessment, readings: list[OtherReading]) -> Block:
    if not readings:
        return Paragraph("This pack has no options.")
    pack, style, rows = base.pack, result_style(base.pack), []
    for line in readings:
        name = f"options.{line['option']}"
        now, other = (choice_title(pack, choice, [name]) for choice in (line["current"], line["choice"]))
        effect = show_amount(line["difference"], signed(style.format))
        rows.append([pack[name].title, now, other, words(line["verdict"] or "refused"), effect])
    first = readings[0]
    caption = f"Effect on {style.caption} of the first case. "
    caption += (
        f"To take a reading, write it like --set options.{first['option']}={first['choice']}; --json lists the names."
    )
    return Table(["Option", "Now", "Other reading", "Verdict", "Effect"], rows, caption)
