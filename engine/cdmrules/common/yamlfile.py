"""YAML as text, lists and maps that know their line.

Every scalar stays the text that was written. Its declared type decides what it means, so `NO`, `NA`, `010` and
`1e3` hold no traps, and the digits of `2.50` survive.
"""

import json
import re
from pathlib import Path
from typing import Any

import yaml

from cdmrules.common import limits
from cdmrules.common.files import decode, read_bytes
from cdmrules.common.problems import Faults, InputError, Place, fault

_Loader: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}
_SMART_QUOTES = re.compile(
    r"(^|[:\-,\[{][ \t]*|^[ \t]+)(?:[“„]([^“”\"\n]*)[”“]|‘([^‘\"\n]*)’)(?=\s*([,\]}:#]|$))", re.M
)
_SURROGATES = re.compile(r"\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.I)


class Text(str):
    place: Place


class Seq(list[Any]):
    place: Place


class Map(dict[Any, Any]):
    place: Place


def located(value: Any, place: Place) -> Any:
    """Plain Python data in the form that a YAML file would give."""
    node: Any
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


def load(path: Path, asked_at: Place | None = None) -> Any:
    text, _ = decode(read_bytes(path, limits.YAML_BYTES, asked_at), Place(str(path)))
    return parse(text, str(path))


def parse(text: str, file: str, numbered: bool = True) -> Any:
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if not text.isascii():
        text = re.sub("[\u200b\ufeff]", "", re.sub("[\u00a0\u202f]", " ", text))
    if "\\u" in text:
        text = _SURROGATES.sub(lambda found: json.loads(f'"{found[0]}"'), text)
    if "\t" in text and not re.search(r"^\t* +[^\s#]", text, re.M):
        # With no line indented by spaces, the width of a tab cannot matter.
        text = re.sub(r"^\t+", lambda found: "  " * len(found[0]), text, flags=re.M)
    texts = [text]
    if any(quote in text for quote in "“„‘"):
        # Smart quotes delimit a value, unless they stand inside one that is quoted already.
        texts.insert(0, _SMART_QUOTES.sub(lambda found: f'{found[1]}"{found[2] or found[3] or ""}"', text))
    for attempt in texts:
        try:
            return _build(attempt, file, numbered)
        except yaml.YAMLError as error:
            failure = error
    raise _syntax_error(failure, text, file, numbered)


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
    elif context and re.search("flow|quoted", getattr(error, "context", "")):
        index, remedy = (
            min(context.line, len(lines) - 1),
            "Check that each bracket and quote opened here is closed, and the commas between.",
        )
    return fault(Place(file, index + 1 if numbered else 0), f"this is not valid YAML: {cause}.", remedy)


def _build(text: str, file: str, numbered: bool) -> Any:
    faults = Faults()
    root = Seq()
    anchors: dict[str, tuple[Any, int, int]] = {}
    # Each open collection: its items so far, its start event, the count of values before it, and its height.
    stack: list[list[Any]] = [[root, None, 0, 0]]
    count = 0
    node: Any
    place = Place(file)
    for event in iter(_Loader(text).get_event, None):
        kind = type(event)
        if numbered and (line := event.start_mark.line + 1) != place.line:
            place = Place(file, line)
        anchor, size, height = None, 1, 0
        if kind is yaml.ScalarEvent:
            node, anchor = None, event.anchor
            if event.style or event.value not in _NULLS:
                node = Text(event.value)
                node.place = place
            count += 1
        elif kind is yaml.AliasEvent:
            if event.anchor not in anchors:
                raise fault(place, f"the alias *{event.anchor} has no anchor before it.", "Put the text in quotes.")
            node, size, height = anchors[event.anchor]
            count += size
        elif kind is yaml.SequenceStartEvent or kind is yaml.MappingStartEvent:
            items = Seq()
            items.place = place
            stack.append([items, event, count, 0])
            count += 1
            _check_size(count, len(stack), place)
            continue
        elif kind is yaml.SequenceEndEvent or kind is yaml.MappingEndEvent:
            items, start, before, below = stack.pop()
            node = items if kind is yaml.SequenceEndEvent else _pair_up(items, faults)
            anchor, size, height = start.anchor, count - before, below + 1
        else:
            continue
        if height or count > limits.YAML_VALUES:
            _check_size(count, len(stack) + height, place)
            stack[-1][3] = max(stack[-1][3], height)
        if anchor:
            anchors[anchor] = (node, size, height)
        stack[-1][0].append(node)
    documents = [document for document in root if document is not None]
    if len(documents) > 1:
        faults.add(documents[1].place, "a second document starts here.", "Remove the '---' line above it.")
    faults.stop_if_any()
    return documents[0] if documents else None


def _check_size(count: int, depth: int, place: Place) -> None:
    if depth > limits.YAML_DEPTH:
        raise fault(place, f"nesting is deeper than the limit of {limits.YAML_DEPTH}.", "Check the brackets.")
    if count > limits.YAML_VALUES:
        raise fault(
            place,
            f"with its aliases expanded, this file passes the limit of {limits.YAML_VALUES:,} values.",
            "Keep long tables in CSV files.",
        )


def _pair_up(items: Seq, faults: Faults) -> Map:
    result = Map()
    result.place = items.place
    merged: list[Map] = []
    for key, value in zip(items[::2], items[1::2], strict=True):
        if not isinstance(key, Text):
            faults.add(items.place, "a key here is empty, or is a list or a map.", "Write each entry as 'name: value'.")
        elif key == "<<" and all(isinstance(part, Map) for part in (value if isinstance(value, Seq) else [value])):
            merged += value if isinstance(value, Seq) else [value]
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
