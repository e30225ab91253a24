"""Fixtures that every test can use."""

import os
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner
from filelock import FileLock

from reporter.cli import main
from reporter.resources import EXAMPLES


@pytest.fixture(scope="session")
def run():
    """Run a command. A traceback fails the test."""
    return lambda *args: CliRunner().invoke(main, list(map(str, args)), catch_exceptions=False)


@pytest.fixture(scope="session")
def built(run, tmp_path_factory):
    """The output folder of a shipped example, built once and shared. Do not change it."""
    base = tmp_path_factory.getbasetemp()
    # Parallel workers have a folder each, inside one for the whole run.
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base

    def build(example):
        out = shared / "built" / example
        with FileLock(shared / f"{example}.lock"):
            if not (out / "manifest.json").is_file():
                result = run("build", EXAMPLES / example, "--out", out)
                assert result.exit_code == 0, result.stderr
        return out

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
