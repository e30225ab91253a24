"""What can be said of experience where members cannot be followed from one review to the next."""

from dataclasses import dataclass

import numpy as np

from reporter.pension_fund.analysis.reconciliation.censuses import read_exits
from reporter.pension_fund.analysis.reconciliation.experience import Growth, Observed, yardstick
from reporter.pension_fund.analysis.reconciliation.history import (
    as_it_turned_out,
    past_withdrawals,
)
from reporter.pension_fund.analysis.reconciliation.matching import (
    DEATH,
    ILL_HEALTH,
    LEAVING,
    RETIREMENT,
    on_withdrawal,
)
from reporter.pension_fund.inputs.data import FundReview, read_membership
from reporter.pension_fund.inputs.fund_inputs import read_inputs
from reporter.pension_fund.inputs.members import DEFERRED, RETIRED
from reporter.pension_fund.projection.project import project_fund
from reporter.scheme.analysis.reconciliation.history import known_rises, rises_over
from reporter.scheme.analysis.reconciliation.link import previous_date, years_between
from reporter.scheme.inputs.events import PAY

RECORDED = {"retirement": "Retirement from service", "deaths": "Death, in service or after"}


@dataclass(frozen=True)
class RecordedExits:
    by_cause: dict[str, Observed]
    withdrawn: float  # with an employer, and so under no cause


def awarded(review: FundReview) -> Growth | None:
    """The general rises given and assumed, as yearly averages, if every year's is known."""
    given = list(known_rises(review, "pay", PAY).values())
    if len(given) < years_between(review):
        return None
    assumed = rises_over(yardstick(review).basis.salary_increase, review)
    actual, expected = (float(np.expm1(np.log1p(rises).mean())) for rises in (given, assumed))
    return Growth(0, actual, expected)


def recorded_exits(review: FundReview, last: FundReview) -> RecordedExits | None:
    """Those on the list of exits, and the pensioners and deferred members whom the census shows
    to have left since. Expected numbers are the last projection's, joiners included."""
    listed, members = read_exits(review), read_membership(review).members
    if not listed:
        return None
    unlisted = ~np.isin(members.member_id.astype(str), listed["member_id"].astype(str))
    is_recent = members.exit_date > np.datetime64(previous_date(review))
    former = members.take(unlisted & is_recent & np.isin(members.status, (RETIRED, DEFERRED)))
    cause = np.append(listed["exit_cause"], np.where(former.status == RETIRED, RETIREMENT, LEAVING))
    day = np.append(listed["exit_date"], former.exit_date)
    count = np.append(np.ones(len(listed)), former.count)
    withdrawn = np.zeros(len(cause), dtype=bool)
    for gone in past_withdrawals(review):
        withdrawn |= on_withdrawal(day, gone) & (cause != DEATH)
    expected = _expected(review, last)
    causes = {"leaving": [LEAVING], "retirement": [RETIREMENT, ILL_HEALTH], "deaths": [DEATH]}
    if np.isnat(members.exit_date[np.isin(members.status, (RETIRED, DEFERRED))]).all():
        # The list holds only those who have gone for good, so it is complete for deaths alone.
        causes = {"deaths": [DEATH]}
    by_cause = {
        name: Observed(
            float(count[np.isin(cause, codes) & ~withdrawn].sum()), expected[name], expected[name]
        )
        for name, codes in causes.items()
    }
    return RecordedExits(by_cause, float(count[withdrawn].sum()) if len(causes) > 1 else 0)


def _expected(review: FundReview, last: FundReview) -> dict[str, float]:
    """Each year's numbers are cut by the share of the members whose employer had left by then."""
    years = years_between(review)
    plain, informed = (
        read_inputs(side).over(years) for side in (last, as_it_turned_out(review, last))
    )
    total, gone = project_fund(plain).ledger.total, informed.assumed.withdrawals
    staying = gone.fund_remaining if gone and not plain.assumed.withdrawals else np.ones(years)
    return {
        "leaving": float((total("deferrals") + total("refunded_leavers")) @ staying),
        "retirement": float((total("retirements") + total("ill_health_retirements")) @ staying),
        "deaths": float(
            total("active_deaths") @ staying
            + (total("retiree_deaths") + total("deferred_deaths")).sum()
        ),
    }
