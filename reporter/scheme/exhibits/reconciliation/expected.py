"""What happened between the reviews, against what the last one expected."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Literal

import numpy as np

from reporter.inputs.tables.columns import DataTable
from reporter.report.chart import LineChart, Mark, Series
from reporter.report.figures import Amount, Count, Percent, Year
from reporter.report.report import Report
from reporter.report.table import COUNT, MILLIONS, MONEY, RATE, Column, Row, Table, Unit
from reporter.scheme.analysis.reconciliation.assets import AssetGains, is_granted_apart
from reporter.scheme.analysis.reconciliation.counts import actual_counts
from reporter.scheme.analysis.reconciliation.printed import AMOUNTS, COUNTS
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.exhibits.accounts import OCCASIONAL_LABELS, yearly_lines
from reporter.scheme.exhibits.reconciliation.last_review import LastReview
from reporter.scheme.exhibits.wording import Figures, Words

Yearly = dict[str, dict[int, float]]  # by item, then year

_FLOWS = {
    "contributions": "Contributions",
    "investment_income": "Investment income",
    "benefits": "Benefits",
    "administration": "Administration",
    **OCCASIONAL_LABELS,
}
_LEVELS = {
    "return": "Return on assets",
    "net_assets": "Net assets at the year's end",
    "contributors": "Contributors",
    "pensioners": "Pensioners",
}
_AMOUNTS = (*AMOUNTS, *OCCASIONAL_LABELS)
_GAINS = {
    "investment": "Investment return",
    "contributions": "Contributions",
    "benefits": "Benefits",
    "administration": "Administration",
    **OCCASIONAL_LABELS,
    "unexplained": "Not explained by the accounts",
}


def add(report: Report, best: Valuation, last: LastReview, accounts: DataTable) -> Figures | None:
    """Adds `expected-and-actual`, `numbers-compared`, `asset-gains` and `assets-compared`.

    Returns each item's `expected`, `actual` and `difference`, over all the years or at their end.
    """
    walked, printed, opening = last.walk, last.printed, last.results.get("net_assets")
    years = list(range(last.valuation_date.year + 1, int(best.flows.years[0])))
    actual = _actual(accounts) | actual_counts(best)
    expected = _projected(walked.expected) if walked else printed.years.copy() if printed else {}
    if "benefits" in expected:
        expected |= _occasional(actual, years, walked.expected if walked else None, expected)
    if opening is not None:
        expected["net_assets"] = {years[0] - 1: opening} | expected.get("net_assets", {})
    if not walked:
        expected["return"] = _returns(expected, {})
    items = {
        name: known
        for name in (*_FLOWS, *_LEVELS)
        if (known := [y for y in years if y in expected.get(name, {}) and y in actual[name]])
    }
    if not items:
        return None
    report.add(*_tables(items, years, expected, actual, Words.of(report.source)))
    if "net_assets" in items:
        report.add(_chart(best, years[0] - 1, expected["net_assets"], actual["net_assets"]))
    figures = {name: _summary(name, known, expected, actual) for name, known in items.items()}
    gains = _add_gains(report, walked.gains) if walked else None
    is_whole = all(items[name] == years for name in items.keys() & _FLOWS.keys())
    for name in figures.keys() & {"net_assets", "contributors", "pensioners"}:
        if items[name][-1] != years[-1]:
            del figures[name]
    return {**dict.fromkeys(_FLOWS | _LEVELS), **figures, "gains": gains, "is_whole": is_whole}


def _projected(last: Valuation) -> Yearly:
    flows, fund = last.flows, last.fund
    series = {
        "contributions": flows.all_contributions,
        "investment_income": fund.investment_income,
        "benefits": flows.benefits,
        "administration": flows.administration,
        "return": flows.investment_return,
        "net_assets": fund.net_assets,
        "contributors": flows.contributors,
        "pensioners": flows.pensioners,
    }
    years = flows.years.tolist()
    return {name: dict(zip(years, values.tolist(), strict=True)) for name, values in series.items()}


def _occasional(actual: Yearly, years: list[int], last: Valuation | None, usual: Yearly) -> Yearly:
    """No projection allows for these, unless as special contributions."""
    lines = {name: np.array([actual[name].get(y, 0) for y in years]) for name in OCCASIONAL_LABELS}
    found = {name: dict.fromkeys(years, 0.0) for name, amounts in lines.items() if amounts.any()}
    if last and is_granted_apart(lines["government_grant"]):
        promised = dict(
            zip(years, last.flows.special.yearly(len(last.flows.years)).tolist(), strict=False)
        )
        on_pay = {y: amount - promised.get(y, 0) for y, amount in usual["contributions"].items()}
        found |= {"government_grant": promised, "contributions": on_pay}
    return found


def _actual(accounts: DataTable) -> Yearly:
    years, lines = accounts["year"].tolist(), yearly_lines(accounts)
    found = {name: dict(zip(years, lines[name].tolist(), strict=True)) for name in _AMOUNTS}
    return found | {"return": _returns(found, {years[0] - 1: float(lines["opening"][0])})}


def _returns(figures: Yearly, opening: dict[int, float]) -> dict[int, float]:
    """2I / (A + B − I), for income I and assets A and B at the two ends of the year."""
    assets = opening | figures.get("net_assets", {})
    return {
        year: 2 * earned / base
        for year, earned in figures.get("investment_income", {}).items()
        if {year - 1, year} <= assets.keys()
        and (base := assets[year - 1] + assets[year] - earned) > 0
    }


def _over(name: str, known: list[int], figures: Yearly) -> float:
    """A flow's total, the return's yearly average, or else the last year's figure."""
    values = np.array([figures[name][year] for year in known])
    if name == "return":
        return float(np.prod(1 + values.clip(-1)) ** (1 / len(values)) - 1)
    return float(values.sum() if name in _FLOWS else values[-1])


