"""Keeping one person's pay or pension out of a published table."""

import numpy as np

from reporter.arrays import Flags, Floats
from reporter.pension_fund.exhibits.population import Population
from reporter.pension_fund.inputs.members import ACTIVE, DEFERRED, RETIRED, SURVIVOR
from reporter.report.phrase import Facts, Phrase


def too_few(counts: Floats, smallest: int) -> Flags:
    """The groups whose amounts are withheld.

    A total would give away a lone withheld group, so the next smallest are withheld with it
    until together they are large enough.
    """
    hidden = (counts > 1e-9) & (counts < smallest - 1e-9)
    for i in np.argsort(counts, axis=None, kind="stable"):
        if hidden.any() and counts[hidden].sum() < smallest - 1e-9 and counts.flat[i] > 1e-9:
            hidden.flat[i] = True
    return hidden


def is_small(people: Population, *statuses: int) -> bool:
    """Whether any of these groups is too small to show, so that their total may not be either."""
    groups = map(people.of, statuses)
    return any(people.number(rows) > 1e-9 and not people.can_show(rows) for rows in groups)


def withheld_checks(people: Population) -> list[str]:
    """The checks of the data whose figures would give a small group's amounts away."""
    groups = {
        "contributions": [ACTIVE],
        "pensions": [RETIRED, SURVIVOR],
        "active-amount": [ACTIVE],
        "retired-amount": [RETIRED],
        "deferred-amount": [DEFERRED],
        "survivors-amount": [SURVIVOR],
    }
    return [check for check, statuses in groups.items() if is_small(people, *statuses)]


def withheld_facts(is_withheld: object) -> Facts:
    """Gives a table's caption `withheld`: the note that explains its stars, if it has any."""
    return {"withheld": Phrase("privacy.withheld") if is_withheld else ""}
