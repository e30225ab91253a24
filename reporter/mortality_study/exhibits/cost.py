"""The dependency ratio, the pay-as-you-go cost of the old-age pension, and later pension ages."""

import numpy as np

from reporter.mortality_study.analysis.population import Projection, dependency
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.common import rate_moves
from reporter.mortality_study.exhibits.population import printed_years
from reporter.report import formats
from reporter.report.chart import Band, BarChart, FanChart, LineChart, Series
from reporter.report.figures import Count, Percent, SetRate
from reporter.report.report import Report
from reporter.report.table import COUNT, RATE, YEAR, Column, Row, Table
from reporter.scheme.exhibits.wording import Words


def add(report: Report, study: Study) -> None:
    projection, rule = study.projection, study.review.basis.cost
    if projection is None:
        report.name(cost=None)
        return
    years, groups, replacement = (
        projection.years.tolist(),
        projection.groups,
        projection.replacement,
    )
    pensioners, workers = dependency(projection.people(), groups, rule)
    ratio = pensioners / workers
    sides = np.array(
        [np.divide(*dependency(projection.people(side), groups, rule)) for side in (-1, 0, 1)]
    )
    low, high = sides.min(axis=0), sides.max(axis=0)
    columns = [
        Column("year", "Year", YEAR),
        Column("pensioners", "Pensioners", COUNT),
        Column("workers", "Workers", COUNT),
        Column("dependency_ratio", "Dependency ratio", RATE),
    ]
    series = [pensioners, workers, ratio]
    if replacement is not None:
        columns += [
            Column("replacement", "Pension over earnings", RATE),
            Column("payg_rate", "PAYG rate", RATE),
        ]
        series += [replacement, ratio * replacement]
    rows = [
        Row([year, *cells]) for year, cells in zip(years, np.array(series).T.tolist(), strict=True)
    ]
    report.add(
        Table(
            "dependency",
            "Pensioners, workers and their ratio",
            columns,
            rows,
            printed=printed_years(years),
        )
    )

    past = {
        year: float(np.divide(*dependency(p, groups, rule)))
        for year, p in projection.history.items()
    }
    gap = np.full(len(past), np.nan)
    lines = [Series("Projected", np.r_[gap, ratio], "dashed")]
    if past:
        lines.insert(0, Series("Past", [*past.values(), ratio[0]], x=[*past, years[0]]))
    limits = f"{formats.percent(projection.forecast.fits['male'].confidence, None)} limits"
    report.add(
        FanChart(
            id="dependency-ratio",
            title=f"The dependency ratio {rate_moves(ratio)}",
            alt="Pensioners as a share of workers by year, past and projected.",
            note="The limits allow for the trend in mortality only.",
            x=[*past, *years],
            series=lines,
            bands=[Band(limits, np.r_[gap, low], np.r_[gap, high])],
            unit=RATE,
            y_label="Pensioners over workers",
        )
    )
    if rule.benchmarks:
        report.add(_benchmarks(study, projection, float(ratio[0]), float(ratio[-1])))
    report.name(
        cost={
            "pension_age": rule.pension_age,
            "working_from": rule.working_from,
            "all_adults": rule.workers == "all-adults",
            "employed": SetRate(rule.employed),
            "first": Percent(ratio[0]),
            "last": Percent(ratio[-1]),
            "low": Percent(low[-1]),
            "high": Percent(high[-1]),
            "pensioners": Count(pensioners[-1]),
            "pensioner_growth": Percent(pensioners[-1] / pensioners[0] - 1 if pensioners[0] else 0),
            "worker_growth": Percent(workers[-1] / workers[0] - 1),
            "benchmarks": {
                "count": len(rule.benchmarks),
                "below": int(sum(b < ratio[0] for b in rule.benchmarks.values())),
            },
            "payg": _add_payg(report, study, projection),
            "later": _add_options(report, study, projection),
        }
    )


def _benchmarks(study: Study, projection: Projection, first: float, last: float) -> BarChart:
    words, others = Words.of(study.review), study.review.basis.cost.benchmarks
    own = {
        f"This population, {words.year(projection.years[i])}": r
        for i, r in ((0, first), (-1, last))
    }
    bars = dict(sorted({**others, **own}.items(), key=lambda pair: pair[1]))
    lower = sum(value < first for value in others.values())
    return BarChart(
        id="dependency-elsewhere",
        title=f"Today’s ratio is higher than {lower or 'none'} of the {len(others)} others shown",
        alt="Bars of the dependency ratio here and elsewhere.",
        categories=list(bars),
        series=[Series("Dependency ratio", list(bars.values()))],
        unit=RATE,
        value_label="Pensioners over workers",
        horizontal=True,
    )


def _add_payg(report: Report, study: Study, projection: Projection) -> dict[str, Percent] | None:
    rule, replacement = study.review.basis.cost, projection.replacement
    if replacement is None:
        return None
    ages = dict.fromkeys((rule.pension_age, *rule.later_ages))
    rates = {
        age: np.divide(*dependency(projection.people(), projection.groups, rule, age)) * replacement
        for age in ages
    }
    rate = rates[rule.pension_age]
    report.add(
        LineChart(
            id="payg-rate",
            title=f"The cost of the pension {rate_moves(rate)} of earnings",
            alt="The pay-as-you-go rate by year, for each pension age costed.",
            x=projection.years,
            series=[
                Series(f"Pension age {age}", r, "line" if age == rule.pension_age else "dashed")
                for age, r in rates.items()
            ],
            unit=RATE,
            y_label="Pensions over earnings",
        )
    )
    return {
        "first": Percent(rate[0]),
        "last": Percent(rate[-1]),
        "replacement": Percent(replacement[0]),
        "held": Percent(replacement[-1] * rate[0] / rate[-1] if rate[-1] else 0),
    }


def _add_options(report: Report, study: Study, projection: Projection) -> list[dict[str, float]]:
    """Each pension age in the last year, and whether it holds the first year's burden."""
    rule, people = study.review.basis.cost, projection.people()
    if not rule.later_ages:
        return []
    share = (
        np.ones(len(projection.years)) if projection.replacement is None else projection.replacement
    )
    today = np.divide(*dependency(people, projection.groups, rule))[0] * share[0]
    rows, found = [], []
    for age in sorted({rule.pension_age, *rule.later_ages}):
        pensioners, workers = (
            float(a[-1]) for a in dependency(people, projection.groups, rule, age)
        )
        burden = pensioners / workers * float(share[-1])
        rows.append(Row([str(age), pensioners, workers, pensioners / workers, burden]))
        if age != rule.pension_age:
            found.append({"age": age, "rate": Percent(burden), "holds": bool(burden <= today)})
    columns = [
        Column("pension_age", "Pension age"),
        Column("pensioners", "Pensioners", COUNT),
        Column("workers", "Workers", COUNT),
        Column("dependency_ratio", "Dependency ratio", RATE),
        Column("payg_rate", "PAYG rate", RATE),
    ]
    if projection.replacement is None:
        columns, rows = columns[:-1], [Row(row.cells[:-1]) for row in rows]
    title = (
        f"The position in {Words.of(study.review).year(projection.years[-1])} with other pension "
        "ages"
    )
    report.add(Table("pension-ages", title, columns, rows))
    return found
