"""The deaths and exposure, by age and by year."""

from dataclasses import replace

import numpy as np

from reporter.arrays import SEXES, Floats
from reporter.mortality.by_sex import PEOPLE
from reporter.mortality.experience import Experience, crude_rates
from reporter.mortality.table import LAST_AGE
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.tables import (
    AGE,
    BAND,
    HEADINGS,
    TOTAL,
    TWO,
    YEARS,
    Figures,
    Measure,
    each_sex,
    tabulate,
    with_total,
    year_label,
)
from reporter.report.chart import BarChart, Series
from reporter.report.figures import Count, Ratio
from reporter.report.phrase import Phrase
from reporter.report.report import Report
from reporter.report.table import COUNT, Cell, Column, Row, Table

_EXPOSURE = Column("exposure", "Exposure", COUNT, adds=True)
_DEATHS = Column("deaths", "Deaths", COUNT, adds=True)
_CRUDE = Column("deaths_per_1000", "Deaths per 1,000", TWO)


def add(report: Report, study: Study) -> None:
    if study.data is None:
        report.name(data=None)
        return
    experience = study.graduator.experience if study.graduator else study.data.experience
    bands, source, by_year = study.bands, study.review.about.data, study.data.by_year
    deaths = bands.total(experience.deaths.sum(axis=2))
    lived = bands.total(_exposure(study, experience).sum(axis=2))
    busiest, deadliest = (bands.labels[a.sum(axis=0).argmax()] for a in (lived, deaths))
    fewest = deaths[list(study.sexes)].min(axis=0)
    report.add(
        tabulate("exposure-by-band", BAND, [*bands.labels, TOTAL], _totals(study, lived, deaths)),
        BarChart(
            id="deaths-by-band",
            categories=bands.labels,
            series=[Series(HEADINGS[sex], deaths[sex]) for sex in study.sexes],
            unit=COUNT,
            value_label="Deaths",
            category_label="Age",
        ),
    )
    report.name(
        data={
            "start": study.data.start,
            "from_records": bool(study.data.cleaning),
            "kind": "initial" if study.graduator else "central",
            "given": source.experience and (source.experience.exposure or "central"),
            "ages": Phrase(
                "exposure-by-band.ages",
                first=bands.starts[0],
                last=bands.last,
                is_open=bands.last == LAST_AGE,
            ),
            "exposure": Count(lived.sum()),
            "deaths": Count(deaths.sum()),
            "deaths_outside": Count(experience.deaths.sum() - deaths.sum()),
            "busiest": busiest,
            "deadliest": deadliest,
            "thin": [band for band, n in zip(bands.labels, fewest, strict=True) if n < 30],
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
            "years": _add_years(report, study, by_year) if by_year else None,
        }
    )


def _exposure(study: Study, experience: Experience) -> Floats:
    return experience.initial if study.graduator else experience.central


def _totals(study: Study, exposure: Floats, deaths: Floats) -> list[Measure]:
    d, e = with_total(deaths), with_total(exposure)
    return each_sex(study.sexes, (_EXPOSURE, e), (_DEATHS, d), (_CRUDE, 1000 * crude_rates(d, e)))


def _add_years(report: Report, study: Study, by_year: Experience) -> Figures | None:
    assert by_year.years is not None
    years, groups = by_year.years.tolist(), by_year.groups
    exposure, deaths = _exposure(study, by_year), by_year.deaths
    totals = _totals(study, exposure.sum(axis=1), deaths.sum(axis=1))
    rows = [
        Row([SEXES[sex], label, year, float(exposure[sex, age, i]), float(deaths[sex, age, i])])
        for sex in study.sexes
        for age, label in zip(groups.starts, groups.labels, strict=True)
        for i, year in enumerate(years)
    ]
    columns = [Column("sex", "Sex"), Column("age", "Age"), YEARS, _EXPOSURE, _DEATHS]
    report.add(
        tabulate("exposure-by-year", YEARS, [*years, TOTAL], totals),
        Table("exposure-and-deaths", columns=columns, rows=rows, key_columns=3),
    )
    if study.graduator and len(years) <= 6 and len(groups) <= 50 and groups.is_single:
        for sex in study.sexes:
            measures = [
                (
                    replace(column, key=f"{column.key}_{year}", group=year_label(study, year)),
                    with_total(values[sex, groups.starts, i]),
                )
                for i, year in enumerate(years)
                for column, values in ((_EXPOSURE, exposure), (_DEATHS, deaths))
            ]
            name = "exposure-by-age"
            ages: list[Cell] = [*groups.starts, TOTAL]
            report.add(
                tabulate(
                    f"{name}-{SEXES[sex]}", AGE, ages, measures, caption=name, people=PEOPLE[sex]
                )
            )
    if len(years) < 2:
        return None
    rates = 1000 * np.nan_to_num(crude_rates(deaths.sum((0, 1)), exposure.sum((0, 1))))
    by_sex = 1000 * np.nan_to_num(crude_rates(deaths.sum(axis=1), exposure.sum(axis=1)))
    return {
        "count": len(rates),
        "first_rate": Ratio(rates[0]),
        "last_rate": Ratio(rates[-1]),
        "sexes": [
            {"people": PEOPLE[s], "first": Ratio(by_sex[s, 0]), "last": Ratio(by_sex[s, -1])}
            for s in study.sexes
        ],
    }
