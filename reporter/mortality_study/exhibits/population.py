"""The projected population, and two checks on it."""

import numpy as np

from reporter.arrays import Floats
from reporter.mortality.ages import Groups
from reporter.mortality.experience import crude_rates
from reporter.mortality_study.analysis.population import Projection
from reporter.mortality_study.analysis.roll_forward import aged_from
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.tables import (
    BAND,
    TOTAL,
    YEARS,
    Figures,
    rows_of,
    sample_years,
    tabulate,
    with_total,
    year_label,
)
from reporter.report.chart import Box, FlowDiagram, Pyramid, PyramidPanel
from reporter.report.figures import Count, Percent, Year
from reporter.report.phrase import Phrase
from reporter.report.report import Report
from reporter.report.table import COUNT, RATE, Column, Row, Table

_FLOW = FlowDiagram(
    id="projection-steps",
    boxes=[
        Box("opening", Phrase("projection-steps.opening"), 0, 1),
        Box("rates", Phrase("projection-steps.rates"), 1, 0),
        Box("survivors", Phrase("projection-steps.survivors"), 1, 1),
        Box("births", Phrase("projection-steps.births"), 2, 0),
        Box("closing", Phrase("projection-steps.closing"), 2, 1, "result"),
        Box("migrants", Phrase("projection-steps.migrants"), 2, 2),
    ],
    arrows=[
        *((start, "survivors", "") for start in ("opening", "rates")),
        *((start, "closing", "") for start in ("survivors", "births", "migrants")),
    ],
)


def add(report: Report, study: Study) -> None:
    projection = study.projection
    if projection is None:
        report.name(population=None)
        return
    groups, years, people = projection.groups, projection.years.tolist(), projection.people
    totals = people.sum(axis=0)
    old = aged_from(people, groups, study.review.basis.cost.pension_age) / totals
    bands = Groups(groups.starts[:90:5], groups.last) if groups.is_single else groups
    men, women = (_regrouped(sex, groups, bands) for sex in projection.by_sex)
    banded = with_total(men + women)
    measures = [
        (Column(str(years[i]), year_label(study, years[i]), COUNT, adds=True), banded[i])
        for i in sorted({0, (len(years) - 1) // 2, len(years) - 1})
    ]
    measures.append((Column("change", "Change", RATE), crude_rates(banded[-1], banded[0]) - 1))
    panels = [PyramidPanel(year_label(study, years[i]), men[i], women[i]) for i in (0, -1)]
    report.add(
        _FLOW,
        tabulate("population-by-age", BAND, [*bands.labels, TOTAL], measures),
        _movement(projection, totals),
        Pyramid(id="pyramids", bands=bands.labels, panels=panels, unit=COUNT),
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
            "births": Count(projection.births.sum(axis=0).mean()),
            "migrants": Count(projection.migrants.sum()),
            "has_migration": bool(projection.migrants.any()),
            "total_gap": Percent(np.abs(projection.together.sum(axis=0) / totals - 1).max()),
            "estimates": _add_estimates(report, study, projection),
        }
    )


def _regrouped(people: Floats, groups: Groups, bands: Groups) -> Floats:
    """By year and band."""
    return np.add.reduceat(people, [groups.starts.index(age) for age in bands.starts]).T


def _movement(projection: Projection, totals: Floats) -> Table:
    years, parts = projection.years[1:].tolist(), ("opening", "births", "-deaths", "migrants")
    measures = [
        (Column("opening", "At the start", COUNT), totals[:-1]),
        (Column("births", "Births", COUNT), projection.births.sum(axis=0)),
        (Column("deaths", "Deaths", COUNT), projection.deaths),
        (Column("migrants", "Net migrants", COUNT), np.full(len(years), projection.migrants.sum())),
        (Column("closing", "At the end", COUNT, sum_of=parts), totals[1:]),
    ]
    return tabulate("population-movement", YEARS, years, measures, printed=sample_years(years))


def _add_estimates(report: Report, study: Study, projection: Projection) -> Figures | None:
    bands = projection.estimate_groups
    if bands is None or not projection.estimates:
        return None
    people, labels = _regrouped(projection.people, projection.groups, bands), [*bands.labels, TOTAL]
    rows, gaps = [], []
    for year, estimate in projection.estimates.items():
        ours, theirs = with_total(people[year - projection.years[0]]), with_total(estimate)
        gaps.append(crude_rates(ours, theirs) - 1)
        rows.append(Row([year_label(study, year)], "heading"))
        rows += rows_of(labels, [ours, theirs, gaps[-1]], [f"{year}-{label}" for label in labels])
    columns = [
        BAND,
        Column("projected", "Projected", COUNT, adds=True),
        Column("estimated", "Estimated", COUNT, adds=True),
        Column("difference", "Difference", RATE),
    ]
    report.add(Table("population-check", columns=columns, rows=rows))
    sizes = np.abs(np.nan_to_num(gaps)).max(axis=0)
    return {
        "years": [Year(year) for year in projection.estimates],
        "total": Percent(sizes[-1]),
        "worst": Percent(sizes[:-1].max()),
        "worst_ages": labels[sizes[:-1].argmax()],
    }
