"""Membership since the last review from totals alone, for when members cannot be matched."""

from reporter.pension_fund.analysis.reconciliation.experience import Growth
from reporter.pension_fund.analysis.reconciliation.matching import head_counts
from reporter.pension_fund.engine import FundValuation
from reporter.pension_fund.inputs.data import FundReview
from reporter.pension_fund.inputs.members import ACTIVE, Members
from reporter.pension_fund.projection.actives import service_at_valuation
from reporter.pension_fund.projection.project import JOINER, FundCashFlows
from reporter.report.figures import Count, Percent
from reporter.report.report import Report
from reporter.report.table import COUNT, Column, Row, Table
from reporter.scheme.analysis.reconciliation.bridge import Bridge
from reporter.scheme.analysis.reconciliation.walk import Walk

FundBridge = Bridge[FundReview, FundCashFlows]
FundWalk = Walk[FundReview, FundCashFlows]


def add(
    report: Report, best: FundValuation, bridge: FundBridge, walked: FundWalk
) -> dict[str, object]:
    """Adds `membership-compared`."""
    old, new = (valued.flows.inputs.members for valued in (walked.expected, best))
    ledger, last = walked.expected.flows.ledger, bridge.years - 1
    opening, (active, retired, deferred, survivors) = head_counts(old)[ACTIVE], head_counts(new)
    is_new = service_at_valuation(new, best.flows.inputs.assumed) < bridge.years
    joined = float(new.count[is_new & (new.status == ACTIVE)].sum())

    def expected(*items: str) -> float:
        return float(sum(ledger.total(item)[last] for item in items))

    to_join, to_stay = float(ledger["actives"][JOINER][last]), expected("actives")
    left, to_leave = opening + joined - active, opening + to_join - to_stay
    rows = [
        Row(["Active members at the last review", opening, opening], key="opening"),
        Row(["Joined, and still in service", to_join, joined], key="joined"),
        Row(["Left, retired or died", -to_leave, -left], key="exits"),
        Row(["Active members now", to_stay, active], "total", key="active"),
        Row(["Retired members now", expected("retirees"), retired], key="retired"),
        Row(["Deferred members now", expected("deferreds"), deferred], key="deferred"),
        Row(["Survivors now", expected("spouses", "children"), survivors], key="survivor"),
    ]
    columns = [Column(name, name.capitalize(), COUNT, adds=True) for name in ("expected", "actual")]
    report.add(Table(id="membership-compared", columns=[Column("item", ""), *columns], rows=rows))
    pay = None
    if min(opening, active, to_stay) >= best.review.about.smallest_cell:
        # Both runs value the coming year on one basis, so their pay a head is comparable.
        ahead = walked.expected.flows.extra["salaries"][bridge.years] / to_stay
        surprise = bridge.flows.extra["salaries"][0] / active / ahead
        rise = _average_pay(new) / _average_pay(old)
        pay = Growth(active, *(float(x ** (1 / bridge.years) - 1) for x in (rise, rise / surprise)))
    return {
        "opening": Count(opening),
        "closing": Count(active),
        "expected": Count(to_stay),
        "joined": {"actual": Count(joined), "expected": Count(to_join)},
        "left": {"actual": Count(left), "expected": Count(to_leave)},
        "pay": pay and {"actual": Percent(pay.actual), "expected": Percent(pay.expected)},
    }


def _average_pay(members: Members) -> float:
    actives = members.take(members.status == ACTIVE)
    return float(actives.count @ actives.salary / actives.count.sum())
