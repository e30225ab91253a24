"""The quick ways of splitting and grouping cells against the plain ones."""

import csv
import io
from contextlib import suppress

import numpy as np
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from reporter.errors import InputError
from reporter.inputs.tables.cells import group_rows
from reporter.inputs.tables.delimited import split_carefully, split_quickly
from reporter.inputs.tables.grid import grid_of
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
    st.lists(st.lists(st.text('a1é ,"', max_size=5), min_size=1, max_size=4), min_size=1),
    st.booleans(),
)
def test_a_regular_file_is_split_quickly_and_alike(rows, quote_all):
    text = io.StringIO()
    csv.writer(text, lineterminator="\n", quoting=int(quote_all)).writerows(rows)
    content = text.getvalue().encode()
    assert contents(split_quickly(content, ",")) == contents(split_carefully(content, ",", "t"))


@seeded
@given(st.text('a ,"\n', max_size=14))
def test_an_irregular_file_is_split_alike_or_left_to_the_careful_way(text):
    content = f"{text}\n".encode()
    if (grid := split_quickly(content, ",")) is not None:
        assert contents(grid) == contents(split_carefully(content, ",", "t"))


@seeded
@given(
    st.lists(
        st.tuples(st.sampled_from(["", "7" * 46]), st.text("NA/01.0.- é", max_size=6)).map("".join)
    )
)
@example(["1.0", " 12.0 ", "1.00", "1.01.0", ".0", "A1.0", "A  1", " A 1", "1.05"])
def test_text_read_together_is_what_reading_each_cell_gives(texts):
    cells = grid_of(enumerate([text] for text in texts)).column(0, np.arange(len(texts)))
    assert read_text(cells).values.tolist() == [parse_text(text) or "" for text in texts]


def test_different_rows_that_share_a_key_stay_apart():
    words = np.array([[0, 0x9E3779B97F4A7C15], [1, 0]], dtype="<u8")
    assert len(group_rows(words.view(np.uint8))[0]) == 2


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
