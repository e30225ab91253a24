from datetime import date

import numpy as np
import pytest

from reporter.inputs.timeline import instant
from reporter.pension_fund.inputs.ages import dates_at, exact_ages, half_years, instants


@pytest.mark.parametrize(
    ("born", "valued", "last", "nearest"),
    [
        ("1960-05-01", "2020-12-31", 60, 61),
        ("1960-12-31", "2020-12-31", 60, 60),
        ("1961-01-01", "2020-12-31", 59, 60),
        ("1960-02-29", "2021-02-28", 60, 61),
        ("1960-02-29", "2020-02-29", 60, 60),
        ("1961-02-28", "2020-02-28", 59, 59),
    ],
)
def test_age_last_and_nearest_birthday(born, valued, last, nearest):
    halves = half_years(exact_ages(np.array([born], "M8[D]"), date.fromisoformat(valued)))[0]
    assert (halves // 2, (halves + 1) // 2) == (last, nearest)


def test_instants_agree_with_the_single_date_form_and_read_back():
    days = np.arange("1999-01-01", "2001-03-01", dtype="M8[D]").repeat(2)
    assert instants(days) == pytest.approx([instant(day) for day in days.tolist()], abs=1e-11)
    assert (dates_at(instants(days)) == days).all()
