"""The public Python API: the same verbs as the command line."""

import json
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from cdmrules.analyses.assess import EXIT_CODES, Assessment, result_total
from cdmrules.common.files import check_writable, write_atomically
from cdmrules.common.problems import Faults, Place, fault, suggest
from cdmrules.common.yamlfile import located
from cdmrules.evaluation.display import as_json
from cdmrules.inputs.case import Case
from cdmrules.inputs.cases.reader import Setting, add_claims, find_case, parse_setting, read_case
from cdmrules.inputs.writing.dates import parse_period
from cdmrules.language.loader import load_pack, runnable
from cdmrules.language.pack import Pack
from cdmrules.language.source.library import MANIFEST, examples, pack_folders
from cdmrules.language.source.schema import FORMAT
from cdmrules.reports.content.outline import Outline
from cdmrules.reports.document import Document, Heading, Item, Items, Paragraph, Tree

File = str | os.PathLike[str]
Settings = Mapping[str, Any] | Sequence[str] | None
Folders = File | Iterable[File]


class Result:
    """What a verb found. Each key of its JSON is an attribute and an item: `result.verdict`, `result["values"]`."""

    def __init__(
        self, data: Callable[[], dict[str, Any]], document: Callable[[], Document], exit_code: int = 0
    ) -> None:
        self._make_data, self._document, self.exit_code = data, document, exit_code

    @cached_property
    def _data(self) -> dict[str, Any]:
        return self._make_data()

    def __getitem__(self, key: str) -> Any:
        return self._data[key]

    def __getattr__(self, key: str) -> Any:
        if key.startswith("_") or key not in self._data:
            raise AttributeError(key)
        return self._data[key]

    def to_dict(self) -> dict[str, Any]:
        return json.loads(self.to_json())

    def to_json(self) -> str:
        return json.dumps(self._data, indent=2, allow_nan=False) + "\n"

    def __str__(self) -> str:
        from cdmrules.reports.writers.terminal import as_text

        return as_text(self._document())


def _search(packs: Folders) -> tuple[Path, ...]:
    return tuple(map(Path, [packs] if isinstance(packs, str | os.PathLike) else packs))


def _settings(settings: Settings) -> list[Setting]:
    if isinstance(settings, Mapping):
        return [(path, located(value, Place(f"set {path}")), Place(f"set {path}")) for path, value in settings.items()]
    return [parse_setting(text) for text in ([settings] if isinstance(settings, str) else settings or [])]


def _open(
    case: File, settings: Settings, packs: Folders, period: str | None = None, claimed: File | None = None
) -> Case:
    with _arguments("--period"):
        span = parse_period(period) if period else None
    opened = read_case(find_case(case), _search(packs), _settings(settings), span)
    if span and not any(opened.pack[name].spec.period == "strict" for name in opened.tables):
        raise fault(Place(str(opened.path)), f"the case has no records for the period {period}.", "Check the period.")
    if claimed:
        add_claims(opened, Path(claimed))
    return opened


def _arguments(name: str) -> Any:
    """Turns a refusal of an argument into an error that names it."""
    return Faults().raising(Place(name))


def _pack(name: File, packs: Folders) -> Pack:
    """By its name, or by its folder."""
    if os.path.isfile(Path(name) / MANIFEST) and str(name) not in pack_folders(_search(packs)):
        folder = Path(name) if Path(name).name not in ("", "..") else Path(name).resolve()
        return load_pack(folder.name, (*_search(packs), folder))
    return load_pack(str(name).casefold(), _search(packs))


def assess(case: File, *, set: Settings = None, packs: Folders = (), engine: str = "exact") -> Result:
    """The verdict, gates, reasons and figures of a case file or a shipped example."""
    assessment = Assessment(_open(case, set, packs))
    if _is_rete(engine):
        from cdmrules.analyses.second_opinion import chain

        chain(assessment)

    def document() -> Document:
        made = Outline(assessment).document("assessment")
        if assessment.firing_order:
            fired = [Item(str(number), line) for number, line in enumerate(assessment.firing_order, 1)]
            made.blocks += [
                Heading("Forward chaining"),
                Paragraph("The rule network agrees. It fired in this order:"),
                Items(fired),
            ]
        return made

    return Result(assessment.to_dict, document, EXIT_CODES[assessment.verdict])


def _is_rete(engine: str) -> bool:
    if engine not in ("exact", "rete"):
        raise fault(Place("--engine"), f"'{engine}' is not an engine.", "Use exact or rete.")
    return engine == "rete"


def _assess_all(cases: list[str], settings: Settings, packs: Folders, engine: str, whole: bool) -> Result:
    from cdmrules.analyses import portfolio
    from cdmrules.reports.content.exploring import portfolio_document

    rows = portfolio.assess_all(
        portfolio.case_files(cases), _search(packs), _settings(settings), whole, _is_rete(engine)
    )
    return Result(
        lambda: {"format": FORMAT, "cases": rows}, lambda: portfolio_document(rows), portfolio.exit_code(rows)
    )


