"""Each member's normal retirement age, as the projection needs it: a whole age for each year.

Members retire in the year in which they reach the age. An age with months, or one that changes
within a year, therefore comes to one whole age for some birthdays and to another for the rest.
"""

from collections.abc import Iterator
from datetime import date

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.inputs.schedule import Schedule
from reporter.inputs.timeline import Timeline, first_day_of, instant
from reporter.pension_fund.inputs.ages import ages_at_valuation, instants
from reporter.pension_fund.inputs.members import ACTIVE, Members
from reporter.pension_fund.inputs.rules import Rules

_MARGIN = 1e-9


def split_by_normal_age(
    members: Members, rows: Ints, rules: Rules, timeline: Timeline
) -> Iterator[tuple[Rules, Ints]]:
    """These rows' rules, with an age that is whole and changes only when a year opens.

    A former member keeps the age in force on leaving, unless the rules say otherwise.
    """
    usual = rules.normal_retirement_age
    if not (rules.retirement_age_by_birth or usual.changes or usual.first % 1):
        yield rules, rows
        return
    day = timeline.valuation_date
    for path, part in _by_birth(members, rows, rules):
        fraction = (ages_at_valuation(members.birth_date[part], day) + _MARGIN) % 1
        ages = _whole_ages(path, fraction, timeline)
        if not rules.age_changes_reach_former_members:
            kept = np.ceil(_on_leaving(path, members, part, timeline) - fraction)
            ages = np.where((members.status[part] == ACTIVE)[:, None], ages, kept[:, None])
        distinct, which = np.unique(ages, axis=0, return_inverse=True)
        for number, by_year in enumerate(distinct):
            own = {"normal_retirement_age": _path(by_year, day), "retirement_age_by_birth": None}
            yield rules.model_copy(update=own), part[which.ravel() == number]


def _by_birth(members: Members, rows: Ints, rules: Rules) -> Iterator[tuple[Schedule, Ints]]:
    usual, rule = rules.normal_retirement_age, rules.retirement_age_by_birth
    if rule:
        for born, age in sorted(rule.born_from.items(), reverse=True):
            inside = members.birth_date[rows] >= np.datetime64(born)
            if inside.any():
                yield usual.then(((rule.start, age),)), rows[inside]
            rows = rows[~inside]
    if len(rows):
        yield usual, rows


def _whole_ages(path: Schedule, fraction: Floats, timeline: Timeline) -> Floats:
    """Members × years, to the year after the last change: the least age reached in the year that
    brings a member to the normal age at some moment of it.

    `fraction` is the part of a year since each member's birthday, when a year opens.
    """
    changes = [instant(day) - timeline.start for day, _ in path.changes]
    columns = []
    for t in range(int(max([0.0, *changes])) + 2):
        ends = [change - t for change in changes if _MARGIN < change - t < 1 - _MARGIN]
        ages = path.at(timeline.start + t + np.array([0.0, *ends]))
        needed = ages[:, None] + 1 - np.array([*ends, 1.0])[:, None] - fraction
        columns.append(np.ceil(needed).min(axis=0))
    return np.array(columns).T


def _path(by_year: Floats, valuation_date: date) -> Schedule:
    changes = tuple(
        (first_day_of(valuation_date.year + 1 + int(t), valuation_date), float(by_year[t]))
        for t in np.flatnonzero(np.diff(by_year)) + 1
    )
    return Schedule(float(by_year[0]), changes)


def normal_ages(members: Members, rules: Rules, timeline: Timeline) -> Floats:
    """The age that each member will meet, with its months. `rules` are those of their tier."""
    ages, born = np.empty(len(members)), instants(members.birth_date)
    for path, rows in _by_birth(members, np.arange(len(members)), rules):
        in_force = [path.first, *(age for _, age in path.changes)]
        met = np.full(len(rows), in_force[-1])
        for (day, _), before in reversed(list(zip(path.changes, in_force, strict=False))):
            if instant(day) > timeline.start:
                met = np.where(born[rows] + before < instant(day), before, met)
        keeps = (members.status[rows] != ACTIVE) & (not rules.age_changes_reach_former_members)
        ages[rows] = np.where(keeps, _on_leaving(path, members, rows, timeline), met)
    return ages


def _on_leaving(path: Schedule, members: Members, rows: Ints, timeline: Timeline) -> Floats:
    return path.at(np.fmin(instants(members.exit_date[rows]), timeline.start - 1e-4))
