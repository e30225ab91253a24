"""Long work says how far it has got, on standard error alone."""

import json

import pytest

from reporter.cli import common
from reporter.resources import EXAMPLES


@pytest.mark.parametrize(("long_work", "is_shown"), [(0, True), (1e9, False)])
def test_steps_are_logged_once_the_work_has_proved_long(run, monkeypatch, long_work, is_shown):
    monkeypatch.setattr(common, "LONG_WORK", long_work)
    scenarios = ("--scenario", "offset", "--scenario", "rates-10")
    result = run("value", EXAMPLES / "anguilla-2020", *scenarios, "--json")
    assert ("Valuing rates-10 (2 of 2)" in result.stderr) == is_shown
    assert list(json.loads(result.stdout)["scenarios"]) == ["offset", "rates-10"]
