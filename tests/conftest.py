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
def shared(tmp_path_factory):
    """A folder for the whole run. Parallel workers have one each inside it."""
    base = tmp_path_factory.getbasetemp()
    return base.parent if "PYTEST_XDIST_WORKER" in os.environ else base


@pytest.fixture(scope="session", autouse=True)
def _own_cache_and_one_core(shared):
    """The run starts with an empty cache, and never touches the user's."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("REPORTER_CACHE", str(shared / "cache"))
        patch.setenv("REPORTER_PROCESSES", "1")
        yield


@pytest.fixture(scope="session")
def run():
    """Run a command. A traceback fails the test."""
    return lambda *args: CliRunner().invoke(main, list(map(str, args)), catch_exceptions=False)


@pytest.fixture(scope="session")
def built(run, shared):
    """The output folder of a shipped example, built once and shared. Do not change it."""

    def build(example):
        out = shared / "built" / example
        with FileLock(shared / f"{example}.lock"):
            if not (out / "manifest.json").is_file():
                # One example is laid out by the default engine, and the rest by the quicker one.
                engine = () if example == "anguilla-2020" else ("--engine", "typst")
                result = run("build", EXAMPLES / example, "--out", out, *engine)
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
