"""Options for reform, by the scenario groups `ceiling`, `formula`, `survivors`, `package` and
`self-employed`."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

import numpy as np

from reporter.inputs.review import BEST_ESTIMATE
from reporter.inputs.timeline import instant
from reporter.report.chart import LineChart, Series
from reporter.report.figures import Percent, Points, Year
from reporter.report.report import Report
from reporter.report.table import DECIMAL, MONEY, RATE, YEAR, Cell, Column, Row, Table
from reporter.scheme.analysis.valuation import Valuation, Valuations
from reporter.scheme.exhibits.cash_flows import cash_flow_table
from reporter.scheme.exhibits.headline import depletion_heading, lasts_until
from reporter.scheme.exhibits.scenarios import in_group, title_of
from reporter.scheme.exhibits.wording import Words
from reporter.social_insurance.exhibits import costs, membership, people
from reporter.social_insurance.exhibits.common import (
    FINE_POINTS,
    FINE_RATE,
    or_blank,
    premium,
    projection_of,
)

GROUPS = {
    "ceiling": "The cost of other ceilings",
    "formula": "The cost of other pension formulas",
    "survivors": "The cost of other survivors' pensions",
    "package": "The cost of each package",
}


def add(report: Report, valuations: Valuations) -> None:
    """Adds each scenario's premiums to `scenarios[id]`. Names `options`, a list for each group."""
    best, figures = valuations[BEST_ESTIMATE], report.figures["scenarios"]
    for name, valuation in valuations.items():
        figures[name] |= _premiums(valuation, best)
    groups = {group: in_group(valuations, group) for group in (*GROUPS, "self-employed")}
    report.name(
        options={g.replace("-", "_"): [figures[n] for n in names] for g, names in groups.items()}
    )
    for group, title in GROUPS.items():
        if groups[group]:
            report.add(_comparison(f"{group}-results", title, valuations, groups[group]))
    tested = in_group(valuations, "sensitivity") + in_group(valuations, "reform")
    if tested and best.indicators.general_average_premium is not None:
        report.add(
            _comparison(
                "scenario-premiums",
                "The general average premium in each test",
                valuations,
                tested,
            )
        )
    if capped := [
        n
        for n in (BEST_ESTIMATE, *groups["ceiling"])
        if groups["ceiling"] and valuations[n].review.scheme.ceiling
    ]:
        report.add(_ceilings(valuations, capped), _covered(valuations, capped))
    for name in groups["package"]:
        report.add(
            cash_flow_table(
                valuations[name],
                f"{name}-cash-flow",
                f"Cash flow and assets: {_lower(title_of(valuations, name))}",
            )
        )
    if groups["package"]:
        report.add(_reserves("package-reserves", valuations, groups["package"]))
    for name in groups["self-employed"]:
        _separate_fund(report, valuations, name)


def label_of(valuations: Valuations, name: str) -> str:
    spec = valuations[BEST_ESTIMATE].review.scenarios.scenarios.get(name)
    return (spec.label or spec.title) if spec else "Best estimate"


def _lower(title: str) -> str:
    return title[:1].lower() + title[1:]


def _premiums(valuation: Valuation, best: Valuation) -> dict[str, float]:
    found = projection_of(valuation)
    whole, base = (premium(v, v.flows.expenditure) for v in (valuation, best))
    return {
        "premium": Percent(whole),
        "premium_change": Points(whole - base),
        **{
            f"{branch}_premium": Percent(premium(valuation, paid))
            for branch, paid in found.benefits_by_branch.items()
        },
        "covered_earnings": Percent(
            found.earnings[-5:].sum() / (found.full_earnings[-5:].sum() or 1)
        ),
    }


def _comparison(table_id: str, title: str, valuations: Valuations, names: Sequence[str]) -> Table:
    best, rows = valuations[BEST_ESTIMATE], []
    for name in (BEST_ESTIMATE, *names):
        each, is_best = valuations[name], name == BEST_ESTIMATE
        found = _premiums(each, best)
        cells: list[Cell] = [
            title_of(valuations, name),
            found["long_term_premium"],
            found["premium"],
            None if is_best else found["premium_change"],
            each.indicators.payg_rate_late,
            lasts_until(each, best),
        ]
        rows.append(Row(cells, "strong" if is_best else "body", key=name))
    group = "General average premium"
    return Table(
        id=table_id,
        title=title,
        columns=[
            Column("scenario", "Scenario"),
            Column("pension_premium", "Long-term benefits", FINE_RATE, group),
            Column("general_average_premium", "In all", FINE_RATE, group),
            Column("change", "Change", FINE_POINTS, group),
            Column("payg_rate_late", "Final pay-as-you-go rate", RATE),
            Column("depletion_year", depletion_heading(best), YEAR),
        ],
        rows=rows,
        note="The final pay-as-you-go rate is the mean of the last five years projected.",
    )


