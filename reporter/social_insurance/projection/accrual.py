"""What a record of so many weeks earns: a percentage of earnings, or the blocks of a grant."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from reporter.arrays import Floats, ratio
from reporter.inputs.schedule import Schedule
from reporter.inputs.timeline import instant
from reporter.social_insurance.inputs.data import YEARS
from reporter.social_insurance.inputs.rules import Rules

_POINTS = (np.arange(104) + 0.5) / 104
# By [step, point]: the years of contributions that each step of `YEARS` stands for.
WITHIN_STEPS = np.where(YEARS[:, None] > 0, YEARS[:, None] - 0.5 + _POINTS, _POINTS / 2)


class Accrued(NamedTuple):
    """One band of one record."""

    above: float  # weeks
    block: float  # weeks
    rate: float
    blocks: Floats


def blocks_in(weeks: ArrayLike, block: float, complete: bool = True) -> Floats:
    blocks = np.divide(weeks, block)
    return np.asarray(np.floor(blocks + 1e-9) if complete else blocks)


def accrued_by_band(rules: Rules, weeks: ArrayLike, when: float) -> list[Accrued]:
    """Under the rules in force at the instant `when`."""
    rule, bands = rules.best_years, []
    assert rule
    starts = [float(path.at(when)) for path in rules.band_starts()]
    for band, start, end in zip(rule.accrual, starts, [*starts[1:], np.inf], strict=False):
        block = band.per_weeks or (band.per_months or 0) * rules.weeks_a_year / 12
        within = np.maximum(np.minimum(weeks, end) - start, 0)
        blocks = blocks_in(within, block, rule.complete_blocks)
        bands.append(Accrued(start, block, float(band.rate.at(when)), blocks))
    return bands


def pension_percentage(rules: Rules, weeks: ArrayLike, when: float) -> Floats:
    """min(basic + Σ rate × blocks, maximum), for someone who qualifies."""
    rule = rules.best_years
    assert rule
    basic = np.full(np.shape(weeks), rule.basic.at(when))
    total = sum((band.rate * band.blocks for band in accrued_by_band(rules, weeks, when)), basic)
    return np.asarray(np.minimum(total, rule.maximum.at(when) if rule.maximum else np.inf))


def percentages_by_step(rules: Rules, months: Floats, needed: Schedule) -> Floats:
    """By [year, step of `YEARS`]: the mean percentage of those who have the weeks needed."""
    rule = rules.best_years
    assert rule
    paths = [
        needed,
        rule.basic,
        rule.maximum,
        *rules.band_starts(),
        *(b.rate for b in rule.accrual),
    ]
    changes = sorted(instant(day) for path in paths if path for day, _ in path.changes)
    # The rules are worked once for each period in which none of them changes.
    _, first, period = np.unique(
        np.searchsorted(changes, months.ravel() + 1e-9), return_index=True, return_inverse=True
    )
    weeks, means = WITHIN_STEPS * rules.weeks_a_year, []
    for when in months.ravel()[first]:
        counts = (weeks >= needed.at(when)) + 1e-12
        percentages = pension_percentage(rules, np.maximum(weeks, needed.at(when)), when)
        means.append([(percentages * counts).mean(axis=1), counts.mean(axis=1)])
    by_year = np.array(means)[period.reshape(months.shape)].sum(axis=1)
    return ratio(by_year[:, 0], by_year[:, 1])
