"""The passes that check a linked pack. Each relies on the one before."""

from cdmrules.common.problems import Faults, Refusal, suggest
from cdmrules.common.yamlfile import Text
from cdmrules.language.checking.formulas import FormulaChecker
from cdmrules.language.checking.names import find
from cdmrules.language.checking.shapes import shape
from cdmrules.language.checking.texts import TextChecker
from cdmrules.language.definitions import Definition, Equation, Figure, Input, Table
from cdmrules.language.flows.soundness import check_chart
from cdmrules.language.pack import Pack
from cdmrules.language.types import TypeKind, expect
from cdmrules.language.usual import is_under


def check(pack: Pack) -> None:
    faults = Faults()
    for definition in pack.definitions.values():
        with faults.at(definition.place, definition.name):
            shape(pack, definition)
    faults.stop_if_any()
    formulas = FormulaChecker(pack, faults)
    formulas.check_all()
    for definition in pack.definitions.values():
        TextChecker(formulas, definition).check()
        with faults.at(definition.place, definition.name):
            _find_companions(pack, formulas, definition)
            _check_named_figures(pack, formulas, definition)
            if isinstance(definition, Table):
                _check_steady(definition)
                _check_output(definition)
                _check_split(definition)
    _check_manifest(pack, formulas, faults)
    faults.stop_if_any()
    check_chart(pack)


def _find_companions(pack: Pack, formulas: FormulaChecker, definition: Definition) -> None:
    """The figures that a definition names outside its formula, which have its own labels."""

    def companion(name: Text, kind: TypeKind) -> str:
        figure = find(pack, name, definition.prefix, (Figure,))
        expect(formulas.type_of(figure), kind)
        if figure.axes != definition.axes:
            raise Refusal(f"'{name}' does not have the same labels.", f"Give it per {', '.join(definition.axes)}.")
        return figure.name

    if isinstance(definition, Figure) and definition.spec.credited:
        definition.credited = companion(definition.spec.credited, "number")
    elif isinstance(definition, Table) and definition.spec.due:
        if len(definition.spec.due) != 2:
            raise Refusal("'due' takes two figures.", "Write it like due: [first_day_due, first_day_not_due].")
        definition.due = [companion(name, "date") for name in definition.spec.due]


def _check_named_figures(pack: Pack, formulas: FormulaChecker, definition: Definition) -> None:
    if isinstance(definition, Input | Table):
        said = definition.spec.ex_ante or pack.manifests[definition.origin].ex_ante
        if said and said not in ("yes", "no"):
            expect(formulas.type_of(find(pack, said, definition.prefix, (Figure,))), "boolean")
    elif isinstance(definition, Figure) and (lists := definition.spec.corrects):
        for name in (lists.inputs, lists.starts, lists.ends):
            expect(formulas.type_of(figure := find(pack, name, definition.prefix, (Figure,))), "list")
            if figure.axes != definition.axes:
                raise Refusal(f"'{name}' does not have the same labels.", f"Give it per {', '.join(definition.axes)}.")


def _check_steady(table: Table) -> None:
    rolled = [name for name, column in table.input_columns.items() if column.spec.roll_up in ("sum", "mean", "count")]
    for name in table.spec.steady:
        if name not in rolled:
            raise Refusal(f"'steady' names '{name}', which is no sum, mean or count here.", suggest(name, rolled))


def _check_output(table: Table) -> None:
    sums = [name for name, column in table.input_columns.items() if column.spec.roll_up == "sum"]
    if (name := table.spec.output) and name not in sums:
        raise Refusal(f"'output' names '{name}', which is no sum here.", suggest(name, sums))


def _check_split(table: Table) -> None:
    types = {name: column.spec.type for name, column in table.input_columns.items()}
    kinds = [name for name in types if types[name] in ("text", "choice") and name not in table.axes]
    if (name := table.spec.split_by) and name not in kinds:
        raise Refusal(f"'split_by' names '{name}', which is no text or choice outside the key.", suggest(name, kinds))
    if name and types[table.axes[-1]] != "text":
        raise Refusal("'split_by' adds to the last label of the key, which must be text.", "Add such a label.")


def _check_manifest(pack: Pack, formulas: FormulaChecker, faults: Faults) -> None:
    manifest = pack.manifest
    for name in [*manifest.headline, *manifest.credits, *filter(None, [manifest.result, manifest.total])]:
        with faults.at(name.place, "the manifest"):
            expect(formulas.type_of(find(pack, name, "", (Figure,))), "number")
    for name in manifest.credited_days:
        with faults.at(name.place, "the manifest"):
            figure = find(pack, name, "", (Figure,))
            expect(formulas.type_of(figure), "date")
            if len(manifest.credited_days) != 2 or figure.axes:
                raise Refusal(
                    "'credited_days' takes two single dates.", "Write it like [first_day, day_after_the_last]."
                )
    if manifest.monitored_years:
        with faults.at(manifest.monitored_years.place, "the manifest"):
            expect(formulas.type_of(find(pack, manifest.monitored_years, "", (Figure,))), "list")
    names = [own.name for own in pack.inputs]
    for name in (name for name in manifest.form if not any(is_under(own, [name]) for own in names)):
        faults.add(name.place, f"'form' lists '{name}', which is no input, table or group.", suggest(name, names))
    if manifest.materiality:
        with faults.at(manifest.materiality.place, "the manifest"):
            if len(find(pack, manifest.materiality, "", (Equation,)).spec.takes) != 1:
                raise Refusal("the materiality equation takes one figure.", "Let it take a year's claim.")
