"""One written value, read as the type and unit that its input declares."""

import re
from collections.abc import Callable, Sequence
from datetime import date

from cdmrules.common.problems import Place, Refusal, suggest
from cdmrules.common.text import Number, exact, fold, printable
from cdmrules.common.yamlfile import Map, Numeric, Seq, Yaml
from cdmrules.inputs.case import Case, Datum
from cdmrules.inputs.files.cells import GridCell, NumberCell
from cdmrules.inputs.parsing.choices import References, choices_of, parse_boolean, read_choice
from cdmrules.inputs.parsing.dates import counted_years, parse_span
from cdmrules.inputs.parsing.fiscal import read_years
from cdmrules.inputs.parsing.measures import scale_written, size_of_shared_unit
from cdmrules.inputs.parsing.numerals import Style
from cdmrules.inputs.parsing.quantities import is_numeric, read_quantity, read_uncertainty
from cdmrules.inputs.parsing.ranges import check_range
from cdmrules.inputs.parsing.written import BLANKS, Written, place_of, wording
from cdmrules.inputs.records.estimates import is_marked, without_mark
from cdmrules.language.definitions import Definition, Input
from cdmrules.language.values import Single

OpenCase = Callable[[Case, Yaml, str], Case]  # from a case, by the file's name, which must be of this pack

_PARTS = ("value", "source", "uncertainty")
_VALUE_KEYS = ("value", "id", "name", "type")
_SOURCE_KEYS = ("source", "evidence")
_BETWEEN_NUMBERS = r";|,\s+|(?<=\d) ?(?:[-–]|to) ?(?=\d)"
_BETWEEN_WORDS = r"[;,+/|&]| and "


