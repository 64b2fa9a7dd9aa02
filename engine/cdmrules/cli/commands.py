"""The commands and their options."""

import json
from importlib.metadata import version
from pathlib import Path
from typing import Annotated, NoReturn

import typer
from typer import Argument, Option

from cdmrules import api
from cdmrules.cli.options import (
    AsJson,
    CaseName,
    CaseNames,
    Claimed,
    Force,
    PackName,
    Packs,
    Period,
    Previous,
    Registered,
    Set,
    pack_names,
)
from cdmrules.cli.output import list_gaps, present, warn, write
from cdmrules.cli.shortcut import names_many
from cdmrules.common.problems import fault
from cdmrules.common.text import printable

app = typer.Typer(
    help="Executable CDM methodologies: a verdict with its reasons, and every tonne traced to an input and a clause."
    "\n\nTry 'cdmrules assess smelter', then 'cdmrules init am00xx -o plant.yaml' for a case of your own."
    "\n\nExit codes: 0 eligible, calculated or no CAR; 1 not eligible, or a CAR; 2 bad input; 3 undetermined.",
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
    no_args_is_help=True,
)


def _finish(result: api.Result, as_json: bool) -> NoReturn:
    present(result, as_json)
    raise typer.Exit(result.exit_code)


def _print_version(asked: bool) -> None:
    if asked:
        write(f"cdmrules {version('cdmrules')}\n")
        raise typer.Exit


@app.callback()
def _options(
    context: typer.Context,
    packs: Packs = None,
    _: Annotated[bool, Option("--version", callback=_print_version, is_eager=True, help="Print the version.")] = False,
) -> None:
    # --packs may stand before the command as well as after it.
    context.default_map = {context.invoked_subcommand or "": {"packs": packs}} if packs else None


@app.command()
def assess(
    cases: CaseNames,
    set: Set = None,
    packs: Packs = None,
    as_json: AsJson = False,
    engine: Annotated[
        str, Option(metavar="exact|rete", help="'rete' adds a second opinion by forward chaining.")
    ] = "exact",
    strict: Annotated[bool, Option("--strict", help="Exit with 1 while a CAR or a CL is open.")] = False,
    full: Annotated[bool, Option("--full", help="Also print every rule, table, default and interpretation.")] = False,
) -> None:
    """Verdict, reasons and yearly figures. For several cases or a folder, a row each.

    A finding is a CAR (a corrective action request), a CL (a request for clarification) or a FAR (a forward action
    request, for the next period).
    """
    if len(cases) == 1 and not names_many(cases[0]):
        _finish(api.assess(cases[0], set=set, packs=packs or (), engine=engine, strict=strict, full=full), as_json)
    from cdmrules.api.assessing import assess_portfolio

    result = assess_portfolio(cases, set, packs or (), engine, whole=as_json, strict=strict)
    for row in result["cases"]:
        if "error" in row:
            warn(row["error"] if row["file"] in row["error"] else f"{row['file']}: {row['error']}")
    _finish(result, as_json)


@app.command()
def read(
    case: CaseName,
    ask: Annotated[bool, Option("--ask", help="Put the open questions, and save the answers in the case.")] = False,
    set: Set = None,
    packs: Packs = None,
    as_json: AsJson = False,
) -> None:
    """How a case's data files were understood.

    It shows each heading's column and unit, what was left out, the first rows, and any open questions.
    A case names a file like this:

    \b
      TABLE:
        file: export.csv
        columns: {COLUMN: HEADING}  # for headings of your own
        units: {COLUMN: UNIT}       # where the heading gives none
        fill: {COLUMN: VALUE}       # for a value that all rows share
    """
    if ask and as_json:
        raise fault(None, "--ask and --json cannot go together.", "Choose one.")
    if ask:
        from cdmrules.cli.answering import answer_questions

        raise typer.Exit(answer_questions(case, set, packs or ()))
    result = api.read(case, set=set, packs=packs or ())
    present(result, as_json)
    if result["error"]:
        warn(result["error"])
    raise typer.Exit(result.exit_code)


@app.command()
def explain(
    case: CaseName,
    name: Annotated[
        str, Argument(metavar="NAME", help="A figure, rule, gate or input, like 'ER[2009]'; or 'verdict'.")
    ],
    depth: Annotated[int | None, Option(min=0, metavar="N", help="Levels to show. All, if not given.")] = None,
    set: Set = None,
    packs: Packs = None,
    as_json: AsJson = False,
) -> None:
    """How a figure or a rule came out, down to inputs and sources."""
    _finish(api.explain(case, name, depth=depth, set=set, packs=packs or ()), as_json)


