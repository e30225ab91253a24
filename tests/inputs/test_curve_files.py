"""Rates by age or service, kept in table files."""

import pytest

from reporter.errors import InputError
from tests.pension_fund.small_fund import active, fund

SEVERAL = "Age,Type,Men,Women\n20,early,1%,2%\n30,early,3%,\n20,late,5%,6%\n"


def curve(folder, setting, text, **basis):
    basis = {"termination": {"by_age": setting}, **basis}
    review = fund(folder, [active(30, 5)], basis=basis, files={"rates.csv": text})
    assert "rates.csv" in review.folder.hashes
    return review.basis.termination.by_age


@pytest.mark.parametrize(
    ("setting", "text", "expected"),
    [
        ("rates.csv", "age,rate\n30,0.02\n20,4%\n", [0.04, 0.032, 0.02]),
        ("rates.csv", "Service;Leaving\n20;0,04\n30;0,02\n", [0.04, 0.032, 0.02]),
        ("rates.csv", "Age,Rate\nUnder 20,9%\n20-24,4%\n25 to 29,3%\n30+,2%\n", [0.04, 0.04, 0.02]),
        ({"file": "rates.csv", "scale": "1/1000"}, "age,w\n20,40\n30,20\n", [0.04, 0.032, 0.02]),
        ({"file": "rates.csv", "by": "x"}, "x,w\n20,4%\n30,2%\n", [0.04, 0.032, 0.02]),
        (
            {"file": "rates.csv", "column": "Men", "where": {"type": "Early"}},
            SEVERAL,
            [0.01, 0.018, 0.03],
        ),
        ({"file": "rates.csv", "column": "women", "where": {"Type": "early"}}, SEVERAL, [0.02] * 3),
    ],
)
def test_a_curve_is_read_from_a_file(tmp_path, setting, text, expected):
    assert curve(tmp_path, setting, text).at([20, 24, 30]) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("setting", "text", "words"),
    [
        ("rates.csv", SEVERAL, "Choose from: Type, Men, Women"),
        ({"file": "rates.csv", "column": "Men"}, SEVERAL, "line 4, age: '20' is given twice"),
        ("rates.csv", "age,rate\n20-29,1%\n25,2%\n", "line 3, age: '25' is given twice"),
        ({"file": "rates.csv", "column": "Men", "where": {"Type": "x"}}, SEVERAL, "No row"),
        ("rates.csv", "age,rate\n20,2.5\n", r"line 2, rate: .*2\.5%"),
        ("rates.csv", "age,rate\n20,1%\nold,2%\n30,1%\n", "line 3, age: 'old' is not an age"),
        ({"file": "rates.csv", "colum": "Men"}, SEVERAL, "Did you mean 'column'"),
        ("rate.csv", SEVERAL, "Did you mean 'rates.csv'"),
        ("../rates.csv", SEVERAL, "outside the review folder"),
    ],
)
def test_a_faulty_file_is_refused_along_with_other_faults(tmp_path, setting, text, words):
    with pytest.raises(InputError, match=words) as caught:
        curve(tmp_path, setting, text, horizon="soon")
    assert "basis.horizon" in str(caught.value)
