"""The assumptions and the data, against the accounts."""

import pytest

from reporter.pension_fund.discrepancies import agreements
from tests.pension_fund.small_fund import ACCOUNTS, active, fund


@pytest.mark.parametrize(("assumed", "holds"), [(20, False), (120, True), (200, False)])
def test_assumed_administration_far_from_the_accounts_is_warned_of(tmp_path, assumed, holds):
    files = {"accounts.csv": f"{ACCOUNTS}2020,100,0,0,100,0\n"}
    review = fund(tmp_path, [active(40, 10)], basis={"administration": assumed}, files=files)
    assert {check.id: check.holds for check in agreements(review)}["administration"] == holds
    assert any("administration" in w.message for w in review.folder.warnings) != holds
