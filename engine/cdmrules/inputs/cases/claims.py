"""The figures and decisions that a document claims."""

from typing import Any

from cdmrules.common.problems import Faults, Place, Refusal, fault, suggest
from cdmrules.common.text import fold, fold_label
from cdmrules.common.yamlfile import Map, located
from cdmrules.inputs.case import Case, Claim, Datum
from cdmrules.inputs.layout.headers import Vocabulary
from cdmrules.inputs.layout.sheets import sheet_from_file, sheet_from_rows
from cdmrules.inputs.writing.dates import parse_span, parse_years
from cdmrules.inputs.writing.numerals import Style, parse_numeral
from cdmrules.inputs.writing.values import ValueReader
from cdmrules.language.pack import Definition, Pack

VERDICTS = ("eligible", "not_eligible", "undetermined", "calculated")
_OUTCOMES = {"pass": "pass", "true": "pass", "yes": "pass", "fail": "fail", "false": "fail", "no": "fail"}


def find_definition(pack: Pack, name: str) -> Definition:
    """A figure, a rule, an input or, with or without `gates.`, a gate."""
    named = {d.name: d for d in pack.of_kind("figure", "rule", "gate", "input", "constant", "table", "equation")}
    named |= {d.short_name: d for d in pack.of_kind("gate")}
    if name not in named:
        raise Refusal(f"'{name}' is not a name in {pack.id}.", suggest(name, named))
    return named[name]


def read_claims(values: ValueReader, raw: Any, faults: Faults) -> list[Claim]:
    case = values.case
    axes = list(dict.fromkeys(axis for d in case.pack.of_kind("figure", "rule") for axis in d.axes))
    known = list(dict.fromkeys(["symbol", "value", "unit", "source", *axes]))
    items = raw if isinstance(raw, list) else [raw]
    items = [located({"file": item}, item.place) if isinstance(item, str) else item for item in items if item]  # type: ignore[attr-defined]
    for item in items:
        if not isinstance(item, Map):
            raise fault(
                item.place, "claimed: this is not a claim.", "Write it like {symbol: ER, year: 2009, value: 100}."
            )
    vocabulary = Vocabulary(case.pack.units, numeric={"value"})
    for column in known:
        vocabulary.add(column, *{"value": ["claimed"], "symbol": ["figure"]}.get(column, []))
    sheets = [sheet_from_file("claimed", item, vocabulary, ["symbol"], case) for item in items if "file" in item]
    if rows := [item for item in items if "file" not in item]:
        sheets.append(sheet_from_rows("claimed", rows, known, case, faults))
    claims: dict[Any, Claim] = {}
    for sheet in sheets:
        for index in range(len(sheet.lines)):
            cells = {name: column[index] for name, column in sheet.cells.items() if column[index] not in (None, "")}
            with faults.at(sheet.place_of(index), "claimed"):
                claim = _claim(values, cells, sheet.place_of(index), sheet.styles.get("value", Style()))
                first = claims.setdefault(identity(claim), claim)
                if first is not claim:
                    raise Refusal(f"this is claimed twice; the other is at {first.datum.place.short}.", "Keep one.")
    return list(claims.values())


def identity(claim: Claim) -> tuple[Any, ...]:
    return claim.name, tuple(sorted((axis, fold_label(label)) for axis, label in claim.labels.items() if label != ""))


def _claim(values: ValueReader, cells: dict[str, Any], place: Place, style: Style) -> Claim:
    if isinstance(cells.get("value"), Map):
        cells |= {key: value for key, value in cells["value"].items() if key in ("value", "source")}
    if not {"symbol", "value"} <= cells.keys() or not all(isinstance(cell, str) for cell in cells.values()):
        raise Refusal("a claim needs one symbol and one value.", "Write it like {symbol: ER, year: 2009, value: 100}.")
    symbol, text, unit = cells.pop("symbol").strip(), cells.pop("value"), cells.pop("unit", "")
    datum = Datum(" ".join(text.split()), place, source=str(cells.pop("source", "")))
    if symbol == "verdict":
        datum.value = _one_of(text, {fold(verdict): verdict for verdict in VERDICTS})
        return Claim("verdict", {}, datum)
    definition = find_definition(values.pack, symbol)
    kind = definition.type.kind if definition.type else ""
    if kind not in ("number", "boolean", "text", "date") or definition.kind == "equation":
        raise Refusal(f"'{symbol}' is not a single figure or decision.", "Claim a number, a choice, a rule or a gate.")
    for axis in cells.keys() - definition.axes:
        per = ", ".join(definition.axes) or "nothing"
        raise Refusal(f"'{symbol}' has no {axis}: it is per {per}.", f"Remove '{axis}', or claim another symbol.")
    if kind != "number" and len(cells) < len(definition.axes):
        raise Refusal(f"'{symbol}' is per {', '.join(definition.axes)}.", "Give each of these labels.")
    if kind == "number":
        style = style._replace(unit=unit or style.unit)
        datum.value, datum.rounding = values.number(definition, text, style)
        datum.rounding = datum.rounding or parse_numeral(text, style).half_digit
    elif definition.kind in ("rule", "gate"):
        datum.value = _one_of(text, _OUTCOMES | {"unknown": "unknown", "notapplicable": "not_applicable"})
    elif kind == "boolean":
        datum.value = _one_of(text, _OUTCOMES) == "pass"
    elif kind == "date":
        datum.value = parse_span(text, style.day_first)[0]
    labels = {
        a: parse_years(cells[a])[0] if a == "year" else str(cells[a]).strip() for a in definition.axes if a in cells
    }
    return Claim(definition.name, labels, datum)


def _one_of(text: str, words: dict[str, str]) -> str:
    if fold(text) not in words:
        raise Refusal(f"'{text}' is not an outcome.", suggest(text, dict.fromkeys(words.values())))
    return words[fold(text)]


def all_claims(case: Case) -> list[Claim]:
    """Those in the columns of tables, then those stated outright, which take their place."""
    claims = []
    for (name, key), datum in case.data():
        column = case.pack[name]
        if "claims" in column.links:
            claims.append(Claim(column.links["claims"], dict(zip(column.axes, key, strict=True)), datum))
    return list({identity(claim): claim for claim in claims + case.claims}.values())
