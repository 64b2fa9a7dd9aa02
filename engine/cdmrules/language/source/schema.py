"""The shape of a pack's YAML. The classes are plain, so that a cached pack opens without loading pydantic."""

from typing import Annotated, Literal, NamedTuple

from cdmrules.common.yamlfile import Text, Yaml


class Form(NamedTuple):
    """How a key is written, beyond its type."""

    key: str | None = None  # where that cannot be a name in Python
    pattern: str | None = None


FORMAT = 1
Source = Text  # text that keeps its line, for expressions and names
Unread = Yaml  # YAML that a later step reads


class Spec:
    """Holds the keys that were written. The rest are the class's defaults, which all share and none may change."""

    def __init__(self, **written: object) -> None:
        vars(self).update(written)


class Titled(Spec):
    title: str
    clause: str
    help: str = ""
    symbol: str = ""  # as the source prints it


StandIn = Literal["needed", "default"]  # another pack's definition of the same name takes its place, and must if needed


class ImportSpec(Spec):
    pack: Source
    prefix: Annotated[str, Form(key="as")] = ""
    when: Source | None = None
    replace: Annotated[dict[Source, Source], Form(key="with")] = {}
    shares: list[Source] = []
    gates: dict[Source, Source] = {}
    clauses: dict[Source, str] = {}
    cites: dict[str, str] = {}  # the importer's clause in place of each of the imported pack's


class NpvSpec(Spec):
    flows: Source
    rate: Source
    labels: list[str] = []  # that the flows have beyond the figure's own and the year


class SheetSpec(Spec):
    """A sheet of the workbook."""

    files: list[Source] = []
    figures: list[Source] = []
    packs: list[Source] = []
    only: dict[Source, list[str]] = {}
    across: list[Source] = []
    by: list[Source] = []
    without: list[str] = []
    labels: dict[str, str] = {}
    npv: dict[Source, NpvSpec] = {}


class Manifest(Spec):
    format: int
    title: str
    version: str
    source: str
    library: Literal["shared", "part"] | None = None
    checked_against_text: bool = True
    caveat: str = ""
    imports: list[ImportSpec] = []
    headline: list[Source] = []
    result: Source | None = None
    total: Source | None = None
    credits: list[Source] = []
    credited_days: list[Source] = []
    materiality: Source | None = None
    clauses: list[str] = []
    not_encoded: dict[str, str] = {}
    workbook: dict[str, SheetSpec] = {}
    monitored_years: Source | None = None  # the figure that lists the years which are no forecast
    ex_ante: Source | None = None  # for those of its inputs that do not say
    form: list[Source] = []  # the inputs and tables that nearly every case needs


class UnitSpec(Spec):
    size: Source | None = None
    offset: str = "0"
    measured_in: str = ""
    also: list[str] = []
    exact_case: bool = False
    also_exactly: list[str] = []
    loosely: list[str] = []
    currency: bool = False


Nature = Literal["design", "estimate", "past", "description"]


class MarginSpec(Spec):
    vary: list[Source] = []
    way: Literal["up", "down"] | None = None
    step: Annotated[str, Form(pattern=r"^(0\.0*[1-9]\d*|[1-9]\d*(\.\d+)?)?$")] = ""
    when: Source | None = None
    says: Source | None = None
    otherwise: Source | None = None


class MistakeSpec(Spec):
    """Another quantity that a heading may hold in place of the one that is needed, as gross for net."""

    words: list[str]
    factors: dict[str, Annotated[str, Form(pattern=r"^\d+(\.\d+)?$")]] = {}  # each way to convert it, in words


class InputSpec(Titled):
    type: Literal["number", "integer", "year", "boolean", "text", "choice", "date"] = "number"
    unit: str = ""
    min: str | None = None
    max: str | None = None
    record_max: str | None = None  # in place of `max`, for one record
    above: str | None = None
    many: bool = False
    choices: dict[str, str] | Source | None = None
    open: bool = False
    year_only: bool = False
    follows_scale: bool = False  # a bare number is in the scale of the other figures of its `any_unit`
    counted: bool = False  # years may be counted from the start, as 0 to 20
    default: Source | None = None
    default_when: Source | None = None
    optional: bool = False
    numbered: bool = False
    proper_name: bool = False
    also: list[str] = []
    suggested_by: list[str] = []  # words in a heading that make it a candidate, for the user to confirm
    mistaken_for: MistakeSpec | None = None
    or_as: str = ""
    any_unit: str = ""
    shared: bool = False
    setting: bool = False
    monitored: str = ""
    always_planned: bool = False  # in the monitoring plan even where no estimate uses it
    unit_in_words: str = ""  # for documents, where the unit depends on another input
    roll_up: Literal["sum", "mean", "first_day", "last_day", "count", "longest_step"] | None = None
    weights: list[str] = []
    interval: bool = False
    claims: Source | None = None
    total_claims: Source | None = None
    ex_ante: Source | None = None  # whether a registered design fixes it: yes, no, or a figure that says
    from_design: bool = False  # a registered design's result fills it, year by year
    from_case: dict[str, str] = {}
    nature: Nature | None = None
    margins: list[MarginSpec] | None = None


class SteadySpec(Spec):
    """How far a month may lie from the others, in multiples of the median month."""

    at_least: Annotated[str, Form(pattern=r"^(\d+(\.\d+)?)?$")] = ""
    at_most: Annotated[str, Form(pattern=r"^(\d+(\.\d+)?)?$")] = ""