def _ceilings(valuations: Valuations, names: Sequence[str]) -> Table:
    years = valuations[BEST_ESTIMATE].flows.years[:10].tolist()
    days = [instant(date(year, 1, 1)) for year in years]
    paths = [projection_of(valuations[name]).indices.ceiling(days).tolist() for name in names]
    return Table(
        id="ceiling-paths",
        title="The monthly ceiling each January",
        columns=[
            Column("calendar_year", "Year"),
            *(Column(n.replace("-", "_"), label_of(valuations, n), MONEY) for n in names),
        ],
        rows=[Row([str(year), *line]) for year, *line in zip(years, *paths, strict=True)],
    )


def _covered(valuations: Valuations, names: Sequence[str]) -> LineChart:
    found = {name: projection_of(valuations[name]) for name in names}
    shares = {name: or_blank(each.earnings, each.full_earnings) for name, each in found.items()}
    widest = max(names, key=lambda name: np.nan_to_num(shares[name][-5:]).mean())
    return LineChart(
        id="covered-earnings",
        title=f"{label_of(valuations, widest)} insures the most of contributors' earnings",
        alt="Lines showing the share of contributors' earnings below each ceiling.",
        x=valuations[BEST_ESTIMATE].flows.years,
        series=[
            Series(
                label_of(valuations, n),
                v,
                "dashed" if n == BEST_ESTIMATE else "line",
                valuations[n].flows.years,
            )
            for n, v in shares.items()
        ],
        unit=RATE,
        y_label="Share of earnings insured",
        from_zero=False,
    )


def _reserves(
    chart_id: str, valuations: Valuations, names: Sequence[str], main: str = "Best estimate"
) -> LineChart:
    each, words = valuations[names[0]], Words.of(valuations[BEST_ESTIMATE].review)
    year = each.indicators.depletion_year
    outcome = f"run out in {words.year(year)}" if year else "last throughout"
    return LineChart(
        id=chart_id,
        title=f"{title_of(valuations, names[0])}: the assets {outcome}",
        alt="Lines showing the reserve ratio beside that of the best estimate, while assets "
        "remain.",
        x=valuations[BEST_ESTIMATE].flows.years,
        series=[
            _reserve_line(valuations[BEST_ESTIMATE], main, dashed=True),
            *(_reserve_line(valuations[name], label_of(valuations, name)) for name in names),
        ],
        unit=DECIMAL,
        y_label="Reserve ratio",
    )


def _reserve_line(valuation: Valuation, label: str, dashed: bool = False) -> Series:
    flows, fund = valuation.flows, valuation.fund
    shown = (fund.opening_assets >= 0) & (flows.expenditure > 0)
    values = np.where(shown, fund.reserve_ratio.clip(0), np.nan)
    return Series(label, values, "dashed" if dashed else "line", flows.years)


def _separate_fund(report: Report, valuations: Valuations, name: str) -> None:
    each = valuations[name]
    running = set(each.flows.years[each.flows.contributors > 0].tolist())
    tables = (
        people.head_counts(
            each, f"{name}-people", "Contributors and pensioners of the separate fund"
        ),
        costs.expenditure_table(each, f"{name}-expenditure", "Expenditure of the separate fund"),
        cash_flow_table(each, f"{name}-cash-flow", "Cash flow and assets of the separate fund"),
    )
    report.add(
        *(replace(t, printed=[y for y in t.printed or () if y in running] or None) for t in tables)
    )
    report.add(_reserves(f"{name}-reserves", valuations, [name], "Main scheme"))
    report.add(membership.group_table(each, f"{name}-by-age"))
    report.figures["scenarios"][name]["starts"] = Year(min(running, default=each.flows.years[0]))
