"""The deaths and exposure, by age and by year."""

from typing import Any

import numpy as np

from reporter.arrays import SEXES
from reporter.mortality.ages import Groups
from reporter.mortality.by_sex import PEOPLE
from reporter.mortality.experience import Experience, crude_rates
from reporter.mortality.table import LAST_AGE
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits import cleaning
from reporter.mortality_study.exhibits.common import (
    AGE,
    HEADINGS,
    TWO,
    Measure,
    cell,
    side_by_side,
    with_total,
)
from reporter.report import formats
from reporter.report.chart import BarChart, Series
from reporter.report.figures import Count, Ratio
from reporter.report.report import Report
from reporter.report.table import COUNT, YEAR, Column, Row, Table

_EXPOSURE = Column("exposure", "Exposure", COUNT, adds=True)
_DEATHS = Column("deaths", "Deaths", COUNT, adds=True)
_CRUDE = Column("deaths_per_1000", "Deaths per 1,000", TWO)


def bands_of(study: Study) -> Groups:
    """The bands in which the experience is reported."""
    if study.graduator:
        return study.review.basis.experience.bands.over(*study.graduator.ages)
    assert study.forecast
    groups = study.forecast.groups
    return groups if len(groups) <= 25 else Groups(groups.starts[::5], groups.last)


def add(report: Report, study: Study) -> None:
    if study.data is None:
        report.name(data=None, cleaning=None)
        return
    experience = study.graduator.experience if study.graduator else study.data.experience
    exposure = (experience.initial if study.graduator else experience.central).sum(axis=2)
    kind = "initial" if study.graduator else "central"
    bands = bands_of(study)
    deaths, lived = bands.total(experience.deaths.sum(axis=2)), bands.total(exposure)
    outside = experience.deaths.sum() - deaths.sum()
    note = f"Exposure is {kind}, in life-years."
    d, e = with_total(deaths), with_total(lived)
    measures = [
        Measure(_EXPOSURE, e),
        Measure(_DEATHS, d),
        Measure(_CRUDE, 1000 * crude_rates(d, e)),
    ]
    title, labels = "Exposure and deaths by age band", [*bands.labels, "Total"]
    busiest, deadliest = (bands.labels[a.sum(axis=0).argmax()] for a in (lived, deaths))
    report.add(
        side_by_side(
            "exposure-by-band",
            title,
            Column("ages", "Ages"),
            labels,
            study.sexes,
            measures,
            note,
            True,
        ),
        BarChart(
            id="deaths-by-band",
            title=f"Deaths are most numerous at ages {deadliest}"
            if deaths.any()
            else "There were no deaths",
            alt="Bars of the number of deaths in each age band, by sex.",
            categories=bands.labels,
            series=[Series(HEADINGS[sex], deaths[sex]) for sex in study.sexes],
            unit=COUNT,
            value_label="Deaths",
            category_label="Age",
        ),
    )
    if study.data.by_year:
        _add_years(report, study, study.data.by_year, note)
    source = study.review.about.data
    report.name(
        data={
            "start": study.data.start,
            "from_records": bool(study.data.cleaning),
            "kind": kind,
            "given": source.experience and (source.experience.exposure or "central"),
            "ages": _in_words(bands),
            "exposure": Count(lived.sum()),
            "deaths": Count(deaths.sum()),
            "deaths_outside": Count(outside),
            "busiest": busiest,
            "deadliest": deadliest,
            "thin": [
                b
                for b, n in zip(bands.labels, deaths[list(study.sexes)].min(0), strict=True)
                if n < 30
            ],
            "bands": len(bands),
            "sexes": [
                {
                    "people": PEOPLE[s],
                    "exposure": Count(lived[s].sum()),
                    "deaths": Count(deaths[s].sum()),
                }
                for s in study.sexes
            ],
            "generator": source.generator
            and {
                "lives": Count(source.generator.lives),
                "seed": str(source.generator.seed),
                "faults": bool(source.generator.faults),
                "table": study.data.truth.title if study.data.truth else "",
            },
            "years": _year_figures(study),
        },
        cleaning=cleaning.add(report, study, study.data.cleaning) if study.data.cleaning else None,
    )


def _in_words(bands: Groups) -> str:
    if bands.last < LAST_AGE:
        return f"ages {bands.starts[0]} to {bands.last}"
    return f"ages {bands.starts[0]} and over" if bands.starts[0] else "all ages"


def _year_figures(study: Study) -> dict[str, Any] | None:
    by_year = study.data and study.data.by_year
    if not by_year or by_year.years is None or len(by_year.years) < 2:
        return None
    exposure = by_year.initial if study.graduator else by_year.central
    rates = 1000 * np.nan_to_num(crude_rates(by_year.deaths.sum((0, 1)), exposure.sum((0, 1))))
    return {"count": len(rates), "first_rate": Ratio(rates[0]), "last_rate": Ratio(rates[-1])}


def _add_years(report: Report, study: Study, by_year: Experience, note: str) -> None:
    assert by_year.years is not None
    years = by_year.years.tolist()
    exposure = by_year.initial if study.graduator else by_year.central
    d, e = with_total(by_year.deaths.sum(axis=1)), with_total(exposure.sum(axis=1))
    measures = [
        Measure(_EXPOSURE, e),
        Measure(_DEATHS, d),
        Measure(_CRUDE, 1000 * crude_rates(d, e)),
    ]
    title, first = "Exposure and deaths by year, at all ages", Column("year", "Year", YEAR)
    report.add(
        side_by_side(
            "exposure-by-year", title, first, [*years, "Total"], study.sexes, measures, note, True
        )
    )
    groups = by_year.groups
    rows = [
        Row(
            [
                SEXES[sex],
                label,
                year,
                cell(exposure[sex, age, i]),
                cell(by_year.deaths[sex, age, i]),
            ]
        )
        for sex in study.sexes
        for age, label in zip(groups.starts, groups.labels, strict=True)
        for i, year in enumerate(years)
    ]
    columns = [Column("sex", "Sex"), Column("age", "Age"), first, _EXPOSURE, _DEATHS]
    report.add(
        Table(
            "exposure-and-deaths",
            "Exposure and deaths by sex, age and year",
            columns,
            rows,
            note,
            3,
        )
    )
    if not study.graduator or len(years) > 6 or len(groups) > 50 or not groups.is_single:
        return
    ages = range(groups.starts[0], groups.starts[-1] + 1)
    for sex in study.sexes:
        columns, values = [AGE], []
        for i, year in enumerate(years):
            group = formats.scheme_year(year, study.review.about.valuation_date)
            columns += [
                Column(f"exposure_{year}", "Exposure", COUNT, group, adds=True),
                Column(f"deaths_{year}", "Deaths", COUNT, group, adds=True),
            ]
            values += [with_total(a[sex, ages, i]) for a in (exposure, by_year.deaths)]
        body = np.array(values).T.tolist()
        rows = [Row([age, *cells]) for age, cells in zip(ages, body, strict=False)]
        title = f"Exposure and deaths of {PEOPLE[sex]}, by age and year"
        report.add(
            Table(
                f"exposure-by-age-{SEXES[sex]}",
                title,
                columns,
                [*rows, Row(["Total", *body[-1]], "total")],
                note,
            )
        )
