from datetime import date

import numpy as np
import pytest

from reporter.errors import InputError
from reporter.inputs.tables.columns import DataTable
from reporter.pension_fund.analysis.reconciliation import experience, proposal
from reporter.pension_fund.analysis.reconciliation.experience import Growth, Observed
from reporter.pension_fund.analysis.reconciliation.matching import (
    head_counts,
    match,
    matched_members,
    movements,
)
from reporter.pension_fund.inputs.exits import CAUSES
from reporter.pension_fund.inputs.members import ACTIVE, RETIRED, STATUSES, Members
from reporter.pension_fund.inputs.previous import Credibility
from tests.scheme.analysis.reconciliation.invented import edit, loaded, read_rows, write_rows

SINCE = date(2020, 12, 31)


def census(*people):
    """Each is "id status", with a year of hire if it matters."""
    parts = [[*person.split(), "2000"][:3] for person in people]
    return Members.of(
        len(parts),
        member_id=np.array([p[0] for p in parts], dtype=object),
        status=np.array([STATUSES.index(p[1]) for p in parts]),
        hire_date=np.array([f"{p[2]}-06-01" for p in parts], dtype="M8[D]"),
    )


def exits(*records):
    ids, causes = zip(*map(str.split, records), strict=True)
    columns = {
        "member_id": np.array(ids, dtype=object),
        "exit_cause": np.array([list(CAUSES).index(cause) for cause in causes]),
        "exit_date": np.full(len(ids), "NaT", dtype="M8[D]"),
    }
    return DataTable("exits.csv", np.arange(len(ids)), columns, frozenset(columns))


def test_each_kind_of_movement_is_told_apart():
    old = census(
        *(f"{name} active" for name in "ABCDEFG"),
        *("H deferred", "I deferred", "J retired", "K retired", "L survivor", "M retired"),
    )
    new = census(
        *("A active", "B retired", "C deferred", "H active", "I retired", "J survivor"),
        *("M deferred", "N active 2022", "O active", "P survivor", "Q deferred 2021"),
    )
    gone = exits("D left", "E died", "F died", "F retired", "L ended")
    moved = movements(match(old, new, gone, SINCE), SINCE)
    assert {name: numbers.tolist() for name, numbers in moved.items()} == {
        "joined": [2, 0, 0, 0],  # N and Q
        "rejoined": [1, 0, -1, 0],  # H
        "retired": [-2, 3, -1, 0],  # B, F and I
        "deferred": [-2, 0, 2, 0],  # C and Q
        "left": [-1, 0, 0, 0],  # D
        "withdrew": [0, 0, 0, 0],
        "died": [-1, -2, 0, 0],  # E, F, and J, whose id passed to the survivor
        "new_survivors": [0, 0, 0, 2],  # J and P
        "ended": [0, 0, 0, -1],  # L
        "unexplained_out": [-1, -2, 0, 0],  # G, K, and M, who cannot have become deferred
        "unexplained_in": [1, 0, 1, 0],  # O, hired before the last census, and M
    }
    assert (head_counts(old) + sum(moved.values())).tolist() == head_counts(new).tolist()


def test_an_id_given_twice_is_not_matched():
    old, new = census("A active", "A active", "B active"), census("A active", "B active")
    moved = movements(match(old, new, None, SINCE), SINCE)
    assert (moved["unexplained_out"][ACTIVE], moved["unexplained_in"][ACTIVE]) == (-2, 1)


@pytest.mark.parametrize("is_dated", [True, False])
def test_experience_as_assumed_is_what_was_expected(new, is_dated):
    if not is_dated:
        rows = read_rows(new / "data/exits.csv")
        write_rows(new / "data/exits.csv", [row | {"exit_date": ""} for row in rows])
    review = loaded(new)
    matched, last = matched_members(review), experience.yardstick(review)
    study = experience.study_exits(matched, last)
    # Eight women aged 63 must live through two years, and not leave in the first, to retire at 65.
    survive = (1 - 0.0005 * 1.08**43) * (1 - 0.0005 * 1.08**44)
    assert study["normal_retirement"].actual == pytest.approx(8 * survive * 0.95)
    for name, seen in study.items():
        assert seen.actual == pytest.approx(seen.expected), name
    amounts = experience.expected_amounts(matched, last)
    pay, pensions = (
        experience.growth(matched, amounts, matched.old.status == status, 3)
        for status in (ACTIVE, RETIRED)
    )
    assert (pay.actual, pay.expected) == pytest.approx((0.04, 0.04))
    assert (pensions.actual, pensions.expected) == pytest.approx([1.02 ** (2 / 3) - 1] * 2)
    assert not movements(matched, SINCE)["unexplained_out"].round(9).any()


def test_exits_at_twice_the_assumed_rate_show_as_twice(new):
    edit(new.parent / "old/basis.yaml", "by_age: 5%", "by_age: 2.5%")
    review = loaded(new)
    seen = experience.study_exits(matched_members(review), experience.yardstick(review))["leaving"]
    assert seen.actual / seen.expected == pytest.approx(2)


def test_an_exit_outside_the_period_is_refused(new):
    edit(new / "data/exits.csv", "2021-07-01", "2019-07-01")
    with pytest.raises(InputError, match="2019-07-01 is not between the reviews"):
        matched_members(loaded(new))


def test_the_proposal_weighs_experience_by_its_credibility(new):
    review, weights = loaded(new), Credibility(exits="400", years="9")
    study = {
        "leaving": Observed(100, 50),  # Z = √(100 / 400) = ½, so 5% × 1.5
        "early_retirement": Observed(0, 4),  # Z = 1/10, so 20% × 0.9
        "normal_retirement": Observed(900, 1000),  # Z = 1
    }
    made = proposal.propose_exits(study, review.basis, weights)
    # Z = 3 / (3 + 9), on a gap of two points.
    made += [proposal.propose_pay(Growth(50, 0.06, 0.04), 3, review.basis, SINCE, weights)]
    overlay = {key: value for p in made for key, value in p.overlay.items()}
    assert proposal.without_idle_removals(overlay, review.basis) == {
        "basis.termination.by_age": "7.5%",
        "basis.retirement.early": "18%",
        "basis.retirement.normal_by_age": "90%",
        "basis.salary_increase": "3.5%",
    }
    other_form = review.changed({"basis.termination": {"by_age": None, "by_entry_age": {20: "1%"}}})
    adopted = other_form.changed(proposal.without_idle_removals(overlay, other_form.basis))
    assert adopted.basis.termination.by_age.at(40) == 0.075
