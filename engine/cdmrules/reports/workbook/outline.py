"""The sheet and the heading under which each computed cell stands: by the packs' outlines, else by their files."""

from pathlib import Path
from typing import NamedTuple

from cdmrules.evaluation.parts import is_part
from cdmrules.language.definitions import Definition, Gate, Input, Rule
from cdmrules.language.pack import Pack
from cdmrules.language.source.schema import SheetSpec
from cdmrules.language.values import Cell
from cdmrules.reports.content.amounts import capitalised

TESTS, DEFAULTS, PARTS, OTHER = "Tests", "Defaults", "Parts of years", "Other figures"
_MAIN = "Calculation"
_FEWEST = 4  # figures, for a sheet that no outline asks for
_PLAIN = SheetSpec()
_SUBTITLES = {
    TESTS: "The conditions that decide the verdict, and the checks that figures rest on",
    DEFAULTS: "Inputs that the case does not give, and the values taken for them",
    PARTS: "The figures again, for those days of a year that lie on one side of a date",
    OTHER: "Figures that serve the other sheets",
}


class Part(NamedTuple):
    """A part of a methodology, whose figures share a sheet."""

    title: str
    subtitle: str
    spec: SheetSpec = _PLAIN


class SheetOutline:
    def __init__(self, pack: Pack, cells: list[Cell]) -> None:
        self._pack = pack
        self._candidates = {name: self._listed(pack[name]) for name in dict.fromkeys(name for name, _ in cells)}
        self._sizes: dict[str, int] = {}
        for name, listed in self._candidates.items():
            if not listed and not isinstance(pack[name], Input | Rule | Gate):
                title = self._by_file(pack[name])
                self._sizes[title] = self._sizes.get(title, 0) + 1

    def part_of(self, cell: Cell) -> Part:
        definition = self._pack[cell[0]]
        if is_part(self._pack, cell):
            return _standard(PARTS)
        if isinstance(definition, Input | Rule | Gate):
            return _standard(DEFAULTS if isinstance(definition, Input) else TESTS)
        labels = dict(zip(definition.axes, map(str, cell[1]), strict=True))
        for part in self._candidates[cell[0]]:
            if all(labels[axis] in wanted for axis, wanted in part.spec.only.items() if axis in labels):
                return part
        title = self._by_file(definition)
        is_own = definition.origin == self._pack.id
        if title == TESTS:
            return _standard(TESTS)
        if self._sizes.get(title, 0) < _FEWEST and title != _MAIN:
            has_outline = bool(self._pack.manifest.workbook)
            return Part(_MAIN, self._pack.manifest.title) if is_own and not has_outline else _standard(OTHER)
        return Part(title, self._pack.manifests[definition.origin].title)

    def rank(self, title: str) -> tuple[int, int]:
        """The pack's own outline leads, and the standard sheets come last."""
        own = list(self._pack.manifest.workbook)
        if title in own:
            return 0, own.index(title)
        last = [OTHER, PARTS, DEFAULTS, TESTS]
        listed = [title for manifest in self._pack.manifests.values() for title in manifest.workbook]
        return (3, last.index(title)) if title in last else (2, listed.index(title)) if title in listed else (1, 0)

    def heading(self, definition: Definition) -> str:
        """On the sheet of tests."""
        if isinstance(definition, Rule) and not definition.gate:
            return "Checks that figures rest on"
        if isinstance(definition, Rule):
            return (
                self._pack[definition.gate].title if definition.gate in self._pack.definitions else "Other conditions"
            )
        return definition.title if isinstance(definition, Gate) else ""

    def _listed(self, definition: Definition) -> list[Part]:
        """The sheets that name it, then those that name its file, then those that name its pack."""
        pack, name = self._pack, definition.name.removeprefix(definition.prefix)
        own, main = pack.manifests[definition.origin], pack.manifest
        sheets = [Part(title, own.title, spec) for title, spec in own.workbook.items()]
        file = "" if _is_among_rules(definition) else Path(definition.place.file).stem
        return [
            *(part for part in sheets if name in part.spec.figures),
            *(part for part in sheets if file in part.spec.files),
            *(
                Part(title, main.title, spec)
                for title, spec in main.workbook.items()
                if definition.origin in spec.packs
            ),
        ]

    def _by_file(self, definition: Definition) -> str:
        if _is_among_rules(definition):
            return TESTS
        stem = Path(definition.place.file).stem if definition.origin == self._pack.id else definition.origin
        return _MAIN if stem == "pack" else capitalised(stem.replace("_", " ").replace("-", " "))


def across(definition: Definition, spec: SheetSpec, cell: Cell) -> int | None:
    """Which of the cell's labels heads its column: the year, unless the outline names another axis."""
    for index, axis in reversed(list(enumerate(definition.axes))):
        if axis in spec.across or (not spec.across and "year" in axis.split("_") and type(cell[1][index]) is int):
            return index
    return None


def _standard(title: str) -> Part:
    return Part(title, _SUBTITLES[title])


def _is_among_rules(definition: Definition) -> bool:
    return Path(definition.place.file).parent.parent.name == "rules"
