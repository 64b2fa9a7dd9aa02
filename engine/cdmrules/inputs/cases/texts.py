"""What an author writes for the gaps of documents, under `texts:`."""

from collections.abc import Iterator

from cdmrules.common import limits
from cdmrules.common.files import decode, read_bytes
from cdmrules.common.problems import Faults, Place, Refusal
from cdmrules.common.text import excerpt, printable
from cdmrules.common.yamlfile import Map, Seq, Text, Yaml, located
from cdmrules.inputs.case import Case, Passage
from cdmrules.inputs.cases.responses import is_free
from cdmrules.language.pack import Pack

TEXTS = "texts"
TEXT_COLUMNS = ("name", "text", "file")
IN_QUOTES = "Write '|' after the colon, and the text indented on the lines below it."
_FORM = "Under 'texts:', write the name of a gap, a colon, and your text or {file: NAME.md}."
_SUFFIXES = (".md", ".markdown", ".txt")


def takes_texts(pack: Pack) -> bool:
    return is_free(pack, TEXTS)


def read_texts(case: Case, raw: Yaml, faults: Faults) -> dict[str, Passage]:
    """The passages by their dotted names. Names and quoted figures are checked when a document is written."""
    passages: dict[str, Passage] = {}
    if raw and not isinstance(raw, Map):
        faults.add(raw.place, f"'{TEXTS}' has the wrong form.", _FORM)
    for name, said, place in _flatten(raw, "") if isinstance(raw, Map) else ():
        with faults.at(place, f"{TEXTS}.{excerpt(name)}"):
            if name in passages and passages[name].text and said:
                raise Refusal(f"this is given twice; it is also on line {passages[name].named_at.line}.", "Keep one.")
            if said or name not in passages:
                passages[name] = _passage(case, said, place)
    return passages


def texts_in_rows(rows: Seq) -> Map:
    """A sheet's rows in the form that YAML gives."""
    entries, faults = located({}, rows.place), Faults()
    for row in (row for row in rows if isinstance(row, Map)):
        name, text, file = (str(row.get(column) or "").strip() for column in TEXT_COLUMNS)
        if (text or file) and (not name or name in entries or (text and file)):
            faults.add(
                row.place, "a passage needs one row, with its name and its text or its file.", "Correct this row."
            )
        elif text or file:
            entries[located(name, row.place)] = located(text or {"file": file}, row.place)
    faults.stop_if_any()
    return entries


def _flatten(raw: Map, prefix: str) -> Iterator[tuple[str, Yaml, Place]]:
    for key, said in _rejoined(raw).items():
        if isinstance(said, Map) and "file" not in said:
            yield from _flatten(said, f"{prefix}{key.strip()}.")
        else:
            yield prefix + key.strip(), said, key.place


def _rejoined(raw: Map) -> dict[Text, Yaml]:
    """Inside braces, YAML ends a text at its first comma, and takes the rest for names with no value."""
    entries: dict[Text, Yaml] = {}
    for key, said in raw.items():
        last = next(reversed(entries), None)
        before = entries[last] if last else None
        if (
            last
            and said is None
            and " " in key.strip()
            and isinstance(before, Text)
            and key.place.line == last.place.line
        ):
            entries[last] = located(f"{before}, {key}", before.place)
        else:
            entries[key] = said
    return entries


def _passage(case: Case, said: Yaml, place: Place) -> Passage:
    if isinstance(said, Seq):
        raise Refusal("this must be text, and was read as a list.", IN_QUOTES)
    if not isinstance(said, Map):
        return Passage(_clean(said or ""), place, place)
    if len(said) > 1:
        raise Refusal("a passage is either text or a file, and nothing else stands beside the file.", "Keep one.")
    if said["file"] is None:
        return Passage("", place, place)
    path = case.file_named(said["file"], place)
    if path.suffix.lower() not in _SUFFIXES:
        raise Refusal(f"'{excerpt(path.name)}' is not a Markdown file.", "Save it as plain text that ends in .md.")
    text, _ = decode(read_bytes(path, limits.YAML_BYTES, place), Place(str(path)))
    case.files += [] if path in case.files else [path]
    return Passage(_clean(text), Place(str(path), 1), place)


def _clean(text: str) -> str:
    return printable(text.replace("\r\n", "\n").replace("\r", "\n")).rstrip()
