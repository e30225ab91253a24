"""The script that estimates the example's unpublished inputs."""

import re
import shutil

import pandas as pd
import pytest

from scripts.reconstruct_trinidad.__main__ import main
from tests.social_insurance.example import EXAMPLE

HEAD_COUNTS = {"population", "contributors-and-pensioners", "short-term-claims", "injury-claims"}
WRITTEN = ("mortality", "mortality-improvement", "population", "labour", "insured", "pensions")


def fitted(folder):
    lines = (folder / "basis.yaml").read_text(encoding="utf-8").splitlines()
    marked = (line for line in lines if line.endswith("  # fitted"))
    return [float(x) for line in marked for x in re.findall(r"\d+\.?\d*", line)]


@pytest.mark.slow
def test_it_gives_the_committed_inputs_with_no_money_and_no_scenario_to_look_at(tmp_path):
    folder = shutil.copytree(EXAMPLE, tmp_path / "example")
    (folder / "scenarios.yaml").unlink()
    for file in (folder / "published").iterdir():
        if file.stem not in HEAD_COUNTS:
            file.unlink()
    for name in WRITTEN:
        (folder / "data" / f"{name}.csv").unlink()
    basis = (folder / "basis.yaml").read_text(encoding="utf-8")
    spoilt = re.sub(r": [\d.]+%  # fitted", ": 5%  # fitted", basis)
    assert spoilt != basis
    (folder / "basis.yaml").write_text(spoilt, encoding="utf-8")
    main(folder)
    # The fits stop at a tolerance, so another machine may differ in the last figure.
    assert fitted(folder) == pytest.approx(fitted(EXAMPLE), rel=0.02)
    for name in WRITTEN:
        ours, committed = (pd.read_csv(f / "data" / f"{name}.csv") for f in (folder, EXAMPLE))
        pd.testing.assert_frame_equal(ours, committed, rtol=0.005)
