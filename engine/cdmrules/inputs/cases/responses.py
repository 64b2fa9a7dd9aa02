"""What a user says in answer to findings, under `responses:`."""

import re

from cdmrules.common.problems import Faults, Place, Refusal, suggest
from cdmrules.common.text import excerpt, fold, printable
from cdmrules.common.yamlfile import Map, Seq, Text, Yaml, located
from cdmrules.inputs.case import AuditorsFinding, Response
from cdmrules.inputs.parsing.choices import parse_boolean
from cdmrules.language.definitions import Table
from cdmrules.language.pack import Pack

RESPONSES, AUDIT_FINDINGS = "responses", "audit_findings"
COLUMNS = ("finding", "response", "source", "assessment", "conclusion")
FINDING_COLUMNS = ("id", "kind", "text", *COLUMNS[1:], "closed")
_CLOSES = re.compile(  # a whole sentence, since "partly resolved" and "the plant was closed" close nothing
    r"(^|[.;:] ?)((the |this )?(finding|car|cl|far|issue|request)[ #\d-]*(is |was |has been )?(now |therefore )?)?"
    r"(closed|resolved)( out)?( on [\w ./-]+)?\s*([.;]|$)",
    re.I,
)
_DENIES = re.compile(r"\b(not|never|cannot|un\w+|open|once|when|if|after|pending|will|to be)\b|n't", re.I)
_FORM = "Under 'responses:', write a line for each finding: its name as printed, a colon, and your explanation."


def takes_responses(pack: Pack) -> bool:
    return is_free(pack, RESPONSES)


def is_free(pack: Pack, key: str) -> bool:
    """False where the pack has an input or a table of that name, which format 1 allows."""
    keys = (d.name.partition(".")[0] for d in pack.inputs)
    sheets = (d.name.rpartition(".")[2] for d in pack.inputs if isinstance(d, Table))
    return key not in map(fold, (*keys, *sheets))


def read_responses(raw: Yaml, faults: Faults) -> tuple[Response, ...]:
    """`NAME: TEXT` entries, or rows. An empty response answers nothing."""
    found = []
    if isinstance(raw, Text):
        faults.add(raw.place, f"'{RESPONSES}' has the wrong form.", _FORM)
    elif raw:
        for finding, said, place in _entries(raw):
            with faults.at(place, RESPONSES):
                found.append(read_response(finding, said, place))
    return tuple(response for response in found if response.text or response.assessment or response.conclusion)


def _entries(raw: Map | Seq) -> list[tuple[str, Yaml, Place]]:
    """Each with the finding that it names outside itself, if any."""
    if isinstance(raw, Seq):
        return [entry for item in raw if item for entry in _in_item(item)]
    if "finding" in raw:
        return [("", raw, raw.place)]
    return [(name, said, name.place) for name, said in raw.items()]


def _in_item(item: Text | Seq | Map) -> list[tuple[str, Yaml, Place]]:
    is_entry = isinstance(item, Map) and not set(map(fold, item)) & set(COLUMNS[:3])  # `- NAME: TEXT`
    return _entries(item) if isinstance(item, Map) and is_entry else [("", item, item.place)]


def read_response(finding: str, said: Yaml, place: Place) -> Response:
    if not isinstance(said, Map) and not finding:
        raise Refusal("this names no finding.", _FORM)
    parts = dict.fromkeys(COLUMNS, "") | {"finding": finding}
    for key, value in said.items() if isinstance(said, Map) else [("response", said)]:
        if fold(key) not in parts:
            remedy = suggest(key, COLUMNS) if value else "Put text that holds a comma in quotes."
            raise Refusal(f"'{excerpt(key)}' is not part of a response.", remedy)
        if isinstance(value, Map | Seq):
            raise Refusal(f"the {key} must be text.", "Put it in quotes.")
        parts[fold(key)] = " ".join(printable(value or "").split())
    return Response(
        parts["finding"].strip(), parts["response"], parts["source"], place, parts["assessment"], parts["conclusion"]
    )


def read_auditors_findings(raw: Yaml, faults: Faults) -> tuple[AuditorsFinding, ...]:
    found: dict[str, AuditorsFinding] = {}
    for item in filter(None, raw if isinstance(raw, Seq) else [raw]):
        with faults.at(item.place, AUDIT_FINDINGS):
            finding = _auditors_finding(item)
            if finding and found.setdefault(fold(finding.said.finding), finding) is not finding:
                raise Refusal(f"two findings have the id '{finding.said.finding}'.", "Give each its own.")
    return tuple(found.values())


def _auditors_finding(row: Yaml) -> AuditorsFinding | None:
    """Only the auditor can close it: with `closed`, or with a conclusion that plainly says so."""
    if isinstance(row, Map) and not any(row.values()):
        return None
    if not isinstance(row, Map) or not all(row.get(key) and isinstance(row[key], Text) for key in FINDING_COLUMNS[:3]):
        raise Refusal(
            "a finding needs its id, its kind and its text.", "Write it like {id: CAR 7, kind: CAR, text: ...}."
        )
    for key in (key for key in row if key not in FINDING_COLUMNS):
        raise Refusal(f"'{excerpt(key)}' is not part of a finding.", suggest(key, FINDING_COLUMNS))
    name, kind, text = (" ".join(printable(str(row[key])).split()) for key in FINDING_COLUMNS[:3])
    if kind.upper() not in ("CAR", "CL", "FAR"):
        raise Refusal(f"'{excerpt(kind)}' is not a kind of finding.", "Write CAR, CL or FAR.")
    said = read_response(name, located({key: row.get(key) for key in COLUMNS[1:]}, row.place), row.place)
    concludes = bool(_CLOSES.search(said.conclusion)) and not _DENIES.search(said.conclusion)
    return AuditorsFinding(
        kind.upper(), text, said, parse_boolean(str(row["closed"])) if row.get("closed") else concludes
    )
