"""Contributors' and pensioners' records, and what is derived from them."""

import numpy as np
import pytest

from reporter.errors import InputError
from reporter.social_insurance.analysis.reading import read_inputs
from reporter.social_insurance.exhibits.membership import _pensioners_by_age
from reporter.social_insurance.inputs.data import PensionData
from tests.social_insurance.small_scheme import CONTRIBUTORS, RULES, small_scheme

THREE = (
    CONTRIBUTORS
    + "A,M,1985-12-31,520,52,24000\nB,M,1985-01-01,1066,26,24000\nC,F,1986-01-01,104,,\n"
)
PENSIONERS = "member_id,benefit,sex,birth_date,monthly_pension\n"


def test_the_starting_tables(tmp_path):
    found = read_inputs(small_scheme(tmp_path, THREE, population="age,male,female\n40-44,40,40\n"))
    assert (found.insured.active[0, 40], found.insured.inactive[1, 39]) == (2, 1)
    assert found.density[0, 40] == pytest.approx(0.75)
    assert found.earnings[0, 40] == pytest.approx(48000 / 18)  # 18 months were paid for
    assert found.coverage[0, 40] == pytest.approx(2 / 40)
    assert found.insured.credits[0, 0, 40, [10, 20, 21]] == pytest.approx([1, 0.5, 0.5])


def test_the_spread_of_earnings_is_recovered_from_under_the_ceiling(tmp_path):
    pay = np.minimum(np.random.default_rng(1).lognormal(np.log(36000), 0.6, 3000), 60000)
    rows = "".join(f"{i},M,1980-01-01,{600 + i % 700},52,{x:.0f}\n" for i, x in enumerate(pay))
    found = read_inputs(small_scheme(tmp_path, CONTRIBUTORS + rows, RULES | {"ceiling": 5000}))
    assert found.earnings_spreads[0] == pytest.approx(0.6, abs=0.03)


@pytest.mark.parametrize(
    ("row", "message", "rule"),
    [
        ("D,M,1900-01-01,520,52,24000", "is a stand-in", "birth_date"),
        ("D,M,2000-01-01,2000,52,24000", "more than the person's age allows", "weeks"),
        ("D,M,1980-01-01,520,60,24000", "more than a year holds", "weeks"),
        ("D,M,1980-01-01,520,52,", "missing, for someone who paid", "earnings"),
        ("D,,1980-01-01,520,52,24000", "sex is missing", "sex"),
        ("D,M,1930-01-01,520,,", "no pension claimed", "dormant"),
        ("C,F,1970-01-01,520,,", "repeated", "duplicates"),
    ],
)
def test_a_faulty_record_stops_the_run_until_a_rule_deals_with_it(tmp_path, row, message, rule):
    review = small_scheme(tmp_path, THREE + row)
    with pytest.raises(InputError, match=message) as raised:
        read_inputs(review)
    assert f"review.data.contributors 'rules: {{{rule}:" in str(raised.value)
    mended = review.changed({f"review.data.contributors.rules.{rule}": "exclude"})
    assert read_inputs(mended).insured.active.sum() == 2


def test_someone_who_retired_in_the_year_is_counted_once(tmp_path):
    both = small_scheme(
        tmp_path,
        THREE + "D,F,1960-06-01,900,20,9000",
        pensioners=PENSIONERS + "D,age,F,1960-06-01,800",
    )
    found = read_inputs(both)
    assert (found.insured.active.sum(), found.pensions["retirement"].paid[1, 65]) == (2, 800)


def test_a_pension_must_say_its_period(tmp_path):
    text = PENSIONERS.replace("monthly_", "") + "D,age,F,1960-06-01,800"
    with pytest.raises(InputError, match="'weekly_pension' or 'monthly_pension'"):
        read_inputs(small_scheme(tmp_path, THREE, pensioners=text))


def test_no_total_gives_away_a_lone_pensioner():
    people, paid = np.zeros((2, 121)), np.full((2, 121), 900.0)
    people[0, 66], people[1, [66, 71, 76]] = 1, (9, 4, 7)
    table = _pensioners_by_age("spouse", PensionData(people, paid, paid), 3, is_hidden=False)
    means = [(row.cells[2], row.cells[4]) for row in table.rows]
    assert means == [(None, 900), (None, None), (None, 900), (None, None)]
