"""The last year's movements, the investments, and how recent experience compares with the basis."""

from datetime import date

import numpy as np

from reporter.inputs.tables.columns import DataTable
from reporter.pension_fund.exhibits.outgo import active_exits
from reporter.pension_fund.exhibits.population import Population
from reporter.pension_fund.inputs.data import Movements
from reporter.pension_fund.inputs.members import ACTIVE
from reporter.pension_fund.projection.project import FundCashFlows
from reporter.report.chart import BarChart, Series
from reporter.report.figures import Amount, Count, Percent, Year
from reporter.report.formats import scheme_year
from reporter.report.phrase import Phrase
from reporter.report.report import Report
from reporter.report.table import COUNT, MILLIONS, MONEY, RATE, Column, Row, Table, Unit
from reporter.scheme.exhibits.accounts import yearly_lines


def add(report: Report, flows: FundCashFlows, people: Population) -> None:
    about, held = flows.inputs.about, flows.inputs.investments
    moves, actives = about.data.movements, people.number(people.of(ACTIVE))
    report.name(
        movements=moves and _movements(report, moves, actives),
        investments=_investments(report, held, about.valuation_date) if held else [],
        first_lump_sums=Amount(flows.benefits[0] - flows.extra["pensions"][0]),
        expected=_against_basis(report, flows, moves),
    )


def _movements(report: Report, moves: Movements, closing: float) -> dict[str, object]:
    change = moves.joiners - moves.leavers - moves.retirements
    opening = closing - change if moves.opening is None else moves.opening
    rest = closing - opening - change
    rows = [
        Row(["Active members at the start of the year", opening], key="opening"),
        Row(["Joined", moves.joiners], key="joiners"),
        Row(["Left or died", -moves.leavers], key="leavers"),
        Row(["Retired", -moves.retirements], key="retirements"),
        *([Row(["Unexplained", rest], key="unexplained")] if abs(rest) > 1e-9 else []),
        Row([Phrase("last-year-movements.closing"), closing], "total", key="closing"),
    ]
    columns = [Column("movement", ""), Column("members", "Members", COUNT, adds=True)]
    report.add(Table(id="last-year-movements", columns=columns, rows=rows))
    counts = {name: Count(value) for name, value in moves if value is not None}
    return {**counts, "opening": Count(opening), "change": Count(closing - opening)}


def _investments(report: Report, table: DataTable, day: date) -> list[dict[str, object]]:
    listed = np.unique(table["year"]).tolist()
    years = [year for year in listed if table["amount"] @ (table["year"] == year)][-3:]
    if not years:
        return []
    kinds = list(dict.fromkeys(table["category"][np.isin(table["year"], years)]))
    in_year = table["year"][:, None] == years
    held = np.array([(table["amount"] * (table["category"] == kind)) @ in_year for kind in kinds])
    shares = held / held.sum(axis=0)
    columns = [Column("category", "Investment")]
    for year in years:
        columns += [
            Column(f"amount_{year}", "Amount", MONEY, scheme_year(year, day), adds=True),
            Column(f"share_{year}", "Share", RATE, scheme_year(year, day), adds=True),
        ]
    cells = np.stack([held, shares], axis=2).reshape(len(kinds), -1)
    rows = [Row([kind, *values.tolist()]) for kind, values in zip(kinds, cells, strict=True)]
    total = Row(["Total", *cells.sum(axis=0).tolist()], "total")
    report.add(Table(id="investment-mix", columns=columns, rows=[*rows, total]))
    if len(years) > 1:
        moved = int(np.abs(held[:, -1] - held[:, 0]).argmax())
        before, after = map(Amount, held[moved, [0, -1]])
        report.add(
            BarChart(
                id="investment-change",
                facts={"kind": kinds[moved], "before": before, "after": after},
                categories=kinds,
                series=[Series(scheme_year(year, day), held[:, i]) for i, year in enumerate(years)],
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


def _against_basis(
    report: Report, flows: FundCashFlows, moves: Movements | None
) -> dict[str, Count]:
    """The last year beside the first projected one: a break in the series shows a faulty basis."""
    last = {name: line[-1] for name, line in yearly_lines(flows.inputs.accounts).items()}
    lines = [
        ("contributions", "Contributions", last["contributions"], flows.contributions, MILLIONS),
        ("benefits", "Benefits", last["benefits"], flows.benefits, MILLIONS),
        (
            "administration",
            "Administration",
            last["administration"],
            flows.administration,
            MILLIONS,
        ),
        ("return", "Return", last["return"], flows.investment_return, RATE),
    ]
    if moves:
        retire, leave, die = active_exits(flows.ledger)
        lines += [
            ("joiners", "Members who join", moves.joiners, flows.joiners, COUNT),
            ("leavers", "Members who leave or die", moves.leavers, leave + die, COUNT),
            ("retirements", "Members who retire", moves.retirements, retire, COUNT),
        ]
    sides = ("actual", "expected")
    columns = [Column(key, Phrase(f"actual-and-expected.{key}"), Unit("number")) for key in sides]
    rows = [Row([label, float(a), float(e[0])], unit=u, key=key) for key, label, a, e, u in lines]
    report.add(Table(id="actual-and-expected", columns=[Column("item", ""), *columns], rows=rows))
    return {key: Count(expected[0]) for key, _, _, expected, unit in lines if unit is COUNT}
