"""A population rolled forward on forecast death rates, and the ratio of its old to its workers."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats
from reporter.mortality.ages import Groups
from reporter.mortality.table import q_from_m


@dataclass(frozen=True)
class Roll:
    people: Floats  # by group and year's end, the opening population first
    deaths: Floats  # by projected year


def roll_forward(
    opening: Floats, groups: Groups, m: Floats, births: Floats, migrants: Floats
) -> Roll:
    """`m` is by group and year, surviving `births` by year, and yearly net `migrants` by group.

    Of a group n years wide, 1/n of the survivors move up each year. The top group keeps its own.
    """
    moving = np.r_[1 / groups.widths[:-1], 0]
    people, deaths = [opening], []
    for q, born in zip(q_from_m(m).T, births, strict=True):
        survivors = people[-1] * (1 - q)
        deaths.append(people[-1] @ q)
        people.append(survivors * (1 - moving) + np.r_[born, (survivors * moving)[:-1]] + migrants)
    return Roll(np.array(people).T, np.array(deaths))


def aged_from(people: Floats, groups: Groups, age: int) -> Floats:
    """Those of `age` and over, by year. People are spread evenly within a group that it splits."""
    ends = np.array(groups.starts) + groups.widths
    return np.asarray(np.clip((ends - age) / groups.widths, 0, 1) @ people)
