"""The projected population, and two checks on it."""

from typing import Any

import numpy as np

from reporter.arrays import SEXES, Floats
from reporter.mortality.ages import Groups
from reporter.mortality.experience import crude_rates
from reporter.mortality.forecast.dependency import aged_from
from reporter.mortality.forecast.model import TOTAL
from reporter.mortality_study.analysis.population import Projection
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.common import cell, rate_moves, with_total
from reporter.report.chart import Box, FlowDiagram, Pyramid, PyramidPanel
from reporter.report.figures import Count, Percent, Year
from reporter.report.report import Report
from reporter.report.table import COUNT, RATE, YEAR, Column, Row, Table
from reporter.scheme.exhibits.wording import Words

_FLOW = FlowDiagram(
    id="projection-steps",
    title="Each year’s population follows from the last",
    alt="The opening population is aged and survived; births and migrants are then added.",
    boxes=[
        Box("opening", "Population at the start of the year", 0, 1),
        Box("rates", "Forecast death rates", 1, 0),
        Box("survivors", "Survivors, each a year older", 1, 1),
        Box("births", "Surviving births", 2, 0),
        Box("closing", "Population at the end of the year", 2, 1, "result"),
        Box("migrants", "Net migrants", 2, 2),
    ],
    arrows=[
        ("opening", "survivors", ""),
        ("rates", "survivors", ""),
        ("survivors", "closing", ""),
        ("births", "closing", ""),
        ("migrants", "closing", ""),
    ],
)


def printed_years(years: list[int]) -> list[int] | None:
    return sorted({*years[::5], years[-1]}) if len(years) > 16 else None


def add(report: Report, study: Study) -> None:
    projection = study.projection
    if projection is None:
        report.name(population=None)
        return
    groups, years, words = projection.groups, projection.years.tolist(), Words.of(study.review)
    rolls = [projection.roll(sex) for sex in SEXES]
    people, age = projection.people(), study.review.basis.cost.pension_age
    totals = people.sum(axis=0)
    old = aged_from(people, groups, age) / totals
    bands = Groups(groups.starts[:90:5], groups.last) if groups.is_single else groups
    shown = sorted({0, (len(years) - 1) // 2, len(years) - 1})
    banded = with_total(_regrouped(people, groups, bands).T).T
    columns = [
        Column("ages", "Ages"),
        *(Column(str(years[i]), words.year(years[i]), COUNT, adds=True) for i in shown),
        Column("change", "Change", RATE),
    ]
    change = crude_rates(banded[:, -1], banded[:, 0]) - 1
    rows = [
        Row([label, *row[shown].tolist(), cell(c)], "total" if label == "Total" else "body")
        for label, row, c in zip([*bands.labels, "Total"], banded, change, strict=True)
    ]
    report.add(
        _FLOW,
        Table("population-by-age", "Population by age at the end of the year", columns, rows),
        _movement(projection, totals, rolls[0].deaths + rolls[1].deaths),
        Pyramid(
            id="pyramids",
            title=f"The share aged {age} and over {rate_moves(old)}",
            alt="Population pyramids for the first and last years, on one scale.",
            bands=bands.labels,
            panels=[
                PyramidPanel(
                    words.year(years[i]),
                    *(_regrouped(r.people, groups, bands)[:, i] for r in rolls),
                )
                for i in (0, -1)
            ],
            unit=COUNT,
        ),
    )
    report.name(
        population={
            "years": len(years) - 1,
            "first_year": Year(years[0]),
            "last_year": Year(years[-1]),
            "first": Count(totals[0]),
            "last": Count(totals[-1]),
            "growth": Percent(totals[-1] / totals[0] - 1),
            "old_first": Percent(old[0]),
            "old_last": Percent(old[-1]),
            "grouped": not groups.is_single,
            "migrants": Count(projection.migrants.sum()),
            "has_migration": bool(projection.migrants.any()),
            "total_gap": Percent(
                np.abs(projection.roll(TOTAL).people.sum(axis=0) / totals - 1).max()
            ),
            "estimates": _add_estimates(report, study, projection),
        }
    )


def _regrouped(people: Floats, groups: Groups, bands: Groups) -> Floats:
    return np.add.reduceat(people, [groups.starts.index(age) for age in bands.starts])


def _movement(projection: Projection, totals: Floats, deaths: Floats) -> Table:
    years, migrants = projection.years[1:].tolist(), float(projection.migrants.sum())
    births = projection.births.sum(axis=0)
    columns = [
        Column("year", "Year", YEAR),
        Column("opening", "At the start", COUNT),
        Column("births", "Births", COUNT),
        Column("deaths", "Deaths", COUNT),
        Column("migrants", "Net migrants", COUNT),
        Column("closing", "At the end", COUNT, sum_of=("opening", "births", "-deaths", "migrants")),
    ]
    rows = [
        Row([year, totals[i], births[i], deaths[i], migrants, totals[i + 1]])
        for i, year in enumerate(years)
    ]
    return Table(
        "population-movement",
        "How the population changes",
        columns,
        rows,
        printed=printed_years(years),
    )


def _add_estimates(report: Report, study: Study, projection: Projection) -> dict[str, Any] | None:
    bands = projection.estimate_groups
    if bands is None or not projection.estimates:
        return None
    people, labels = (
        _regrouped(projection.people(), projection.groups, bands),
        [*bands.labels, "Total"],
    )
    rows, gaps = [], []
    for year, estimate in projection.estimates.items():
        ours, theirs = with_total(people[:, year - projection.years[0]]), with_total(estimate)
        gaps.append(gap := crude_rates(ours, theirs) - 1)
        rows.append(Row([Words.of(study.review).year(year)], "heading"))
        for label, *cells in zip(labels, ours, theirs, gap, strict=True):
            rows.append(
                Row(
                    [label, *map(cell, cells)],
                    "total" if label == "Total" else "body",
                    key=f"{year}-{label}",
                )
            )
    columns = [
        Column("ages", "Ages"),
        Column("projected", "Projected", COUNT, adds=True),
        Column("estimated", "Estimated", COUNT, adds=True),
        Column("difference", "Difference", RATE),
    ]
    report.add(
        Table("population-check", "The projection beside independent estimates", columns, rows)
    )
    sizes = np.abs(np.nan_to_num(gaps)).max(axis=0)
    return {
        "years": [Year(year) for year in projection.estimates],
        "total": Percent(sizes[-1]),
        "worst": Percent(sizes[:-1].max()),
        "worst_ages": labels[sizes[:-1].argmax()],
    }
