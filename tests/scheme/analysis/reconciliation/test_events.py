"""Events, against an invented fund whose three years are worked out without the engine."""

import shutil
from datetime import date

import numpy as np
import pytest

from reporter.errors import InputError
from reporter.inputs.timeline import Timeline
from reporter.pension_fund.analysis.reconciliation.matching import matched_members, movements
from reporter.pension_fund.analysis.reconciliation.regrouping import regrouped
from reporter.pension_fund.inputs.fund_inputs import read_inputs
from reporter.resources import EXAMPLES
from reporter.scheme.exhibits.accounts import yearly_lines
from reporter.scheme.inputs.accounts import read_accounts
from tests.scheme.analysis.reconciliation.invented import (
    edit,
    loaded,
    moving,
    read_rows,
    steps_of,
    write_reviews,
    write_rows,
)
from tests.valuing import bridge_of, value


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    return write_reviews(tmp_path_factory.mktemp("events")).parent


@pytest.fixture
def folder(written, tmp_path):
    return shutil.copytree(written, tmp_path / "reviews") / "new"


def events(*listed):
    return f"review.events=[{', '.join(listed)}]"


@pytest.mark.parametrize(
    "said",
    [
        [
            events(
                "{date: 2021, until: 2023, pay_award: 3%}",
                "{date: 2021, freeze: pensions}",
                "{date: 2022-01-01, until: 2023, pension_increase: 2%}",
            )
        ],
        ["basis.salary_increase={earlier: 3%, 2022: 3%}"],  # with the pensions as typed
    ],
    ids=["as events", "in the basis"],
)
def test_what_is_known_leaves_nothing_for_the_other_steps(folder, said):
    """The last review assumed other rises for the years between than those that were given."""
    old = folder.parent / "old/basis.yaml"
    edit(old, "salary_increase: 3%", "salary_increase: {2021: 3%, 2022: 8%, 2023: 3%}")
    edit(old, "{2021: 0%, 2022: 2%}", "{2021: 1%, 2022: 2%, 2023: 0.5%, 2024: 2%}")
    steps = steps_of(folder, *said)
    assert moving(steps) == ["pension-increase.2023", "pensions-freeze", "pay-award.2022"]
    assert steps["pension-increase.2023"] > 0 > steps["pensions-freeze"]


def test_a_flat_change_of_assumption_is_not_taken_for_history(folder):
    assert "basis.salary_increase" in moving(steps_of(folder, "basis.salary_increase=4%"))
    assert bridge_of(loaded(folder, "basis.salary_increase=4%")).history.steps == ()


def with_occasional_items(folder, **columns):
    """A grant of 500,000 and a write-off of 200,000 in the middle of 2023, earning 4%."""
    rows = [row | dict.fromkeys(columns, "") for row in read_rows(folder / "data/accounts.csv")]
    rows[-1] |= columns
    for name, more in (("investment_income", 6_000), ("net_assets", 306_000)):
        rows[-1][name] = float(rows[-1][name]) + more
    write_rows(folder / "data/accounts.csv", rows)


BOTH = events("{date: 2023, grant: 500000}", "{date: 2023-05-01, written_off: 200000}")


@pytest.mark.parametrize(
    ("columns", "said"),
    [
        ({"Government grant": 500_000, "Bad debts": 200_000}, []),
        ({"government_grant": 500_000, "arrears_written_off": 200_000}, [BOTH]),
        ({"other_income": 500_000, "arrears_written_off": 200_000}, [BOTH]),
        ({}, [BOTH]),
    ],
    ids=["in the accounts", "in both", "as other income", "only as events"],
)
def test_a_grant_and_a_write_off_each_get_a_line_and_count_once(folder, columns, said):
    with_occasional_items(folder, **columns)
    steps = steps_of(folder, *said)
    assert moving(steps) == ["grants", "written-off"]
    assert (steps["grants"], steps["written-off"]) == pytest.approx((-510_000, 204_000))
    review = loaded(folder, *said)
    lines = yearly_lines(read_accounts(review.folder, review.about))
    assert lines["unexplained"] == pytest.approx(0, abs=1e-6)
    assert not review.folder.warnings


def test_an_event_that_the_accounts_do_not_bear_out_is_queried(folder):
    review = loaded(folder, events("{date: 2022, grant: 70000}"))
    assert not read_accounts(review.folder, review.about)["government_grant"].any()
    assert "The events give 70,000 for 2022, and the accounts 0" in str(review.folder.warnings[0])


