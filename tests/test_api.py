import doctest
import inspect
import subprocess
import sys
from importlib import import_module

import pytest

import reporter
from reporter.resources import EXAMPLES

REVIEW = EXAMPLES / "anguilla-2020"


def test_the_public_names():
    """Other people's scripts rely on these. Add to them, but never rename or remove one."""
    functions = {
        "load": "folder overrides members",
        "value": "review scenarios",
        "build": "review out formats",
        "diff": "old new tables tolerance tolerance_amount tolerance_points strict out",
    }
    classes = {
        "Results": "indicators years targets data warnings",
        "Output": "folder files tables results warnings",
        "Differences": "equal changes tables inputs data warnings",
    }
    others = {"Review", "InputError", "TieOutError", "__version__"}
    assert set(reporter.__all__) == {*functions, *classes, *others}
    for name, parameters in (functions | classes).items():
        released, found = parameters.split(), inspect.signature(getattr(reporter, name)).parameters
        assert [key for key in found if key in released] == released
        assert all(p.default is not p.empty for key, p in found.items() if key not in released)


def test_importing_the_package_does_not_import_pandas():
    code = "import sys, reporter.cli; sys.exit('pandas' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_value_with_an_override():
    review = reporter.load(str(REVIEW), {"scheme.contributions.employer": 0.3})
    results = reporter.value(review, "best-estimate")
    first = results.years.loc["best-estimate", 2021]
    assert first["contributions"] == pytest.approx((0.3 + 0.03) * first["earnings"])
    assert results.indicators["depletion_year"].isna().tolist() == [True]


def test_bad_input_raises():
    with pytest.raises(reporter.InputError, match="investment_return"):
        reporter.load(REVIEW, {"basis.investment_retrun": "3%"})


def test_build_and_diff(tmp_path):
    output = reporter.build(REVIEW, tmp_path, formats="xlsx")
    assert all(path.is_file() for path in output.files)
    assert output.tables["key-results"].loc["depletion_year", "value"] == 2028  # as published
    same = reporter.diff(tmp_path, tmp_path)
    assert (same.equal, same.changes["relative"].tolist()) == (True, [])
    found = reporter.diff(REVIEW / "published", tmp_path, tables="offset-examples")
    assert found.changes["change"].tolist() == pytest.approx([1200 - 1500])


def test_the_examples_in_the_docstrings_run(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run("new", "pension-fund", "my-fund")
    outcome = doctest.testmod(import_module("reporter.api"), extraglobs={"reporter": reporter})
    assert outcome.attempted and not outcome.failed
