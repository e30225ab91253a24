"""The simulation: the chance of meeting each target, and of the assets lasting."""

from typing import Any

import numpy as np

from reporter.inputs.review import BEST_ESTIMATE
from reporter.progress import Progress
from reporter.report.figures import Amount, Count, Percent, Points, SetRate, Year
from reporter.report.report import Chapter, Report
from reporter.report.table import MILLIONS, YEAR, Cell, Column, Row, Table, Unit
from reporter.scheme.analysis.simulation import Simulation
from reporter.scheme.analysis.simulation_links import Link, links_of
from reporter.scheme.analysis.solver import all_but_the_rates
from reporter.scheme.analysis.solver_plan import Plan
from reporter.scheme.analysis.valuation import Valuation, Valuations
from reporter.scheme.exhibits import uncertainty_charts
from reporter.scheme.exhibits.cash_flows import printed_years, yearly_rows
from reporter.scheme.exhibits.headline import depletion_heading, not_depleted
from reporter.scheme.exhibits.liquidity import illiquid_in
from reporter.scheme.exhibits.scenarios import in_group, title_of
from reporter.scheme.exhibits.solutions import worth_showing
from reporter.scheme.exhibits.solutions_wording import rate_text
from reporter.scheme.financing.simulation import PERCENTILES, Paths
from reporter.scheme.inputs.schema import SchemeReview

_CHANCE = Unit("rate", 0)
_LINKED = {
    "basis.inflation": "",
    "basis.salary_increase": "",
    "basis.pension_increase": "pension increases",
    "basis.administration.increase": "the cost of administration",
}


def chapter(review: SchemeReview) -> Chapter:
    return Chapter("uncertainty", default=review.basis.uncertainty is not None)


def add(report: Report, valuations: Valuations, plan: Plan, progress: Progress) -> None:
    """Adds `target-chances`, `simulated-assets` and the charts. Names `simulation`, which is None
    if the chapter is off."""
    if not report.has("uncertainty"):
        report.name(simulation=None)
        return
    progress("Simulating")
    best, simulation = plan.base, Simulation(report.review)
    chosen = plan.recommended.answer if plan.recommended else None
    present, advised = simulation.run(best), simulation.run(chosen.valuation) if chosen else None
    safer = simulation.safer_rate(plan)
    schedules = _schedules(valuations, plan)
    if safer:
        label = f"Single rise with a margin, to {rate_text(safer.rate)}"
        schedules["solved:safer"] = (label, safer.valuation)
    leading = chosen.valuation if chosen else best
    report.name(
        simulation={
            **_settings(simulation, report.review),
            "present": _outcome(present, best, plan),
            "recommended": chosen and advised and _outcome(advised, chosen.valuation, plan),
            "safer_rate": safer and SetRate(safer.rate),
            "return_share": _return_share(simulation, leading, plan),
            "accuracy": _accuracy(simulation, leading, [v for _, v in schedules.values()]),
        }
    )
    report.add(_chances(simulation, schedules, plan), _assets_table(present))
    uncertainty_charts.add(report, (best, present), (leading, advised) if advised else None)


def _schedules(valuations: Valuations, plan: Plan) -> dict[str, tuple[str, Valuation]]:
    schedules = {BEST_ESTIMATE: ("Present rates", plan.base)}
    for name in in_group(valuations, "rates"):
        schedules[name] = (title_of(valuations, name), valuations[name])
    for key, (label, answer) in worth_showing(plan).items():
        joint = " of" if key == "lasting" else " to"
        schedules[f"solved:{key}"] = (f"{label}{joint} {rate_text(answer.rate)}", answer.valuation)
    return schedules


def _settings(simulation: Simulation, review: SchemeReview) -> dict[str, Any]:
    settings, links = simulation.settings, links_of(review)
    return {
        "paths": Count(settings.paths),
        "seed": str(settings.seed),
        "volatility": {name: SetRate(value) for name, value in settings.volatility},
        "correlation": {name: round(value, 4) for name, value in settings.correlation},
        "persistence": SetRate(settings.persistence),
        "confidence": SetRate(settings.confidence),
        "is_default": review.settings.get(("basis", "uncertainty", "volatility")) is None,
        "is_estimated": bool(
            review.settings.note(("basis", "uncertainty", "volatility")).estimated
        ),
        "indexed_by_rules": not hasattr(review.basis, "pension_increase"),
        "follow_prices": [t for link in links if link.to_prices and (t := _link_text(link))],
        "follow_salaries": [t for link in links if not link.to_prices and (t := _link_text(link))],
        # Two standard errors of a chance of one half, the least precise.
        "sampling_error": Points(1 / np.sqrt(settings.paths)),
    }


