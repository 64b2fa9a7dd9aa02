"""Fills the gaps of one document from the case, and keeps count of those that remain."""

import os
import re
from pathlib import Path

from cdmrules.analyses.assess import Assessment
from cdmrules.common import limits
from cdmrules.common.files import decode, read_bytes
from cdmrules.common.problems import Faults, Place, Refusal, suggest
from cdmrules.common.text import excerpt
from cdmrules.inputs.case import Passage
from cdmrules.inputs.cases.texts import IN_QUOTES, TEXTS, takes_texts
from cdmrules.language.gaps import ASPECTS, gaps_of, passage_names
from cdmrules.reports.content.passages.quoting import UNKNOWN, quote
from cdmrules.reports.document import Block, Paragraph, Picture

_BRACES = re.compile(r"\{\{|\}\}|\{([^{}\n]{0,300})\}|\{")
_PLAIN_BRACE = "For a plain brace, write two: {{ and }}."


class Passages:
    """Faults are gathered, so that whoever writes the document to a file can report them all at once."""

    def __init__(self, assessment: Assessment) -> None:
        self.assessment, self.texts = assessment, assessment.case.texts
        self.remaining: dict[str, str] = {}  # what is still to write, by the name to type
        self.unknown: dict[str, str] = {}  # a figure that a passage quotes, and that is not known
        self.faults = Faults()

    def fill(self, name: str, wanted: str, level: int = 0) -> list[Block]:
        """The passage, or else a marked gap."""
        return self.written(name, level) or [self.gap(name, wanted)]

    def gap(self, name: str, wanted: str) -> Paragraph:
        if takes_texts(self.assessment.pack):
            self.remaining.setdefault(name, wanted)
        return Paragraph(wanted, "gap")

    def written(self, name: str, level: int = 0) -> list[Block]:
        """Its subheadings start at `level`. With none, as inside a box, they are lines in bold."""
        passage = self.texts.get(name)
        if not passage or not passage.text:
            return []
        from cdmrules.reports.content.passages.markup import Markup

        markup = Markup(level)

        def put_in(found: re.Match[str]) -> str:
            try:
                if (meaning := self._meaning(found)).startswith(UNKNOWN):
                    self.unknown[name] = meaning
                return markup.literal(meaning)
            except Refusal as refusal:
                subject = f"{TEXTS}.{name}: {excerpt(found[0])}"
                self.faults.append(refusal.at(_place_in(passage, found), subject))
                return markup.literal(found[0])

        with self.faults.at(passage.place, f"{TEXTS}.{name}"):
            text = _BRACES.sub(put_in, markup.without_marks(passage.text))
            return markup.blocks(text, lambda caption, file: self._picture(name, caption, file))
        return []

    def _picture(self, name: str, caption: str, file: str) -> Block:
        """It is looked for beside the file that holds the passage."""
        from cdmrules.reports.content.passages.pictures import content_of

        place, case = self.texts[name].place, self.assessment.case
        path = (Path(place.file) if os.path.isfile(place.file) else case.path).parent / file.replace("\\", "/")
        if not os.path.isfile(path):
            return self.gap(name, f"the picture {file}, which was not found")
        case.files += [] if path in case.files else [path]
        return Picture(caption, content_of(path, place))

    def _meaning(self, found: re.Match[str]) -> str:
        if found[0] in ("{{", "}}"):
            return found[0][0]
        if not (found[1] or "").strip():
            raise Refusal("no name and closing brace follow this brace.", _PLAIN_BRACE)
        try:
            return quote(self.assessment, found[1])
        except Refusal as refusal:
            is_lost = refusal.remedy.startswith(("Check its", "Use one"))
            raise Refusal(refusal.cause, f"{refusal.remedy} {_PLAIN_BRACE}" if is_lost else refusal.remedy) from None

    def check(self) -> None:
        """A passage under a name that no document has would be lost without a word."""
        known = dict.fromkeys(passage_names(self.assessment.pack) if self.texts else ())
        for name, passage in self.texts.items():
            owner = name.partition(".")[0] if name.partition(".")[0] in known else name.rpartition(".")[0]
            if name in known or not (passage.text or owner in known):
                continue
            if owner in known:
                cause, remedy = f"'{owner}' must be text, but a brace or a colon made it read otherwise.", IN_QUOTES
            elif f"{name}.source" in known:
                cause, remedy = f"'{name}' has several passages.", f"Put under it any of: {', '.join(ASPECTS)}."
            else:
                cause = f"'{excerpt(name)}' is not a gap in the documents of {self.assessment.pack.id}."
                remedy = suggest(name, known if "." in name else gaps_of(self.assessment.pack))
            self.faults.add(passage.named_at, f"{TEXTS}: {cause}", remedy)
        self.faults.stop_if_any()


def _place_in(passage: Passage, found: re.Match[str]) -> Place:
    """YAML may have folded the lines, so the file itself is searched."""
    place, path = passage.place, Path(passage.place.file)
    if place.sheet or not place.line or not path.is_file():
        return place
    lines = re.split(r"\r\n?|\n", decode(read_bytes(path, limits.YAML_BYTES), place)[0])
    first = place.line + found.string.count("\n", 0, found.start())
    return place._replace(
        line=next((at for at, line in enumerate(lines[first - 1 :], first) if found[0] in line), place.line)
    )
