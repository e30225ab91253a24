"""The table of earnings classes as the rules would reset it on a given day."""

from datetime import date

import numpy as np

from reporter.inputs.timeline import instant
from reporter.social_insurance.inputs.classes import Classes
from reporter.social_insurance.inputs.quantities import WEEKS_A_MONTH
from reporter.social_insurance.inputs.rules import ClassFormula
from reporter.social_insurance.projection.indexation import Indices


def classes_on(day: date, rule: ClassFormula, classes: Classes, indices: Indices) -> Classes:
    """Limits rise with the classes' increases and are rounded down, and the top class starts at the
    ceiling. A class that would then start above it is dropped. Each rate keeps its ratio to the
    earnings that its class is taken to have."""
    limits = classes.weekly_from * indices.class_scale(instant(day))
    if rule.rounding and not np.allclose(limits, classes.weekly_from):
        limits = np.floor(limits / rule.rounding + 1e-9) * rule.rounding
    if np.isfinite(ceiling := float(indices.ceiling(instant(day)))):
        limits[-1] = np.floor(ceiling / WEEKS_A_MONTH)
    kept = limits < np.append(np.minimum(limits[1:], limits[-1]), np.inf)
    names = tuple(name for name, is_kept in zip(classes.names, kept, strict=True) if is_kept)
    bands = Classes(names, limits[kept], classes.basic[kept], classes.increment[kept])
    rise = bands.assumed_weekly / classes.assumed_weekly[kept]
    return Classes(names, bands.weekly_from, bands.basic * rise, bands.increment * rise)
