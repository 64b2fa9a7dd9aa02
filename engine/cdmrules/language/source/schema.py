"""The shape of a pack's YAML."""

from typing import Literal, TypeVar

from pydantic import BaseModel, ConfigDict, Field, InstanceOf, SkipValidation, ValidationError

from cdmrules.common.problems import Faults, Place, suggest
from cdmrules.common.yamlfile import Map, Seq, Text, Yaml

FORMAT = 1
Source = InstanceOf[Text]  # text that keeps its line, for expressions and names
Unread = SkipValidation[Yaml]  # YAML that a later step reads


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True, arbitrary_types_allowed=True)


class Titled(Spec):
    title: str
    clause: str
    help: str = ""
    symbol: str = ""  # as the source prints it


class ImportSpec(Spec):
    pack: Source
    prefix: str = Field("", alias="as")
    when: Source | None = None
    replace: dict[Source, Source] = Field(default_factory=dict, alias="with")
    gates: dict[Source, Source] = Field(default_factory=dict)
    clauses: dict[Source, str] = Field(default_factory=dict)


class NpvSpec(Spec):
    flows: Source
    rate: Source
    labels: list[str] = Field(default_factory=list)  # that the flows have beyond the figure's own and the year


class SheetSpec(Spec):
    """A sheet of the workbook."""

    files: list[Source] = Field(default_factory=list)
    figures: list[Source] = Field(default_factory=list)
    packs: list[Source] = Field(default_factory=list)
    only: dict[Source, list[str]] = Field(default_factory=dict)
    across: list[Source] = Field(default_factory=list)
    by: list[Source] = Field(default_factory=list)
    labels: dict[str, str] = Field(default_factory=dict)
    npv: dict[Source, NpvSpec] = Field(default_factory=dict)


class Manifest(Spec):
    format: int
    title: str
    version: str
    source: str
    library: Literal["shared", "part"] | None = None
    checked_against_text: bool = True
    caveat: str = ""
    imports: list[ImportSpec] = Field(default_factory=list)
    headline: list[Source] = Field(default_factory=list)
    result: Source | None = None
    total: Source | None = None
    credits: list[Source] = Field(default_factory=list)
    credited_days: list[Source] = Field(default_factory=list)
    materiality: Source | None = None
    clauses: list[str] = Field(default_factory=list)
    not_encoded: dict[str, str] = Field(default_factory=dict)
    workbook: dict[str, SheetSpec] = Field(default_factory=dict)


class UnitSpec(Spec):
    size: Source | None = None
    offset: str = "0"
    measured_in: str = ""
    also: list[str] = Field(default_factory=list)
    exact_case: bool = False
    also_exactly: list[str] = Field(default_factory=list)
    loosely: list[str] = Field(default_factory=list)
    currency: bool = False


Nature = Literal["design", "estimate", "past"]


class MarginSpec(Spec):
    vary: list[Source] = Field(default_factory=list)
    way: Literal["up", "down"] | None = None
    step: str = Field("", pattern=r"^(0\.0*[1-9]\d*|[1-9]\d*(\.\d+)?)?$")
    when: Source | None = None
    says: Source | None = None
    otherwise: Source | None = None


class InputSpec(Titled):
    type: Literal["number", "integer", "year", "boolean", "text", "choice", "date"] = "number"
    unit: str = ""
    min: str | None = None
    max: str | None = None
    above: str | None = None
    many: bool = False
    choices: dict[str, str] | Source | None = None
    open: bool = False
    year_only: bool = False
    default: Source | None = None
    default_when: Source | None = None
    optional: bool = False
    numbered: bool = False
    proper_name: bool = False
    also: list[str] = Field(default_factory=list)
    or_as: str = ""
    any_unit: str = ""
    shared: bool = False
    setting: bool = False
    monitored: str = ""
    always_planned: bool = False  # in the monitoring plan even where no estimate uses it
    unit_in_words: str = ""  # for documents, where the unit depends on another input
    roll_up: Literal["sum", "mean", "first_day", "last_day", "count", "longest_step"] | None = None
    weights: list[str] = Field(default_factory=list)
    interval: bool = False
    claims: Source | None = None
    total_claims: Source | None = None
    from_case: dict[str, str] = Field(default_factory=dict)
    nature: Nature | None = None
    margins: list[MarginSpec] | None = None


