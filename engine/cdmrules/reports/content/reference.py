"""A pack's reference page: its inputs, interpretations and clauses."""

from collections.abc import Iterator

from cdmrules.analyses.authoring.clauses import clause_map
from cdmrules.language import definitions
from cdmrules.language.definitions import POSITION, Constant, Equation, Figure, Input, Interpretation, Rule
from cdmrules.language.pack import Pack
from cdmrules.reports.content.input_forms import form_of
from cdmrules.reports.document import Block, Document, Heading, Paragraph, Table


def reference_document(pack: Pack) -> Document:
    blocks: list[Block] = [Paragraph(f"Source: {pack.manifest.source}.")]
    if not pack.manifest.checked_against_text:
        blocks.append(Paragraph("Unchecked against the official text."))
    for title, part in (("Inputs", _inputs), ("Interpretations", _interpretations), ("Clauses", _clauses)):
        if own := list(part(pack)):
            blocks += [Heading(title), *own]
    return Document(f"{pack.id}: {pack.manifest.title}", "", blocks)


def _inputs(pack: Pack) -> Iterator[Block]:
    def row(name: str, definition: Input) -> list[str]:
        return [name, f"{definition.title}. {definition.help}".strip(), form_of(pack, definition)]

    if single := [row(d.name, d) for d in pack.inputs if isinstance(d, Input) and not d.is_option]:
        yield Table(["Input", "Meaning", "Form"], single)
    for table in (d for d in pack.inputs if isinstance(d, definitions.Table)):
        yield Heading(f"Table {table.name}", 2)
        yield Paragraph(_about_table(table))
        columns = [row(column.short_name, column) for name, column in table.input_columns.items() if name != POSITION]
        yield Table(["Column", "Meaning", "Form"], columns)


def _about_table(table: definitions.Table) -> str:
    text = f"{table.title}. {table.help}".strip()
    if table.axes != [POSITION]:
        text += f" A row is named by {', '.join(table.axes)}."
    if table.spec.records == "periods":
        text += " Rows may be monthly or daily records, with 'month' or 'date'."
    return text


def _interpretations(pack: Pack) -> Iterator[Block]:
    if options := [[option.short_name, option.clause, _readings(option), option.help] for option in pack.options]:
        yield Table(["Option", "Clause", "Readings", "Why"], options)
    if settled := [[reading.title, reading.clause, reading.spec.reason] for reading in pack.all(Interpretation)]:
        yield Table(["Settled without an option", "Clause", "Reading"], settled)


def _readings(option: Input) -> str:
    choices, default = option.spec.choices, option.spec.default
    assert isinstance(choices, dict), "an option words each of its choices"
    return " ".join(f"{name}{' (default)' if name == default else ''}: {text}." for name, text in choices.items())


def _clauses(pack: Pack) -> Iterator[Block]:
    rows = []
    for clause, found in clause_map(pack).items():
        deciding = [d.name for d in found if isinstance(d, Rule | Figure | Equation | Constant)]
        not_columns = [d.name for d in found if not pack.table_of(d.name)]
        rows.append([clause, ", ".join(deciding or not_columns or [d.name for d in found])])
    if rows:
        yield Table(["Clause", "Encoded in"], rows)
    if gaps := [[clause, reason] for clause, reason in pack.manifest.not_encoded.items()]:
        yield Table(["Not encoded", "Why"], gaps)
