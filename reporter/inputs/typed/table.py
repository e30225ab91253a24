"""A typed table, once it has been read."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from reporter.errors import Problem


@dataclass(frozen=True)
class TypedCell:
    """`7.8` under "Benefits ($m)" has the value 7,800,000 and the precision 50,000."""

    text: str
    number: float | None = None  # as written, before any scale
    digits: int | None = None  # decimals that it was printed to; None if it is unrounded
    factor: float | None = None  # 1e6 for millions, 0.01 for per cent; None if nothing says
    is_year: bool = False  # written like 2027-28, and so certainly one
    is_nil: bool = False  # a dash or the like, which print uses for both zero and nothing

    @property
    def value(self) -> float | str | None:
        """In whole currency units, with a rate as a fraction and 2027-28 as 2028."""
        if self.number is None:
            return None if self.is_nil else self.text or None
        return self.figure

    @property
    def figure(self) -> float | None:
        """The value, if it is a number."""
        if self.number is None or self.factor in (None, 1):
            return self.number
        return float(Decimal(repr(self.number)) * Decimal(repr(self.factor)))

    @property
    def precision(self) -> float:
        """The furthest that the true value can be from this one: half its last digit."""
        return 0.0 if self.digits is None else 0.5 * 10.0**-self.digits * (self.factor or 1)


@dataclass(frozen=True)
class Heading:
    key: str  # `net_assets` for "Net assets ($m)" or `net_assets_millions`
    label: str
    names: tuple[str, ...] = ()  # what else it may be called, the most telling first


@dataclass(frozen=True)
class TypedTable:
    id: str  # `cash-flow` for cash_flow.csv, or for a sheet named "Cash flow"
    title: str
    file: str  # with its sheet, as messages name it
    columns: Sequence[Heading]
    rows: Sequence[Sequence[TypedCell]]
    lines: Sequence[int]  # where each row is in the file
    key_columns: int = 1
    # A scale given above the table, as in "($ millions)". It is not applied to the cells, since
    # only the caller knows which of them are amounts.
    factor: float | None = None
    skipped: Sequence[str] = ()  # lines without figures: headings and notes
    parents: Mapping[int, Sequence[str]] = field(default_factory=dict)  # the headings over a row
    page: int | None = None  # of the report, where an index gives it


@dataclass
class TypedTables:
    tables: dict[str, TypedTable] = field(default_factory=dict)  # by id
    unreadable: list[tuple[str, Problem]] = field(default_factory=list)  # with each table's id
    notes: list[str] = field(default_factory=list)
