"""The words of tables and charts, and how an author changes them."""

import pytest

from reporter.errors import InputError, TieOutError
from reporter.render.csv_tables import write_csv
from reporter.render.grid import grid_of
from reporter.render.look import Look
from reporter.render.wording.caption_files import list_captions
from reporter.render.wording.captions import in_words, worded
from reporter.render.wording.templates import Templates
from reporter.report.chart import LineChart, Mark, Series
from reporter.report.figures import Year
from reporter.report.phrase import Phrase
from reporter.report.table import MILLIONS, Column, Row, Table

SHIPPED = {
    "shared/parts/when.md": "{% macro by(year) %}by {{ year }}{% endmacro %}",
    "shared/outlook.captions.yaml": """
macros: '{% from "shared/parts/when.md" import by %}'
cash:
  title: >-
    {% if short %}Cash runs short {{ by(short) }}{% else %}Cash lasts{% endif %}
    at {{ level_rate }}
  alt: The fund's cash & <assets>.
  mark: Short, {{ short }}
costs:
  title: Costs of {{ who }}
  note: Shared.
  who: the {{ name }}
""",
    "pension-fund/outlook.captions.yaml": "costs: {note: 'As {{ payer | upper }} pays.'}",
}


@pytest.fixture
def report_with(sample):
    def make(captions="", files=(), **figures):
        chart = LineChart(
            id="cash",
            facts={"short": Year(2031)},
            caveat=Phrase("cash.mark"),
            x=[2021, 2022],
            series=[Series("Liquid", [1, 2])],
            x_marks=[Mark(2022, Phrase("cash.mark"))],
            unit=MILLIONS,
        )
        table = Table(
            id="costs-2021",
            caption="costs",
            facts={"who": Phrase("costs.who", name="King's fund")},
            columns=[Column("item", "Item"), Column("paid", "Paid", MILLIONS, "Yearly")],
            rows=[Row(["Pensions", 2e6]), Row([Phrase("costs.who", name="rest"), 1e6])],
        )
        files = {"text/captions.yaml": captions, **dict(files)}
        payer = Phrase("costs.who", name="state")
        return sample(files, shipped=SHIPPED, tables=[chart, table], payer=payer, **figures)

    return make


def test_captions_see_facts_figures_macros_and_phrases(report_with):
    report = worded(report_with())
    chart, table = report.charts["cash"], report.tables["costs-2021"]
    assert chart.title == "Cash runs short by 2031 at 16.6%"
    assert (chart.alt, chart.x_marks[0].label) == ("The fund's cash & <assets>.", "Short, 2031")
    assert (table.title, table.note) == ("Costs of the King's fund", "As THE STATE pays.")
    assert (table.rows[1].cells[0], report.figures["payer"]) == ("the rest", "the state")


def test_a_report_can_be_worded_again_after_an_edit(report_with, tmp_path):
    report = report_with("cash:\n  mark: First")
    assert worded(report).charts["cash"].x_marks[0].label == "First"
    (tmp_path / "review/text/captions.yaml").write_text("cash:\n  mark: Gone {{ by(short) }}")
    assert worded(report).charts["cash"].x_marks[0].label == "Gone by 2031"


def test_the_author_overrides_a_key_at_a_time(report_with):
    files = {"templates/shared/outlook.captions.yaml": "cash: {title: Theirs, alt: A line.}"}
    report = worded(report_with("cash: {title: Mine}\ncosts-2021: {note: }", files))
    assert (report.charts["cash"].title, report.charts["cash"].alt) == ("Mine", "A line.")
    assert report.tables["costs-2021"].note == ""


def test_a_caveat_outlives_the_authors_note(report_with):
    assert worded(report_with("cash: {note: Mine.}")).charts["cash"].note == "Mine. Short, 2031"


def test_labels_change_what_is_printed_and_not_the_data(report_with):
    before = write_csv(worded(report_with()).tables["costs-2021"])
    captions = """
costs: {who: all others, labels: {paid: Spent, Yearly: A year, Pensions: Benefits}}
cash: {labels: {Liquid: Ready, y_label: Cash}}
"""
    report = worded(report_with(captions))
    grid, chart = grid_of(report.tables["costs-2021"], Look()), report.charts["cash"]
    assert (grid.columns[1].heading[0].text, grid.columns[1].group) == ("Spent", "A year ($m)")
    assert [row.cells[0][0].text for row in grid.rows] == ["Benefits", "all others"]
    assert (chart.series[0].label, chart.y_label) == ("Ready", "Cash")
    assert write_csv(report.tables["costs-2021"]) == before


@pytest.mark.parametrize(
    ("captions", "line", "words"),
    [
        ("\ncahs:\n  title: Mine", 2, "Did you mean 'cash'?"),
        ("cash:\n  titel: Mine", 2, "Did you mean 'title'?"),
        ("cash:\n  labels:\n    Liqiud: Ready", 3, "Did you mean 'Liquid'?"),
        ("cash:\n  title: >-\n    At {{ level_rat }}", 3, "Did you mean 'level_rate'?"),
        ("cash:\n  title: In {{ short.__class__ }}", 2, "cannot be used"),
        ("cash:\n  title: [a, b]", 2, "Text is needed"),
        ("costs:\n  alt: A table.", 2, "Only a chart"),
        ("cash:\n  labels:\n    value: Mine", 3, "no label 'value'"),
        ("cash:\n  labels:\n    source: Mine", 2, "no label 'source'"),
        ("cash: Mine", 1, "Names are needed"),
    ],
)
def test_a_fault_in_the_authors_captions_is_placed(report_with, captions, line, words):
    with pytest.raises(InputError) as caught:
        worded(report_with(captions))
    (problem,) = caught.value.problems
    assert (problem.file, problem.line) == ("text/captions.yaml", line)
    assert words in str(problem)


@pytest.mark.parametrize("phrase", [Phrase("cash.marc"), f"{Phrase('cash.mark')} and more"])
def test_a_phrase_is_never_printed_unworded(report_with, phrase):
    with pytest.raises(TieOutError, match=r"cash\.mar"):
        worded(report_with(verdict=phrase))


def test_a_phrase_can_be_worded_outside_a_report(report_with):
    review = report_with().source
    phrases = [Phrase("cash.mark", short=Year(2040))]
    assert in_words(phrases, review) == ["Short, 2040"]


def test_faults_can_be_warnings_so_that_the_captions_are_still_listed(report_with):
    report = worded(report_with("cahs: {title: Mine}"), warn=True)
    assert "no caption 'cahs'" in str(report.source.folder.warnings[0])
    assert list_captions(Templates.of(report))["cash.mark"] == "Short, {{ short }}"
