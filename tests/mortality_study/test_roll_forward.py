import numpy as np
import pytest

from reporter.mortality.ages import Groups
from reporter.mortality_study.analysis.roll_forward import aged_from, roll_forward


def test_a_year_of_the_projection_by_hand():
    groups, m = Groups((0, 5, 10), 120), np.array([[[0.0], [2 / 19], [2 / 3]]])  # q = 0, 0.1, 0.5
    opening, migrants = np.array([[100.0, 200, 40]]), np.array([[0, 3.0, 0]])
    people, deaths = roll_forward(opening, groups, m, np.array([[7.0]]), migrants)
    assert people[0, :, 1] == pytest.approx([80 + 7, 144 + 20 + 3, 20 + 36])
    assert deaths == pytest.approx([40])
    assert aged_from(opening[0], groups, 7) == pytest.approx(0.6 * 200 + 40)
