"""Which groups of members' amounts no output may show."""

from reporter.pension_fund.inputs.members import RETIRED, STATUSES, SURVIVOR, Members
from reporter.scheme.inputs.small_groups import is_few


def withheld_statuses(members: Members, smallest: int) -> set[int]:
    """The accounts and the projection give all pensions in payment. So where the retired or the
    survivors are too few, the others' total would give theirs away, and is withheld too."""
    people = [members.count[members.status == status].sum() for status in range(len(STATUSES))]
    few = {status for status, count in enumerate(people) if is_few(count, smallest)}
    paid = {status for status in (RETIRED, SURVIVOR) if people[status]}
    return few | paid if few & paid else few
