"""Scenarios that change several assumptions at once, or the horizon."""

from reporter.inputs.review import BEST_ESTIMATE
from reporter.report.chart import LineChart, Series
from reporter.report.report import Report
from reporter.report.table import DECIMAL
from reporter.scheme.analysis.valuation import Valuation, Valuations
from reporter.scheme.exhibits.scenarios import comparison, in_group, title_of
from reporter.scheme.exhibits.solutions_charts import until_empty
from reporter.scheme.exhibits.wording import Words


def add(report: Report, valuations: Valuations) -> None:
    """Adds `outlook-results` and the chart `outlook-reserves`, and names `outlooks`, from the
    scenarios in the group `outlook`."""
    names, best = in_group(valuations, "outlook"), valuations[BEST_ESTIMATE]
    figures = report.figures["scenarios"]
    report.name(
        outlooks=[figures[n] | {"withdrawing": _withdrawing(valuations[n], best)} for n in names]
    )
    if names:
        report.add(comparison("outlook-results", "Results on other outlooks", valuations, names))
    combined = [n for n in names if len(valuations[n].flows.years) == len(best.flows.years)]
    if combined:
        report.add(_chart(valuations, [BEST_ESTIMATE, *combined]))


def _withdrawing(valuation: Valuation, best: Valuation) -> list[str]:
    """The employers who leave a fund in this scenario, and not on the best estimate."""
    theirs, usual = (getattr(v.review.scheme, "withdrawals", {}) for v in (valuation, best))
    return [event.employer for name, event in theirs.items() if name not in usual]


def _chart(valuations: Valuations, names: list[str]) -> LineChart:
    best = valuations[BEST_ESTIMATE]
    words, years = Words.of(best.review), best.flows.years
    ends = sorted(year for name in names if (year := valuations[name].indicators.depletion_year))
    span, title = slice(None), "The assets last throughout on every outlook"
    if len(ends) == len(names):
        span = slice(max(ends[-1] - int(years[0]) + 1, 2))
        when = " and ".join(dict.fromkeys(map(words.year, (ends[0], ends[-1]))))
        title = f"On every outlook the assets run out {'between' if 'and' in when else 'in'} {when}"
    elif ends:
        verb = "run out in" if best.indicators.depletion_year else "last only until"
        title = f"On the worst outlook the assets {verb} {words.year(ends[0])}"
    return LineChart(
        id="outlook-reserves",
        title=title,
        alt="Lines showing the reserve ratio in each year on each outlook.",
        x=years[span],
        series=[
            Series(
                title_of(valuations, name),
                until_empty(valuations[name].fund.reserve_ratio)[span],
                "dashed" if name == BEST_ESTIMATE else "line",
            )
            for name in names
        ],
        unit=DECIMAL,
        y_label="Reserve ratio",
    )
