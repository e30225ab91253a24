import shutil

import pytest

from reporter.scheme.analysis.reconciliation.link import previous_review
from tests.scheme.analysis.reconciliation.invented import (
    edit,
    loaded,
    read_rows,
    steps_of,
    write_rows,
)
from tests.valuing import bridge_of


def refusal(run, folder, *options):
    result = run("value", folder, *options)
    assert result.exit_code == 2
    return result.stderr


def test_last_times_census_is_refused_however_it_is_saved(run, new):
    rows = read_rows(new.parent / "old/data/census.csv")
    write_rows(new / "data/census.csv", rows[::-1])
    assert "holds the data of 2020-12-31" in refusal(run, new)
    assert run("value", new, "--set", "review.previous.unchanged_data=[census]").exit_code == 0


def test_last_times_grouped_tables_are_refused(run, example, tmp_path):
    folder = shutil.copytree(example(), tmp_path / "later")
    edit(folder / "review.yaml", "2020-12-31", "2021-12-31")
    rows = read_rows(folder / "data/accounts.csv")
    write_rows(folder / "data/accounts.csv", [*rows, rows[-1] | {"year": 2021}])
    link = ("--set", "review.previous=../anguilla-2020", "--scenario", "best-estimate")
    assert "'data/actives.csv' holds the data of 2020-12-31" in refusal(run, folder, *link)


def test_every_year_between_needs_accounts(run, new):
    write_rows(new / "data/accounts.csv", read_rows(new / "data/accounts.csv")[2:])
    assert "Add 2021, 2022 to data/accounts.csv" in refusal(run, new)


@pytest.mark.parametrize(
    ("link", "message"),
    [
        ("folder: .", "names itself"),
        ("folder: ../absent", "There is no review in '../absent'"),
        ("folder: data", "There is no review in 'data'"),
        ("example: ../old", "There is no example"),
        ("example: trinidad-nis-2010", "is a social-insurance review"),
        ("tables: printed", "Add 'valuation_date:'"),
        ("folder: ../old\n  valuation_date: 2019-12-31", "is at 2020-12-31"),
    ],
)
def test_a_link_that_cannot_be_right_is_refused(run, new, link, message):
    edit(new / "review.yaml", "folder: ../old", link)
    assert message in refusal(run, new)


@pytest.mark.parametrize(
    ("old", "changed", "message"),
    [
        ("2020-12-31", "2023-12-31", "not before 2023-12-31"),
        ("2020-12-31", "2020-06-30", "years do not end when"),
        ("title: Review", "title: Review\nprevious: ../new", "form a loop"),
        ("title: Review", "titel: Review", "../old/review.yaml, line 3"),
        ("data/census.csv", "../new/data/census.csv", "outside the review folder"),
    ],
)
def test_a_fault_in_the_last_review_is_refused(run, new, old, changed, message):
    edit(new.parent / "old/review.yaml", old, changed)
    assert message in refusal(run, new)


def test_only_the_review_named_is_opened(new):
    edit(new.parent / "old/review.yaml", "title: Review", "title: Review\nprevious: ../long-gone")
    assert previous_review(loaded(new)).about.previous is None
    assert abs(steps_of(new)["unexplained"]) < 0.01


def test_the_warnings_of_a_rerun_are_not_the_reviews(new):
    edit(new.parent / "old/basis.yaml", "survivor_share:", "child_share: 10%\nsurvivor_share:")
    review = loaded(new)
    assert bridge_of(review).start.folder.warnings
    assert not [w for w in review.folder.warnings if "child_share" in w.key]
