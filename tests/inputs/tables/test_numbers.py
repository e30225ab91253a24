from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reporter.errors import InputError
from reporter.inputs.tables.numbers import NumberColumn, parse_cell

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)


def test_amounts_as_people_write_them(read):
    typed = {
        "$70,208.00": 70208,
        "EC$ 70 208": 70208,
        "70\u00a0208 XCD": 70208,
        "(1,532)": -1532,
        "($1,532)": -1532,
        "−1532": -1532,
        "1532-": -1532,
        "1,00,000": 100_000,
        "7.0208E+04": 70208,
        "７０": 70,
        ".5": 0.5,
        "-": None,
        "$ -": None,
        "N/A": None,
    }
    assert read.column("number", typed) == list(typed.values())


def test_rates(read):
    assert read.column("rate", ["2.5%", "0.025", "2.5 %", "1/40", "(2.5%)"]) == [0.025] * 4 + [
        -0.025
    ]


@pytest.mark.parametrize(
    "typed", ["70k", "5m", "5%", "1/2", "inf", "1e400", "1,2,3", "70208²", "(5", "--5", "$", "5 6"]
)
def test_what_is_not_plainly_a_number_is_refused(read, typed):
    with pytest.raises(InputError, match="line 2, x"):
        read.column("number", [typed])


@pytest.mark.parametrize(
    ("separator", "cells", "values"),
    [
        (",", ["1.234", "70,208"], [1.234, 70208]),
        (";", ["1.234", "12,5"], [1234, 12.5]),
        (";", ["0,125", "1,234"], [0.125, 1.234]),
        (";", ["1.234", "0.125"], [1.234, 0.125]),
        (";", ["1.234.567", "1.234,5"], [1234567, 1234.5]),
        (";", ["$70,208"], [70208]),
    ],
)
def test_the_decimal_mark_is_inferred(read, separator, cells, values):
    assert read.column("number", cells, separator=separator) == values
    assert not read.notes


@pytest.mark.parametrize(
    ("separator", "cells"),
    [
        (";", ["70.208"]),
        (";", ["70,208"]),
        ("\t", ["70.208"]),
        (",", ["12,5", "12.5"]),
        (",", ["70,208", "45,000", "61,50"]),  # one slip must not make decimals of the rest
    ],
)
def test_an_unclear_decimal_mark_is_refused(read, separator, cells):
    with pytest.raises(InputError, match="decimal_mark"):
        read.column("number", cells, separator=separator)


def test_the_setting_decides_the_mark(read):
    assert read.column("number", ["70.208"], separator=";", decimal_mark="comma") == [70208]
    assert read.column("number", ["70.208"], separator=";", decimal_mark=".") == [70.208]


def test_commas_taken_for_thousands_by_custom_are_noted(read):
    assert read.column("number", ["70,208"], separator="\t") == [70208]
    assert "decimal_mark: comma" in read.notes


@seeded
@given(
    st.decimals(-(10**12), 10**12, places=2),
    st.sampled_from(
        [("point", ".", ","), ("point", ".", " "), ("comma", ",", "."), ("comma", ",", "")]
    ),
    st.sampled_from(["{}", "${}", "EC$ {}", "{} €"]),
    st.sampled_from(["-{}", "({})", "−{}"]),
)
def test_what_is_formatted_reads_back(value: Decimal, style, currency, negative):
    mark, point, group = style
    text = currency.format(f"{abs(value):,}".translate({46: point, 44: group}))
    assert parse_cell(negative.format(text) if value < 0 else text, mark) == float(value)


CELLS = st.one_of(
    st.text("0123456789.,-+()% $e/", max_size=9),
    st.from_regex(r"\(?\$?[0-9]{1,3}([,. ][0-9]{3}){0,6}([.,][0-9]{0,19})?%?\)?", fullmatch=True),
    st.floats().map(repr),
    st.text(st.characters(codec="utf-8", exclude_characters="\0"), max_size=60),
)


@seeded
@given(st.lists(CELLS, max_size=12), st.sampled_from(["point", "comma"]), st.booleans())
def test_reading_by_shape_gives_exactly_what_reading_each_cell_does(texts, mark, is_rate):
    # Each text gets relatives of its own shape, with other digits.
    texts += [
        t.translate(str.maketrans("0123456789", d)) for t in texts for d in ("9081726354", "0" * 10)
    ]
    cells = np.array(texts, dtype=object)
    result = NumberColumn(cells, is_rate).convert(mark)
    for row, text in enumerate(texts):
        try:
            expected = parse_cell(text, mark, is_rate)
        except ValueError:
            assert row in result.bad_rows
            continue
        assert row not in result.bad_rows
        assert result.empty[row] == (expected is None)
        assert expected is None or (result.values[row] == expected and np.isfinite(expected))
