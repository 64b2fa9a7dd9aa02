"""The plan of evidence, as a table."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from cdmrules.common.text import listed
from cdmrules.language.pack import Pack
from cdmrules.language.titles import in_sentence
from cdmrules.reports.document import Block, Paragraph, Table

if TYPE_CHECKING:  # a plain assessment never loads the audit
    from cdmrules.analyses.audit.results import Evidence
    from cdmrules.analyses.audit.verify import Verification

MOST_LISTED = 8


def plan(audit: "Verification", most: int | None = None) -> Iterator[Block]:
    """The plan of evidence. With `most`, it is cut down for a narrow page."""
    if not (entries := audit.evidence):
        return
    rest = f" The first {most} of {len(entries)} are shown; --json lists all." if most and len(entries) > most else ""
    yield Paragraph(
        "The first figure is what an error of 1% in every value of an input does to the total. The error beside it "
        f"would overstate the total materially.{rest}"
    )
    rows = [
        [
            _input_title(audit.pack, entry),
            _moved(entry),
            _material(entry),
            _sources(entry, brief=bool(most)),
            _cross_check(entry),
        ]
        for entry in entries[:most]
    ]
    unit = f", {audit.pack.result_unit}" if audit.pack.result_unit else ""
    yield Table(["Input", f"Effect of 1%{unit}", "Material error", "Source", "Cross-check"], rows)


def in_words(entry: "Evidence", unit: str) -> str:
    material = f" It is material from {_material(entry)}." if entry["material_error"] is not None else ""
    return f"An error of 1% moves the total by {_moved(entry)} {unit}.{material}"


def _moved(entry: "Evidence") -> str:
    return format(entry["one_percent"], ",.0f" if entry["one_percent"] >= 100 else ".3g")


def _input_title(pack: Pack, entry: "Evidence") -> str:
    """Columns of different tables may share a title."""
    table = pack.table_of(entry["input"]) if entry["input"] in pack.definitions else ""
    return f"{pack[table].title}: {in_sentence(entry['title'])}" if table else entry["title"]


def _share(share: float) -> str:
    return f"{100 * share:.3g}%"


def _material(entry: "Evidence") -> str:
    error = entry["material_error"]
    return "-" if error is None else f"{_share(error)} {entry['overstates_if'].replace('_', ' ')}"


def _sources(entry: "Evidence", brief: bool) -> str:
    if not entry["sources"]:
        return "none"
    named, lacking = "named" if brief else listed(entry["sources"], 2), entry["without_source"]
    return f"{named}; none for {lacking} of {entry['values']}" if lacking else named


def _cross_check(entry: "Evidence") -> str:
    first = next(iter(entry["cross_checks"]), None)
    return f"{first['title']}, from {_share(first['sees'])}" if first else "none"
