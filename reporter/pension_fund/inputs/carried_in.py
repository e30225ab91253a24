"""`review.carried_in`: what a funding valuation takes over from the one before."""

from typing import Annotated

from pydantic import Field

from reporter.errors import Problems
from reporter.inputs.folder import Folder
from reporter.inputs.schema import Growth, Money, Quantity, Section, Whole, single
from reporter.inputs.tables.columns import Column, DataTable
from reporter.inputs.tables.reader import read_table
from reporter.inputs.tables.source import TableSource

_GAIN = Quantity("money", -1e15, 1e15)
PAYMENTS = {"level": ("level dollar", "level amount"), "share-of-pay": ("level percent of pay",)}
PERIODS: dict[str, tuple[str, ...]] = {"closed": (), "open": ()}
FIXED_PAYMENTS = ("payment", "next_payment")

LAYER_COLUMNS = (
    Column("established", "year", aliases=("year established",)),
    Column("cause", "text", optional=True, aliases=("description",)),
    Column("balance", aliases=("outstanding balance",)),
    Column("years_left", "integer", blanks=True, aliases=("years remaining", "remaining years")),
    *(Column(name, optional=True) for name in FIXED_PAYMENTS),
    Column("payments", "choice", optional=True, choices=PAYMENTS),
    Column("period", "choice", optional=True, choices=PERIODS),
)


class CarriedIn(Section):
    """`reporter next` writes all of this."""

    layers: TableSource | None = Field(
        default=None,
        title="Amortisation layers",
        description="Columns established, balance (at this valuation date) and years_left; "
        "optionally cause, payment, next_payment, payments and period.",
    )
    assumed_return: Growth | None = Field(
        default=None,
        title="Return assumed until now",
        description="The last valuation's discount rate, such as 6.8%. Unless given, the rate "
        "that basis.yaml has for the years before the valuation date.",
    )
    smoothed_assets: dict[Whole, Money] = Field(
        default_factory=dict,
        max_length=1,
        title="Smoothed assets",
        description="For `expected-value` smoothing: the last value known, by its year, such as "
        "{2024: 41200000}. It is rolled on through the accounts.",
    )
    investment_gains: dict[Whole, Annotated[float, _GAIN, single(_GAIN)]] = Field(
        default_factory=dict,
        title="Past investment gains",
        description="For `phased` smoothing: each year's whole gain over the assumed return, a "
        "loss being negative. A year that is left out is worked out from the accounts.",
    )


def read_layers(folder: Folder, source: TableSource, year: int) -> DataTable:
    """`year` is that of the valuation."""
    return folder.once(("layers", repr(source), year), lambda: _read(folder, source, year))


def _read(folder: Folder, source: TableSource, year: int) -> DataTable:
    table, problems = read_table(folder, source, LAYER_COLUMNS), Problems()
    for row in range(len(table)):
        established, is_blank = table["established"][row], table.empty["years_left"][row]
        if established > year:
            message = f"{established} is after the valuation date."
            problems.append(table.problem(row, "established", message, "Correct the year."))
        if is_blank and established != year:
            remedy = "Give the number of yearly payments left, counting the coming year's."
            problems.append(table.problem(row, "years_left", "The cell is empty.", remedy))
        elif not is_blank and not 1 <= table["years_left"][row] <= 100:
            message = f"{table['years_left'][row]} is out of range."
            remedy = "Give from 1 to 100 years, or remove a layer that has been paid off."
            problems.append(table.problem(row, "years_left", message, remedy))
    problems.raise_any()
    return table
