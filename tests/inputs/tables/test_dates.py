from datetime import date

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reporter.errors import InputError
from reporter.inputs.tables.columns import Column
from reporter.inputs.tables.dates import DateColumn, parse_cell

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)
LIVING = (date(1905, 1, 1), date(2020, 12, 31))


@pytest.mark.parametrize(
    "typed",
    [
        *("21382", "21382.0", "19580716", "1958/7/16", "1958-07-16 00:00:00", "16.07.1958"),
        *("7/16/1958 12:00 AM", "16 Jul 1958", "16th July, 1958", "July 16, 1958", "16JUL1958"),
        *("16/07/58", "16-Jul-58"),
    ],
)
def test_ways_of_writing_a_date(read, typed):
    assert read.column("date", [typed], LIVING) == [date(1958, 7, 16)]


@pytest.mark.parametrize(
    "typed", ["1958", "58", "Jul 1958", "1958-07", "2023-02-29", "31/31/1958", "0"]
)
def test_what_is_not_a_whole_date_is_refused(read, typed):
    with pytest.raises(InputError, match="line 2, x"):
        read.column("date", [typed], LIVING)


def test_one_day_above_twelve_settles_the_column(read):
    assert read.column("date", ["01/02/1960", "13/02/1960"])[0] == date(1960, 2, 1)
    assert read.column("date", ["01/02/1960", "02/13/1960"])[0] == date(1960, 1, 2)


@pytest.mark.parametrize("cells", [["01/02/1960", "03/04/1970"], ["13/02/1960", "02/13/1960"]])
def test_dates_that_fit_both_orders_or_mix_them_are_refused(read, cells):
    with pytest.raises(InputError, match="date_order"):
        read.column("date", cells)


def test_the_setting_decides_the_order_and_is_enforced(read):
    assert read.column("date", ["01/02/1960"], date_order="day-first") == [date(1960, 2, 1)]
    assert read.column("date", ["01/02/1960"], date_order="mdy") == [date(1960, 1, 2)]
    assert read.column("date", ["60/02/01"], LIVING, date_order="year-first") == [date(1960, 2, 1)]
    with pytest.raises(InputError, match="read month-first"):
        read.column("date", ["13/02/1960"], date_order="month-first")


def test_a_heading_or_another_column_may_settle_the_order(read):
    columns = (Column("a", "date"), Column("b", "date", optional=True))
    assert read("a (mm/dd/yyyy)\n01/02/1960\n", columns)["a"][0] == date(1960, 1, 2)
    assert read("a,b\n01/02/1960,25/03/1990\n", columns)["a"][0] == date(1960, 2, 1)
    assert "read day-first like the rest" in read.notes


def test_a_century_must_be_the_only_one_that_fits(read):
    with pytest.raises(InputError, match="latest_year"):
        read.column("date", ["16/07/12"], LIVING)
    with pytest.raises(InputError, match="century"):
        read.column("date", ["16/07/58"])
    assert read.column("date", ["16/07/12"], LIVING, latest_year=2005) == [date(1912, 7, 16)]


def test_dates_half_converted_by_a_spreadsheet_are_refused(read):
    swapped = ["1960-01-02", "1971-11-05", "1980-03-12", "1966-07-09"]
    with pytest.raises(InputError, match="swapped"):
        read.column("date", [*swapped, "25/03/1970", "14/08/1981"])


@seeded
@given(
    st.dates(date(1921, 1, 1), date(2020, 12, 31)),
    st.sampled_from(
        [
            *[(form, None) for form in ("%Y-%m-%d", "%Y%m%d", "%d %b %Y", "%B %d, %Y", "%d-%b-%y")],
            *[("%d/%m/%Y", "day-first"), ("%m/%d/%y", "month-first"), ("%y.%m.%d", "year-first")],
        ]
    ),
)
def test_what_is_formatted_reads_back(day, form):
    assert parse_cell(day.strftime(form[0]), form[1], (date(1921, 1, 1), LIVING[1])) == day
    assert parse_cell(str((day - date(1899, 12, 30)).days), None) == day


CELLS = st.one_of(
    st.from_regex(r"[0-2][0-9]{3}-[01][0-9]-[0-3][0-9]", fullmatch=True),
    st.from_regex(r"(19|20|21)00-02-(28|29|30)", fullmatch=True),
    st.text("0123456789-/ .:ajun", max_size=11),
    st.text(st.characters(codec="utf-8", exclude_characters="\0"), max_size=12),
)


@seeded
@given(st.lists(CELLS, max_size=20))
def test_reading_together_gives_exactly_what_reading_each_cell_does(texts):
    cells = np.array(texts, dtype=object)
    result = DateColumn("x", cells).convert("day-first", LIVING, None)
    for row, text in enumerate(texts):
        try:
            expected = parse_cell(text, "day-first", LIVING)
        except ValueError:
            assert row in result.bad_rows
            continue
        assert (result.values[row].item(), result.empty[row]) == (expected, expected is None)
