"""Finding the key results, cash flows and head counts among the tables of any firm's report.

A figure is taken only if its label says plainly what it is. Where two tables have an equal claim
and disagree, neither is taken, and the author is told.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date

from reporter.comparison.conventions import with_conventions
from reporter.comparison.dates import undated, year_in
from reporter.comparison.labels import Label
from reporter.comparison.likeness import Words, without_numbers, words_of
from reporter.comparison.movements import SUMMARY_TITLE
from reporter.comparison.sides import SideCell, SideTable
from reporter.comparison.typed import transposed

LASTS = re.compile(r"(?i)throughout|never|none|lasts|(not by|after|beyond) .*")
_LEAST_YEARS = 3
_OPENING = re.compile(r"(?i)\b(jan|apr|jul|oct)\w*\.? 1\b|\b1(st)? (jan|apr|jul|oct)")
_BEST = re.compile(r"(?i)best.estimate|base(line| case| scenario)|intermediate|status quo|central")
_VARIANT = re.compile(
    r"(?i)sensitiv|pessimis|optimis|alternativ|reform|option|scenario|assuming|propos|stress"
    r"|\b(high|low)(er)?\b|\bif\b|separate|branch|actual and expected|expected and actual"
)


@dataclass(frozen=True)
class _Wording:
    """One way of naming an item: the words it needs, and the only others that it may have."""

    needs: str
    allows: str = ""

    def fits(self, words: Words) -> bool:
        needed = words_of(self.needs)
        return needed <= without_numbers(words) <= needed | words_of(f"{self.allows} total all")


_AT_THE_END = "end valuation date net value fund"
# For each item, the surest wording first.
_ASSETS = [
    _Wording("net assets", f"{_AT_THE_END} available benefits market"),
    _Wording("market value", f"{_AT_THE_END} assets"),
    _Wording("net position", f"{_AT_THE_END} fiduciary"),
    _Wording("reserve", _AT_THE_END),
    _Wording("fund balance", _AT_THE_END),
    _Wording("fund end", _AT_THE_END),
    _Wording("assets end", _AT_THE_END),
]
_RESULTS = {
    "net_assets": _ASSETS,
    "contribution_rate": [_Wording("contribution rate", "first current present combined")],
    "level_rate": [_Wording("level rate", "contribution"), _Wording("level premium")],
    "general_average_premium": [_Wording("general average premium", "over")],
    "payg_rate_early": [_Wording("pay as you go early", "rate")],
    "payg_rate_late": [_Wording("pay as you go last", "rate")],
    "depletion_year": [
        _Wording(verb, "assets reserve fund date projected first")
        for verb in ("run out", "depletion", "depleted", "exhaustion", "exhausted")
    ],
    "shortfall": [_Wording("shortfall", "surplus over present value")],
}
_PAY_AS_YOU_GO = _Wording("pay as you go", "rate")
_YEARLY = {
    "contributions": [_Wording("contributions", "income cash inflows projected expected")],
    "investment_income": [_Wording("investment income", "net"), _Wording("investment", "income")],
    "benefits": [_Wording("benefits", "expenditure payments paid cash projected expected refunds")],
    "administration": [_Wording("administration", "expenditure cash other")],
    "net_assets": _ASSETS,
    "contributors": [_Wording("contributors", "number end included valuation")],
    "pensioners": [_Wording("pensioners", "number end beneficiaries")],
}
_COUNTS = ("contributors", "pensioners")


@dataclass(frozen=True)
class Found:
    table: SideTable
    label: str
    cells: dict[int, SideCell]  # by year


@dataclass
class Findings:
    results: dict[str, Found] = field(default_factory=dict)
    years: dict[str, Found] = field(default_factory=dict)
    undecided: dict[str, list[Found]] = field(default_factory=dict)


def find_figures(tables: Sequence[SideTable], day: date, year: int) -> Findings:
    """`day` is the valuation date, and `year` the report's own for it.

    They differ where a report writes 1 January for the 31 December before.
    """
    usable = [t for t in tables if _BEST.search(t.title) or not _VARIANT.search(t.title)]
    findings, read = Findings(), list(map(with_conventions, usable))
    for name, wordings in _RESULTS.items():
        claims = [claim for t in read for claim in _result_claims(t, name, wordings, year)]
        _decide(name, claims, findings.results, findings)
    projections = [found for table in usable if (found := _by_year(table, day.year))]
    for name, wordings in _YEARLY.items():
        claims = [c for t in projections for c in _yearly_claims(t, name, wordings, day.year)]
        # A calendar year's flows belong to the scheme year that ends on the next 1 January.
        shift = int((day.month, day.day) == (1, 1))
        if not claims and name in _COUNTS:
            claims = [claim for t in read for claim in _result_claims(t, name, wordings, year)]
            shift = day.year - year
        claims = [
            (rank, replace(found, cells={y + shift: cell for y, cell in found.cells.items()}))
            for rank, found in claims
        ]
        _decide(name, claims, findings.years, findings)
    return findings


# A figure that may be the item, after how good its claim is: the lower, the better.
_Claim = tuple[tuple[int, ...], Found]


def _decide(name: str, claims: list[_Claim], into: dict[str, Found], findings: Findings) -> None:
    best = [found for rank, found in claims if rank == min(rank for rank, _ in claims)]
    if not all(_agree(best[0], other) for other in best[1:]):
        findings.undecided[name] = best
    elif best:
        into[name] = best[0]


def _agree(one: Found, other: Found) -> bool:
    pairs = ((cell, other.cells[year]) for year, cell in one.cells.items() if year in other.cells)
    return all(
        abs((a.figure or 0) - (b.figure or 0)) <= max(a.precision, b.precision) for a, b in pairs
    )


def _result_claims(
    table: SideTable, name: str, wordings: list[_Wording], year: int
) -> Iterator[_Claim]:
    column = _own_column(table, year)
    if column is None:
        return
    is_summary = bool(SUMMARY_TITLE.search(table.title))
    rows = range(len(table.rows))
    # Our own report names the two pay-as-you-go rates by their years.
    periods = [r for r in rows if _PAY_AS_YOU_GO.fits(words_of(table.row_text(r)))]
    by_period = dict(zip(periods, ("payg_rate_early", "payg_rate_late"), strict=False))
    for row in rows:
        cell, label = table.rows[row][column], table.row_text(row)
        words = words_of(table.full_row_name(row) if name in _COUNTS else label)
        fits = [rank for rank, wording in enumerate(wordings) if wording.fits(words)]
        if is_summary and len(periods) == 2 and by_period.get(row) == name:
            fits = [0]
        is_misdated = name == "net_assets" and year_in(label) not in (None, year)
        # Outside the summary, a contribution rate may be anyone's, or only a proposal.
        is_unsure = (row, column) in table.doubtful or (
            name == "contribution_rate" and not is_summary
        )
        if fits and _is_of_kind(cell, name) and not (is_misdated or is_unsure):
            yield (not is_summary, fits[0]), Found(table, table.telling_labels()[row], {year: cell})


def _own_column(table: SideTable, year: int) -> int | None:
    """The column that holds this valuation's figures, in a table of items and values."""
    places = [c for c in range(len(table.columns)) if c not in table.labels]
    labels = {c: Label(table.columns[c].label, ()) for c in places}
    own = [c for c, label in labels.items() if label.is_this_time or label.year == year]
    if not own and len(places) == 1 and labels[places[0]].year is None:
        own = places if year_in(table.title) in (None, year) else []
    return own[0] if len(own) == 1 else None


