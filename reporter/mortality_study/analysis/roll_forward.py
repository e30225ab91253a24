"""A population in age groups, rolled forward on central death rates and a given number of births.

It ages people as `population/cohort_component.py` does. That method needs single ages and
fertility rates, which a study need not have, and takes each cohort's deaths across two ages.
"""

import numpy as np

from reporter.arrays import Floats
from reporter.mortality.ages import Groups
from reporter.mortality.table import q_from_m
from reporter.population.cohort_component import a_year_older


def roll_forward(
    opening: Floats, groups: Groups, m: Floats, births: Floats, migrants: Floats
) -> tuple[Floats, Floats]:
    """People by sex, group and year's end, the opening ones first; and each year's deaths.

    `opening` and yearly net `migrants` are by sex and group, `m` by those and year, and surviving
    `births` by sex and year. Of a group n years wide, 1/n of the survivors move up each year. The
    top group keeps its own.
    """
    moving = np.r_[1 / groups.widths[:-1], 0]
    people, deaths = [opening], []
    for q, born in zip(np.moveaxis(q_from_m(m), -1, 0), births.T, strict=True):
        survivors = people[-1] * (1 - q)
        deaths.append(np.sum(people[-1] * q))
        arrivals = a_year_older(survivors * moving)
        arrivals[:, 0] = born
        people.append(survivors * (1 - moving) + arrivals + migrants)
    return np.stack(people, axis=-1), np.array(deaths)


def aged_from(people: Floats, groups: Groups, age: int) -> Floats:
    """Those of `age` and over, by year. People are spread evenly within a group that it splits."""
    ends = np.array(groups.starts) + groups.widths
    return np.asarray(np.clip((ends - age) / groups.widths, 0, 1) @ people)
