"""Last time's figures, where the later report repeats them, against what was printed then."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from reporter.comparison.cells import compare_column
from reporter.comparison.dates import year_in
from reporter.comparison.labels import Label, Years
from reporter.comparison.matches import GivenMatches
from reporter.comparison.matching import align
from reporter.comparison.result import CellPair, TableComparison
from reporter.comparison.tolerance import Tolerance

# Figures for past years may rightly move, as the number who retired in 1990 and still live does.
# So unless a column is headed by its date, most of it must agree for it to count as repeated.
_MOSTLY = 0.5


def repeated_figures(
    tables: Sequence[TableComparison], years: Years, tolerance: Tolerance, given: GivenMatches
) -> list[CellPair]:
    """Every figure that is repeated. Those that differ have been restated, or miscopied."""
    if not years.gap:
        return []
    found = (
        _repeated(table, years, tolerance, given)
        for table in tables
        if table.pairs or table.row_places
    )
    return [pair for pairs in found for pair in pairs]


def _repeated(
    table: TableComparison, years: Years, tolerance: Tolerance, given: GivenMatches
) -> Iterator[CellPair]:
    assert table.old and table.new and years.old and years.new
    then, is_forward = min(years.old, years.new), years.gap > 0
    lined_up = align(table.old, table.new, replace(years, same_first=True), given)
    olds, news = lined_up.columns.old, lined_up.columns.new

    def compared(places: tuple[int, int], rows: Sequence[tuple[int, int]]) -> list[CellPair]:
        pairs = compare_column(table, rows, places, tolerance)[0]
        return [p for p in pairs if p and p.old.number is not None and p.new.number is not None]

    def if_mostly_agreed(pairs: list[CellPair]) -> list[CellPair]:
        return pairs if sum(p.differs for p in pairs) <= _MOSTLY * len(pairs) else []

    rows = sorted(lined_up.rows.pairs.items())
    past = [
        (a, b)
        for a, b in rows
        if (year := year_in(table.old.full_row_name(a)))
        and year <= then
        and year == year_in(table.new.full_row_name(b))
    ]
    for a, b in sorted(lined_up.columns.pairs.items()):
        if a in table.old.labels or a == table.old.id_column:
            continue
        if (year := olds[a].year) and year == news[b].year and year <= then:
            yield from compared((a, b), rows)
        elif len(past) > 1:
            yield from if_mostly_agreed(compared((a, b), past))
    earlier, later = (olds, news) if is_forward else (news, olds)
    if places := _last_time(earlier, later, then):
        yield from if_mostly_agreed(
            compared(places if is_forward else (places[1], places[0]), rows)
        )


def _last_time(
    earlier: Sequence[Label], later: Sequence[Label], then: int
) -> tuple[int, int] | None:
    """The earlier report's own column, and the later one's column headed "Last review"."""
    own = [n for n, label in enumerate(earlier) if label.is_this_time or label.year == then]
    last = [n for n, label in enumerate(later) if label.is_last_time and not label.year]
    return (own[0], last[0]) if len(own) == len(last) == 1 else None
