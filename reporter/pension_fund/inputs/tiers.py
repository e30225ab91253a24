"""Which rules apply to which members."""

from collections.abc import Iterator

import numpy as np

from reporter.arrays import Flags, Ints
from reporter.pension_fund.inputs.members import ACTIVE, Members
from reporter.pension_fund.inputs.rules import Rules, Tier, TierMembers


def split_by_rules(members: Members, rules: Rules) -> Iterator[tuple[Rules, Ints]]:
    """Each set of rules that some members have, with those members' rows."""
    yield from _split(members, np.arange(len(members)), rules, list(rules.tiers.values()))


def _split(
    members: Members, rows: Ints, rules: Rules, tiers: list[Tier]
) -> Iterator[tuple[Rules, Ints]]:
    if not len(rows):
        return
    if not tiers:
        yield rules, rows
        return
    inside = belong(members, tiers[0].members)[rows]
    yield from _split(members, rows[inside], with_tier(rules, tiers[0]), tiers[1:])
    yield from _split(members, rows[~inside], rules, tiers[1:])


def belong(members: Members, who: TierMembers) -> Flags:
    inside = np.ones(len(members), dtype=bool)
    for days, before, since in (
        (members.hire_date, who.joined_before, who.joined_from),
        (members.birth_date, who.born_before, who.born_from),
    ):
        if before:
            inside &= days < np.datetime64(before)
        if since:
            inside &= days >= np.datetime64(since)
    if who.in_service_on:
        left_later = members.exit_date >= np.datetime64(who.in_service_on)
        inside &= (members.status == ACTIVE) | left_later
    for names, wanted in ((members.employer, who.employers), (members.group, who.groups)):
        if wanted:
            inside &= np.isin(names, wanted)
    return inside


def with_tier(rules: Rules, tier: Tier) -> Rules:
    changes = {name: value for name, value in tier if value is not None and name != "members"}
    if tier.contributions:
        rates = {name: value for name, value in tier.contributions if value is not None}
        changes["contributions"] = rules.contributions.model_copy(update=rates)
    return rules.model_copy(update=changes)
