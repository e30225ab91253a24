"""What the table does to life expectancies and annuities, and how a user might adjust it."""

from dataclasses import replace
from typing import Any

import numpy as np

from reporter.mortality.annuities import curtate_expectation
from reporter.mortality.by_sex import PEOPLE
from reporter.mortality.experience import blend
from reporter.mortality.sources import flat_improvement
from reporter.mortality.table import Mortality, scaled
from reporter.mortality_study.analysis.results import values_of
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.common import (
    AGE,
    HEADINGS,
    OWN,
    THREE,
    WHOLE_RATE,
    Measure,
    for_each,
    side_by_side,
)
from reporter.mortality_study.exhibits.comparison import main_standard
from reporter.report import formats
from reporter.report.chart import BarChart, Series
from reporter.report.figures import Count, Percent, Ratio, SetRate
from reporter.report.report import Report
from reporter.report.table import COUNT, DECIMAL, RATE, Column, Row, Table
from reporter.scheme.exhibits.wording import sentence

MARGIN = 0.1  # the lightening of mortality that is illustrated


def add(report: Report, study: Study) -> None:
    rule, bases = study.review.basis.annuities, _bases(study)
    values = {name: values_of(study, table) for name, table in bases.items()}
    lives = np.array([v.life_expectancy for v in values.values()]).T
    annuities = np.array([v.annuity for v in values.values()]).T
    whose = f"aged {rule.age} in {study.annuity_year}"

    def add_table(table_id: str, title: str, note: str, *measures: Measure) -> None:
        labels = [sentence(table.title) for table in bases.values()]
        table = side_by_side(
            table_id, title, Column("basis", "Basis"), labels, study.sexes, measures, note
        )
        report.add(
            replace(table, rows=[replace(r, key=k) for r, k in zip(table.rows, bases, strict=True)])
        )

    measures = [
        Measure(Column("life_expectancy", f"At {rule.age}", DECIMAL), lives),
        Measure(Column("difference", "Difference", DECIMAL), lives - lives[:, :1]),
    ]
    note = (
        f"Curtate, for a life {whose}, with later years’ rates where a basis has improvement. "
        "Differences are from the first row."
    )
    if study.ages[0] == 0:
        at_birth = np.array([curtate_expectation(t.rates(study.year)) for t in bases.values()]).T
        at_birth[:, [t.ages[0] > 0 for t in bases.values()]] = np.nan
        measures.insert(0, Measure(Column("at_birth", "At birth", DECIMAL), at_birth))
        note += (
            f" The figure at birth is on the rates of {study.year}, for tables that start at birth."
        )
    add_table("life-expectancies", "Life expectancy in years", note, *measures)
    interest = formats.percent(rule.interest, None)
    add_table(
        "annuities",
        f"Value of a pension of 1 a year to a life {whose}",
        f"Paid yearly in advance, at {interest} interest. For monthly payments deduct 0.458.",
        Measure(Column("annuity", "Annuity", THREE), annuities),
        Measure(Column("difference", "Difference", RATE), annuities / annuities[:, :1] - 1),
    )
    main, best = main_standard(study), values[OWN]
    amounts = [formats.number(best.annuity[sex], 1) for sex in study.sexes]
    change = best.annuity / values[main].annuity - 1
    report.add(
        BarChart(
            id="annuity-values",
            title=f"On {study.table.title} the annuity is {for_each(study, amounts)}",
            alt="Bars of the annuity value on each basis, by sex.",
            categories=[sentence(table.title) for table in bases.values()],
            series=[Series(HEADINGS[sex], annuities[sex]) for sex in study.sexes],
            unit=DECIMAL,
            value_label=f"Value of 1 a year from age {rule.age}",
            horizontal=True,
        ),
        _by_age(study, study.standards[main]),
    )
    lighter = values_of(study, replace(study.best, base=scaled(study.best.base, 1 - MARGIN)))
    report.name(
        financial={
            "age": rule.age,
            "year": study.annuity_year,
            "interest": SetRate(rule.interest),
            "basis": bases[OWN].title,
            "standard": study.standards[main].title,
            "improves": "static" in values,
            "margin": SetRate(MARGIN),
            "sexes": [
                {
                    "people": PEOPLE[s],
                    "life": Ratio(best.life_expectancy[s]),
                    "at_birth": Ratio(curtate_expectation(study.table.base[s]))
                    if study.ages[0] == 0
                    else None,
                    "life_gap": Ratio(best.life_expectancy[s] - values[main].life_expectancy[s]),
                    "annuity": float(best.annuity[s]),
                    "change": Percent(change[s]),
                    "changes": [
                        {
                            "table": t.title,
                            "change": Percent(best.annuity[s] / values[n].annuity[s] - 1),
                        }
                        for n, t in study.standards.items()
                    ],
                    "improvement": Percent(
                        best.annuity[s] / values.get("static", best).annuity[s] - 1
                    ),
                    "margin": Percent(lighter.annuity[s] / best.annuity[s] - 1),
                }
                for s in study.sexes
            ],
        },
        credibility=_add_credibility(report, study),
    )