@app.command()
def verify(
    case: CaseName,
    claimed: Claimed = None,
    period: Period = None,
    record: Annotated[
        Path | None, Option(metavar="FILE", help="Write a JSON record of versions, options and hashes.")
    ] = None,
    against: Annotated[
        Path | None,
        Option(metavar="FILE", help="Say whether a recorded result still stands. Give the same options as then."),
    ] = None,
    registered: Registered = None,
    previous: Previous = None,
    marked: Annotated[
        Path | None, Option(metavar="FILE", help="Write a copy of the claimed workbook, with its suspect cells marked.")
    ] = None,
    force: Force = False,
    set: Set = None,
    packs: Packs = None,
    as_json: AsJson = False,
) -> None:
    """Claimed figures against recomputed ones, with findings."""
    result = api.verify(
        case,
        claimed=claimed,
        period=period,
        record=record,
        against=against,
        marked=marked,
        registered=registered,
        previous=previous or (),
        force=force,
        set=set,
        packs=packs or (),
    )
    _finish(result, as_json)


@app.command()
def diff(
    old: Annotated[str, Argument(metavar="OLD", help="The earlier draft.")],
    new: Annotated[str, Argument(metavar="NEW", help="The later draft, which --set changes.")],
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FILE", help="Also write it as .docx or .md.")
    ] = None,
    period: Period = None,
    force: Force = False,
    set: Set = None,
    packs: Packs = None,
    as_json: AsJson = False,
) -> None:
    """What changed between two drafts, and what each change is worth."""
    _finish(api.diff(old, new, output, period=period, force=force, set=set, packs=packs or ()), as_json)


@app.command()
def compare(
    cases: CaseNames,
    interpretations: Annotated[
        bool, Option("--interpretations", help="Show what each other reading is worth.")
    ] = False,
    set: Set = None,
    packs: Packs = None,
    as_json: AsJson = False,
) -> None:
    """Cases, or a case's scenarios, side by side."""
    _finish(api.compare(*cases, interpretations=interpretations, set=set, packs=packs or ()), as_json)


@app.command()
def sweep(
    case: CaseName,
    vary: Annotated[
        list[str] | None, Option(metavar="PATH=FROM:TO:STEPS", help="Step an input; give it twice for a grid.")
    ] = None,
    solve: Annotated[str | None, Option(metavar="PATH", help="Find the value at which the verdict turns.")] = None,
    gate: Annotated[str | None, Option(metavar="NAME", help="With --solve: where this gate turns.")] = None,
    target: Annotated[
        str | None, Option(metavar="NAME=VALUE", help="With --solve: where a figure reaches a value.")
    ] = None,
    tornado: Annotated[bool, Option("--tornado", help="Rank the inputs by their effect. The default.")] = False,
    samples: Annotated[
        int | None, Option(metavar="N", help="Monte Carlo over the inputs that have an uncertainty.")
    ] = None,
    seed: Annotated[int, Option(metavar="S", help="The same seed gives the same samples.")] = 0,
    as_csv: Annotated[bool, Option("--csv", help="Print CSV.")] = False,
    set: Set = None,
    packs: Packs = None,
    as_json: AsJson = False,
) -> None:
    """Sensitivity and uncertainty."""
    if as_csv and as_json:
        raise fault(None, "--csv and --json cannot both be printed.", "Choose one.")
    asked = {"solve": solve, "gate": gate, "target": target}
    result = api.sweep(
        case, vary=vary or (), tornado=tornado, samples=samples, seed=seed, set=set, packs=packs or (), **asked
    )
    if as_csv:
        from cdmrules.reports.files import sweep_csv

        write(sweep_csv(json.loads(result.to_json())))
    else:
        _finish(result, as_json)


