"""The report of `diff`: what changed between two drafts, and what each change is worth."""

from collections.abc import Iterator
from difflib import SequenceMatcher

from cdmrules.analyses.audit.drafts import ChangeJson, DiffJson
from cdmrules.common.jsontypes import Json
from cdmrules.common.text import counted, listed
from cdmrules.language.pack import Pack
from cdmrules.language.titles import choice_title
from cdmrules.reports.content.amounts import capitalised, result_style, show_amount, show_json, signed
from cdmrules.reports.content.parts.audit import closed_items
from cdmrules.reports.document import TONES, Block, Document, Heading, Item, Items, Paragraph, Table, words

_AROUND = 4  # words that are shown on either side of a change in a passage


def diff_document(pack: Pack, data: DiffJson, is_handed_in: bool = False) -> Document:
    of_kind = {
        kind: [own for own in data["changes"] if own["kind"] == kind]
        for kind in ("verdict", "input", "claim", "passage")
    }
    blocks = list(_summary(pack, data, of_kind["verdict"]))
    if inputs := of_kind["input"]:
        blocks += [Heading("Inputs"), _input_table(pack, inputs, is_handed_in)]
    if claims := of_kind["claim"]:
        rows = [[own["title"], _shown(pack, own["old"]), _shown(pack, own["new"])] for own in claims]
        blocks += [Heading("Claims"), Table(["Claim", "Before", "After"], rows, "The figures that are claimed")]
    if passages := of_kind["passage"]:
        blocks += [Heading("Passages"), Items([Item("-", f"{own['title']}. {_rewording(own)}") for own in passages])]
    if opened := data["findings_opened"]:
        items = [
            Item(own["kind"], own["message"], f"Name: {own['name']}.", TONES.get(own["kind"], "")) for own in opened
        ]
        blocks += [Heading("Findings opened"), Items(items)]
    if closed := data["findings_closed"]:
        blocks += [Heading("Findings closed"), closed_items(closed)]
    if not (data["changes"] or opened or closed):
        blocks.append(Paragraph("No input, claim or passage has changed."))
    return Document(data["name"], f"Changes from {data['old']['file']} to {data['new']['file']}", blocks)


def _summary(pack: Pack, data: DiffJson, verdicts: list[ChangeJson]) -> Iterator[Block]:
    old, new, style = data["old"], data["new"], result_style(pack)
    if old["verdict"] == new["verdict"]:
        yield Paragraph(f"Verdict: {words(new['verdict'])}, as before.", "lead")
    for own in verdicts:
        yield Paragraph(f"{own['title']}: {words(str(own['new']))}, where it was {words(str(own['old']))}.", "lead")
    if pack.result:
        before, after = (show_amount(side["total"], style.format) for side in (old, new))
        change = "as before" if old["total"] == new["total"] else f"where it was {before}"
        yield Paragraph(f"{capitalised(style.caption)}: {after}, {change}.")


def _input_table(pack: Pack, changes: list[ChangeJson], is_handed_in: bool) -> Table:
    spec, is_known = signed(result_style(pack).format), any(own["tonnes"] is not None for own in changes)
    rows = [
        [
            own["title"]
            if is_handed_in or own["path"] in ("records", "corrections")
            else f"{own['title']}: {own['path']}",
            *(_shown(pack, own[side], own["path"]) for side in ("old", "new")),
            show_amount(own["tonnes"], spec) if own["tonnes"] is not None or not is_known else "with the next",
        ]
        for own in changes
    ]
    if has_total := is_known and len(rows) > 1:
        rows.append(["All changes", "", "", show_amount(sum(own["tonnes"] or 0 for own in changes), spec)])
    caption = "Each change is made after those above it, so that their effects add up to the whole."
    return Table(["Input", "Before", "After", f"Effect {pack.result_unit}".strip()], rows, caption, has_total)


def _shown(pack: Pack, value: Json, path: str = "") -> str:
    if isinstance(value, dict):
        are_rows = all(isinstance(own, dict) for own in value.values())
        return (
            counted(len(value), "row")
            if are_rows
            else listed(dict.fromkeys(_shown(pack, own) for own in value.values()), 3)
        )
    if isinstance(value, str) and not path.startswith("options."):
        return choice_title(pack, value, [path])
    return "-" if value is None else show_json(value)


def _rewording(change: ChangeJson) -> str:
    if not (change["old"] and change["new"]):
        return f"Added: {change['new']}" if change["new"] else f"Removed: {change['old']}"
    old, new = str(change["old"]).split(), str(change["new"]).split()
    groups = SequenceMatcher(None, old, new, autojunk=False).get_grouped_opcodes(_AROUND)
    spans = ((old[group[0][1] : group[-1][2]], new[group[0][3] : group[-1][4]]) for group in groups)
    return (
        " ".join(f"“{' '.join(was)}” is now “{' '.join(now)}”." for was, now in spans) or "Only its layout has changed."
    )