def _bases(study: Study) -> dict[str, Mortality]:
    best, table, rule = study.best, study.table, study.review.basis.improvement
    if best.trend is None:
        return {OWN: table, **study.standards}
    bases = {OWN: replace(best, title=f"{table.title} with {best.improvement}")}
    if rule and rule.alternative is not None:
        other = flat_improvement(rule.alternative)
        bases["alternative"] = replace(
            table, title=f"{table.title} with {other.title}", trend=other.trend
        )
    if study.forecast:
        for side, word in ((-1, "lower"), (1, "upper")):
            limit = study.forecast.mortality(table.title, study.year, side)
            title = f"{table.title} with the index at its {word} limit"
            bases[f"{word}-limit"] = replace(table, title=title, trend=limit.trend)
    bases["static"] = replace(table, title=f"{table.title} without improvement")
    return {**bases, **study.standards}


def _by_age(study: Study, standard: Mortality) -> Table:
    first = study.review.basis.annuities.age
    ages = [age for age in range(first - 10, first + 26, 5) if study.ages[0] <= age <= 100] or [
        first
    ]
    own, other = (
        np.array([values_of(study, t, age).annuity for age in ages]).T
        for t in (study.best, standard)
    )
    measures = [
        Measure(Column("annuity", "This study", THREE), own),
        Measure(Column("standard", "Standard", THREE), other),
        Measure(Column("change", "Change", RATE), own / other - 1),
    ]
    title = f"Annuities at other ages, and the change from {standard.title}"
    return side_by_side("annuities-by-age", title, AGE, ages, study.sexes, measures)


def _add_credibility(report: Report, study: Study) -> dict[str, Any] | None:
    if study.graduator is None:
        return None
    rule, (first, last) = study.review.basis.credibility, study.graduator.ages
    standard, sexes, rows = study.graduator.standards[main_standard(study)], [], []
    for sex in study.sexes:
        deaths, exposure, _ = (a[first : last + 1] for a in study.graduator.experience.pooled(sex))
        mix = blend(
            deaths.sum(),
            float(exposure @ standard[sex, first : last + 1]),
            rule.confidence,
            rule.tolerance,
        )
        sexes.append(
            {
                "people": PEOPLE[sex],
                "weight": Percent(mix.weight),
                "multiplier": Percent(mix.multiplier),
            }
        )
        rows.append(
            Row([HEADINGS[sex], float(deaths.sum()), mix.ratio, mix.weight, mix.multiplier])
        )
    deaths_column, weight = (
        Column("deaths", "Deaths", COUNT),
        Column("weight", "Credibility, Z", WHOLE_RATE),
    )
    columns = [
        Column("sex", "Lives"),
        deaths_column,
        Column("ratio", "A/E", WHOLE_RATE),
        weight,
        Column("multiplier", "Multiplier", WHOLE_RATE),
    ]
    title = f"This study’s experience blended with {study.standards[main_standard(study)].title}"
    full, ratios, guide = mix.full_deaths, (0.8, 1.2), []
    for count in (
        *(n for n in (25, 100, 500, 1000, 2500) if n < 0.9 * full),
        full,
    ):
        blends = [blend(count, count / r, rule.confidence, rule.tolerance) for r in ratios]
        guide.append(Row([count, blends[0].weight, *(b.multiplier for b in blends)]))
    shown = [
        Column(f"multiplier_{r * 100:.0f}", f"Deaths a fifth {side}", WHOLE_RATE, "Multiplier")
        for r, side in zip(ratios, ("below", "above"), strict=True)
    ]
    report.add(
        Table("credibility", title, columns, rows),
        Table(
            "credibility-weights",
            "The weight that a plan’s own deaths deserve",
            [deaths_column, weight, *shown],
            guide,
        ),
    )
    return {
        "full": Count(full),
        "confidence": SetRate(rule.confidence),
        "tolerance": SetRate(rule.tolerance),
        "sexes": sexes,
    }
