"""Scenarios side by side."""

from collections.abc import Iterator, Sequence

import numpy as np

from reporter.inputs.review import BEST_ESTIMATE
from reporter.report.chart import Tornado, TornadoBar
from reporter.report.report import Report
from reporter.report.table import MILLIONS, POINTS, RATE, YEAR, Column, Row, Table
from reporter.scheme.analysis.valuation import Valuation, Valuations
from reporter.scheme.exhibits.headline import (
    depletion_heading,
    lasts_until,
    period_names,
    same_horizon,
)
from reporter.scheme.exhibits.scenario_changes import describe_changes
from reporter.scheme.financing.indicators import payg_periods


def add(report: Report, valuations: Valuations) -> None:
    """Adds `sensitivity-results`, `tornado`, `reform-results` and `scenario-changes`, where the
    review has such scenarios, and names `sensitivities`, `reforms` and `drivers`."""
    best, figures = valuations[BEST_ESTIMATE], report.figures["scenarios"]
    sensitivities, reforms = (in_group(valuations, group) for group in ("sensitivity", "reform"))
    bars = _bars(valuations, sensitivities) if best.indicators.level_rate is not None else []
    report.name(
        sensitivities=[figures[name] for name in sensitivities],
        reforms=[figures[name] for name in reforms],
        drivers=[bar.label for bar in bars],  # what moves the level rate, the strongest first
    )
    if sensitivities:
        title = "Results under other assumptions"
        report.add(comparison("sensitivity-results", title, valuations, sensitivities))
    if reforms:
        report.add(comparison("reform-results", "Results under other rules", valuations, reforms))
    if len(bars) > 1:
        report.add(
            Tornado(
                id="tornado",
                title=f"Of the changes tested, {bars[0].label.lower()} matter{_s(bars[0].label)} "
                "most to the level rate",
                alt="Bars showing how far each assumption moves the level rate.",
                centre=best.indicators.level_rate or 0,
                bars=bars,
                unit=RATE,
                value_label="Level rate",
            )
        )
    if len(valuations) > 1:
        report.add(_definitions(valuations))


def in_group(valuations: Valuations, group: str) -> list[str]:
    specs = valuations[BEST_ESTIMATE].review.scenarios.scenarios
    return [name for name, spec in specs.items() if spec.group == group and name in valuations]


def title_of(valuations: Valuations, name: str) -> str:
    spec = valuations[BEST_ESTIMATE].review.scenarios.scenarios.get(name)
    return spec.title if spec else "Best estimate"


def comparison(table_id: str, title: str, valuations: Valuations, names: Sequence[str]) -> Table:
    """The main indicators of some scenarios, under the best estimate's."""
    best = valuations[BEST_ESTIMATE]
    early, late = period_names(best)
    return Table(
        id=table_id,
        title=title,
        columns=[
            Column("scenario", "Scenario"),
            Column("depletion_year", depletion_heading(best), YEAR),
            Column("payg_rate_early", early, RATE, "Pay-as-you-go rate"),
            Column("payg_rate_late", late, RATE, "Pay-as-you-go rate"),
            Column("level_rate", "Rate", RATE, "Level rate"),
            Column("level_rate_change", "Change", POINTS, "Level rate"),
            Column("shortfall", "Shortfall", MILLIONS),
        ],
        rows=[_row(valuations, name) for name in (BEST_ESTIMATE, *names)],
        note=" ".join(_notes(best, [valuations[name] for name in names])),
    )


def _notes(best: Valuation, others: list[Valuation]) -> Iterator[str]:
    if best.indicators.level_rate is not None:
        yield "Changes are worked out from the unrounded rates."
    if any(valuation.indicators.shortfall < 0 for valuation in (best, *others)):
        yield "A shortfall in brackets is a surplus."
    if not all(same_horizon(valuation, best) for valuation in others):
        yield (
            "† On another horizon. The level rate and the shortfall cover other years, and cannot "
            "be compared with those in the other rows."
        )


def _row(valuations: Valuations, name: str) -> Row:
    found, base = valuations[name].indicators, valuations[BEST_ESTIMATE].indicators
    change = None
    is_alike = same_horizon(valuations[name], valuations[BEST_ESTIMATE])
    if name != BEST_ESTIMATE and found.level_rate is not None and base.level_rate is not None:
        change = found.level_rate - base.level_rate if is_alike else None
    # The columns are headed with the best estimate's periods, so they are read from those years.
    flows, payg = valuations[name].flows, valuations[name].fund.payg_rate
    years = np.arange(len(valuations[BEST_ESTIMATE].flows.years))
    early, late = (
        float(payg[t].mean()) if t[-1] < len(payg) and (flows.earnings[t] > 0).all() else None
        for t in (years[period] for period in payg_periods(len(years)))
    )
    cells = [
        title_of(valuations, name) + ("" if is_alike else "\u00a0†"),
        lasts_until(valuations[name], valuations[BEST_ESTIMATE]),
        early,
        late,
        found.level_rate,
        change,
        found.shortfall,
    ]
    return Row(cells, "strong" if name == BEST_ESTIMATE else "body", key=name)


def _bars(valuations: Valuations, names: Sequence[str]) -> list[TornadoBar]:
    best = valuations[BEST_ESTIMATE]
    centre, specs = best.indicators.level_rate or 0, best.review.scenarios.scenarios
    ends: dict[str, list[tuple[str, float]]] = {}
    for name in names:
        rate, spec = valuations[name].indicators.level_rate, specs[name]
        if rate is not None and abs(rate - centre) > 1e-9 and same_horizon(valuations[name], best):
            ends.setdefault(spec.varies or spec.title, []).append((spec.label, rate))
    bars = [TornadoBar(label, results) for label, results in ends.items()]

    def width(bar: TornadoBar) -> float:
        rates = [centre, *(rate for _, rate in bar.ends)]
        return max(rates) - min(rates)

    return sorted(bars, key=width, reverse=True)


def _s(subject: str) -> str:
    return "" if subject.endswith("s") else "s"


def _definitions(valuations: Valuations) -> Table:
    best: Valuation = valuations[BEST_ESTIMATE]
    return Table(
        id="scenario-changes",
        title="What each scenario changes",
        columns=[
            Column("scenario", "Scenario"),
            Column("changes", "Change from the best estimate"),
        ],
        rows=[
            Row([title_of(valuations, name), describe_changes(best.review, v.review)], key=name)
            for name, v in valuations.items()
            if name != BEST_ESTIMATE
        ],
    )
