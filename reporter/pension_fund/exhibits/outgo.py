"""Projected members and benefits, and the open-group balance sheet."""

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.pension_fund.exhibits.population import Population
from reporter.pension_fund.inputs.members import ACTIVE, DEFERRED, RETIRED, SURVIVOR
from reporter.pension_fund.projection.ledger import Ledger
from reporter.pension_fund.projection.project import JOINER
from reporter.report import formats
from reporter.report.chart import BarChart, Series
from reporter.report.figures import Amount, Percent
from reporter.report.report import Report
from reporter.report.table import COUNT, MILLIONS, RATE, YEAR, Column, Row, Table
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.exhibits.cash_flows import printed_years, yearly_rows
from reporter.scheme.exhibits.wording import Words
from reporter.scheme.financing.discounting import discount_factors

# Key, label and the ledger's accounts.
GROUPS = (
    ("actives", "Active members", [ACTIVE]),
    ("new_entrants", "Future joiners", [JOINER]),
    ("retired", "Pensioners and survivors", [RETIRED, SURVIVOR]),
    ("deferred", "Deferred members", [DEFERRED]),
)


def add(report: Report, best: Valuation, people: Population) -> None:
    ledger: Ledger = best.flows.ledger
    by_group = np.array([ledger.benefits[accounts].sum(axis=0) for _, _, accounts in GROUPS])
    values = by_group @ discount_factors(best.flows.discount_rate)
    opening = [float(people.count[people.of(status)].sum()) for status in range(4)]
    report.add(_members_and_benefits(best), _balance_sheet(best, values), _movements(best, opening))
    if by_group.any():
        report.add(_by_status(best, by_group, values))
    pensions = best.flows.extra["pensions"]
    report.name(
        liabilities={key: Amount(v) for (key, _, _), v in zip(GROUPS, values, strict=True)},
        pension_share=[Percent(share) for share in ratio(pensions, best.flows.benefits)[[0, -1]]],
        # What the balance sheet leaves out is visible in the pensions still being paid.
        last_year_pensions=Amount(pensions[-1]),
    )
    report.tie_out(
        "The balance sheet equals the discounted benefits",
        values.sum(),
        best.indicators.pv_benefits,
    )
    _tie_out_head_counts(report, best, opening)


def _members_and_benefits(best: Valuation) -> Table:
    flows, paid = best.flows, best.flows.benefits_by_type
    salaries = flows.extra["salaries"]
    other = paid["leaving_gratuities"] + paid["refunds"] + paid["death_lump_sums"]
    group, parts = "Benefits", ("pensions", "gratuities", "other")
    return Table(
        id="members-and-benefits",
        title="Projected members, salaries and benefits",
        columns=[
            Column("year", "Year", YEAR),
            Column("actives", "Active members", COUNT),
            Column("salaries", "Salaries", MILLIONS),
            Column("pensioners", "Pensioners", COUNT),
            Column("pensions", "Pensions", MILLIONS, group),
            Column("gratuities", "Gratuities", MILLIONS, group),
            Column("other", "Other", MILLIONS, group),
            Column("benefits", "Total", MILLIONS, group, sum_of=parts),
            Column("benefits_to_salaries", "Share of salaries", RATE),
        ],
        rows=yearly_rows(
            flows.years,
            flows.contributors,
            salaries,
            flows.pensioners,
            flows.extra["pensions"],
            paid["retirement_gratuities"],
            other,
            flows.benefits,
            np.where(salaries > 0, ratio(flows.benefits, salaries), np.nan),
        ),
        printed=printed_years(flows.years, best.indicators.depletion_year),
        note="Numbers are at the end of the year, and pensioners include survivors. Gratuities are "
        "those paid on retirement. Other benefits are refunds, and lump sums on leaving or death.",
    )


