"""Builds a document from the outline and wording that a pack gives."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from cdmrules.analyses.assess import Assessment
from cdmrules.common.problems import fault, suggest
from cdmrules.language import definitions
from cdmrules.language.definitions import Section, SectionBlock
from cdmrules.language.gaps import GAP_NAMES
from cdmrules.language.pack import Pack, PerPack
from cdmrules.reports.content.parts import figures, verdict
from cdmrules.reports.content.parts.folding import says_nothing
from cdmrules.reports.content.parts.inserts import INSERTS
from cdmrules.reports.content.parts.looped_table import looped_table
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import Block, Box, Document, Heading, Paragraph, Table

if TYPE_CHECKING:
    from cdmrules.analyses.audit.verify import Verification

DEEPEST = 6
FOR_TERMINAL = ("assessment", "findings")


def find_outline(pack: Pack, kind: str) -> definitions.Outline:
    kinds = [outline.short_name for outline in pack.all(definitions.Outline)]
    if kind not in kinds:
        raise fault(None, f"'{kind}' is not a kind of document of {pack.id}.", suggest(kind, kinds))
    return pack.get(definitions.Outline, f"documents.{kind}")


@PerPack
def _details_of_imports(pack: Pack) -> list[str]:
    """Those of the packs that are imported under a prefix, unless the importer places sections of them itself."""
    sections = pack.all(Section)
    placed = {
        pack[name].prefix
        for own in sections
        for block in own.blocks
        for name in block.sections
        if pack[name].prefix != own.prefix
    }
    imported = {f"{own.prefix}." for own in pack.manifest.imports if own.prefix} - placed
    return [own.name for own in sections if own.prefix in imported and own.name == f"sections.{own.prefix}details"]


class Outline:
    def __init__(
        self, assessment: Assessment, verification: "Verification | None" = None, is_brief: bool = False
    ) -> None:
        self.subject = Subject(assessment, verification, is_brief)
        self.inserts = dict(INSERTS)
        self.pack, self.evaluation = assessment.pack, assessment.evaluation

    def document(self, kind: str) -> Document:
        outline = find_outline(self.pack, kind)
        self.subject.is_handed_in = kind not in FOR_TERMINAL
        self.subject.figures_only = outline.spec.figures_only
        if kind == "monitoring":  # so that it has the findings that its auditor will see
            self.subject.draw_on_audit()
        cover, body = (
            [block for name in names for block in self._section(name, 1, 1)]
            for names in (outline.cover, outline.sections)
        )
        subtitle = f"{outline.title} under {self.pack.manifest.title}"
        return Document(self.subject.assessment.case.name, subtitle, cover + body, len(cover))

    def _section(self, name: str, level: int, depth: int) -> list[Block]:
        section = self.pack.get(Section, name)
        if depth > DEEPEST:
            raise fault(section.place, f"{section.name}: sections include each other too deeply.", "Remove the loop.")
        self.evaluation.spend(1, 1000)
        if self.evaluation.holds(section.conditions, {}) is not True or (
            section.spec.working_copy and self.subject.is_final
        ):
            return []
        parts = [(block, self._shown(section, block, level, depth)) for block in section.blocks]
        blocks: list[Block] = [own for _, shown in parts for own in shown]
        if section.spec.box and blocks:
            blocks = [Box([(block.spec.label, shown) for block, shown in parts if shown])]
        if name == "sections.details":
            blocks += [
                own for other in _details_of_imports(self.pack) for own in self._section(other, level, depth + 1)
            ]
        for table in blocks if self.subject.is_handed_in else []:
            if isinstance(table, Table) and table.is_numbered and not table.caption:
                table.caption = section.title
        return [Heading(section.title, level, section.spec.new_page), *blocks] if blocks and section.title else blocks

    def _shown(self, section: Section, block: SectionBlock, level: int, depth: int) -> list[Block]:
        applies = self.evaluation.run(block.when, {}) if block.when else True
        if block.spec.undecided and not isinstance(applies, bool):
            return [Paragraph(block.spec.undecided)]
        if applies is not True:
            return []
        own = list(self._block(block, 0 if section.spec.box else level + 1 if section.title else level, depth))
        return self._briefly(own, section, block) if self.subject.is_brief else own

    def _briefly(self, blocks: list[Block], section: Section, block: SectionBlock) -> list[Block]:
        """Leaves out what the pack folds, and a pack's tables while nothing in them is known."""
        subject, tables = self.subject, [own for own in blocks if isinstance(own, Table)]
        is_early = section.name == "sections.details" and subject.is_barely_begun
        if section.spec.folded or block.spec.folded or is_early or (block.columns and any(map(says_nothing, tables))):
            subject.folded["table", " of working"] += len(tables)
            return []
        return blocks

    def _block(self, block: SectionBlock, level: int, depth: int) -> Iterator[Block]:
        spec, subject = block.spec, self.subject
        if block.text:
            yield Paragraph(subject.text(block.text, {}))
        if spec.gap and spec.optional:
            yield from subject.passages.written(GAP_NAMES(self.pack)[block], level)
        elif spec.gap:
            yield from subject.passages.fill(GAP_NAMES(self.pack)[block], spec.gap, level)
        if block.columns:
            yield from looped_table(subject, block)
        yield from figures.figure_tables(subject, block.figures, spec.caption)
        if block.equations:
            from cdmrules.reports.content.parts.equations import equations_of

            yield from equations_of(subject, block.equations, spec.one_legend)
        if block.chart:
            yield from figures.chart(subject, block.chart, spec.caption, spec.stacked)
        yield from verdict.rules_of(subject, block.gates)
        for name in block.sections:
            yield from self._section(name, level, depth + 1)
        if spec.insert:
            yield from self.inserts[spec.insert](subject)
