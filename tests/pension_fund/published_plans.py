"""Shared by the tests that describe a real plan from its published data."""

import csv

from reporter.pension_fund.analysis.liabilities.methods import ClosedGroup
from reporter.pension_fund.inputs.data import read_membership
from reporter.pension_fund.inputs.fund_inputs import read_inputs
from reporter.pension_fund.inputs.members import ACTIVE


def read(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def write(path, headings, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([headings.split(), *rows])


def results(review):
    members = read_membership(review).members
    group = ClosedGroup(read_inputs(review), members)
    cost = group.normal_cost("entry-age-normal").sum()
    return {
        "active_members": members.count[members.status == ACTIVE].sum(),
        "pv_future_pay": group.whole.earnings.sum(),
        "pv_benefits_active": group.whole.benefits.sum(),
        "accrued_liability_active": group.earned("entry-age-normal").sum(),
        "normal_cost_rate": cost * group.whole.discount[0] / group.whole.early_earnings.sum(),
        "pv_life_annuities": group.former.benefits.sum(),
    }
