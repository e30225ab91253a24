"""The last year's movements, the investments, and how recent experience compares with the basis."""

import numpy as np

from reporter.inputs.tables.columns import DataTable
from reporter.pension_fund.inputs.data import FundReview, Movements, read_investments
from reporter.report.chart import BarChart, Series
from reporter.report.figures import Amount, Count, Percent, Year
from reporter.report.report import Report
from reporter.report.table import COUNT, MILLIONS, MONEY, RATE, Cell, Column, Row, Table, Unit
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.exhibits.wording import Words


def add(report: Report, best: Valuation) -> None:
    review: FundReview = report.review
    moves, investments = review.about.data.movements, read_investments(review)
    report.name(movements=moves and _movements(report, moves))
    report.name(investments=_investments(report, investments) if investments else [])
    report.add(_against_basis(report, best, moves))


def _movements(report: Report, moves: Movements) -> dict[str, object]:
    closing, words = float(report.figures["members"]["active"]["count"]), Words.of(report.review)
    change = moves.joiners - moves.leavers - moves.retirements
    opening = closing - change if moves.opening is None else moves.opening
    rest = closing - opening - change
    rows = [
        Row(["Active members at the start of the year", opening], key="opening"),
        Row(["Joined", moves.joiners], key="joiners"),
        Row(["Left or died", -moves.leavers], key="leavers"),
        Row(["Retired", -moves.retirements], key="retirements"),
        *([Row(["Unexplained", rest], key="unexplained")] if abs(rest) > 1e-9 else []),
        Row([f"Active members at {words.today}", closing], "total", key="closing"),
    ]
    report.add(
        Table(
            id="last-year-movements",
            title=f"Movements among active members in {words.year(words.valuation_date.year)}",
            columns=[Column("movement", ""), Column("members", "Members", COUNT, adds=True)],
            rows=rows,
            note="The opening number was not supplied, and is worked back from the movements."
            if moves.opening is None
            else "",
        )
    )
    counts = {name: Count(value) for name, value in moves if value is not None}
    return {**counts, "opening": Count(opening), "change": Count(closing - opening)}


def _investments(report: Report, table: DataTable) -> list[dict[str, object]]:
    words = Words.of(report.review)
    years = [
        year
        for year in np.unique(table["year"]).tolist()
        if table["amount"] @ (table["year"] == year)
    ][-3:]
    if not years:
        return []
    kinds = list(dict.fromkeys(table["category"][np.isin(table["year"], years)]))
    held = np.array(
        [
            [table["amount"] @ ((table["year"] == y) & (table["category"] == k)) for y in years]
            for k in kinds
        ]
    )
    shares = held / held.sum(axis=0)
    columns = [Column("category", "Investment")]
    for year in years:
        columns += [
            Column(f"amount_{year}", "Amount", MONEY, words.year(year), adds=True),
            Column(f"share_{year}", "Share", RATE, words.year(year), adds=True),
        ]
    cells = np.stack([held, shares], axis=2).reshape(len(kinds), -1)
    rows = [Row([kind, *values.tolist()]) for kind, values in zip(kinds, cells, strict=True)]
    total = Row(["Total", *cells.sum(axis=0).tolist()], "total")
    report.add(Table("investment-mix", "Investments by kind", columns, [*rows, total]))
    if len(years) > 1:
        moved = int(np.abs(held[:, -1] - held[:, 0]).argmax())
        before, after = (words.money(held[moved, i]) for i in (0, -1))
        report.add(
            BarChart(
                id="investment-change",
                title=f"The largest change is from {before} to {after}: {kinds[moved]}"
                if before != after
                else "The holdings have hardly changed",
                alt="Bars showing the amount of each kind of investment in each year.",
                categories=kinds,
                series=[Series(words.year(year), held[:, i]) for i, year in enumerate(years)],
                unit=MILLIONS,
                value_label="Amount held",
                horizontal=True,
            )
        )
    return [
        {
            "name": kinds[i],
            "year": Year(years[-1]),
            "amount": Amount(held[i, -1]),
            "share": Percent(shares[i, -1]),
            "earlier_year": Year(years[0]) if len(years) > 1 else None,
            "earlier_share": Percent(shares[i, 0]),
        }
        for i in np.argsort(-held[:, -1], kind="stable")
    ]


def _against_basis(report: Report, best: Valuation, moves: Movements | None) -> Table:
    """The last year beside the first projected one: a break in the series shows a faulty basis."""
    flows, last, words = best.flows, report.figures["accounts"][-1], Words.of(report.review)
    total = flows.ledger.total
    lines: list[tuple[str, str, Cell, Cell, Unit]] = [
        (name, name.capitalize(), float(last[name]), float(values[0]), MILLIONS)
        for name, values in (
            ("contributions", flows.contributions),
            ("benefits", flows.benefits),
            ("administration", flows.administration),
        )
    ]
    lines.append(
        ("return", "Return", float(last["return"]), float(flows.investment_return[0]), RATE)
    )
    if moves:
        left = total("deferrals") + total("refunded_leavers") + total("active_deaths")
        retired = total("retirements") + total("ill_health_retirements")
        lines += [
            ("joiners", "Members who join", moves.joiners, float(flows.joiners[0]), COUNT),
            ("leavers", "Members who leave or die", moves.leavers, float(left[0]), COUNT),
            ("retirements", "Members who retire", moves.retirements, float(retired[0]), COUNT),
        ]
    report.name(expected={key: Count(v) for key, _, _, v, unit in lines if unit is COUNT})  # type: ignore[arg-type]
    return Table(
        id="actual-and-expected",
        title="The last year's experience beside the first year of the projection",
        columns=[
            Column("item", ""),
            Column("actual", f"Actual, {words.year(last['year'])}", Unit("number")),
            Column("expected", f"Expected, {words.year(flows.years[0])}", Unit("number")),
        ],
        rows=[Row([label, a, e], unit=unit, key=key) for key, label, a, e, unit in lines],
    )
