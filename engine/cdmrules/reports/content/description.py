"""What a pack says about one of its names."""

from cdmrules.common.text import listed
from cdmrules.evaluation.display import show
from cdmrules.inputs.tables.reader import reference_rows
from cdmrules.language import definitions
from cdmrules.language.definitions import Constant, Definition, Input, ReferenceTable
from cdmrules.language.pack import Pack
from cdmrules.reports.content.input_forms import form_of
from cdmrules.reports.document import Block, Document, Item, Items, Table, words


def facts_of(pack: Pack, definition: Definition) -> dict[str, str]:
    cases = (f"{then.source}, when {when.source}" if when else then.source for when, then in definition.cases)
    facts = {
        "name": definition.name,
        "title": definition.title,
        "kind": definition.kind,
        "unit": definition.unit,
        "per": ", ".join(definition.axes),
        "clause": definition.clause,
        "form": form_of(pack, definition) if isinstance(definition, Input) else "",
        "value": definition.spec.value if isinstance(definition, Constant) else "",
        "applies": " and ".join(condition.source for condition in definition.conditions),
        "formula": "; ".join(cases),
        "help": definition.help,
        "uses": listed(definition.uses, 30),
        "used_by": listed((d.name for d in pack.definitions.values() if definition.name in d.uses), 30),
        "source": _source(definition),
        "defined": f"{definition.origin}, {definition.place.short}",
    }
    return {name: " ".join(text.split()) for name, text in facts.items() if text}


def _source(definition: Definition) -> str:
    if isinstance(definition, ReferenceTable) and definition.columns:
        return f"{definition.spec.source} ({definition.spec.date})"
    return ""


def describe(pack: Pack, definition: Definition) -> Document:
    facts = list(facts_of(pack, definition).items())[2:]  # the name and the title head the document
    blocks: list[Block] = [Items([Item(words(name).capitalize(), text) for name, text in facts])]
    if isinstance(definition, definitions.Table) and definition.columns:
        blocks.append(_rows(pack, definition) if definition.fixed else _columns(pack, definition))
    return Document(definition.name, definition.title, blocks)


def _rows(pack: Pack, table: definitions.Table) -> Table:
    records = reference_rows(pack, table.name).values()
    rows = [[show(record[name].value) if name in record else "-" for name in table.columns] for record in records]
    return Table(list(table.columns), rows)


def _columns(pack: Pack, table: definitions.Table) -> Table:
    rows = [[name, column.title, form_of(pack, column)] for name, column in table.input_columns.items()]
    return Table(["Column", "Meaning", "Form"], rows)
