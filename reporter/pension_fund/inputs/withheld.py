"""Which groups of members' amounts no output may show."""

import numpy as np

from reporter.pension_fund.inputs.members import ACTIVE, RETIRED, STATUSES, SURVIVOR, Members
from reporter.scheme.inputs.small_groups import is_few


def withheld_statuses(members: Members, smallest: int) -> set[int]:
    """The accounts and the projection give all pensions in payment. So where the retired or the
    survivors are too few, the others' total would give theirs away, and is withheld too."""
    people = [members.count[members.status == status].sum() for status in range(len(STATUSES))]
    few = {status for status, count in enumerate(people) if is_few(count, smallest)}
    paid = {status for status in (RETIRED, SURVIVOR) if people[status]}
    return few | paid if few & paid else few


def exposed_groups(members: Members, smallest: int) -> list[str]:
    """Those too few to hide: no review can leave out its totals of salaries and of pensions."""
    groups = {"active members": [ACTIVE], "pensioners": [RETIRED, SURVIVOR]}
    people = {who: members.count[np.isin(members.status, of)].sum() for who, of in groups.items()}
    return [who for who, count in people.items() if is_few(count, smallest)]
