"""The passes that check a linked pack. Each relies on the one before."""

from cdmrules.common.problems import Faults, Refusal
from cdmrules.language.checking.formulas import FormulaChecker
from cdmrules.language.checking.names import find
from cdmrules.language.checking.shapes import shape
from cdmrules.language.checking.texts import TextChecker
from cdmrules.language.definitions import Equation, Figure
from cdmrules.language.pack import Pack
from cdmrules.language.types import expect


def check(pack: Pack) -> None:
    faults = Faults()
    for definition in pack.definitions.values():
        with faults.at(definition.place, definition.name):
            shape(pack, definition)
    faults.stop_if_any()
    formulas = FormulaChecker(pack, faults)
    for definition in pack.definitions.values():
        formulas.type_of(definition)
    for definition in pack.definitions.values():
        TextChecker(formulas, definition).check()
    _check_manifest(pack, formulas, faults)
    faults.stop_if_any()


def _check_manifest(pack: Pack, formulas: FormulaChecker, faults: Faults) -> None:
    manifest = pack.manifest
    for name in [*manifest.headline, *([manifest.result] if manifest.result else [])]:
        with faults.at(name.place, "the manifest"):
            expect(formulas.type_of(find(pack, name, "", (Figure,))), "number")
    if manifest.materiality:
        with faults.at(manifest.materiality.place, "the manifest"):
            if len(find(pack, manifest.materiality, "", (Equation,)).spec.takes) != 1:
                raise Refusal("the materiality equation takes one figure.", "Let it take a year's claim.")
