"""How near a study of simulated lives comes to the table that they were drawn from."""

from typing import Any

import numpy as np

from reporter.mortality.annuities import curtate_expectation
from reporter.mortality.by_sex import PEOPLE
from reporter.mortality.experience import crude_rates, poisson_limits
from reporter.mortality.table import AGES
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.common import HEADINGS, WHOLE, WHOLE_RATE
from reporter.mortality_study.exhibits.graduation import observed, span
from reporter.report import formats
from reporter.report.chart import LineChart, Series
from reporter.report.figures import Percent
from reporter.report.report import Report


def add(report: Report, study: Study) -> None:
    graduator, truth = study.graduator, study.data.truth if study.data else None
    if graduator is None or truth is None:
        report.name(recovery=None)
        return
    found: list[dict[str, Any]]
    age, series, found = study.review.basis.annuities.age, [], []
    for sex in study.sexes:
        ages, deaths, exposure = observed(study, graduator, sex)
        true = truth.base[sex, ages]
        if not (expected := float(exposure @ true)):
            continue
        error = crude_rates(study.graduated[sex].curve.q[ages], true) - 1
        series.append(Series(HEADINGS[sex], error, x=AGES[ages]))
        low, high = poisson_limits(deaths.sum(), study.review.basis.experience.confidence)
        found.append(
            {
                "people": PEOPLE[sex],
                "ratio": Percent(deaths.sum() / expected),
                "within": bool(low <= expected <= high),
                "error": Percent(np.nansum(np.abs(error) * exposure * true) / expected),
                "true_life": float(curtate_expectation(truth.base[sex, age:])),
                "life": float(curtate_expectation(study.table.base[sex, age:])),
            }
        )
    if series:
        worst = max(sex["error"] for sex in found)
        report.add(
            LineChart(
                id="recovery-errors",
                title=(
                    "On average the graduated rates are within "
                    f"{formats.percent(np.ceil(worst * 100) / 100, 0)} of the true ones"
                ),
                alt="The graduated rate over the rate simulated from, less one, by age.",
                x=span(study),
                x_unit=WHOLE,
                x_label="Age",
                series=series,
                unit=WHOLE_RATE,
                y_label=f"Difference from {truth.title}",
            )
        )
    report.name(recovery=found)
