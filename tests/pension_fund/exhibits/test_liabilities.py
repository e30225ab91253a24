"""The chapter on accrued liabilities says what its results say."""

import csv
import html
import re

import pytest

from reporter.jobs.reporting import report_of
from reporter.render.document import compose
from reporter.render.html import write_html
from reporter.report.tie_outs import tie_out
from tests.pension_fund.small_fund import active, former, fund

MIXED = [active(44, 10), active(30, 2), former("retired", 90), former("deferred", 60, 100)]


def reported(folder, members, assets=0, on=True, smallest=3, **settings):
    review = {"chapters": ["liabilities"], "smallest_cell": smallest} if on else {}
    review = fund(folder, members, review=review, assets=assets, **settings)
    report = report_of(review, lambda _: None)
    tie_out(report)
    return report


def prose(report):
    page = re.sub(r"</?(a|em|strong)\b[^>]*>", "", write_html(compose(report)))
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", page)).split())


def test_the_chapter_is_off_unless_asked_for(tmp_path):
    report = reported(tmp_path, MIXED, on=False)
    assert not report.has("liabilities")
    assert "accrued-liabilities" not in report.tables


# Without interest, the pensioner's liability is 10,500, the deferred member's 3,600, and each year
# of service 720: 22,740 in all, of which 21,300 has vested.
@pytest.mark.parametrize(
    ("members", "assets", "said", "unsaid"),
    [
        (MIXED, 5250, ["of $22,740", "meet 50% of the $10,500", "Paying off"], ["to spare"]),
        (MIXED, 15_900, ["in full, with 50% of the other vested"], ["nothing for any"]),
        (MIXED, 22_000, ["vested members' benefits in full, but not"], []),
        (MIXED, 30_000, ["with $7,260 to spare", "out of the surplus"], ["Paying off", "unfunded"]),
        (
            MIXED[2:],
            0,
            ["no net assets", "three usual methods agree"],
            ["normal cost is", "of pay it"],
        ),
        ([active(30, 0)], 100, ["accrued liability is nil", "normal cost is"], ["duration"]),
        ([active(30, 2)], 720, ["Nobody has vested", "refunds of $80"], ["vested members' ben"]),
    ],
)
def test_the_wording_follows_the_results(tmp_path, members, assets, said, unsaid):
    text = prose(reported(tmp_path, members, assets, smallest=1)).replace("’", "'")
    assert [words for words in said if words not in text] == []
    assert [words for words in unsaid if words in text] == []


def test_small_employers_are_merged_so_that_nobody_can_be_traced(tmp_path):
    members = [
        active(44, 10, employer=name, count=count)
        for name, count in (("Port", 1), ("State", 50), ("Schools", 9), ("Health", 4))
    ]
    report = reported(tmp_path, members)
    rows = report.tables["liabilities-by-employer"].rows
    assert {row.cells[0]: row.cells[4] for row in rows} == pytest.approx(
        {"State": 50 * 7200, "Schools": 9 * 7200, "Smaller employers": 5 * 7200, "Total": 64 * 7200}
    )
    assert "State has the largest part" in prose(report)


def test_grouped_data_is_shared_by_head_count_and_says_so(built):
    out = built("anguilla-2020")
    with (out / "tables" / "liabilities-by-employer.csv").open(encoding="utf-8-sig") as file:
        largest, *_, total = csv.DictReader(file)
    share = float(largest["active_liability"]) / float(total["active_liability"])
    assert share == pytest.approx(885 / 1333)
    assert "must not be used to charge" in (out / "review.html").read_text(encoding="utf-8")
