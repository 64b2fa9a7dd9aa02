"""One written value, read as the type and unit that its input declares."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from cdmrules.common.problems import Place, Refusal, suggest
from cdmrules.common.text import Number, exact, excerpt, fold, printable, show_number
from cdmrules.common.yamlfile import Map, Seq
from cdmrules.inputs.case import Case, Datum
from cdmrules.inputs.writing.dates import parse_span, parse_years
from cdmrules.inputs.writing.numerals import Stored, Style, parse_numeral, without_footnote
from cdmrules.language.pack import Definition, Pack
from cdmrules.language.units import Unit

BLANKS = {
    "",
    "-",
    "--",
    "–",
    "—",
    "?",
    "n/a",
    "#n/a",
    "n.a.",
    "na",
    "nan",
    "null",
    "unknown",
    "nr",
    "nd",
    "\\n",
    "none",
}
_BOOLEANS = dict.fromkeys(["true", "yes", "y", "1", "on", "wahr", "vrai", "ja", "oui", "si", "да"], True)
_BOOLEANS |= dict.fromkeys(["false", "no", "n", "0", "off", "falsch", "faux", "nein", "non", "нет"], False)
_VALUE_KEYS = ("value", "id", "name", "type")
_SOURCE_KEYS = ("source", "evidence")
_PERCENT = Unit(Fraction(1, 100))


class BelongsTo(Refusal):
    """The unit shows that the value is meant for the column's sibling, as a volume given for a mass."""


