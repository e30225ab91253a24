"""Small studies."""

import pytest

from reporter.inputs.overlay import parse_assignments
from reporter.jobs.loading import load
from reporter.mortality_study.analysis.run import run_study
from reporter.resources import EXAMPLES

REVIEW = """\
format: 1
kind: mortality-study
title: A test
client: The trustees
valuation_date: 2020-12-31
"""


@pytest.fixture(scope="session")
def study():
    """Run a shipped example or a folder, with any changes as `--set` would give them."""
    return lambda where, *changes: run_study(load(EXAMPLES / where, parse_assignments(changes)))


@pytest.fixture
def folder(tmp_path):
    """Write a study of one data file, and return its folder."""

    def write(rows, basis="start: 2016-01-01", data=None, name="study"):
        data = data or "experience: {file: data.csv, exposure: central}"
        root = tmp_path / name
        root.mkdir(exist_ok=True)
        texts = {"review.yaml": f"{REVIEW}data:\n  {data}\n", "basis.yaml": basis, "data.csv": rows}
        for file, text in texts.items():
            (root / file).write_text(text, encoding="utf-8")
        return root

    return write
