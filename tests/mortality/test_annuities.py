import numpy as np
import pytest

from reporter.mortality.annuities import annuity_due, curtate_expectation, survival

# The Standard Ultimate Life Table's force of mortality, integrated over each year of age.
AGES = np.arange(131)
Q = -np.expm1(-0.00022 - 0.0000027 * 1.124**AGES * 0.124 / np.log(1.124))


@pytest.mark.parametrize(
    ("age", "lives", "annuity"),
    [
        (20, 100000.0, 19.9664),
        (50, 98576.4, 17.0245),
        (60, 96634.1, 14.9041),
        (65, 94579.7, 13.5498),
    ],
)
def test_the_printed_rows_of_the_standard_ultimate_life_table(age, lives, annuity):
    assert 100_000 * survival(Q[20:age])[-1] == pytest.approx(lives, abs=0.05)
    assert annuity_due(Q[age:], 0.05) == pytest.approx(annuity, abs=5e-5)


def test_every_row_of_the_standard_ultimate_life_table(outside):
    for row in outside("standard_ultimate_life_table"):
        q = Q[row["age"] :]
        assert 100_000 * survival(Q[20 : row["age"]])[-1] == pytest.approx(row["lx"], abs=0.05)
        assert annuity_due(q, 0.05) == pytest.approx(row["annuity_due"], abs=5e-5)
        assert 1 - annuity_due(q, 0.05) / 21 == pytest.approx(row["insurance"], abs=5e-6)
        for term in (10, 20):
            temporary = annuity_due(q[: term - 1], 0.05)
            assert temporary == pytest.approx(row[f"annuity_due_{term}"], abs=5e-5)


def test_a_table_of_two_ages():
    q = np.array([0.2, 1.0])
    assert curtate_expectation(q) == pytest.approx(0.8)
    assert annuity_due(q, 0) == pytest.approx(1.8)
    assert annuity_due(q, 0.25, payments=12) == pytest.approx(1 + 0.8 / 1.25 - 11 / 24)
