"""Central death rates for groups of ages, spread to every age from 0 to 120."""

import numpy as np

from reporter.arrays import Floats
from reporter.mortality.ages import Groups
from reporter.mortality.annuities import survival
from reporter.mortality.graduation import heligman_pollard
from reporter.mortality.table import AGES, m_from_q, q_from_m

# A typical curve without a hump. It gives only the shape within a group and beyond the groups.
TYPICAL = m_from_q(heligman_pollard.rates(np.array([5e-4, 4e-3, 0.08, 0, 1, 20, 5e-5, 1.1]), AGES))


def spread(m: Floats, groups: Groups) -> Floats:
    """m by single age, such that each group's life-table death rate is the one given.

    The typical curve is multiplied by a factor whose logarithm runs straight between the middles
    of the groups, and level beyond the first and the last.
    """
    logs, middles = np.zeros(len(groups)), groups.middles
    for _ in range(60):
        single = TYPICAL * np.exp(np.interp(AGES, middles, logs))
        gap = np.log(m / group_rates(single, groups))
        if np.abs(gap).max() < 1e-9:
            break
        logs += gap
    return np.asarray(single)


def group_rates(m: Floats, groups: Groups) -> Floats:
    """Each group's deaths over its years lived, in a life table with these single-age rates."""
    q = np.minimum(q_from_m(m), 0.99)  # so that someone reaches every group
    lived = survival(q[:-1]) * (1 - q / 2)
    return groups.total(lived * m) / groups.total(lived)