@app.command()
def report(
    case: CaseName,
    output: Annotated[
        Path,
        Option(
            "--output",
            "-o",
            metavar="FILE",
            help="Ends in .docx or .md for a document, .xlsx for the workbook, or .html.",
        ),
    ],
    kind: Annotated[
        str | None,
        Option(metavar="NAME", help="pdd (for .docx and .md, the default), monitoring, validation or verification."),
    ] = None,
    template: Annotated[
        Path | None,
        Option(metavar="FILE", help="A .docx or .dotx whose styles, page, header and footer a Word report takes."),
    ] = None,
    final: Annotated[bool, Option("--final", help="Write the copy to hand in. A draft is refused.")] = False,
    claimed: Claimed = None,
    period: Period = None,
    registered: Registered = None,
    previous: Previous = None,
    force: Force = False,
    set: Set = None,
    packs: Packs = None,
) -> None:
    """A workbook, PDD sections, a report or a web page."""
    gaps: dict[str, str] = {}
    still_open: list[str] = []
    api.report(
        case,
        output,
        kind=kind,
        template=template,
        gaps=gaps,
        final=final,
        still_open=still_open,
        registered=registered,
        previous=previous or (),
        claimed=claimed,
        period=period,
        force=force,
        set=set,
        packs=packs or (),
    )
    print(f"Wrote {output}.")
    list_gaps(gaps)
    if final and still_open:
        print("These findings are still open:", *map(printable, still_open), sep="\n  ")


@app.command()
def init(
    pack: PackName,
    output: Annotated[
        Path | None,
        Option("--output", "-o", metavar="FILE", help="Ends in .yaml or .xlsx. Without it, the case is printed."),
    ] = None,
    ask: Annotated[bool, Option("--ask", help="Screen the project by interview, and save the answers.")] = False,
    folder: Annotated[
        Path | None, Option("--from", metavar="FOLDER", help="Draft the case from the workbooks in a folder.")
    ] = None,
    more: Annotated[
        list[str] | None, Option("--with", metavar="NAME", help="Also this input, table or group, like grid or texts.")
    ] = None,
    full: Annotated[bool, Option("--full", help="Every input, and not only the usual ones.")] = False,
    packs: Packs = None,
) -> None:
    """A case to fill in. It never overwrites."""
    if ask and folder:
        raise fault(
            None, "--ask and --from cannot go together.", "Draft with --from, then run 'cdmrules read CASE --ask'."
        )
    if ask:
        from cdmrules.cli.ask import interview

        raise typer.Exit(interview(pack, packs or (), output or Path("case.yaml")))
    text = api.init(pack, output, folder=folder, more=more or (), full=full, packs=packs or ())
    if output and folder:
        print(f'Wrote {output}. Check what it proposes, then answer its questions: cdmrules read "{output}" --ask')
    elif output:
        print(f'Wrote {output}. Fill in what you know, then run: cdmrules assess "{output}"')
    else:
        write(text)


@app.command()
def schema(pack: PackName, packs: Packs = None) -> None:
    """The JSON Schema of a pack's cases, for editors."""
    write(json.dumps(api.schema(pack, packs=packs or ()), indent=2) + "\n")


@app.command("packs")
def list_packs(packs: Packs = None, as_json: AsJson = False) -> None:
    """List the packs and their examples."""
    _finish(api.packs(packs=packs or ()), as_json)


@app.command()
def show(
    pack: Annotated[str, Argument(metavar="PACK", help="A pack, or a case.", autocompletion=pack_names)],
    name: Annotated[str | None, Argument(metavar="[NAME]", help="A name to describe.")] = None,
    case: Annotated[str | None, Option(metavar="CASE", help="Mark this case's path.")] = None,
    format: Annotated[
        str, Option(metavar="text|mermaid|dot|reference", help="'reference' lists inputs and clauses.")
    ] = "text",
    set: Set = None,
    packs: Packs = None,
    as_json: AsJson = False,
) -> None:
    """Draw a pack's flow chart, or describe a name in it."""
    from cdmrules.api.showing import show_pack

    shown = show_pack(pack, name, case, format, set, packs or ())
    if isinstance(shown, str):
        write(shown)
    else:
        _finish(shown, as_json)


@app.command()
def check(
    names: Annotated[
        list[str] | None, Argument(metavar="[PACK]...", help="Packs or their folders.", autocompletion=pack_names)
    ] = None,
    slips: Annotated[
        bool, Option("--slips", help="List the single slips in the examples that earn over 2% more without a word.")
    ] = False,
    case: Annotated[list[str] | None, Option(metavar="FILE", help="With --slips: this case as well.")] = None,
    only: Annotated[list[str] | None, Option(metavar="CASE", help="With --slips: only this example or file.")] = None,
    input: Annotated[
        list[str] | None, Option(metavar="PATH", help="With --slips: only this input or table; * stands for any text.")
    ] = None,
    packs: Packs = None,
    as_json: AsJson = False,
) -> None:
    """Validate packs, and run their tests."""
    scope = {"cases": case or (), "only": only or (), "inputs": input or ()}
    _finish(api.check(*names or (), packs=packs or (), slips=slips, **scope), as_json)
