"""Checks that a workbook's outline names what its pack has."""

from cdmrules.common.problems import Faults, suggest
from cdmrules.common.yamlfile import Text
from cdmrules.language.definitions import VALUED, Figure
from cdmrules.language.pack import Pack


def check_sheets(pack: Pack, origin: str, prefix: str, faults: Faults) -> None:
    own = {name.removeprefix(prefix): found for name, found in pack.definitions.items() if name.startswith(prefix)}
    figures = [name for name, found in own.items() if isinstance(found, Figure)]
    yearly = [name for name, found in own.items() if isinstance(found, Figure) and found.spec.per]
    singles = [
        name for name, found in own.items() if isinstance(found, VALUED) and not found.per and name not in yearly
    ]

    def require(names: list[Text], known: list[str], what: str) -> None:
        for name in (name for name in names if name not in known):
            faults.add(name.place, f"workbook: '{name}' is not {what}.", suggest(name, known))

    for sheet in pack.manifests[origin].workbook.values():
        require([*sheet.figures, *sheet.npv], figures, "a figure of this pack")
        require(sheet.files, [path.stem for path in pack.files[origin]], "a file of this pack, without its ending")
        require(sheet.packs, list(pack.manifests), "a pack that this one imports")
        axes = [found.short_name for found in pack.definitions.values()]
        require([*sheet.across, *sheet.by, *sheet.only], axes, "a dimension or a column of a key")
        require([npv.flows for npv in sheet.npv.values()], yearly, "a figure with a value for each year")
        require([npv.rate for npv in sheet.npv.values()], singles, "a single value of this pack")
