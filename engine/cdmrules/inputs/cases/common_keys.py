"""The keys of every case, whatever its pack: its name, scenarios, claims, responses, texts and the like."""

from cdmrules.common.problems import Faults, suggest
from cdmrules.common.text import fold, printable
from cdmrules.common.yamlfile import Map, Seq, Text
from cdmrules.inputs.case import Case
from cdmrules.inputs.cases.claims import read_claims
from cdmrules.inputs.cases.entries import CLAIMED_CELLS, REGISTERED, Entry
from cdmrules.inputs.cases.responses import (
    AUDIT_FINDINGS,
    RESPONSES,
    is_free,
    read_auditors_findings,
    read_responses,
    takes_responses,
)
from cdmrules.inputs.cases.settings import apply_setting
from cdmrules.inputs.cases.texts import TEXTS, read_texts, takes_texts
from cdmrules.inputs.parsing.values import ValueReader
from cdmrules.language.definitions import Input
from cdmrules.language.source.library import examples

Node = Text | Seq | Map


def read_common_keys(values: ValueReader, entries: dict[str, Entry], faults: Faults) -> None:
    case, given = values.case, {name: raw for name, (raw, _) in entries.items() if raw is not None}
    for key, read, example in (
        ("name", _name, "My project"),
        ("scenarios", _scenarios, "{NAME: {PATH: VALUE}}"),
        ("uncertainties", _uncertainties, "{PATH: 12 %}"),
        ("exact", _exact, "[slope]"),
        *([(CLAIMED_CELLS, _claimed_cells, "{Sheet1!C14: ER}")] if is_free(case.pack, fold(CLAIMED_CELLS)) else []),
    ):
        if key in given and not read(values, given[key], faults):
            faults.add(given[key].place, f"'{key}' has the wrong form.", f"Write it like {key}: {example}")
    if RESPONSES in given and takes_responses(case.pack):
        case.responses = read_responses(given[RESPONSES], faults)
    if TEXTS in given and takes_texts(case.pack):
        case.texts = read_texts(case, given[TEXTS], faults)
    if AUDIT_FINDINGS in given and is_free(case.pack, fold(AUDIT_FINDINGS)):
        case.auditors_findings = read_auditors_findings(given[AUDIT_FINDINGS], faults)
    if REGISTERED in given and is_free(case.pack, REGISTERED):
        with faults.at():
            named = case.file_named(given[REGISTERED], given[REGISTERED].place)
            case.design_file = named if named.exists() else examples().get(str(given[REGISTERED]), named)
    if "claimed" in given:
        with faults.at():
            case.claims += read_claims(values, given["claimed"], faults)


# Each of these reads one key, or says False if it has the wrong form.


def _name(values: ValueReader, raw: Node, faults: Faults) -> bool:
    if not isinstance(raw, Text):
        return False
    values.case.name = " ".join(printable(raw).split())
    return True


def _scenarios(values: ValueReader, raw: Node, faults: Faults) -> bool:
    if not isinstance(raw, Map):
        return False
    values.case.scenarios = {name: item for name, item in raw.items() if item is None or isinstance(item, Map)}
    return len(values.case.scenarios) == len(raw)


def _uncertainties(values: ValueReader, raw: Node, faults: Faults) -> bool:
    if not isinstance(raw, Map):
        return False
    for path, share in raw.items():
        apply_setting(values, f"{path}.uncertainty", share, path.place, faults)
    return True


def _claimed_cells(values: ValueReader, raw: Node, faults: Faults) -> bool:
    if not isinstance(raw, Map):
        return False
    values.case.claimed_cells = {cell: name for cell, name in raw.items() if isinstance(name, Text)}
    return len(values.case.claimed_cells) == len(raw)


def _exact(values: ValueReader, raw: Node, faults: Faults) -> bool:
    if isinstance(raw, Map) or (isinstance(raw, Seq) and not all(isinstance(item, Text) for item in raw)):
        return False
    for name in map(str.strip, raw.split(",")) if isinstance(raw, Text) else map(str, raw):
        found = _inputs_named(values.case, name)
        if not found:
            names = (d.short_name for d in values.pack.all(Input))
            faults.add(raw.place, f"exact: '{name}' is not an input.", suggest(name, names))
        values.case.exact += found
    return True


def _inputs_named(case: Case, name: str) -> list[str]:
    """The inputs that a name means: it may be their full name, their table or their last part."""
    return [d.name for d in case.pack.all(Input) if name in (d.name, d.table) or d.name.endswith("." + name)]