def explain(case: File, name: str, *, depth: int | None = None, set: Settings = None, packs: Folders = ()) -> Result:
    """How a figure, a rule, a gate or the verdict came out. `name` is like `ER[2009]`."""
    from cdmrules.analyses.explain import Explainer

    assessment = Assessment(_open(case, set, packs))
    with _arguments(str(case)):
        steps = Explainer(assessment).explain(name, depth)
    head = {"format": FORMAT, "methodology": assessment.pack.id, "verdict": assessment.verdict}
    barred = assessment.gates and assessment.verdict != "eligible"
    note = (
        f"The case is {assessment.verdict.replace('_', ' ')}: its figures are for information only." if barred else ""
    )
    return Result(
        lambda: head | {"explanations": [step.to_dict() for step in steps]},
        lambda: Document("", note, list(map(Tree, steps))),
        EXIT_CODES[assessment.verdict],
    )


def verify(
    case: File,
    *,
    claimed: File | None = None,
    period: str | None = None,
    record: File | None = None,
    against: File | None = None,
    force: bool = False,
    set: Settings = None,
    packs: Folders = (),
) -> Result:
    """Claimed figures against recomputed ones, with an auditor's findings. `period` is like `2008-04..2009-03`."""
    from cdmrules.analyses.audit.record import read_record
    from cdmrules.analyses.audit.verify import Verification

    earlier = read_record(Path(against)) if against else None
    if earlier and not period:
        period = str(earlier.get("period") or "")
    audit = Verification(_open(case, set, packs, period, claimed), earlier)
    if record:
        _write(Path(record), (json.dumps(audit.record, indent=2) + "\n").encode(), force, audit.case)
    return Result(audit.to_dict, lambda: Outline(audit.assessment, audit).document("findings"), audit.exit_code)


def _write(path: Path, content: bytes, force: bool, case: Case) -> Path:
    if os.path.exists(path) and any(path.samefile(file) for file in case.files):
        raise fault(Place(str(path)), "the case reads this file, so it is never written over.", "Choose another name.")
    write_atomically(path, content, force)
    return path


def compare(*cases: File, interpretations: bool = False, set: Settings = None, packs: Folders = ()) -> Result:
    """Cases, each followed by its scenarios, side by side."""
    from cdmrules.analyses.explore.compare import Comparison
    from cdmrules.reports.content.exploring import comparison_document

    faults, opened = Faults(), []
    for case in cases:
        with faults.at():
            opened.append(_open(case, set, packs))
    faults.stop_if_any()
    if not opened:
        raise fault(None, "there is nothing to compare.", "Name a case.")
    comparison = Comparison(opened, interpretations)
    return Result(comparison.to_dict, lambda: comparison_document(comparison))


def sweep(
    case: File,
    *,
    vary: Sequence[str] = (),
    solve: str | None = None,
    gate: str | None = None,
    target: str | None = None,
    tornado: bool = False,
    samples: int | None = None,
    seed: int = 0,
    set: Settings = None,
    packs: Folders = (),
) -> Result:
    """Sensitivity and uncertainty. With nothing else asked for, the tornado chart."""
    from cdmrules.analyses.explore import sweep as sweeping
    from cdmrules.reports.content.exploring import sweep_document

    if (gate or target) and not solve:
        raise fault(None, "--gate and --target say what to solve for.", "Add --solve PATH.")
    if (samples is not None and not 1 <= samples <= 10**9) or seed < 0:
        raise fault(
            None,
            "the samples must number from 1 to 1,000,000,000, and the seed cannot be negative.",
            "Try --samples 100000.",
        )
    base = Assessment(_open(case, set, packs))
    data = {"format": FORMAT, "methodology": base.pack.id, "name": base.case.name, "verdict": base.verdict}
    data |= {"figure": base.pack.result, "result": as_json(result_total(base.evaluation))}
    with _arguments("--vary"):
        data |= {"vary": sweeping.vary(base, [vary] if isinstance(vary, str) else list(vary))} if vary else {}
    with _arguments("--solve"):
        data |= {"solve": sweeping.solve(base, solve, gate, target)} if solve else {}
    if tornado or not (vary or solve or samples):
        data["tornado"] = sweeping.tornado(base)
    if samples:
        from cdmrules.analyses.explore.sampling import simulate

        data |= simulate(base, samples, seed)
    return Result(lambda: data, lambda: sweep_document(base, data))


def report(
    case: File,
    output: File,
    *,
    kind: str | None = None,
    claimed: File | None = None,
    period: str | None = None,
    force: bool = False,
    set: Settings = None,
    packs: Folders = (),
) -> Path:
    """Writes a workbook (.xlsx), or a document of some `kind` (.docx, .md, .html)."""
    from cdmrules.reports.files import FORMATS, render

    path = Path(output)
    if path.suffix.lower() not in FORMATS:
        raise fault(
            Place(str(path)), f"'{path.suffix}' is not a format of a report.", f"End the name in {', '.join(FORMATS)}."
        )
    check_writable(path, force)
    opened = _open(case, set, packs, period, claimed)
    return _write(path, render(Assessment(opened), path.suffix.lower(), kind), force, opened)


