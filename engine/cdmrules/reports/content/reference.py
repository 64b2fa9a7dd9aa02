"""What a pack says about itself: its inputs, interpretations, clauses and names."""

from collections.abc import Iterator
from typing import Any

from cdmrules.analyses.authoring.pack_tests import clause_map
from cdmrules.common.text import listed, show_number
from cdmrules.evaluation.display import show
from cdmrules.inputs.tables.reader import input_columns, reference_rows
from cdmrules.inputs.writing.values import valid_range
from cdmrules.language.pack import POSITION, Definition, Pack
from cdmrules.reports.document import Block, Document, Heading, Item, Items, Paragraph, Table, words

MOST_CHOICES = 14


def choices_of(pack: Pack, definition: Definition) -> list[str]:
    if "choices" in definition.links:
        return [key[0] for key in reference_rows(pack, definition.links["choices"])]
    return list(definition.spec.choices or {})


def form_of(pack: Pack, definition: Definition) -> str:
    """How to write a value, in a few words."""
    spec = definition.spec
    text = {"boolean": "true or false", "date": "a date, like 2008-03-15", "year": "a year", "text": "text"}.get(
        spec.type, ""
    )
    if spec.type == "choice":
        choices = choices_of(pack, definition)
        text = ", ".join(choices) if len(choices) <= MOST_CHOICES else f"a code or name, like {choices[0]}"
        text += ", or your own" * spec.open
    elif not text:
        low, high, excluded = valid_range(pack, definition)
        ends = [f"{'above' if excluded else 'from'} {show_number(low)}"] if low is not None else []
        ends += [f"up to {show_number(high)}"] if high is not None else []
        is_share = not definition.unit and high is not None and high <= 1
        kind = "a whole number" if spec.type == "integer" else "a share (0.05 or 5 %)" if is_share else "a number"
        text = ", ".join(filter(None, [definition.unit or kind, " ".join(ends)]))
    text = f"a list of: {text}" if spec.many else text
    if definition.cases:
        formula = " ".join(definition.cases[0][1].source.split())
        constant = pack.definitions.get(definition.prefix + formula)
        default = (
            constant.spec.value
            if constant and constant.kind == "constant"
            else formula
            if len(formula) < 24
            else "derived"
        )
        return f"{text}; default: {default}"
    return text + "; optional" * (spec.optional or spec.numbered)


def inputs_blocks(pack: Pack, level: int) -> Iterator[Block]:
    def rows(definitions: list[Definition], name: Any) -> list[list[str]]:
        return [[name(d), f"{d.title}. {d.spec.help}".strip(), form_of(pack, d)] for d in definitions]

    single = [d for d in pack.inputs if d.kind == "input" and not d.is_option]
    yield from [Table(["Input", "Meaning", "Form"], rows(single, lambda d: d.name))] * bool(single)
    for table in (d for d in pack.inputs if d.kind == "table"):
        columns = [column for name, column in input_columns(table).items() if name != POSITION]
        yield Heading(f"Table {table.name}", level)
        key = f" A row is named by {', '.join(table.axes)}." * (table.axes != [POSITION])
        dated = " Rows may be monthly or daily records, with 'month' or 'date'." * (table.spec.records == "periods")
        yield Paragraph(f"{table.title}. {table.spec.help}".strip() + key + dated)
        yield Table(["Column", "Meaning", "Form"], rows(columns, lambda d: d.short_name))


def interpretations_blocks(pack: Pack) -> Iterator[Block]:
    rows = []
    for option in (d for d in pack.inputs if d.is_option):
        readings = [
            f"{name}{' (default)' * (name == option.spec.default)}: {text}."
            for name, text in option.spec.choices.items()
        ]
        rows.append([option.short_name, option.clause, " ".join(readings), option.spec.help])
    yield from [Table(["Option", "Clause", "Readings", "Why"], rows)] * bool(rows)
    settled = [[reading.title, reading.clause, reading.spec.reason] for reading in pack.of_kind("reading")]
    yield from [Table(["Settled without an option", "Clause", "Reading"], settled)] * bool(settled)


def clauses_blocks(pack: Pack) -> Iterator[Block]:
    rows = []
    for clause, found in clause_map(pack).items():
        deciding = [d for d in found if d.kind in ("rule", "figure", "equation", "constant")]
        rows.append([clause, ", ".join(d.name for d in deciding or [d for d in found if not d.table] or found)])
    yield from [Table(["Clause", "Encoded in"], rows)] * bool(rows)
    gaps = [[clause, reason] for clause, reason in pack.manifest.not_encoded.items()]
    yield from [Table(["Not encoded", "Why"], gaps)] * bool(gaps)


def reference_document(pack: Pack) -> Document:
    blocks: list[Block] = [Paragraph(f"Source: {pack.manifest.source}.")]
    blocks += [Paragraph("Unchecked against the official text.")] * (not pack.manifest.checked_against_text)
    parts = {
        "Inputs": inputs_blocks(pack, 2),
        "Interpretations": interpretations_blocks(pack),
        "Clauses": clauses_blocks(pack),
    }
    for title, part in parts.items():
        blocks += [Heading(title), *own] if (own := list(part)) else []
    return Document(f"{pack.id}: {pack.manifest.title}", "", blocks)


def facts_of(pack: Pack, definition: Definition) -> dict[str, str]:
    facts = {
        "Name": definition.name,
        "Title": definition.title,
        "Kind": definition.kind,
        "Unit": definition.unit,
        "Per": ", ".join(definition.axes),
        "Clause": definition.clause,
    }
    facts["Form"] = form_of(pack, definition) if definition.kind == "input" else ""
    facts["Value"] = definition.spec.value if definition.kind == "constant" else ""
    facts["Applies"] = " and ".join(condition.source for condition in definition.conditions)
    facts["Formula"] = "; ".join(
        f"{then.source}{f', when {when.source}' if when else ''}" for when, then in definition.cases
    )
    facts["Help"] = getattr(definition.spec, "help", "")
    facts["Uses"] = listed(definition.uses, 30)
    facts["Used by"] = listed((d.name for d in pack.definitions.values() if definition.name in d.uses), 30)
    facts["Source"] = (
        f"{definition.spec.source} ({definition.spec.date})" if definition.fixed and definition.columns else ""
    )
    facts["Defined"] = f"{definition.origin}, {definition.place.short}"
    return {name.lower().replace(" ", "_"): " ".join(text.split()) for name, text in facts.items() if text}


def describe(pack: Pack, definition: Definition) -> Document:
    facts = list(facts_of(pack, definition).items())[2:]
    blocks: list[Block] = [Items([Item(words(name).capitalize(), text) for name, text in facts])]
    if definition.fixed and definition.columns:
        records = reference_rows(pack, definition.name).values()
        rows = [[show(r[name].value) if name in r else "-" for name in definition.columns] for r in records]
        blocks.append(Table(list(definition.columns), rows))
    elif definition.columns:
        blocks.append(
            Table(
                ["Column", "Meaning", "Form"],
                [[n, c.title, form_of(pack, c)] for n, c in input_columns(definition).items()],
            )
        )
    return Document(definition.name, definition.title, blocks)
