import math
from contextlib import suppress
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reporter.inputs.parsing import (
    parse_age_band,
    parse_date,
    parse_number,
    parse_rate,
    parse_whole,
)

seeded = settings(derandomize=True, database=None, deadline=None)


@seeded
@given(st.decimals(-(10**12), 10**12, places=2), st.sampled_from(["{}", "{:,}", "${:,}", "{:e}"]))
def test_a_formatted_number_reads_back(value, form):
    assert parse_number(form.format(value)) == float(value)


@seeded
@given(st.decimals(-100, 100, places=4), st.sampled_from(["{}%", "{} %"]))
def test_a_percentage_is_exactly_its_decimal(value, form):
    assert parse_rate(form.format(value)) == parse_rate(str(value / 100)) == float(value / 100)


@seeded
@given(st.dates(date(1800, 1, 1), date(2400, 12, 31)))
def test_a_formatted_date_reads_back(day):
    assert parse_date(day.isoformat()) == parse_date(f"{day.year}-{day.month}-{day.day}") == day


@settings(seeded, max_examples=400)
@given(st.text("0123456789.,-+%$e/ ", max_size=10) | st.text(max_size=6))
def test_anything_else_is_understood_or_refused_with_its_value(text):
    for parse in (parse_number, parse_rate, parse_whole):
        try:
            assert math.isfinite(parse(text))
        except ValueError as error:
            assert f"'{text}'" in str(error)
    for parse in (parse_date, parse_age_band):
        with suppress(ValueError):
            assert parse(text)


@pytest.mark.parametrize(
    "text", ["2,5", "1,00", "0,125", "1_000", "0x10", "1/0", "inf", "1e999", "²"]
)
def test_what_python_or_another_country_would_read_differently_is_refused(text):
    with pytest.raises(ValueError, match=text):
        parse_number(text)


def test_age_bands():
    bands = {"100+": (100, None), "Under 20": (0, 19), "20 to 24": (20, 24), "20–24": (20, 24)}
    assert {label: parse_age_band(label) for label in bands} == bands
    with pytest.raises(ValueError, match="not an age"):
        parse_age_band("24-20")
