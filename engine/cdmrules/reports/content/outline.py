"""Builds a document from the outline and wording that a pack gives."""

from collections.abc import Iterator
from itertools import product
from typing import TYPE_CHECKING, Any

from cdmrules.analyses.assess import Assessment
from cdmrules.common.problems import fault, suggest
from cdmrules.evaluation.compiler import Scope, compile_node
from cdmrules.language.pack import Definition, Expression, Pack
from cdmrules.language.syntax import Node
from cdmrules.language.values import Unknown, plain
from cdmrules.reports.content.parts.figures import Parts
from cdmrules.reports.document import Block, Document, Heading, Paragraph, Table

if TYPE_CHECKING:
    from cdmrules.analyses.audit.verify import Verification

DEEPEST = 6


def find_outline(pack: Pack, kind: str) -> Definition:
    kinds = [definition.short_name for definition in pack.of_kind("document")]
    if kind not in kinds:
        raise fault(None, f"'{kind}' is not a kind of document of {pack.id}.", suggest(kind, kinds))
    return pack[f"documents.{kind}"]


class Outline:
    def __init__(self, assessment: Assessment, verification: "Verification | None" = None) -> None:
        self.assessment, self.pack, self.evaluation = assessment, assessment.pack, assessment.evaluation
        self.parts = Parts(assessment)
        self._verification = verification

    def document(self, kind: str) -> Document:
        outline = find_outline(self.pack, kind)
        blocks = [
            b
            for name in outline.spec.sections
            for b in self._section(self.pack[outline.links[f"sections.{name}"]], 1, 1)
        ]
        return Document(self.assessment.case.name, f"{outline.title} under {self.pack.manifest.title}", blocks)

    def _section(self, section: Definition, level: int, depth: int) -> list[Block]:
        if depth > DEEPEST:
            raise fault(section.place, f"{section.name}: sections include each other too deeply.", "Remove the loop.")
        self.evaluation.spend(1, 1000)
        if self.evaluation.holds(section.conditions, {}) is not True:
            return []
        blocks: list[Block] = []
        for index, spec in enumerate(section.spec.blocks):
            if not spec.when or self.evaluation.run(section.parts[index, "when"], {}) is True:
                blocks += self._block(section, index, level + bool(section.title), depth)
        return [Heading(section.title, level), *blocks] if blocks and section.title else blocks

    def _block(self, section: Definition, index: int, level: int, depth: int) -> Iterator[Block]:
        spec, links = section.spec.blocks[index], section.links
        if spec.text:
            yield Paragraph(self.evaluation.run(section.parts[index, "text"], {}))
        if spec.gap:
            yield Paragraph(spec.gap, "gap")
        if spec.columns:
            yield from self._table(section, index)
        yield from self.parts.figure_tables([links[name] for name in spec.figures], spec.caption)
        yield from self.parts.equations_of([links[name] for name in spec.equations])
        yield from self.parts.chart([links[name] for name in spec.chart], spec.caption, spec.stacked)
        yield from self.parts.rules_of([links[f"gates.{name}"] for name in spec.rules if f"gates.{name}" in links])
        for name in spec.sections:
            yield from self._section(self.pack[links[f"sections.{name}"]], level, depth + 1)
        if hasattr(Parts, spec.insert):
            yield from getattr(self.parts, spec.insert)()
        elif spec.insert:
            from cdmrules.analyses.audit.verify import Verification
            from cdmrules.reports.content.parts.audit import AUDIT_PARTS

            self._verification = self._verification or Verification(self.assessment.case)
            yield from AUDIT_PARTS[spec.insert](self._verification)

    def _scopes(self, loop: Expression | None) -> list[Scope]:
        """One for each turn of a loop. A row whose condition is unknown is shown."""
        scopes: list[Scope] = [{}]
        node: Node | None = loop.node if loop else None
        while node and node.op == "each":
            source, test = (compile_node(self.pack, arg) for arg in node.args[:2])
            lists = [(scope, plain(source(self.evaluation, scope))) for scope in scopes]
            self.evaluation.spend(sum(len(items) for _, items in lists if type(items) is not Unknown), 20)
            turns = [
                {**scope, node.value[0]: item} for scope, items in lists if type(items) is not Unknown for item in items
            ]
            scopes, node = [scope for scope in turns if test(self.evaluation, scope) is not False], node.args[2]
        return scopes

    def _table(self, section: Definition, index: int) -> Iterator[Table]:
        spec = section.spec.blocks[index]

        def text(scope: Scope, *part: Any) -> str:
            return self.evaluation.run(section.parts[(index, *part)], scope)

        scopes = self._scopes(section.parts.get((index, "rows")))
        across = self._scopes(section.parts[index, "across"]) if spec.across else []
        self.evaluation.spend(len(scopes) * len(across), 20)
        rows = [[text(scope, "columns", position) for position in range(len(spec.columns))] for scope in scopes]
        for (row, scope), extra in product(zip(rows, scopes, strict=True), across):
            row.append(text(scope | extra, "cell"))
        headings = [*spec.columns, *(text(scope, "heading") for scope in across)]
        if rows:
            total = [text({}, "total", position) for position in range(len(spec.total))]
            rows += [(total + [""] * len(headings))[: len(headings)]] if total else []
            yield Table(headings, rows, spec.caption, bool(total))
