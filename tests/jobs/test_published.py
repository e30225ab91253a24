import pytest

from reporter.inputs.overlay import parse_assignments
from reporter.jobs.loading import load
from reporter.jobs.reporting import report_of


def test_published_figures_are_compared_and_move_no_result(example):
    fund = example("starters/pension-fund")
    (fund / "scenarios.yaml").unlink()
    before = report_of(load(fund))
    assert not before.has("published-appendix")
    rate = before.results["scenarios"]["best-estimate"]["indicators"]["level_rate"]
    (fund / "published").mkdir()
    (fund / "published/key-results.csv").write_text("result,value\nlevel_rate,50.0%\n")
    (fund / "published/top-up.csv").write_bytes(b"")
    # Ours is four times the first, and half the second, which is far the larger amount.
    flows = before.tables["cash-flow"].rows
    typed = f"2026,{flows[0].cells[3] / 4:.0f}\n2065,{flows[-1].cells[3] * 2:.0f}\n"
    (fund / "published/cash-flow.csv").write_text("year,benefits\n" + typed)
    after = report_of(review := load(fund))
    assert after.results == before.results and after.has("published-appendix")
    assert after.tables["published-results"].rows[0].cells[1:] == pytest.approx([0.5, rate])
    assert after.tables["published-tables"].rows[0].cells[4] == pytest.approx(rate / 0.5 - 1)
    *_, largest, where = after.tables["published-tables"].rows[1].cells
    assert (largest, where) == (pytest.approx(3, abs=0.001), "2026")
    assert any("top-up.csv" in warning.file for warning in review.folder.warnings)
    left_out = report_of(load(fund, parse_assignments(["review.chapters.published-appendix=no"])))
    assert left_out.has("summary") and not left_out.has("published-appendix")
