"""What differs only because the valuation date, or the end of the projection, has moved."""

import re

from reporter.comparison.dates import undated, year_in
from reporter.comparison.labels import Years
from reporter.comparison.result import CellPair, Horizon, TableComparison
from reporter.comparison.sides import SideTable

_LEAST_YEARS = 5


def moved_horizon(tables: list[TableComparison], years: Years) -> Horizon | None:
    spans = [
        Horizon(old, new)
        for table in tables
        # Tables typed to check a review against hold only some of its years.
        if table.old and table.new and (table.old.is_typed == table.new.is_typed or years.gap)
        if (old := _span(table.old)) and (new := _span(table.new))
        if old[1] > (years.old or 0) and new[1] > (years.new or 0)
    ]
    usual = max(spans, key=lambda s: (spans.count(s), s.new[1] - s.new[0]), default=None)
    return usual if usual and usual.old != usual.new else None


def is_moved_date(name: str, horizon: Horizon | None, years: Years) -> bool:
    """Whether a row or a column is on one side only for that reason alone."""
    year = year_in(name.replace("_", " "))
    if year is None:
        return False
    if horizon and year >= min(horizon.old[0], horizon.new[0]):
        return not horizon.is_shared(year)
    return bool(years.gap)


def is_redated(pair: CellPair, horizon: Horizon | None, years: Years) -> bool:
    """As "Not by 2055" is when it becomes "Not by 2058"."""
    old, new = pair.old.value, pair.new.value
    if not (isinstance(old, str) and isinstance(new, str)):
        return False
    first, second = year_in(old), year_in(new)
    moves = {years.gap, horizon.new[1] - horizon.old[1] if horizon else 0} - {0}
    return bool(first and second and second - first in moves and undated(old) == undated(new))


def _span(table: SideTable) -> tuple[int, int] | None:
    texts = map(table.row_text, range(len(table.rows)))
    years = [y for text in texts if (y := year_in(text)) and not re.search(r"\w", undated(text))]
    return (min(years), max(years)) if len(years) >= _LEAST_YEARS else None
