"""The baseline workload, through the review folder and the fund's engine."""

import sys
from pathlib import Path

from benchmarks.sides import finish, timed
from reporter.jobs.loading import load
from reporter.pension_fund.inputs.data import read_membership
from reporter.pension_fund.kind import PensionFund
from reporter.scheme.analysis.valuation import value

with timed("reading"):
    review = load(Path(sys.argv[1]))
    read_membership(review)
with timed("work"):
    flows = value(PensionFund.engine, review).flows
finish([*flows.contributions.tolist(), *flows.benefits.tolist()])
