"""When cash runs short, given the assets that cannot pay benefits."""

import numpy as np

from reporter.inputs.timeline import Timeline
from reporter.report.chart import LineChart, Mark, Series
from reporter.report.figures import Amount, Percent, Year
from reporter.report.phrase import Phrase
from reporter.report.report import Report
from reporter.report.table import MILLIONS, YEAR, Column, Table
from reporter.scheme.analysis.solver_plan import Plan
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.exhibits.cash_flows import printed_years, yearly_rows
from reporter.scheme.exhibits.wording import Figures, maybe, sentence
from reporter.scheme.financing.indicators import first_year
from reporter.scheme.financing.liquidity import Illiquid, run_off


def add(report: Report, plan: Plan) -> None:
    """Adds `liquidity` and the chart `liquid-assets`, and names `liquidity`, which is None unless
    the basis lists illiquid assets."""
    best = plan.present
    illiquid, assets = illiquid_in(best), best.flows.opening_assets
    if not illiquid.opening:
        report.name(liquidity=None)
        return
    chosen = plan.recommended and plan.recommended.answer
    short = cash_out_year(best)
    report.name(
        liquidity={
            "illiquid": Amount(illiquid.opening),
            "share": Percent(illiquid.opening / assets) if assets >= illiquid.opening else None,
            "assets": [
                {"name": _label(name), "amount": Amount(asset.amount), **_end(best, illiquid, name)}
                for name, asset in best.review.basis.illiquid_assets.items()
            ],
            "cash_out_year": short,
            "recommended_cash_out_year": chosen and cash_out_year(chosen.valuation),
        }
    )
    shown = slice(None)
    if short:
        last = best.indicators.depletion_year or short
        shown = slice(max(last - int(best.flows.years[0]) + 2, 5))
    report.add(_table(best, illiquid, shown), _chart(best, illiquid, shown))


def illiquid_in(valuation: Valuation) -> Illiquid:
    review = valuation.review
    timeline = Timeline(review.about.valuation_date, len(valuation.flows.years))
    return run_off(review.basis.illiquid_assets, timeline)


def cash_out_year(valuation: Valuation) -> Year | None:
    """The first year that ends with net assets below those that are still illiquid."""
    short = valuation.fund.net_assets < illiquid_in(valuation).total
    return maybe(Year, first_year(valuation.flows.years, short))


def _label(name: str) -> str:
    return sentence(name.replace("-", " ").replace("_", " ")) if name.islower() else name


def _end(best: Valuation, illiquid: Illiquid, name: str) -> Figures:
    left = illiquid.by_asset[name]
    return {
        "repaid_by": maybe(Year, first_year(best.flows.years, left <= 0)),
        "left": Amount(left[-1]),
    }


def _table(best: Valuation, illiquid: Illiquid, shown: slice) -> Table:
    years, assets = best.flows.years[shown], best.fund.net_assets
    parts = {f"illiquid_{name.lower().replace(' ', '-')}": name for name in illiquid.by_asset}
    series = [
        assets,
        *(illiquid.by_asset[name] for name in parts.values()),
        assets - illiquid.total,
    ]
    return Table(
        id="liquidity",
        columns=[
            Column("year", "Year", YEAR),
            Column("net_assets", "Net assets", MILLIONS),
            *(Column(key, _label(name), MILLIONS, "Illiquid") for key, name in parts.items()),
            Column(
                "liquid_assets",
                "Liquid assets",
                MILLIONS,
                sum_of=("net_assets", *(f"-{key}" for key in parts)),
            ),
        ],
        rows=yearly_rows(years, *(values[shown] for values in series)),
        printed=printed_years(years, cash_out_year(best)),
    )


def _chart(best: Valuation, illiquid: Illiquid, shown: slice) -> LineChart:
    flows, short = best.flows, cash_out_year(best)
    assets = np.append(flows.opening_assets, best.fund.net_assets[shown])
    return LineChart(
        id="liquid-assets",
        x=np.append(flows.years[0] - 1, flows.years[shown]),
        series=[
            Series("Net assets", assets),
            Series("Liquid assets", assets - np.append(illiquid.opening, illiquid.total[shown])),
        ],
        unit=MILLIONS,
        y_label="At the year's end",
        x_marks=[Mark(short, Phrase("liquid-assets.mark"))] if short else [],
    )
