"""Abridged life tables, expanded to single ages by the Heligman-Pollard law."""

from dataclasses import replace

import numpy as np

from reporter.arrays import SEXES
from reporter.mortality.annuities import curtate_expectation
from reporter.mortality.by_sex import PEOPLE
from reporter.mortality.graduation.heligman_pollard import collapse
from reporter.mortality_study.analysis.abridged import LAST_FITTED, LIMIT, Expansion
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.charts import per_thousand, rates_by_age
from reporter.mortality_study.exhibits.tables import AGE, HEADINGS, QX, Figures, in_blocks, rows_of
from reporter.report.chart import Series
from reporter.report.figures import Percent, Ratio
from reporter.report.phrase import Phrase
from reporter.report.report import Report
from reporter.report.table import Column, Table, Unit

_DECIMALS = {"a": 6, "b": 4, "c": 4, "d": 6, "e": 2, "f": 1, "g": 7, "h": 4}  # of each parameter


def add(report: Report, study: Study) -> None:
    report.name(abridged=[_figures(expansion) for expansion in study.expansions.values()])
    if not study.expansions:
        return
    columns, parameters, rates, series = [], [], [], []
    for i, (name, expansion) in enumerate(study.expansions.items(), 1):
        table = expansion.table
        report.add(in_blocks(f"expanded-table-{i}", table, list(expansion.nqx)))
        for sex in expansion.nqx:
            columns.append(Column(f"{name}_{SEXES[sex]}", HEADINGS[sex], QX, table.title))
            parameters.append(expansion.parameters[sex])
            rates.append(table.base[sex, : LIMIT + 1])
            curve = per_thousand(table.base[sex, : LAST_FITTED + 1])
            series.append(
                Series(f"{table.title}, {PEOPLE[sex]}", curve, "dashed" if sex else "line")
            )
    labels = [Phrase(f"expanded-parameters.{key}") for key in _DECIMALS]
    rows = [
        replace(row, unit=Unit("number", _DECIMALS[row.key]))
        for row in rows_of(labels, parameters, _DECIMALS)
    ]
    facts = {"lightest": sorted(int(q.argmin()) for q in rates)}
    report.add(
        Table(
            "expanded-parameters", columns=[Column("parameter", "Parameter"), *columns], rows=rows
        ),
        rates_by_age(id="expanded-curves", facts=facts, x=range(LAST_FITTED + 1), series=series),
        Table("expanded-rates", columns=[AGE, *columns], rows=rows_of(range(LIMIT + 1), rates)),
    )


def _figures(expansion: Expansion) -> Figures:
    q, groups = expansion.table.base, expansion.groups
    errors = [collapse(q[sex], groups) / nqx - 1 for sex, nqx in expansion.nqx.items()]
    return {
        "title": expansion.table.title,
        "groups": len(groups),
        "last_age": groups.last,
        "error": Percent(np.abs(errors).max()),
        "by_cubic": expansion.by_cubic,
        "lives": [
            Phrase("expanded-rates.life", years=Ratio(curtate_expectation(q[s])), people=PEOPLE[s])
            for s in expansion.nqx
        ],
    }
