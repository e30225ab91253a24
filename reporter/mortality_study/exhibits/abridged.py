"""Abridged life tables, expanded to single ages by the Heligman-Pollard law."""

import numpy as np

from reporter.arrays import SEXES
from reporter.mortality.annuities import curtate_expectation
from reporter.mortality.by_sex import PEOPLE
from reporter.mortality.graduation.heligman_pollard import collapse
from reporter.mortality_study.analysis.abridged import LAST_FITTED, LIMIT
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.common import (
    HEADINGS,
    PER_THOUSAND,
    QX,
    WHOLE,
    in_blocks,
    per_thousand,
)
from reporter.report import formats
from reporter.report.chart import LineChart, Series
from reporter.report.figures import Percent
from reporter.report.report import Report
from reporter.report.table import DECIMAL, Column, Row, Table, Unit

_MEANINGS = {
    "A, level in childhood": 6,
    "B, shift in infancy": 4,
    "C, speed of the fall in childhood": 4,
    "D, height of the hump": 6,
    "E, narrowness of the hump": 2,
    "F, age at its peak": 1,
    "G, level of ageing": 7,
    "H, yearly rise with age": 4,
}


def add(report: Report, study: Study) -> None:
    tables = []
    for i, expansion in enumerate(study.expansions.values(), 1):
        report.add(in_blocks(f"expanded-table-{i}", expansion.table, list(expansion.nqx)))
        q, groups = expansion.table.base, expansion.groups
        errors = [collapse(q[sex], groups) / nqx - 1 for sex, nqx in expansion.nqx.items()]
        tables.append(
            {
                "title": expansion.table.title,
                "groups": len(groups),
                "last_age": groups.last,
                "error": Percent(np.abs(errors).max()),
                "by_cubic": expansion.by_cubic,
                "lives": [
                    f"{formats.number(float(curtate_expectation(q[s])), 1)} for {PEOPLE[s]}"
                    for s in expansion.nqx
                ],
            }
        )
    report.name(abridged=tables)
    if not tables:
        return
    parts = [(name, e, sex) for name, e in study.expansions.items() for sex in e.nqx]

    def columns(unit: Unit) -> list[Column]:
        return [
            Column(f"{name}_{SEXES[s]}", HEADINGS[s], unit, e.table.title) for name, e, s in parts
        ]

    parameters = [
        Row(
            [label, *(float(e.parameters[s][i]) for _, e, s in parts)],
            unit=Unit("number", digits),
            key=label[0].lower(),
        )
        for i, (label, digits) in enumerate(_MEANINGS.items())
    ]
    rates = [
        Row([age, *(float(e.table.base[s, age]) for _, e, s in parts)]) for age in range(LIMIT + 1)
    ]
    lowest = sorted({int(e.table.base[s].argmin()) for _, e, s in parts})
    lightest = f"age {lowest[0]}" if len(lowest) == 1 else f"ages {lowest[0]} to {lowest[-1]}"
    report.add(
        Table(
            "expanded-parameters",
            "The fitted Heligman-Pollard parameters",
            [Column("parameter", "Parameter"), *columns(QX)],
            parameters,
        ),
        LineChart(
            id="expanded-curves",
            title=f"In the expanded tables, mortality is lightest at {lightest}",
            alt="Death rates by single age in each expanded table.",
            x=range(LAST_FITTED + 1),
            x_unit=WHOLE,
            x_label="Age",
            series=[
                Series(
                    f"{e.table.title}, {PEOPLE[s]}",
                    per_thousand(e.table.base[s, : LAST_FITTED + 1]),
                    "dashed" if s else "line",
                )
                for _, e, s in parts
            ],
            unit=DECIMAL,
            y_label=PER_THOUSAND,
            log_scale=True,
        ),
        Table(
            "expanded-rates",
            "The expanded tables: probability of dying within a year",
            [Column("age", "Age", WHOLE), *columns(QX)],
            rates,
        ),
    )
