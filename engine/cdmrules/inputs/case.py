"""A case as typed values, each of which knows where it came from."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Protocol, TypeAlias, TypedDict

from cdmrules.common.problems import InputError, Place, fault
from cdmrules.common.text import Number, exact
from cdmrules.common.yamlfile import Map, Text, Yaml
from cdmrules.inputs.layout.account import Account
from cdmrules.inputs.questions import Choice, Question
from cdmrules.language.days import JANUARY, Days, YearStart
from cdmrules.language.pack import Pack
from cdmrules.language.values import Cell, Key, Label, Single

if TYPE_CHECKING:
    from cdmrules.inputs.calculations.book import Book

Period = tuple[date, date]  # both days included
Given: TypeAlias = Single | tuple[Single, ...]  # what a case can say of an input


class Spread(NamedTuple):
    """The records behind a yearly mean."""

    records: int
    mean: float
    deviation: float

    def times(self, factor: float) -> "Spread":
        return Spread(self.records, self.mean * factor, self.deviation * abs(factor))


class Unmeasured(NamedTuple):
    """A record that is an estimate."""

    days: Days
    reason: str  # empty unless the case declares it as a substitute
    place: Place


class Dated(Protocol):
    """The dated records behind a year's row."""

    stretches: list[Days]  # the days that they cover

    @property
    def months(self) -> set[date]:
        """The first day of each month that has a record."""

    @property
    def unmeasured(self) -> list[Unmeasured]: ...

    def straddle(self, day: date) -> bool:
        """Whether one record covers both this day and the one before."""

    def end_before(self, day: date) -> date | None:
        """The day after the last record that ends before this one."""

    def by_month(self, column: str) -> dict[date, float]:
        """Under each month's first day: the column's mean, its sum for a day, or the count of records."""

    def part_of(self, column: str, days: Days) -> Number | None:
        """A column's sum or mean over some days, as a multiple of the year's. None if the records do not say."""


@dataclass(eq=False, slots=True)
class Datum:
    value: Given | None  # None where a linked case stands for it
    place: Place
    rounding: Number | Callable[[], Number] = 0  # half a unit of the last digit written
    source: str = ""
    uncertainty: Number | None = None
    items: tuple["Datum", ...] = ()
    basis: str = ""  # how records were rolled up
    spread: Callable[[], Spread] | None = None
    scatter: Callable[[], float] | None = None  # the standard deviation that the rounding of many records leaves
    linked: "Case | None" = None
    dated: Dated | None = None  # on the year of a row that was rolled up
    unsplit: Label = None  # on the last label of a row that `split_by` has added to: the label as it was written

    @property
    def half_digit(self) -> Number:
        if callable(self.rounding):
            self.rounding = self.rounding()
        return self.rounding

    def times(self, factor: Number) -> "Datum":
        """The number or the list multiplied, with its rounding and the spread of its records."""
        spread, scatter, size = self.spread, self.scatter, max(factor, -factor)
        items = tuple(item.times(factor) for item in self.items)
        return replace(
            self,
            value=tuple(item.number for item in items)
            if isinstance(self.value, tuple)
            else exact(self.number * factor),
            items=items,
            rounding=lambda: self.half_digit * size,
            spread=spread and (lambda: spread().times(float(factor))),
            scatter=scatter and (lambda: scatter() * float(size)),
        )

    @property
    def number(self) -> Number:
        """The value of an input that is known to be one number."""
        assert isinstance(self.value, int | Fraction), f"{self.value!r} is not a number"
        return self.value

    @property
    def single(self) -> Single:
        """The value of an input that is known to be one value, as an item of a list is."""
        assert self.value is not None and not isinstance(self.value, tuple), f"{self.value!r} is not a single value"
        return self.value

    @property
    def label(self) -> Label:
        """The value of a column of a table's key."""
        assert not isinstance(self.value, tuple), "a list labels no row"
        return self.value


Record = dict[str, Datum]
Rows = dict[Key, Record]


class Note(NamedTuple):
    """Something noticed while reading, which becomes a finding."""

    kind: str
    rule: str
    message: str
    question: Question | None = None
    advice: str = ""  # follows the message, and is no part of the finding's name


_KEEPS_OPEN = re.compile(
    r"^open\b|\b(remains|stays|still|kept|is) open\b|\bnot (yet |be )?(closed|resolved|accepted)\b", re.I
)


class Response(NamedTuple):
    """A user's explanation of a finding."""

    finding: str
    text: str
    source: str
    place: Place
    assessment: str = ""  # the auditor's, which only the audit reports show
    conclusion: str = ""

    @property
    def keeps_open(self) -> bool:
        """Whether the auditor's conclusion plainly says that the response is not enough."""
        return bool(_KEEPS_OPEN.search(self.conclusion))


class AuditorsFinding(NamedTuple):
    """One that the auditor raised, with what has been said to it. `said.finding` is its id."""

    kind: str
    text: str
    said: Response
    is_closed: bool


class Correction(NamedTuple):
    """An instrument's readings are multiplied by a factor on some days."""

    instrument: str
    column: str  # its full name
    rows: frozenset[Key]  # their labels as written, without the year
    days: Days
    factor: Number


class Passage(NamedTuple):
    """An author's Markdown, for a gap in a document."""

    text: str
    place: Place  # where the text starts
    named_at: Place  # of its key in the case


@dataclass
class Claim:
    """A figure or a decision as a document states it. Labels left out are summed over."""

    name: str
    labels: dict[str, Label]
    datum: Datum


