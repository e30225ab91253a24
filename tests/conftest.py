"""Fixtures that every test can use."""

import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from reporter.cli import main
from reporter.resources import EXAMPLES


@pytest.fixture(scope="session")
def run():
    """Run a command. A traceback fails the test."""
    return lambda *args: CliRunner().invoke(main, list(map(str, args)), catch_exceptions=False)


@pytest.fixture(scope="session")
def built(run, tmp_path_factory):
    """The output folder of a shipped example, built once and shared. Do not change it."""
    outputs = {}

    def build(example):
        if example not in outputs:
            out = tmp_path_factory.mktemp("built") / example
            result = run("build", EXAMPLES / example, "--out", out)
            assert result.exit_code == 0, result.stderr
            outputs[example] = out
        return outputs[example]

    return build


@pytest.fixture
def example(tmp_path):
    """A copy of a shipped example that the test may change."""
    return lambda name="anguilla-2020": shutil.copytree(EXAMPLES / name, tmp_path / name)


@pytest.fixture(scope="session")
def public():
    """Outside data with known answers. It is not ours to ship, so its tests skip without it."""
    folder = Path(__file__).parents[2] / "shared" / "public"
    if not folder.is_dir():
        pytest.skip("The outside test data is absent")
    return folder
