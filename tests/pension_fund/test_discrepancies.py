"""Warnings of assumptions that sit badly with the data or the accounts."""

import pytest

from reporter.pension_fund.engine import checked_inputs
from reporter.pension_fund.inputs.discrepancies import agreements
from tests.pension_fund.small_fund import ACCOUNTS, active, former, fund
from tests.valuing import value


@pytest.mark.parametrize(("assumed", "holds"), [(20, False), (120, True), (200, False)])
def test_assumed_administration_far_from_the_accounts_is_warned_of(tmp_path, assumed, holds):
    files = {"accounts.csv": f"{ACCOUNTS}2020,100,0,0,100,0\n"}
    review = fund(tmp_path, [active(40, 10)], basis={"administration": assumed}, files=files)
    assert {check.id: check.holds for check in agreements(checked_inputs(review))}[
        "administration"
    ] == holds
    assert any("administration" in w.message for w in review.folder.warnings) != holds


@pytest.mark.parametrize(("past", "warned"), [({}, True), ({"gratuity_paid": "yes"}, False)])
def test_a_change_to_commutation_that_would_reach_the_past_is_warned_of(tmp_path, past, warned):
    scheme = {"commutation": {"share": "25%", "factor": 10, "on_leaving": "discounted"}}
    review = fund(tmp_path, [former("deferred", 60)], scheme=scheme, basis={"former_members": past})
    value(review)
    assert not review.folder.warnings
    value(review.changed({"scheme.commutation.on_leaving": "at-retirement"}))
    assert any("gratuity_paid" in w.remedy for w in review.folder.warnings) == warned
