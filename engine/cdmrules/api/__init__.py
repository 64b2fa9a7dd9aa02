"""The public Python API: the same verbs as the command line.

Each only delegates, and imports its work when it is called, so that no verb pays for another's libraries.
"""

from collections.abc import Sequence
from pathlib import Path

from cdmrules.api.arguments import CaseGiven, File, Folders, Settings, open_case, open_drafts, with_design
from cdmrules.api.result import Result
from cdmrules.common.jsontypes import Json


def assess(
    case: CaseGiven,
    *,
    set: Settings = None,
    packs: Folders = (),
    engine: str = "exact",
    strict: bool = False,
    full: bool = False,
) -> Result:
    """The verdict, gates, reasons and figures of a case file or a shipped example.

    With `strict`, the exit code is 1 while a CAR or a CL is open. With `full`, the printed report folds nothing.
    """
    from cdmrules.api.assessing import assess_case

    return assess_case(open_case(case, set, packs), engine, strict, full)


def explain(
    case: CaseGiven, name: str, *, depth: int | None = None, set: Settings = None, packs: Folders = ()
) -> Result:
    """How a figure, a rule, a gate or the verdict came out. `name` is like `ER[2009]`."""
    from cdmrules.api.assessing import explain_name

    return explain_name(case, name, depth, set, packs)


def read(case: CaseGiven, *, set: Settings = None, packs: Folders = ()) -> Result:
    """How each table file was understood. If the case is then refused, `error` says why and the exit code is 2."""
    from cdmrules.api.reading import read_files

    return read_files(case, set, packs)


def verify(
    case: CaseGiven,
    *,
    claimed: File | None = None,
    period: str | None = None,
    record: File | None = None,
    against: File | None = None,
    registered: CaseGiven | None = None,
    previous: Sequence[CaseGiven] = (),
    marked: File | None = None,
    force: bool = False,
    set: Settings = None,
    packs: Folders = (),
) -> Result:
    """Claimed figures against recomputed ones, with an auditor's findings. `period` is like `2008-04..2009-03`.

    The `registered` design binds the case. The findings of `previous` drafts that are gone are listed as closed.
    If `claimed` is a calculation workbook, `marked` receives a copy with its suspect cells marked.
    """
    from cdmrules.api.auditing import verify_case

    return verify_case(
        case,
        set,
        packs,
        claimed=claimed,
        period=period,
        record=record,
        against=against,
        marked=marked,
        force=force,
        registered=registered,
        previous=previous,
    )


def compare(*cases: CaseGiven, interpretations: bool = False, set: Settings = None, packs: Folders = ()) -> Result:
    """Cases, each followed by its scenarios, side by side."""
    from cdmrules.api.exploring import compare_cases

    return compare_cases(cases, interpretations, set, packs)


def diff(
    old: CaseGiven,
    new: CaseGiven,
    output: File | None = None,
    *,
    period: str | None = None,
    force: bool = False,
    set: Settings = None,
    packs: Folders = (),
) -> Result:
    """What changed between two drafts, and what each change is worth. `set` changes the new one.

    With `output`, which ends in .docx or .md, it is also written as a document.
    """
    from cdmrules.api.auditing import diff_drafts

    return diff_drafts(old, new, output, period, force, set, packs)


def sweep(
    case: CaseGiven,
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
    from cdmrules.analyses.explore.sweep import Questions
    from cdmrules.api.exploring import sweep_case

    questions = Questions(vary=vary, solve=solve, gate=gate, target=target, tornado=tornado, samples=samples, seed=seed)
    questions.check()
    return sweep_case(open_case(case, set, packs), questions)


def report(
    case: CaseGiven,
    output: File,
    *,
    kind: str | None = None,
    claimed: File | None = None,
    period: str | None = None,
    template: File | None = None,
    registered: CaseGiven | None = None,
    previous: Sequence[CaseGiven] = (),
    force: bool = False,
    set: Settings = None,
    packs: Folders = (),
    gaps: dict[str, str] | None = None,
    final: bool = False,
    still_open: list[str] | None = None,
) -> Path:
    """Writes a workbook (.xlsx), or a document of some `kind` (.docx, .md, .html).

    A .docx takes the styles, page, header and footer of a `template`.
    A dict given as `gaps` receives what is still to be written in the document, by its name under `texts`.
    `final` writes the copy to hand in, and refuses a draft. A list given as `still_open` receives the open findings.
    """
    from cdmrules.analyses.assess import Assessment
    from cdmrules.api.saving import report_path, save_beside, template_for
    from cdmrules.reports.files import render

    house_style = template_for(output, template)
    path = report_path(output, force)
    opened = with_design(open_case(case, set, packs, period, claimed), registered, packs)
    drafts = open_drafts(previous, opened, packs, period)
    content = render(Assessment(opened), path.suffix.lower(), kind, gaps, house_style, drafts, final, still_open)
    save_beside(opened, path, content, force)
    return path


def init(
    pack: str,
    output: File | None = None,
    *,
    folder: File | None = None,
    more: Sequence[str] = (),
    full: bool = False,
    packs: Folders = (),
) -> str:
    """A commented case to fill in. With `output` it is also written, as a workbook if that ends in .xlsx.

    It has the usual inputs and any named in `more`, or with `full` all. It is drafted from the workbooks in a `folder`.
    """
    from cdmrules.api.forms import blank_case

    return blank_case(pack, output, packs, folder, more, full)


def schema(pack: str, *, packs: Folders = ()) -> dict[str, Json]:
    """The JSON Schema of a pack's cases."""
    from cdmrules.api.forms import case_schema

    return case_schema(pack, packs)


def packs(*, packs: Folders = ()) -> Result:
    """The packs, and the examples that ship with them."""
    from cdmrules.api.library import list_packs

    return list_packs(packs)


def check(
    *names: File,
    packs: Folders = (),
    slips: bool = False,
    cases: Sequence[File] = (),
    only: Sequence[File] = (),
    inputs: Sequence[str] = (),
) -> Result:
    """Loads packs and runs their tests: those named, else those in `packs`, else all that ship.

    `slips` also makes every single slip in their examples, or in `only` those named, and in any further `cases`.
    """
    from cdmrules.api.library import check_packs

    return check_packs(names, packs, slips, cases, only, inputs)


def show(
    pack: CaseGiven,
    name: str | None = None,
    *,
    case: CaseGiven | None = None,
    format: str = "text",
    set: Settings = None,
    packs: Folders = (),
) -> str:
    """A pack's decision graph as text, mermaid or dot, or what it says about a name. `pack` may be a case."""
    from cdmrules.api.showing import show_pack

    return str(show_pack(pack, name, case, format, set, packs))
