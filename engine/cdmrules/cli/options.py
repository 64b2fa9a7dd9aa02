"""Arguments and options that several commands share, with their completions."""

import os
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from cdmrules.language.source.library import examples, pack_folders


def pack_names(incomplete: str) -> list[str]:
    return [name for name in pack_folders(()) if name.startswith(incomplete)]


def _case_names(incomplete: str) -> list[str]:
    folder = os.path.dirname(incomplete)
    listing = sorted(os.listdir(folder or ".")) if os.path.isdir(folder or ".") else []
    files = [os.path.join(folder, name) for name in listing]
    return [name for name in [*files, *examples()] if name.startswith(incomplete)]


CaseName = Annotated[
    str, Argument(metavar="CASE", help="A case file, or a shipped example.", autocompletion=_case_names)
]
CaseNames = Annotated[
    list[str], Argument(metavar="CASE...", help="Case files or shipped examples.", autocompletion=_case_names)
]
PackName = Annotated[
    str, Argument(metavar="PACK", help="A pack; 'cdmrules packs' lists them.", autocompletion=pack_names)
]
Set = Annotated[
    list[str] | None, Option("--set", metavar="PATH=VALUE", help="Change an input for this run, like options.gwp=AR5.")
]
Packs = Annotated[list[Path] | None, Option("--packs", metavar="DIR", help="A folder with packs of your own.")]
AsJson = Annotated[bool, Option("--json", help="Print JSON.")]
Force = Annotated[bool, Option("--force", help="Replace the file if it exists.")]
Claimed = Annotated[
    Path | None,
    Option(metavar="FILE", help="Claims in a table or YAML: columns like symbol,year,value or like year,BE,PE,ER."),
]
Period = Annotated[str | None, Option(metavar="FROM..TO", help="The monitoring period, like 2008-04-01..2009-03-31.")]
Registered = Annotated[
    str | None,
    Option(metavar="CASE", help="The design as registered. What it fixed must stand, and it gives the estimates."),
]
Previous = Annotated[
    list[str] | None,
    Option(
        metavar="CASE", help="An earlier draft, whose corrected findings stay in the log. Give each, from the first."
    ),
]
