"""What happened between the reviews, against what the last one expected."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any, Literal

import numpy as np

from reporter.report.chart import LineChart, Mark, Series
from reporter.report.figures import Amount, Count, Percent
from reporter.report.report import Report
from reporter.report.table import COUNT, MILLIONS, RATE, Column, Row, Table, Unit
from reporter.scheme.analysis.reconciliation.assets import AssetGains
from reporter.scheme.analysis.reconciliation.counts import actual_counts
from reporter.scheme.analysis.reconciliation.link import previous_date
from reporter.scheme.analysis.reconciliation.printed import AMOUNTS, COUNTS, Printed
from reporter.scheme.analysis.reconciliation.walk import Walk
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.exhibits.reconciliation.units import money_unit
from reporter.scheme.exhibits.wording import Words
from reporter.scheme.inputs.accounts import read_accounts

Yearly = dict[str, dict[int, float]]  # by item, then year

_FLOWS = {
    "contributions": "Contributions",
    "investment_income": "Investment income",
    "benefits": "Benefits",
    "administration": "Administration",
}
_LEVELS = {
    "return": "Return on assets",
    "net_assets": "Net assets at the year's end",
    "contributors": "Contributors",
    "pensioners": "Pensioners",
}
_GAINS = {
    "investment": "Investment return",
    "contributions": "Contributions",
    "other_income": "Other income",
    "benefits": "Benefits",
    "administration": "Administration",
    "unexplained": "Not explained by the accounts",
}


def add(
    report: Report,
    best: Valuation,
    walked: Walk | None,
    printed: Printed | None,
    opening: float | None,
) -> dict[str, Any] | None:
    """Adds `expected-and-actual`, `numbers-compared`, `asset-gains` and `assets-compared`.

    Returns each item's `expected`, `actual` and `difference`, over all the years or at their end.
    """
    review = report.review
    years = list(range(previous_date(review).year + 1, review.about.valuation_date.year + 1))
    actual = _actual(best)
    expected = _projected(walked.expected) if walked else printed.years.copy() if printed else {}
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
    report.add(*_tables(items, years, expected, actual, Words.of(review)))
    if "net_assets" in items:
        report.add(_chart(best, years[0] - 1, expected["net_assets"], actual["net_assets"]))
    figures = {name: _summary(name, known, expected, actual) for name, known in items.items()}
    gains = _add_gains(report, walked.gains) if walked else None
    is_whole = all(items[name] == years for name in items.keys() & _FLOWS.keys())
    for name in figures.keys() & {"net_assets", "contributors", "pensioners"}:
        if items[name][-1] != years[-1]:
            del figures[name]
    return dict.fromkeys((*_FLOWS, *_LEVELS)) | figures | {"gains": gains, "is_whole": is_whole}


def _projected(last: Valuation) -> Yearly:
    flows, fund = last.flows, last.fund
    series = {
        "contributions": flows.contributions,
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


def _actual(best: Valuation) -> Yearly:
    review = best.review
    accounts = read_accounts(review.folder, review.about)
    years = accounts["year"].tolist()
    found = {
        name: dict(zip(years, accounts[name].tolist(), strict=True))
        for name in (*AMOUNTS, "other_income")
    }
    income = accounts["contributions"] + accounts["investment_income"] + accounts["other_income"]
    surplus = income - accounts["benefits"] - accounts["administration"]
    opening = {years[0] - 1: float(accounts["net_assets"][0] - surplus[0])}
    return found | {"return": _returns(found, opening)} | actual_counts(best)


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


def _summary(name: str, known: list[int], expected: Yearly, actual: Yearly) -> dict[str, Any]:
    kind = Amount if name in AMOUNTS else Percent if name == "return" else Count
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


def _tables(
    items: dict[str, list[int]], years: list[int], expected: Yearly, actual: Yearly, words: Words
) -> Iterator[Table]:
    amounts = [abs(actual[n][y]) for n in items.keys() & set(AMOUNTS) for y in items[n]]
    money = money_unit(max(amounts, default=0))

    def rows(name: str) -> Iterator[Row]:
        lines: dict[str, list[float | None]] = {}
        for side, figures in (("expected", expected), ("actual", actual)):
            lines[side] = [figures[name].get(year) for year in years]
            if name not in COUNTS:
                lines[side] += [None if name == "net_assets" else _over(name, items[name], figures)]
        if name in AMOUNTS:
            pairs = zip(*lines.values(), strict=True)
            lines["difference"] = [None if e is None or a is None else a - e for e, a in pairs]
        unit = money if name in AMOUNTS else RATE if name == "return" else None
        yield Row([(_FLOWS | _LEVELS)[name]], "heading")
        for side, values in lines.items():
            yield Row([side.capitalize(), *values], unit=unit, key=f"{name}.{side}")

    def columns(unit: Unit) -> list[Column]:
        return [Column("item", ""), *(Column(str(y), words.year(y), unit) for y in years)]

    if finances := [name for name in items if name not in COUNTS]:
        yield Table(
            id="expected-and-actual",
            title="Finances since the last review, against what it expected",
            columns=[*columns(Unit("number")), Column("all_years", "All years", Unit("number"))],
            rows=[row for name in finances for row in rows(name)],
            note="The difference is actual less expected. The last column covers the years that "
            "have both figures, and gives the yearly average of the return.",
        )
    if people := [name for name in items if name in COUNTS]:
        has_gaps = any(items[name] != years for name in people)
        yield Table(
            id="numbers-compared",
            title="Numbers since the last review, against what it expected",
            columns=columns(COUNT),
            rows=[row for name in people for row in rows(name)],
            note="A dash is a number that was not supplied." if has_gaps else "",
        )


def _add_gains(report: Report, gains: AssetGains) -> dict[str, Any]:
    amounts = asdict(gains) | {"other_cash_flows": gains.other_cash_flows}
    unit = money_unit(max(abs(gains.actual), abs(gains.expected)))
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
            title="Gains and losses in net assets",
            columns=[Column("source", "Source"), Column("gain", "Gain (loss)", unit, adds=True)],
            rows=rows,
            note="Each gain or loss is carried to the valuation date at the return assumed.",
        )
    )
    return {name: _rough(amount) for name, amount in amounts.items()}


def _chart(
    best: Valuation, since: int, expected: dict[int, float], actual: dict[int, float]
) -> LineChart:
    words, today = Words.of(best.review), best.review.about.valuation_date.year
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
    was, now = words.money(expected[year]), words.money(actual[year])
    gap = "as" if was == now else "higher than" if actual[year] > expected[year] else "lower than"
    return LineChart(
        id="assets-compared",
        title=f"Net assets in {words.year(year)} were {gap} the last review expected",
        alt=f"Net assets as each review projects them. In {words.year(year)} they were {now}, "
        f"against {was} expected.",
        x=list(range(since, end + 1)),
        series=series,
        unit=MILLIONS,
        y_label="Net assets",
        x_marks=[Mark(today, "Valuation date")],
        note="Up to the valuation date, this review's line is from the accounts.",
    )
