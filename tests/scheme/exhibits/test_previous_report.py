"""Another firm's report, invented, as the previous review."""

import pytest

from reporter.errors import InputError
from reporter.scheme.analysis.reconciliation.printed import printed_review
from tests.comparison.invented_reports import report, table
from tests.scheme.analysis.reconciliation.invented import edit, loaded, write_reviews
from tests.scheme.exhibits.test_reconciliation import report_of, rows, type_tables

YEARS = "Year|2021|2022|2023"
TABLES = (
    table(
        "Summary of Results",
        "|December 31, 2020|December 31, 2017",
        "Number of active members|42|40",
        "Actuarial value of assets|$8,700,000|$7,000,000",
        "Market value of assets|$9,000,000|$7,500,000",
        "General average premium|12.5%|11.0%",
        "Year of reserve exhaustion|2039|2044",
    ),
    table("Pessimistic Scenario ($000)", YEARS, "Contributions|1|2|3", "Benefits|4|5|6"),
    table(
        "Projected Fund ($000)",
        YEARS,
        "Contribution income|400|410|420",
        "Benefit payments|(450)|(600)|(700)",
        "Benefits as % of payroll|11.0%|14.0%|16.0%",
    ),
    table("Retirees", YEARS, "Number of retirees|20|22|25", "Average age|70.1|70.3|70.4"),
    table(
        "Retirees, Second Estimate", YEARS, "Number of retirees|21|24|28", "Average age|70|71|72"
    ),
)


@pytest.fixture
def new(tmp_path):
    folder = write_reviews(tmp_path)
    report(folder / "last.html", "December 31, 2020", *TABLES)
    return folder


def test_the_figures_are_found_and_shown_to_confirm(new):
    edit(
        new / "review.yaml",
        "previous:\n  folder: ../old\n  exits: data/exits.csv",
        "previous: last.html",
    )
    built = report_of(new)
    assert rows(built, "expected-and-actual")["benefits.expected"][:3] == [450e3, 600e3, 700e3]
    results = {name: cells[0] for name, cells in rows(built, "key-results").items() if cells[0]}
    assert results == {"net_assets": 9e6, "general_average_premium": 0.125, "depletion_year": 2039}
    (shown,) = (str(w) for w in built.source.folder.warnings if "were taken" in w.message)
    assert "net_assets: 9,000,000, from 'Summary of Results', 'Market value of assets'" in shown
    assert "contributors: 42" in shown
    assert "pensioners: not taken, since these disagree" in shown


def test_the_author_corrects_drops_and_confirms(new):
    settings = "report: last.html\n  tables: printed\n  leave_out: [benefits]\n  confirmed: true"
    edit(new / "review.yaml", "folder: ../old", settings)
    type_tables(new, key_results="Result,Value\nNet assets,8700000\n")
    review = loaded(new)
    printed = printed_review(review)
    assert (printed.results["net_assets"], "benefits" in printed.years) == (8.7e6, False)
    assert not [w for w in review.folder.warnings if "were taken" in w.message]


def test_a_report_at_1_january_is_at_the_end_of_the_year_before(new):
    summary = TABLES[0].replace("December 31, 2020", "January 1, 2021")
    report(new / "last.html", "January 1, 2021", summary, TABLES[2])
    edit(new / "review.yaml", "folder: ../old", "report: last.html")
    printed = printed_review(loaded(new))
    assert printed.years["contributors"] == {2020: 42}
    assert (printed.results["net_assets"], printed.years["benefits"][2021]) == (9e6, 450e3)


def test_a_report_with_nothing_to_take(new):
    report(new / "last.html", "December 31, 2020", TABLES[1])
    edit(new / "review.yaml", "folder: ../old", "report: last.html")
    with pytest.raises(InputError, match="No key result"):
        printed_review(loaded(new))
