"""The slips that a pack admits no cross-check can see, from its `tests/slips.yaml`."""

from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from cdmrules.analyses.authoring.slips.making import CHANGES, Slip
from cdmrules.common import yamlfile
from cdmrules.common.problems import Faults, Place, fault, suggest
from cdmrules.common.yamlfile import Map, Seq, Text, Yaml
from cdmrules.language.pack import Pack

_KEYS = ("input", "slips", "examples", "reason")
_FORM = "Under 'unseen:', write entries like '- {input: history.*.aef, slips: [x10], reason: WHY}'."


class Unseen(NamedTuple):
    place: Place
    inputs: list[str]
    changes: list[str]  # all, if empty
    examples: list[str]  # all, if empty
    reason: str

    def covers(self, example: str, slip: Slip) -> bool:
        return (
            is_named(slip, self.inputs)
            and slip.change in (self.changes or CHANGES)
            and example in (self.examples or [example])
        )


def is_named(slip: Slip, patterns: list[str]) -> bool:
    """Only `*` is special, since a heading may hold brackets."""
    return any(fnmatchcase(slip.input, pattern.replace("[", "[[]").replace("?", "[?]")) for pattern in patterns)


def lists_slips(path: Path) -> bool:
    """A file of tests may have this name too."""
    return path.name == "slips.yaml" and not (isinstance(data := yamlfile.load(path), Map) and "tests" in data)


def read_unseen(pack: Pack) -> list[Unseen]:
    path = pack.folder / "tests" / "slips.yaml"
    if not path.is_file() or not lists_slips(path) or (data := yamlfile.load(path)) is None:
        return []
    if not isinstance(data, Map) or list(data) != ["unseen"] or not isinstance(items := data["unseen"] or Seq(), Seq):
        raise fault(data.place, "this file has the wrong form.", _FORM)
    entries, faults = [], Faults()
    for item in filter(None, items):
        with faults.at():
            entries.append(_entry(item))
    faults.stop_if_any()
    return entries


def _entry(item: Text | Seq | Map) -> Unseen:
    if not isinstance(item, Map):
        raise fault(item.place, "this entry has the wrong form.", _FORM)
    for key in item:
        if key not in _KEYS:
            raise fault(key.place, f"'{key}' is not a known key.", suggest(key, _KEYS))
    inputs, changes, examples = (_texts(item.get(key), item.place) for key in _KEYS[:3])
    if not inputs or not isinstance(reason := item.get("reason"), Text) or not reason.strip():
        raise fault(item.place, "an entry needs its 'input' and its 'reason'.", _FORM)
    for change in changes:
        if change not in CHANGES:
            raise fault(item.place, f"'{change}' is not a slip.", f"Use one of: {', '.join(CHANGES)}.")
    return Unseen(item.place, inputs, changes, examples, " ".join(reason.split()))


def _texts(raw: Yaml, place: Place) -> list[str]:
    items = raw if isinstance(raw, Seq) else [] if raw is None else [raw]
    if not all(isinstance(item, Text) for item in items):
        raise fault(place, "a name or a list of names is needed here.", _FORM)
    return list(map(str, items))
