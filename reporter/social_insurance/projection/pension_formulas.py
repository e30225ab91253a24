"""The monthly pension that a career earns, before any minimum."""

import numpy as np
from numpy.typing import ArrayLike

from reporter.arrays import Floats
from reporter.social_insurance.inputs.classes import Classes
from reporter.social_insurance.inputs.rules import CareerAverage, ClassFormula


def class_pension(
    rule: ClassFormula, classes: Classes, earnings: Floats, weeks: ArrayLike
) -> Floats:
    """basic × min(weeks / basic weeks, 1) + increment × blocks of further weeks.

    A tier of people straddles the classes and the blocks, so rates are read between classes and a
    part block counts in proportion. Earnings above the table earn at the top class's ratio.
    """
    return pension_at_rates(rule, *class_rates(classes, earnings), weeks)


def class_rates(classes: Classes, earnings: Floats) -> tuple[Floats, Floats]:
    """The basic rate and the increment."""
    assumed = classes.assumed_monthly
    above = np.maximum(earnings / assumed[-1], 1)
    basic = np.interp(earnings, assumed, classes.basic) * above
    return basic, np.interp(earnings, assumed, classes.increment) * above


def pension_at_rates(
    rule: ClassFormula, basic: Floats, increment: Floats, weeks: ArrayLike
) -> Floats:
    blocks = np.maximum(np.asarray(weeks) - rule.basic_weeks, 0) / rule.increment_weeks
    return np.asarray(
        basic * np.minimum(np.divide(weeks, rule.basic_weeks), 1) + increment * blocks
    )


def career_average_pension(
    rule: CareerAverage, earnings: Floats, years: ArrayLike, ceiling: Floats | float
) -> Floats:
    """accrual × years × revalued earnings, with other rates for later years and higher earnings."""
    years = np.asarray(years)
    first = np.minimum(years, np.inf if rule.first_years is None else rule.first_years)
    rate = rule.accrual * first + (rule.later_accrual or 0) * (years - first)
    if rule.threshold is None or rule.upper_accrual is None:
        return np.asarray(rate * earnings)
    lower = np.minimum(earnings, rule.threshold * ceiling)
    return np.asarray(rate * lower + rule.upper_accrual * years * (earnings - lower))