def _balance_sheet(best: Valuation, values: Floats) -> Table:
    found, assets, words = best.indicators, best.flows.opening_assets, Words.of(best.review)
    gap = "Shortfall" if found.shortfall > 0 else "Shortfall (surplus)"
    name = "Open-group balance sheet" if best.flows.joiners.any() else "Balance sheet"
    rows = [
        Row(["Assets"], "heading"),
        Row(["Net assets", assets], key="net_assets"),
        Row(["Future contributions", found.pv_contributions], key="pv_future_contributions"),
        Row(["Total assets", assets + found.pv_contributions], "subtotal", key="total_assets"),
        Row(["Liabilities: future benefits of"], "heading"),
        *(
            Row([label, float(value)], key=f"liability_{key}")
            for (key, label, _), value in zip(GROUPS, values, strict=True)
        ),
        Row(["Total liabilities", found.pv_benefits], "subtotal", key="total_liabilities"),
        Row([gap, found.shortfall], "strong", key="shortfall"),
        Row(
            ["Assets as a share of liabilities", found.funded_ratio], "strong", RATE, "funded_ratio"
        ),
    ]
    return Table(
        id="balance-sheet",
        title=f"{name} at {words.today}",
        columns=[Column("item", ""), Column("value", "Present value", MILLIONS, adds=True)],
        rows=rows,
        note="Members are grouped by their status at the valuation date, with their survivors. "
        f"Administration and all payments after {words.year(best.flows.years[-1])} are left out.",
    )


def _by_status(best: Valuation, by_group: Floats, values: Floats) -> BarChart:
    words, largest = Words.of(best.review), int(values.argmax())
    share = formats.percent(values[largest] / values.sum(), 0)
    return BarChart(
        id="benefits-by-status",
        title=f"{GROUPS[largest][1]} account for {share} of the value of benefits",
        alt="Stacked bars showing each year's benefits by members' status at the valuation date.",
        categories=[words.year(year) for year in best.flows.years],
        series=[Series(GROUPS[i][1], by_group[i]) for i in (2, 3, 0, 1) if by_group[i].any()],
        unit=MILLIONS,
        value_label="Benefits",
        stacked=True,
        note="By status at the valuation date.",
    )


def _movements(best: Valuation, opening: list[float]) -> Table:
    flows, total = best.flows, best.flows.ledger.total
    group, parts = "In the year", ("opening", "joiners", "-retirements", "-leavers", "-deaths")
    return Table(
        id="projected-movements",
        title="Projected movements among active members",
        columns=[
            Column("year", "Year", YEAR),
            Column("opening", "At the start", COUNT),
            Column("joiners", "Join", COUNT, group),
            Column("retirements", "Retire", COUNT, group),
            Column("leavers", "Leave", COUNT, group),
            Column("deaths", "Die", COUNT, group),
            Column("closing", "At the end", COUNT, sum_of=parts),
        ],
        rows=yearly_rows(
            flows.years,
            np.concatenate([[opening[ACTIVE]], flows.contributors[:-1]]),
            flows.joiners,
            total("retirements") + total("ill_health_retirements"),
            total("deferrals") + total("refunded_leavers"),
            total("active_deaths"),
            flows.contributors,
        ),
        printed=printed_years(flows.years),
    )


def _tie_out_head_counts(report: Report, best: Valuation, opening: list[float]) -> None:
    total = best.flows.ledger.total
    retiring = (
        total("retirements") + total("ill_health_retirements") + total("deferred_retirements")
    )
    deferred_exits = total("deferred_deaths") + total("deferred_retirements")
    survivors = total("spouses") + total("children")
    for name, status, closing, change in (
        ("Retired members", RETIRED, total("retirees"), retiring - total("retiree_deaths")),
        ("Deferred members", DEFERRED, total("deferreds"), total("deferrals") - deferred_exits),
        ("Survivors", SURVIVOR, survivors, total("new_survivors") - total("ended_survivors")),
    ):
        report.tie_out(f"{name} roll forward", closing, opening[status] + np.cumsum(change))
