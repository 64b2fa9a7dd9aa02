"""YAML as text, lists and maps that know their line.

Every scalar stays the text that was written. Its declared type decides what it means, so `NO`, `NA`, `010` and
`1e3` hold no traps, and the digits of `2.50` survive.
"""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from numbers import Real
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias, TypeVar, overload

import yaml

from cdmrules.common import limits
from cdmrules.common.files import decode, read_bytes
from cdmrules.common.problems import Faults, InputError, Place, fault

Key = TypeVar("Key")
Item = TypeVar("Item")
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}
_SMART_QUOTES = re.compile(
    r"(^|[:\-,\[{][ \t]*|^[ \t]+)(?:[“„]([^“”\"\n]*)[”“]|‘([^‘\"\n]*)’)(?=\s*([,\]}:#]|$))", re.M
)
_SURROGATES = re.compile(r"\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.I)


class Text(str):
    __slots__ = ("place",)
    place: Place


class Numeric(Text):
    """A number that a program gave. Its text serves as a label; its value is `number`, under any decimal mark."""

    __slots__ = ("half_digit", "number")
    number: Fraction
    half_digit: Fraction


class Seq(list["Yaml"]):
    place: Place


class Map(dict[Text, "Yaml"]):
    """Its keys know their line, and plain text finds them."""

    place: Place

    if TYPE_CHECKING:

        def __getitem__(self, key: str) -> "Yaml": ...
        def get(self, key: str, default: "Yaml" = None) -> "Yaml": ...  # type: ignore[override]
        def pop(self, key: str, default: "Yaml" = None) -> "Yaml": ...  # type: ignore[override]


Yaml: TypeAlias = Text | Seq | Map | None


@overload
def located(value: str, place: Place) -> Text: ...
@overload
def located(value: dict[Key, Item], place: Place) -> Map: ...
@overload
def located(value: list[Item], place: Place) -> Seq: ...
@overload
def located(value: object, place: Place) -> Yaml: ...
def located(value: object, place: Place) -> Yaml:
    """Plain Python data in the form that a YAML file would give."""
    node: Text | Seq | Map
    if value is None or isinstance(value, Text | Seq | Map):
        return value
    if isinstance(value, dict):
        node = Map({located(key, place): located(item, place) for key, item in value.items()})
    elif isinstance(value, list | tuple):
        node = Seq(located(item, place) for item in value)
    else:
        node = Text(value)
    node.place = place
    return node


def from_python(value: object, name: str, depth: int = 0) -> Yaml:
    """A program's data as YAML. Numbers keep their value, and each part's place is like `case['fuels'][3]`."""
    _check_size(0, depth, place := Place(name))
    if isinstance(value, Mapping):
        inner = {key: from_python(item, f"{name}[{key!r}]", depth + 1) for key, item in value.items()}
        return located({located(str(key), Place(f"{name}[{key!r}]")): item for key, item in inner.items()}, place)
    if isinstance(value, list | tuple):
        return located([from_python(item, f"{name}[{at}]", depth + 1) for at, item in enumerate(value)], place)
    if isinstance(value, Real | Decimal) and not isinstance(value, bool):
        with suppress(ValueError):  # nan and inf stay words
            return _numeric(value, place)
    return located(value, place)


def _numeric(value: Real | Decimal, place: Place) -> Numeric:
    node = Numeric(value)
    node.place, node.number = place, Fraction(node)  # a float is the decimal that Python prints: 0.1 is a tenth
    is_fraction = "/" in node
    node.half_digit = Fraction(0) if is_fraction else Fraction(10) ** int(Decimal(node).as_tuple().exponent) / 2
    return node


def load(path: Path, asked_at: Place | None = None) -> Yaml:
    text, _ = decode(read_bytes(path, limits.YAML_BYTES, asked_at), Place(str(path)))
    return parse(text, str(path))


def parse(text: str, file: str, numbered: bool = True) -> Yaml:
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if not text.isascii():
        text = re.sub("[\u200b\ufeff]", "", re.sub("[\u00a0\u202f]", " ", text))
    if "\\u" in text:
        text = _SURROGATES.sub(_joined, text)
    if "\t" in text and not re.search(r"^\t* +[^\s#]", text, re.M):
        # With no line indented by spaces, the width of a tab cannot matter.
        text = re.sub(r"^\t+", lambda found: "  " * len(found[0]), text, flags=re.M)
    texts = [text]
    if any(quote in text for quote in "“„‘"):
        # Smart quotes delimit a value, unless they stand inside one that is quoted already.
        texts.insert(0, _SMART_QUOTES.sub(lambda found: f'{found[1]}"{found[2] or found[3] or ""}"', text))
    for attempt in texts:
        try:
            return _Builder(file, numbered).build(attempt)
        except yaml.YAMLError as error:
            failure = error
    raise _syntax_error(failure, text, file, numbered)


def _joined(halves: re.Match[str]) -> str:
    """JSON writes a rare character as two escapes, which YAML refuses."""
    return bytes.fromhex(halves[0][2:6] + halves[0][8:]).decode("utf-16-be")


def _syntax_error(error: yaml.YAMLError, text: str, file: str, numbered: bool) -> InputError:
    mark, context = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    lines = text.rstrip("\n").split("\n")
    position = getattr(error, "position", 0)
    # libyaml counts a bad character's position in bytes, and the pure-Python reader in characters.
    before = text[:position] if _Loader is yaml.BaseLoader else text.encode()[:position].decode(errors="ignore")
    index = min(mark.line if mark else before.count("\n"), len(lines) - 1)
    cause = getattr(error, "problem", None) or getattr(error, "reason", "")
    remedy = "Check the indentation, and put text that holds ':', '#' or ',' in quotes."
    if "nesting depth" in cause:  # the parser's own limit, met while it looks ahead
        _check_size(0, limits.YAML_DEPTH + 1, Place(file, index + 1 if numbered else 0))
    if re.match(r" *-?\t", lines[index]):
        cause, remedy = "this line is indented with a tab, and others with spaces", "Use spaces only."
    elif (
        "flow" in (getattr(error, "context", "") or "") and mark and re.match(r"\w\[", lines[index][mark.column - 1 :])
    ):
        remedy = "Inside {...}, put a formula that holds [ ] or a comma in double quotes."
    elif context and re.search("flow|quoted", getattr(error, "context", "")):
        index, remedy = (
            min(context.line, len(lines) - 1),
            "Check that each bracket and quote opened here is closed, and the commas between.",
        )
    return fault(Place(file, index + 1 if numbered else 0), f"this is not valid YAML: {cause}.", remedy)


@dataclass(slots=True)
class _Open:
    """A list or a map whose end has not been reached."""

    items: Seq
    anchor: str | None = None
    count_before: int = 0
    height: int = 0


class _Builder:
    """Builds nodes from the parser's events, counting them as if aliases were written out."""

    def __init__(self, file: str, numbered: bool) -> None:
        self.file, self.numbered, self.place = file, numbered, Place(file)
        self.faults = Faults()
        self.stack = [_Open(Seq())]
        self.anchors: dict[str | None, tuple[Yaml, int, int]] = {}  # the node, its count of values and its height
        self.count = 0

    def build(self, text: str) -> Yaml:
        for event in iter(_Loader(text).get_event, None):
            if self.numbered and (line := event.start_mark.line + 1) != self.place.line:
                self.place = Place(self.file, line)
            kind = type(event)
            if kind is yaml.ScalarEvent:
                self._scalar(event)
            elif kind is yaml.AliasEvent:
                self._alias(event)
            elif kind is yaml.SequenceStartEvent or kind is yaml.MappingStartEvent:
                self._open(event.anchor)
            elif kind is yaml.SequenceEndEvent or kind is yaml.MappingEndEvent:
                self._close(is_map=kind is yaml.MappingEndEvent)
        documents = [document for document in self.stack[0].items if document is not None]
        if len(documents) > 1:
            self.faults.add(documents[1].place, "a second document starts here.", "Remove the '---' line above it.")
        self.faults.stop_if_any()
        return documents[0] if documents else None

    def _scalar(self, event: yaml.ScalarEvent) -> None:
        node = None
        if event.style or event.value not in _NULLS:
            node = Text(event.value)
            node.place = self.place
        self.count += 1
        self._add(node, event.anchor, 1, 0)

    def _alias(self, event: yaml.AliasEvent) -> None:
        if event.anchor not in self.anchors:
            raise fault(self.place, f"the alias *{event.anchor} has no anchor before it.", "Put the text in quotes.")
        node, size, height = self.anchors[event.anchor]
        self.count += size
        self._add(node, None, size, height)

    def _open(self, anchor: str | None) -> None:
        items = Seq()
        items.place = self.place
        self.stack.append(_Open(items, anchor, self.count))
        self.count += 1
        _check_size(self.count, len(self.stack), self.place)

    def _close(self, is_map: bool) -> None:
        done = self.stack.pop()
        node = _pair_up(done.items, self.faults) if is_map else done.items
        self._add(node, done.anchor, self.count - done.count_before, done.height + 1)

    def _add(self, node: Yaml, anchor: str | None, size: int, height: int) -> None:
        parent = self.stack[-1]
        if height or self.count > limits.YAML_VALUES:
            _check_size(self.count, len(self.stack) + height, self.place)
            parent.height = max(parent.height, height)
        if anchor:
            self.anchors[anchor] = (node, size, height)
        parent.items.append(node)


def _check_size(count: int, depth: int, place: Place) -> None:
    if depth > limits.YAML_DEPTH:
        raise fault(place, f"nesting is deeper than the limit of {limits.YAML_DEPTH}.", "Check the brackets.")
    if count > limits.YAML_VALUES:
        raise fault(
            place,
            f"with its aliases expanded, this file passes the limit of {limits.YAML_VALUES:,} values.",
            "Keep long tables in CSV files.",
        )


def _maps_in(value: Yaml) -> list[Map] | None:
    """What a merge key brings, or None if it is anything but a map or a list of them."""
    parts = value if isinstance(value, Seq) else [value]
    maps = [part for part in parts if isinstance(part, Map)]
    return maps if len(maps) == len(parts) else None


def _pair_up(items: Seq, faults: Faults) -> Map:
    result = Map()
    result.place = items.place
    merged: list[Map] = []
    for key, value in zip(items[::2], items[1::2], strict=True):
        if not isinstance(key, Text):
            faults.add(items.place, "a key here is empty, or is a list or a map.", "Write each entry as 'name: value'.")
        elif key == "<<" and (maps := _maps_in(value)) is not None:
            merged += maps
        elif key in result:
            first = next(other for other in result if other == key)
            faults.add(key.place, f"'{key}' is given twice; it is also on line {first.place.line}.", "Keep one.")
        else:
            result[key] = value
    if merged:  # merged entries come first, since settings are applied in order
        own = dict(result)
        result.clear()
        for part in [*reversed(merged), own]:
            result.update(part)
    return result
