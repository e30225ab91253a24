"""Reading a file or a column at once gives what reading it row by row does."""

import csv
import io
from contextlib import suppress

import numpy as np
import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from reporter.errors import InputError
from reporter.inputs.tables.converted import distinct
from reporter.inputs.tables.delimited import read_ragged, read_rectangle
from reporter.inputs.tables.grid import WORTH_PANDAS
from reporter.inputs.tables.labels import parse_text, read_text

seeded = settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=150,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)


def contents(grid):
    return [(grid.lines[row], grid.row(row)) for row in range(len(grid))]


@seeded
@given(
    st.lists(st.lists(st.text('a1é ,"', max_size=5), min_size=3, max_size=3), min_size=1),
    st.booleans(),
)
def test_a_regular_file_is_read_by_pandas_and_alike(rows, quote_all):
    text = io.StringIO()
    csv.writer(text, lineterminator="\n", quoting=int(quote_all)).writerows(rows)
    content = text.getvalue().encode()
    assert contents(read_rectangle(content, ",")) == contents(read_ragged(content, ",", "t"))


@seeded
@given(st.text('a ,"\n', max_size=14))
def test_an_irregular_file_is_read_alike_or_left_to_the_csv_module(text):
    content = f"{text}\n".encode()
    if (grid := read_rectangle(content, ",")) is not None:
        assert contents(grid) == contents(read_ragged(content, ",", "t"))


@seeded
@given(
    st.lists(
        st.tuples(st.sampled_from(["", "7" * 46]), st.text("NA/01.0.- é", max_size=6)).map("".join)
    )
)
@example(["1.0", " 12.0 ", "1.00", "1.01.0", ".0", "A1.0", "A  1", " A 1", "1.05"])
def test_text_read_together_is_what_reading_each_cell_gives(texts):
    cells = np.array(texts, dtype=object)
    assert read_text(cells).values.tolist() == [parse_text(text) or "" for text in texts]


@seeded
@given(
    st.lists(
        st.tuples(st.integers(0, 90), st.sampled_from(list(b'\0\n\r",;\t-/.e9\xff\xc3'))),
        max_size=6,
    )
)
def test_a_damaged_file_loses_no_record_silently(read, damage):
    content = bytearray(
        b"id,sex,dob,salary\n1,m,16/07/1958,70208.5\n2,f,1980-01-02,45000\n3,f,21382,\n"
    )
    for at, byte in damage:
        content.insert(at, byte)
    with suppress(InputError):
        assert len(read(bytes(content))) == 3 or "Skipped" in read.notes


@pytest.mark.parametrize("repeats", [1, WORTH_PANDAS])
def test_short_and_long_columns_are_told_apart_alike(repeats):
    texts, codes = distinct(np.array(["b", "a", "", "b"] * repeats, dtype=object))
    assert (texts, codes.tolist()) == (["b", "a", ""], [0, 1, 2, 0] * repeats)
