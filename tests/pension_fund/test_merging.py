"""Merging members, and cutting them into blocks, changes no result.

The expected values are worked out in the test, one member and one year at a time.
"""

from collections import defaultdict

import numpy as np
import pytest

from reporter.pension_fund.inputs.data import read_membership
from reporter.pension_fund.inputs.fund_inputs import read_inputs
from reporter.pension_fund.projection import actives, cohorts
from reporter.pension_fund.projection.ledger import ITEMS
from reporter.pension_fund.projection.project import project_members
from tests.pension_fund import test_every_setting as everything
from tests.pension_fund.small_fund import active, fund, mortality, totals

YEARS, DEATH, RISE, INCREASE = 30, 0.02, 1.03, 1.01
STATE = {"age": 65, "qualifying_years": 20, "pension_rate": {10: "30%", 40: "60%"}}
LIMITS = {
    "contributions": {"employer": "6%", "member": "4%", "ceiling": 1500},
    "maximum_pension": "50%",
    "minimum_pension": 500,
    "offset": {
        "applied": True,
        "start": "2021-01-01",
        "limit": "80%",
        "social_security": STATE | {"ceiling": 1500, "minimum": 400},
    },
}


def staff():
    """Twenty to a cell, with pay and service that put them on both sides of every limit."""
    random = np.random.default_rng(3)
    return [
        active(
            age,
            whole_years,
            salary=round(random.lognormal(6.8, 0.7), 2),
            credited_service=round(whole_years + random.uniform(0, 0.49), 3),
            count=round(random.uniform(0.5, 2), 2),
        )
        | {"age": age}
        for age, whole_years in ((45, 5), (52, 7), (58, 13), (63, 30))
        for _ in range(20)
    ]


def one_by_one(members, limits):
    """Each leaves only by death, or by retiring in the middle of the year of turning 65."""
    flows, bites = defaultdict(lambda: np.zeros(YEARS)), defaultdict(set)

    def limited(name, choose, amount, limit):
        bites[name].add(choose(amount, limit) != amount)
        return choose(amount, limit) if name in limits else amount

    for member in members:
        alive, last = member["count"], 64 - member["age"]
        for t in range(last + 1):
            salary = member["salary"] * RISE ** (t + 1)
            stays = alive * (1 - DEATH) * (t < last)
            earnings = limited("contributions", min, salary, 1500)
            flows["earnings"][t] += earnings * (alive + stays) / 2
            alive *= 1 - DEATH
        service = member["credited_service"] + last + 0.5
        pension = salary * limited("maximum_pension", min, 0.02 * service, 0.5)
        pension = limited("minimum_pension", max, pension, 500)
        state = max(min(0.2 + service / 100, 0.6) * min(salary, 1500), 400) * (service >= 20)
        offset = limited("offset", max, 0, min(pension + state - 0.8 * salary, pension))
        flows["retirement_pensions"][last] += alive * (pension - offset) / 2
        for t in range(last + 1, YEARS):
            pension *= INCREASE
            flows["retirement_pensions"][t] += alive * (1 - DEATH / 2) * (pension - offset)
            alive *= 1 - DEATH
    assert all(bites[name] == {True, False} for name in limits)
    return flows


@pytest.mark.parametrize("limits", [(), *((name,) for name in LIMITS), tuple(LIMITS)], ids=str)
def test_cells_give_the_plain_result_for_each_member(tmp_path, limits):
    members = staff()
    review = fund(
        tmp_path,
        members,
        scheme={name: LIMITS[name] for name in limits},
        basis={"horizon": YEARS, "salary_increase": "3%", "pension_increase": "1%"},
        files={"immortal.csv": mortality(DEATH)},
    )
    total = totals(review)
    for item, expected in one_by_one(members, limits).items():
        assert total(item) == pytest.approx(expected, rel=1e-12), item


PROPORTIONAL = {
    **{f"scheme.{k}": None for k in ("maximum_pension", "minimum_pension", "offset", "tiers")},
    "scheme.contributions.ceiling": None,
    "scheme.ill_health.least_service_counted": 0,
    "scheme.accrual": {"earlier": "3%", 2015: "1%"},
}
LEAST_SERVICE = PROPORTIONAL | {"scheme.ill_health.least_service_counted": 14.3}


@pytest.mark.parametrize("changes", [{}, PROPORTIONAL, LEAST_SERVICE])
def test_every_benefit_is_the_same_merged_as_alone(tmp_path, monkeypatch, changes):
    review = fund(
        tmp_path,
        [*everything.MEMBERS, *staff()],
        scheme=everything.SCHEME,
        basis=everything.BASIS | {"horizon": 40},
        files=everything.FILES,
    ).changed(changes)
    members, assumed = read_membership(review).members, read_inputs(review).assumed
    size = len(members)

    def project(accounts):
        return project_members(members, accounts, size, review.scheme, assumed)

    merged = project(np.zeros(size, dtype=int))
    monkeypatch.setattr(actives, "BLOCK_MEMBERS", 7)  # which cuts through cells
    in_blocks = project(np.zeros(size, dtype=int))
    monkeypatch.setattr(cohorts, "BATCH_CELLS", 1)
    alone = project(np.arange(size))
    for item in ITEMS:
        for ledger in (merged, in_blocks):
            assert ledger.total(item) == pytest.approx(alone.total(item), rel=1e-11), item