class SteadySpec(Spec):
    """As multiples of the median month."""

    at_least: str = Field("", pattern=r"^(\d+(\.\d+)?)?$")
    at_most: str = Field("", pattern=r"^(\d+(\.\d+)?)?$")


class TableSpec(Titled):
    key: list[Source] = Field(default_factory=list)
    columns: dict[Source, Unread]
    may_be_empty: bool = False
    nature: Nature | None = None
    optional: bool = False
    records: Literal["periods", "events"] | None = None
    period: Literal["strict", "loose"] | None = None
    due: list[Source] = Field(default_factory=list)
    steady: dict[Source, SteadySpec] = Field(default_factory=dict)


class ReferenceSpec(TableSpec):
    source: str
    date: str
    rows: Unread = None
    file: Source | None = None


class InterpretationSpec(Titled):
    reason: str
    choices: dict[str, str] = Field(default_factory=dict)
    default: Source | None = None
    affects: list[Source] = Field(default_factory=list)


class ConstantSpec(Titled):
    value: Source
    unit: str = ""


class DimensionSpec(Spec):
    title: str
    labels: Source


class CaseSpec(Spec):
    when: Source | None = None
    then: Source


class FigureSpec(Titled):
    unit: str = ""
    per: list[Source] = Field(default_factory=list)
    applies: Source | None = None
    formula: Source | None = None
    cases: list[CaseSpec] = Field(default_factory=list)
    working: bool = False
    format: str = Field("", pattern=r"^(\+?,?\.\d[f%])?$")
    suspect: str = ""
    margins: list[MarginSpec] | None = None
    whole_year: bool = False
    credited: Source | None = None


class EquationSpec(Titled):
    takes: dict[Source, str]
    unit: str = ""
    formula: Source | None = None
    cases: list[CaseSpec] = Field(default_factory=list)


class RuleSpec(Titled):
    gate: Source | None = None
    finding: Literal["CAR", "CL", "FAR", "note", "error"] | None = None
    audit: bool = False
    per: list[Source] = Field(default_factory=list)
    applies: Source | None = None
    holds: Source
    reason: Source | None = None
    otherwise: Source | None = None
    tonnes: Source | None = None
    margins: list[MarginSpec] | None = None  # an empty list turns the automatic ones off


class GateSpec(Titled):
    summary: Source | None = None
    applies: Source | None = None


class BlockSpec(Spec):
    when: Source | None = None
    text: Source | None = None
    undecided: str = ""  # said in place of the block while its `when` is unknown
    gap: str = ""
    name: str = Field("", pattern=r"^([a-z][a-z0-9_]*)?$")  # under which a case's `texts` fill the gap
    figures: list[Source] = Field(default_factory=list)
    equations: list[Source] = Field(default_factory=list)
    rules: list[Source] = Field(default_factory=list)
    sections: list[Source] = Field(default_factory=list)
    chart: list[Source] = Field(default_factory=list)
    stacked: bool = False
    caption: str = ""
    rows: Source | None = None
    main_rows: Source | None = None
    folded: bool = False
    columns: dict[str, Source] = Field(default_factory=dict)
    across: Source | None = None
    heading: Source | None = None
    cell: Source | None = None
    total: list[Source] = Field(default_factory=list)
    insert: str = Field(
        "",
        pattern="^(verdict|gates|results|figures|equations|fixed|monitored|readings|findings|defaults|interpretations|"
        "margins|main_margins|obstacles|standing|"
        "missing|cited|intervals|conclusion|numbered_findings|checklist|claims|main_claims|materiality|evidence|main_evidence|flow|record)$",
    )


class SectionSpec(Spec):
    title: str = ""
    when: Source | None = None
    folded: bool = False
    blocks: list[BlockSpec]