def _link_text(link: Link) -> str:
    *groups, last = (title.lower() for title in link.setting.titles)
    text = _LINKED.get(link.key, f"the {last} of the {' '.join(groups[-2:])}" if groups else last)
    return f"{text} (by {rate_text(link.share)} of the surprise)" if link.share < 1 else text


def _outcome(paths: Paths, valuation: Valuation, plan: Plan) -> dict[str, Any]:
    """A year is None where it falls after the horizon."""
    t, illiquid = uncertainty_charts.year_quoted(valuation), illiquid_in(valuation)
    low, _, middle, _, high = np.percentile(paths.net_assets[:, t], PERCENTILES)
    early, _, median, _, late = (year and Year(year) for year in paths.years_below())
    cash = paths.years_below(illiquid.total) if illiquid.opening else [None] * 5
    return {
        "all_met": Percent(paths.chance(plan.targets.values())),
        "targets": [Percent(paths.chance([target])) for target in plan.targets.values()],
        "lasts": Percent(paths.chance_of_lasting),
        "depletion": {"early": early, "median": median, "late": late},
        "cash_out": {"early": cash[0] and Year(cash[0]), "late": cash[-1] and Year(cash[-1])},
        "year": Year(paths.years[t]),
        "assets": {"low": Amount(low), "median": Amount(middle), "high": Amount(high)},
    }


def _return_share(simulation: Simulation, valuation: Valuation, plan: Plan) -> Any:
    """The spread of net assets when the targets end that returns alone would give, as a share."""
    t = min(max(target.years for target in plan.targets.values()), len(valuation.flows.years)) - 1
    alone, whole = (
        np.ptp(np.percentile(paths.net_assets[:, t], [5, 95]))
        for paths in (simulation.without_growth(valuation), simulation.run(valuation))
    )
    return (
        {"share": Percent(alone / whole), "year": Year(valuation.flows.years[t])}
        if whole > 1
        else None
    )


def _accuracy(
    simulation: Simulation, leading: Valuation, others: list[Valuation]
) -> dict[str, Any]:
    """Tested once for each set of benefits, since each has a response of its own."""
    distinct = {all_but_the_rates(v.review): v for v in (*others, leading)}
    tests = [simulation.accuracy(valuation) for valuation in distinct.values()]
    errors = np.concatenate([test.expenditure_errors for test in tests])
    return {
        "runs": sum(len(test.paths) for test in tests),
        "mean_error": Percent(errors.mean()),
        "largest_error": Percent(errors.max()),
        "years": max(test.depletion_error for test in tests),
    }


def _chances(
    simulation: Simulation, schedules: dict[str, tuple[str, Valuation]], plan: Plan
) -> Table:
    targets, heading = plan.base.review.scenarios.targets, depletion_heading(plan.base)
    rows = []
    for key, (label, valuation) in schedules.items():
        paths = simulation.run(valuation)
        never = not_depleted(valuation, plan.base)
        early, _, median, _, late = (year or never for year in paths.years_below())
        chances = [paths.chance([target]) for target in targets.values()]
        cells: list[Cell] = [label, *chances, paths.chance_of_lasting, early, median, late]
        rows.append(Row(cells, "strong" if key == BEST_ESTIMATE else "body", key=key))
    return Table(
        id="target-chances",
        title="The chance that each schedule of contributions is enough",
        columns=[
            Column("schedule", "Contributions"),
            *(
                Column(
                    f"{name.replace('-', '_')}_met", f"Target {i} met", _CHANCE, "Share of paths"
                )
                for i, name in enumerate(targets, 1)
            ),
            Column("lasts", "Assets last", _CHANCE, "Share of paths"),
            Column("depletion_5", "Poor", YEAR, heading),
            Column("depletion_50", "Median", YEAR, heading),
            Column("depletion_95", "Good", YEAR, heading),
        ],
        rows=rows,
        note="One path in twenty is worse than the poor outcome, and one in twenty better than the "
        "good. Every schedule is run on the same paths. A share of 0% or 100% is not a certainty.",
    )


def _assets_table(paths: Paths) -> Table:
    return Table(
        id="simulated-assets",
        title="The spread of net assets at the present rates",
        columns=[
            Column("year", "Year", YEAR),
            *(Column(f"percentile_{p}", f"{p}th", MILLIONS, "Percentile") for p in PERCENTILES),
            Column("lasts", "Paths on which the assets have lasted", _CHANCE),
        ],
        rows=yearly_rows(
            paths.years,
            *np.percentile(paths.net_assets, PERCENTILES, axis=0),
            (paths.first_below()[:, None] > paths.years).mean(axis=0),
        ),
        printed=printed_years(paths.years[uncertainty_charts.span_of(paths)]),
        note="The 5th percentile is the amount that 5% of the paths fall below.",
    )
