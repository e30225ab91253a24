"""What the chapters of a national insurance review have in common."""

from collections.abc import Sequence

import numpy as np

from reporter.arrays import Floats, Ints, ratio
from reporter.report import formats
from reporter.report.table import MONEY, YEAR, Cell, Column, Table, Unit
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.exhibits.cash_flows import printed_years, yearly_rows
from reporter.scheme.exhibits.wording import moves
from reporter.scheme.financing.discounting import present_value
from reporter.social_insurance.engine import InsuranceValuation
from reporter.social_insurance.projection.scheme import Projection

BRANCH_TITLES = {
    "long_term": "Long-term",
    "short_term": "Short-term",
    "employment_injury": "Employment injury",
}
CENTS = Unit("money", 2)
FINE_RATE = Unit("rate", 2)
FINE_POINTS = Unit("points", 2)


def projection_of(valuation: InsuranceValuation) -> Projection:
    return valuation.flows.projection


def money_unit(*amounts: Floats | float) -> Unit:
    """Whole millions for a large scheme, and smaller units for a small one."""
    largest = max(float(np.abs(each).max()) for each in amounts)
    return Unit("money", 0 if largest >= 1e9 else 1, 1_000_000) if largest >= 1e7 else MONEY


def or_blank(top: Floats, bottom: Floats) -> Floats:
    """top / bottom, and NaN, which prints as a dash, where bottom is 0."""
    return np.where(bottom > 0, ratio(top, bottom), np.nan)


def premium(valuation: Valuation, amounts: Floats) -> float:
    """The level share of insurable earnings that would meet these payments."""
    earned = valuation.indicators.pv_earnings
    return present_value(amounts, valuation.flows.discount_rate) / earned if earned else 0.0


def decades(years: Ints) -> list[Cell]:
    return [*years[:-1:10].tolist(), int(years[-1])]


def yearly_table(
    table_id: str,
    title: str,
    years: Ints,
    series: Sequence[tuple[Column, Floats]],
    note: str = "",
    printed: Sequence[Cell] | None = None,
) -> Table:
    return Table(
        id=table_id,
        title=title,
        columns=[Column("year", "Year", YEAR), *(column for column, _ in series)],
        rows=yearly_rows(years, *(values for _, values in series)),
        note=note,
        printed=printed_years(years) if printed is None else printed,
    )


def trend(values: Floats, unit: str = "number", plural: bool = False) -> str:
    """'rises from 4.3 to 5.1', from the first and the last value that is known."""
    first, last = values[~np.isnan(values)][[0, -1]].tolist()
    texts = [
        formats.percent(x) if unit == "percent" else formats.number(x, 1 if unit == "number" else 0)
        for x in (first, last)
    ]
    return moves(texts[0], texts[1], last > first, plural)