def _is_of_kind(cell: SideCell, name: str) -> bool:
    if name == "depletion_year":
        return bool(LASTS.fullmatch(cell.text)) or 1900 < (cell.number or 0) < 2300
    if cell.number is None or (name in _COUNTS and cell.unit.kind == "money"):
        return False
    return (cell.factor == 0.01) == name.endswith(("rate", "premium", "early", "late"))


def _by_year(table: SideTable, year: int) -> SideTable | None:
    """The table with its years down the side, if it projects beyond the valuation."""
    for turned in (table, transposed(table)):
        if sum(y > year for y in _row_years(turned).values()) >= _LEAST_YEARS:
            return with_conventions(turned)
    return None


def _row_years(table: SideTable) -> dict[int, int]:
    texts = {row: table.row_text(row) for row in range(len(table.rows))}
    years = {r: y for r, t in texts.items() if (y := year_in(t)) and not words_of(undated(t))}
    return years if len(set(years.values())) == len(years) else {}


def _yearly_claims(
    table: SideTable, name: str, wordings: list[_Wording], year: int
) -> Iterator[_Claim]:
    headings = [words_of(column.label) for column in table.columns]
    # The table that has most of the items is the cash flow itself.
    items = sum(any(w.fits(h) for w in ways for h in headings) for ways in _YEARLY.values())
    for place, column in enumerate(table.columns):
        fits = [rank for rank, wording in enumerate(wordings) if wording.fits(headings[place])]
        if _OPENING.search(column.label):
            continue
        cells = {
            at: table.rows[row][place]
            for row, at in _row_years(table).items()
            if at >= year and (row, place) not in table.doubtful
            if _is_of_kind(table.rows[row][place], name)
        }
        if fits and max(cells, default=0) > year and place not in table.labels:
            rank = (not _BEST.search(table.title), -items, fits[0])
            yield rank, Found(table, column.label, cells)
