"""The age at which the table closes: what the data says of it, and how much it matters."""

from dataclasses import replace

import numpy as np

from reporter.mortality.annuities import survival
from reporter.mortality.by_sex import PEOPLE
from reporter.mortality.graduation.ends import close_with_cubic
from reporter.mortality.table import LAST_AGE, Mortality
from reporter.mortality_study.analysis.results import values_of
from reporter.mortality_study.analysis.run import Study
from reporter.report.figures import Percent
from reporter.report.report import Report

_CENTURY = 100
_STEP = 5  # years by which a cubic's terminal age is moved


def add(report: Report, study: Study) -> None:
    if study.graduator is None:
        report.name(terminal=None)
        return
    q, age = study.table.base, study.review.basis.annuities.age
    terminal = max(int(np.argmax(q[sex] >= 1)) for sex in study.sexes)
    other_age, other = _closed_elsewhere(study, terminal)
    annuity = values_of(study, study.best).annuity
    effect = values_of(study, other).annuity / annuity - 1 if other else None
    exposed = np.flatnonzero(study.graduator.experience.initial.any(axis=(0, 2)))
    report.name(
        terminal={
            "age": terminal,
            "oldest": int(exposed[-1]),
            "other_age": other_age if other else None,
            "sexes": [
                {
                    "people": PEOPLE[s],
                    "centenarians": Percent(survival(q[s, age:_CENTURY])[-1]),
                    "effect": None if effect is None else Percent(effect[s]),
                }
                for s in study.sexes
            ],
        }
    )


def _closed_elsewhere(study: Study, terminal: int) -> tuple[int, Mortality | None]:
    """A cubic is drawn again to another age. Any other table is cut short at 100."""
    q = study.best.base.copy()
    if study.review.basis.old_ages.method != "cubic":
        q[list(study.sexes), _CENTURY:] = 1
        return _CENTURY, replace(study.best, base=q) if terminal > _CENTURY else None
    limit = terminal + _STEP if terminal + _STEP <= LAST_AGE else terminal - _STEP
    for sex, result in study.graduated.items():
        if limit <= result.used[1]:
            return limit, None
        try:
            q[sex] = close_with_cubic(q[sex], result.used[1], limit)
        except ValueError:  # that cubic would fall
            return limit, None
    return limit, replace(study.best, base=q)