class TableSpec(Titled):
    key: list[Source] = []
    columns: dict[Source, Unread]
    may_be_empty: bool = False
    ex_ante: Source | None = None  # for the columns that do not say
    may_grow: bool = False  # rows may be added to those of a registered design
    suggested_by: list[str] = []  # words in the name or the title of a sheet
    nature: Nature | None = None
    optional: bool = False
    records: Literal["periods", "events"] | None = None
    period: Literal["strict", "loose"] | None = None
    due: list[Source] = []
    output: Source | None = None  # the column that is 0 in an idle record
    split_by: Source | None = None  # the column in which rows with the same labels may differ
    parts: bool = False  # with no `period`: `during` cuts the columns that are written inside it
    steady: dict[Source, SteadySpec] = {}
    statement: Source | None = None  # the reference table of words by which a file is read as a financial statement


class ReferenceSpec(TableSpec):
    source: str
    date: str
    rows: Unread = None
    file: Source | None = None


class InterpretationSpec(Titled):
    reason: str
    choices: dict[str, str] = {}
    default: Source | None = None
    affects: list[Source] = []


class ConstantSpec(Titled):
    value: Source
    unit: str = ""


class DimensionSpec(Spec):
    title: str
    labels: Source
    stand_in: StandIn | None = None


class CaseSpec(Spec):
    when: Source | None = None
    then: Source


class CorrectsSpec(Spec):
    """On a list of errors: the lists of the inputs that they apply to, and of the days when each starts and ends."""

    inputs: Source
    starts: Source
    ends: Source


class FigureSpec(Titled):
    unit: str = ""
    per: list[Source] = []
    applies: Source | None = None
    formula: Source | None = None
    cases: list[CaseSpec] = []
    working: bool = False
    format: Annotated[str, Form(pattern=r"^(\+?,?\.\d[f%])?$")] = ""
    suspect: str = ""
    margins: list[MarginSpec] | None = None
    whole_year: bool = False
    series: bool = False
    credited: Source | None = None
    stand_in: StandIn | None = None
    corrects: CorrectsSpec | None = None


class EquationSpec(Titled):
    takes: dict[Source, str]
    stand_in: StandIn | None = None
    unit: str = ""
    formula: Source | None = None
    cases: list[CaseSpec] = []


class RuleSpec(Titled):
    gate: Source | None = None
    finding: Literal["CAR", "CL", "FAR", "note", "error"] | None = None
    audit: bool = False
    per: list[Source] = []
    applies: Source | None = None
    holds: Source
    reason: Source | None = None
    otherwise: Source | None = None
    tonnes: Source | None = None
    once_per: list[Source] = []
    advice: Source | None = None
    advice_when: Source | None = None
    margins: list[MarginSpec] | None = None  # an empty list turns the automatic ones off


class GateSpec(Titled):
    summary: Source | None = None
    applies: Source | None = None


INSERT_NAMES = (
    "^(verdict|gates|results|figures|equations|fixed|monitored|readings|findings|defaults|interpretations|"
    "margins|main_margins|obstacles|standing|software|verified|their_workbook|"
    "missing|cited|intervals|conclusion|numbered_findings|checklist|claims|main_claims|materiality|evidence|main_evidence|flow|record)$"
)


class BlockSpec(Spec):
    when: Source | None = None
    text: Source | None = None
    undecided: str = ""  # said in place of the block while its `when` is unknown
    gap: str = ""
    name: Annotated[str, Form(pattern=r"^([a-z][a-z0-9_]*)?$")] = ""  # under which a case's `texts` fill the gap
    optional: bool = False  # the gap is left out unless the case fills it
    label: str = ""  # of its row, in a section that is a box
    figures: list[Source] = []
    equations: list[Source] = []
    one_legend: bool = False  # the symbols of these equations are explained together, and only once in a document
    rules: list[Source] = []
    sections: list[Source] = []
    chart: list[Source] = []
    stacked: bool = False
    caption: str = ""
    rows: Source | None = None
    main_rows: Source | None = None
    folded: bool = False
    columns: dict[str, Source] = {}
    across: Source | None = None
    heading: Source | None = None
    cell: Source | None = None
    total: list[Source] = []
    insert: Annotated[str, Form(pattern=INSERT_NAMES)] = ""


class SectionSpec(Spec):
    title: str = ""
    when: Source | None = None
    folded: bool = False
    working_copy: bool = False  # it is left out of the final copy
    box: bool = False
    new_page: bool = False
    blocks: list[BlockSpec]


class StepSpec(Spec):
    """A step of a flow chart. It names what decides, and holds no logic of its own."""

    rules: list[Source] = []
    test: Source | None = None
    cases: Source | None = None
    chart: Source | None = None
    say: str = ""
    ask: str = ""
    asks: list[str] = []
    before: dict[int, str] = {}
    outcomes: list[str] = []
    shows: Source | list[Source] | None = None
    exit: str = ""
    folded: bool = False
    if_yes: Source | None = None
    if_no: Source | None = None
    next: Source | None = None


class FlowSpec(Spec):
    title: str
    steps: dict[Source, StepSpec]
    calculates: list[Source] = []


class DocumentSpec(Spec):
    title: str
    cover: list[Source] = []  # sections that stand before the table of contents
    sections: list[Source]
    figures_only: bool = False  # its defaults and interpretations are those under the figures, not the verdict
