"""A scenario is described by what it changes, as briefly as that allows."""

import pytest

from reporter.inputs.overlay import parse_assignments
from reporter.jobs.loading import load
from reporter.render.wording.captions import in_words
from reporter.resources import EXAMPLES
from reporter.scheme.exhibits.scenario_changes import describe_changes

BASE = (
    "basis.investment_return={2026: 7%, 2027: 6%, 2028: 5.5%, 2029: 5%}",
    "scheme.commutation={share: 25%, factor: 12}",
)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (
            {"basis.investment_return": {"add": "-1%"}},
            "Investment return: 1 point lower throughout.",
        ),
        (
            {"basis.investment_return": {"add": "0.5%", "from": "2028"}},
            "Investment return: 0.5 points higher from 1 January 2028.",
        ),
        ({"basis.salary_increase": {"add": "1%"}}, "Salary increases: 4%."),
        ({"scheme.commutation": None}, "Commutation: none."),
        ({}, "No change."),
    ],
)
def test_changes_in_words(change, words):
    base = load(EXAMPLES / "starters" / "pension-fund", parse_assignments(BASE))
    assert in_words(describe_changes(base, base.changed(change)), base) == words
