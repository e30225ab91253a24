"""Small funded plans, and their funding valuations."""

from reporter.pension_fund.analysis.funding.valuation import value_funding
from tests.pension_fund.small_fund import fund
from tests.valuing import value

POLICY = {"method": "entry-age-normal", "amortisation": {"years": 5}, "lag": 0}
RATES = {"investment_return": "5%", "salary_increase": "3%"}


def funding_of(review):
    return value_funding(review, value(review).flows)


def plan(folder, members, policy=(), basis=(), **settings):
    basis = RATES | dict(basis) | {"funding": POLICY | dict(policy)}
    return funding_of(fund(folder, members, basis=basis, **settings))