class Conventions(TypedDict, total=False):
    """What is stated under `reading:`, and no more, so that a file's own can be laid over the case's."""

    decimal: str  # '.' or ','
    dates: bool  # whether the day comes first
    encoding: str
    totals: frozenset[str]  # labels, folded, of rows that are totals
    not_totals: frozenset[str]
    unit_words: dict[str, str]  # what words such as MT mean, under the word in lower case
    fiscal_year: int  # its first month, or 0 where the case keeps none
    fiscal_label: str  # whether the year of its 'start' or its 'end' names it
    year_starts: YearStart  # the case's own key, which decides what a year in any of its files means


class Measure(NamedTuple):
    """How the inputs that share a unit of the user's choice have been written so far."""

    unit: str = ""
    has_bare: bool = False
    converted: str = ""  # a unit of another size


@dataclass(eq=False)
class Case:
    pack: Pack
    name: str
    path: Path
    values: dict[str, Datum] = field(default_factory=dict)
    tables: dict[str, Rows] = field(default_factory=dict)
    claims: list[Claim] = field(default_factory=list)
    scenarios: dict[str, Map | None] = field(default_factory=dict)  # the settings of each, not yet applied
    exact: list[str] = field(default_factory=list)
    conventions: Conventions = field(default_factory=Conventions)
    measures: dict[str, Measure] = field(default_factory=dict)
    period: Period | None = None
    before_period: Callable[[], "Case | None"] | None = None  # the same case, with the records that come earlier
    without_period: Callable[[], "Case | None"] | None = None  # and with all its records
    as_read: "Case | None" = None  # itself, in a copy too
    corrections: tuple[Correction, ...] = ()
    with_corrections: Callable[[tuple[Correction, ...]], "Case"] | None = None
    design_file: Path | None = None  # that it names under `registered`
    registered: "Case | None" = None  # the design, once an audit has opened it
    calculation: "Book | None" = None  # a workbook that claims the results
    claimed_cells: dict[str, str] = field(default_factory=dict)  # the figure that each of some of its cells is
    auditors_findings: tuple[AuditorsFinding, ...] = ()
    extended: list[Path] = field(default_factory=list)  # the cases that it starts from
    read_again: "Callable[[Iterable[Choice]], Attempt] | None" = None  # to try some answers
    notes: list[Note] = field(default_factory=list)
    responses: tuple[Response, ...] = ()
    texts: dict[str, Passage] = field(default_factory=dict)  # replaced whole, never edited
    files: list[Path] = field(default_factory=list)
    accounts: list[Account] = field(default_factory=list)  # how each table file was read
    parents: tuple[Path, ...] = ()  # the cases that name this one

    @property
    def year_start(self) -> YearStart:
        return self.conventions.get("year_starts", JANUARY)

    def share_in_period(self, year: int) -> Fraction:
        return self.year_start.share_of(year, Days.between(*self.period)) if self.period else Fraction(1)

    def copy(self) -> "Case":
        """Records are shared, so a change replaces a record and never edits it."""
        tables = {name: dict(rows) for name, rows in self.tables.items()}
        return replace(
            self,
            values=dict(self.values),
            tables=tables,
            measures=dict(self.measures),
            claims=self.claims[:],
            notes=self.notes[:],
            files=self.files[:],
            accounts=self.accounts[:],
        )

    def datum(self, cell: Cell) -> Datum | None:
        name, key = cell
        if table := self.pack.table_of(name):
            return self.tables.get(table, {}).get(key, {}).get(self.pack[name].short_name)
        return self.values.get(name)

    def put(self, cell: Cell, datum: Datum | None) -> None:
        holder, (name, key) = self.values, cell
        if table := self.pack.table_of(name):
            rows = self.tables.setdefault(table, {})
            holder = rows[key] = dict(rows.get(key, {}))
            name = self.pack[name].short_name
        if datum is None:
            holder.pop(name, None)
        else:
            holder[name] = datum

    def data(self) -> Iterator[tuple[Cell, Datum]]:
        """Every value but the labels of rows."""
        for name, datum in self.values.items():
            yield (name, ()), datum
        for table, rows in self.tables.items():
            axes = self.pack[table].axes
            for key, record in rows.items():
                yield from (((f"{table}.{name}", key), datum) for name, datum in record.items() if name not in axes)

    def file_named(self, written: Yaml, place: Place) -> Path:
        """A file is named from the folder of the case that names it."""
        if not isinstance(written, Text):
            raise fault(place, "the name of a file is needed here.", "Write it like: file: monitoring.csv")
        holder = next((path for path in self.extended if str(path) == written.place.file), self.path)
        return holder.parent / written.replace("\\", "/")

    def note(self, kind: str, rule: str, message: str) -> None:
        if Note(kind, rule, message) not in self.notes:
            self.notes.append(Note(kind, rule, message))

    def ask(self, question: Question, rule: str = "question", message: str = "") -> None:
        """A response names a finding by its message, so one that was once worded otherwise gives that wording."""
        if all(question.name != own.name for own in self.questions):
            self.notes.append(Note("CL", rule, message or f"{question.place.short}: {question.text}", question))

    @property
    def questions(self) -> list[Question]:
        return list({note.question.name: note.question for note in reversed(self.notes) if note.question}.values())[
            ::-1
        ]


class Attempt(NamedTuple):
    """A case as far as it could be read. Its questions are there even if it was refused."""

    case: Case
    refusal: InputError | None
