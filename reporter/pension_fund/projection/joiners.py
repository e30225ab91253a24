"""Future members. They join at the end of each year, replacing its exits and adding the growth."""

import numpy as np

from reporter.arrays import Floats, Ints, ratio
from reporter.inputs.timeline import instant
from reporter.pension_fund.inputs.ages import dates_at
from reporter.pension_fund.inputs.assumptions import Assumptions
from reporter.pension_fund.inputs.joiner_profile import Profile
from reporter.pension_fund.inputs.members import ACTIVE, Members
from reporter.pension_fund.inputs.rules import Rules
from reporter.scheme.inputs.schema import growth_since


def one_joiner_a_year(profile: Profile, assumed: Assumptions) -> tuple[Members, Ints]:
    """Members who add up to one person at the end of each year, and the year of each."""
    timeline, size = assumed.timeline, len(profile.age)
    year = np.repeat(np.arange(timeline.horizon), size)
    row = np.tile(np.arange(size), timeline.horizon)
    index = growth_since(profile.pay_year, assumed.basis.salary_increase, timeline)
    joins = timeline.start + year + 1
    # Birthdays are spread through the year, so alternate ages fall in each half of it.
    age = profile.age + np.where((profile.age + profile.sex) % 2, 0.25, 0.75)
    share = profile.share[row]
    if assumed.withdrawals:
        classes = assumed.withdrawals.classes(profile.employer)
        share = share * assumed.withdrawals.remaining[classes[row], year]
        share = ratio(share, np.bincount(year, share).astype(float)[year])
    members = Members.of(
        len(row),
        status=ACTIVE,
        sex=profile.sex[row],
        birth_date=dates_at(joins - age[row]),
        hire_date=dates_at(joins),
        credited_service=-(year + 1.0),
        # At the valuation date's level: the projection adds the general increases from there.
        salary=profile.salary[row] * index[0] / (1 + assumed.salary_increase[0]),
        count=share,
        employer=profile.employer[row],
        group=profile.group[row],
    )
    return members, year


def numbers_joining(
    opening: float, remaining: Floats, retention: Floats, rules: Rules, assumed: Assumptions
) -> Floats:
    """How many join at the end of each year; never fewer than none.

    `remaining` is how many of today's actives are left at the end of each year, and
    `retention[j, t]` the share of year j's joiners who are still there at the end of year t.
    """
    timeline = assumed.timeline
    wanted = opening * np.cumprod(1 + assumed.basis.active_growth.yearly(timeline))
    if assumed.withdrawals:
        wanted = wanted * assumed.withdrawals.fund_remaining
    closed = instant(rules.closed_from) if rules.closed_from else np.inf
    # Those who join at a year's end stand for everyone hired during it.
    open_share = np.clip(closed - timeline.year_starts, 0, 1)
    joining = np.zeros(timeline.horizon)
    for t in range(timeline.horizon):
        joining[t] = max(wanted[t] - remaining[t] - joining @ retention[:, t], 0) * open_share[t]
    return joining


def is_open(rules: Rules, assumed: Assumptions) -> bool:
    return rules.closed_from is None or instant(rules.closed_from) > assumed.timeline.start
