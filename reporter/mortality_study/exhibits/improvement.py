"""The evidence of past improvement, the allowance suggested, and a worked example."""

from typing import Any

import numpy as np

from reporter.arrays import SEXES
from reporter.mortality.by_sex import PEOPLE
from reporter.mortality_study.analysis.abridged import Evidence
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.common import HEADINGS, THREE
from reporter.report import formats
from reporter.report.chart import BarChart, Series
from reporter.report.figures import Percent, SetRate
from reporter.report.report import Report
from reporter.report.table import RATE, Column, Row, Table, Unit

_PENSION_AGES = 60


def add(report: Report, study: Study) -> None:
    rule, figures = study.review.basis.improvement, None
    if rule:
        age = study.review.basis.annuities.age if rule.example_age is None else rule.example_age
        year, sex = rule.example_year or study.annuity_year, study.sexes[0]
        figures = {
            "assumed": study.best.improvement,
            "alternative": None if rule.alternative is None else SetRate(rule.alternative),
            "example": {
                "person": ("man", "woman")[sex],
                "age": age,
                "year": year,
                "base": float(study.table.base[sex, age]),
                "improved": float(study.best.rates(year)[sex, age]),
            },
        }
    report.name(improvement=figures, evidence=[_figures(e) for e in study.evidence])
    if not study.evidence:
        return
    first = study.evidence[0]
    mean = _older(first)
    change = f"{'fell' if mean >= 0 else 'rose'} by {formats.percent(abs(mean))} a year"
    report.add(
        BarChart(
            id="improvement-by-age",
            title=f"From age {_from_age(first)}, mortality {change} in {first.population}",
            alt="Bars of the yearly improvement in each age group, for each population.",
            note="For an equal mix of men and women.",
            categories=first.groups.labels,
            series=[Series(e.population, e.improvement()) for e in study.evidence],
            unit=RATE,
            value_label="Yearly improvement",
            category_label="Age",
        ),
        _table(study.evidence),
    )


def _from_age(evidence: Evidence) -> int:
    starts = evidence.groups.starts
    return next((age for age in starts if age >= _PENSION_AGES), starts[0])


def _older(evidence: Evidence, sex: int | None = None) -> float:
    """The simple mean of the groups of pension age."""
    return float(
        evidence.improvement(sex)[np.array(evidence.groups.starts) >= _from_age(evidence)].mean()
    )


def _figures(evidence: Evidence) -> dict[str, Any]:
    rates, labels = evidence.improvement(), evidence.groups.labels
    return {
        "population": evidence.population,
        "years": list(evidence.years),
        "from_age": _from_age(evidence),
        "sexes": [
            {"people": PEOPLE[sex], "rate": Percent(_older(evidence, sex))} for sex in (0, 1)
        ],
        "fastest": {"ages": labels[rates.argmax()], "rate": Percent(rates.max())},
        "slowest": {"ages": labels[rates.argmin()], "rate": Percent(rates.min())},
    }


def _table(evidence: list[Evidence]) -> Table:
    rate, columns, rows = Unit("rate", 2), [Column("ages", "Ages")], []
    for sex, heading in zip(SEXES, HEADINGS, strict=True):
        columns += [
            Column(f"{sex}_{end}", f"{end.title()} year", THREE, heading)
            for end in ("first", "last")
        ]
        columns.append(Column(f"{sex}_improvement", "Yearly fall", rate, heading))
    columns.append(Column("improvement", "Yearly fall", rate, "Both"))
    for e in evidence:
        rows.append(Row([f"{e.population}, {e.years[0]} and {e.years[1]}"], "heading"))
        values = [a for sex in (0, 1) for a in (e.first[sex], e.last[sex], e.improvement(sex))]
        for age, label, cells in zip(
            e.groups.starts, e.groups.labels, np.array([*values, e.improvement()]).T, strict=True
        ):
            rows.append(Row([label, *cells.tolist()], key=f"{e.population}-{age}"))
    title = "Probabilities of dying within each age group, and the improvement that they imply"
    return Table(
        "improvement-evidence",
        title,
        columns,
        rows,
        "The last column is worked from the mean of the two sexes’ probabilities.",
    )