class StepSpec(Spec):
    """A step of a flow chart. It names what decides, and holds no logic of its own."""

    rules: list[Source] = Field(default_factory=list)
    test: Source | None = None
    cases: Source | None = None
    chart: Source | None = None
    say: str = ""
    ask: str = ""
    asks: list[str] = Field(default_factory=list)
    before: dict[int, str] = Field(default_factory=dict)
    outcomes: list[str] = Field(default_factory=list)
    shows: Source | list[Source] | None = None
    exit: str = ""
    folded: bool = False
    if_yes: Source | None = None
    if_no: Source | None = None
    next: Source | None = None


class FlowSpec(Spec):
    title: str
    steps: dict[Source, StepSpec]
    calculates: list[Source] = Field(default_factory=list)


class DocumentSpec(Spec):
    title: str
    sections: list[Source]


_EXPECTED = {
    "is_instance_of": "text; put it in quotes if it starts with '[' or '{'",
    "string_type": "text; put it in quotes if it starts with '[' or '{'",
    "list_type": "a list, like [a, b]",
    "dict_type": "'name: value' entries",
    "model_type": "'name: value' entries",
    "bool_parsing": "true or false",
    "int_parsing": "a whole number",
}


Model = TypeVar("Model", bound=Spec)


def validate(model: type[Model], data: Yaml, name: str, place: Place, faults: Faults) -> Model | None:
    """The model, or None with each of its faults put down to a line."""
    try:
        return model.model_validate(data)
    except ValidationError as error:
        for detail in error.errors(include_url=False):
            where, key = _locate(data, detail["loc"], place)
            if detail["type"] == "missing":
                faults.add(where, f"{name}: '{detail['loc'][-1]}' is missing.", "Add it.")
            elif detail["input"] is None and (whole := _cut_at_comma(data, detail["loc"])):
                cause = f"{name}: inside {{...}} a comma ends a value, so '{whole}' is cut short."
                faults.add(where, cause, "Put the whole value in double quotes. In a number, write 1.5 or 1000.")
            elif detail["type"] == "extra_forbidden":
                faults.add(where, f"{name}: '{key}' is not a known key.", suggest(key, _keys_at(model, detail["loc"])))
            else:
                expected = _EXPECTED.get(detail["type"])
                remedy = f"Write {expected}." if expected else detail["msg"].replace("Input should be", "Use") + "."
                faults.add(where, f"{name}: '{key or name}' has the wrong form.", remedy)
        return None


def _locate(node: Yaml, steps: tuple[int | str, ...], place: Place) -> tuple[Place, str]:
    """The line that pydantic's path leads to, and the last key on the way."""
    key = ""
    for step in steps:
        if isinstance(node, Map) and isinstance(step, str) and step in node:
            place, key, node = next(k for k in node if k == step).place, str(step), node[step]
        elif isinstance(node, Seq) and isinstance(step, int):
            node = node[step]
            place = place if node is None else node.place
    return place, key


def _cut_at_comma(node: Yaml, steps: tuple[int | str, ...]) -> str:
    """If the path leads to a key that is really the rest of the value before it, that whole value."""
    for step in steps[:-1]:
        if isinstance(node, Map):
            node = node.get(str(step))
        elif isinstance(node, Seq) and isinstance(step, int):
            node = node[step]
    runs: list[list[Text]] = [[]]
    for key, value in node.items() if isinstance(node, Map) else ():
        if value is None and runs[-1] and (key.place == runs[-1][-1].place or not key.isidentifier()):
            runs[-1].append(key)
        else:
            runs.append([value] if isinstance(value, Text) else [])
    run = next((run for run in runs if steps and steps[-1] in run[1:]), [])
    return "".join(("," if part[:1].isdigit() else ", ") * bool(at) + part for at, part in enumerate(run))


def _keys_at(model: type[Spec], steps: tuple[int | str, ...]) -> list[str]:
    inner: dict[str, type[Spec]] = {"imports": ImportSpec, "cases": CaseSpec, "blocks": BlockSpec, "steps": StepSpec}
    inner["margins"] = MarginSpec
    inner["workbook"] = NpvSpec if "npv" in steps[2:-1] else SheetSpec
    owner = inner.get(str(steps[0]), model) if len(steps) > 1 else model
    return [field.alias or word for word, field in owner.model_fields.items()]
