"""A national insurance scenario is exactly what it would be if it were valued alone."""

import pytest

from reporter.jobs.loading import load
from reporter.resources import EXAMPLES
from reporter.scheme.analysis.valuation import as_results
from tests.valuing import value


@pytest.fixture(scope="module")
def review():
    review = load(EXAMPLES / "trinidad-nis-2010").changed({"basis.horizon": 8})
    value(review)
    return review


@pytest.mark.parametrize(
    "change",
    [
        {"scheme.contributions.member": "9%"},  # which moves the grants
        {"basis.investment_return": "1%"},
        {"basis.salary_increase": "9%"},
        {"basis.mortality.multiplier": "80%"},
        {"basis.population.fertility": 2.5},
        {"scheme.retirement.age": 62},
        {"scheme.retirement.minimum": 5000},
        {"scheme.survivors.spouse": "80%"},
    ],
    ids=str,
)
def test_shared_work_changes_no_result(review, change):
    def results(changed):
        return as_results(changed, {"one": value(changed)})

    alone = load(review.folder.root).changed({"basis.horizon": 8}).changed(change)
    assert results(review.changed(change)) == results(alone) != results(review)
