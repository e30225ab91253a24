"""The finished table, and how it compares with the standards."""

from typing import Any

import numpy as np

from reporter.arrays import SEXES
from reporter.mortality.basis import load_mortality
from reporter.mortality.by_sex import PEOPLE
from reporter.mortality.experience import crude_rates
from reporter.mortality.table import AGES
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.common import (
    AGE,
    OWN,
    QX,
    TWO,
    WHOLE,
    WHOLE_RATE,
    Measure,
    cell,
    compared,
    in_blocks,
    side_by_side,
)
from reporter.report import formats
from reporter.report.chart import LineChart, Series
from reporter.report.figures import Percent
from reporter.report.report import Report
from reporter.report.table import Column, Row, Table
from reporter.scheme.exhibits.wording import sentence


def main_standard(study: Study) -> str:
    return study.graduator.standard() if study.graduator else next(iter(study.standards))


def add(report: Report, study: Study) -> None:
    q, title = (
        study.table.base,
        f"{sentence(study.table.title)}: probability of dying within a year",
    )
    rows = [Row([SEXES[sex], age, float(q[sex, age])]) for sex in study.sexes for age in study.ages]
    columns = [Column("sex", "Sex"), AGE, Column("qx", "qx", QX)]
    report.add(
        Table("graduated-rates", title, columns, rows, key_columns=2),
        in_blocks("rates-by-age", study.table, study.sexes),
    )

    ages = _ages(study)
    tables = {OWN: (sentence(study.table.title), q), **compared(study)}
    step = 10 if len(ages) > 45 else 5 if len(ages) > 10 else 1
    sample = [
        age
        for age in study.ages
        if age % step == 0 and age <= ages[-1] and (age >= ages[0] or age == 0)
    ]
    first = {OWN: 0, **{name: table.ages[0] for name, table in study.standards.items()}}
    tables = {n: (t, np.where(first[n] <= AGES, q, np.nan)) for n, (t, q) in tables.items()}
    measures = [
        Measure(Column(name, t, TWO), 1000 * rates[:, sample])
        for name, (t, rates) in tables.items()
    ]
    note = f"The rates are for {study.year}, or for a table’s own year if it has no improvement."
    report.add(
        side_by_side(
            "sample-rates",
            "Deaths per 1,000 at sample ages",
            AGE,
            sample,
            study.sexes,
            measures,
            note,
        )
    )
    report.name(
        comparison={
            "standard": study.standards[main_standard(study)].title,
            "standards": [table.title for table in study.standards.values()],
            "meanings": _meanings(study),
            "ages": [ages[0], ages[-1]],
            "sexes": [_add_sex(report, study, sex, ages) for sex in study.sexes],
        }
    )


def _meanings(study: Study) -> list[str]:
    """What each standard is, where the author has given it a name of their own."""
    found = []
    for name, basis in study.review.basis.standards.items():
        plain = basis.model_copy(update={"title": ""})
        full = load_mortality(study.review, plain, f"basis.standards.{name}", study.sexes).title
        if basis.title not in ("", full):
            found.append(f"{basis.title} is short for {full}")
    return found


def _ages(study: Study) -> range:
    """The adult ages that rest on the study's own data, as far as 100."""
    ends = [age for result in study.graduated.values() for age in result.used] or list(
        study.table.ages
    )
    first, last = max(min(ends), study.ages[0]), max(ends)
    if study.graduator and last >= 90:
        last = study.ages[-1]
    return range(max(first, 20), min(last, 100) + 1) or range(first, last + 1)


def _add_sex(report: Report, study: Study, sex: int, ages: range) -> dict[str, Any]:
    own, tables = study.table.base[sex, ages], compared(study)
    ratios = {name: crude_rates(own, q[sex, ages]) for name, (_, q) in tables.items()}
    columns, values = [AGE, Column(OWN, sentence(study.table.title), QX)], [own]
    for name, (title, q) in tables.items():
        columns += [
            Column(f"qx_{name}", "Rate", QX, title),
            Column(f"ratio_{name}", "Ratio", WHOLE_RATE, title),
        ]
        values += [q[sex, ages], ratios[name]]
    rows = [
        Row([age, *map(cell, cells)]) for age, cells in zip(ages, np.array(values).T, strict=True)
    ]
    main = np.nan_to_num(ratios[main_standard(study)], nan=1)
    low, high = (formats.percent(value, 0) for value in (main.min(), main.max()))
    reach = low if low == high else f"{low} to {high}"
    report.add(
        Table(
            f"comparison-{SEXES[sex]}",
            f"Rates for {PEOPLE[sex]} beside the other tables",
            columns,
            rows,
            f"Each ratio is {study.table.title} over the other table.",
        ),
        LineChart(
            id=f"ratio-to-standards-{SEXES[sex]}",
            title=(
                f"For {PEOPLE[sex]}, {study.table.title} is {reach} of "
                f"{study.standards[main_standard(study)].title}"
            ),
            alt=f"The study's rates for {PEOPLE[sex]} as a share of each other table's, by age.",
            x=ages,
            x_unit=WHOLE,
            x_label="Age",
            series=[Series(tables[name][0], values) for name, values in ratios.items()],
            unit=WHOLE_RATE,
            y_label=f"{sentence(study.table.title)} as a share of the other table",
            from_zero=False,
        ),
    )
    nearest = min(
        ratios, key=lambda name: float(np.mean(np.abs(np.nan_to_num(ratios[name], nan=1) - 1)))
    )
    return {
        "sex": SEXES[sex],
        "people": PEOPLE[sex],
        "level": low == high,
        "low": {"ratio": Percent(main.min()), "age": ages[int(main.argmin())]},
        "high": {"ratio": Percent(main.max()), "age": ages[int(main.argmax())]},
        "nearest": study.standards[nearest].title,
    }
