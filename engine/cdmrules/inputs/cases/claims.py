"""The figures and decisions that a document claims."""

from cdmrules.common.problems import Faults, Place, Refusal, fault, suggest
from cdmrules.common.text import fold, fold_label
from cdmrules.common.yamlfile import Map, Seq, Text, Yaml, located
from cdmrules.inputs.case import Case, Claim, Datum
from cdmrules.inputs.files.cells import EMPTY, GridCell
from cdmrules.inputs.layout.from_rows import sheet_from_rows
from cdmrules.inputs.layout.sheets import Sheet
from cdmrules.inputs.parsing.dates import parse_span, parse_years
from cdmrules.inputs.parsing.numerals import Style, parse_numeral
from cdmrules.inputs.parsing.values import ValueReader
from cdmrules.inputs.parsing.written import Written, single
from cdmrules.language.definitions import VALUED, Definition, Equation, Figure, Gate, Input, Rule, Table
from cdmrules.language.pack import Pack, PerPack
from cdmrules.language.values import Label

Identity = tuple[str, tuple[tuple[str, str], ...]]  # a name, and a label for each axis that has one

VERDICTS = ("eligible", "not_eligible", "undetermined", "calculated")
_OUTCOMES = {"pass": "pass", "true": "pass", "yes": "pass", "fail": "fail", "false": "fail", "no": "fail"}
_EXAMPLE = "Write it like {symbol: ER, year: 2009, value: 100}."


def _names_in(pack: Pack) -> dict[str, Definition]:
    named: dict[str, Definition] = {
        d.name: d for d in pack.definitions.values() if isinstance(d, (*VALUED, Table, Equation))
    }
    return named | {d.short_name: d for d in pack.all(Gate)}


_NAMES = PerPack(_names_in)


def find_definition(pack: Pack, name: str) -> Definition:
    """A figure, a rule, an input or, with or without `gates.`, a gate."""
    named = _NAMES(pack)
    if name not in named:
        raise Refusal(f"'{name}' is not a name in {pack.id}.", suggest(name, named))
    return named[name]


def read_claims(values: ValueReader, raw: Yaml, faults: Faults) -> list[Claim]:
    claims: dict[Identity, Claim] = {}
    for sheet in _sheets(values.case, raw, faults):
        for index in range(len(sheet.lines)):
            place = sheet.place_of(index)
            with faults.at(place, "claimed"):
                claim = _claim(values, _cells(sheet.row(index)), place, sheet.styles.get("value", Style()))
                first = claims.setdefault(identity(claim), claim)
                if first is not claim:
                    raise Refusal(f"this is claimed twice; the other is at {first.datum.place.short}.", "Keep one.")
    return list(claims.values())


def identity(claim: Claim) -> Identity:
    return claim.name, tuple(sorted((axis, fold_label(label)) for axis, label in claim.labels.items() if label != ""))


def _sheets(case: Case, raw: Yaml, faults: Faults) -> list[Sheet]:
    items = []
    for item in filter(None, raw if isinstance(raw, Seq) else [raw]):
        if isinstance(item, Seq):
            raise fault(item.place, "claimed: this is not a claim.", _EXAMPLE)
        items.append(located({"file": item}, item.place) if isinstance(item, Text) else item)
    axes = (axis for d in case.pack.definitions.values() if isinstance(d, Figure | Rule) for axis in d.axes)
    known = list(dict.fromkeys(["symbol", "value", "unit", "source", *axes]))
    sheets: list[Sheet] = []
    for entry in (item for item in items if "file" in item):
        from cdmrules.inputs.cases.claim_files import sheets_of_claims

        sheets += sheets_of_claims(entry, known, case)
    if rows := [item for item in items if "file" not in item]:
        sheets.append(sheet_from_rows("claimed", rows, known, case, faults))
    return sheets


def _cells(row: dict[str, Written]) -> dict[str, GridCell]:
    """What the row fills in. Its value may bring a source of its own."""
    given: dict[str, Written] = {name: raw for name, raw in row.items() if raw not in (None, "", EMPTY)}
    if isinstance(value := given.get("value"), Map):
        given |= {key: value[key] for key in ("value", "source") if key in value}
    cells = {name: cell for name, raw in given.items() if (cell := single(raw)) is not None}
    if not {"symbol", "value"} <= cells.keys() or len(cells) < len(given):
        raise Refusal("a claim needs one symbol and one value.", _EXAMPLE)
    return cells


def _claim(values: ValueReader, cells: dict[str, GridCell], place: Place, style: Style) -> Claim:
    value = cells["value"]
    labels = {name: str(cell) for name, cell in cells.items() if name != "value"}
    symbol, unit, source = labels.pop("symbol").strip(), labels.pop("unit", ""), labels.pop("source", "")
    if symbol == "verdict":
        verdict = _one_of(str(value), {fold(verdict): verdict for verdict in VERDICTS})
        return Claim("verdict", {}, Datum(verdict, place, source=source))
    definition = find_definition(values.pack, symbol)
    _check_claimable(symbol, definition, list(labels))
    datum = _stated(values, definition, value, place, style._replace(unit=unit or style.unit))
    datum.source = source
    return Claim(
        definition.name, {axis: _label(axis, labels[axis]) for axis in definition.axes if axis in labels}, datum
    )


def _check_claimable(symbol: str, definition: Definition, axes: list[str]) -> None:
    kind, per = _kind(definition), ", ".join(definition.axes)
    if kind not in ("number", "boolean", "text", "date") or isinstance(definition, Equation):
        raise Refusal(f"'{symbol}' is not a single figure or decision.", "Claim a number, a choice, a rule or a gate.")
    for axis in axes:
        if axis not in definition.axes:
            cause = f"'{symbol}' has no {axis}: it is per {per or 'nothing'}."
            raise Refusal(cause, f"Remove '{axis}', or claim another symbol.")
    if kind != "number" and len(axes) < len(definition.axes):  # only numbers can be summed over a label
        raise Refusal(f"'{symbol}' is per {per}.", "Give each of these labels.")


def _stated(values: ValueReader, definition: Definition, cell: GridCell, place: Place, style: Style) -> Datum:
    kind, text = _kind(definition), str(cell)
    if kind == "number":
        value, half_digit = values.number(definition, cell, style)
        return Datum(value, place, half_digit or parse_numeral(cell, style).half_digit)  # a claimed 0 is rounded too
    if isinstance(definition, Rule | Gate):
        return Datum(_one_of(text, _OUTCOMES | {"unknown": "unknown", "notapplicable": "not_applicable"}), place)
    if kind == "boolean":
        return Datum(_one_of(text, _OUTCOMES) == "pass", place)
    return Datum(parse_span(text, style.day_first)[0] if kind == "date" else " ".join(text.split()), place)


def _kind(definition: Definition) -> str:
    return definition.type.kind if definition.type else ""


def _label(axis: str, text: str) -> Label:
    return parse_years(text)[0] if axis == "year" else text.strip()


def _one_of(text: str, words: dict[str, str]) -> str:
    if fold(text) not in words:
        raise Refusal(f"'{text}' is not an outcome.", suggest(text, dict.fromkeys(words.values())))
    return words[fold(text)]


def all_claims(case: Case) -> list[Claim]:
    """The claims in tables' columns, and then those stated outright, which take their place."""
    claims = []
    for (name, key), datum in case.data():
        column = case.pack[name]
        if isinstance(column, Input) and column.claims:
            claims.append(Claim(column.claims, dict(zip(column.axes, key, strict=True)), datum))
    return list({identity(claim): claim for claim in claims + case.claims}.values())
