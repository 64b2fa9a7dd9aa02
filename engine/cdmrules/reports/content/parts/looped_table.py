"""A table that a pack words itself: a row for each turn of one loop, and perhaps a column for each of another."""

from collections.abc import Iterator
from itertools import product

from cdmrules.evaluation.compiler import compile_node
from cdmrules.language.definitions import Expression, SectionBlock
from cdmrules.language.functions.evaluating import Scope
from cdmrules.language.values import is_list, plain
from cdmrules.reports.content.parts.folding import shortened
from cdmrules.reports.content.parts.subject import Subject
from cdmrules.reports.document import Block, Table


def looped_table(subject: Subject, block: SectionBlock) -> Iterator[Block]:
    scopes = _turns(subject, block.rows)
    across = _turns(subject, block.across) if block.across else []
    subject.evaluation.spend(len(scopes) * len(across), 20)
    rows = [[subject.text(column, scope) for column in block.columns] for scope in scopes]
    headings = list(block.spec.columns)
    if block.cell and block.heading:
        for (row, scope), extra in product(zip(rows, scopes, strict=True), across):
            row.append(subject.text(block.cell, scope | extra))
        headings += [subject.text(block.heading, scope) for scope in across]
    if not rows:
        return
    if total := [subject.text(template, {}) for template in block.total]:
        rows.append((total + [""] * len(headings))[: len(headings)])
    main = None
    if subject.is_brief and (test := block.main_rows):
        main = {at for at, scope in enumerate(scopes) if subject.evaluation.run(test, scope) is not False}
    yield from shortened(subject, Table(headings, rows, block.spec.caption, bool(total)), main)


def _turns(subject: Subject, loop: Expression | None) -> list[Scope]:
    """A scope for each turn. A row whose condition is unknown is shown; a list that is unknown has no turns."""
    evaluation, node = subject.evaluation, loop.node if loop else None
    scopes: list[Scope] = [{}]
    while node and node.op == "each":
        source, test = (compile_node(subject.pack, arg) for arg in node.args[:2])
        found = [(scope, plain(source(evaluation, scope))) for scope in scopes]
        lists = [(scope, items) for scope, items in found if is_list(items)]
        evaluation.spend(sum(len(items) for _, items in lists), 20)
        turns = [{**scope, node.loop.variable: item} for scope, items in lists for item in items]
        scopes, node = [scope for scope in turns if test(evaluation, scope) is not False], node.args[2]
    return scopes