def init(pack: str, output: File | None = None, *, packs: Folders = ()) -> str:
    """A commented case to fill in. With `output` it is also written, as a workbook if that ends in .xlsx."""
    from cdmrules.reports.forms.yaml_form import workbook_form, yaml_form

    loaded = _runnable(pack, packs)
    text = yaml_form(loaded)
    if output:
        is_workbook = _new_case_file(Path(output), (".yaml", ".yml", ".xlsx")) == ".xlsx"
        write_atomically(Path(output), workbook_form(loaded) if is_workbook else text.encode())
    return text


def _runnable(pack: str, packs: Folders) -> Pack:
    return runnable(_pack(pack, packs))


def _new_case_file(path: Path, suffixes: tuple[str, ...]) -> str:
    if path.suffix.lower() not in suffixes:
        raise fault(
            Place(str(path)), "a case cannot be written in this format.", f"End the name in {' or '.join(suffixes)}."
        )
    if os.path.lexists(path):
        raise fault(Place(str(path)), "this file exists, and was left as it is.", "Choose another name with -o.")
    check_writable(path, overwrite=False)
    return path.suffix.lower()


def schema(pack: str, *, packs: Folders = ()) -> dict[str, Any]:
    """The JSON Schema of a pack's cases."""
    from cdmrules.reports.forms.yaml_form import json_schema

    return json_schema(_runnable(pack, packs))


def packs(*, packs: Folders = ()) -> Result:
    """The packs, and the examples that ship with them."""
    from cdmrules.reports.content.catalogue import catalogue, catalogue_document

    entries = catalogue(_search(packs))
    return Result(lambda: {"format": FORMAT, "packs": entries}, lambda: catalogue_document(entries))


def check(*names: File, packs: Folders = ()) -> Result:
    """Loads packs and runs their tests: those named, else those in `packs`, else all that ship."""
    from cdmrules.analyses.authoring.pack_tests import check_pack
    from cdmrules.reports.content.catalogue import tests_document

    every, shipped = pack_folders(_search(packs)), pack_folders(())
    faults, entries = Faults(), []
    for name in names or [name for name, folder in every.items() if shipped.get(name) != folder] or list(every):
        with faults.at():
            loaded = _pack(name, packs)
            count, failures = check_pack(loaded)
            entries.append({"id": loaded.id, "tests": count, "failures": [" ".join(str(f).split()) for f in failures]})
    faults.stop_if_any()
    failed = any(entry["failures"] for entry in entries)
    return Result(lambda: {"format": FORMAT, "packs": entries}, lambda: tests_document(entries), int(failed))


def show(
    pack: File,
    name: str | None = None,
    *,
    case: File | None = None,
    format: str = "text",
    set: Settings = None,
    packs: Folders = (),
) -> str:
    """A pack's decision graph as text, mermaid or dot, or what it says about a name. `pack` may be a case."""
    return str(_show(pack, name, case, format, set, packs))


def _show(
    pack: File, name: str | None, case: File | None, form: str, settings: Settings, packs: Folders
) -> Result | str:
    from cdmrules.analyses.names import split_name
    from cdmrules.reports.content import decision_graph as graphs
    from cdmrules.reports.content import reference

    forms = ("text", "mermaid", "dot", "reference")
    if form not in forms:
        raise fault(Place("--format"), f"'{form}' is not a format.", suggest(form, forms))
    is_case = str(pack) not in pack_folders(_search(packs)) and (os.path.isfile(pack) or str(pack) in examples())
    assessment = Assessment(_open(case or pack, settings, packs)) if case or is_case else None
    loaded = assessment.pack if assessment and is_case else _pack(pack, packs)
    if assessment and assessment.pack.id != loaded.id:
        raise fault(Place(str(case)), f"this is a case of {assessment.pack.id}.", f"Give a case of {loaded.id}.")
    graph = graphs.decision_graph(loaded, assessment)
    if name:
        with _arguments(loaded.id):
            definition = split_name(loaded, name)[0]
        return Result(lambda: reference.facts_of(loaded, definition), lambda: reference.describe(loaded, definition))
    if form in ("mermaid", "dot"):
        return graphs.as_mermaid(graph) if form == "mermaid" else graphs.as_dot(graph)
    tree = graphs.as_tree(graph)
    document = (
        reference.reference_document(loaded)
        if form == "reference"
        else Document(loaded.manifest.title, "", [Tree(tree)])
    )
    return Result(lambda: {"format": FORMAT, "methodology": loaded.id, "graph": graph.to_dict()}, lambda: document)
