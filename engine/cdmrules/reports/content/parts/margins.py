"""How close the case is to another outcome, and what would clear each failed rule."""

import re
from collections.abc import Iterator

from cdmrules.analyses.margins.distances import margins_of
from cdmrules.analyses.margins.results import ObstacleJson, Together
from cdmrules.common.text import counted
from cdmrules.reports.content.amounts import result_style, show_amount
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import Block, Heading, Item, Items, Paragraph, words

MOST_LISTED = 6
_HEADINGS = {
    "design": "Choices of design",
    "estimate": "Estimates, which may change only with evidence",
    "past": "Facts, which nobody can change: correct one only if it was entered wrongly",
    None: "Inputs not known to be free: correct one only if it was entered wrongly",
}


def margins(subject: Subject, most: int | None = None) -> Iterator[Block]:
    found = margins_of(subject.assessment)
    if found:
        yield Items([Item("-", margin["text"]) for margin in found[:most]])
    if most and len(found) > most:
        yield Paragraph(f"The page and the JSON give {len(found) - most} more.", "note")


def obstacles(subject: Subject) -> Iterator[Block]:
    if subject.assessment.verdict != "not_eligible":
        return
    from cdmrules.analyses.margins.obstacles import obstacles_of

    found = obstacles_of(subject.assessment)
    cleared = [obstacle for obstacle in found["rules"] if obstacle["changes"]]
    if advice := dict.fromkeys(filter(None, (obstacle["advice"] for obstacle in found["rules"]))):
        yield from map(Paragraph, advice)
    for nature, heading in _HEADINGS.items():
        if own := [obstacle for obstacle in cleared if obstacle["nature"] == nature]:
            yield Heading(heading, 2)
            yield from _remedies(own)
    if stuck := [obstacle for obstacle in found["rules"] if not (obstacle["changes"] or obstacle["advice"])]:
        yield Heading("No change was found that is sensible and clears these", 2)
        yield Items([Item("-", obstacle["title"] + ".") for obstacle in stuck])
    if found["ran_out"]:
        yield Paragraph(
            "The search stopped at its limit of work, so there may be other changes. Try your own with --set.", "note"
        )
    if together := found["together"]:
        several = len({_flags([change["set"] for change in own["changes"]]) for own in cleared}) > 1
        opening = "With all these changes together" if several else "Assessed with that change"
        new = f", with {counted(together['new_findings'], 'new finding')} to answer" if together["new_findings"] else ""
        yield Paragraph(f"{opening}, the case is {words(together['verdict'])}{new}.")
        yield from _credits_after(subject, together)
        if several:
            yield Paragraph(f"Try it with {_flags(together['set'])}", "note")


def _credits_after(subject: Subject, together: Together) -> Iterator[Block]:
    if (total := together["credits"]) is None or together["verdict"] == "not_eligible":
        return
    style = result_style(subject.pack)
    doubt = "" if together["verdict"] == "eligible" else " (for information only)"
    yield Paragraph(f"It then has {style.caption} of {show_amount(total, style.format)}{doubt}.")
    if total <= 0:
        yield Paragraph("So it would still earn nothing: meeting the rules in this way is of no use.", "bad")


def _remedies(obstacles: list[ObstacleJson]) -> Iterator[Block]:
    """Rules that one change clears stand together. What is to be typed has the whole width, so as not to be cut."""
    groups: dict[str, list[ObstacleJson]] = {}
    for obstacle in obstacles:
        groups.setdefault(_flags([change["set"] for change in obstacle["changes"]]), []).append(obstacle)
    for flags, group in groups.items():
        items = [Item("Not met", obstacle["title"] + ".", tone="bad") for obstacle in group]
        items.append(Item("Met if", " ".join(change["text"] for change in group[0]["changes"])))
        items += [Item("Then fails", title + ".", tone="bad") for title in group[0]["also_fails"]]
        items += [Item("Then open", title + ".", tone="open") for title in group[0]["leaves_open"]]
        yield Items(items)
        yield Paragraph(f"Try it with {flags}", "note")


def _flags(settings: list[str]) -> str:
    """Double quotes serve in the shells of Windows too."""
    return " ".join(f"--set {text}" if re.fullmatch(r"[\w.=-]+", text) else f'--set "{text}"' for text in settings)
