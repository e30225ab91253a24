"""How near a study of simulated lives comes to the table that they were drawn from."""

import numpy as np

from reporter.mortality.annuities import curtate_expectation
from reporter.mortality.by_sex import PEOPLE
from reporter.mortality.experience import crude_rates, poisson_limits
from reporter.mortality.table import AGES
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits.charts import age_chart
from reporter.mortality_study.exhibits.tables import HEADINGS, WHOLE_RATE
from reporter.report.chart import Series
from reporter.report.figures import Percent
from reporter.report.phrase import Phrase
from reporter.report.report import Report


def add(report: Report, study: Study) -> None:
    graduator, truth = study.graduator, study.data.truth if study.data else None
    if graduator is None or truth is None:
        report.name(recovery=None)
        return
    age, series, found, errors = study.review.basis.annuities.age, [], [], []
    for sex, result in study.graduated.items():
        ages, deaths, exposure = graduator.observed(sex, result.fitted)
        true = truth.base[sex, ages]
        if not (expected := float(exposure @ true)):
            continue
        error = crude_rates(result.curve.q[ages], true) - 1
        series.append(Series(HEADINGS[sex], error, x=AGES[ages]))
        errors.append(Percent(np.nansum(np.abs(error) * exposure * true) / expected))
        low, high = poisson_limits(deaths.sum(), study.review.basis.experience.confidence)
        found.append(
            {
                "people": PEOPLE[sex],
                "ratio": Percent(deaths.sum() / expected),
                "within": bool(low <= expected <= high),
                "error": errors[-1],
                "true_life": float(curtate_expectation(truth.base[sex, age:])),
                "life": float(curtate_expectation(study.table.base[sex, age:])),
            }
        )
    if series:
        report.add(
            age_chart(
                id="recovery-errors",
                facts={"error": Percent(np.ceil(max(errors) * 100) / 100)},
                x=study.fitted_ages,
                series=series,
                unit=WHOLE_RATE,
                y_label=Phrase("recovery-errors.axis"),
            )
        )
    report.name(recovery=found)
