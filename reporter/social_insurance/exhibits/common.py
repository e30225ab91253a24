"""What the chapters of a national insurance review have in common."""

from collections.abc import Callable, Iterable, Sequence
from datetime import date

import numpy as np

from reporter.arrays import Floats, Ints, ratio
from reporter.inputs.review import BEST_ESTIMATE
from reporter.report import formats
from reporter.report.table import MONEY, YEAR, Cell, Column, Row, Table, Unit
from reporter.scheme.exhibits.cash_flows import printed_years
from reporter.scheme.financing.discounting import present_value
from reporter.social_insurance.engine import InsuranceValuation, InsuranceValuations

BRANCH_TITLES = {
    "long_term": "Long-term",
    "short_term": "Short-term",
    "employment_injury": "Employment injury",
}
PEOPLE = ("Men", "Women")
ENDS = {"first": 0, "last": -1}  # the years whose figures are named, and their positions
MOST_YEARS = 6  # of the past, in one table
CENTS = Unit("money", 2)
SHARE = Unit("rate")
FINE_RATE = Unit("rate", 2)
FINE_POINTS = Unit("points", 2)

Measure = tuple[Column, Floats]  # a column and its values, in which NaN prints as a dash


def money_unit(*amounts: Floats | float) -> Unit:
    """Whole millions for a large scheme, and smaller units for a small one."""
    largest = max(float(np.abs(each).max()) for each in amounts)
    return Unit("money", 0 if largest >= 1e9 else 1, 1_000_000) if largest >= 1e7 else MONEY


def or_blank(top: Floats, bottom: Floats) -> Floats:
    """top / bottom, and NaN, which prints as a dash, where bottom is 0."""
    return np.where(bottom > 0, ratio(top, bottom), np.nan)


def premium(valuation: InsuranceValuation, amounts: Floats) -> float:
    """The level share of insurable earnings that would meet these payments."""
    earned = valuation.indicators.pv_earnings
    return present_value(amounts, valuation.flows.discount_rate) / earned if earned else 0.0


def label_of(valuations: InsuranceValuations, name: str) -> str:
    spec = valuations[BEST_ESTIMATE].review.scenarios.scenarios.get(name)
    return (spec.label or spec.title) if spec else "Best estimate"


def first_and_last(values: Floats, figure: Callable[[float], float]) -> dict[str, float]:
    """For a caption: the first and the last value that is known, as `start` and `end`."""
    known = values[~np.isnan(values)]
    return {"start": figure(known[0]), "end": figure(known[-1])}


def decades(years: Ints) -> list[Cell]:
    return [*years[:-1:10].tolist(), int(years[-1])]


def early_years_and_decades(years: Ints) -> list[Cell]:
    return [*years[:5].tolist(), *years[9::10].tolist(), int(years[-1])]


def year_columns(
    years: Iterable[int], valuation_date: date, unit: Unit, group: str = "", adds: bool = False
) -> list[Column]:
    return [
        Column(str(year), formats.scheme_year(year, valuation_date), unit, group, adds=adds)
        for year in years
    ]


def table_by(
    table_id: str,
    first: Column,
    labels: Iterable[Cell],
    measures: Sequence[Measure],
    printed: Sequence[Cell] | None = None,
    caption: str = "",
    **facts: object,
) -> Table:
    """A row for each label, and a column for each measure."""
    lines = zip(labels, *(values.tolist() for _, values in measures), strict=True)
    return Table(
        id=table_id,
        columns=[first, *(column for column, _ in measures)],
        rows=[Row([None if cell != cell else cell for cell in line]) for line in lines],
        printed=printed,
        caption=caption,
        facts=facts,
    )


def yearly_table(
    table_id: str,
    years: Ints,
    measures: Sequence[Measure],
    printed: Sequence[Cell] | None = None,
    caption: str = "",
    **facts: object,
) -> Table:
    first, printed = Column("year", "Year", YEAR), printed or printed_years(years)
    return table_by(table_id, first, years.tolist(), measures, printed, caption, **facts)