def test_events_reach_the_projection(folder):
    edit(folder / "scheme.yaml", "member: 4%", "member: {earlier: 4%, 2030: 8%}")
    review = loaded(
        folder,
        events(
            "{date: 2025-07-01, pay_award: 10%}",
            "{date: 2027, until: 2028, freeze: pay}",
            "{date: 2026-01-01, grant: 900}",
            "{date: 2026, contributions: {member: 6%}}",
            "{date: 2023-03-01, title: Lower accrual, set: {scheme.accrual: 1%}}",
        ),
    )
    timeline = Timeline(date(2023, 12, 31), 7)
    pay = np.cumprod(1 + review.basis.salary_increase.yearly(timeline))
    # The award is paid for half of 2025, and in full from then on.
    levels = [1, 1.05, 1.1 * 1.03, 1.1 * 1.03, 1.1 * 1.03, 1.1 * 1.03**2, 1.1 * 1.03**3]
    assert pay == pytest.approx(1.03 * np.array(levels))
    member = review.scheme.contributions.member.yearly(timeline)
    assert member == pytest.approx([0.04, 0.04, 0.06, 0.06, 0.06, 0.06, 0.08])
    accrual = review.scheme.accrual
    assert [accrual.on(date(2023, month, 1)) for month in (2, 3)] == pytest.approx([1 / 60, 0.01])
    assert value(review).flows.special.due == ((2, 900),)


def test_a_change_of_rules_is_one_step_under_its_own_title(folder):
    changes = "{scheme.vesting_years: 8, scheme.maximum_pension: 40%}"
    review = loaded(folder, events(f"{{date: 2023-12-31, title: The new Act, set: {changes}}}"))
    assert [(s.title, s.kind) for s in bridge_of(review).steps if s.kind != "update"] == [
        ("The new Act", "rule")
    ]


@pytest.mark.parametrize(
    ("event", "message"),
    [
        ("{date: 2022}", "does not say what happened"),
        ("{date: soon, grant: 5}", "not a year or a date"),
        ("{date: 2022, grant: 5, pay_award: 2%}", "two events"),
        ("{date: 2022, until: 2021, freeze: pay}", "is before"),
        ("{date: 2022, until: 2023, grant: 5}", "happens once"),
        ("{date: 2022, title: A, set: {basis.horizon: 5}}", "is not a rule"),
        ("{date: 2022, title: A, set: {scheme.acrual: 1%}}", "no such setting"),
        ("{date: 2030, written_off: 5}", "after the valuation date"),
    ],
)
def test_an_event_that_cannot_be_used_is_refused(written, event, message):
    with pytest.raises(InputError, match=message):
        loaded(written / "new", events(event))


def leaver(folder, cause, day, hired, employer=""):
    """One more member in the last census, who is on the list of exits and not in today's."""
    census = folder.parent / "old/data/census.csv"
    rows = [row | {"employer": row.get("employer") or "Treasury"} for row in read_rows(census)]
    known = {"member_id": "X", "birth_date": "1957-04-01", "hire_date": hired, "count": 1}
    write_rows(census, [*rows, rows[0] | known | {"credited_service": "", "employer": employer}])
    exit_row = {"member_id": "X", "exit_date": day, "exit_cause": cause}
    write_rows(folder / "data/exits.csv", [*read_rows(folder / "data/exits.csv"), exit_row])


@pytest.mark.parametrize(("hired", "missing"), [("2019-01-01", 0), ("1999-01-01", 1)])
def test_a_refund_at_retirement_age_is_not_a_missing_pensioner(folder, hired, missing):
    leaver(folder, "retired", "2022-04-01", hired)
    moved = movements(matched_members(loaded(folder)), date(2020, 12, 31))
    assert -moved["unexplained_out"].sum() == pytest.approx(missing)


@pytest.mark.parametrize(
    "said",
    [
        events("{date: 2022-12-31, employer_left: Port}"),
        "scheme.withdrawals.port={employer: The Port Authority, date: 2023-01-01}",
    ],
)
def test_a_withdrawal_that_has_happened_is_experience_and_no_change_of_rules(folder, said):
    leaver(folder, "left", "2022-12-31", "2019-01-01", "The Port Authority")
    review = loaded(folder, said)
    bridge = bridge_of(review)
    assert [step.title for step in bridge.history.steps] == ["Withdrawal of The Port Authority"]
    assert [step for step in bridge.steps if step.kind != "update"] == []
    moved = movements(matched_members(review), date(2020, 12, 31))
    assert moved["withdrew"].tolist() == [-1, 0, 0, 0]


def test_an_employer_whom_the_last_review_did_not_know_is_refused(folder):
    leaver(folder, "left", "2022-12-31", "2019-01-01", "The Port Authority")
    with pytest.raises(InputError, match="has no employer 'Prot Authority'"):
        bridge_of(loaded(folder, events("{date: 2022-12-31, employer_left: Prot Authority}")))


def test_grouping_a_census_keeps_each_status_s_numbers_and_amounts(written):
    last, today = loaded(EXAMPLES / "anguilla-2020"), read_inputs(loaded(written / "new"))
    banded = regrouped(today, read_inputs(last).membership.grouped, last.about.data.grouped)

    def totals(members):
        amount = np.where(members.status == 0, members.salary, members.pension)
        return [np.bincount(members.status, members.count * x) for x in (1, amount, members.sex)]

    assert np.array(totals(banded)) == pytest.approx(np.array(totals(today.members)))
    assert len(set(banded.birth_date)) > len(set(today.members.birth_date))
