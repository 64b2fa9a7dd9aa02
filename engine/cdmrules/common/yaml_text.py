"""Makes a user's YAML hold new data by splicing text into it, so that comments, order and digits stay as they were."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

import yaml

from cdmrules.common import yamlfile

Path = tuple[str | int, ...]  # keys and positions
_MOST_SPLICES = 200  # a change to an anchored value is undone at each alias, one splice at a time
_NO_QUOTES = re.compile(r"[^\W_](?:[\w ./()%+-]*[\w)%])?")


class CannotSplice(Exception):
    """The text is laid out in a way that no splice is sure to keep."""


def flow(value: object, as_json: bool = False) -> str:
    """A value on one line."""
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{flow(key, as_json)}: {flow(own, as_json)}" for key, own in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(flow(item, as_json) for item in value) + "]"
    if value is None:
        return "null" if as_json else ""
    is_plain = not as_json and _NO_QUOTES.fullmatch(str(value)) and str(value).lower() != "null"
    return str(value) if is_plain else json.dumps(str(value), ensure_ascii=False)


def holding(text: str, wanted: object, as_json: bool = False) -> str:
    """An empty value counts as one that is absent."""
    for _ in range(_MOST_SPLICES):
        path = next(_differences(yamlfile.parse(text, ""), wanted, ()), None)
        if path is None:
            return text
        text = _Splicer(text, as_json).put(path, wanted)
    raise CannotSplice


def _differences(now: object, wanted: object, path: Path) -> Iterator[Path]:
    if isinstance(now, dict) and isinstance(wanted, dict):
        for key in {**now, **wanted}:
            yield from _differences(now.get(key), wanted.get(key), (*path, key))
    elif isinstance(now, list) and isinstance(wanted, list) and len(now) <= len(wanted):
        for at, item in enumerate(wanted):
            yield from _differences(now[at], item, (*path, at)) if at < len(now) else [(*path, at)]
    elif now != wanted:
        yield path


@dataclass
class _Node:
    event: yaml.NodeEvent
    start: int
    end: int  # of its last character, and not of the comments after it
    children: list["_Node"] = field(default_factory=list)  # in a map, keys and values in turn

    @property
    def is_flow(self) -> bool:
        return isinstance(self.event, yaml.CollectionStartEvent) and bool(self.event.flow_style)

    def child(self, step: str | int) -> "_Node | None":
        if isinstance(step, int):
            return self.children[step] if step < len(self.children) else None
        pairs = zip(self.children[::2], self.children[1::2], strict=True)
        return next((value for key, value in pairs if getattr(key.event, "value", None) == step), None)


def _tree(text: str) -> _Node:
    stack = [_Node(yaml.NodeEvent(None), 0, 0)]
    try:
        for event in yaml.parse(text, Loader=yaml.BaseLoader):
            assert event.start_mark and event.end_mark
            if isinstance(event, yaml.NodeEvent):
                stack[-1].children.append(node := _Node(event, event.start_mark.index, event.end_mark.index))
                stack += [node] if isinstance(event, yaml.CollectionStartEvent) else []
            elif isinstance(event, yaml.CollectionEndEvent):
                done = stack.pop()
                done.end = event.end_mark.index if done.is_flow else done.children[-1].end
    except yaml.YAMLError:
        raise CannotSplice from None
    return stack[0].children[0]


class _Splicer:
    def __init__(self, text: str, as_json: bool) -> None:
        self.text, self.as_json, self.newline = text, as_json, "\r\n" if "\r\n" in text else "\n"

    def put(self, path: Path, wanted: object) -> str:
        parent = node = _tree(self.text)
        for step in path:
            assert isinstance(wanted, dict | list)
            whole, wanted = wanted, wanted.get(step) if isinstance(wanted, dict) else wanted[int(step)]
            if isinstance(node.event, yaml.AliasEvent):
                merge = f"{{<<: *{node.event.anchor}, {self._pair(step, wanted)}}}"
                return self._with(node.start, node.end, merge if isinstance(step, str) else flow(whole))
            if (child := node.child(step)) is None:
                return self._add(
                    node, self._pair(step, wanted) if isinstance(step, str) else flow(wanted, self.as_json)
                )
            parent, node = node, child
        return self._replace(parent, node, wanted)

    def _pair(self, key: str | int, value: object) -> str:
        return f"{flow(key, self.as_json)}: {flow(value, self.as_json)}"

    def _with(self, start: int, end: int, words: str) -> str:
        return self.text[:start] + words + self.text[end:]

    def _column(self, index: int) -> int:
        return index - self.text.rfind("\n", 0, index) - 1

    def _line_below(self, end: int, line: str) -> str:
        """Any comment at the end of the line above stays there."""
        if self.text[end - 1] == "\n":  # as after a block of text
            return self._with(end, end, line + self.newline)
        end += len(re.split(r"\r?\n", self.text[end:], maxsplit=1)[0])
        return self._with(end, end, self.newline + line)

    def _add(self, node: _Node, item: str) -> str:
        if node.is_flow and not node.children:
            return self._with(node.end - 1, node.end - 1, item)
        first, last = node.children[0], node.children[-1]
        if node.is_flow:
            return self._with(last.end, last.end, f"{' ' if last.start == last.end else ''}, {item}")
        if isinstance(node.event, yaml.MappingStartEvent):
            return self._line_below(last.end, " " * self._column(first.start) + item)
        return self._line_below(last.end, " " * self._column(self.text.rfind("-", 0, first.start)) + f"- {item}")

    def _replace(self, parent: _Node, node: _Node, value: object) -> str:
        if isinstance(node.event, yaml.MappingStartEvent) and isinstance(value, list):
            return self._as_first_item(node)
        if node.children or (node.event.anchor and not isinstance(node.event, yaml.AliasEvent)):
            raise CannotSplice
        if node.start < node.end:
            return self._with(node.start, node.end, flow(value, self.as_json) or "null")
        if isinstance(value, list) and value and isinstance(value[0], dict) and not parent.is_flow:
            return self._line_below(node.end, " " * self._column(parent.children[0].start) + f"  - {flow(value[0])}")
        spaces = len(re.split(r"[^ ]", self.text[node.end :], maxsplit=1)[0]) if parent.is_flow else 0
        return self._with(node.start, node.end + spaces, " " + flow(value, self.as_json))

    def _as_first_item(self, node: _Node) -> str:
        if node.is_flow:
            return self._with(node.start, node.end, f"[{self.text[node.start : node.end]}]")
        if node.event.anchor:
            raise CannotSplice
        return self._with(node.start, node.end, "- " + self.text[node.start : node.end].replace("\n", "\n  "))
