"""The markup of xlsx sheets. They are streamed through a parser, which is much quicker than loading them again."""

from functools import cached_property
from xml.etree import ElementTree
from xml.parsers import expat

from cdmrules.common.problems import Place
from cdmrules.inputs.files.grids import check_extent
from cdmrules.inputs.files.markup import Archive, Formula, Markup, position

_YES = ("1", "true")


class Xlsx:
    def __init__(self, archive: Archive) -> None:
        self.archive, self.book = archive, ElementTree.fromstring(archive.part("xl/workbook.xml"))

    def markup(self, place: Place) -> Markup:
        scan = _Scan(self._codes)
        scan.parser.Parse(self._sheet(place.sheet), True)
        check_extent(scan.height, scan.width, place)
        settings = self.book.iterfind("{*}calcPr")
        scan.found.awaits_calculation = any(each.get("fullCalcOnLoad") in _YES for each in settings)
        return scan.found

    def _sheet(self, name: str) -> bytes:
        sheets = (sheet for sheet in self.book.iterfind("{*}sheets/*") if sheet.get("name") == name)
        ids = [value for sheet in sheets for key, value in sheet.items() if key.endswith("}id")]
        links = ElementTree.fromstring(self.archive.part("xl/_rels/workbook.xml.rels"))
        target = next((link.get("Target", "") for link in links if link.get("Id") in ids), "")
        return self.archive.part(target[1:] if target.startswith("/") else f"xl/{target}")

    @cached_property
    def _codes(self) -> dict[str, str]:
        """The format of each cell style, by the style's number."""
        from openpyxl.styles.numbers import BUILTIN_FORMATS

        # Only these two lists are read, so that an odd font or fill cannot stop a sound table.
        styles = ElementTree.fromstring(self.archive.part("xl/styles.xml") or "<none/>")
        known = {str(number): code for number, code in BUILTIN_FORMATS.items()}
        known["44"] = known["43"]  # openpyxl's copy of this one lacks its semicolons
        known |= {own.get("numFmtId", ""): own.get("formatCode", "") for own in styles.iterfind("{*}numFmts/*")}
        used = (known.get(style.get("numFmtId", "0"), "General") for style in styles.iterfind("{*}cellXfs/{*}xf"))
        return {str(index): code for index, code in enumerate(used) if code != "General"}


class _Scan:
    """One pass over a sheet. Text is gathered only within formulas and errors, which keeps plain cells cheap."""

    def __init__(self, codes: dict[str, str]) -> None:
        self.codes, self.found = codes, Markup()
        self.row = self.column = -1
        self.height = self.width = 0
        self.cell: dict[str, str] = {}
        self.texts: dict[str, list[str]] = {}
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler = self._enter

    def _enter(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "c":
            self.cell = attributes
            self.row, self.column = position(attributes["r"]) if "r" in attributes else (self.row, self.column + 1)
        elif tag == "row":
            self.cell, self.row, self.column = {}, int(attributes.get("r", self.row + 2)) - 1, -1
            if attributes.get("hidden") in _YES or attributes.get("ht") == "0":
                self.found.hidden_rows.append(range(self.row, self.row + 1))
        elif tag in ("v", "f", "is") and self.column >= 0:
            self._content(tag)
        elif tag == "extLst":  # its rules have formulas too
            self.column = -1

    def _content(self, tag: str) -> None:
        self.height, self.width = max(self.height, self.row + 1), max(self.width, self.column + 1)
        if code := self.codes.get(self.cell.get("s", "0")):
            self.found.codes[self.row, self.column] = code
        if tag == "f" or self.texts or self.cell.get("t") == "e":
            self.parser.CharacterDataHandler = self.texts.setdefault(tag, []).append
            self.parser.EndElementHandler = self._leave

    def _leave(self, tag: str) -> None:
        self.parser.CharacterDataHandler = None
        if tag.rpartition(":")[2] != "c":
            return
        spot, kind, stored = (self.row, self.column), self.cell.get("t"), "".join(self.texts.get("v", ()))
        if kind == "e":
            self.found.errors[spot] = stored
        if "f" in self.texts:
            has_result = stored or kind in ("str", "inlineStr")
            self.found.formulas[spot] = Formula("".join(self.texts["f"]), stored if has_result else None)
        self.texts, self.parser.EndElementHandler = {}, None