class ValueReader:
    def __init__(self, case: Case, references: References, open_case: OpenCase | None) -> None:
        self.case, self.pack = case, case.pack
        self.references, self.open_case = references, open_case

    def read(self, definition: Input, raw: Written, place: Place, style: Style) -> Datum | None:
        """None where the value is unknown."""
        place = place_of(raw, place)
        if isinstance(raw, Map):
            return self._annotated(definition, raw, style, whole=True)
        if definition.spec.many:
            return self._many(definition, raw, place, style)
        return self._single(definition, raw, place, style)

    def number(self, definition: Definition, cell: GridCell, style: Style) -> tuple[Number, Number]:
        """The figure, and half a unit of its last digit."""
        value, half_digit, unit = read_quantity(self.pack, definition, cell, style)
        if isinstance(definition, Input):
            if definition.spec.follows_scale and not unit:
                scale = scale_written(self.case, definition.spec.any_unit)
                value, half_digit = exact(value * scale), half_digit * scale
            elif definition.spec.any_unit and value:
                size = size_of_shared_unit(self.case, definition.spec.any_unit, unit)
                value, half_digit = exact(value / size), half_digit / size
            check_range(self.pack, definition, value, bool(unit))
        return value, half_digit

    def choices(self, definition: Input) -> dict[str, str]:
        return choices_of(self.pack, definition, self.references)

    def _annotated(self, definition: Input, raw: Map, style: Style, whole: bool) -> Datum | None:
        """A value with its source or uncertainty: the whole of it, or one item of a list."""
        if "case" in raw and definition.spec.from_case and self.open_case and set(raw) <= {"case", "source"}:
            linked = self.open_case(self.case, raw["case"], definition.spec.from_case.get("pack", ""))
            return Datum(None, raw.place, source=str(raw.get("source") or linked.name), linked=linked)
        parts = _parts(definition, raw, whole)
        datum = (self.read if whole else self._single)(definition, parts.get("value"), raw.place, style)
        for each in (datum, *datum.items) if datum else ():
            each.source = printable(str(parts.get("source") or each.source))
            if parts.get("uncertainty") is not None:
                each.uncertainty = read_uncertainty(self.pack, definition, parts["uncertainty"])
        return datum

    def _many(self, definition: Input, raw: GridCell | Seq | None, place: Place, style: Style) -> Datum | None:
        written = raw if raw is None or isinstance(raw, Seq) else self._items_in(definition, raw)
        if written is None:
            return None
        items = [
            self._annotated(definition, item, style, whole=False)
            if isinstance(item, Map)
            else self._single(definition, item, place, style)
            for item in written
        ]
        if not all(items):
            return None
        known = tuple(filter(None, items))
        if definition.spec.type != "number":
            known = tuple({item.value: item for item in known}.values())
        return Datum(tuple(item.single for item in known), place, items=known)

    def _items_in(self, definition: Input, cell: GridCell) -> Sequence[Written] | None:
        """A list written in one cell. None where it is unknown."""
        text, kind = str(cell), definition.spec.type
        if text.strip().casefold() in ("none", "[]"):
            return []
        if self._is_blank(definition, cell):
            return None
        if isinstance(cell, NumberCell | Numeric) or (kind == "choice" and fold(text) in self.choices(definition)):
            return [cell]
        return re.split(_BETWEEN_NUMBERS if kind == "number" else _BETWEEN_WORDS, text.strip("[] "))

    def _is_blank(self, definition: Input, cell: GridCell) -> bool:
        word = wording(cell).casefold()
        if definition.spec.type == "text":
            return not word
        return word in BLANKS and not (definition.spec.type == "choice" and fold(word) in self.choices(definition))

    def _single(self, definition: Input, raw: Written, place: Place, style: Style) -> Datum | None:
        if isinstance(raw, Seq | Map):
            raise Refusal("one value is needed here, not a list.", "Give a single value.")
        if raw is None or self._is_blank(definition, raw):
            return None
        if is_numeric(definition):
            value, half_digit = self.number(definition, without_mark(raw), style)
            source = "Marked as an estimate" if is_marked(raw) else ""
            return Datum(value, place, half_digit if definition.spec.type == "number" else 0, source)
        return Datum(self._from_text(definition, " ".join(printable(str(raw)).split()), style), place)

    def _from_text(self, definition: Input, text: str, style: Style) -> Single:
        match definition.spec.type:
            case "boolean":
                return parse_boolean(text)
            case "year" if definition.spec.counted and (years := counted_years(text)):
                return _one_year(text, years)
            case "year":
                return _one_year(text, read_years(text, style.conventions or self.case.conventions, self.case))
            case "date":
                return self._day(definition, text, style)
            case "choice":
                return read_choice(self.pack, definition, text, self.references)
        return text.rstrip("*†‡") or text

    def _day(self, definition: Input, text: str, style: Style) -> date:
        first, last = parse_span(text, style.day_first)
        if first != last:
            if not definition.spec.year_only:
                raise Refusal(f"'{text}' does not name a day.", f"Write it like {first}.")
            self.case.note("note", "reading", f"{definition.name}: a year or month is read as its first day.")
        return self.case.year_start.first_day(first.year) if first.month != last.month else first


def _parts(definition: Input, raw: Map, whole: bool) -> dict[str, Yaml]:
    """An item of a list has more ways to be written, among them `ITEM: evidence`."""
    value_keys = ("value",) if whole else (*_VALUE_KEYS, definition.short_name.removesuffix("s"))
    parts: dict[str, Yaml]
    if not whole and len(raw) == 1 and next(iter(raw)) not in (*value_keys, *_SOURCE_KEYS):
        ((item, evidence),) = raw.items()
        parts = {"value": item, "source": evidence}
    else:
        parts = {"value" if k in value_keys else "source" if k in _SOURCE_KEYS else k: v for k, v in raw.items()}
    for key in parts:
        if key not in _PARTS:
            known = (*_PARTS, "case") if definition.spec.from_case else _PARTS
            raise Refusal(f"'{key}' is not a key of a value.", suggest(key, known))
    if isinstance(parts.get("value"), Map) or not isinstance(parts.get("source") or "", str):
        raise Refusal("this value has the wrong form.", "Write it like {value: 0.95, source: Potroom logs}.")
    return parts


def _one_year(text: str, years: range) -> int:
    if len(years) > 1:
        raise Refusal(f"'{text}' is a range, and one year is needed here.", "Give a single year.")
    return years[0]