class ValueReader:
    def __init__(self, case: Case, references: Callable[[str], Any], open_case: Callable[..., Case] | None) -> None:
        self.case, self.pack = case, case.pack
        self.references, self.open_case = references, open_case

    def read(self, definition: Definition, raw: Any, place: Place, style: Style) -> Datum | None:
        """None where the value is unknown."""
        place = getattr(raw, "place", place)
        if isinstance(raw, Map):
            return self._annotated(definition, raw, style, whole=True)
        if definition.spec.many:
            return self._many(definition, raw, place, style)
        return self._single(definition, raw, place, style)

    def _annotated(self, definition: Definition, raw: Map, style: Style, whole: bool) -> Datum | None:
        if "case" in raw and definition.spec.from_case and self.open_case and set(raw) <= {"case", "source"}:
            linked = self.open_case(self.case, raw["case"], definition.spec.from_case.get("pack"))
            return Datum(None, raw.place, source=str(raw.get("source") or linked.name), linked=linked)
        value_keys = ("value",) if whole else (*_VALUE_KEYS, definition.short_name.removesuffix("s"))
        if not whole and len(raw) == 1 and next(iter(raw)) not in (*value_keys, *_SOURCE_KEYS):
            ((item, evidence),) = raw.items()
            fields = {"value": item, "source": evidence}
        else:
            fields = {"value" if k in value_keys else "source" if k in _SOURCE_KEYS else k: v for k, v in raw.items()}
        known = ["value", "source", "uncertainty", *(["case"] if definition.spec.from_case else [])]
        for key in fields.keys() - known[:3]:
            raise Refusal(f"'{key}' is not a key of a value.", suggest(key, known))
        value = fields.get("value")
        if isinstance(value, Map) or not isinstance(fields.get("source") or "", str):
            raise Refusal("this value has the wrong form.", "Write it like {value: 0.95, source: Potroom logs}.")
        datum = (self.read if whole else self._single)(definition, value, raw.place, style)
        for part in (datum, *datum.items) if datum else ():
            part.source = printable(str(fields.get("source") or part.source))
            if fields.get("uncertainty") is not None:
                part.uncertainty = self.uncertainty(definition, fields["uncertainty"])
        return datum

    def uncertainty(self, definition: Definition, raw: Any) -> Number:
        if definition.spec.type not in ("number", "integer") or not isinstance(raw, str):
            raise Refusal(
                "only a number has an uncertainty, and that is a share.", "Write it like 'uncertainty: 12 %'."
            )
        value, _, unit = parse_numeral(re.sub(r"^\s*(±|\+/?-)", "", raw), Style())
        share = exact(value * self.pack.units.parse(unit).scale)
        if self.pack.units.parse(unit).powers or not 0 <= share <= (10 if unit else 1):
            raise Refusal(f"an uncertainty of '{raw}' is not a plausible share.", f'For per cent, write "{value} %".')
        return share

    def _many(self, definition: Definition, raw: Any, place: Place, style: Style) -> Datum | None:
        if isinstance(raw, str) and raw.strip().casefold() in ("none", "[]"):
            raw = []
        elif raw is None or (isinstance(raw, str) and self._is_blank(definition, raw)):
            return None
        elif isinstance(raw, str):
            numeric = definition.spec.type == "number"
            separators = r";|,\s+|(?<=\d) ?(?:[-–]|to) ?(?=\d)" if numeric else r"[;,+/|&]| and "
            whole = definition.spec.type == "choice" and fold(raw) in self.choices(definition)
            raw = [raw] if whole or isinstance(raw, Stored) else re.split(separators, raw.strip("[] "))
        items = [
            self._annotated(definition, item, style, whole=False)
            if isinstance(item, Map)
            else self._single(definition, item, place, style)
            for item in raw
        ]
        known = tuple(item for item in items if item)
        if definition.spec.type != "number":
            known = tuple({item.value: item for item in known}.values())
        return Datum(tuple(item.value for item in known), place, items=known) if all(items) else None

    def _is_blank(self, definition: Definition, text: str) -> bool:
        word = text.strip().casefold()
        if definition.spec.type == "text":
            return not word
        return word in BLANKS and not (definition.spec.type == "choice" and fold(word) in self.choices(definition))

    def _single(self, definition: Definition, raw: Any, place: Place, style: Style) -> Datum | None:
        if isinstance(raw, Seq | Map):
            raise Refusal("one value is needed here, not a list.", "Give a single value.")
        if raw is None or self._is_blank(definition, raw):
            return None
        kind = definition.spec.type
        if kind in ("number", "integer"):
            value, half_digit = self.number(definition, raw, style)
            return Datum(value, place, half_digit if kind == "number" else 0)
        text = " ".join(printable(raw).split())
        if kind == "boolean":
            if fold(without_footnote(text)) not in _BOOLEANS:
                raise Refusal(f"'{excerpt(text)}' is neither true nor false.", "Write true or false.")
            return Datum(_BOOLEANS[fold(without_footnote(text))], place)
        if kind == "year":
            years = parse_years(text)
            if len(years) > 1:
                raise Refusal(f"'{text}' is a range, and one year is needed here.", "Give a single year.")
            return Datum(years[0], place)
        if kind == "date":
            first, last = parse_span(text, style.day_first)
            if first != last:
                if not definition.spec.year_only:
                    raise Refusal(f"'{text}' does not name a day.", f"Write it like {first}.")
                self.case.note("note", "reading", f"{definition.name}: a year or month is read as its first day.")
            return Datum(first, place)
        return Datum(self._choice(definition, text) if kind == "choice" else text.rstrip("*†‡") or text, place)

    def number(self, definition: Definition, text: str, style: Style) -> tuple[Number, Number]:
        value, half_digit, own_unit = parse_numeral(text, style)
        unit_text = own_unit or style.unit
        if isinstance(text, Stored) and unit_text and self.pack.units.parse(unit_text) == _PERCENT:
            if text.percent is None and 0 < value <= 1:
                raise Refusal(
                    f"the heading says per cent, and {text} may be a share formatted as one.",
                    "Save the workbook as .xlsx, or take the % out of the heading.",
                )
            unit_text = "" if text.percent else unit_text
        if unit_text:
            written, declared = self.units_for(definition, unit_text)
            value, half_digit = written.convert(value, declared), half_digit * written.scale / declared.scale
        if definition.kind == "input":
            self._check_range(definition, value, bool(unit_text))
        return value, half_digit if value else 0

    def units_for(self, definition: Definition, unit_text: str) -> tuple[Unit, Unit]:
        written, declared = self.pack.units.parse(unit_text), self.pack.units.parse(definition.unit)
        if self.pack.units.physical(written) == written:
            declared = self.pack.units.physical(declared)
        if written.powers != declared.powers:
            sibling = getattr(definition.spec, "or_as", "")
            remedy = f"Give it in {definition.unit}." if definition.unit else "Write the number alone."
            cause = f"'{unit_text}' cannot be converted to {definition.unit or 'a plain number'}."
            raise (BelongsTo if sibling else Refusal)(cause, remedy)
        return written, declared

    def _check_range(self, definition: Definition, value: Number, had_unit: bool) -> None:
        spec = definition.spec
        if spec.type == "integer" and value.denominator != 1:
            raise Refusal(f"{show_number(value)} is not a whole number.", "Give a count.")
        if in_range(self.pack, definition, value):
            return
        unit = f" {definition.unit}" if definition.unit else ""
        low, high, _ = valid_range(self.pack, definition)
        shown = f"{float(value):.12g}"
        if spec.min is not None and high is not None:
            cause = f"{shown}{unit} is outside {show_number(low or 0)} to {show_number(high)}{unit}."
        elif high is not None and value > high:
            cause = f"{shown}{unit} is above {show_number(high)}{unit}."
        else:
            cause = (
                f"{shown}{unit} is {'below' if spec.min is not None else 'not above'} {show_number(low or 0)}{unit}."
            )
        declared = self.pack.units.parse(definition.unit)
        others = [] if had_unit or spec.type == "integer" else self.pack.units.relatives(definition.unit)
        for other in others:
            if in_range(self.pack, definition, self.pack.units.parse(other).convert(value, declared)):
                raise Refusal(cause, f'If this is in {other}, write "{shown} {other}".')
        raise Refusal(cause, "Check the figure and its unit.")

    def choices(self, definition: Definition) -> dict[str, str]:
        """Each choice under every name that it goes by, folded."""
        if ("choices", definition.name) not in self.pack.cache:
            if "choices" in definition.links:
                rows = self.references(definition.links["choices"])
                names = {
                    key[0]: [*(r["also"].value if "also" in r else ()), *([r["name"].value] if "name" in r else ())]
                    for key, r in rows.items()
                }
            else:
                names = {choice: [title] for choice, title in definition.spec.choices.items()}
            found = {fold(name): choice for choice, others in names.items() for name in others}
            self.pack.cache["choices", definition.name] = found | {fold(choice): choice for choice in names}
        return self.pack.cache["choices", definition.name]

    def _choice(self, definition: Definition, text: str) -> str:
        choices = self.choices(definition)
        for attempt in (text, without_footnote(text), re.sub(r"[.,]0+$", "", text)):
            if fold(attempt) in choices:
                return choices[fold(attempt)]
        parts = {choices.get(fold(part)) for part in re.split(r"[()]", text) if part.strip()}
        if len(parts) == 1 and (only := parts.pop()):  # both names, as in "India (IN)"
            return only
        if definition.spec.open:
            return text
        names = list(dict.fromkeys(choices.values()))
        if "choices" in definition.links and len(names) > 20:
            names += [r["name"].value for r in self.references(definition.links["choices"]).values() if "name" in r]
        raise Refusal(f"'{excerpt(text)}' is not among the choices.", suggest(text, names))


def valid_range(pack: Pack, definition: Definition) -> tuple[Number | None, Number | None, bool]:
    """The lowest and the highest value, and whether the lowest is itself excluded."""
    if ("range", definition.name) not in pack.cache:
        spec = definition.spec
        low, high = (None if text is None else exact(Fraction(text)) for text in (spec.min or spec.above, spec.max))
        pack.cache["range", definition.name] = (low, high, spec.min is None)
    return pack.cache["range", definition.name]


def in_range(pack: Pack, definition: Definition, value: Number | float) -> bool:
    low, high, excluded = valid_range(pack, definition)
    return (low is None or (value > low if excluded else value >= low)) and (high is None or value <= high)