def _summary(name: str, known: list[int], expected: Yearly, actual: Yearly) -> Figures:
    kind = Amount if name in _AMOUNTS else Percent if name == "return" else Count
    was, now = (_over(name, known, side) for side in (expected, actual))
    return {
        "expected": kind(was),
        "actual": kind(now),
        "difference": _rough(now - was) if kind is Amount else kind(now - was),
        "share": Percent((now - was) / abs(was)) if was else None,
    }


def _rough(amount: float) -> Amount:
    """Three significant figures, since a difference is no more precise than its parts."""
    return Amount(f"{amount:.3g}" if abs(amount) < 1e6 else amount)


def _money_unit(largest: float) -> Unit:
    """Fine enough to show the differences between amounts."""
    if largest < 1e6:
        return MONEY
    return Unit("money", 2 if largest < 1e8 else 1 if largest < 1e10 else 0, 1_000_000)


def _tables(
    items: dict[str, list[int]], years: list[int], expected: Yearly, actual: Yearly, words: Words
) -> Iterator[Table]:
    amounts = [abs(actual[n][y]) for n in items.keys() & set(_AMOUNTS) for y in items[n]]
    money = _money_unit(max(amounts, default=0))

    def rows(name: str) -> Iterator[Row]:
        lines: dict[str, list[float | None]] = {}
        for side, figures in (("expected", expected), ("actual", actual)):
            lines[side] = [figures[name].get(year) for year in years]
            if name not in COUNTS:
                lines[side] += [None if name == "net_assets" else _over(name, items[name], figures)]
        if name in OCCASIONAL_LABELS and not any(lines["expected"]):
            yield Row([_FLOWS[name], *lines["actual"]], unit=money, key=f"{name}.actual")
            return
        if name in _AMOUNTS:
            pairs = zip(*lines.values(), strict=True)
            lines["difference"] = [None if e is None or a is None else a - e for e, a in pairs]
        unit = money if name in _AMOUNTS else RATE if name == "return" else None
        yield Row([(_FLOWS | _LEVELS)[name]], "heading")
        for side, values in lines.items():
            yield Row([side.capitalize(), *values], unit=unit, key=f"{name}.{side}")

    def columns(unit: Unit) -> list[Column]:
        return [Column("item", ""), *(Column(str(y), words.year(y), unit) for y in years)]

    def body(names: list[str]) -> Iterator[Row]:
        """Lines that were not expected at all share one heading."""
        unforeseen = [n for n in names if n in OCCASIONAL_LABELS and not any(expected[n].values())]
        yield from (
            row for name in names if name in _FLOWS and name not in unforeseen for row in rows(name)
        )
        if unforeseen:
            yield Row(["Items not in the projection"], "heading")
        yield from (
            row for name in names if name in unforeseen or name in _LEVELS for row in rows(name)
        )

    if finances := [name for name in items if name not in COUNTS]:
        yield Table(
            id="expected-and-actual",
            columns=[*columns(Unit("number")), Column("all_years", "All years", Unit("number"))],
            rows=list(body(finances)),
        )
    if people := [name for name in items if name in COUNTS]:
        yield Table(
            id="numbers-compared",
            columns=columns(COUNT),
            rows=[row for name in people for row in rows(name)],
            facts={"has_gaps": any(items[name] != years for name in people)},
        )


def _add_gains(report: Report, gains: AssetGains) -> Figures:
    amounts = asdict(gains) | {"other_cash_flows": gains.other_cash_flows}
    unit = _money_unit(max(abs(gains.actual), abs(gains.expected)))
    always = ("investment", "contributions", "benefits", "administration")
    rows = [
        Row(["Net assets that the last review expected", gains.expected], key="expected"),
        *(
            Row([label, amounts[name]], key=name)
            for name, label in _GAINS.items()
            if name in always or abs(amounts[name]) > 1e-10 * abs(gains.actual)
        ),
        Row(["Net assets in the accounts", gains.actual], "total", key="actual"),
    ]
    report.add(
        Table(
            id="asset-gains",
            columns=[Column("source", "Source"), Column("gain", "Gain (loss)", unit, adds=True)],
            rows=rows,
        )
    )
    return {name: _rough(amount) for name, amount in amounts.items()}


def _chart(
    best: Valuation, since: int, expected: dict[int, float], actual: dict[int, float]
) -> LineChart:
    today = best.review.about.valuation_date.year
    ahead = dict(zip(best.flows.years.tolist(), best.fund.net_assets.tolist(), strict=True))
    # A debt that builds up long after the assets have gone would dwarf the years that matter.
    ends = [min((y for y, x in side.items() if x < 0), default=9999) for side in (expected, ahead)]
    end = min(max(*ends, today + 3), max(ahead))
    start = {since: expected[since]} if since in expected else {}

    def line(label: str, points: dict[int, float], style: Literal["line", "dashed"]) -> Series:
        shown = sorted(year for year in points if since <= year <= end)
        return Series(label, [points[year] for year in shown], style, shown)

    series = [
        line("Last review", expected, "dashed"),
        line("This review", start | actual | ahead, "line"),
    ]
    year = max(y for y in expected if y <= today and y in actual)
    return LineChart(
        id="assets-compared",
        facts={
            "year": Year(year),
            "expected": Amount(expected[year]),
            "actual": Amount(actual[year]),
        },
        x=list(range(since, end + 1)),
        series=series,
        unit=MILLIONS,
        y_label="Net assets",
        x_marks=[Mark(today, "Valuation date")],
    )
