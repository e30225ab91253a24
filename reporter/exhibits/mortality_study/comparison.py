"""The finished table, and how it compares with the standards."""

from typing import Any

import numpy as np

from reporter.arrays import SEXES
from reporter.exhibits import formats
from reporter.exhibits.chart import LineChart, Series
from reporter.exhibits.figures import Percent
from reporter.exhibits.mortality_study.common import (
    AGE,
    HEADINGS,
    OWN,
    QX,
    TWO,
    WHOLE,
    WHOLE_RATE,
    Measure,
    cell,
    compared,
    side_by_side,
)
from reporter.exhibits.report import Report
from reporter.exhibits.scheme.wording import sentence
from reporter.exhibits.table import Cell, Column, Row, Table
from reporter.mortality.by_sex import PEOPLE
from reporter.mortality.experience import crude_rates
from reporter.mortality.study.run import Study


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
        Table("graduated-rates", title, columns, rows, key_columns=2), _in_blocks(study, title)
    )

    ages = _ages(study)
    tables = {OWN: (sentence(study.table.title), q), **compared(study)}
    step = 10 if len(ages) > 45 else 5 if len(ages) > 10 else 1
    sample = [
        age
        for age in study.ages
        if age % step == 0 and age <= ages[-1] and (age >= ages[0] or age == 0)
    ]
    measures = [
        Measure(Column(name, t, TWO), 1000 * rates[:, sample])
        for name, (t, rates) in tables.items()
    ]
    note = (
        f"All the rates are for {study.year}, or for a table’s own year if it has no improvement."
    )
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
            "ages": [ages[0], ages[-1]],
            "sexes": [_add_sex(report, study, sex, ages) for sex in study.sexes],
        }
    )


def _ages(study: Study) -> range:
    """The adult ages that rest on the study's own data, as far as 100."""
    ends = [age for result in study.graduated.values() for age in result.used] or list(
        study.table.ages
    )
    first, last = max(min(ends), study.ages[0]), max(ends)
    if study.graduator and last >= 90:
        last = study.ages[-1]
    return range(max(first, 20), min(last, 100) + 1) or range(first, last + 1)


def _in_blocks(study: Study, title: str) -> Table:
    """The table as it is printed: blocks of ages side by side."""
    ages = study.ages
    depth = -(-len(ages) // (4 if len(ages) > 90 else 3 if len(ages) > 30 else 1))
    blocks = [ages[i : i + depth] for i in range(0, len(ages), depth)]
    columns = []
    for n, block in enumerate(blocks, 1):
        group = f"Ages {block[0]} to {block[-1]}"
        columns.append(Column(f"age_{n}", "Age", WHOLE, group))
        columns += [Column(f"{SEXES[s]}_{n}", HEADINGS[s], QX, group) for s in study.sexes]
    rows = []
    for i in range(depth):
        cells: list[Cell] = []
        for block in blocks:
            if i < len(block):
                cells += [block[i], *(float(study.table.base[s, block[i]]) for s in study.sexes)]
        rows.append(Row(cells + [""] * (len(columns) - len(cells))))
    return Table("rates-by-age", title, columns, rows, f"The rates are for {study.year}.")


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
            title=f"For {PEOPLE[sex]}, {study.table.title} is {reach} of {study.standards[main_standard(study)].title}",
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
